using System.Numerics;

namespace Footlight.Scene;

/// <summary>An element that lays out others.</summary>
public abstract record Container : Element
{
    private protected Container(Align x, Align y)
    {
        ContentX = x;
        ContentY = y;
    }

    /// <summary>What is in it, from back to front. A null keeps the place of a child that is sometimes there.</summary>
    public IReadOnlyList<Element?> Children { get; init; } = [];

    /// <summary>Where the children sit from left to right.</summary>
    public Align ContentX { get; init; }

    /// <summary>Where the children sit from top to bottom.</summary>
    public Align ContentY { get; init; }

    internal override string SpokenText
    {
        get
        {
            List<string> parts = [];
            foreach (var child in Children)
                if ((child?.Description ?? child?.SpokenText) is { Length: > 0 } text)
                    parts.Add(text);

            return string.Join(", ", parts);
        }
    }

    internal override void ApplyContent(ElementNode node) => node.Reconcile(Children);
}

/// <summary>
/// Children one over another, each stretched over it unless sized or aligned. An empty one is a spacer or a rule.
/// </summary>
public sealed record Box() : Container(Align.Stretch, Align.Stretch)
{
    internal override Vector2 MeasureContent(ElementNode node, Vector2 room) => BoxLayout.MeasureStack(node, room);

    internal override void ArrangeContent(ElementNode node, Rect area) => BoxLayout.ArrangeStack(node, this, area);
}

/// <summary>Children side by side, by default centred from top to bottom.</summary>
public sealed record Row() : Container(Align.Start, Align.Center)
{
    /// <summary>The room between children.</summary>
    public float Gap { get; init; }

    /// <summary>Whether children that do not fit start a new line.</summary>
    public bool Wrap { get; init; }

    internal override Vector2 MeasureContent(ElementNode node, Vector2 room) =>
        new FlowLayout(node, this, 0, Gap, Wrap).Measure(room);

    internal override void ArrangeContent(ElementNode node, Rect area) => new FlowLayout(node, this, 0, Gap, Wrap).Arrange(area);
}

/// <summary>Children one under another, by default stretched to its width.</summary>
public sealed record Column() : Container(Align.Stretch, Align.Start)
{
    /// <summary>The room between children.</summary>
    public float Gap { get; init; }

    internal override Vector2 MeasureContent(ElementNode node, Vector2 room) => new FlowLayout(node, this, 1, Gap).Measure(room);

    internal override void ArrangeContent(ElementNode node, Rect area) => new FlowLayout(node, this, 1, Gap).Arrange(area);
}

/// <summary>A column that scrolls by wheel, drag, its bar and the keyboard, and keeps the focused control in view.</summary>
public sealed record Scroll() : Container(Align.Stretch, Align.Start)
{
    /// <summary>The room between children.</summary>
    public float Gap { get; init; }

    /// <summary>Whether it starts at the bottom, and stays there as it grows until the user scrolls away.</summary>
    public bool FollowEnd { get; init; }

    /// <summary>The width of its bar, which lies over its right edge in the foreground colour. Leave padding for it.</summary>
    public float BarWidth { get; init; } = 6;

    internal override ElementNode CreateNode(View view) => new ScrollNode(view, this);

    internal override Vector2 MeasureContent(ElementNode node, Vector2 room) => Vector2.Min(room, Natural(node, room.X));

    internal override void ArrangeContent(ElementNode node, Rect area)
    {
        var height = Math.Max(area.Height, Natural(node, area.Width).Y);
        new FlowLayout(node, this, 1, Gap).Arrange(area with { Height = height });
        ((ScrollNode)node).SetRange(height - area.Height);
    }

    private Vector2 Natural(ElementNode node, float width) =>
        new FlowLayout(node, this, 1, Gap).Measure(new(width, float.PositiveInfinity));
}
