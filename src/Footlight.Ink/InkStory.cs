namespace Footlight.Ink;

/// <summary>A compiled ink story. It is immutable, and any number of <see cref="InkRunner"/>s can play it at once.</summary>
public sealed class InkStory
{
    private readonly Lazy<LineMap> lines;
    private readonly Lazy<Relevance> relevance;
    private readonly Lazy<StandaloneSave> saves;

    private InkStory(string file, Program program, List<Diagnostic> diagnostics, ulong sourceHash)
    {
        File = file;
        Program = program;
        SourceHash = sourceHash;
        lines = new(() => new(program));
        relevance = new(() => new(program));
        saves = new(() => new(this));
        FirstGlobals = SetUpGlobals(diagnostics);
        Diagnostics = [.. diagnostics.Distinct().OrderBy(problem => problem.Where.File, StringComparer.Ordinal)
            .ThenBy(problem => problem.Where.Line)];
    }

    /// <summary>The faults found in compiling. A story with errors still plays, as far as it can.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The names of the global variables.</summary>
    public IReadOnlyList<string> Variables => Program.Globals;

    internal string File { get; }

    internal Program Program { get; }

    internal ulong SourceHash { get; }

    internal Slots<InkValue> FirstGlobals { get; }

    internal List<ResolvedPath> Paths { get; private init; } = [];

    internal LineMap Lines => lines.Value;

    internal Relevance Relevance => relevance.Value;

    internal StandaloneSave Saves => saves.Value;

    /// <summary>Compiles ink source. It never throws for a fault in the story: see <see cref="Diagnostics"/>.</summary>
    /// <param name="source">The text of the main file.</param>
    /// <param name="file">Its path, with <c>/</c>, for messages and for finding includes.</param>
    /// <param name="readInclude">
    /// Gives the text of an included file, or null. The path starts with the main file's folder.
    /// </param>
    public static InkStory Compile(string source, string file = "story.ink", Func<string, string?>? readInclude = null) =>
        Compile(new ScriptSource(file, file, source),
            path => readInclude?.Invoke(path) is { } text ? new(path, path, text) : null);

    /// <summary>Reads a story that Inky or inklecate compiled. A damaged one gives an empty story with a diagnostic.</summary>
    public static InkStory FromJson(string json, string file = "story.json")
    {
        List<Diagnostic> diagnostics = [];
        var program = new JsonReader(file).Read(json, diagnostics.Add)
            ?? new(new() { Where = new(file, 1), Content = { new(Op.End) } }, new());
        return new(file, program, diagnostics, Script.HashOf(json));
    }

    /// <summary>The plain tags at the very top of a knot or stitch or, with no path, of the story.</summary>
    /// <exception cref="ArgumentException">There is no such knot or stitch.</exception>
    public IReadOnlyList<string> TagsAt(string path = "")
    {
        List<string> tags = [];
        var code = Program.Code.AsSpan(path.Length == 0 ? 0 : Find(path).Address);
        while (true)
        {
            if (code is [{ Op: Op.Enter or Op.DeclareTemp }, .. var inside])
                code = inside;
            else if (code is [{ Op: Op.WholeTag } whole, .. var others])
                code = Add(whole.Text, others);
            else if (code is [{ Op: Op.BeginTag }, { Op: Op.Text } text, { Op: Op.EndTag }, .. var rest])
                code = Add(text.Text, rest);
            else
                return tags;
        }

        Span<Instruction> Add(string tag, Span<Instruction> rest)
        {
            tags.Add(Output.Tidy(tag));
            return rest;
        }
    }

    internal static InkStory Compile(ScriptSource main, Func<string, ScriptSource?> findInclude)
    {
        var tree = new SyntaxTree(main.File);
        var includes = new Includes(tree, main.File, findInclude);
        includes.Parse(main.File, main);
        return new(main.File, new Compiler(tree).Compile(), tree.Diagnostics, includes.Hash) { Paths = tree.Paths };
    }

    internal InkState Begin(int seed) => new(this, new(FirstGlobals, default, 0, seed, 0), Flow.At(0), []);

    internal Container Find(string path) => Program.Titles.GetValueOrDefault(path) ?? throw new ArgumentException(
        $"There is no knot, stitch or label called '{path}'. {Spelling.Suggest(path, Program.Titles.Keys)}".TrimEnd(),
        nameof(path));

    private Slots<InkValue> SetUpGlobals(List<Diagnostic> diagnostics)
    {
        if (Program.GlobalsSetup is not { } setup)
            return default;

        var outcome = new Machine(Program, _ => null, _ => { }).Continue(new(this, default, Flow.At(setup.Address), []));
        if (outcome.Failure is { } failure && diagnostics.Count == 0)
            diagnostics.Add(failure);

        return outcome.State.Memory.Globals;
    }
}
