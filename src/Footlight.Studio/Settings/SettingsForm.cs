namespace Footlight.Studio;

/// <summary>What the page makes its forms from: the schema, the values, and the names that a field can choose among.</summary>
internal static class SettingsForm
{
    private const string File = "game.toml";

    public static object Of(Project project)
    {
        var game = project.Open();
        var text = project.Texts.Read(File).Text;
        var sorts = game.All<ActorSort>();
        return new
        {
            schema = game.ConfigSchema,
            values = Toml.Read(text, File, _ => { }),
            problems = from problem in game.Diagnostics.Concat(ConfigCheck.Run(game))
                       where problem.Where.File == File
                       select new
                       {
                           message = problem.FullMessage,
                           problem.Where.Line,
                           path = TomlOutline.PathAt(text, problem.Where.Line)
                       },
            sections = game.Catalog.All<ConfigSection>().Select(section => section.Name),
            sorts = sorts.Select(sort => new { sort.Name, kinds = KindsOf(sort, game), actors = ActorsOf(sort, game) }),
            choices = ChoicesOf(game),
            editors = from file in game.Files.Paths
                      where GameDownloads.IsEditor(file) && !project.Request.SkipsCode
                      select new { name = Path.GetFileNameWithoutExtension(file), file, stamp = project.Texts.VersionOf(file) },
        };
    }

    /// <summary>Sets or removes one value, unless it has been changed elsewhere since the form showed it.</summary>
    /// <exception cref="UsageException">It has, or the file is not valid TOML.</exception>
    public static object Apply(Project project, Change change)
    {
        project.Texts.Change(File, text =>
        {
            var now = change.Path.Aggregate((Datum?)Toml.Read(text, File, _ => { }), TomlEditor.MemberOf);
            if (!AreSame(now, change.Before) && !AreSame(now, change.Value))
                throw new UsageException(
                    $"{string.Join('.', change.Path)} has been changed elsewhere, and is left as it is now.");

            return change.Value is { } value ? TomlEditor.Set(text, change.Path, value) : TomlEditor.Remove(text, change.Path);
        });

        return Of(project);
    }

    // A page puts keys that look like numbers first, so the order of a table says nothing.
    private static bool AreSame(Datum? first, Datum? second) => (first, second) switch
    {
        (Datum.Table one, Datum.Table other) =>
            one.Members.Count == other.Members.Count && one.Members.All(member => AreSame(member.Value, other[member.Key])),
        (Datum.Sequence one, Datum.Sequence other) =>
            one.Items.Count == other.Items.Count && one.Items.Zip(other.Items, AreSame).All(isSame => isSame),
        _ => Wire.Write(first).SequenceEqual(Wire.Write(second)),
    };

    private static IEnumerable<object> KindsOf(ActorSort sort, Game game) =>
        from kind in game.All<INamedExtension>()
        where sort == ActorSort.Printers ? kind is PrinterKind
            : sort == ActorSort.ChoiceHandlers ? kind is ChoiceHandlerKind
            : kind is ActorKind
        select new { kind.Name, data = (kind as ActorKind)?.DataSchema };

    /// <summary>The actors that have settings or pictures, each with its appearances.</summary>
    private static IEnumerable<object> ActorsOf(ActorSort sort, Game game) =>
        from id in new ValueOffers(game, null).Actors(sort)
        select new { id, appearances = new Appearances(game, sort, id).All.Select(each => new Choice(each.Name, each.File)) };

    private static Dictionary<string, IEnumerable<Choice>> ChoicesOf(Game game)
    {
        static IEnumerable<Choice> Named(IEnumerable<string> names) =>
            names.Distinct(StringComparer.OrdinalIgnoreCase).Select(name => new Choice(name, null));

        IEnumerable<Choice> Files(Media media) => game.Files.Paths.Where(path => AssetIndex.MediaOf(path) == media)
            .Order(StringComparer.OrdinalIgnoreCase).Select(path => new Choice(Path.ChangeExtension(path, null), path));

        var scripts = game.Scenario.Scripts;
        var fonts = game.Assets.In("fonts", Media.Font).Select(font => Fonts.Describe(font.Name, font.File).Family);
        return new()
        {
            ["picture"] = Files(Media.Picture),
            ["film"] = Files(Media.Video),
            ["sound"] = game.Assets.In("audio", Media.Sound).Select(sound => new Choice(sound.Name, sound.File)),
            ["dialect"] = Named(Enumerable.Range(13, 10).Select(minor => $"1.{minor}")),
            ["font"] = Named(fonts.Append("Inter")),
            ["script"] = Named(scripts.Select(script => script.Name)),
            ["place"] = Named(
                scripts.SelectMany(each => each.Labels.Keys.Select(label => $"{each.Name}#{label}").Prepend(each.Name))),
            ["character"] = Named(new ValueOffers(game, null).Actors(ActorSort.Characters)),
            ["printer"] = Named(game.All<PrinterKind>().Select(kind => kind.Name).Concat(game.Config.Printers.Names)),
            ["handler"] = Named(game.All<ChoiceHandlerKind>().Select(kind => kind.Name).Concat(game.Config.ChoiceHandlers.Names)),
            ["animation"] = Named(NamedAnimations.Names(game)),
        };
    }

    /// <param name="Path">The keys that lead to the value, with an item of a list as its number.</param>
    /// <param name="Value">The new value; null removes it.</param>
    /// <param name="Before">The value that the form showed; null for none.</param>
    internal sealed record Change(string[] Path, Datum? Value, Datum? Before);

    private sealed record Choice(string Name, string? File);
}
