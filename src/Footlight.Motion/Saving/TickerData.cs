using System.Numerics;

namespace Footlight.Motion;

/// <summary>The built-in tickers as data.</summary>
internal static class TickerData
{
    public static void Write(Ticker ticker, DataWriter data)
    {
        if (ticker is not (SpeedTicker or TickerSequence))
            throw new NotSupportedException($"{ticker.GetType().Name} cannot be saved: only the built-in tickers can.");

        ticker.Write(data);
    }

    public static Ticker Read(DataReader data) =>
        (data.Text("kind") == "sequence" ? TickerSequence.Read(data) : ReadSpeedTicker(data)).Restore(data);

    private static Ticker ReadSpeedTicker(DataReader data)
    {
        var target = data.Named<IMovable>("target");
        var speed = Speed.Read(data.Part("speed"));
        return data.Text("kind") switch
        {
            "drift" => new Drift(target, new Vector3(data.Numbers("direction")), speed),
            "shake" => new Shake(target, new Vector2(data.Numbers("pixels")), (int)data.Number("swings"), speed)
            {
                Offset = new Vector2(data.Numbers("offset")),
            },
            "approach" when (Goal)data.Number("goal") == Goal.Quarry => Move.Chase(target, data.Named<IMovable>("quarry"), speed),
            "approach" => new Approach(target, (Goal)data.Number("goal"), new Vector4(data.Numbers("given")), speed),
            var kind => throw new FormatException($"'{kind}' is not a kind of ticker."),
        };
    }
}
