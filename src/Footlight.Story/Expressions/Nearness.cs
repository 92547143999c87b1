namespace Footlight.Story;

/// <summary>
/// How far a condition is from being true, and from being false. One of the two is 0. The explorer steers by it.
/// </summary>
internal readonly record struct Nearness(double ToTrue, double ToFalse)
{
    /// <summary>That of an operand which was not worked out, and so may be either.</summary>
    public static Nearness Unknown => new(1, 1);

    public Nearness Opposite => new(ToFalse, ToTrue);

    public static Nearness Of(bool holds) => holds ? new(0, 1) : new(1, 0);

    /// <summary>That of a comparison, which is the nearer to coming out otherwise the closer its two sides are.</summary>
    public static Nearness Of(bool holds, double? left, double? right)
    {
        if (left - right is not { } difference || !double.IsFinite(difference))
            return Of(holds);

        var gap = Math.Abs(difference) + 1;
        return holds ? new(0, gap / (gap + 1)) : new(gap / (gap + 1), 0);
    }

    public Nearness And(Nearness other) => new(ToTrue + other.ToTrue, Math.Min(ToFalse, other.ToFalse));

    public Nearness Or(Nearness other) => new(Math.Min(ToTrue, other.ToTrue), ToFalse + other.ToFalse);
}

/// <summary>Is told how near each condition that is worked out comes to its other result.</summary>
internal interface IScales
{
    /// <param name="condition">What it is known by: an <see cref="Expression"/>, or a piece of another language.</param>
    /// <param name="nearness">How it came out.</param>
    void Weighed(object condition, Nearness nearness);
}
