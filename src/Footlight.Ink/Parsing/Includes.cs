namespace Footlight.Ink;

/// <summary>Reads a story's files into one tree, each once.</summary>
/// <param name="tree">The tree.</param>
/// <param name="mainFile">The main file. All includes are relative to its folder.</param>
/// <param name="find">Gives the file that a path means, or null if there is none.</param>
internal sealed class Includes(SyntaxTree tree, string mainFile, Func<string, ScriptSource?> find)
{
    private readonly List<string> open = [];
    private readonly HashSet<string> done = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A hash of all the text that was read.</summary>
    public ulong Hash { get; private set; }

    /// <summary>The path that an <c>INCLUDE</c> line means.</summary>
    public static string Resolve(string mainFile, string written)
    {
        List<string> parts = [.. mainFile.Split('/')[..^1]];
        foreach (var part in written.Split('/', '\\'))
        {
            if (part == ".." && parts is [.., not ".."])
                parts.RemoveAt(parts.Count - 1);
            else if (part is not ("." or ""))
                parts.Add(part);
        }

        return string.Join('/', parts);
    }

    public void Parse(string file, ScriptSource source)
    {
        Hash = Hash * 31 + source.Hash;
        done.Add(file);
        open.Add(file);
        new Parser(new(file, source.Text), tree, this).ParseFile();
        open.RemoveAt(open.Count - 1);
    }

    /// <exception cref="SyntaxFault">The file is missing, or includes itself.</exception>
    public void Include(string written, SourceSpan where)
    {
        var path = Resolve(mainFile, written);
        var file = open.Find(other => other.Equals(path, StringComparison.OrdinalIgnoreCase));
        var found = file is not null || done.Contains(path) ? null : find(path) ?? throw new SyntaxFault(Missing(path, where));
        file ??= found?.File ?? path;
        if (open.FindIndex(other => other.Equals(file, StringComparison.OrdinalIgnoreCase)) is >= 0 and var first)
            throw new SyntaxFault(
                Problems.Syntax.At(where, $"These files include each other: {string.Join(" > ", open[first..])} > {file}."));
        if (open.Count >= Limits.Nesting)
            throw new SyntaxFault(Problems.Syntax.At(where, $"Includes are nested more than {Limits.Nesting} deep."));
        if (done.Contains(file))
            return;

        var statements = tree.Root.Body.Count;
        Parse(file, found!);
        if (tree.Root.Body.Count > statements)
            tree.Root.Body.Add(new TextNode("\n") { Where = where });
    }

    private static Diagnostic Missing(string path, SourceSpan where) => path.StartsWith("../", StringComparison.Ordinal)
        ? Problems.UnreadableFile.At(where, $"'{path}' lies outside the game, so it is not read.",
            "Open the folder that holds both files, in place of this one.")
        : Problems.UnreadableFile.At(where, $"There is no file '{path}' to include.",
            "An include is looked for from the folder of the main file.");
}
