namespace Footlight.Scene;

/// <summary>
/// Every property that style sheets can set. Those of four sides are in CSS's order: top, right, bottom, left.
/// </summary>
internal static class Css
{
    public const int TopSide = 0, RightSide = 1, BottomSide = 2, LeftSide = 3;

    /// <summary>As the value of a colour: that of the element's text.</summary>
    public const string CurrentColor = "currentcolor";

    private const Traits Paint = Traits.PaintOnly;
    private const Traits Inherited = Traits.Inherited;

    public static readonly List<CssProperty> All = [];

    private static readonly string[] SideNames = ["top", "right", "bottom", "left"];
    private static readonly string[] Places = ["start", "end", "flex-start", "flex-end", "center", "stretch"];
    private static readonly string[] Spreads = ["normal", .. Places, "space-between", "space-around", "space-evenly"];
    private static readonly string[] Overflows = ["visible", "hidden", "clip", "auto", "scroll"];

    // Boxes
    public static readonly CssProperty<string> Display =
        Words("display",
            ["inline", "block", "inline-block", "flow-root", "flex", "inline-flex", "grid", "inline-grid", "none"]);
    public static readonly CssProperty<string> Position = Words("position", ["static", "relative", "absolute", "fixed"]);
    public static readonly CssProperty<string> BoxSizing = Words("box-sizing", ["content-box", "border-box"]);
    public static readonly CssProperty<string> OverflowX = Words("overflow-x", Overflows);
    public static readonly CssProperty<string> OverflowY = Words("overflow-y", Overflows);
    public static readonly CssProperty<Extent> Width = BoxSize("width", "auto");
    public static readonly CssProperty<Extent> Height = BoxSize("height", "auto");
    public static readonly CssProperty<Extent> MinWidth = BoxSize("min-width", "auto");
    public static readonly CssProperty<Extent> MinHeight = BoxSize("min-height", "auto");
    public static readonly CssProperty<Extent> MaxWidth = BoxSize("max-width", "none");
    public static readonly CssProperty<Extent> MaxHeight = BoxSize("max-height", "none");
    public static readonly CssProperty<float> AspectRatio = Add<float>("aspect-ratio", float.NaN, value => ReadRatio(value));
    public static readonly CssProperty<Extent>[] Inset =
        Sides(side => Add<Extent>(side, Extent.Auto, value => value.ExtentOrAuto()));
    public static readonly CssProperty<Extent>[] Margin =
        Sides(side => Add<Extent>($"margin-{side}", Extent.Zero, value => value.ExtentOrAuto()));
    public static readonly CssProperty<Extent>[] Padding =
        Sides(side => Add<Extent>($"padding-{side}", Extent.Zero, value => value.Size()));
    public static readonly CssProperty<float>[] BorderWidth = Sides(side => LineWidth($"border-{side}-width", Traits.None));
    public static readonly CssProperty<string>[] BorderStyle =
        Sides(side => Words($"border-{side}-style", ["none", "solid", "double"]));
    public static readonly CssProperty<float> ZIndex = NumberOr("z-index", "auto", Paint);

