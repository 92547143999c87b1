namespace Footlight.Story;

/// <summary>Cuts a command into words, at white space outside quotes and braces.</summary>
internal static class CommandLexer
{
    /// <summary>A stretch of a command's text.</summary>
    public readonly record struct Word(int Start, int End)
    {
        public int Length => End - Start;
    }

    /// <param name="text">The command.</param>
    /// <param name="strayQuote">Where a quote opens that never closes, or -1. Such a quote does not join words.</param>
    public static List<Word> Split(string text, out int strayQuote)
    {
        List<Word> words = [];
        strayQuote = -1;
        for (var i = 0; i < text.Length; i++)
        {
            if (IsSpace(text[i]))
                continue;

            var start = i;
            for (; i < text.Length && !IsSpace(text[i]); i++)
            {
                if (text[i] == '\\')
                    i++;
                else if (text[i] == '{')
                    i = text.IndexOf('}', i) is > 0 and var close ? close : text.Length - 1;
                else if (text[i] is '"' or '“' && strayQuote < 0 && !TrySkipQuoted(text, ref i))
                    strayQuote = i;
            }

            words.Add(new(start, Math.Min(i, text.Length)));
        }

        return words;
    }

    public static bool IsName(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
            if (!char.IsLetterOrDigit(c) && c != '_')
                return false;

        return text.Length > 0 && !char.IsDigit(text[0]);
    }

    private static bool IsSpace(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF';

    private static bool TrySkipQuoted(string text, ref int position)
    {
        var close = text[position] == '"' ? '"' : '”';
        for (var i = position + 1; i < text.Length; i++)
        {
            if (text[i] == '\\')
                i++;
            else if (text[i] == '{')
                i = text.IndexOf('}', i) is > 0 and var end ? end : text.Length;
            else if (text[i] == close)
            {
                position = i;
                return true;
            }
        }

        return false;
    }
}
