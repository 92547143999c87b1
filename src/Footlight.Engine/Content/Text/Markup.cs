using System.Text;

namespace Footlight.Engine;

/// <summary>A stretch of text, or one tag.</summary>
/// <param name="Text">The text; empty for a tag.</param>
/// <param name="Tag">The tag's name in lower case, or null for text.</param>
/// <param name="Value">What follows the tag's name, without its <c>=</c> and quotes.</param>
/// <param name="Closes">Whether it is a closing tag.</param>
internal readonly record struct MarkupToken(string Text, string? Tag = null, string Value = "", bool Closes = false);

/// <summary>Reads the tags in text. Anything in angle brackets that is not a known tag is text, as in "I &lt;3 you".</summary>
internal static class Markup
{
    /// <summary>The tag <c>&lt;@command&gt;</c>, which runs when the reveal gets to it.</summary>
    public const string Event = "@";

    /// <summary>The tag <c>&lt;-&gt;</c>, at which the reveal waits for the player.</summary>
    public const string Pause = "-";

    private const int LongestTag = 1000;

    // Those of TextMesh Pro and of the usual text animators. The ones that Footlight cannot draw are left out of the text.
    private static readonly HashSet<string> Tags =
        [.. ("b i u s color size alpha font ruby tip link a sprite wave shake wiggle - "
            + "align allcaps cspace font-weight gradient indent line-height line-indent lowercase uppercase smallcaps margin margin-left "
            + "margin-right mark mspace nobr page pos rotate space style sub sup voffset width material quad strikethrough "
            + "bounce dangle fade incr pend rainb rot slide swing speed waitfor waitinput notype").Split(' ')];

    /// <summary>The text without its tags.</summary>
    public static string Plain(string text)
    {
        if (!text.Contains('<'))
            return text;

        var plain = new StringBuilder();
        foreach (var token in Read(text))
            plain.Append(token.Text);

        return plain.ToString();
    }

    /// <summary>The command of each event tag, in order.</summary>
    public static IEnumerable<string> EventsIn(string text) =>
        Read(text).Where(token => token.Tag == Event).Select(token => token.Value);

    /// <summary>Whether an event or expression tag has a comparison in it, whose sign is taken for a bracket.</summary>
    public static bool HasTagCutShort(string text)
    {
        for (var open = text.IndexOf('<'); open >= 0 && open + 2 < text.Length; open = text.IndexOf('<', open + 1))
        {
            if (text[open + 1] is not ('@' or ':') || !char.IsLetterOrDigit(text[open + 2]))
                continue;

            var rest = text.AsSpan(EndOfTag(text, open) + 1 ?? open + 1);
            var isCut = EndOfTag(text, open) is null
                ? rest.Contains('>')
                : rest.IndexOfAny('<', '>') is >= 0 and var next && rest[next] == '>';
            if (isCut)
                return true;
        }

        return false;
    }

    public static IEnumerable<MarkupToken> Read(string text)
    {
        var start = 0;
        var isLiteral = false;
        for (var open = text.IndexOf('<'); open >= 0; open = text.IndexOf('<', open + 1))
        {
            if (EndOfTag(text, open) is not { } close || TokenOf(text[(open + 1)..close]) is not { } token)
                continue;
            if (isLiteral && token is not { Tag: "noparse", Closes: true })
                continue;
            if (open > start)
                yield return new(text[start..open]);

            if (token.Tag == "noparse")
                isLiteral = !token.Closes;
            else
                yield return token;

            start = close + 1;
            open = close;
        }

        if (start < text.Length)
            yield return new(text[start..]);
    }

    /// <summary>Replaces each <c>&lt;:expression&gt;</c> and <c>&lt;/one/of/these&gt;</c> with its text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="evaluate">Works out an expression.</param>
    /// <param name="select">Picks one of some alternatives, given where in the text their tag is.</param>
    public static string Resolve(string text, Func<string, Value> evaluate, Func<string[], int, Value> select)
    {
        for (var open = text.IndexOf('<'); open >= 0 && open + 1 < text.Length; open = text.IndexOf('<', open + 1))
        {
            if (text[open + 1] is not (':' or '/') || EndOfTag(text, open) is not { } close)
                continue;

            var body = text[(open + 2)..close];
            Value value;
            if (text[open + 1] == ':')
                value = evaluate(body);
            else if (body.Split('/') is { Length: > 1 } options)
                value = select(options, open);
            else
                continue;

            var replacement = value.IsVerbatim ? StoryText.Verbatim(value.ToString()) : value.ToString();
            text = string.Concat(text.AsSpan(0, open), replacement, text.AsSpan(close + 1));
            open += replacement.Length - 1;
        }

        return text;
    }

    private static int? EndOfTag(string text, int open)
    {
        var inQuotes = false;
        for (var i = open + 1; i < Math.Min(text.Length, open + LongestTag); i++)
        {
            if (text[i] == '"')
                inQuotes = !inQuotes;
            else if (text[i] is '>' or '<' && !inQuotes)
                return text[i] == '>' ? i : null;
        }

        return null;
    }

    private static MarkupToken? TokenOf(string body)
    {
        if (body is ['@', _, ..])
            return new("", Event, body[1..]);
        if (body.StartsWith('#'))
            return Tint.Parse(body) is null ? null : new("", "color", body);

        var closes = body.StartsWith('/');
        var end = body.AsSpan().IndexOfAny('=', ' ') is >= 0 and var index ? index : body.Length;
        var name = body[(closes ? 1 : 0)..end].TrimEnd('/').ToLowerInvariant();
        return name switch
        {
            "br" => new("\n"),
            "lt" => new("<"),
            "nbsp" => new("\u00A0"),
            "" when closes => new("", "wave", Closes: true),
            _ when name != "noparse" && (!Tags.Contains(name) || (end < body.Length && !body.Contains('='))) => null,
            _ => new("", name, ValueOf(body[end..]), closes),
        };
    }

    private static string ValueOf(string rest)
    {
        rest = rest[(rest.IndexOf('=') + 1)..].Trim();
        return rest is ['"', ..] && rest.IndexOf('"', 1) is > 0 and var close ? rest[1..close] : rest.Split(' ')[0];
    }
}
