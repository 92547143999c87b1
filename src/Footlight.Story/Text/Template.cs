using System.Text;

namespace Footlight.Story;

/// <summary>A value as written in a script: text with escapes, <c>{expressions}</c> and <c>|#ids|</c>.</summary>
internal sealed class Template
{
    private readonly Hole[] holes;

    private Template(string wording, Hole[] holes, string? id)
    {
        Wording = wording;
        this.holes = holes;
        Id = id;
    }

    /// <summary>The text without escapes and ids, and with its expressions still in braces.</summary>
    public string Wording { get; }

    public string? Id { get; }

    public bool IsConstant => holes.Length == 0;

    /// <summary>The wording with <c>*</c> for each expression.</summary>
    public string Pattern => Substitute(_ => "*");

    /// <param name="source">The value.</param>
    /// <param name="dialect">How to read its expressions.</param>
    /// <param name="wasQuoted">Whether it stood in quotes, which makes <c>\"</c> a quote.</param>
    /// <exception cref="StoryException">An expression cannot be read.</exception>
    public static Template Parse(string source, Dialect dialect, bool wasQuoted = false)
    {
        if (source.AsSpan().IndexOfAny('\\', '{', '|') < 0)
            return new(source, [], null);

        var wording = new StringBuilder(source.Length);
        List<Hole> holes = [];
        string? id = null;
        for (var i = 0; i < source.Length; i++)
        {
            var next = i + 1 < source.Length ? source[i + 1] : '\0';
            switch (source[i])
            {
                case '\\' when next is '\\' or '{' or '}' or '[' or ']' or '|' or ':' or '!' || (next == '"' && wasQuoted):
                    wording.Append(source[++i]);
                    break;
                case '{':
                    var close = source.IndexOf('}', i);
                    if (close < 0)
                        throw new StoryException(Problems.Syntax, "This '{' is never closed.", "For a plain brace, write '\\{'.");
                    var code = source[(i + 1)..close].Trim();
                    holes.Add(new(wording.Length, code, Expression.Parse(wasQuoted ? Unescape(code) : code, dialect)));
                    wording.Append('{').Append(code).Append('}');
                    i = close;
                    break;
                case '|' when next == '#':
                    var end = i + 2;
                    while (end < source.Length && source[end] != '|' && !char.IsWhiteSpace(source[end]))
                        end++;
                    if (end == i + 2)
                        throw new StoryException(Problems.Syntax, "The text id after '|#' is empty.");
                    id = id is null ? source[(i + 2)..end] : $"{id}|{source[(i + 2)..end]}";
                    i = end < source.Length && source[end] == '|' ? end : end - 1;
                    break;
                default:
                    wording.Append(source[i]);
                    break;
            }
        }

        return new(wording.ToString(), [.. holes], id);
    }

    public static Template Literal(string text) => new(text, [], null);

    public string Evaluate(StoryContext story) => Substitute(hole => hole.Expression.Evaluate(story).ToString());

    /// <summary>The text for the player. With no story, its placeholders have no values.</summary>
    public StoryText ToText(Place origin, StoryContext? story) => new(Wording)
    {
        Origin = origin,
        Id = Id,
        Values = story is null || IsConstant
            ? []
            : Array.ConvertAll(holes, hole => KeyValuePair.Create(hole.Code, Display(hole, story))),
    };

    /// <summary>This wording with the values of a saved text, provided that it has a value for each placeholder.</summary>
    public StoryText? Reword(StoryText saved) =>
        Array.TrueForAll(holes, hole => saved.ValueOf(hole.Code) is not null) ? saved with { Wording = Wording, Id = Id } : null;

    /// <param name="check">Takes what its expressions use.</param>
    /// <param name="isShown">Whether it is text for the player, and not a value that a command acts on.</param>
    public void Check(CheckContext check, bool isShown = false)
    {
        foreach (var hole in holes)
        {
            if (isShown && hole.Expression is VariableRead read)
                check.Displays(read.NameIn(check));
            else
                hole.Expression.Check(check);
        }
    }

    private static string Display(Hole hole, StoryContext story) =>
        hole.Expression.Evaluate(story) is var value && value.IsVerbatim
            ? StoryText.Verbatim(value.ToString())
            : value.ToString();

    // Inside a quoted value, an expression's own strings may be written with plain or with escaped quotes.
    private static string Unescape(string code) => code.IndexOf('"') is > 0 and var quote && code[quote - 1] == '\\'
        ? code.Replace("\\\"", "\"")
        : code;

    private string Substitute(Func<Hole, string> valueOf)
    {
        if (IsConstant)
            return Wording;

        var text = new StringBuilder();
        var from = 0;
        foreach (var hole in holes)
        {
            text.Append(Wording, from, hole.Start - from).Append(valueOf(hole));
            from = hole.Start + hole.Code.Length + 2;
        }

        return text.Append(Wording, from, Wording.Length - from).ToString();
    }

    private sealed record Hole(int Start, string Code, Expression Expression);
}
