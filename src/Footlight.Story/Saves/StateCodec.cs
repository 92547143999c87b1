namespace Footlight.Story;

/// <summary>Writes a state as data, leaving out the variables and parts that it shares with another state.</summary>
internal sealed class StateCodec(Catalog catalog)
{
    private static readonly DataShape<StoryState> Core = DataShapes.Of<StoryState>();
    private static readonly DataShape<Value> Values = DataShapes.Of<Value>();

    private readonly List<StateKey> keys = [.. catalog.All<StateKey>()];

    public static Datum Write(StoryState state, StoryState? basis)
    {
        List<KeyValuePair<string, Datum>> variables = [], parts = [];
        var known = basis?.Variables ?? default;
        var knownParts = basis?.Parts ?? default;
        state.Variables.Differences(known, (name, value) => variables.Add(new(name, Values.Write(value))));

        foreach (var (key, value) in state.Parts.All)
            if (!ReferenceEquals(knownParts[key], value))
                parts.Add(new(key.Name, Datum.Of(("version", key.Version), ("value", key.Write(value)))));

        foreach (var (key, _) in knownParts.All)
            if (state.Parts[key] is null)
                parts.Add(new(key.Name, new Datum.Nothing()));

        return new Datum.Table([.. ((Datum.Table)Core.Write(state with { Variables = default })).Members, .. Datum.Of(
            ("set", variables.Count > 0 ? new Datum.Table(variables) : null),
            ("parts", parts.Count > 0 ? new Datum.Table(parts) : null)).Members]);
    }

    public StoryState Read(Datum datum, StoryState? basis)
    {
        var variables = basis?.Variables ?? default;
        var parts = basis?.Parts ?? default;
        foreach (var (name, stored) in (datum["set"] as Datum.Table)?.Members ?? [])
            variables = stored is Datum.Nothing ? variables.Without(name) : variables.With(name, Values.Read(stored));

        foreach (var (name, stored) in (datum["parts"] as Datum.Table)?.Members ?? [])
            parts = stored is Datum.Nothing ? parts.Without(key => key.Name == name) : ReadPart(parts, name, stored);

        return Core.Read(datum) with { Variables = variables, Parts = parts };
    }

    private Parts ReadPart(Parts parts, string name, Datum stored)
    {
        var version = DataShapes.Integer.Read(stored["version"] ?? stored);
        var value = stored["value"] ?? new Datum.Nothing();
        var key = keys.FindLast(each => each.Name == name);
        if (key is null)
            keys.Add(key = new AbsentKey(name) { Version = version });
        if (version > key.Version)
            throw new SaveException("This save was made by a newer version of the game. Update the game to open it.");

        try
        {
            for (version = Math.Max(version, 1); version < key.Version && key.Migrate is { } migrate; version++)
                value = migrate(version, value);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new SaveException($"The game could not bring '{name}' in this save up from version {version}: {fault.Message}",
                fault);
        }
        return parts.With(key, key.Read(value));
    }
}
