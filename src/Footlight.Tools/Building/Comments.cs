using System.Text;
using System.Text.RegularExpressions;
using Footlight.Ink;
using Footlight.Nani;
using Footlight.Scene;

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
            ? OutOfInk(source, scenario)
            : source.Text;
    }

    /// <summary>A screen without the comments of its styles. Those of its markup are gone once it has been read.</summary>
    public static MarkupNode OutOf(MarkupNode node) => node with
    {
        Children = node.Children.ConvertAll(
            child => node.Name == "style" ? child with { Text = OutOfCss(child.Text) } : OutOf(child)),
    };

    public static string OutOfCss(string sheet)
    {
        var kept = new StringBuilder();
        var end = 0;
        foreach (var range in SheetParser.CommentsIn(sheet))
        {
            var comment = sheet[range];
            kept.Append(sheet[end..range.Start]);
            kept.Append(Notice().IsMatch(comment) ? comment : $"/*{new string('\n', comment.AsSpan().Count('\n'))}*/");
            end = range.End.Value;
        }

        return kept.Append(sheet[end..]).ToString();
    }

    public static string OutOfShader(string shader) => ShaderComment().Replace(shader, Blank);

    /// <summary>Only the parser knows where <c>TODO</c> starts a note, and where it is a word of the story.</summary>
    private static string OutOfInk(ScriptSource source, Scenario scenario)
    {
        var lines = Scanner.WithoutComments(source.Text).Split('\n');
        var notes = scenario.Scripts.OfType<InkScript>().SelectMany(script => script.Diagnostics)
            .Where(problem => problem.Code == InkProblems.Todo.Code && problem.Where.File == source.File);
        foreach (var where in notes.Select(note => note.Where))
            lines[where.Line - 1] = lines[where.Line - 1][..(where.Column - 1)];

        return string.Join('\n', lines);
    }

    /// <summary>A comment after a command or a label leaves its semicolon, by which a save knows that the line had one.</summary>
    private static string OutOfNani(string text, Scenario scenario)
    {
        var lines = SourceLine.Split(text);
        var written = text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        var kept = new string[lines is [.., var last] ? last.Number : 0];
        foreach (var line in lines)
        {
            var content = line.Content.ToString();
            var comment = !content.Contains(';') ? null
                : line.Kind == LineKind.Label ? content.IndexOf(';')
                : line.Kind == LineKind.Command ? CommentIn(content, line.CommandName.ToString(), scenario)
                : null;
            kept[line.Number - 1] = written[line.Number - 1][..(line.Column - 1)] + content[..(comment + 1 ?? content.Length)];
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

    /// <summary>The notice that someone else's code must be shipped with stays.</summary>
    private static string Blank(System.Text.RegularExpressions.Match match) =>
        Notice().IsMatch(match.Value)
        ? match.Value
        : "/**/" + new string('\n', match.ValueSpan.Count('\n'));

    /// <summary>Lines of comments that follow each other are one comment.</summary>
    [GeneratedRegex(@"//.*(?:\n[ \t]*//.*)*|/\*[\s\S]*?\*/")]
    private static partial Regex ShaderComment();

    [GeneratedRegex("licen[cs]e|copyright|©", RegexOptions.IgnoreCase)]
    private static partial Regex Notice();
}
