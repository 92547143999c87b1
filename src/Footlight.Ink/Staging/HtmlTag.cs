using System.Net;

namespace Footlight.Ink;

/// <summary>Something in angle brackets that is written as a tag of HTML is.</summary>
/// <param name="Name">Its name, in lower case.</param>
/// <param name="Closes">Whether it is a closing tag.</param>
/// <param name="Rest">All that follows its name.</param>
internal sealed record HtmlTag(string Name, bool Closes, string Rest)
{
    /// <summary>Whether it is written as the engine's own tags are: <c>&lt;font=Serif&gt;</c>.</summary>
    public bool HasValue => Rest.StartsWith('=');

    /// <summary>The value of an attribute, or null.</summary>
    public string? this[string attribute]
    {
        get
        {
            var at = Rest.IndexOf($" {attribute}", StringComparison.OrdinalIgnoreCase);
            if (at < 0 || Rest[(at + attribute.Length + 1)..].TrimStart() is not ['=', .. var after])
                return null;

            var value = after.TrimStart();
            return WebUtility.HtmlDecode(value is ['"' or '\'', .. var quoted] ? quoted.Split(value[0])[0] : value.Split(' ')[0]);
        }
    }

    /// <summary>Cuts a line into its tags and the text between them, each as it is written.</summary>
    public static IEnumerable<(string Written, HtmlTag? Tag)> Split(string html)
    {
        var start = 0;
        for (var open = html.IndexOf('<'); open >= 0; open = html.IndexOf('<', open + 1))
        {
            var length = html.AsSpan(open + 1).IndexOfAny('<', '>');
            if (length < 0 || html[open + 1 + length] != '>' || Read(html.Substring(open + 1, length)) is not { } tag)
                continue;
            if (open > start)
                yield return (html[start..open], null);

            start = open + length + 2;
            yield return (html[open..start], tag);
        }

        if (start < html.Length)
            yield return (html[start..], null);
    }

    private static HtmlTag? Read(string body)
    {
        var closes = body.StartsWith('/');
        var named = closes ? body[1..] : body;
        var name = string.Concat(named.TakeWhile(char.IsAsciiLetterOrDigit));
        var rest = named[name.Length..];

        // "<small sigh>" is a stage direction, and "<small class=x>" is HTML.
        var isTag = name.Length > 0 && (rest.Trim() is "" or "/" || (rest[0] is ' ' or '=' && rest.Contains('=')));
        return isTag ? new(name.ToLowerInvariant(), closes, rest) : null;
    }
}
