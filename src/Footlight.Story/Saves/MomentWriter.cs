namespace Footlight.Story;

/// <summary>Writes the states of a save in turn, each as its difference from the one written before.</summary>
internal sealed class MomentWriter
{
    private static readonly DataShape<StoryState> Core = DataShapes.Of<StoryState>();
    private static readonly DataShape<Value> Values = DataShapes.Of<Value>();

    private readonly Dictionary<StateKey, Datum> written = [];
    private StoryState later = new();

    public Datum Next(StoryState state)
    {
        List<KeyValuePair<string, Datum>> variables = [];
        state.Variables.Differences(later.Variables, (name, value) => variables.Add(new(name, Values.Write(value))));

        List<KeyValuePair<string, Datum>> parts = [];
        foreach (var (key, value) in state.Parts.All)
            if (!ReferenceEquals(later.Parts[key], value))
                parts.Add(new(key.Name, WritePart(key, value, later.Parts[key])));
        foreach (var (key, _) in later.Parts.All)
            if (state.Parts[key] is null)
                parts.Add(new(key.Name, new Datum.Nothing()));

        later = state;
        var core = (Datum.Table)Core.Write(state with { Variables = default });
        var rest = Datum.Of(
            ("set", variables.Count > 0 ? new Datum.Table(variables) : null),
            ("parts", parts.Count > 0 ? new Datum.Table(parts) : null));
        return new Datum.Table([.. core.Members, .. rest.Members]);
    }

    private Datum.Table WritePart(StateKey key, object value, object? basis)
    {
        if (key.Format is { } format)
            return Datum.Of(("version", key.Version), ("value", format.Write(value, basis)));

        var whole = key.Write(value);
        var part = basis is null
            ? Datum.Of(("version", key.Version), ("value", whole))
            : Datum.Of(("change", DatumChange.Between(written[key], whole)));
        written[key] = whole;
        return part;
    }
}
