namespace Footlight.Scene;

/// <summary>A description of one HTML element within an <see cref="Html"/>. A string converts to a piece of text.</summary>
/// <param name="Name">The element's name in lower case, such as <c>div</c>.</param>
public sealed record Tag(string Name)
{
    internal const string RootName = "body";
    internal const string TextName = "#text";

    /// <summary>
    /// Identifies it among its siblings, so that it keeps its node when they change. Otherwise their order does.
    /// </summary>
    public object? Key { get; init; }

    /// <summary>Its classes, with spaces between them.</summary>
    public string? Class { get; init; }

    /// <summary>Its own declarations, as in a <c>style</c> attribute.</summary>
    public string? Style { get; init; }

    /// <summary>Its other attributes, such as <c>id</c>, <c>src</c> or <c>disabled</c>.</summary>
    public IReadOnlyDictionary<string, string>? Attributes { get; init; }

    /// <summary>What is in it. A null keeps the place of a child that is sometimes there.</summary>
    public IReadOnlyList<Tag?> Children { get; init; } = [];

    /// <summary>An element of a view, which it holds in place of children.</summary>
    public Element? Element { get; init; }

    /// <summary>What an <c>img</c> shows, in place of the file that its <c>src</c> names.</summary>
    public Texture? Texture { get; init; }

    /// <summary>Runs on a click or tap, on Enter, Space or South while it has focus, and for a screen reader.</summary>
    public Action? OnClick { get; init; }

    /// <summary>Runs with an <c>input</c>'s new value: its text, its number, or <c>true</c> or <c>false</c>.</summary>
    public Action<string>? OnChange { get; init; }

    /// <summary>
    /// Runs for Escape or East while focus is within it, and for a click on a <c>dialog</c> but not on its content.
    /// </summary>
    public Action? OnCancel { get; init; }

    internal Action? OnSubmit { get; init; }

    /// <summary>Runs with true when the mouse or focus comes to it, and with false when both have left.</summary>
    internal Action<bool>? OnHighlight { get; init; }

    /// <summary>Runs when an animation of its own, or its video, has played to the end.</summary>
    internal Action? OnEnded { get; init; }

    /// <summary>Offered key and gamepad input while focus is within it. It returns true to use it.</summary>
    internal Func<InputEvent, bool>? OnInput { get; init; }

    internal string Text { get; init; } = "";

    /// <summary>For text with styles of its own: makes its spans from the style around it.</summary>
    internal Func<TextStyle, IReadOnlyList<TextSpan>>? Spans { get; init; }

    /// <summary>What it holds in place of children, where the caller keeps that.</summary>
    internal TagContent? Content { get; init; }

    internal bool IsText => Name == TextName;

    internal bool IsDisabled => this["disabled"] is not null;

    internal string? this[string attribute] =>
        Attributes is not null && Attributes.TryGetValue(attribute, out var value) ? value : null;

    /// <summary>Text, which is shown as it is: nothing in it is markup.</summary>
    public static implicit operator Tag(string text) => new(TextName) { Text = text };

    /// <summary>Whether selectors, styles and screen readers cannot tell it from another.</summary>
    internal bool HasAttributesOf(Tag other)
    {
        if (Class != other.Class || Style != other.Style || OnClick is null != other.OnClick is null)
            return false;
        if (Attributes == other.Attributes)
            return true;
        if (Attributes?.Count != other.Attributes?.Count)
            return false;

        foreach (var (name, value) in Attributes!)
            if (other[name] != value)
                return false;

        return true;
    }
}
