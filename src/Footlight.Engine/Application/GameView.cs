namespace Footlight.Engine;

/// <summary>
/// A whole game as one node: its stage, interface, menus and saves. <see cref="GameApplication"/> fills a window with one;
/// a program of your own can put it into its scene, and must then pass on size, input and time.
/// </summary>
public sealed class GameView : Node, IDisposable
{
    private readonly GameMedia media;
    private readonly CurrentSettings settings;
    private readonly StorageWork storage;
    private readonly Profile profile;
    private readonly View menus;
    private readonly Downloads downloads;
    private readonly Continuations continuations = new();
    private Line? announced;
    private MenuInputs rendered;
    private StoryState? renderedState;

    /// <summary>Opens a game at its title.</summary>
    public GameView(IHost host, Game game, PlayOptions options)
    {
        var opening = new CodeGuard(() => new("code"), problem => options.Report?.Invoke(problem));
        storage = new(GuardedStorage.Around(options.Storage, game, opening));
        var notices = new Notices();
        profile = new(game, storage, notices.Warn);
        Session = new(game, profile.ReadMarks);
        Session.Player.Progress = profile.Progress;
        var language = profile.HasStoredSettings ? profile.Settings.Language : SystemLanguage(host);
        Session.Localizer.Locale ??= LocaleOf(language);
        Session.Problem += options.Report;

        settings = new(profile.Settings with { Language = Session.Localizer.Locale ?? language });
        media = new(Session, host, settings);
        var audio = GuardedAudio.Around(options.Audio, game, Session.Guard);
        Presenter = Add(new Presenter(media, settings, audio));
        Session.Listener = Presenter;
        var saves = new SaveStore(Session, host, Presenter, storage, notices, options.Clock);
        var pacing = new Pacing(Session, Presenter, settings);
        Flow = new(Session, host, Presenter, pacing, saves, notices,
            () => options.Seed ?? (ulong)options.Clock.GetUtcNow().UtcTicks);
        saves.ImportedUnstored += Flow.Resume;
        Controls = new(Session, settings, Presenter, Flow);
        Controls.Rebound += changed => Settings = changed;
        downloads = new(media, Presenter, notices);
        downloads.Reloading += Suspend;
        Menus = ConnectMenus(host);
        menus = Add(new View(host, Menus.Render));
        notices.Added += toast =>
        {
            host.Announce(Markup.Plain(Session.Show(toast.Text)));
            menus.Refresh();
        };

        if (profile.Settings.Window is { } place)
            host.WindowPlace = place;
        if (profile.Settings.IsFullScreen)
            host.IsFullScreen = true;

        Session.Initialize();
        if (options.Saved is { } file && saves.Read(file) is { } saved)
            Flow.Resume(saved);
        else if (options.SkipsTitle && game.Starts is [var start])
            Flow.NewGame(start);
        else
            OpenTitle();
    }

    /// <summary>The open game.</summary>
    public GameSession Session { get; }

    /// <summary>The player's settings. A change applies at once, and is stored.</summary>
    public Settings Settings
    {
        get => settings.Value;
        set
        {
            var before = settings.Value;
            settings.Value = value;
            if (value.IsFullScreen != before.IsFullScreen)
                media.Host.IsFullScreen = value.IsFullScreen;
            if (value.Language != before.Language && !downloads.Await(TranslationOf(value.Language)))
                ApplyLanguage();
            else if (value.TextScale != before.TextScale || value.HighContrast != before.HighContrast)
                Presenter.Rebuild(stageToo: false);

            RefreshScreens();
        }
    }

    /// <summary>The memory that the game's pictures take now, decoded: those on stage and those loaded ahead.</summary>
    public long PictureBytes => media.Pictures.Bytes;

    internal Presenter Presenter { get; }

    internal GameMedia Media => media;

    internal GameFlow Flow { get; }

    internal Controls Controls { get; }

    internal MenuScreens Menus { get; }

    /// <summary>Goes on from a saved game, as <see cref="GameSession.Read"/> gives it.</summary>
    public void Resume(LoadedGame saved) => Flow.Resume(saved);

    /// <summary>Fits the game into a size, in its parent's units.</summary>
    public void Resize(Vector2 size)
    {
        Presenter.Resize(size);
        menus.Size = Presenter.Frame.Size;
        menus.Scale = new(Presenter.Frame.Scale);
    }

    /// <summary>
    /// Gives input to the scene that it is in, and acts on what no control has used. Says whether it was used.
    /// </summary>
    public bool Handle(InputEvent input)
    {
        if (Root is not { } scene)
            return false;

        if (Controls.Watch(input))
            return true;

        // Controls grow for a finger only once it has been lifted, so that none moves away from under it.
        if (input is PointerInput { IsTouch: true, Action: PointerAction.Up } && !Presenter.Renderer.IsTouch)
        {
            Presenter.Renderer.IsTouch = true;
            RefreshScreens();
        }

        if (input is KeyInput { IsDown: true, IsRepeat: false } and ({ Key: Key.F11 }
            or { Key: Key.Enter, Modifiers: Modifiers.Alt }))
        {
            Settings = Settings with { IsFullScreen = !media.Host.IsFullScreen };
            return true;
        }

        // What a handler awaits comes back to this thread, where an exception that follows can be caught too.
        using var resuming = continuations.Enter();
        try
        {
            return scene.Handle(input) || Controls.Handle(input, scene.Focus);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            Session.Guard.Report("Handling input", fault);
            return true;
        }
    }

