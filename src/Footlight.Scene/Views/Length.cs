namespace Footlight.Scene;

/// <summary>A width or height. A number converts to that many units; the default fits the content.</summary>
public readonly record struct Length
{
    private readonly float amount;
    private readonly Kind kind;

    private Length(float value, Kind kind)
    {
        amount = value;
        this.kind = kind;
    }

    private enum Kind { Auto, Units, Fraction }

    /// <summary>All of the parent, inside its padding.</summary>
    public static Length Fill => Percent(100);

    internal bool IsAuto => kind == Kind.Auto;

    /// <summary>A share of the parent, inside its padding.</summary>
    public static Length Percent(float percent) => new(percent / 100, Kind.Fraction);

    /// <summary>A fixed length.</summary>
    public static implicit operator Length(float units) => new(units, Kind.Units);

    /// <summary>The length, or null where the content decides it.</summary>
    internal float? Resolve(float parent) =>
        kind == Kind.Units ? amount : kind == Kind.Fraction && float.IsFinite(parent) ? amount * parent : null;
}

/// <summary>Where something sits in the room it has along one axis.</summary>
public enum Align
{
    /// <summary>At the left or top.</summary>
    Start,
    /// <summary>In the middle.</summary>
    Center,
    /// <summary>At the right or bottom.</summary>
    End,
    /// <summary>Across a row or column, filling the room. Along one, with the spare room shared between the children.</summary>
    Stretch,
}
