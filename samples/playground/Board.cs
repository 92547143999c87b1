using System.Numerics;
using Footlight.Engine;
using Footlight.Motion;
using Footlight.Scene;

namespace Footlight.Playground;

/// <summary>A grid of titled cards, four across and three down, and what pages need to fill them.</summary>
internal sealed class Board(IHost host, IAudioOutput? audio, Action<string> log) : Node
{
    public static readonly Vector2 CardSize = new(298, 170), Middle = CardSize / 2;

    public IHost Host => host;

    public Animator Animator => Root!.Animator;

    public Texture Quay { get; } = host.LoadTexture("Quay.webp");

    public Texture Dawn { get; } = host.LoadTexture("Dawn.webp");

    public Texture Wren { get; } = host.LoadTexture("Grin.webp");

    public void Reset()
    {
        Animator.CancelAll();
        Root!.Systems.Remove("orbit");
        Root.Systems.Remove("sprites");
        Clear();
    }

    /// <summary>Adds a card, and returns the node that its content goes in.</summary>
    public Node Card(string title)
    {
        var (row, column) = Math.DivRem(Children.Count, 4);
        var card = Add(new Panel
        {
            Position = new(20 + column * 314, 64 + row * 216),
            Size = new(298, 204),
            Radius = 12,
            Fill = Palette.Slate,
        });
        card.Add(new TextNode(host.Text, title, new() { Size = 14 }) { Position = new(14, 8), Color = Palette.Mist });
        return card.Add(new Node { Y = 34, Clip = new(default, CardSize) });
    }

    /// <summary>Adds a card that a view fills.</summary>
    public View Card(string title, Func<View, Element> render) =>
        Card(title)
            .Add(new View(host, view => new Box { Padding = new(14, 4, 14, 14), Children = [render(view)] }) { Size = CardSize });

    public TextNode Caption(Node card, string text) =>
        card.Add(new TextNode(host.Text, text, new() { Size = 14 }) { Position = new(14, 142), Color = Palette.Gold });

    public void Say(string text)
    {
        log(text);
        host.Announce(text);
    }

    public void Chime() => audio?.Play(new("Chime.opus"));
}