    /// <summary>Lets time pass. Call it before the scene updates.</summary>
    public void Update(TimeSpan elapsed)
    {
        continuations.Resume(Session.Guard);
        try
        {
            // After a stall, as when a laptop wakes, the story goes on from where it was.
            Advance(Math.Min(elapsed.TotalSeconds, 0.25));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            Session.Guard.Report("A frame", fault);
        }
    }

    /// <summary>Stores all that would be lost if the game ended now.</summary>
    public void Suspend()
    {
        if (media.Host.WindowPlace is { } place)
            settings.Value = Settings with { Window = place };
        if (Flow.CanSave)
            Session.Guard.Try("Saving", Flow.Saves.SaveOnLeaving);

        Flush();
    }

    /// <summary>
    /// Stops all sound, and frees the pictures and services. It saves nothing more; call <see cref="Suspend"/> first.
    /// </summary>
    public void Dispose()
    {
        storage.Finish();
        Session.Dispose();
        Presenter.Dispose();
        media.Dispose();
        Remove();
    }

    internal void Flush() => profile.Flush(Settings, Session.Player);

    internal void RefreshScreens()
    {
        menus.Refresh();
        Presenter.RefreshScreens();
    }

    /// <summary>
    /// The first of the system's languages that the game has, unless that is the one that it is written in.
    /// </summary>
    private string? SystemLanguage(IHost host)
    {
        string[] offered = [Session.Game.Config.Language, .. Session.Localizer.Locales];
        return LocaleOf(host.Languages.Select(wanted => LocaleFiles.Closest(wanted, offered))
            .FirstOrDefault(found => found is not null));
    }

    private string? LocaleOf(string? language) => Session.Localizer.Locales.Contains(language) ? language : null;

    private string? TranslationOf(string? language) => language is null ? null : LocaleFiles.Find(Session.Game.Files, language);

    private void ApplyLanguage()
    {
        Session.Localizer.Locale = LocaleOf(Settings.Language);
        Presenter.Rebuild(stageToo: true);
    }

    private MenuScreens ConnectMenus(IHost host)
    {
        var settingsData = new SettingsData(Session, host, settings, downloads);
        var data = new MenuData(Session, host, Flow, Controls, settingsData);
        var actions = new MenuActions(this, data, settingsData);
        Flow.MenuAsked += actions.Obey;
        Presenter.Renderer.MenuData = data.Find;
        Presenter.Renderer.Thumbnails = slot => Flow.Saves.Slots[slot].Thumbnail;
        Presenter.Renderer.LinkClicked = actions.Follow;
        return new(Flow, Presenter, data);
    }

    private void OpenTitle()
    {
        Flow.ShowTitle();
        var game = Session.Game;
        if (game.Config.Theme.Splash is not null || game.Screens.Has(MenuPages.Splash))
            Flow.Page = MenuPages.Splash;
    }

    private void Advance(double seconds)
    {
        var hasChanged = Flow.Update(seconds) | Flow.Notices.Update(seconds);
        if (Flow.CanSave)
            Flow.Saves.Update(seconds);
        profile.Update(seconds, Settings, Session.Player);
        hasChanged |= storage.Update(TimeSpan.FromSeconds(seconds)) && Flow.Page is not null;
        Presenter.IsInterfaceHidden = Controls.HidesInterface || Flow.Page is not null;
        Presenter.Update(Flow.IsPaused ? 0 : seconds, seconds);
        Root?.ReducedMotion = Settings.ReducedMotion;
        if (downloads.Update(seconds))
        {
            ApplyLanguage();
            hasChanged = true;
        }

        var pacing = Flow.Pacing;
        var state = Session.Player.State;
        var now = new MenuInputs(
            Flow.Page, pacing.IsAuto, pacing.IsSkipToggled || pacing.IsSkipHeld, Presenter.ShowsInterface, Flow.HasEnded,
            Session.Player.State.Question, Flow.Notices.Confirmation, downloads.Status);
        if (now.Downloads.IsLoading && !rendered.Downloads.IsLoading)
            media.Host.Announce(Session.Localizer.Text("Loading…"));
        if (now.HasEnded && !rendered.HasEnded)
            profile.Hasten();
        if (now.Page != rendered.Page)
            Flow.Saves.Slots.Forget();
        if (hasChanged || now != rendered)
            RefreshScreens();
        else if (!ReferenceEquals(state, renderedState))
            menus.Refresh();

        renderedState = state;
        rendered = now;
        Announce();
    }

    private void Announce()
    {
        if (Session.Player.State.LastLine is not { IsPick: false } line || ReferenceEquals(line, announced)
            || Presenter.IsLoading)
            return;

        var heard = announced?.Number == line.Number && announced.Parts.Length < line.Parts.Length
            ? announced.Parts.Length
            : 0;
        var name = heard == 0 ? Session.NameOf(line.Speaker, line.Label) : null;
        announced = line;
        if (!Presenter.IsSkipping)
            media.Host.Announce(Markup.Plain((name is null ? "" : name + ": ")
                + Session.Show(line.Parts[heard..], line.Number)));
    }

    /// <summary>What the menus show that can change while the main track stands still.</summary>
    private readonly record struct MenuInputs(
        string? Page, bool IsAuto, bool IsSkipping, bool ShowsInterface, bool HasEnded, Question? Question,
        Confirmation? Confirmation, DownloadStatus Downloads);
}
