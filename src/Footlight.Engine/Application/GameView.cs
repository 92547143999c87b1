namespace Footlight.Engine;

/// <summary>What a game is played with, beyond its host.</summary>
public sealed record PlayOptions
{
    /// <summary>The speakers.</summary>
    public IAudioOutput Audio { get; init; } = new Silence();

    /// <summary>Where saves, progress and settings are kept.</summary>
    public IStorage Storage { get; init; } = new MemoryStorage();

    /// <summary>The wall clock, which dates saves and, unless <see cref="Seed"/> is given, seeds each new game.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The seed of every new game. The same seed and inputs give the same story and the same frames.</summary>
    public ulong? Seed { get; init; }

    /// <summary>Whether to start a new game at once, past the title.</summary>
    public bool SkipsTitle { get; init; }

    /// <summary>
    /// The content of a save file to go on from, past the title. One that cannot be read is told to the player.
    /// </summary>
    public byte[]? Saved { get; init; }

    /// <summary>Takes each fault in the game, once. The player is never shown a warning.</summary>
    public Action<Diagnostic>? Report { get; init; }
}

/// <summary>
/// A whole game as one node: its stage, interface, menus and saves. <see cref="GameApplication"/> fills a window with one;
/// a program of your own can put it into its scene, and must then pass on size, input and time.
/// </summary>
public sealed class GameView : Node, IDisposable
{
    private const double FlushSeconds = 10;

    private readonly StageKit kit;
    private readonly Profile profile;
    private readonly View menus;
    private Line? announced;
    private double sinceFlush;
    private (Page?, bool, bool, bool, bool) rendered;

    /// <summary>Opens a game at its title.</summary>
    public GameView(IHost host, Game game, PlayOptions options)
    {
        List<GameSetup> setups = [.. game.Catalog.All<GameSetup>()];
        var storage = setups.Aggregate(options.Storage, (each, setup) => setup.Storage(each));
        var notices = new Notices();
        profile = new(storage, game.Scenario, notices.Warn);
        Session = new(game, profile.ReadMarks);
        Session.Player.Progress = profile.Progress;
        Session.Localizer.Locale ??= Session.Localizer.Locales.Contains(profile.Settings.Language)
            ? profile.Settings.Language
            : null;
        Session.Problem += options.Report;

        kit = new(Session, host, profile.Settings with { Language = Session.Localizer.Locale });
        kit.Problem += options.Report;
        Session.Listener =
            Presenter = Add(new Presenter(kit, setups.Aggregate(options.Audio, (each, setup) => setup.Audio(each))));
        var saves = new SaveDesk(kit, Presenter, new(storage), notices, options.Clock);
        Director = new(kit, Presenter, saves, notices, () => options.Seed ?? (ulong)options.Clock.GetUtcNow().UtcTicks);
        Controls = new(kit, Presenter, Director);
        var screens = new MenuScreens(this);
        menus = Add(new View(host, view => screens.Render(new(kit, view, this))));
        Presenter.LinkClicked += screens.Follow;
        notices.Added += toast =>
        {
            host.Announce(Markup.Plain(Session.Show(toast.Text)));
            menus.Refresh();
        };

        if (profile.Settings.IsFullScreen)
            host.IsFullScreen = true;

        Session.Initialize();
        if (options.Saved is { } file && saves.Read(file) is { } saved)
            Director.Resume(saved);
        else if (options.SkipsTitle && game.Starts is [var start])
            Director.NewGame(start);
        else
            Director.ShowTitle();
    }

    /// <summary>The open game.</summary>
    public GameSession Session { get; }

