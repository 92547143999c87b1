namespace Footlight.Scene;

/// <summary>Finds a property or shorthand by its name, and reads the shorthands.</summary>
internal static class Shorthands
{
    private static readonly Dictionary<string, Settable> ByName = Gather();

    public static IEnumerable<string> Names => ByName.Keys;

    public static Settable? Find(string name) => ByName.GetValueOrDefault(name);

    private static Dictionary<string, Settable> Gather()
    {
        var transition = Css.Transition;
        var animation = Css.Animation;
        List<Settable> all =
        [
            .. Css.All,
            new Shorthand("margin", Css.Margin, Around),
            new Shorthand("padding", Css.Padding, Around),
            new Shorthand("inset", Css.Inset, Around),
            new Shorthand("margin-inline", [Css.Margin[Css.LeftSide], Css.Margin[Css.RightSide]], Around),
            new Shorthand("margin-block", [Css.Margin[Css.TopSide], Css.Margin[Css.BottomSide]], Around),
            new Shorthand("padding-inline", [Css.Padding[Css.LeftSide], Css.Padding[Css.RightSide]], Around),
            new Shorthand("padding-block", [Css.Padding[Css.TopSide], Css.Padding[Css.BottomSide]], Around),
            new Shorthand("border-width", Css.BorderWidth, Around),
            new Shorthand("border-style", Css.BorderStyle, Around),
            new Shorthand("border-color", Css.BorderColor, Around),
            new Shorthand("border-radius", Css.Radius, Around),
            new Shorthand("overflow", [Css.OverflowX, Css.OverflowY], Around),
            new Shorthand("gap", [Css.RowGap, Css.ColumnGap], Around),
            new Shorthand("place-content", [Css.AlignContent, Css.JustifyContent], Around),
            new Shorthand("place-items", [Css.AlignItems, Css.JustifyItems], Around),
            new Shorthand("place-self", [Css.AlignSelf, Css.JustifySelf], Around),
            new Shorthand("border", [.. Css.BorderWidth, .. Css.BorderStyle, .. Css.BorderColor], Border),
            new Shorthand("outline", [Css.OutlineWidth, Css.OutlineStyle, Css.OutlineColor], InAnyOrder),
            new Shorthand("-webkit-text-stroke", [Css.TextStrokeWidth, Css.TextStrokeColor], InAnyOrder),
            new Shorthand("flex-flow", [Css.FlexDirection, Css.FlexWrap], InAnyOrder),
            new Shorthand("flex", [Css.FlexGrow, Css.FlexShrink, Css.FlexBasis], Flex),
            new Shorthand("grid-row", [Css.GridRowStart, Css.GridRowEnd], GridLines),
            new Shorthand("grid-column", [Css.GridColumnStart, Css.GridColumnEnd], GridLines),
            new Shorthand("grid-area", [Css.GridRowStart, Css.GridColumnStart, Css.GridRowEnd, Css.GridColumnEnd], GridLines),
            new Shorthand("font", [Css.FontStyle, Css.FontWeight, Css.FontSize, Css.LineHeight, Css.FontFamily], Font),
            new Shorthand(
                "background",
                [Css.BackgroundImage, Css.BackgroundPosition, Css.BackgroundSize, Css.BackgroundRepeat, Css.BackgroundColor],
                Background),
            new Shorthand(
                "border-image",
                [Css.BorderImageSource, Css.BorderImageSlice, Css.BorderImageWidth, Css.BorderImageRepeat],
                BorderImage),
            new Shorthand("transition",
                [transition.Duration, transition.Delay, transition.Easing, transition.Subject], Timings),
            new Shorthand(
                "animation",
                [
                    animation.Duration, animation.Delay, animation.Easing,
                    Css.AnimationCount, Css.AnimationDirection, Css.AnimationFill, animation.Subject,
                ],
                Timings),
        ];
        for (var side = 0; side < 4; side++)
        {
            CssProperty[] parts = [Css.BorderWidth[side], Css.BorderStyle[side], Css.BorderColor[side]];
            all.Add(new Shorthand($"border-{Css.Inset[side].Name}", parts, InAnyOrder));
        }

        Dictionary<string, Settable> byName = [];
        foreach (var each in all)
            byName[each.Name] = each;

        return byName;
    }

    /// <summary>A value for each part, where those left out repeat the earlier ones, as with the sides of a margin.</summary>
    private static object?[]? Around(ValueReader reader, CssProperty[] parts)
    {
        var given = reader.Several(parts.Length, parts[0].Read);
        if (given.Length == 0)
            return null;

        var values = new object?[parts.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = BorderSlices.OfSide(given, i);

        return values;
    }

    private static object?[]? InAnyOrder(ValueReader reader, CssProperty[] parts)
    {
        var values = new object?[parts.Length];
        for (var i = 0; i < parts.Length && !reader.AtEnd; i++)
        {
            if (values[i] is not null || parts[i].Read(reader) is not { } value)
                continue;

            values[i] = value;
            i = -1;
        }

