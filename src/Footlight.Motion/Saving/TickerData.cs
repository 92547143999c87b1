using System.Numerics;

namespace Footlight.Motion;

/// <summary>Tickers as data.</summary>
internal static class TickerData
{
    public static void Write(Ticker ticker, DataWriter data)
    {
        if (ticker is ISavedTicker own)
        {
            data.Text("kind", "own").Text("name", own.Kind).Text("state", own.Save());
            if (ticker.Target is { } target)
                data.Named("target", target);
        }
        else if (ticker is not (SpeedTicker or TickerSequence))
            throw new NotSupportedException($"{ticker.GetType().Name} cannot be saved until it implements ISavedTicker.");

        ticker.Write(data);
    }

    public static Ticker Read(DataReader data)
    {
        var ticker = data.Text("kind") switch
        {
            "sequence" => TickerSequence.Read(data),
            "own" => data.TickerMaker()(data.Has("target") ? data.Named<IMovable>("target") : null, data.Text("state")),
            _ => ReadSpeedTicker(data),
        };
        return ticker.Restore(data);
    }

    private static Ticker ReadSpeedTicker(DataReader data)
    {
        var target = data.Named<IMovable>("target");
        var speed = Speed.Read(data.Part("speed"));
        return data.Text("kind") switch
        {
            "drift" => new Drift(target, new Vector3(data.Numbers("direction")), speed,
                data.Has("length") ? data.Number("length") : double.PositiveInfinity),
            "route" => new RouteTicker(target, Route.Read(data), speed, data.Flag("facing")),
            "shake" => new Shake(target, new Vector2(data.Numbers("pixels")), (int)data.Number("swings"), speed)
            {
                Offset = new Vector2(data.Numbers("offset")),
            },
            "approach" => ReadApproach(data, target, speed),
            var kind => throw new FormatException($"'{kind}' is not a kind of ticker."),
        };
    }

    private static Approach ReadApproach(DataReader data, IMovable target, Speed speed)
    {
        var goal = (Goal)data.Number("goal");
        var quarry = goal is Goal.Quarry or Goal.FacingQuarry ? data.Named<IMovable>("quarry") : null;
        return new(target, goal, new Vector4(data.Numbers("given")), speed, quarry);
    }
}
