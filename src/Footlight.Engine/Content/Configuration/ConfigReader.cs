namespace Footlight.Engine;

/// <summary>Turns configuration data into typed sections, reporting each key that is unknown or wrong.</summary>
internal static class ConfigReader
{
    private const float LargestSide = 16384;

    public static (GameConfig Config, Dictionary<ConfigSection, object> Sections) Read(Datum data, Catalog catalog, string file,
        Action<Diagnostic> report)
    {
        void Report(DataException fault) => report(fault.Kind.At(new(file, fault.Line), fault.Message));

        var members = (data as Datum.Table)?.Members ?? [];
        Dictionary<ConfigSection, object> sections = [];
        foreach (var section in catalog.All<ConfigSection>())
        {
            var own = members.FirstOrDefault(member => Names(member, section.Name)).Value;
            if (own is not (null or Datum.Table))
                Report(DataException.Expected($"a table called [{section.Name}]", own));

            sections[section] = section.Read(own as Datum.Table ?? Datum.Of(), Report);
        }

        var builtIn = members.Where(member =>
            member.Key != "$schema" && !sections.Keys.Any(section => Names(member, section.Name)));
        var config = DataShapes.Of<GameConfig>().Read(new Datum.Table([.. builtIn.Select(SpreadDefaults)]), Report);
        if (config.Resolution is not { X: >= 1 and <= LargestSide, Y: >= 1 and <= LargestSide })
        {
            Report(new(Problems.WrongType, $"'resolution': each side must be from 1 to {LargestSide}.",
                data["resolution"]?.Line ?? 0));
            config = config with { Resolution = new GameConfig().Resolution };
        }

        return (config, sections);
    }

    /// <summary>A JSON Schema of <c>game.toml</c>, with the game's own sections.</summary>
    public static Datum Schema(Catalog catalog) => Datum.Of(
        ("$schema", "http://json-schema.org/draft-07/schema#"),
        ("type", "object"),
        ("properties", new Datum.Table([
            .. ((Datum.Table)DataShapes.Of<GameConfig>().Schema()["properties"]!).Members,
            .. catalog.All<ConfigSection>().Select(section => KeyValuePair.Create(section.Name, section.Schema()))])),
        ("additionalProperties", false));

    /// <summary>Lays one table over another, at every depth.</summary>
    public static Datum Merge(Datum? below, Datum above) => (below, above) is (Datum.Table shared, Datum.Table own)
        ? own with
        {
            Members = [
                .. shared.Members.Where(member => own[member.Key] is null),
                .. own.Members.Select(member => KeyValuePair.Create(member.Key, Merge(shared[member.Key], member.Value)))],
        }
        : above;

    private static bool Names(KeyValuePair<string, Datum> member, string name) =>
        member.Key.Equals(name, StringComparison.OrdinalIgnoreCase);

    // What stands under "*" is copied into each actor beside it, below that actor's own keys.
    private static KeyValuePair<string, Datum> SpreadDefaults(KeyValuePair<string, Datum> member) => member.Value switch
    {
        Datum.Table sorts when Names(member, "actors") =>
            new(member.Key, sorts with { Members = [.. sorts.Members.Select(SpreadDefaults)] }),
        Datum.Table actors when actors["*"] is Datum.Table shared =>
            new(member.Key,
                actors with
                {
                    Members = [.. actors.Members.Select(actor => KeyValuePair.Create(actor.Key, Merge(shared, actor.Value)))],
                }),
        _ => member,
    };
}
