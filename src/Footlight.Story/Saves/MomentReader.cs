namespace Footlight.Story;

/// <summary>Reads the states that <see cref="MomentWriter"/> wrote, in the same order.</summary>
internal sealed class MomentReader(StoryEdit edit)
{
    private static readonly DataShape<StoryState> Core = DataShapes.Of<StoryState>();
    private static readonly DataShape<Value> Values = DataShapes.Of<Value>();

    private readonly List<StateKey> keys = [.. edit.Scenario.Catalog.All<StateKey>()];
    private readonly Dictionary<string, StoredPart> stored = [];
    private readonly Dictionary<StateKey, IPartReader> readers = [];
    private StoryState later = new();

    public StoryState Next(Datum datum)
    {
        var variables = later.Variables;
        foreach (var (name, value) in (datum["set"] as Datum.Table)?.Members ?? [])
            variables = value is Datum.Nothing ? variables.Without(name) : variables.With(name, Values.Read(value));

        var parts = later.Parts;
        foreach (var (name, part) in (datum["parts"] as Datum.Table)?.Members ?? [])
            parts = part is Datum.Nothing ? parts.Without(key => key.Name == name) : ReadPart(parts, name, part);

        return later = Core.Read(datum) with { Variables = variables, Parts = parts };
    }

    /// <summary>Lets each part that reads itself bring the rest of the state into line with it.</summary>
    public StoryState Mend(StoryState state) => readers.Values.Aggregate(state, (each, reader) => reader.Mend(each));

    private Parts ReadPart(Parts parts, string name, Datum datum)
    {
        var (version, value) = stored[name] = Whole(name, datum);
        var key = keys.FindLast(each => each.Name == name);
        if (key is null)
            keys.Add(key = new AbsentKey(name) { Version = version });
        if (version > key.Version)
            throw Envelope.FromNewerVersion("save");

        value = Migrated(key, version, value);
        if (key.Format is not { } format)
            return parts.With(key, key.Read(value));
        if (!readers.TryGetValue(key, out var reader))
            readers[key] = reader = format.Reader(edit);
        return parts.With(key, reader.Read(value, parts[key]));
    }

    private StoredPart Whole(string name, Datum datum)
    {
        if (datum["change"] is not { } change)
            return new(DataShapes.Integer.Read(datum["version"] ?? datum), datum["value"] ?? new Datum.Nothing());
        return stored.TryGetValue(name, out var basis)
            ? basis with { Value = DatumChange.Apply(basis.Value, change) }
            : throw new FormatException($"'{name}' is changed before it has a value.");
    }

    private static Datum Migrated(StateKey key, int version, Datum value)
    {
        try
        {
            for (version = Math.Max(version, 1); version < key.Version && key.Migrate is { } migrate; version++)
                value = migrate(version, value);
            return value;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new SaveException(
                $"The game could not bring '{key.Name}' in this save up from version {version}: {fault.Message}", fault);
        }
    }

    private sealed record StoredPart(int Version, Datum Value);
}