        return reader.Position > 0 ? values : null;
    }

    private static object?[]? Border(ValueReader reader, CssProperty[] parts)
    {
        if (InAnyOrder(reader, [parts[0], parts[4], parts[8]]) is not { } line)
            return null;

        var values = new object?[parts.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = line[i / 4];

        return values;
    }

    private static object?[]? Flex(ValueReader reader, CssProperty[] parts)
    {
        if (reader.Take("none"))
            return [0f, 0f, Extent.Auto];

        return InAnyOrder(reader, parts) is [var grow, var shrink, var basis]
            ? [grow ?? 1f, shrink, basis ?? new Extent(0, 0)]
            : null;
    }

    private static object?[]? GridLines(ValueReader reader, CssProperty[] parts)
    {
        var values = new object?[parts.Length];
        for (var i = 0; i < values.Length; i++)
        {
            if (i == 0 || reader.Take("/"))
            {
                values[i] = GridLine.Read(reader);
                if (values[i] is null)
                    return null;
            }
            else if (values[Math.Max(0, i - 2)] is GridLine { Area: not null } area)
            {
                values[i] = area;
            }
        }

        return values;
    }

    private static object?[]? Font(ValueReader reader, CssProperty[] parts)
    {
        var face = InAnyOrder(reader, parts[..2]);
        if (Css.FontSize.Read(reader) is not float size)
            return null;

        var outer = reader.Context.FontSize;
        reader.Context.FontSize = size;
        var lineHeight = reader.Take("/") ? Css.LineHeight.Read(reader) : null;
        reader.Context.FontSize = outer;
        return Css.FontFamily.Read(reader) is { } family ? [face?[0], face?[1], size, lineHeight, family] : null;
    }

    private static object?[]? Background(ValueReader reader, CssProperty[] parts)
    {
        object? color = null;

        Layer? ReadLayer(ValueReader each)
        {
            var layer = new Layer(CssImage.None, ExtentPair.Corner, ExtentPair.Auto, "repeat");
            while (each.Next is not (null or { Kind: TermKind.Symbol, Text: "," }))
            {
                if (CssImage.Read(each) is { } image)
                    layer = layer with { Image = image };
                else if (Css.ReadRepeat(each) is { } repeat)
                    layer = layer with { Repeat = repeat };
                else if (ExtentPair.ReadPosition(each) is { } position)
                    layer = layer with { Position = position };
                else if (each.Take("/") && ExtentPair.ReadSize(each) is { } size)
                    layer = layer with { Size = size };
                else if (color is null && Css.BackgroundColor.Read(each) is { } plain)
                    color = plain;
                else
                    return null;
            }

            return layer;
        }

        if (reader.AtEnd || reader.List(ReadLayer) is not { } layers)
            return null;
        if (layers is [{ Image: { Url: null, Gradient: null } }])
            return [null, null, null, null, color];

        return
        [
            Array.ConvertAll(layers, layer => layer.Image),
            Array.ConvertAll(layers, layer => layer.Position),
            Array.ConvertAll(layers, layer => layer.Size),
            Array.ConvertAll(layers, layer => layer.Repeat),
            color,
        ];
    }

    private static object?[]? BorderImage(ValueReader reader, CssProperty[] parts)
    {
        if (parts[0].Read(reader) is not { } source)
            return null;

        var slices = parts[1].Read(reader);
        var widths = reader.Take("/") ? parts[2].Read(reader) : null;
        return [source, slices, widths, parts[3].Read(reader)];
    }

    /// <summary>
    /// Reads a list of transitions or animations. Each term goes to the first part that is free and takes it.
    /// </summary>
    private static object?[]? Timings(ValueReader reader, CssProperty[] parts)
    {
        object?[]? ReadOne(ValueReader each)
        {
            var item = new object?[parts.Length];
            for (; each.Next is { } term and not { Kind: TermKind.Symbol }; each.Position++)
            {
                var taker = 0;
                while (taker < parts.Length && (item[taker] is not null || Single(parts[taker], term) is null))
                    taker++;

                if (taker == parts.Length)
                    return null;

                item[taker] = Single(parts[taker], term);
            }

            return item;
        }

        object? Single(CssProperty part, Term term) => (part.Read(new([term], reader.Context)) as object[])?[0];

        if (reader.AtEnd || reader.List(ReadOne) is not { } items)
            return null;

        return Array.ConvertAll(parts, object? (part) =>
            Array.ConvertAll(items, item => item[Array.IndexOf(parts, part)] ?? ((object[])part.Initial)[0]));
    }

    private sealed record Layer(CssImage Image, ExtentPair Position, ExtentPair Size, string Repeat);
}
