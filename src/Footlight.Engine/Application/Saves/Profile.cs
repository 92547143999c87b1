namespace Footlight.Engine;

/// <summary>What is kept of a player beyond any one playthrough: settings, and progress with its read marks.</summary>
internal sealed class Profile
{
    private readonly Document settingsFile, progressFile;
    private readonly Scenario scenario;
    private (Progress Progress, int Marks) stored;

    /// <param name="storage">Where it is kept.</param>
    /// <param name="scenario">Today's story, in which the read marks find their lines.</param>
    /// <param name="tell">Takes a message for the player, about a file that cannot be read or written.</param>
    public Profile(IStorage storage, Scenario scenario, Action<string> tell)
    {
        this.scenario = scenario;
        settingsFile = new(storage, "settings", tell);
        progressFile = new(storage, "progress", tell);
        Settings = settingsFile.Read(datum => DataShapes.Of<Settings>().Read(datum, _ => { })) ?? new();
        var progress = progressFile.Read(datum =>
            Tuple.Create(DataShapes.Of<Progress>().Read(datum), ReadMarks.Read(datum["marks"] ?? Datum.Of(), scenario)));
        Progress = progress?.Item1 ?? new();
        ReadMarks = progress?.Item2 ?? new();
        stored = (Progress, ReadMarks.Version);
    }

    public Settings Settings { get; private set; }

    /// <summary>The progress as it was when the game was opened.</summary>
    public Progress Progress { get; }

    public ReadMarks ReadMarks { get; }

    /// <summary>Stores whatever has changed.</summary>
    public void Flush(Settings settings, Progress progress)
    {
        if (settings != Settings)
            settingsFile.Write(DataShapes.Of<Settings>().Write(Settings = settings));
        if (ReferenceEquals(progress, stored.Progress) && ReadMarks.Version == stored.Marks)
            return;

        var content = new Datum.Table(
            [.. ((Datum.Table)DataShapes.Of<Progress>().Write(progress)).Members, new("marks", ReadMarks.Write(scenario))]);
        if (progressFile.Write(content))
            stored = (progress, ReadMarks.Version);
    }

    /// <summary>
    /// One stored file. One that cannot be opened is left as it is, and a numbered one beside it is used instead.
    /// </summary>
    private sealed class Document(IStorage storage, string kind, Action<string> tell)
    {
        private const int MostSpares = 9;

        private string? name;
        private bool hasFailed;

        public T? Read<T>(Func<Datum, T> read) where T : class
        {
            string? fault = null;
            for (var spare = 1; spare <= MostSpares; spare++)
            {
                var candidate = spare == 1 ? kind : $"{kind}-{spare}";
                try
                {
                    var value = storage.Read(candidate) is { } file ? Envelope.Open(kind, file, read) : null;
                    if (value is null && fault is not null)
                        tell(fault);

                    name = candidate;
                    return value;
                }
                catch (Exception failure) when (failure is SaveException or IOException) { fault ??= failure.Message; }
            }

            tell(fault!);
            return null;
        }

        public bool Write(Datum content)
        {
            try
            {
                if (name is not null)
                    storage.Write(name, Envelope.Seal(kind, content));

                return !(hasFailed = false);
            }
            catch (IOException fault)
            {
                if (!hasFailed)
                    tell(fault.Message);

                return !(hasFailed = true);
            }
        }
    }
}
