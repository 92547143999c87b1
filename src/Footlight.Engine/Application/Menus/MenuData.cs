namespace Footlight.Engine;

/// <summary>A page that the menus offer.</summary>
internal sealed record PageLink(string Name, string Title);

/// <summary>What screens can read of the application around the story.</summary>
internal sealed class MenuData(GameSession session, IHost host, GameFlow flow, Controls controls, SettingsData settings)
{
    private const int SlotsLookedAtFirst = 6;

    /// <summary>The number of the slot that was last saved to or imported into, or 0.</summary>
    public int LastSlot { get; set; }

    /// <summary>The tip whose link was last followed.</summary>
    public string? Tip { get; set; }

    public Downloads Downloads => settings.Downloads;

    private Game Game => session.Game;

    private SaveSlots Slots => flow.Saves.Slots;

    /// <summary>The data of a name in lower case, or null.</summary>
    public object? Find(string name) => name switch
    {
        "menu" => new ScreenRecord(MenuField),
        "allowed" => new ScreenRecord(field => ActionNamed(field) is { } action ? Allows(action) : null),
        "starts" => ScreenList.Of(Game.Starts, Describe),
        "pages" => ScreenList.Of(Pages(), Describe),
        "slots" => new ScreenList(SaveSlots.Count, i => Describe(Slots[SaveSlots.Numbered(i + 1)], i + 1)),
        "autosaves" => ScreenList.Of([.. Slots.QuickAndAutomatic], slot => Describe(slot, 0)),
        "toasts" => ScreenList.Of(flow.Notices.Toasts, Describe),
        "confirmation" => new ScreenRecord(ConfirmationField),
        "controls" => ScreenList.Of(KeyBindings.All, controls.Describe),
        _ => settings.Find(name),
    };

    public bool Allows(PlayerAction action) => controls.Allows(action);

    /// <summary>The pages that make sense right now.</summary>
    public List<PageLink> Pages()
    {
        var extras = Game.Config.Extras;
        var isInStory = flow is { IsPlaying: true, ShowsTitleMenu: false };
        List<PageLink> pages = [];

        void Add(string name, string title, bool isOffered)
        {
            if (isOffered)
                pages.Add(new(name, Game.Screens[name]?.Meta("page") is { Length: > 0 } own ? own : title));
        }

        // These two take over the music and the story, so a game in play does not offer them.
        void AddExtra(string name, string title, bool hasContent, bool needsTitle = false) =>
            Add(name, title, (hasContent || Game.Screens.Has(name)) && !(needsTitle && flow.IsPlaying)
                && MenuPages.Find(name, Game) is not null);

        Add(MenuPages.Backlog, "History", isInStory);
        Add(MenuPages.Save, "Save", isInStory && flow.CanSave);
        Add(MenuPages.Load, "Load", true);
        Add(MenuPages.Settings, "Settings", true);
        AddExtra("ControlsUI", "Controls", true);
        AddExtra(MenuPages.Gallery, "Gallery", Gallery.Items(Game).Any());
        AddExtra(MenuPages.Tips, "Tips", Game.Config.Tips.Count > 0);
        AddExtra("MusicUI", "Music", extras.Music.Count > 0, needsTitle: true);
        AddExtra("ScenesUI", "Scenes", extras.Scenes.Count > 0, needsTitle: true);
        AddExtra("AchievementsUI", extras.Achievements.Count > 0
            ? "Achievements"
            : "Endings", extras.Endings.Count + extras.Achievements.Count > 0);
        AddExtra("AboutUI", "About", extras.About.Length > 0);
        foreach (var key in Game.Screens.Keys)
            if (BuiltInScreenFiles.Find(key) is null && !key.Contains('/')
                && Game.Screens[key]!.Meta("page") is { Length: > 0 } title)
                pages.Add(new(key, title));

        return pages;
    }

