namespace Footlight.Tools;

/// <summary>
/// Goes through a game's screens, and has each expression and command describe itself, as a script's steps do.
/// </summary>
/// <param name="game">The game.</param>
/// <param name="services">What commands can ask for.</param>
/// <param name="listener">Takes the problems, the story's variables and the files.</param>
internal sealed class ScreenFacts(Game game, IServiceProvider services,
    ScriptFacts listener) : CheckContext(game.Scenario, services)
{
    private readonly StyleCheck styles = new(game, listener);
    private readonly HashSet<ScreenTemplate> seen = [];
    private LinkedScreen screen = null!;
    private HashSet<string> ownVariables = [];
    private Reach inReach = Reach.None;
    private HashSet<string>? deciders = new(StringComparer.OrdinalIgnoreCase);
    private CommandCall? running;
    private bool isOnlyShown;
    private int steps;

    /// <summary>All that a game's screens say of themselves.</summary>
    public static ScriptFacts Of(Game game)
    {
        using var services = game.OpenServices();
        var facts = new ScriptFacts(game, services);
        if (game.Screens.Sheets.Count > 0 || game.Screens.Keys.Any())
            new ScreenFacts(game, services, facts).Visit(new(new ScreensScript(game), 0));

        foreach (var path in game.Files.Paths.Where(path => path.EndsWith(".htm", StringComparison.OrdinalIgnoreCase)))
        {
            if (ScreenFiles.IsInFolder(path))
                facts.Report(
                    Problems.LikelyMistake.At(new(path), "This file is not read as a screen.", "End its name in .html."));
        }

        return facts;
    }

    /// <summary>The story's variables that screens do more with than show, or null where that could be any.</summary>
    public static HashSet<string>? Deciders(Game game, IServiceProvider services)
    {
        var facts = new ScreenFacts(game, services, new(game, services));
        facts.Visit(new(new ScreensScript(game), 0));
        return facts.deciders;
    }

    public override void Report(Diagnostic problem) => listener.Report(problem);

    public override void Needs(string file)
    {
        listener.Where = Where;
        listener.Needs(file);
    }

    public override void Computes(string pattern)
    {
        if (running is null || !ScreenHandler.NamesNoFile(running))
            listener.Computes(pattern);
    }

    internal override void Runs(CommandCall call) => running = call;

    internal override void Names(Endpoint endpoint, Place target)
    {
        // A label alone is in whichever script is playing.
        var places = target.Script is ScreensScript
            ? game.Scenario.Scripts.Select(script => game.Scenario.Find(endpoint, script)).OfType<Place>()
            : [target];
        foreach (var place in places)
            listener.ScreenJumps.Add(new(screen.Template.File.Key, endpoint, place, Where));
    }

    public override void Reads(string variable)
    {
        listener.Where = Where;
        if (!IsLocal(variable, inReach))
            listener.Reads(variable);
        if (!isOnlyShown)
            deciders?.Add(variable);
    }

    internal override void MayDoAnything() => deciders = null;

    internal override void Calls(string function, int argumentCount)
    {
        // A character's name may be made of variables.
        if (function.Equals("getName", StringComparison.OrdinalIgnoreCase))
            deciders = null;
    }

    public override void Writes(string? variable)
    {
        if (variable is null || !ownVariables.Contains(variable))
            listener.Writes(variable);
    }

    private void Run()
    {
        var library = ScreenLibrary.Of(game);
        foreach (var path in game.Screens.Sheets)
            styles.CheckSheet(game.Screens.ReadSheet(path, listener.Report), new(path, 1));

        // A part is checked where it is used, since its names come from there. That may be in a built-in screen.
        var hasParts = game.Screens.Keys.Any(IsPart);
        foreach (var key in game.Screens.Keys.Concat(hasParts ? BuiltInScreenFiles.Keys : [])
            .Distinct().Where(key => !IsPart(key)))
            CheckScreen(library.LinkAsWritten(game.Screens[key] ?? BuiltInScreenFiles.Find(key)!));

        foreach (var part in game.Screens.Keys.Where(IsPart).Select(key => library.LinkAsWritten(game.Screens[key]!)))
        {
            part.Problems.ForEach(listener.Report);
            if (BuiltInScreenFiles.Find(part.Template.File.Key) is not null && !seen.Contains(part.Template))
                CheckScreen(part);
        }

        styles.Finish();
    }

    private static bool IsPart(string key) => key.StartsWith(ScreenFiles.Parts, StringComparison.OrdinalIgnoreCase);

    private void CheckScreen(LinkedScreen linked)
    {
        screen = linked;
        steps = 0;
        linked.Problems.ForEach(listener.Report);
        ownVariables =
            new(linked.Templates.SelectMany(each => each.Variables).Select(each => each.Name),
                StringComparer.OrdinalIgnoreCase);
        var key = linked.Template.File.Key;
        var isButton = key.StartsWith(ScreenFiles.Buttons, StringComparison.OrdinalIgnoreCase) || IsPart(key);
        CheckTemplate(linked.Template, isButton ? Reach.None.With("option", "option") : Reach.None, []);
    }

    private void CheckTemplate(ScreenTemplate template, Reach names, List<ScreenTemplate> path)
    {
        if (path.Contains(template))
            return;

        if (seen.Add(template) && !template.File.IsBuiltIn)
        {
            MarkupCheck.Run(template.File, listener.Report);
            foreach (var style in template.Styles)
                styles.CheckSheet(style.Text, new(template.File.Path, style.Line, style.Column));
        }

        var place = new Within(template, [.. path, template]);
        foreach (var variable in template.Variables)
            Check(variable.Value, names, place);

        foreach (var node in template.Nodes)
            CheckNode(node, names, place);
    }

    private void CheckNode(TemplateNode node, Reach names, Within place)
    {
        // Parts that use each other many times over are not worth following for ever.
        if (++steps > 100_000)
            return;

        if (node.Loop is { } loop)
            names = names.With(loop.Variable, CheckLoop(loop, names, place));
        if (node.With is var (name, value))
            names = names.With(name, Check(value, names, place));
        if (node.Condition is { } condition)
            Check(condition, names, place);

        var parameters = names;
        foreach (var hole in node.Text?.Holes ?? [])
        {
            isOnlyShown = hole.IsName;
            Check(hole, names, place);
            isOnlyShown = false;
        }

        foreach (var attribute in node.Attributes)
        {
            var kinds = Array.ConvertAll(attribute.Value.Holes, hole => Check(hole, names, place));
            parameters = parameters.With(attribute.Name, attribute.Value.Only is null ? "text" : kinds[0]);
            if (!place.Template.File.IsBuiltIn && node.Name != "part")
                CheckAddresses(node, attribute);
        }

        foreach (var handler in place.Template.File.IsBuiltIn ? [] : node.Handlers?.Values.ToList() ?? [])
        {
            foreach (var call in handler.Calls)
                Describe(call.Where, node.Name == "input" ? names.With("value", "text") : names, call.Check);
        }

        if (node.Name == "part" && screen.Parts.TryGetValue(node["name"]?.Value.Wording ?? "", out var part))
            CheckTemplate(part, parameters, place.Path);

        foreach (var child in node.Children)
            CheckNode(child, names, place);
    }

    /// <summary>Gives the kind of its items.</summary>
    private string CheckLoop(TemplateLoop loop, Reach names, Within place)
    {
        foreach (var number in new[] { loop.Skip, loop.Take, loop.End, loop.End is null
            ? null
            : loop.Source }.OfType<ScreenExpression>())
            Check(number, names, place);

        var kind = loop.End is null ? names.KindOf(loop.Source.Code, asData: true) : "text[]";
        if (kind is [.. var item, '[', ']'])
            return item;

        var lists = ScreenSchema.FieldsOf(ScreenSchema.Root).Where(field => field.Value.EndsWith(']'))
            .Select(field => field.Key).ToList();
        listener.Report(Problems.UnknownName.At(
            loop.Source.Where,
            $"There is no list called '{loop.Source.Code}'.",
            Spelling.Suggest(loop.Source.Code, lists)
                ?? $"There are: {string.Join(", ", lists)}; or write a range, as in 1..5."));
        return Reach.Unknown;
    }

    private void CheckAddresses(TemplateNode node, TemplateAttribute attribute)
    {
        var text = attribute.Value;
        if (attribute.Name == "style")
            styles.CheckInline(text, attribute.Where);
        else if (attribute.Name == "src" && text.Holes.Length == 0)
            styles.CheckAddress(text.Pieces[0], node.Name == "video" ? Media.Video : Media.Picture, attribute.Where);
        else if (attribute.Name == "src" && text.Only is null)
            listener.Computes(Path.ChangeExtension(string.Join('*', text.Pieces), null).Split('/', 2)[^1]);
    }

    /// <summary>Gives the kind of its value.</summary>
    private string Check(ScreenExpression expression, Reach names, Within place)
    {
        if (!place.Template.File.IsBuiltIn)
            Describe(expression.Where, names, expression.Expression.Check);

        return (expression.IsName ? names.KindOf(expression.Code, asData: false) : null) ?? "text";
    }

    private void Describe(SourceSpan where, Reach names, Action<CheckContext> describe)
    {
        Where = where;
        inReach = names;
        try
        {
            describe(this);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            listener.Report(CodeFaults.Describe(fault, where, "Checking this command"));
        }
    }

    /// <summary>
    /// Whether a name is the screen's business, and not a variable of the story. A misspelt field is reported.
    /// </summary>
    private bool IsLocal(string name, Reach names)
    {
        if (ownVariables.Contains(name) || names.KindOf(name, asData: false) is not null)
            return true;

        var dot = name.LastIndexOf('.');
        if (dot <= 0 || names.KindOf(name[..dot], asData: true) is not { } kind)
            return false;

        // The story may have a variable such as game.score.
        var fields = ScreenSchema.FieldsOf(kind).Keys;
        var suggestion = Spelling.Suggest(name[(dot + 1)..], fields);
        if (suggestion is null && names.KindOf(name[..dot], asData: false) is null)
            return false;

        listener.Report(Problems.UnknownName, $"'{name[..dot]}' has no '{name[(dot + 1)..]}'.", suggestion
            ?? $"It has: {string.Join(", ", fields)}.");
        return true;
    }

    private sealed record Within(ScreenTemplate Template, List<ScreenTemplate> Path);

    /// <summary>The loops' items and the parts' parameters that are in reach, each with its kind.</summary>
    private sealed record Reach(Reach? Outer, string Name, string Kind)
    {
        /// <summary>The kind of something that has been reported already, and may have any field.</summary>
        public const string Unknown = "?";

        public static readonly Reach None = new(null, "", "");

        public Reach With(string name, string kind) => new(this, name, kind);

        /// <param name="path">A name, with any fields after it.</param>
        /// <param name="asData">Whether a name alone can stand for the engine's data.</param>
        public string? KindOf(string path, bool asData)
        {
            var parts = path.Split('.');
            var kind = Find(parts[0]) ?? (asData || parts.Length > 1
                ? ScreenSchema.FieldsOf(ScreenSchema.Root).GetValueOrDefault(parts[0])
                : null);
            foreach (var field in parts[1..])
            {
                if (kind is not (null or Unknown))
                    kind = kind is [.. var item, '[', ']'] && field.All(char.IsAsciiDigit)
                        ? item
                        : ScreenSchema.FieldsOf(kind).GetValueOrDefault(field);
            }

            return kind;
        }

        private string? Find(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase) ? Kind : Outer?.Find(name);
    }

    /// <summary>
    /// The screens as one step. It has the labels of all scripts, since a handler's may be in whichever is playing.
    /// </summary>
    private sealed class ScreensScript(Game game) : Script("screens", ScreenFiles.Folder)
    {
        public override ulong SourceHash => 0;

        public override int StepCount => 1;

        public override IReadOnlyDictionary<string, int> Labels => field ??= game.Scenario.Scripts
            .SelectMany(script => script.Labels.Keys)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToDictionary(label => label, _ => 0, StringComparer.OrdinalIgnoreCase);

        public override IReadOnlyList<ScriptLine> Lines => [new(0, default)];

        public override SourceSpan SourceOf(int step) => new(File);

        public override void Run(int step, StoryContext story) =>
            throw new InvalidOperationException("Screens are checked, not played.");

        public override void Check(int step, CheckContext check) => ((ScreenFacts)check).Run();
    }
}
