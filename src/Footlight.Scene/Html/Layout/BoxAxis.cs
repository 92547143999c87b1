namespace Footlight.Scene;

/// <summary>A box's measures along one axis, in pixels. Sizes are those of its border box.</summary>
internal sealed class BoxAxis
{
    /// <summary>Where its border starts, from the start of its parent's content.</summary>
    public float Position;

    public float Size;

    /// <summary>What its percentages are of; NaN while that is not known.</summary>
    public float Basis;

    /// <summary>The size that its style gives, or NaN.</summary>
    public float Wanted;

    public float Least;
    public float Most;
    public float MarginStart;
    public float MarginEnd;

    /// <summary>Its border and padding at the left or top.</summary>
    public float InsetStart;

    /// <summary>Its border and padding at both ends.</summary>
    public float Inset;

    public bool IsAuto;
    public bool IsLeastAuto;
    public bool IsStartAuto;
    public bool IsEndAuto;

    public float Margins => MarginStart + MarginEnd;

    public float Outer => Size + MarginStart + MarginEnd;

    public bool HasAutoMargin => IsStartAuto || IsEndAuto;

    /// <summary>Keeps a size within the limits. NaN stays NaN.</summary>
    public float Clamp(float size) => Math.Max(Math.Min(size, Most), Least);

    public void SetMargins(Extent start, Extent end, float width)
    {
        IsStartAuto = start.Keyword is not null;
        IsEndAuto = end.Keyword is not null;
        MarginStart = start.ResolveOrZero(width);
        MarginEnd = end.ResolveOrZero(width);
    }

    /// <summary>
    /// Puts the box in a stretch of room. Automatic margins take what is spare; without them, a share of it goes
    /// first.
    /// </summary>
    public void PlaceIn(float start, float room, float share)
    {
        var spare = room - Outer;
        if (HasAutoMargin)
            share = spare <= 0 || !IsStartAuto ? 0 : IsEndAuto ? 0.5f : 1;

        Position = start + MarginStart + (spare * share);
    }
}

/// <summary>The least width that content needs, and the width at which none of it wraps.</summary>
internal readonly record struct Widths(float Least, float Most)
{
    public Widths Plus(float extra) => new(Least + extra, Most + extra);

    public Widths Widest(Widths other) => new(Math.Max(Least, other.Least), Math.Max(Most, other.Most));

    public Widths Within(float least, float most) =>
        new(Math.Max(Math.Min(Least, most), least), Math.Max(Math.Min(Most, most), least));

    public float Fit(float room) => Math.Max(Least, Math.Min(Most, room));
}

/// <summary>The room inside a box's padding that its content is laid out in.</summary>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height, or NaN where the content decides that.</param>
/// <param name="PercentBasis">What percentage heights are of; NaN unless the height is definite.</param>
/// <param name="LeastHeight">The least that an automatic height will be.</param>
/// <param name="MostHeight">The most that an automatic height will be.</param>
internal readonly record struct Room(float Width, float Height, float PercentBasis, float LeastHeight, float MostHeight)
{
    public float HeightFor(float content) => Height.Or(Math.Max(Math.Min(content, MostHeight), LeastHeight));
}

/// <summary>Margins that touch, and so collapse into one.</summary>
internal readonly record struct Margins(float Largest, float Smallest)
{
    public float Total => Largest + Smallest;

    public Margins With(float margin) => new(Math.Max(Largest, margin), Math.Min(Smallest, margin));

    public Margins With(Margins other) => With(other.Largest).With(other.Smallest);
}

/// <summary>What came of laying out a box's content. Distances are from the top of its content.</summary>
/// <param name="Height">The height that the content asks for.</param>
/// <param name="FirstBaseline">That of its first line, or NaN.</param>
/// <param name="LastBaseline">That of its last line, or NaN.</param>
internal sealed record Flow(float Height, float FirstBaseline = float.NaN, float LastBaseline = float.NaN)
{
    /// <summary>The margins of children that reach out through the top of the box.</summary>
    public Margins Above { get; init; }

    public Margins Below { get; init; }

    /// <summary>Whether nothing in it keeps its top margin from its bottom one.</summary>
    public bool IsHollow { get; init; }
}

/// <summary>What a box holds in place of other boxes: lines of text, a picture or a control.</summary>
internal abstract class BoxContent
{
    /// <summary>Width over height, for a picture. Otherwise NaN.</summary>
    public virtual float Ratio => float.NaN;

    /// <summary>Whether it has a size of its own, which a block does not stretch to its container.</summary>
    public virtual bool IsReplaced => false;

    public abstract Widths MeasureWidths();

    public abstract Flow LayOut(Room room);
}
