using System.Numerics;

namespace Footlight.Scene;

/// <summary>Tags that are styled and laid out by CSS, as one element of a view. The view is their window.</summary>
/// <param name="Sheets">The style sheets. Of two rules that are as specific, the later wins.</param>
public sealed record Html(params IReadOnlyList<StyleSheet> Sheets) : Element
{
    /// <summary>What is in its <c>body</c>.</summary>
    public IReadOnlyList<Tag?> Children
    {
        get => Body.Children;
        init => Body = Body with { Children = value };
    }

    /// <summary>How many of the view's units make a CSS pixel.</summary>
    public float PixelSize { get; init; } = 1;

    internal Tag Body { get; init; } = new(Tag.RootName);

    /// <summary>The window and the user's needs, in place of those that the view has.</summary>
    internal Viewport? Viewport { get; init; }

    internal HtmlFiles Files { get; init; } = HtmlFiles.AsWritten;

    /// <summary>Runs after each layout of its own accord or the view's.</summary>
    internal Action<HtmlNode>? OnLayout { get; init; }

    internal override string SpokenText => TagSpeech.TextOf(Body);

    internal override void ApplyContent(ElementNode node) =>
        ((HtmlNode)(node.Content ??= node.Body.Add(new HtmlNode(node.View)))).Show(this);

    internal override Vector2 MeasureContent(ElementNode node, Vector2 room) =>
        ((HtmlNode)node.Content!).Measure(room / PixelSize) * PixelSize;

    internal override void ArrangeContent(ElementNode node, Rect area)
    {
        node.Content!.Position = area.Position;
        ((HtmlNode)node.Content).Arrange(area.Size / PixelSize);
    }
}

/// <summary>What the addresses in tags and styles lead to.</summary>
internal class HtmlFiles
{
    /// <summary>Takes addresses as the host's paths, and plays no sounds.</summary>
    public static readonly HtmlFiles AsWritten = new();

    /// <summary>Grows when the same address may lead elsewhere, as after a change of language.</summary>
    public virtual int Version => 0;

    /// <summary>The path of a picture or film, or null where there is none.</summary>
    public virtual string? Locate(string address) => address;

    public virtual void PlaySound(string address)
    {
    }

    /// <summary>The user has clicked a link in some text.</summary>
    public virtual void Follow(string link)
    {
    }

    public virtual void ReportFailure(string path, string reason)
    {
    }
}
