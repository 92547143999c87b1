using System.Numerics;
using Footlight.Skia;

namespace Footlight.Engine.Tests;

/// <summary>A whole game on an off-screen host, with a manual clock and speakers that only take notes.</summary>
internal sealed class Screenplay : IDisposable, IAudioOutput
{
    public Screenplay(
        Game game, bool skipsTitle = true, IStorage storage = null, int width =
            640, int height = 360, string[] languages = null)
    {
        Host = new(width, height, game.Files.Open) { Languages = languages ?? [] };
        Storage = storage ?? new MemoryStorage();
        var options = new PlayOptions
        {
            Audio = this,
            Storage = Storage,
            Seed = 1,
            SkipsTitle = skipsTitle,
            Report = Problems.Add,
        };
        Application = Host.Start(new GameApplication(Host, game, options));
        Wait(0.1);
    }

    public static Game Sample { get; } = GameFolder.Load(Repository.PathOf("samples/tidewaiter"));

    public OffscreenHost Host { get; }

    public GameApplication Application { get; }

    public IStorage Storage { get; }

    public GameView View => Application.View;

    public StoryState State => View.Session.Player.State;

    public List<Diagnostic> Problems { get; } = [];

    public List<HeardSound> Sounds { get; } = [];

    public IEnumerable<HeardSound> Playing => Sounds.Where(sound => !sound.IsStopped);

    public string Line => State.LastLine is { } line ? Markup.Plain(View.Session.Show(line.Parts, line.Number)) : null;

    /// <summary>What a screen reader would call each control that can be used now.</summary>
    public List<string> Controls => [.. Application.Scene.Focus.Controls().Select(node => node.Accessible.Label)];

    public Screenplay Wait(double seconds)
    {
        for (; seconds > 1e-6; seconds -= 0.1) Host.Advance(TimeSpan.FromSeconds(Math.Min(seconds, 0.1)));
        return this;
    }

    public Screenplay Press(params Key[] keys)
    {
        foreach (var key in keys)
        {
            Host.Press(key);
            Wait(0.1);
        }
        return this;
    }

    public Screenplay Press(GamepadButton button)
    {
        Host.Send(new GamepadInput(button));
        Host.Send(new GamepadInput(button, IsDown: false));
        return Wait(0.1);
    }

    public Screenplay Type(string text)
    {
        Host.Send(new TextInput(text));
        return Wait(0.1);
    }

    /// <summary>Moves the pointer to a point of the window.</summary>
    public Screenplay Point(Vector2 point)
    {
        Host.Send(new PointerInput(PointerAction.Move, point));
        return Wait(0.5);
    }

    /// <summary>Lets the line that is showing finish, and goes on to the next.</summary>
    public Screenplay Next(int lines = 1)
    {
        for (var i = 0; i < lines; i++)
        {
            while (View.Presenter.Printers.Latest?.Reveal.Hurry() == true) Wait(0.01);
            Wait(0.01).Host.Press(Key.Enter);
            Wait(0.01);
        }
        return this;
    }

    /// <summary>Clicks the frontmost control whose name starts so.</summary>
    public Screenplay Click(string name)
    {
        Host.Click(Wait(0.6).BoundsOf(name).Center);
        return Wait(0.3);
    }

    /// <summary>Where in the window the frontmost control is whose name starts so.</summary>
    public Rect BoundsOf(string name)
    {
        var control = Application.Scene.Focus.Controls()
            .LastOrDefault(node => node.Accessible.Label.StartsWith(name, StringComparison.Ordinal));
        Assert.True(control is not null, $"There is no '{name}' among: {string.Join(", ", Controls)}");
        return control.WorldBounds;
    }

    /// <summary>The colour, as 0xRRGGBB, at a point of the window.</summary>
    public uint ColorAt(Vector2 point)
    {
        using var frame = Host.Capture();
        return (uint)frame.GetPixel((int)point.X, (int)point.Y) & 0xFFFFFF;
    }

    /// <summary>The colour, as 0xRRGGBB, at a point given in percent from the bottom left, as scripts give it.</summary>
    public uint ColorAt(float x, float y)
    {
        using var frame = Host.Capture();
        var point = new Vector2(x, 100 - y) / 100 * new Vector2(frame.Width - 1, frame.Height - 1);
        return (uint)frame.GetPixel((int)point.X, (int)point.Y) & 0xFFFFFF;
    }

    /// <summary>Keeps a picture for a person to look at, where <c>FOOTLIGHT_TEST_SHOTS</c> names a folder.</summary>
    public Screenplay Shot(string name)
    {
        if (Environment.GetEnvironmentVariable("FOOTLIGHT_TEST_SHOTS") is { Length: > 0 } folder)
            File.WriteAllBytes(Path.Combine(Directory.CreateDirectory(folder).FullName, name + ".png"),
                Wait(0.6).Host.CapturePng());
        return this;
    }

    public ISound Play(SoundRequest request)
    {
        Sounds.Add(new(request) { Volume = request.Volume, Loop = request.Loop });
        return Sounds[^1];
    }

    public void Dispose() => Host.Dispose();
}

internal sealed record HeardSound(SoundRequest Request) : ISound
{
    public float Volume { get; set; }

    public float Pitch { get; set; }

    public float Pan { get; set; }

    public bool Loop { get; set; }

    public float? Loudness { get; set; }

    public bool HasEnded { get; set; }

    public string Failure { get; set; }

    public bool IsStopped { get; private set; }

    public void Dispose() => IsStopped = true;
}