    /// <summary>The player's settings. A change applies at once, and is stored.</summary>
    public Settings Settings
    {
        get => kit.Settings;
        set
        {
            var before = kit.Settings;
            kit.Apply(value);
            if (value.IsFullScreen != before.IsFullScreen)
                kit.Host.IsFullScreen = value.IsFullScreen;
            if (value.Language != before.Language)
                Session.Localizer.Locale = value.Language;
            if ((value.Language, value.TextScale, value.HighContrast) != (before.Language, before.TextScale, before.HighContrast))
                Presenter.Rebuild(stageToo: value.Language != before.Language);

            sinceFlush = Math.Max(sinceFlush, FlushSeconds - 1);
            menus.Refresh();
        }
    }

    /// <summary>The memory that the game's pictures take now, decoded: those on stage and those loaded ahead.</summary>
    public long PictureBytes => kit.Pictures.Bytes;

    internal Presenter Presenter { get; }

    internal Director Director { get; }

    internal Controls Controls { get; }

    /// <summary>Goes on from a saved game, as <see cref="GameSession.Read"/> gives it.</summary>
    public void Resume(LoadedGame saved) => Director.Resume(saved);

    /// <summary>Fits the game into a size, in its parent's units.</summary>
    public void Resize(Vector2 size)
    {
        Presenter.Resize(size);
        menus.Size = Presenter.Frame.Size;
        menus.Scale = new(Presenter.Frame.Scale);
    }

    /// <summary>Gives input to the scene that it is in, and acts on what no control has used. Says whether it was used.</summary>
    public bool Handle(InputEvent input)
    {
        if (Root is not { } scene)
            return false;

        Controls.Watch(input);
        if (input is KeyInput { IsDown: true, IsRepeat: false } and ({ Key: Key.F11 }
            or { Key: Key.Enter, Modifiers: Modifiers.Alt }))
        {
            Settings = Settings with { IsFullScreen = !kit.Host.IsFullScreen };
            return true;
        }

        return scene.Handle(input) || Controls.Handle(input, scene.Focus);
    }

    /// <summary>Lets time pass. Call it before the scene updates.</summary>
    public void Update(TimeSpan elapsed)
    {
        // After a stall, as when a laptop wakes, the story goes on from where it was.
        var seconds = Math.Min(elapsed.TotalSeconds, 0.25);
        var changed = Director.Update(seconds) | Director.Notices.Update(seconds);
        Presenter.IsInterfaceHidden = Controls.HidesInterface || Director.Page is not null;
        Presenter.Update(Director.IsPaused ? 0 : seconds, seconds);
        Root?.ReducedMotion = Settings.ReducedMotion;

        var showing = (Director.Page, Director.Pacing.IsAuto, Director.Pacing.IsSkipToggled || Director.Pacing.IsSkipHeld,
            Presenter.ShowsInterface, Director.HasEnded);
        if (changed || showing != rendered)
            menus.Refresh();

        rendered = showing;
        Announce();
        if ((sinceFlush += seconds) >= FlushSeconds)
            Flush();
    }

    /// <summary>Stores all that would be lost if the game ended now.</summary>
    public void Suspend()
    {
        if (Director.CanSave)
            Director.Saves.Autosave();

        Flush();
    }

    /// <summary>
    /// Stops all sound, and frees the pictures and services. It stores nothing; call <see cref="Suspend"/> first.
    /// </summary>
    public void Dispose()
    {
        Session.Dispose();
        Presenter.Dispose();
        kit.Dispose();
        Remove();
    }

    internal void Flush()
    {
        sinceFlush = 0;
        profile.Flush(Settings, Session.Player.Progress);
    }

    private void Announce()
    {
        if (Session.Player.State.LastLine is not { IsPick: false } line || ReferenceEquals(line, announced)
            || Presenter.IsLoading)
            return;

        var heard = announced?.Number == line.Number && announced.Parts.Length < line.Parts.Length ? announced.Parts.Length : 0;
        var name = heard == 0 ? Session.NameOf(line.Speaker, line.Label) : null;
        announced = line;
        if (!Presenter.IsSkipping)
            kit.Host.Announce(Markup.Plain((name is null ? "" : name + ": ") + Session.Show(line.Parts[heard..], line.Number)));
    }
}
