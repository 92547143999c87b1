using System.Numerics;

namespace Footlight.Scene;

/// <summary>An element whose content is a node. Derive from it to make an element type of your own.</summary>
/// <typeparam name="TNode">The node, which lives as long as the element keeps its key or place.</typeparam>
public abstract record CustomElement<TNode> : Element where TNode : Node
{
    /// <summary>Makes the node, when the element first appears.</summary>
    protected abstract TNode Create(View view);

    /// <summary>Brings the node up to date, on every render.</summary>
    protected virtual void Apply(TNode node, View view) { }

    /// <summary>The size that the content asks for, given the most there is room for, which may be infinite.</summary>
    protected virtual Vector2 Measure(TNode node, Vector2 room) => default;

    /// <summary>Fits the node to the size it was given. It has been moved to the corner of that room already.</summary>
    protected virtual void Arrange(TNode node, Vector2 size) { }

    /// <summary>Takes the foreground colour that the element inherits. It runs on every update.</summary>
    protected virtual void Recolor(TNode node, Color foreground) { }

    internal override void ApplyContent(ElementNode node) =>
        Apply((TNode)(node.Content ??= node.Body.Add(Create(node.View))), node.View);

    internal override Vector2 MeasureContent(ElementNode node, Vector2 room) => Measure((TNode)node.Content!, room);

    internal override void ArrangeContent(ElementNode node, Rect area)
    {
        node.Content!.Position = area.Position;
        Arrange((TNode)node.Content, area.Size);
    }

    internal override void ApplyForeground(ElementNode node, Color color) => Recolor((TNode)node.Content!, color);
}

/// <summary>
/// A node that the program keeps, shown inside a view. Give the element a size; a <see cref="TextNode"/> needs none.
/// </summary>
/// <param name="Node">The node.</param>
public sealed record Embed(Node Node) : CustomElement<Node>
{
    /// <summary>Runs with the room it was given, after each layout.</summary>
    public Action<Vector2>? OnArrange { get; init; }

    /// <inheritdoc/>
    protected override Node Create(View view) => new();

    /// <inheritdoc/>
    protected override void Apply(Node node, View view)
    {
        if (Node.Parent == node)
            return;

        node.Clear();
        node.Add(Node);
    }

    /// <inheritdoc/>
    protected override Vector2 Measure(Node node, Vector2 room) => Node is TextNode text ? text.Measure(room.X) : default;

    /// <inheritdoc/>
    protected override void Arrange(Node node, Vector2 size)
    {
        if (Node is TextNode text)
            text.Width = size.X;

        OnArrange?.Invoke(size);
    }
}
