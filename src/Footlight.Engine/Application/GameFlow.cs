namespace Footlight.Engine;

/// <summary>
/// Runs all that is around a playthrough: the title, which menu is open, and going from one game to another.
/// </summary>
internal sealed class GameFlow
{
    // An old title script never asks for the menu. If it has not ended by then, it is a loop that plays behind it.
    private const double OldTitleSeconds = 3;

    private readonly GameSession session;
    private readonly IHost host;
    private readonly Presenter presenter;
    private readonly Func<ulong> nextSeed;
    private readonly Queue<InterfaceCue> asked = [];
    private readonly Place? titleScript;
    private Action? afterTitleLabel;
    private Track? noticed;

    /// <summary>The page to come back to after a replay; empty for none.</summary>
    private string? replayedFrom;

    public GameFlow(GameSession session, IHost host, Presenter presenter, Pacing pacing, SaveStore saves, Notices notices,
        Func<ulong> nextSeed)
    {
        this.session = session;
        this.host = host;
        this.presenter = presenter;
        Saves = saves;
        Notices = notices;
        this.nextSeed = nextSeed;
        Pacing = pacing;
        titleScript = StartFinder.TitleOf(session.Game);

        // A cue comes in the middle of a step, when the story cannot be saved or replaced; it is dealt with after.
        presenter.Asked += asked.Enqueue;
    }

    /// <summary>A menu asks for something.</summary>
    public event Action<MenuCue>? MenuAsked;

    public SaveStore Saves { get; }

    public Notices Notices { get; }

    public Pacing Pacing { get; }

    /// <summary>The menu page that is open, if any. The story stands still behind it.</summary>
    public string? Page { get; set; }

    public bool ShowsTitleMenu { get; private set; }

    /// <summary>Whether a playthrough is under way, as opposed to the title.</summary>
    public bool IsPlaying { get; set; }

    /// <summary>Whether a scene is being replayed by itself.</summary>
    public bool IsReplaying => replayedFrom is not null;

    public bool IsPaused => Page is not null || Notices.Confirmation is not null;

    /// <summary>Whether the story is over and waits for the player to leave it.</summary>
    public bool HasEnded => IsPlaying && !ShowsTitleMenu && Driver.HasEnded && presenter.Printers.IsComplete;

    /// <summary>Whether no text lies below the edge of a page that scrolls.</summary>
    public bool IsPageRead { get; private set; } = true;

    public bool CanSave => IsPlaying && !IsReplaying && Player.State.Main.Pause.Kind != PauseKind.Fault && !Driver.HasEnded;

    private Driver Driver => session.Driver;

    private StoryPlayer Player => session.Player;

    public void ShowTitle()
    {
        Leave();
        Page = replayedFrom is { Length: > 0 } page ? page : null;
        replayedFrom = null;
        IsPlaying = false;
        ShowsTitleMenu = titleScript is null;
        presenter.Upcoming = session.Game.Starts is [var start] ? start : default;
        if (titleScript is { } script)
            session.NewGame(nextSeed(), script);
        else
        {
            session.Services.Reset();
            Player.Load(TitleBackdrop.StateFor(session), []);
        }
    }

    public void NewGame(Place start) =>
        AfterTitleLabel(StartFinder.OnNewGame, () => Begin(() => session.NewGame(nextSeed(), start)));

    /// <summary>
    /// Plays a scene that cannot be saved, and then comes back to the title with the page that is open now.
    /// </summary>
    public void Replay(Place start)
    {
        var page = Page ?? "";
        Leave();
        Begin(() => session.Begin(nextSeed(), start, isReplay: true));
        replayedFrom = page;
    }

    /// <summary>Opens or closes a page, or the title menu.</summary>
    public void ShowPage(string name, bool isShown)
    {
        if (name == MenuPages.Title)
            ShowsTitleMenu = isShown;
        else if (isShown)
            Page = name is MenuPages.Save or MenuPages.SaveLoad ? (CanSave ? MenuPages.Save : MenuPages.Load) : name;
        else if (Page is not null
            && MenuPages.ScreenOf(Page).Equals(MenuPages.ScreenOf(name), StringComparison.OrdinalIgnoreCase))
            Page = null;
    }

    public void Load(string slot)
    {
        if (Saves.Read(slot) is { } saved)
            AfterTitleLabel(StartFinder.OnLoad, () => Resume(saved));
    }

    public void Resume(LoadedGame saved)
    {
        Begin(() => session.Load(saved));
        noticed = Player.State.Main;
        if (saved.Match == Match.Approximate)
            Notices.Add(new("The story has changed here since you saved. It goes on from the nearest point."), false, 6);
    }

    public void SetSkipping(bool isOn)
    {
        Pacing.IsSkipToggled = isOn;
        if (isOn && !Pacing.IsSkipping && !Player.HasEnded)
            Notices.Toast("Skipping stops at text you have not read");
    }

    public void Quit() => AfterTitleLabel(StartFinder.OnExit, host.Quit);

