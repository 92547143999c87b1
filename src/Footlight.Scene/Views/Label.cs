using System.Numerics;

namespace Footlight.Scene;

/// <summary>Text that wraps to the room it has, in the inherited foreground colour unless its style has one.</summary>
/// <param name="Spans">The text.</param>
public sealed record Label(IReadOnlyList<TextSpan> Spans) : CustomElement<TextNode>
{
    /// <summary>Text in one style.</summary>
    public Label(string text, TextStyle? style = null) : this([new TextSpan(text, style ?? TextStyle.Default)]) { }

    /// <summary>Where lines sit across its width.</summary>
    public TextAlign TextAlign { get; init; }

    /// <summary>The distance between lines, in ems.</summary>
    public float LineHeight { get; init; } = 1.35f;

    /// <summary>The most lines it may take. Text beyond them gives way to an ellipsis.</summary>
    public int? MaxLines { get; init; }

    /// <summary>A shadow of the letters.</summary>
    public Shadow TextShadow { get; init; }

    internal override string SpokenText
    {
        get
        {
            var text = "";
            foreach (var span in Spans)
                text += span.Texture is null ? span.Text : "";

            return text;
        }
    }

    internal override Role? NaturalRole => base.NaturalRole ?? Scene.Role.Text;

    /// <inheritdoc/>
    protected override TextNode Create(View view) => new(view.Host.Text);

    /// <inheritdoc/>
    protected override void Apply(TextNode node, View view)
    {
        node.Spans = Spans;
        node.Align = TextAlign;
        node.LineHeight = LineHeight;
        node.MaxLines = MaxLines;
        node.Shadow = TextShadow;
    }

    /// <inheritdoc/>
    protected override Vector2 Measure(TextNode node, Vector2 room) => node.Measure(room.X);

    /// <inheritdoc/>
    protected override void Arrange(TextNode node, Vector2 size) => node.Width = size.X;

    /// <inheritdoc/>
    protected override void Recolor(TextNode node, Color foreground) => node.Color = foreground;
}
