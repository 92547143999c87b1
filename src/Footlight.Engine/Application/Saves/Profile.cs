namespace Footlight.Engine;

/// <summary>
/// What is kept of a player beyond any one playthrough: settings, progress and read marks. It keeps
/// them in step with the storage, and so with any other copy of the game that is open.
/// </summary>
internal sealed class Profile
{
    private const double SyncSeconds = 1;
    private const double MarksSeconds = 10;

    // A write that another copy has forestalled is merged and made again.
    private const int MostAttempts = 3;

    private static readonly DamageWords SettingsAreDamaged = new(
        "Your settings were damaged, so their previous copy is used.",
        "Your settings were damaged, and have been reset.");

    private static readonly DamageWords ProgressIsDamaged = new(
        "Your progress was damaged, so its previous copy is used.",
        "Your progress was damaged. Your saves are safe, but what you had unlocked is lost.");

    private readonly Game game;
    private readonly StorageWork work;
    private readonly StoredFile settingsFile;
    private readonly StoredFile progressFile;
    private readonly MarkStore marks;
    private readonly List<string> strays = [];

    // Also those of a later version of the game, which would otherwise follow them a second time.
    private readonly SortedSet<string> followedRenames = new(StringComparer.Ordinal);

    // The settings and the progress as the storage is known to have them.
    private Settings storedSettings;
    private Progress storedProgress;
    private bool mustWriteProgress;

    // The settings in the file, with those that another window has changed.
    private Settings? inFile;

    // Version 1 has the read marks in the progress file. They stay there until they are stored apart.
    private Datum? oldMarks;
    private double untilSync = SyncSeconds;
    private double untilMarks = MarksSeconds;

    /// <param name="game">Today's game, in which the read marks find their lines.</param>
    /// <param name="work">Where it is kept.</param>
    /// <param name="tell">Takes a message for the player, about a file that cannot be read or written.</param>
    public Profile(Game game, StorageWork work, Action<string> tell)
    {
        this.game = game;
        this.work = work;
        settingsFile = new("settings", SettingsAreDamaged, work, tell);
        progressFile = new("progress", ProgressIsDamaged, work, tell);
        marks = new(game.Scenario, work, tell);

        inFile = settingsFile.ReadIfChanged(ReadSettings);
        HasStoredSettings = inFile is not null;
        Settings = storedSettings = inFile ?? new();
        foreach (var (name, settings) in settingsFile.ReadStrays(ReadSettings))
        {
            Settings = settings;
            strays.Add(name);
        }

        Progress = storedProgress = progressFile.ReadIfChanged(ReadProgress) ?? new();
        foreach (var (name, progress) in progressFile.ReadStrays(ReadProgress))
        {
            Progress = ProgressMerge.Of(new(), Progress, progress);
            strays.Add(name);
        }
    }

    /// <summary>The settings as they were when the game was opened.</summary>
    public Settings Settings { get; }

    /// <summary>Whether there were any, as there are not at the first start.</summary>
    public bool HasStoredSettings { get; }

    /// <summary>The progress as it was when the game was opened.</summary>
    public Progress Progress { get; }

    public ReadMarks ReadMarks => marks.Marks;

    /// <summary>Lets time pass. Now and then it stores what has changed, and takes in what another copy has stored.</summary>
    public void Update(double seconds, Settings settings, StoryPlayer player)
    {
        if ((untilMarks -= seconds) <= 0 || (oldMarks is not null && untilSync <= seconds))
        {
            untilMarks = MarksSeconds;
            marks.Store();
        }
        if ((untilSync -= seconds) > 0)
            return;

        untilSync = SyncSeconds;
        if (!settingsFile.IsBeingWritten && !progressFile.IsBeingWritten && !(oldMarks is not null && marks.IsBusy))
            Sync(settings, player);
    }

    /// <summary>Has the next <see cref="Update"/> store what has changed, as is due when a player may well leave.</summary>
    public void Hasten()
    {
        untilMarks = 0;
        untilSync = 0;
    }

    /// <summary>Stores all that has changed, so that it is safe even if the game ends now.</summary>
    public void Flush(Settings settings, StoryPlayer player)
    {
        work.Finish();
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            marks.Store();
            work.Finish();
            Sync(settings, player);
            work.Finish();
        }
    }

    private static Settings ReadSettings(Datum datum) => DataShapes.Of<Settings>().Read(datum, _ => { });

    private Progress ReadProgress(Datum datum)
    {
        var progress = DataShapes.Of<Progress>().Read(datum);
        if (datum["marks"] is { } old)
        {
            marks.Adopt(old);
            oldMarks = old;
        }

        var followed = DataShapes.ListOf(DataShapes.Text).Read(datum["renamed"] ?? new Datum.Sequence([]));
        mustWriteProgress |= OldNames.InForce(game).Except(followed).Any();
        followedRenames.UnionWith(followed);
        return new OldNames(game, followed).Apply(progress);
    }

    private void Sync(Settings settings, StoryPlayer player)
    {
        SyncSettings(settings);
        SyncProgress(player);
        if (settingsFile.IsBeingWritten || progressFile.IsBeingWritten || oldMarks is not null
            || settings != storedSettings || !ProgressMerge.AreSame(player.Progress, storedProgress))
            return;

        strays.ForEach(stray => StoredFile.Discard(work.Storage, stray));
        strays.Clear();
    }

    // Each window keeps its own settings while it is open, and stores only those that were changed in it.
    private void SyncSettings(Settings settings)
    {
        if (settings == storedSettings && !settingsFile.IsRecovered)
            return;

        var shape = DataShapes.Of<Settings>();
        var before = storedSettings;
        var change = DatumChange.Between(shape.Write(before), shape.Write(settings));
        var theirs = settingsFile.ReadIfChanged(ReadSettings);
        inFile = theirs ?? inFile ?? before;
        var merged = ReadSettings(DatumChange.Apply(shape.Write(inFile), change));
        storedSettings = settings;
        settingsFile.Write(shape.Write(merged), isStored =>
        {
            inFile = isStored ? merged : inFile;
            storedSettings = isStored ? storedSettings : before;
            untilSync = isStored ? untilSync : MarksSeconds;
        });
    }

    private void SyncProgress(StoryPlayer player)
    {
        if (progressFile.ReadIfChanged(ReadProgress) is { } theirs)
        {
            player.Progress = ProgressMerge.Of(storedProgress, player.Progress, theirs);
            storedProgress = theirs;
        }

        if (oldMarks is not null && marks.IsStored)
        {
            oldMarks = null;
            mustWriteProgress = true;
        }
        if (!mustWriteProgress && !progressFile.IsRecovered && ProgressMerge.AreSame(player.Progress, storedProgress))
            return;

        var before = storedProgress;
        var wasForced = mustWriteProgress;
        storedProgress = player.Progress;
        mustWriteProgress = false;
        progressFile.Write(Write(player.Progress), isStored =>
        {
            if (isStored)
                return;
            storedProgress = before;
            mustWriteProgress |= wasForced;
            untilSync = MarksSeconds;
        });
    }

    private Datum.Table Write(Progress progress)
    {
        ImmutableArray<string> renamed = [.. followedRenames.Union(OldNames.InForce(game))];
        var rest = Datum.Of(
            ("renamed", renamed.IsEmpty ? null : DataShapes.ListOf(DataShapes.Text).Write(renamed)),
            ("marks", oldMarks));
        return new([.. ((Datum.Table)DataShapes.Of<Progress>().Write(progress)).Members, .. rest.Members]);
    }
}
