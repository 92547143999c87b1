namespace Footlight.Scene;

/// <summary>The value of every property for an element. It never changes, and elements that are alike share one.</summary>
internal sealed class ComputedStyle
{
    private readonly object[] values;

    public ComputedStyle(object[] values, Variables? variables, Viewport viewport, float rootFontSize)
    {
        this.values = values;
        Variables = variables;
        Viewport = viewport;
        RootFontSize = rootFontSize;
        Display = this[Css.Display];
        IsOutOfFlow = this[Css.Position] is "absolute" or "fixed";
        IsTransformed =
            Get(Css.Transform).Length + Get(Css.Translate).Length + Get(Css.Rotate).Length + Get(Css.Scale).Length > 0;
        Border = new(BorderOf(Css.LeftSide), BorderOf(Css.TopSide), BorderOf(Css.RightSide), BorderOf(Css.BottomSide));
        Paints = BoxPainter.HasBackground(this) || Border.Total != default || Get(Css.BoxShadow).Length > 0
            || this[Css.OutlineStyle] != "none" || this[Css.BorderImageSource].Length > 0;
    }

    public Variables? Variables { get; }

    public Viewport Viewport { get; }

    /// <summary>The size of a <c>rem</c>; NaN in the style that the root inherits from.</summary>
    public float RootFontSize { get; }

    /// <summary>The styles that have been worked out for children, by the rules that matched them.</summary>
    public Dictionary<Cascade.Match, ComputedStyle>? OfChildren { get; set; }

    public string Display { get; }

    public bool IsOutOfFlow { get; }

    public bool IsFlex => Display is "flex" or "inline-flex";

    public bool IsGrid => Display is "grid" or "inline-grid";

    public bool IsRightToLeft => this[Css.Direction] == "rtl";

    public bool Clips => this[Css.OverflowX] != "visible" || this[Css.OverflowY] != "visible";

    /// <summary>Whether it is what CSS calls a scroll container, which may be smaller than its content.</summary>
    public bool HidesOverflow =>
        this[Css.OverflowX] is not ("visible" or "clip") || this[Css.OverflowY] is not ("visible" or "clip");

    public bool Scrolls => this[Css.OverflowY] is "auto" or "scroll";

    public bool IsTransformed { get; }

    /// <summary>How text is set, apart from its colour.</summary>
    public TextStyle Text => field ??= DescribeText();

    /// <summary>The style of a box that no element stands for, such as that of a paragraph's lines.</summary>
    public ComputedStyle Anonymous => field ??= new(Inherit(), Variables, Viewport, RootFontSize);

    public Edges Border { get; }

    /// <summary>Whether a box of this style draws anything of its own.</summary>
    public bool Paints { get; }

    public string this[CssProperty<string> property] => (string)values[property.Index];

    public float this[CssProperty<float> property] => (float)values[property.Index];

    public Extent this[CssProperty<Extent> property] => (Extent)values[property.Index];

    public Color this[CssProperty<Color> property] =>
        values[property.Index] is Color color ? color : (Color)values[Css.Color.Index];

    /// <summary>The style that a root inherits from.</summary>
    public static ComputedStyle Initial(Viewport viewport)
    {
        var values = Blank.Values.AsSpan().ToArray();
        values[Css.FontSize.Index] = viewport.FontSize;
        return new(values, viewport.Variables, viewport, float.NaN);
    }

    public T Get<T>(CssProperty<T> property)
        where T : class => (T)values[property.Index];

    /// <summary>The item of a list that goes with a transition or animation. A short list repeats.</summary>
    public T ItemOf<T>(CssProperty<object[]> property, int index)
    {
        var items = Get(property);
        return (T)items[index % items.Length];
    }

    public object ValueOf(CssProperty property) => values[property.Index];

    public object[] CopyValues() => [.. values];

    /// <summary>The values that a child starts from.</summary>
    public object[] Inherit()
    {
        object[] child = [.. Blank.Values];
        foreach (var index in Blank.Inherited)
            child[index] = values[index];

        return child;
    }

    public ComputedStyle With(object[] changed) => new(changed, Variables, Viewport, RootFontSize);

    public bool LaysOutLike(ComputedStyle other)
    {
        foreach (var index in Blank.AffectingLayout)
            if (values[index] != other.values[index] && !values[index].Equals(other.values[index]))
                return false;

        return IsTransformed == other.IsTransformed;
    }

    /// <summary>The address that a custom property gives with <c>url()</c>, if it does.</summary>
    public string? UrlOf(string variable) => Variables?.Find(variable) is [var only] ? only.Url : null;

    /// <summary>As in a browser, a border is a whole number of pixels wide.</summary>
    private float BorderOf(int side)
    {
        if (this[Css.BorderStyle[side]] == "none")
            return 0;

        var width = this[Css.BorderWidth[side]];
        return width is > 0 and < 1 ? 1 : MathF.Floor(width + 0.001f);
    }

    private TextStyle DescribeText()
    {
        var size = Math.Max(this[Css.FontSize], Math.Max(Viewport.LeastFontSize, 0.01f));
        return new()
        {
            Family = this[Css.FontFamily] is { Length: > 0 } family ? family : null,
            Size = size,
            Bold = this[Css.FontWeight] >= 600,
            Italic = this[Css.FontStyle] != "normal",
            Underline = this[Css.TextDecoration] == "underline",
            Strike = this[Css.TextDecoration] == "line-through",
            Spacing = this[Css.LetterSpacing] / size,
        };
    }

    private static class Blank
    {
        public static readonly object[] Values = [.. Css.All.ConvertAll(property => property.Initial)];
        public static readonly int[] Inherited = IndexesOf(property => property.IsInherited);
        public static readonly int[] AffectingLayout = IndexesOf(property => property.AffectsLayout);

        private static int[] IndexesOf(Predicate<CssProperty> wanted) =>
            [.. Css.All.FindAll(wanted).ConvertAll(property => property.Index)];
    }
}
