namespace Footlight.Nani;

internal enum LineKind
{
    Text,
    Command,
    Label,
}

/// <summary>A line that is neither blank nor a comment.</summary>
/// <param name="Number">Counted from 1.</param>
/// <param name="Column">Where its content starts, counted from 1.</param>
/// <param name="Indent">The width of its indentation, with tab stops every four columns.</param>
/// <param name="Content">The line without the white space around it.</param>
internal readonly record struct SourceLine(int Number, int Column, int Indent, ReadOnlyMemory<char> Content)
{
    public LineKind Kind { get; } = Content.Span[0] switch { '@' => LineKind.Command, '#' => LineKind.Label, _ => LineKind.Text };

    /// <summary>The name after the <c>@</c>, as written.</summary>
    public ReadOnlySpan<char> CommandName => NameAtStartOf(Content.Span[1..]);

    /// <summary>The name after the <c>#</c>, without any comment.</summary>
    public string LabelName =>
        Content.Span[1..(Content.Span.IndexOf(';') is > 0 and var comment ? comment : ^0)].Trim().ToString();

    public bool IsCommand(string name) =>
        Kind == LineKind.Command && CommandName.Equals(name, StringComparison.OrdinalIgnoreCase);

    public bool Has(string text) => Content.Span.Contains(text, StringComparison.OrdinalIgnoreCase);

    public static ReadOnlySpan<char> NameAtStartOf(ReadOnlySpan<char> command)
    {
        var rest = command.TrimStart();
        var length = 0;
        while (length < rest.Length && !char.IsWhiteSpace(rest[length]))
            length++;

        return rest[..length].TrimEnd(':');
    }

    /// <summary>Cuts a script into lines, whatever its line endings.</summary>
    public static List<SourceLine> Split(string text)
    {
        List<SourceLine> lines = new(text.AsSpan().Count('\n') + 1);
        for (var (start, number) = (0, 1); start < text.Length; number++)
        {
            var end = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : text.Length;
            var first = start;
            var last = end;
            var indent = 0;
            for (; first < last && IsBlank(text[first]); first++)
                indent += text[first] switch { '\t' => 4 - (indent % 4), '\u200B' or '\uFEFF' => 0, _ => 1 };

            while (last > first && IsBlank(text[last - 1]))
                last--;

            if (first < last && text[first] != ';')
                lines.Add(new(number, first - start + 1, indent, text.AsMemory(first..last)));

            start = end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }

        return lines;
    }

    private static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF' or '\u001A';
}
