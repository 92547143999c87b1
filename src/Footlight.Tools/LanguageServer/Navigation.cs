using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>Definitions, references, renaming and the outline.</summary>
internal static class Navigation
{
    private const int NamespaceSymbol = 3, MethodSymbol = 6, KeySymbol = 20;

    public static Datum? Definition(Cursor cursor) =>
        cursor.Mention is { } mention ? Locations(cursor.Game, cursor.Game.Symbols.Definitions(mention.Symbol)) : null;

    public static Datum? References(Cursor cursor, bool withDeclaration) => cursor.Mention is { Symbol: var symbol }
        ? Locations(cursor.Game,
            cursor.Game.Symbols.Of(symbol).Where(each => withDeclaration || !each.Declares).Select(each => each.At).Distinct())
        : null;

    public static Datum? PrepareRename(Cursor cursor) => RenamedAt(cursor) is { } mention ? Protocol.Range(mention.At) : null;

    /// <exception cref="ProtocolException">The name cannot be a label's, or is taken.</exception>
    public static Datum Rename(Cursor cursor, string name)
    {
        var game = cursor.Game;
        var symbol = RenamedAt(cursor)?.Symbol ?? throw Refusal("Only a label, knot or stitch can be renamed.");
        var script = game.ScriptOf(symbol.File)!;
        var isInk = OpenGame.IsInk(symbol.File);
        var composed = AssetIndex.Compose(name);
        if (name.Length == 0
            || !composed.All(letter => isInk ? Scanner.IsNameLetter(letter) : Document.IsNameLetter(letter) || letter == '-')
            || (isInk && (name.All(char.IsAsciiDigit) || name is "END" or "DONE")))
            throw Refusal($"'{name}' cannot be the name of a label. Use letters, digits and '_'.");

        // In ink a namesake anywhere in the story could come to hide it, or be hidden by it.
        var taken = script is InkScript { Story: var story }
            ? story.Program.Titles.Where(each => each.Key != symbol.Name && AreRivals(each.Key, symbol.Name))
                .Select(each => each.Value.Label).Concat(story.Variables)
            : script.Labels.Keys.Where(label => label != symbol.Name);
        if (taken.Contains(composed, isInk ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase))
            throw Refusal($"'{name}' is already used in {script.Name}.");

        return Replace(game, symbol, name);
    }

    /// <summary>The edits that follow a script or an included file to a new name, or an asset to one in the same folder.</summary>
    public static Datum? RenameFile(OpenGame game, string file, string to)
    {
        var includes = IncludeLines.Of(game).Where(include => include.File == file).DistinctBy(include => include.At).ToList();
        if (includes.Count > 0)
            return Changes(game, includes.Select(include => (include.At, include.PathTo(to))));

        var script = game.Game.Scenario.Scripts.FirstOrDefault(each => each.File == file);
        var name = script?.Name ?? Path.GetFileNameWithoutExtension(file);
        var folder = Path.ChangeExtension(file, null)[..^name.Length];
        var newName = to.StartsWith(folder, StringComparison.Ordinal) ? Path.ChangeExtension(to[folder.Length..], null) : "";

        // Any other name would need quotes, or be read as something else.
        return newName.Length > 0 && newName.All(letter => Document.IsNameLetter(letter) || letter is '-' or '/')
            ? Replace(game, new(script is null ? SymbolKind.Asset : SymbolKind.Script, file), newName)
            : null;
    }

    public static Datum Outline(OpenGame game, string file) => Outline(
        [.. game.Symbols.All.Where(each => each is { Declares: true, Symbol.Kind: SymbolKind.Label } && each.At.File == file)
            .OrderBy(each => each.At.Line)],
        game[file], game[file].Lines.Length - 1);

    private static Datum.Table Replace(OpenGame game, Symbol symbol, string name) =>
        Changes(game, game.Symbols.Of(symbol).Select(mention => (mention.At, name)).Distinct());

    private static Datum.Table Changes(OpenGame game, IEnumerable<(Stretch At, string Text)> changes)
    {
        var byFile = changes.GroupBy(change => game[change.At.File].Uri, change => Protocol.Edit(change.At, change.Text));

        return Datum.Of(
            ("changes", new Datum.Table([.. byFile.Select(edits => KeyValuePair.Create(edits.Key, Protocol.List(edits)))])));
    }

    // Each label reaches to the next that is not inside it.
    private static Datum Outline(List<Mention> labels, Document document, int lastLine, int depth = 0)
    {
        List<Datum> symbols = [];
        for (var i = 0; i < labels.Count;)
        {
            var (symbol, at, _) = labels[i];
            var isInk = OpenGame.IsInk(at.File);
            var inside = labels.Skip(i + 1)
                .TakeWhile(each => isInk && each.Symbol.Name.StartsWith(symbol.Name + ".", StringComparison.Ordinal)).ToList();
            i += inside.Count + 1;
            var end = Math.Max(at.Line, i < labels.Count ? labels[i].At.Line - 1 : lastLine);
            var isScene = !isInk || document[at.Line].TrimStart().StartsWith('=');
            symbols.Add(Datum.Of(
                ("name", document[at.Line][at.Start..at.End]),
                ("kind", !isScene ? KeySymbol : depth == 0 ? NamespaceSymbol : MethodSymbol),
                ("range", Protocol.Range(new(at.Line, 0), new(end, document[end].Length))),
                ("selectionRange", Protocol.Range(at)),
                ("children", Outline(inside, document, end, depth + 1))));
        }

        return Protocol.List(symbols);
    }

    /// <summary>Whether two dotted names are seen from one place: one is a knot, or both are in the same knot.</summary>
    private static bool AreRivals(string first, string second) =>
        !first.Contains('.') || !second.Contains('.') || first.Split('.')[0] == second.Split('.')[0];

    private static Mention? RenamedAt(Cursor cursor) =>
        cursor.Mention is { Symbol.Kind: SymbolKind.Label } mention && cursor.Game.Symbols.Definitions(mention.Symbol).Any()
            ? mention
            : null;

    private static Datum Locations(OpenGame game, IEnumerable<Stretch> stretches) =>
        Protocol.List(stretches.Select(at => Datum.Of(("uri", game[at.File].Uri), ("range", Protocol.Range(at)))));

    private static ProtocolException Refusal(string message) => new(ProtocolException.RequestFailed, message);
}