    public void RollBack(int? moment = null)
    {
        Pacing.IsAuto = false;
        Pacing.IsSkipToggled = false;
        Page = null;
        if (moment is { } earlier)
            Player.RollBackTo(earlier);
        else if (presenter.Page is not null)
            RollBackPage();
        else
            Player.RollBack();

        noticed = Player.State.Main;
    }

    /// <summary>Keeps the playthrough before it is left, so that Continue goes on from here.</summary>
    public void Leave()
    {
        if (CanSave)
            Saves.SaveOnLeaving();

        Page = null;
        Pacing.IsAuto = false;
        Pacing.IsSkipToggled = false;
    }

    /// <summary>Lets time pass, and says whether a script has changed what the menus show.</summary>
    public bool Update(double seconds)
    {
        if (!IsPaused)
            Pacing.Update(seconds);

        var changed = asked.Count > 0 || IsPageRead != (presenter.Page?.HasMoreBelow != true);
        IsPageRead = presenter.Page?.HasMoreBelow != true;

        // What is asked for in answer to these, as by a title script that ends in @title, waits for the next frame.
        for (var left = asked.Count; left > 0 && asked.TryDequeue(out var cue); left--)
            Obey(cue);

        if (!IsPlaying && !ShowsTitleMenu && afterTitleLabel is null && session.Game.Scenario.Dialect.ShowsTitleMenu
            && Player.Time > OldTitleSeconds
            && Player.State is { Main.Pause.Kind: PauseKind.Time, Options.IsEmpty: true, LastLine: null })
            changed = ShowsTitleMenu = true;
        if (IsReplaying && HasEnded)
            ShowTitle();
        if (ReferenceEquals(noticed, Player.State.Main))
            return changed;

        Notice();
        noticed = Player.State.Main;
        return true;
    }

    /// <summary>Lines that came with no click go back together, as far as the menu before them.</summary>
    private void RollBackPage()
    {
        const int MostLines = 12;
        for (var left = MostLines; left > 0 && Player.RollBack(); left--)
        {
            if (Player.State.Main.Pause.Kind != PauseKind.Continue)
                return;
        }
    }

    private void Notice()
    {
        var main = Player.State.Main;
        if (afterTitleLabel is { } next && main.Pause.Kind is PauseKind.Stop or PauseKind.Fault)
        {
            afterTitleLabel = null;
            next();
        }
        else if (IsReplaying)
            return;
        else if (IsPlaying && Driver.HasEnded)
            session.ConfirmEnd();
        else if (IsPlaying && main.Pause.Kind == PauseKind.Stop && Driver.OffersMenu)
            Saves.Autosave();
        else if (!IsPlaying && Driver.HasEnded)
            ShowsTitleMenu = true;

        // A title script with a menu of its own starts the game by jumping away.
        else if (!IsPlaying && !ShowsTitleMenu && main.At.Script != titleScript?.Script
            && main.Frames.IsEmpty && main.Pause.Kind == PauseKind.Continue)
        {
            IsPlaying = true;
            afterTitleLabel = null;
        }
    }

    private void Obey(InterfaceCue cue)
    {
        switch (cue)
        {
            case MenuCue asked:
                MenuAsked?.Invoke(asked);
                break;
            case InterfaceCue.ShowMenu menu:
                ShowPage(PageOf(menu.Menu), menu.IsShown);
                break;
            case InterfaceCue.Toast toast:
                Notices.Add(toast.Text, toast.Appearance?.ToLowerInvariant() is "warning" or "error", toast.Seconds
                    ?? 4, toast.Appearance);
                break;
            case InterfaceCue.Skip skip:
                SetSkipping(skip.IsOn);
                break;
            case InterfaceCue.Save save when IsPlaying && !IsReplaying:
                Saves.Autosave(save.Snapshot);
                break;
            case InterfaceCue.ExitToTitle when IsPlaying:
                if (session.ConfirmEnd())
                    ShowTitle();
                break;
            case InterfaceCue.OpenUrl link:
                host.OpenUrl(link.Address);
                break;
        }
    }

    private static string PageOf(BuiltInScreen menu) => menu switch
    {
        BuiltInScreen.Title => MenuPages.Title,
        BuiltInScreen.Settings => MenuPages.Settings,
        BuiltInScreen.SaveLoad => MenuPages.SaveLoad,
        BuiltInScreen.Backlog => MenuPages.Backlog,
        BuiltInScreen.CGGallery => MenuPages.Gallery,
        BuiltInScreen.Tips => MenuPages.Tips,
        _ => MenuPages.Pause,
    };

    private void Begin(Action start)
    {
        replayedFrom = null;
        IsPlaying = true;
        ShowsTitleMenu = false;
        Page = null;
        Pacing.IsAuto = false;
        Pacing.IsSkipToggled = false;
        presenter.Upcoming = default;
        asked.Clear();
        start();
    }

    private void AfterTitleLabel(string label, Action next)
    {
        if (IsPlaying || titleScript?.Script is not { } script || !script.Labels.TryGetValue(label, out var step))
        {
            next();
            return;
        }

        ShowsTitleMenu = false;
        Page = null;
        afterTitleLabel = next;
        Player.Do(story => story.GoTo(new(script, step)));
    }
}
