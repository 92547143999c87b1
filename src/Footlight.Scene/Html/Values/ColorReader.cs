using System.Numerics;

namespace Footlight.Scene;

/// <summary>Reads CSS colours: names, hexadecimal, <c>rgb()</c>, <c>hsl()</c> and <c>color-mix()</c> in sRGB.</summary>
internal static class ColorReader
{
    public static Color? Read(ValueReader reader)
    {
        var color = reader.Next switch
        {
            { Kind: TermKind.Hash } hash => Color.TryParse(hash.Text, out var parsed) ? parsed : null,
            { Kind: TermKind.Word } word => Named(word.Text.ToLowerInvariant(), reader.Context),
            { Kind: TermKind.Function } call => Called(call.Text, new(call.Arguments, reader.Context)),
            _ => null,
        };
        if (color is not null)
            reader.Position++;

        return color;
    }

    private static Color? Named(string name, ValueContext context)
    {
        if (name == "currentcolor")
            return context.CurrentColor;
        if (name == "transparent")
            return Color.Transparent;

        var known = System.Drawing.Color.FromName(name.Replace("grey", "gray"));
        return known is { IsKnownColor: true, IsSystemColor: false } ? Color.Hex((uint)known.ToArgb()) : null;
    }

    private static Color? Called(string name, ValueReader inside)
    {
        var color = name switch
        {
            "rgb" or "rgba" => WithAlpha(Rgb(inside), inside),
            "hsl" or "hsla" => WithAlpha(Hsl(inside), inside),
            "color-mix" => Mix(inside),
            _ => null,
        };
        return inside.AtEnd && color is { } found ? (Color)Vector4.Clamp(found, default, Vector4.One) : null;
    }

    private static Color? Rgb(ValueReader inside)
    {
        var red = Channel(inside, 255);
        var green = Channel(inside, 255);
        var blue = Channel(inside, 255);
        return red is { } r && green is { } g && blue is { } b ? new(r, g, b) : null;
    }

    private static Color? Hsl(ValueReader inside)
    {
        var turns = inside.Number() / 360 ?? inside.Radians() / MathF.Tau;
        if (turns is not { } hue || Channel(inside, 100) is not { } saturation || Channel(inside, 100) is not { } light)
            return null;

        float At(int twelfths)
        {
            var place = (twelfths + ((hue - MathF.Floor(hue)) * 12)) % 12;
            var reach = saturation * Math.Min(light, 1 - light);
            return light - (reach * Math.Clamp(Math.Min(place - 3, 9 - place), -1, 1));
        }

        return new(At(0), At(8), At(4));
    }

    private static float? Channel(ValueReader inside, float full)
    {
        inside.Take(",");
        return inside.Number() / full ?? inside.Percentage();
    }

    private static Color? WithAlpha(Color? color, ValueReader inside)
    {
        if (!inside.Take(",") && !inside.Take("/"))
            return color;

        return inside.Fraction() is { } alpha ? color?.Fade(alpha) : null;
    }

    private static Color? Mix(ValueReader inside)
    {
        if (!inside.Take("in") || !inside.Take("srgb") || !inside.Take(","))
            return null;
        if (inside.Color() is not { } first)
            return null;

        var firstShare = inside.Percentage();
        if (!inside.Take(",") || inside.Color() is not { } second)
            return null;

        var secondShare = inside.Percentage() ?? 1 - (firstShare ?? 0.5f);
        var total = (firstShare ?? 1 - secondShare) + secondShare;
        return total > 0 ? Color.Lerp(first, second, secondShare / total).Fade(Math.Min(total, 1)) : null;
    }
}
