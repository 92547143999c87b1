using System.Numerics;

namespace Footlight.Watch;

/// <summary>What lies over a watched game: the errors of the last edit, the current line, and the inspector.</summary>
internal sealed class Overlay
{
    private const int MostErrors = 6;

    private readonly Func<GameView> game;
    private readonly View view;
    private readonly Inspector inspector = new();
    private IReadOnlyList<string> errors = [];
    private StoryState? shown;
    private bool isOpen;

    public Overlay(SceneRoot scene, Func<GameView> game)
    {
        this.game = game;
        view = scene.Add(new View(scene.Host, Render));
    }

    public void Resize(Vector2 size) => view.Size = size;

    public void ShowErrors(IReadOnlyList<string> errors)
    {
        this.errors = errors;
        if (errors.Count > 0)
            view.Host.Announce(errors[0]);

        view.Refresh();
    }

    public bool Handle(InputEvent input)
    {
        if (input is not KeyInput { Key: Key.F2, IsDown: true, IsRepeat: false })
            return false;

        isOpen = !isOpen;
        view.Refresh();
        return true;
    }

    public void Update()
    {
        if (!ReferenceEquals(shown, shown = game().Session.Player.State))
            view.Refresh();
    }

    private Box Render(View view)
    {
        var at = game().Session.Player.State.Main.At;
        var place = Look.Button($"{(at.Exists ? at.ToString() : "Title")}  ·  F2", () => isOpen = !isOpen) with
        {
            Key = "place",
            AlignX = Align.End,
            FocusMode = FocusMode.None,
            Style = Look.Panel with { Radius = 6 },
        };
        var corner = new Column
        {
            Key = "corner",
            AlignX = Align.End,
            AlignY = Align.Start,
            Margin = 8,
            Gap = 6,
            Children = [place, isOpen ? inspector.Render(game(), view.Size, () => isOpen = false) : null],
        };
        return new() { Children = [errors.Count > 0 ? RenderErrors(view.Size) : null, corner] };
    }

    private Column RenderErrors(Vector2 size) => new()
    {
        Key = "errors",
        AlignX = Align.Start,
        AlignY = Align.Start,
        Width = Math.Min(820, size.X - 32),
        Margin = new(16, 48, 16, 0),
        Padding = 18,
        Gap = 10,
        BlocksPointer = true,
        Style = Look.Panel with { Border = Look.Alarm, BorderWidth = 2 },
        Children = [
            Look.Heading("This is still the last version that worked", Look.Alarm),
            .. errors.Take(MostErrors).Select(error => new Label(error, Look.Text) { MaxLines = 4, Role = Role.Text }),
            errors.Count > MostErrors ? Look.Note($"The terminal lists {errors.Count - MostErrors} more.") : null,
        ],
    };
}
