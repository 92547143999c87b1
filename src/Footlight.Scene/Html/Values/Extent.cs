namespace Footlight.Scene;

/// <summary>A computed CSS length: pixels and a share of something that only layout knows, or else a keyword.</summary>
/// <param name="Pixels">The fixed part.</param>
/// <param name="Share">The percentage as a fraction, or null where there is none.</param>
internal sealed record Extent(float Pixels, float? Share = null)
{
    /// <summary>The largest number in a style. Sums of such numbers are still finite.</summary>
    public const float Limit = 1e7f;

    public static readonly Extent Zero = new(0);
    public static readonly Extent Half = new(0, 0.5f);
    public static readonly Extent Whole = new(0, 1);
    public static readonly Extent Auto = new(0) { Keyword = "auto" };

    /// <summary>A word such as <c>auto</c> or <c>min-content</c> that stands in place of a length.</summary>
    public string? Keyword { get; init; }

    /// <summary>Gives the length from the basis, where a <c>min()</c> or <c>max()</c> has a percentage in it.</summary>
    public Func<float, float>? Formula { get; init; }

    public bool IsAuto => Keyword == "auto";

    public static Extent Of(Func<float, float> formula) => new(0, 0) { Formula = formula };

    /// <summary>The length in pixels. NaN for a keyword, and for a percentage of a basis that is NaN.</summary>
    public float Resolve(float basis)
    {
        if (Keyword is not null)
            return float.NaN;
        if (Share is not { } share)
            return Pixels;

        return Formula is null ? Pixels + (share * basis) : Formula(basis);
    }

    /// <summary>The length in pixels, with 0 for a keyword and for a basis that is not known.</summary>
    public float ResolveOrZero(float basis) => Keyword is null ? Resolve(basis.Or(0)) : 0;

    public Extent Plus(Extent other)
    {
        if (Formula is not null || other.Formula is not null)
            return Of(basis => Resolve(basis) + other.Resolve(basis));

        var share = Share is null && other.Share is null ? (float?)null : (Share ?? 0) + (other.Share ?? 0);
        return new(Pixels + other.Pixels, share);
    }

    public Extent Times(float factor) =>
        Formula is null ? new(Bounded(Pixels * factor), Share * factor) : Of(basis => Bounded(Resolve(basis) * factor));

    public Extent Toward(Extent to, float amount) => Times(1 - amount).Plus(to.Times(amount));

    private static float Bounded(float pixels) => Math.Clamp(pixels, -Limit, Limit);
}

/// <summary>In layout, NaN stands for a size that is automatic or not yet known.</summary>
internal static class Unknowns
{
    public static bool IsKnown(this float size) => !float.IsNaN(size);

    public static float Or(this float size, float otherwise) => float.IsNaN(size) ? otherwise : size;
}
