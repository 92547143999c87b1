namespace Footlight.Scene;

/// <summary>Cuts CSS into rules and declarations. After a fault it goes on with the next one.</summary>
internal sealed class SheetParser(string source, StyleSheet sheet)
{
    private const string Important = "!important";
    private const int MostDepth = 8;
    private const int MostRules = 10_000;

    private readonly string css = WithoutComments(source);
    private int rules;

    /// <summary>Reads the content of a <c>style</c> attribute.</summary>
    public static List<Declaration> ReadDeclarations(string css, List<SheetFault>? faults = null) =>
        ReadDeclarations(WithoutComments(css), 0, css.Length, faults ?? []);

    public static List<Declaration> ReadDeclarations(string css, int start, int end, List<SheetFault> faults)
    {
        List<Declaration> declarations = [];
        for (var at = SkipSpace(css, start, end); at < end; at = SkipSpace(css, at + 1, end))
        {
            var first = at;
            at = Find(css, at, end, ';', '{');
            if (at < end && css[at] == '{')
            {
                faults.Add(new(first, "A rule inside a rule is not supported. Is a '}' missing before it?"));
                at = EndOfBlock(css, at, end);
            }
            else if (css.IndexOf(':', first, at - first) is > 0 and var colon)
            {
                declarations.Add(DeclarationOf(css[first..colon].TrimEnd(), css[(colon + 1)..at].Trim(), first));
            }
            else if (at > first)
            {
                faults.Add(new(first, $"'{css[first..at].Trim()}' has no ':' between a property and its value.",
                    IsBroken: true));
            }
        }

        return declarations;
    }

    /// <summary>Where the comments are. None starts within quotes or an address.</summary>
    public static List<Range> CommentsIn(string css)
    {
        int After(string mark, int from) =>
            css.IndexOf(mark, from, StringComparison.Ordinal) is >= 0 and var found ? found + mark.Length : css.Length;

        List<Range> comments = [];
        for (var at = 0; (at = Find(css, at, css.Length, '/', '(')) < css.Length;)
        {
            var start = at++;
            if (css.AsSpan(start).StartsWith("/*"))
                comments.Add(start..(at = After("*/", start + 2)));
            else if (css.AsSpan(0, at).EndsWith("url(") && css.AsSpan(at).TrimStart() is not ['"' or '\'', ..])
                at = After(")", at);
        }

        return comments;
    }

    public void ReadSheet() => ReadBlocks(0, css.Length, (head, open, close) => ReadRule(head, open, close, null, 0));

    private static Declaration DeclarationOf(string name, string value, int offset)
    {
        var isImportant = value.EndsWith(Important, StringComparison.Ordinal);
        return new(name is ['-', '-', ..] ? name : name.ToLowerInvariant(), isImportant
            ? value[..^Important.Length]
            : value, offset)
        {
            IsImportant = isImportant,
        };
    }

    /// <summary>Comments become spaces, so that all else keeps its place.</summary>
    private static string WithoutComments(string css)
    {
        if (!css.Contains("/*", StringComparison.Ordinal))
            return css;

        var text = css.ToCharArray();
        foreach (var comment in CommentsIn(css))
            text.AsSpan(comment).Fill(' ');

        return new(text);
    }

    private static int SkipSpace(string css, int at, int end)
    {
        while (at < end && css[at] is <= ' ' or '\uFEFF')
            at++;

        return at;
    }

    /// <summary>The next of two characters that is not in quotes, or else the end.</summary>
    private static int Find(string css, int at, int end, char one, char other)
    {
        ReadOnlySpan<char> wanted = [one, other, '"', '\''];
        while (at < end && css.AsSpan(at, end - at).IndexOfAny(wanted) is >= 0 and var distance)
        {
            at += distance;
            var quote = css[at];
            if (quote == one || quote == other)
                return at;

            for (at++; at < end && css[at] != quote && css[at] != '\n'; at++)
                if (css[at] == '\\')
                    at++;

            at++;
        }

        return end;
    }

    private static int EndOfBlock(string css, int open, int end)
    {
        var at = open;
        for (var depth = 1; depth > 0 && at < end;)
        {
            at = Find(css, at + 1, end, '{', '}');
            if (at < end)
                depth += css[at] == '{' ? 1 : -1;
        }

        return at;
    }

    /// <summary>Gives each <c>head { ... }</c> of a stretch, by where its head starts and where its braces are.</summary>
    private void ReadBlocks(int start, int end, Action<int, int, int> read)
    {
        for (var at = SkipSpace(css, start, end); at < end; at = SkipSpace(css, at + 1, end))
        {
            var head = at;
            at = Find(css, at, end, '{', ';');
            if (at == end || css[at] == ';')
            {
                sheet.Faults.Add(css[head] == '@'
                    ? Unsupported(head, at)
                    : new(head, "This stands outside any rule.", IsBroken: true));
                continue;
            }

            var open = at;
            at = EndOfBlock(css, open, end);
            if (at == css.Length)
                sheet.Faults.Add(new(open, "This '{' is never closed.", IsBroken: true));

            read(head, open, at);
        }
    }

    private void ReadRule(int head, int open, int close, MediaQuery? media, int depth)
    {
        var heading = css[head..open].Trim();
        if (heading.StartsWith("@media", StringComparison.Ordinal) && depth < MostDepth)
        {
            var query = new MediaQuery(heading["@media".Length..], media);
            if (!query.IsSupported)
                sheet.Faults.Add(new(head, $"The query '{heading}' is not supported."));

            ReadBlocks(open + 1, close, (inner, from, to) => ReadRule(inner, from, to, query, depth + 1));
        }
        else if (heading.StartsWith("@keyframes", StringComparison.Ordinal))
        {
            sheet.Animations.Add(new(heading["@keyframes".Length..].Trim(), ReadKeyFrames(open + 1, close), media));
        }
        else if (heading.StartsWith('@'))
        {
            sheet.Faults.Add(Unsupported(head, open));
        }
        else if (SelectorReader.ReadList(heading) is { } selectors)
        {
            var block = new DeclarationBlock(css, open + 1, close);
            foreach (var selector in selectors)
            {
                if (++rules <= MostRules)
                    sheet.Add(new(selector, block, media, sheet.IsDefault, head));
                else if (rules == MostRules + 1)
                    sheet.Faults.Add(new(head, $"This sheet has more than {MostRules} selectors. The rest are left out."));
            }
        }
        else
        {
            sheet.Faults.Add(new(head, $"The selector '{heading}' is not supported."));
        }
    }

    private List<KeyFrame> ReadKeyFrames(int start, int end)
    {
        List<KeyFrame> frames = [];
        ReadBlocks(start, end, (head, open, close) =>
        {
            var block = new DeclarationBlock(css, open + 1, close);
            foreach (var term in Term.Read(css[head..open]))
            {
                if (term is { Text: "%", Number: >= 0 and <= 100 })
                    frames.Add(new(term.Number / 100, block));
                else if (term.Text is "from" or "to")
                    frames.Add(new(term.Text == "to" ? 1 : 0, block));
                else if (term.Text != ",")
                    sheet.Faults.Add(new(head, "A key frame is 'from', 'to' or a percentage.", IsBroken: true));
            }
        });
        return frames;
    }

    private SheetFault Unsupported(int head, int end) =>
        new(head, $"'{css[head..end].Split(' ')[0].Trim()}' is not supported.");
}
