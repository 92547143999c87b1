using System.Numerics;
using Footlight.Engine;
using Footlight.Scene;

namespace Footlight.Playground;

/// <summary>A row of tabs over a page of cards, scaled to fit the window.</summary>
public class PlaygroundApp : Application
{
    private static readonly (string Name, Action<Board> Fill)[] Pages =
    [
        ("Nodes", NodesPage.Fill), ("Layers", LayersPage.Fill), ("Text", TextPage.Fill), ("Tweens", TweensPage.Fill),
        ("Tickers", TickersPage.Fill), ("Input", InputPage.Fill), ("Views", ViewsPage.Fill),
    ];

    private static readonly Vector2 Design = new(1280, 720);
    private readonly Node screen;
    private readonly View tabs;
    private readonly Board board;
    private int page;

    /// <summary>Starts on the first page. What the pages have to say goes to the log.</summary>
    public PlaygroundApp(IHost host, IAudioOutput? audio, Action<string> log) : base(host)
    {
        Scene.Background = Palette.Night;
        screen = Scene.Add(new Node());
        tabs = screen.Add(new View(host, _ => Tabs()) { Size = new(Design.X, 64) });
        board = screen.Add(new Board(host, audio, log));
        Show(0);
    }

    private void Show(int page)
    {
        this.page = page;
        board.Reset();
        Pages[page].Fill(board);
        board.Say($"Page {Pages[page].Name}");
        tabs.Refresh();
    }

    /// <inheritdoc/>
    public override void Resize(int width, int height, float scale)
    {
        base.Resize(width, height, scale);
        var fit = Math.Min(Scene.Size.X / Design.X, Scene.Size.Y / Design.Y);
        (screen.Scale, screen.Position) = (new(fit), (Scene.Size - Design * fit) / 2);
    }

    /// <inheritdoc/>
    public override bool Handle(InputEvent input)
    {
        if (base.Handle(input)) return true;
        if (input is not KeyInput { IsDown: true, Key: var key }) return false;
        if (key >= Key.D1 && key < Key.D1 + Pages.Length) Show(key - Key.D1);
        else if (key == Key.F) Host.IsFullScreen = !Host.IsFullScreen;
        else if (key == Key.Q) Host.Quit();
        else return false;
        return true;
    }

    private Row Tabs() => new()
    {
        Padding = new(20, 0),
        Gap = 8,
        Children =
        [
            new Label("Playground", new() { Size = 20, Bold = true }) { Grow = 1, Role = Role.Heading },
            .. Pages.Select((page, index) => Palette.Button(page.Name, () => Show(index), isSelected: index == this.page)),
        ],
    };
}
