using System.Globalization;
using System.Text;

namespace Footlight.Scene;

internal enum TermKind
{
    Word,
    Number,
    Quoted,
    Hash,
    Function,
    Symbol,
}

/// <summary>One piece of a CSS value, such as <c>12px</c>, <c>solid</c> or a whole <c>calc(...)</c>.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">The word or text, a number's unit, or a function's name, which is empty for plain brackets.</param>
internal sealed record Term(TermKind Kind, string Text)
{
    public float Number { get; init; }

    public Term[] Arguments { get; init; } = [];

    /// <summary>The address in a <c>url()</c>, or null for any other term.</summary>
    public string? Url => this is { Kind: TermKind.Function, Text: "url", Arguments: [var only] } ? only.Text : null;

    public static Term[] Read(string value) => new TermReader(value).ReadTerms(depth: 0);

    /// <summary>Each of some terms, and each term within them.</summary>
    public static IEnumerable<Term> Within(Term[] terms)
    {
        foreach (var term in terms)
        {
            yield return term;
            foreach (var inner in Within(term.Arguments))
                yield return inner;
        }
    }

    public static bool IsNamePart(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or > '\x7F';

    private sealed class TermReader(string text)
    {
        private const int MostDepth = 32;

        private int at;

        public Term[] ReadTerms(int depth)
        {
            List<Term> terms = [];
            while (at < text.Length)
            {
                var next = text[at];
                if (next <= ' ')
                    at++;
                else if (next == ')' && depth > 0)
                    break;
                else
                    terms.Add(ReadTerm(next, depth));
            }

            return [.. terms];
        }

        private Term ReadTerm(char first, int depth)
        {
            if (first is '"' or '\'')
                return ReadQuoted(first);
            if (StartsNumber())
                return ReadNumber();
            if (first == '(' && depth < MostDepth)
                return ReadFunction("", depth);
            if (first == '#')
            {
                at++;
                return new(TermKind.Hash, "#" + ReadName());
            }

            if (!IsNamePart(first) || (first == '-' && !IsNamePart(Peek(1))))
                return new(TermKind.Symbol, text[at++].ToString());

            var name = ReadName();
            return Peek(0) == '(' && depth < MostDepth
                ? ReadFunction(name.ToLowerInvariant(), depth)
                : new(TermKind.Word, name);
        }

        private Term ReadFunction(string name, int depth)
        {
            at++;
            var isBareAddress = name == "url" && text.AsSpan(at).TrimStart() is not ['"' or '\'', ..];
            var arguments = isBareAddress ? [ReadAddress()] : ReadTerms(depth + 1);
            at++;
            return new(TermKind.Function, name) { Arguments = arguments };
        }

        private Term ReadAddress()
        {
            var start = at;
            while (at < text.Length && text[at] != ')')
                at++;

            return new(TermKind.Quoted, text[start..at].Trim());
        }

        private Term ReadQuoted(char quote)
        {
            var content = new StringBuilder();
            for (at++; at < text.Length && text[at] != quote;)
            {
                if (text[at] == '\\')
                    content.Append(ReadEscape());
                else
                    content.Append(text[at++]);
            }

            at++;
            return new(TermKind.Quoted, content.ToString());
        }

        private string ReadEscape()
        {
            var start = ++at;
            while (at - start < 6 && char.IsAsciiHexDigit(Peek(0)))
                at++;

            if (at == start)
                return at < text.Length ? text[at++].ToString() : "";

            var code = int.Parse(text.AsSpan(start, at - start), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            if (Peek(0) == ' ')
                at++;

            return Rune.IsValid(code) ? char.ConvertFromUtf32(code) : "\uFFFD";
        }

        private bool StartsNumber()
        {
            var offset = Peek(0) is '+' or '-' ? 1 : 0;
            return char.IsAsciiDigit(Peek(Peek(offset) == '.' ? offset + 1 : offset));
        }

        private Term ReadNumber()
        {
            var start = at++;
            while (char.IsAsciiDigit(Peek(0)) || Peek(0) == '.')
                at++;

            if (Peek(0) is 'e' or 'E' && char.IsAsciiDigit(Peek(Peek(1) is '+' or '-' ? 2 : 1)))
            {
                at += 2;
                while (char.IsAsciiDigit(Peek(0)))
                    at++;
            }

            var digits = text[start..at];
            if (!float.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
                return new(TermKind.Symbol, digits);

            var unit = Peek(0) == '%' ? text[at++].ToString() : ReadName().ToLowerInvariant();
            return new(TermKind.Number, unit) { Number = Math.Clamp(number, -Extent.Limit, Extent.Limit) };
        }

        private string ReadName()
        {
            var start = at;
            while (at < text.Length && IsNamePart(text[at]))
                at++;

            return text[start..at];
        }

        private char Peek(int offset) => at + offset < text.Length ? text[at + offset] : '\0';
    }
}
