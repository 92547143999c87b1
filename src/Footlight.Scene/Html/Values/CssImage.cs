using System.Numerics;

namespace Footlight.Scene;

/// <summary>A place within a box, or a size.</summary>
internal sealed record ExtentPair(Extent X, Extent Y)
{
    public static readonly ExtentPair Corner = new(Extent.Zero, Extent.Zero);
    public static readonly ExtentPair Middle = new(Extent.Half, Extent.Half);
    public static readonly ExtentPair Auto = new(Extent.Auto, Extent.Auto);

    public Vector2 Resolve(Vector2 basis) => new(X.Resolve(basis.X), Y.Resolve(basis.Y));

    /// <summary>Reads a position of one or two parts, such as <c>left 20%</c> or <c>top right</c>.</summary>
    public static ExtentPair? ReadPosition(ValueReader reader)
    {
        var parts = reader.Several(2, each => each.Size("left", "right", "top", "bottom", "center") ?? each.Extent());
        if (parts.Length == 0)
            return null;

        var second = parts.Length > 1 ? parts[1] : Extent.Half;
        var isSwapped = parts[0].Keyword is "top" or "bottom" || second.Keyword is "left" or "right";
        return isSwapped ? new(PlaceOf(second), PlaceOf(parts[0])) : new(PlaceOf(parts[0]), PlaceOf(second));
    }

    public static ExtentPair? ReadSize(ValueReader reader)
    {
        if (reader.Size("cover", "contain", "auto") is not { } width)
            return null;

        return new(width, reader.Size("auto") ?? Extent.Auto);
    }

    private static Extent PlaceOf(Extent part) => part.Keyword switch
    {
        "left" or "top" => Extent.Zero,
        "right" or "bottom" => Extent.Whole,
        "center" => Extent.Half,
        _ => part,
    };
}

/// <summary>A picture by its address, a gradient, or with neither, <c>none</c>.</summary>
internal sealed record CssImage(string? Url = null, CssGradient? Gradient = null)
{
    public static readonly CssImage None = new();

    public static CssImage? Read(ValueReader reader)
    {
        if (reader.Take("none"))
            return None;
        if (reader.Url() is { } url)
            return new(url);

        var gradient = reader.Function("linear-gradient", CssGradient.ReadLinear)
            ?? reader.Function("radial-gradient", CssGradient.ReadRadial);
        return gradient is null ? null : new(Gradient: gradient);
    }
}

/// <summary>A shadow of a box or of text.</summary>
internal sealed record CssShadow(Vector2 Offset, float Blur, float Spread, Color Color, bool IsInset)
{
    public Shadow Plain => new(Color, Blur / 2, Offset);

    public static CssShadow[]? ReadList(ValueReader reader) => reader.Take("none") ? [] : reader.List(Read);

    public static CssShadow? Read(ValueReader reader)
    {
        var isInset = reader.Take("inset");
        var color = reader.Color();
        if (reader.Pixels() is not { } x || reader.Pixels() is not { } y)
            return null;

        var blur = Math.Clamp(reader.Pixels() ?? 0, 0, 1000);
        var spread = reader.Pixels() ?? 0;
        color ??= reader.Color();
        return new(new(x, y), blur, spread, color ?? reader.Context.CurrentColor, isInset || reader.Take("inset"));
    }
}

/// <summary>The filters that the painters have: a blur, a shadow of the shape, and darkening.</summary>
internal sealed record CssFilter(float Blur = 0, CssShadow? Shadow = null, float Brightness = 1)
{
    public static readonly CssFilter None = new();

    public static CssFilter? Read(ValueReader reader)
    {
        if (reader.Take("none"))
            return None;

        var filter = None;
        while (!reader.AtEnd && filter is not null)
            filter = filter.With(reader);

        return filter;
    }

    private CssFilter? With(ValueReader reader) =>
        reader.Function("blur", inside => inside.Pixels() is >= 0 and <= 1000 and var blur ? this with { Blur = blur } : null)
        ?? reader.Function("drop-shadow", inside =>
        CssShadow.Read(inside) is { } shadow ? this with { Shadow = shadow } : null)
        ?? reader.Function("brightness", inside => inside.Fraction() is >= 0 and <= 1 and var level
            ? this with { Brightness = level }
            : null);
}

/// <summary>The mouse pointer: a shape of the system's, or a picture and the point of it that points.</summary>
internal sealed record CssCursor(Cursor? Shape, string? Url = null, Vector2 HotSpot = default)
{
    public static CssCursor? Read(ValueReader reader)
    {
        var url = reader.Url();
        var hotSpot = new Vector2(reader.Number() ?? 0, reader.Number() ?? 0);
        if (url is not null && !reader.Take(","))
            return null;

        return reader.Keyword("auto", "default", "not-allowed", "pointer", "text", "move", "grab", "none") switch
        {
            null => null,
            "auto" => new(null, url, hotSpot),
            "pointer" => new(Cursor.Hand, url, hotSpot),
            "text" => new(Cursor.Text, url, hotSpot),
            "move" or "grab" => new(Cursor.Move, url, hotSpot),
            "none" => new(Cursor.Hidden, url, hotSpot),
            _ => new(Cursor.Arrow, url, hotSpot),
        };
    }
}
