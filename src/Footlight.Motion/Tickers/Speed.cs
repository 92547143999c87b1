namespace Footlight.Motion;

/// <summary>Units a second, steady, or rising or falling to a limit. A plain number converts to a steady speed.</summary>
public readonly record struct Speed
{
    private readonly double start, growth, limit;
    private readonly bool isExponential;

    private Speed(double start, double growth, double limit, bool isExponential)
    {
        if (isExponential || growth == 0)
            Require.Positive(start);
        Require.Finite((float)growth);
        if (Require.Positive(limit) < Require.NotNegative(start) && growth >= 0)
            throw new ArgumentOutOfRangeException(nameof(limit), limit, "The limit must not be below the starting speed.");
        if (limit > start && growth < 0)
            throw new ArgumentOutOfRangeException(nameof(limit), limit, "A falling speed must not start below its limit.");

        this.start = start;
        this.growth = growth;
        this.limit = limit;
        this.isExponential = isExponential;
    }

    /// <summary>A speed that does not change.</summary>
    public static implicit operator Speed(double perSecond) => Linear(perSecond, 0, perSecond);

    /// <summary>A speed that gains the same amount each second, or with a negative gain loses it.</summary>
    public static Speed Linear(double start, double gainPerSecond, double limit) => new(start, gainPerSecond, limit, false);

    /// <summary>A speed that is multiplied by the same factor each second. Below 1 it falls.</summary>
    public static Speed Exponential(double start, double factorPerSecond, double limit) =>
        new(start, Math.Log(Require.Positive(factorPerSecond)), limit, true);

    /// <summary>The distance covered in the first so many seconds. Exact, so that frame rates do not matter.</summary>
    public double DistanceAfter(double seconds)
    {
        if (growth == 0)
            return start * seconds;

        var growing = Math.Min(seconds, SecondsToLimit);
        var early = isExponential ? start * (Math.Exp(growth * growing) - 1) / growth : (start + growth * growing / 2) * growing;
        return early + limit * (seconds - growing);
    }

    /// <summary>The seconds needed to cover a distance from the start.</summary>
    public double SecondsToCover(double distance)
    {
        if (growth == 0)
            return distance / start;

        var beyond = distance - DistanceAfter(SecondsToLimit);
        if (beyond >= 0)
            return SecondsToLimit + beyond / limit;

        return isExponential
            ? Math.Log(1 + distance * growth / start) / growth
            : (Math.Sqrt(start * start + 2 * growth * distance) - start) / growth;
    }

    private double SecondsToLimit => (isExponential ? Math.Log(limit / start) : limit - start) / growth;

    internal static Speed Read(DataReader data) =>
        new(data.Number("start"), data.Number("growth"), data.Number("limit"), data.Flag("exponential"));

    internal void Write(DataWriter data) =>
        data.Number("start", start).Number("growth", growth).Number("limit", limit).Flag("exponential", isExponential);
}