    // Flex and grid
    public static readonly CssProperty<string> FlexDirection =
        Words("flex-direction", ["row", "row-reverse", "column", "column-reverse"]);
    public static readonly CssProperty<string> FlexWrap = Words("flex-wrap", ["nowrap", "wrap", "wrap-reverse"]);
    public static readonly CssProperty<float> FlexGrow = Add<float>("flex-grow", 0f, value => NotNegative(value.Number()));
    public static readonly CssProperty<float> FlexShrink =
        Add<float>("flex-shrink", 1f, value => NotNegative(value.Number()));
    public static readonly CssProperty<Extent> FlexBasis =
        Add<Extent>("flex-basis", Extent.Auto, value => value.Size("auto", "content"));
    public static readonly CssProperty<float> Order = Add<float>("order", 0f, value => value.Number());
    public static readonly CssProperty<string> JustifyContent = Words("justify-content", Spreads);
    public static readonly CssProperty<string> AlignContent = Words("align-content", Spreads);
    public static readonly CssProperty<string> JustifyItems = Words("justify-items", ["normal", .. Places]);
    public static readonly CssProperty<string> AlignItems = Words("align-items", ["normal", .. Places, "baseline"]);
    public static readonly CssProperty<string> JustifySelf = Words("justify-self", ["auto", "normal", .. Places]);
    public static readonly CssProperty<string> AlignSelf = Words("align-self", ["auto", "normal", .. Places, "baseline"]);
    public static readonly CssProperty<Extent> RowGap = Add<Extent>("row-gap", Extent.Zero, value => value.Size("normal"));
    public static readonly CssProperty<Extent> ColumnGap =
        Add<Extent>("column-gap", Extent.Zero, value => value.Size("normal"));
    public static readonly CssProperty<TrackList> GridColumns =
        Add<TrackList>("grid-template-columns", TrackList.None, TrackList.Read);
    public static readonly CssProperty<TrackList> GridRows =
        Add<TrackList>("grid-template-rows", TrackList.None, TrackList.Read);
    public static readonly CssProperty<string[][]> GridAreas = Many("grid-template-areas", GridLine.ReadAreas, Traits.None);
    public static readonly CssProperty<TrackSize> GridAutoColumns =
        Add<TrackSize>("grid-auto-columns", TrackSize.Auto, TrackSize.Read);
    public static readonly CssProperty<TrackSize> GridAutoRows =
        Add<TrackSize>("grid-auto-rows", TrackSize.Auto, TrackSize.Read);
    public static readonly CssProperty<string> GridAutoFlow = Add<string>("grid-auto-flow", "row", ReadFlow);
    public static readonly CssProperty<GridLine> GridRowStart = Add<GridLine>("grid-row-start", GridLine.Auto, GridLine.Read);
    public static readonly CssProperty<GridLine> GridRowEnd = Add<GridLine>("grid-row-end", GridLine.Auto, GridLine.Read);
    public static readonly CssProperty<GridLine> GridColumnStart =
        Add<GridLine>("grid-column-start", GridLine.Auto, GridLine.Read);
    public static readonly CssProperty<GridLine> GridColumnEnd =
        Add<GridLine>("grid-column-end", GridLine.Auto, GridLine.Read);

    // Text
    public static readonly CssProperty<Color> Color =
        Add<Color>("color", Scene.Color.Black, value => value.Color(), Inherited | Paint);
    public static readonly CssProperty<float> FontSize =
        Add<float>("font-size", 16f, value => ReadFontSize(value), Inherited);
    public static readonly CssProperty<string> FontFamily = Add<string>("font-family", "", ReadFamily, Inherited);
    public static readonly CssProperty<float> FontWeight =
        Add<float>("font-weight", 400f, value => ReadWeight(value), Inherited);
    public static readonly CssProperty<string> FontStyle = Words("font-style", ["normal", "italic", "oblique"], Inherited);
    public static readonly CssProperty<Extent> LineHeight =
        Add<Extent>("line-height", Extent.Auto, ReadLineHeight, Inherited);
    public static readonly CssProperty<float> LetterSpacing =
        Add<float>("letter-spacing", 0f, value => value.Take("normal") ? 0 : value.Pixels(), Inherited);
    public static readonly CssProperty<string> TextAlign =
        Words("text-align", ["start", "end", "left", "right", "center"], Inherited);
    public static readonly CssProperty<string> TextTransform =
        Words("text-transform", ["none", "uppercase", "lowercase"], Inherited);
    public static readonly CssProperty<string> TextDecoration =
        Words("text-decoration", ["none", "underline", "line-through"], Inherited);
    public static readonly CssProperty<string> TextOverflow = Words("text-overflow", ["clip", "ellipsis"]);
    public static readonly CssProperty<float> LineClamp = NumberOr("line-clamp", "none", Traits.None);
    public static readonly CssProperty<string> WhiteSpace =
        Words("white-space", ["normal", "nowrap", "pre", "pre-wrap", "pre-line"], Inherited);
    public static readonly CssProperty<string> OverflowWrap =
        Words("overflow-wrap", ["normal", "break-word", "anywhere"], Inherited);
    public static readonly CssProperty<string> Direction = Words("direction", ["ltr", "rtl"], Inherited);
    public static readonly CssProperty<string> UnicodeBidi = Words("unicode-bidi", ["normal", "plaintext"], Inherited);
    public static readonly CssProperty<string> VerticalAlign =
        Words("vertical-align", ["baseline", "middle", "top", "bottom"]);
    public static readonly CssProperty<CssShadow[]> TextShadow = Many("text-shadow", CssShadow.ReadList, Inherited | Paint);
    public static readonly CssProperty<float> TextStrokeWidth =
        Add<float>("-webkit-text-stroke-width", 0f, value => NotNegative(value.Pixels()), Inherited | Paint);
    public static readonly CssProperty<Color> TextStrokeColor = Ink("-webkit-text-stroke-color", CurrentColor, Inherited);
    public static readonly CssProperty<string[]> Content = Many("content", ReadContent, Traits.None);

