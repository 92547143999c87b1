using System.Collections;

namespace Footlight.Engine;

/// <summary>Saves, loads, exports and imports, and tells the player how each went.</summary>
internal sealed class SaveStore(
    GameSession session, IHost host, Presenter presenter, StorageWork work, Notices notices, TimeProvider clock)
{
    private const int ThumbnailWidth = 400;
    private const int LongestLine = 200;
    private const double CheckpointSeconds = 30;

    private double lastSavedAt;
    private double sinceAutosave;
    private int waitingAutosaves;
    private bool autosaveHasFailed;
    private StoryState? autosaved;

    /// <summary>A save was imported that could not be stored, and is to be played at once.</summary>
    public event Action<LoadedGame>? ImportedUnstored;

    /// <summary>Whether the last save failed, so that leaving would lose the game.</summary>
    public bool IsFailing { get; private set; }

    public SaveSlots Slots { get; } = new(work);

    public double Now => clock.GetUtcNow().ToUnixTimeMilliseconds() / 1000.0;

    public void Save(string slot)
    {
        work.RunJobs();
        var file = GameInHand();
        if (Slots.WasChangedElsewhere(slot))
            Confirm("This was saved in another window. Replace it?", "Replace", slot, () => Save(slot));
        else
            Slots.Write(slot, file, outcome => TellOfSave(slot, outcome));
    }

    /// <summary>Saves to the autosave slot whose turn it is. The work is spread over the next frames.</summary>
    /// <param name="snapshot">What to save, if not the game as it stands.</param>
    public void Autosave(Snapshot? snapshot = null)
    {
        autosaved = snapshot is null ? session.Player.State : null;
        snapshot ??= session.Player.Snapshot();
        sinceAutosave = 0;
        waitingAutosaves++;
        work.Add(Autosaving(snapshot, Summarize(snapshot), BeginThumbnail(), isForLeaving: false));
    }

    /// <summary>
    /// Lets time pass in a game that can be saved. A browser may end a page with no warning, or before
    /// its last write, so there the save for leaving is also made now and then while the story moves.
    /// </summary>
    public void Update(double seconds)
    {
        sinceAutosave += seconds;
        var state = session.Player.State;
        if (!OperatingSystem.IsBrowser() || sinceAutosave < CheckpointSeconds || work.IsBusy
            || state.Main.Pause.Kind != PauseKind.Continue || state.Main == autosaved?.Main || session.Player.IsAwaiting)
            return;

        var snapshot = session.Player.Snapshot();
        autosaved = state;
        sinceAutosave = 0;
        waitingAutosaves++;
        work.Add(Autosaving(snapshot, Summarize(snapshot), BeginThumbnail(), isForLeaving: true));
    }

    /// <summary>Keeps the game in hand for Continue, in a slot of its own, unless an autosave has just this moment.</summary>
    public void SaveOnLeaving()
    {
        work.RunJobs();
        if (ReferenceEquals(autosaved, session.Player.State))
            return;

        autosaved = session.Player.State;
        StoreAutosave(GameInHand(), isForLeaving: true);
    }

    /// <summary>Reads a slot and finds its place in today's story. Null where that cannot be done.</summary>
    public LoadedGame? Read(string slot)
    {
        var saved = Read(() => Slots.Read(slot));
        if (saved is not null && Slots[slot].IsEarlierCopy)
            notices.Warn("This save is damaged, so the one that was in its slot before is loaded.");
        else if (saved is not null && Slots.QuickAndAutomatic.Any(each => each.IsDamaged) && slot == Slots.Latest?.Name)
            notices.Warn("One of your saves is damaged. This is the latest that is whole.");
        return saved;
    }

    public LoadedGame? Read(byte[] file) => Read(() => file);

    public void Delete(string slot)
    {
        if (Slots.WasChangedElsewhere(slot))
            Confirm("This was saved in another window. Delete it?", "Delete", slot, () => Delete(slot));
        else
            Try(() => Slots.Delete(slot));
    }

    public void Export(string slot) => Try(() => Export(slot, Slots.Read(slot)));

    /// <summary>Gives the player the game in hand as a file, which needs no storage.</summary>
    public void ExportGameInHand() => Export("game", GameInHand());

    /// <summary>Takes a file from the player into the first empty slot, and gives that slot's number.</summary>
    public void Import(Action<int> done) => host.ImportFile(file => Try(() => Import(file, done)), notices.Warn);

    private void Import(byte[] file, Action<int> done)
    {
        if (SaveFile.Summary(file)?["game"] is Datum.Text game && game.Value != session.Game.Id)
            throw new SaveException("This save is from another game.");

        var saved = session.Read(file);
        var number = Slots.FirstEmpty ?? throw new SaveException("Every slot is in use. Delete a save first.");
        Slots.Write(SaveSlots.Numbered(number), file, outcome =>
        {
            if (outcome.IsStored)
            {
                notices.Toast("Imported");
                done(number);
            }
            else if (outcome.Fault is null)
                Try(() => Import(file, done));
            else
                notices.Confirmation =
                    new("This save cannot be stored here. Play it now?", "Play", () => ImportedUnstored?.Invoke(saved));
        });
    }

    private void Export(string name, byte[] file) => host.ExportFile($"{session.Game.Id}-{name}.save", file, failure =>
    {
        if (failure is not null)
            notices.Warn(failure);
    });

    private void Confirm(string question, string verb, string slot, Action yes) => notices.Confirmation = new(question, verb, () =>
    {
        Slots.Acknowledge(slot);
        yes();
    });

    private void TellOfSave(string slot, WriteOutcome outcome)
    {
        IsFailing = outcome.Fault is not null;
        if (outcome.IsStored)
            notices.Toast("Saved");
        else if (outcome.Fault is { } fault)
            notices.Warn(fault);
        else
            Save(slot);
    }

    private void TellOfAutosave(WriteOutcome outcome)
    {
        if (outcome.Fault is { } fault && !autosaveHasFailed)
            notices.Warn(fault);
        IsFailing = autosaveHasFailed = outcome.Fault is not null;
        if (!outcome.IsStored)
            autosaved = null;
    }

    private IEnumerable Autosaving(Snapshot snapshot, SaveSummary summary, Task<byte[]?> thumbnail, bool isForLeaving)
    {
        // The frame that asked for it has had the story's own work to do.
        if (waitingAutosaves == 1)
            yield return StorageWork.NextFrame;

        // When they come faster than they are written, those that would be replaced at once are left out.
        if (waitingAutosaves-- > SaveSlots.AutomaticCount)
            yield break;

        var save = new SaveInProgress(session.Game, snapshot);
        foreach (var slice in save.Prepare())
            yield return slice;
        while (!thumbnail.IsCompleted && !work.IsHurried)
            yield return StorageWork.NextFrame;

        // A page cannot wait for the picture. The stage as it is now may stand in for the latest.
        var picture = thumbnail.IsCompleted || !OperatingSystem.IsBrowser() ? thumbnail.Result
            : waitingAutosaves == 0 ? Thumbnail()
            : null;
        var file = Seal(save, summary, picture);
        yield return null;
        foreach (var slot in Slots.PrepareAutomatic())
            yield return slot;
        StoreAutosave(file, isForLeaving);
    }

    // The slot is chosen last, and again if another window takes it first, as when a log-out ends both.
    private void StoreAutosave(byte[] file, bool isForLeaving)
    {
        if ((isForLeaving ? Slots.NextLeaving : Slots.NextAutomatic) is not { } slot)
            return;

        Slots.Write(slot, file, outcome =>
        {
            if (outcome is { IsStored: false, Fault: null })
                StoreAutosave(file, isForLeaving);
            else
                TellOfAutosave(outcome);
        });
    }

    private byte[] GameInHand()
    {
        var snapshot = session.Player.Snapshot();
        return Seal(new(session.Game, snapshot), Summarize(snapshot), Thumbnail());
    }

    private static byte[] Seal(SaveInProgress save, SaveSummary summary, byte[]? thumbnail)
    {
        var picture = thumbnail is null ? null : Convert.ToBase64String(thumbnail);
        return save.Seal(DataShapes.Of<SaveSummary>().Write(summary with { Thumbnail = picture }));
    }

    /// <summary>What a thumbnail shows: the stage alone, unless the story stands at a screen, such as a map.</summary>
    private (Node Node, Rect Area) Subject => session.Driver.StandsAtScreen
        ? (presenter, presenter.SceneArea)
        : (presenter.Stage, presenter.Stage.Area);

    private byte[]? Thumbnail() => presenter.Root?.Thumbnail(Subject.Node, Subject.Area, ThumbnailWidth);

    private Task<byte[]?> BeginThumbnail() =>
        presenter.Root?.BeginThumbnail(Subject.Node, Subject.Area, ThumbnailWidth) ?? Task.FromResult<byte[]?>(null);

    private SaveSummary Summarize(Snapshot snapshot)
    {
        // Two saves in one instant must still have an order, for Continue to pick the later.
        lastSavedAt = Math.Max(Now, lastSavedAt + 0.001);
        var line = snapshot.State.RecentLines.LastOrDefault(each => !each.IsPick);
        var name = line is null ? null : session.NameOf(line.Speaker, line.Label);
        var text = Markup.Plain((name is null ? "" : name + ": ") + (line is null ? "" : session.Show(line.Parts, line.Number)));
        if (text.Length > LongestLine)
            text = text[..(char.IsLowSurrogate(text[LongestLine]) ? LongestLine - 1 : LongestLine)];
        return new() { Game = session.Game.Id, SavedAt = lastSavedAt, Line = text };
    }

    private LoadedGame? Read(Func<byte[]> file)
    {
        LoadedGame? saved = null;
        Try(() => saved = session.Read(file()));
        return saved;
    }

    private void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception fault) when (fault is SaveException or IOException)
        {
            notices.Warn(fault.Message);
        }
    }
}
