using Footlight.Ink;

namespace Footlight.Tools;

internal enum SymbolKind { Label, Script, Variable, Asset }

/// <summary>Something that scripts name.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="File">The file that it is, or that it is declared in. Empty for a variable, which all scripts share.</param>
/// <param name="Name">
/// For a label, its name with those of the knot and stitch around it. For a variable, its name in capitals.
/// </param>
internal sealed record Symbol(SymbolKind Kind, string File, string Name = "");

/// <summary>One place where a symbol is named.</summary>
internal sealed record Mention(Symbol Symbol, Stretch At, bool Declares = false);

/// <summary>
/// Every mention of a game's labels, scripts, variables and assets, as its own compilers and checks resolve them.
/// </summary>
internal sealed class SymbolIndex
{
    private static readonly string[] ConfiguredStarts = ["start", "title_script", "init_script"];

    private readonly OpenGame game;
    private readonly HashSet<Mention> mentions = [];

    public SymbolIndex(OpenGame game)
    {
        this.game = game;
        using var services = game.Game.OpenServices();
        var listener = new Listener(this, game.Game.Scenario, services);
        foreach (var script in game.Game.Scenario.Scripts.Where(script => game.Paths.Contains(script.File)))
        {
            if (script is InkScript ink)
                AddInk(ink);
            else
                AddLabels(script);

            for (var step = 0; step < script.StepCount
                && !script.File.EndsWith(".json", StringComparison.OrdinalIgnoreCase); step++)
            {
                try
                { listener.Visit(new(script, step)); }
                catch (Exception fault) when (fault is not OutOfMemoryException) { /* It is among the diagnostics. */ }
            }
        }

        foreach (var include in IncludeLines.Of(game).Where(include => game.Paths.Contains(include.File)))
            mentions.Add(new(new(SymbolKind.Script, include.File), include.At));

        foreach (var jump in ScreenFacts.Of(game.Game).ScreenJumps.Where(jump => game.Paths.Contains(jump.Where.File)))
            AddJump(jump.Written, jump.Target, jump.Where);

        foreach (var start in ConfiguredStarts.Select(key => game.Game.ConfigData[key]).OfType<Datum.Text>())
        {
            var where = new SourceSpan("game.toml", start.Line, game["game.toml"][start.Line - 1].IndexOf('=') + 2);
            if (game.Game.Scenario.Find(new(start.Value)) is { } target)
                AddJump(new(start.Value), target, where);
        }
    }

    public IEnumerable<Mention> All => mentions;

    public Mention? At(string file, TextPoint position) =>
        mentions.Where(mention => mention.At.File == file && mention.At.Holds(position)).MaxBy(mention => mention.At.Start);

    public IEnumerable<Mention> Of(Symbol symbol) =>
        mentions.Where(mention => mention.Symbol == symbol).OrderBy(mention => mention.At.File, StringComparer.Ordinal)
            .ThenBy(mention => (mention.At.Line, mention.At.Start));

    /// <summary>Where a symbol comes from: its declaration, each place that sets a variable, or the top of a file.</summary>
    public IEnumerable<Stretch> Definitions(Symbol symbol) => symbol.Kind is SymbolKind.Script or SymbolKind.Asset
        ? [new(symbol.File, 0, 0, 0)]
        : Of(symbol).Where(mention => mention.Declares).Select(mention => mention.At).Distinct();

    private static Symbol LabelOf(Script script, string name) =>
        new(SymbolKind.Label, script.SourceOf(script.Labels[name]).File, name);

    private static Symbol VariableOf(string name) => new(SymbolKind.Variable, "", name.ToUpperInvariant());

    private void Add(Symbol symbol, string written, SourceSpan where, bool declares = false)
    {
        if (game[where.File].Find(written, where) is { } found)
            mentions.Add(new(symbol, found, declares));
    }

    private void AddLabels(Script script)
    {
        foreach (var (name, step) in script.Labels)
            Add(LabelOf(script, name), name, script.SourceOf(step), declares: true);
    }

    private void AddInk(InkScript script)
    {
        if (!OpenGame.IsInk(script.File))
            return;

        static Symbol SymbolOf(Container container) => new(SymbolKind.Label, container.Where.File, container.Title);
        foreach (var container in script.Story.Program.Titles.Values)
            Add(SymbolOf(container), container.Label!, container.Where, declares: true);

        foreach (var (where, written, targets) in script.Story.Paths)
            if (game[where.File].Find(written, where) is { } found)
                AddParts(found, targets.Select(SymbolOf));

        foreach (var instruction in script.Story.Program.Code.Where(each =>
            each.Op is Op.GetGlobal or Op.SetGlobal or Op.ReferToGlobal))
        {
            var sets = instruction.Op == Op.SetGlobal;
            Add(VariableOf(instruction.Text), instruction.Text,
                sets ? instruction.Where with { Column = 1 } : instruction.Where, declares: sets);
        }
    }

    /// <summary>Gives each part of a dotted name its symbol.</summary>
    private void AddParts(Stretch whole, IEnumerable<Symbol> symbols)
    {
        var start = whole.Start;
        foreach (var (part, symbol) in game[whole.File][whole.Line][whole.Start..whole.End].Split('.').Zip(symbols))
        {
            mentions.Add(new(symbol, whole with { Start = start, End = start + part.Length }));
            start += part.Length + 1;
        }
    }

    private void AddJump(Endpoint endpoint, Place target, SourceSpan where)
    {
        var script = target.Script;
        var written = endpoint.Text;
        var document = game[where.File];
        var label = script.Labels.FirstOrDefault(each => each.Value == target.Step && written.Length > each.Key.Length
            && written.EndsWith(each.Key, StringComparison.OrdinalIgnoreCase)
            && written[^(each.Key.Length + 1)] is '#' or '.' or ' ').Key ?? "";
        if (document.Find(written, where) is not { } found)
            return;

        var end = AssetIndex.Compose(document[found.Line][..found.End]).Length + 1;
        var path = written[..^label.Length].TrimEnd('#', '.', ' ');
        Add(new(SymbolKind.Script, script.File), path, where with { Column = end - written.Length });
        if (document.Find(label, where with { Column = end - label.Length }) is not { } name)
            return;

        var symbol = LabelOf(script, label);
        var parts = label.Split('.');
        if (script is not InkScript)
            mentions.Add(new(symbol, name));
        else
            AddParts(name, parts.Select((_, index) => symbol with { Name = string.Join('.', parts[..(index + 1)]) }));
    }

    private sealed class Listener(SymbolIndex index, Scenario scenario, IServiceProvider services)
        : CheckContext(scenario, services)
    {
        // The first step of an ink story speaks for all its variables, wherever they are.
        private bool IsWritten => Here.Script is not InkScript || Here.Step > 0;

        public override void Reads(string variable)
        {
            if (IsWritten)
                index.Add(VariableOf(variable), variable, Where);
        }

        public override void Writes(string? variable)
        {
            if (variable is not null && IsWritten)
                index.Add(VariableOf(variable), variable, Where, declares: true);
        }

        public override void Needs(string file) =>
            index.Add(new(SymbolKind.Asset, file), AssetIndex.Compose(Path.GetFileNameWithoutExtension(file)), Where);

        internal override void Names(Endpoint endpoint, Place target) => index.AddJump(endpoint, target, Where);
    }
}