    // Paint
    public static readonly CssProperty<Color> BackgroundColor = Ink("background-color", Scene.Color.Transparent);
    public static readonly CssProperty<CssImage[]> BackgroundImage =
        Many("background-image", value => value.List(CssImage.Read));
    public static readonly CssProperty<ExtentPair[]> BackgroundPosition =
        Many("background-position", value => value.List(ExtentPair.ReadPosition));
    public static readonly CssProperty<ExtentPair[]> BackgroundSize =
        Many("background-size", value => value.List(ExtentPair.ReadSize));
    public static readonly CssProperty<string[]> BackgroundRepeat =
        Many("background-repeat", value => value.List(ReadRepeat));
    public static readonly CssProperty<Color>[] BorderColor = Sides(side => Ink($"border-{side}-color", CurrentColor));
    public static readonly CssProperty<Extent>[] Radius = Array.ConvertAll(
        ["top-left", "top-right", "bottom-right", "bottom-left"],
        corner => Add<Extent>($"border-{corner}-radius", Extent.Zero, value => value.Size(), Paint));
    public static readonly CssProperty<string> BorderImageSource =
        Add<string>("border-image-source", "", value => value.Take("none") ? "" : value.Url(), Paint);
    public static readonly CssProperty<BorderSlices> BorderImageSlice =
        Add<BorderSlices>("border-image-slice", BorderSlices.Whole, BorderSlices.Read, Paint);
    public static readonly CssProperty<Extent[]> BorderImageWidth = Many("border-image-width", BorderSlices.ReadWidths);
    public static readonly CssProperty<string> BorderImageRepeat = Words("border-image-repeat", ["stretch", "round"], Paint);
    public static readonly CssProperty<float> OutlineWidth = LineWidth("outline-width", Paint);
    public static readonly CssProperty<string> OutlineStyle = Words("outline-style", ["none", "solid", "auto"], Paint);
    public static readonly CssProperty<Color> OutlineColor = Ink("outline-color", CurrentColor);
    public static readonly CssProperty<float> OutlineOffset =
        Add<float>("outline-offset", 0f, value => value.Pixels(), Paint);
    public static readonly CssProperty<CssShadow[]> BoxShadow = Many("box-shadow", CssShadow.ReadList);
    public static readonly CssProperty<float> Opacity = Add<float>("opacity", 1f, value => value.Fraction(), Paint);
    public static readonly CssProperty<string> Visibility = Words("visibility", ["visible", "hidden"], Inherited);
    public static readonly CssProperty<CssFilter> Filter = Add<CssFilter>("filter", CssFilter.None, CssFilter.Read, Paint);
    public static readonly CssProperty<TransformStep[]> Transform = Many("transform", TransformStep.ReadList);
    public static readonly CssProperty<TransformStep[]> Translate =
        Many("translate", value => TransformStep.ReadAlone("translate", value));
    public static readonly CssProperty<TransformStep[]> Rotate =
        Many("rotate", value => TransformStep.ReadAlone("rotate", value));
    public static readonly CssProperty<TransformStep[]> Scale =
        Many("scale", value => TransformStep.ReadAlone("scale", value));
    public static readonly CssProperty<ExtentPair> TransformOrigin =
        Add<ExtentPair>("transform-origin", ExtentPair.Middle, ExtentPair.ReadPosition, Paint);
    public static readonly CssProperty<string> ObjectFit =
        Words("object-fit", ["fill", "contain", "cover", "none", "scale-down"], Paint);
    public static readonly CssProperty<ExtentPair> ObjectPosition =
        Add<ExtentPair>("object-position", ExtentPair.Middle, ExtentPair.ReadPosition, Paint);
    public static readonly CssProperty<string> ImageRendering =
        Words("image-rendering", ["auto", "pixelated"], Inherited | Paint);
    public static readonly CssProperty<Color> Fill = Ink("fill", Scene.Color.Black, Inherited);
    public static readonly CssProperty<Color> Stroke = Ink("stroke", Scene.Color.Transparent, Inherited);
    public static readonly CssProperty<float> StrokeWidth =
        Add<float>("stroke-width", 1f, value => value.Number() ?? value.Pixels(), Inherited | Paint);
    public static readonly CssProperty<CssCursor> Cursor =
        Add<CssCursor>("cursor", new CssCursor(null), CssCursor.Read, Inherited | Paint);
    public static readonly CssProperty<string> PointerEvents = Words("pointer-events", ["auto", "none"], Inherited | Paint);

    // Motion. Each is a list, with an item for each transition or animation.
    public static readonly TimingProperties Transition = new("transition", "property");
    public static readonly TimingProperties Animation = new("animation", "name");
    public static readonly CssProperty<object[]> AnimationCount =
        Listed("animation-iteration-count", 1f, value =>
            value.Take("infinite") ? float.PositiveInfinity : NotNegative(value.Number()));
    public static readonly CssProperty<object[]> AnimationDirection =
        Listed("animation-direction", "normal", value =>
            value.Keyword("normal", "reverse", "alternate", "alternate-reverse"));
    public static readonly CssProperty<object[]> AnimationFill =
        Listed("animation-fill-mode", "none", value => value.Keyword("none", "forwards", "backwards", "both"));

