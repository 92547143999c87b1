using System.Numerics;

namespace Footlight.Scene;

/// <summary>How an element looks. Whatever is left null in a state's style comes from the style beneath it.</summary>
public sealed record Style
{
    /// <summary>What it is filled with.</summary>
    public Brush? Background { get; init; }

    /// <summary>A nine-slice picture over the background.</summary>
    public SlicedPicture? Frame { get; init; }

    /// <summary>The colour of the text and icons within it.</summary>
    public Color? Foreground { get; init; }

    /// <summary>The colour of its border.</summary>
    public Color? Border { get; init; }

    /// <summary>The width of its border, which lies inside its edge and takes no room. By default 1.</summary>
    public float? BorderWidth { get; init; }

    /// <summary>The radius of its corners.</summary>
    public Corners? Radius { get; init; }

    /// <summary>Its shadow.</summary>
    public Shadow? Shadow { get; init; }

    /// <summary>The opacity of it and its children, as one picture.</summary>
    public float? Opacity { get; init; }

    /// <summary>Scales it about its middle, without moving its neighbours.</summary>
    public float? Scale { get; init; }

    /// <summary>Moves it, without moving its neighbours.</summary>
    public Vector2? Offset { get; init; }
}

/// <summary>A style with every value decided, which can be blended with another.</summary>
internal readonly record struct Look(
    Brush Background, SlicedPicture? Frame, Color? Foreground, Color Border, float BorderWidth, Corners Radius, Shadow Shadow,
    float Opacity, float Scale, Vector2 Offset)
{
    public static Look Plain => new() { BorderWidth = 1, Opacity = 1, Scale = 1 };

    /// <summary>A gradient that is giving way to the background.</summary>
    public Brush Fading { get; private init; }

    public Look With(Style? style) => style is null ? this : new(
        style.Background ?? Background, style.Frame ?? Frame, style.Foreground ?? Foreground, style.Border ?? Border,
        style.BorderWidth ?? BorderWidth, style.Radius ?? Radius, style.Shadow ?? Shadow, style.Opacity ?? Opacity,
        style.Scale ?? Scale, style.Offset ?? Offset);

    public Look Toward(in Look to, float amount, Color inherited)
    {
        if (amount >= 1)
            return to;

        var isSameKind = Background.Gradient == to.Background.Gradient;
        return new(
            isSameKind
                ? to.Background with { Color = Color.Lerp(Background.Color, to.Background.Color, amount) }
                : to.Background.Fade(amount),
            to.Frame,
            Foreground == to.Foreground ? Foreground : Color.Lerp(Foreground ?? inherited, to.Foreground ?? inherited, amount),
            Color.Lerp(Border, to.Border, amount),
            float.Lerp(BorderWidth, to.BorderWidth, amount),
            Corners.From(Vector4.Lerp(Radius.Vector, to.Radius.Vector, amount)),
            new(Color.Lerp(Shadow.Color, to.Shadow.Color, amount), float.Lerp(Shadow.Blur, to.Shadow.Blur, amount),
                Vector2.Lerp(Shadow.Offset, to.Shadow.Offset, amount)),
            float.Lerp(Opacity, to.Opacity, amount),
            float.Lerp(Scale, to.Scale, amount),
            Vector2.Lerp(Offset, to.Offset, amount))
        {
            Fading = isSameKind ? default : Background.Fade(1 - amount * amount),
        };
    }
}
