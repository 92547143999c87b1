namespace Footlight.Ink;

/// <summary>Ink as a game's script language: <c>.ink</c> files, and the <c>.json</c> that Inky exports.</summary>
public sealed class InkLanguage : ScriptLanguage
{
    /// <summary>Adds the language and its built-in actions to a catalog.</summary>
    public static Catalog AddTo(Catalog catalog) => Declarations.AddTo(catalog).Add(new ActionEffect(catalog));

    /// <summary>
    /// A runner that plays one of a game's ink stories by itself, from its top or a label. Null for another language.
    /// </summary>
    public static InkRunner? RunnerAt(Place start, int seed = 0)
    {
        if (start.Script is not InkScript { Story: var story })
            return null;

        var runner = new InkRunner(story, seed);
        if (story.Lines[InkScript.LineOf(start)][0] is Container { Label: not null } label)
            runner.GoTo(label.Title);

        return runner;
    }

    /// <inheritdoc/>
    public override bool Reads(string file) => IsSource(file) || IsCompiled(file);

    /// <inheritdoc/>
    public override bool Claims(string file, Func<Stream> open)
    {
        if (IsSource(file) || file.EndsWith(".ink.json", StringComparison.OrdinalIgnoreCase))
            return true;

        try
        {
            using var reader = new StreamReader(open());
            Span<char> start = stackalloc char[256];
            return start[..reader.ReadBlock(start)].Contains("\"inkVersion\"", StringComparison.Ordinal);
        }
        catch (IOException) { return false; }
    }

    /// <inheritdoc/>
    /// <remarks>
    /// A file that another includes is not a script of its own, and neither is the export of a source beside it.
    /// </remarks>
    public override IEnumerable<Script> Compile(IReadOnlyList<ScriptSource> sources, Catalog catalog, Dialect dialect)
    {
        var files = SourceFilesOf(sources);
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var main in files.MainFiles())
        {
            names.Add(main.Name);
            yield return new InkScript(main.Name, main.File, () => InkStory.Compile(main, files.Find));
        }

        foreach (var (file, written, text) in sources.Where(source => IsCompiled(source.File)))
        {
            var name = IsSource(written) ? written[..^".ink".Length] : written;
            if (names.Add(name))
                yield return new InkScript(name, file, () => InkStory.FromJson(text, file));
        }
    }

    internal override IEnumerable<string> OthersIncluded(IReadOnlyList<ScriptSource> sources,
        IReadOnlyCollection<string> files) =>
        SourceFilesOf(sources).OthersIncluded(files).Where(file => !IsCompiled(file));

    private static SourceFiles SourceFilesOf(IEnumerable<ScriptSource> sources) =>
        new(sources.Where(source => !IsCompiled(source.File)));

    private static bool IsCompiled(string file) => file.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    private static bool IsSource(string file) => file.EndsWith(".ink", StringComparison.OrdinalIgnoreCase);
}
