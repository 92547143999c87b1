namespace Footlight.Engine;

/// <summary>Saves, loads, exports and imports, and tells the player how each went.</summary>
internal sealed class SaveStore(
    GameSession session, IHost host, Presenter presenter, SaveSlots slots, Notices notices, TimeProvider clock)
{
    private double lastSavedAt;
    private bool autosaveHasFailed;

    public SaveSlots Slots => slots;

    public double Now => clock.GetUtcNow().ToUnixTimeMilliseconds() / 1000.0;

    public void Save(string slot)
    {
        if (Try(() => slots.Write(slot, Write(session.Player.Snapshot()))))
            notices.Toast("Saved");
    }

    /// <param name="snapshot">What to save, if not the game as it stands.</param>
    public void Autosave(Snapshot? snapshot = null)
    {
        snapshot ??= session.Player.Snapshot();
        try
        {
            if (slots.NextAutomatic is { } slot)
                slots.Write(slot, Write(snapshot));

            autosaveHasFailed = false;
        }
        catch (IOException fault)
        {
            if (!autosaveHasFailed)
                notices.Warn(fault.Message);

            autosaveHasFailed = true;
        }
    }

    /// <summary>Reads a slot and finds its place in today's story. Null where that cannot be done.</summary>
    public LoadedGame? Read(string slot) => Read(() => slots.Read(slot));

    public LoadedGame? Read(byte[] file) => Read(() => file);

    public void Delete(string slot) => Try(() => slots.Delete(slot));

    public void Export(string slot) => Try(() => host.ExportFile($"{session.Game.Id}-{slot}.save", slots.Read(slot), failure =>
    {
        if (failure is not null)
            notices.Warn(failure);
    }));

    /// <summary>Takes a file from the player into the first empty slot, and gives that slot's number.</summary>
    public void Import(Action<int> done) => host.ImportFile(file => Try(() =>
    {
        if (SaveFile.Summary(file)?["game"] is Datum.Text game && game.Value != session.Game.Id)
            throw new SaveException("This save is from another game.");

        session.Read(file);
        var number = Enumerable.Range(1, SaveSlots.Count).FirstOrDefault(each => slots[SaveSlots.Numbered(each)].IsEmpty);
        slots.Write(
            number > 0
                ? SaveSlots.Numbered(number)
                : throw new SaveException("Every slot is in use. Delete a save first."), file);
        notices.Toast("Imported");
        done(number);
    }), notices.Warn);

    private LoadedGame? Read(Func<byte[]> file)
    {
        LoadedGame? saved = null;
        Try(() => saved = session.Read(file()));
        return saved;
    }

    private byte[] Write(Snapshot snapshot)
    {
        // Two saves in one instant must still have an order, for Continue to pick the later.
        lastSavedAt = Math.Max(Now, lastSavedAt + 0.001);
        var line = snapshot.State.RecentLines.LastOrDefault(each => !each.IsPick);
        var name = line is null ? null : session.NameOf(line.Speaker, line.Label);
        var text = Markup.Plain((name is null ? "" : name + ": ") + (line is null ? "" : session.Show(line.Parts, line.Number)));
        var summary = new SaveSummary
        {
            Game = session.Game.Id,
            SavedAt = lastSavedAt,
            Line = text.Length > 200 ? text[..(char.IsLowSurrogate(text[200]) ? 199 : 200)] : text,
            Thumbnail = presenter.Root?.Thumbnail(presenter.Stage, presenter.Stage.Area, 400) is { } picture
                ? Convert.ToBase64String(picture)
                : null,
        };
        return SaveFile.Write(snapshot, session.Game.Scenario, DataShapes.Of<SaveSummary>().Write(summary));
    }

    private bool Try(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception fault) when (fault is SaveException or IOException)
        {
            notices.Warn(fault.Message);
            return false;
        }
    }
}