    private static PlayerAction? ActionNamed(string field) => field switch
    {
        "rollback" => PlayerAction.Rollback,
        "skip" => PlayerAction.ToggleSkip,
        "auto" => PlayerAction.AutoPlay,
        "history" => PlayerAction.ShowBacklog,
        "pause" => PlayerAction.Pause,
        "save" => PlayerAction.QuickSave,
        _ => null,
    };

    private string Translated(string text) => session.Localizer.Text(text);

    private object? MenuField(string field) => field switch
    {
        "page" => flow.Page ?? "",
        "playing" => flow.IsPlaying,
        "cansave" => flow.CanSave,
        "cancontinue" => Slots.Latest is not null,
        "canrollback" => session.Player.CanRollBack,
        "canquit" => host.CanQuit,
        "savingfails" => flow.Saves.IsFailing,
        "auto" => flow.Pacing.IsAuto,
        "skipping" => flow.Pacing.IsSkipToggled || flow.Pacing.IsSkipHeld,
        "slot" => LastSlot > 0 ? LastSlot : Enumerable.Range(1, SlotsLookedAtFirst).FirstOrDefault(IsInUse),
        "noconnection" => Downloads.Status.Delivery.HasFlag(Delivery.IsFailing),
        "cankeep" => Downloads.Status.Delivery.HasFlag(Delivery.CanKeep),
        "keptpercent" => Downloads.Status.KeptPercent,
        "megabytes" => Downloads.Megabytes,
        "tip" => Game.Config.Tips.Names.OrderBy(id => !id.Equals(Tip, StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault(IsUnlockedTip) ?? "",
        _ => null,
    };

    private bool IsInUse(int slot) => !Slots[SaveSlots.Numbered(slot)].IsEmpty;

    private bool IsUnlockedTip(string id) => session.Player.Progress.Unlockables[Tips.UnlockableOf(id)];

    private string? ConfirmationField(string field) => field switch
    {
        "question" => Translated(flow.Notices.Confirmation?.Question ?? ""),
        "verb" => Translated(flow.Notices.Confirmation?.Verb ?? ""),
        _ => null,
    };

    private ScreenRecord Describe(Place start) => new(field => field switch
    {
        "name" => start.Script.Name,
        "title" => Game.Starts.Count == 1 ? Translated("New game") : start.Script.Name,
        _ => null,
    });

    private ScreenRecord Describe(PageLink page) => new(field => field switch
    {
        "name" => page.Name,
        "title" => Translated(page.Title),
        "open" => page.Name == flow.Page,
        _ => null,
    })
    {
        Key = page.Name,
    };

    private ScreenRecord Describe(Toast toast) => new(field => field switch
    {
        "text" => new TaggedText(session.Show(toast.Text)),
        "warning" => toast.IsWarning,
        "appearance" => toast.Appearance ?? "",
        _ => null,
    })
    {
        Key = toast,
    };

    private ScreenRecord Describe(Slot slot, int number) => new(field => field switch
    {
        "name" => slot.Name,
        "number" => number,
        "title" => number > 0
            ? $"{Translated("Slot")} {(Value)number}"
            : Translated(slot.Name == SaveSlots.Quick ? "Quick save" : "Autosave"),
        "empty" => slot.IsEmpty,
        "age" => slot.Summary is { SavedAt: > 0 } summary ? AgeOf(summary.SavedAt) : "",
        "line" => slot.Fault is { } fault ? Translated(fault) : slot.Summary?.Line.ReplaceLineEndings(" ") ?? "",
        "picture" => slot.Thumbnail is null ? "" : ScreenAddresses.Slot + slot.Name,
        _ => null,
    });

    // An age needs no time zone, which a web build does not carry.
    private string AgeOf(double savedAt)
    {
        string Ago(string wording, double count) => Translated(wording).Replace("{n}", $"{(Value)(int)count}");

        var minutes = Math.Max(0, flow.Saves.Now - savedAt) / 60;
        return minutes < 1 ? Translated("just now")
            : minutes < 60 ? Ago("{n} min ago", minutes)
            : minutes < 48 * 60 ? Ago("{n} h ago", minutes / 60)
            : Ago("{n} days ago", minutes / 60 / 24);
    }
}
