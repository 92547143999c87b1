using Footlight.Scene;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>
/// Shows one screen at a time, alone over the game's title picture, in a game with made-up saves and history.
/// </summary>
internal sealed class ScreenShots : IDisposable
{
    private static readonly string[] Lines =
    [
        "The last train had gone, and the rain showed no sign of going anywhere.",
        "You look like someone who has missed something.",
        "Only a train. There will be another in the morning.",
        "Then you have all night, and I have a story that takes about that long. Shall we find somewhere dry to sit?",
    ];

    private static readonly string[] Captions = ["Follow her inside", "Ask who she is", "Wait for the morning train"];

    private readonly Game game;
    private readonly GameView view;
    private readonly string speaker;
    private readonly StoryState blank;

    /// <param name="game">The game.</param>
    /// <param name="host">The window to show it in.</param>
    /// <param name="report">Takes the faults that are met.</param>
    public ScreenShots(Game game, OffscreenHost host, Action<Diagnostic> report)
    {
        this.game = game;
        Host = host;
        speaker = game.Config.Characters.FirstOrDefault(each => each.Key != "*" && each.Value.Name?.Contains('{') != true)
            .Key ?? "Ada";
        view = host.Start(new GameApplication(host, game, new() { Seed = 1, SkipsTitle = true, Report = report })).View;
        var started = Player.State;
        blank = TitleBackdrop.StateFor(view.Session) with
        {
            Variables = started.Variables,
            Main = new() { At = started.Main.At, Pause = new(PauseKind.Continue) },
        };
        Player.Do(story => story.Run("unlock *"));
        LockEveryThird();
        Reset(lines: Lines.Length);
        foreach (var slot in (string[])["slot-1", "slot-2", "slot-4"])
        {
            if (started.Main.At.Exists)
                view.Flow.Saves.Save(slot);

            Rest();
        }
    }

    public OffscreenHost Host { get; }

    public SceneRoot Scene => view.Root!;

    private StoryPlayer Player => view.Session.Player;

    /// <summary>Writes a picture of each screen, and says whether it met no error.</summary>
    public static bool Run(Game game, string folder, (int Width, int Height)? size, Terminal terminal)
    {
        var scale = 1280 / Math.Max(game.Config.Resolution.X, game.Config.Resolution.Y);
        var (width, height) = size
            ?? ((int)MathF.Round(game.Config.Resolution.X * scale), (int)MathF.Round(game.Config.Resolution.Y * scale));
        var isFine = true;
        using var shots = new ScreenShots(game, HostFor(game, Math.Max(1, width), Math.Max(1, height)), problem =>
        {
            terminal.Report(problem);
            isFine &= problem.Severity != Severity.Error;
        });
        var keys = KeysOf(game);
        foreach (var key in keys)
            AtomicFile.Write(Path.Combine(folder, key + ".png"), shots.Show(key).CapturePng());

        terminal.Error.WriteLine(Terminal.Safe($"Wrote {keys.Count} pictures to {folder}."));
        return isFine;
    }

    /// <summary>A window as small as a phone's is taken for one.</summary>
    public static OffscreenHost HostFor(Game game, int width, int height) =>
        new(width, height, game.Files.Open) { HasTouchScreen = Math.Min(width, height) < 450 };

    public static List<string> KeysOf(Game game) =>
        ScreensRun.KeysOf(game).FindAll(key => !key.StartsWith(ScreenFiles.Parts, StringComparison.OrdinalIgnoreCase));

    /// <summary>Brings a screen to rest, and gives the window.</summary>
    public OffscreenHost Show(string key)
    {
        var name = key[(key.IndexOf('/') + 1)..];
        var folder = key[..^name.Length].ToLowerInvariant();
        view.Menus.Only = "";
        view.Flow.Page = null;
        view.Flow.Notices.Toasts.Clear();
        Reset(lines: folder == ScreenFiles.Printers ? 0 : Lines.Length);
        if (folder == ScreenFiles.Printers)
            Print(name);
        else if (folder is ScreenFiles.Choices or ScreenFiles.Buttons)
            Offer(folder == ScreenFiles.Choices ? name : null, folder == ScreenFiles.Buttons ? name : null);
        else
            Open(key);

        // Credits are caught when they have rolled into view.
        for (var quarters = key == "CreditsUI" ? 24 : 0; quarters > 0; quarters--)
        {
            view.RefreshScreens();
            Host.Advance(TimeSpan.FromSeconds(0.25));
        }

        Rest();
        return Host;
    }

    /// <summary>Puts a character on stage as a script first would, and gives the window.</summary>
    public OffscreenHost ShowCharacter(string id)
    {
        view.Menus.Only = "";
        view.Flow.Page = null;
        Reset(lines: 0);
        Player.Do(story => story.Run($"char id:{HandlerScripts.Quote(id)} time:0 wait:false"));
        Rest();
        return Host;
    }

    public void Dispose() => Host.Dispose();

    private void LockEveryThird()
    {
        var unlocked = Player.Progress.Unlockables;
        foreach (var id in unlocked.Names.Where((_, index) => index % 3 == 2))
            unlocked = unlocked.With(id, false);

        Player.Progress = Player.Progress with { Unlockables = unlocked };
    }

    private void Reset(int lines)
    {
        Player.Load(blank, []);
        Player.Do(story =>
        {
            for (var i = 0; i < lines; i++)
                story.Say(new(Lines[i]), i % 2 == 1 ? speaker : null);
        });
        Rest();
    }

    private void Print(string printer) => Player.Do(story =>
    {
        Printing.Show(printer, story, hideOthers: true, makeDefault: true);
        for (var i = 0; i < Lines.Length; i++)
        {
            var line = story.Say(new(Lines[i]), i % 2 == 1 ? speaker : null);
            Printing.Add(printer, line, line.Parts[0], story, extends: false, PrinterKinds.Clears(printer, game));
        }
    });

    private void Offer(string? handler, string? button) => Player.Do(story => story.State = story.State with
    {
        Options = [.. Captions.Select((text, i) =>
            new Option { Text = new(text), IsLocked = i == 2, Handler = handler, Button = button })],
    });

    private void Open(string screen)
    {
        view.Menus.Only = screen;
        view.Flow.Page =
            screen == MenuPages.SaveLoad ? MenuPages.Save : screen == MenuPages.Title ? null : MenuPages.Find(screen, game);
        view.Flow.IsPlaying = screen is not (MenuPages.Title or "MusicUI" or "ScenesUI");
        view.Flow.Notices.Confirmation =
            screen == MenuPages.Confirmation ? new("Replace this save?", "Replace", () => { }) : null;
        if (screen == MenuPages.Toasts)
            view.Flow.Notices.Add(new("Saved"), isWarning: false, seconds: 1000);

        var state = Player.State;
        if (screen == MenuPages.Question)
            Player.Load(state with { Question = new() { Prompt = new("What is your name?"), Initial = "Robin" } }, []);
        else if (screen == MenuPages.Fault)
            Player.Load(state with
            {
                Main = state.Main with { Pause = new(PauseKind.Fault, "There is no label called 'Platform'.") }
            }, []);
    }

    /// <summary>
    /// An animation that ends by closing its screen, as a splash's does, is caught part of the way through.
    /// </summary>
    private void Rest()
    {
        view.RefreshScreens();
        for (var frame = 0; frame < 8; frame++)
        {
            view.Presenter.Motion.Animator.CompleteAll();
            Host.Advance(TimeSpan.FromSeconds(0.2));
        }

        HtmlNode.SettleAll(view);
        Host.Advance(TimeSpan.Zero);
    }
}
