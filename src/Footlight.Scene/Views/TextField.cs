using System.Numerics;

namespace Footlight.Scene;

/// <summary>One line of text that the user edits, with an IME if they have one.</summary>
/// <param name="Text">What it holds. The program keeps this, and changes it in <paramref name="OnChange"/>.</param>
/// <param name="OnChange">Runs with the new text after each edit.</param>
public sealed record TextField(string Text, Action<string> OnChange) : Element
{
    /// <summary>How the text looks.</summary>
    public TextStyle TextStyle { get; init; } = TextStyle.Default;

    /// <summary>Shown faintly while it is empty.</summary>
    public string Placeholder { get; init; } = "";

    /// <summary>The most graphemes that can be typed.</summary>
    public int MaxLength { get; init; } = 200;

    /// <summary>Runs for Enter or South.</summary>
    public Action? OnSubmit { get; init; }

    internal override Role? NaturalRole => Scene.Role.TextField;

    internal override string SpokenText => Placeholder;

    internal override ElementNode CreateNode(View view) => new FieldNode(view, this);

    /// <summary>Whether its first text is only a suggestion, which typing replaces.</summary>
    internal bool Suggests { get; init; }

    internal override void ApplyContent(ElementNode node) => ((FieldNode)node).Take(Text, MaxLength);

    internal override Vector2 MeasureContent(ElementNode node, Vector2 room) =>
        new(Math.Min(room.X, 12 * TextStyle.Size), 1.35f * TextStyle.Size);

    internal override void ArrangeContent(ElementNode node, Rect area) => ((FieldNode)node).Inside = area;
}