    public static string? ReadRepeat(ValueReader value) => value.Keyword("repeat", "no-repeat", "repeat-x", "repeat-y");

    public static CssProperty<object[]> Listed(string name, object initial, Func<ValueReader, object?> readItem) =>
        Add<object[]>(name, new[] { initial }, value => value.List(readItem), Paint);

    private static CssProperty<T> Add<T>(string name, object initial, Func<ValueReader, object?> read, Traits traits =
        default)
    {
        var property = new CssProperty<T>(name, All.Count, initial, traits, read);
        All.Add(property);
        return property;
    }

    private static CssProperty<T>[] Sides<T>(Converter<string, CssProperty<T>> add) => Array.ConvertAll(SideNames, add);

    /// <summary>A property that is one of some words, and at first the first.</summary>
    private static CssProperty<string> Words(string name, string[] words, Traits traits = default) =>
        Add<string>(name, words[0], value => value.Keyword(words), traits);

    private static CssProperty<T[]> Many<T>(string name, Func<ValueReader, T[]?> read, Traits traits = Paint) =>
        Add<T[]>(name, Array.Empty<T>(), read, traits);

    private static CssProperty<Extent> BoxSize(string name, string unset) =>
        Add<Extent>(name, Extent.Auto, value =>
            value.Take(unset) ? Extent.Auto : value.Size("min-content", "max-content", "fit-content"));

    private static CssProperty<float> NumberOr(string name, string unset, Traits traits) =>
        Add<float>(name, float.NaN, value => value.Take(unset) ? float.NaN : value.Number(), traits);

    private static CssProperty<float> LineWidth(string name, Traits traits) => Add<float>(
        name,
        3f,
        value => value.Take("thin") ? 1 : value.Take("medium") ? 3 : value.Take("thick") ? 5 : NotNegative(value.Pixels()),
        traits);

    private static CssProperty<Color> Ink(string name, object initial, Traits traits = default)
    {
        var mayBeNone = name is "fill" or "stroke";
        return Add<Color>(
            name,
            initial,
            value => value.Take(CurrentColor) ? CurrentColor : mayBeNone && value.Take("none")
                ? Scene.Color.Transparent
                : value.Color(),
            traits | Paint);
    }

    private static float? NotNegative(float? number) => number < 0 ? null : number;

    private static float? ReadRatio(ValueReader value)
    {
        if (value.Take("auto"))
            return float.NaN;

        var ratio = value.Number() / (value.Take("/") ? value.Number() : 1);
        return ratio is > 1e-4f and < 1e4f ? ratio : null;
    }

    private static string? ReadFlow(ValueReader value)
    {
        var axis = value.Keyword("row", "column");
        return value.Take("dense") ? $"{axis ?? "row"} dense" : axis;
    }

    private static float? ReadFontSize(ValueReader value) =>
        value.Size()?.Resolve(value.Context.FontSize) is { } size ? Math.Clamp(size, 0, 4000) : null;

    /// <summary>The first family that is named. Every loaded font serves as a fallback, so the rest are not needed.</summary>
    private static string? ReadFamily(ValueReader value)
    {
        static string? Family(ValueReader each) => each.Text(TermKind.Quoted)
            ?? (each.Several(8, word => word.Text(TermKind.Word)) is { Length: > 0 } words ? string.Join(' ', words) : null);

        var first = value.List(Family)?[0];
        return first is "sans-serif" or "system-ui" ? "" : first;
    }

    private static float? ReadWeight(ValueReader value) => value.Keyword("normal", "lighter", "bold", "bolder") switch
    {
        "normal" or "lighter" => 400,
        "bold" or "bolder" => 700,
        _ => value.Number(),
    };

    /// <summary>A plain number is kept as a share, since each element that inherits it applies it to its own size.</summary>
    private static Extent? ReadLineHeight(ValueReader value)
    {
        if (value.Take("normal"))
            return Extent.Auto;
        if (NotNegative(value.Number()) is { } factor)
            return new(0, factor);

        return value.Size() is { } height ? new(height.Resolve(value.Context.FontSize)) : null;
    }

    private static string[]? ReadContent(ValueReader value)
    {
        if (value.Keyword("none", "normal") is not null)
            return [];

        return value.Text(TermKind.Quoted) is { } text ? [text] : null;
    }
}
