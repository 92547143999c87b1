using System.Numerics;

namespace Footlight.Scene;

/// <summary>A description of one box of a <see cref="View"/>. Every element can be sized, styled and clicked.</summary>
public abstract partial record Element
{
    private protected Element() { }

    /// <summary>
    /// Identifies it among its siblings, so that it keeps its node when they change. Otherwise their order does.
    /// </summary>
    public object? Key { get; init; }

    /// <summary>Its width, padding included.</summary>
    public Length Width { get; init; }

    /// <summary>Its height, padding included.</summary>
    public Length Height { get; init; }

    /// <summary>The least its width may be.</summary>
    public float MinWidth { get; init; }

    /// <summary>The least its height may be.</summary>
    public float MinHeight { get; init; }

    /// <summary>The most its width may be.</summary>
    public float MaxWidth { get; init; } = float.PositiveInfinity;

    /// <summary>The most its height may be.</summary>
    public float MaxHeight { get; init; } = float.PositiveInfinity;

    /// <summary>
    /// Width over height. It decides whichever of the two is not set; with neither, the element is as wide as it may be.
    /// </summary>
    public float? AspectRatio { get; init; }

    /// <summary>In a row or column, its share of the room left by the children that do not grow.</summary>
    public float Grow { get; init; }

    /// <summary>Room inside its edge.</summary>
    public Edges Padding { get; init; }

    /// <summary>Room outside its edge.</summary>
    public Edges Margin { get; init; }

    /// <summary>Where it sits across a column or box, in place of the parent's <see cref="Container.ContentX"/>.</summary>
    public Align? AlignX { get; init; }

    /// <summary>Where it sits down a row or box, in place of the parent's <see cref="Container.ContentY"/>.</summary>
    public Align? AlignY { get; init; }

    /// <summary>Takes it out of the flow, and puts its <see cref="Anchor"/> here within the parent's padding.</summary>
    public (Length X, Length Y)? At { get; init; }

    /// <summary>The point of it that lies on <see cref="At"/>, as fractions of its size.</summary>
    public Vector2 Anchor { get; init; }

    /// <summary>Whether its content is cut off at its edge and rounded corners.</summary>
    public bool Clip { get; init; }

    /// <summary>How it looks.</summary>
    public Style? Style { get; init; }

    /// <summary>What changes under the mouse.</summary>
    public Style? Hover { get; init; }

    /// <summary>What changes while it has the keyboard's focus. By default, the same as <see cref="Hover"/>.</summary>
    public Style? Focused { get; init; }

    /// <summary>What changes while it is held down.</summary>
    public Style? Pressed { get; init; }

    /// <summary>The style it changes from when it first appears.</summary>
    public Style? Enter { get; init; }

    /// <summary>The style it changes to after it has been left out, before it is removed.</summary>
    public Style? Exit { get; init; }

    /// <summary>How long any change of style takes.</summary>
    public TimeSpan Transition { get; init; } = TimeSpan.FromMilliseconds(120);

    internal virtual ElementNode CreateNode(View view) => new(view, this);

    /// <summary>The size that its content asks for, given the most there is room for.</summary>
    internal abstract Vector2 MeasureContent(ElementNode node, Vector2 room);

    internal abstract void ArrangeContent(ElementNode node, Rect area);

    internal abstract void ApplyContent(ElementNode node);

    internal virtual void ApplyForeground(ElementNode node, Color color) { }

    internal virtual string SpokenText => "";
}
