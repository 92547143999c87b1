using System.Text.RegularExpressions;
using Footlight.Ink;
using Footlight.Nani;

namespace Footlight.Tools;

/// <summary>
/// Takes a writer's notes out of what is shipped. Every line keeps its number, which voices and messages go by.
/// </summary>
internal static partial class Comments
{
    /// <summary>A script of one of the built-in languages without its comments; any other as it is.</summary>
    public static string OutOf(ScriptSource source, Scenario scenario)
    {
        if (new NaniLanguage().Reads(source.File))
            return OutOfNani(source.Text, scenario);

        // A file that no language reads is a script because ink includes it.
        var reader = scenario.Catalog.All<ScriptLanguage>().FirstOrDefault(language => language.Reads(source.File));
        return reader is null or InkLanguage && !source.File.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? InkTodo().Replace(Scanner.WithoutComments(source.Text), "")
            : source.Text;
    }

    /// <summary>A screen without the comments of its styles. Those of its markup are gone once it has been read.</summary>
    public static MarkupNode OutOf(MarkupNode node) => node with
    {
        Children = node.Children.ConvertAll(
            child => node.Name == "style" ? child with { Text = OutOfCss(child.Text) } : OutOf(child)),
    };

    public static string OutOfCss(string sheet) => CssComment().Replace(sheet, Blank);

    public static string OutOfShader(string shader) => ShaderComment().Replace(shader, Blank);

    /// <summary>A comment after a command or a label leaves its semicolon, by which a save knows that the line had one.</summary>
    private static string OutOfNani(string text, Scenario scenario)
    {
        var lines = SourceLine.Split(text);
        var kept = new string[lines is [.., var last] ? last.Number : 0];
        foreach (var line in lines)
        {
            var content = line.Content.ToString();
            var comment = !content.Contains(';') ? null
                : line.Kind == LineKind.Label ? content.IndexOf(';')
                : line.Kind == LineKind.Command ? CommentIn(content, line.CommandName.ToString(), scenario)
                : null;
            kept[line.Number - 1] = new string(' ', line.Indent) + content[..(comment + 1 ?? content.Length)];
        }

        return string.Join('\n', kept);
    }

    private static int? CommentIn(string line, string name, Scenario scenario)
    {
        if (scenario.Catalog.FindCommand(name) is not { } command)
            return null;

        var parser = new CommandParser(line[1..], command, scenario.Dialect, new(""), _ => { });
        parser.Read([.. CommandLexer.Split(line[1..], out _).Skip(1)]);
        return parser.CommentStart + 1;
    }

    /// <summary>Quoted text stays, and so does the notice that someone else's code must be shipped with.</summary>
    private static string Blank(System.Text.RegularExpressions.Match match) =>
        match.Value[0] != '/' || Notice().IsMatch(match.Value)
        ? match.Value
        : "/**/" + new string('\n', match.ValueSpan.Count('\n'));

    [GeneratedRegex(@"^[ \t]*TODO\b.*", RegexOptions.Multiline)]
    private static partial Regex InkTodo();

    [GeneratedRegex("""
        "(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^"')]*\)|/\*[\s\S]*?\*/
        """)]
    private static partial Regex CssComment();

    /// <summary>Lines of comments that follow each other are one comment.</summary>
    [GeneratedRegex(@"//.*(?:\n[ \t]*//.*)*|/\*[\s\S]*?\*/")]
    private static partial Regex ShaderComment();

    [GeneratedRegex("licen[cs]e|copyright|©", RegexOptions.IgnoreCase)]
    private static partial Regex Notice();
}
