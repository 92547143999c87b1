using System.Text;

namespace Footlight.Engine;

/// <summary>Puts right what TOML refuses but a writer can only have meant one way.</summary>
internal static class TomlRepair
{
    /// <summary>
    /// A line with straight quotes for curled ones, plain spaces for special ones, and quotes around keys such as
    /// <c>Zoë</c>. Strings and comments stay as they are.
    /// </summary>
    public static string Of(string line)
    {
        var plain = new StringBuilder();
        var isHeader = line.AsSpan().TrimStart().StartsWith('[');
        for (var rest = line.AsSpan(); !rest.IsEmpty;)
        {
            if (rest[0] == '#')
                return plain.Append(rest).ToString();

            var isString = rest[0] is '"' or '“' or '”' or '\'' or '‘' or '’';
            rest = rest[(isString ? CopyString(rest, plain) : CopyWord(rest, plain, isHeader))..];
        }

        return plain.ToString();
    }

    private static int CopyString(ReadOnlySpan<char> text, StringBuilder plain)
    {
        var quote = text[0] is '"' or '“' or '”' ? '"' : '\'';
        var close = text[0] switch { '“' => '”', '‘' => '’', var same => same };
        var end = 1;
        while (end < text.Length && text[end] != close)
            end += close == '"' && text[end] == '\\' ? 2 : 1;

        if (end >= text.Length)
            plain.Append(quote).Append(text[1..]);
        else
            plain.Append(quote).Append(text[1..end]).Append(quote);

        return Math.Min(end + 1, text.Length);
    }

    private static int CopyWord(ReadOnlySpan<char> text, StringBuilder plain, bool isHeader)
    {
        var length = 0;
        while (length < text.Length && IsKeyLetter(text[length]))
            length++;

        if (length == 0)
        {
            plain.Append(IsSpace(text[0]) ? ' ' : text[0]);
            return 1;
        }

        var next = text[length..].TrimStart();
        var isKey = next is ['=' or '.', ..] || (isHeader && next is [']', ..]);
        if (isKey && !Ascii.IsValid(text[..length]))
            plain.Append('"').Append(text[..length]).Append('"');
        else
            plain.Append(text[..length]);

        return length;
    }

    private static bool IsSpace(char letter) => char.IsWhiteSpace(letter) || letter == '\u200B';

    private static bool IsKeyLetter(char letter) => char.IsAscii(letter)
        ? char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-'
        : !IsSpace(letter) && letter is not ('“' or '”' or '‘' or '’');
}
