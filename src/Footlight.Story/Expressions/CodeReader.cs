using System.Globalization;

namespace Footlight.Story;

/// <summary>Reads the words, numbers and symbols of an expression.</summary>
internal sealed class CodeReader(string code)
{
    public string Code { get; } = code;

    public int Position { get; set; }

    public bool AtEnd => Peek() == '\0' && Position >= Code.Length;

    /// <summary>The next character that is not white space, or NUL at the end.</summary>
    public char Peek()
    {
        while (Position < Code.Length && (char.IsWhiteSpace(Code[Position]) || Code[Position] == '\u200B'))
            Position++;

        return At(Position);
    }

    /// <summary>Steps over a symbol or over whole words, if they come next.</summary>
    public bool Take(string symbol)
    {
        if (char.ToLowerInvariant(Peek()) != symbol[0])
            return false;

        var end = Position;
        foreach (var expected in symbol)
        {
            if (expected != ' ' ? char.ToLowerInvariant(At(end)) != expected : !char.IsWhiteSpace(At(end)))
                return false;

            do
                end++;
            while (expected == ' ' && char.IsWhiteSpace(At(end)));
        }

        if (char.IsLetter(symbol[0]) && IsNamePart(At(end)))
            return false;

        Position = end;
        return true;
    }

    public void Expect(string symbol)
    {
        if (!Take(symbol))
            throw Unexpected($"'{symbol}'");
    }

    /// <summary>A name such as <c>coins</c>, <c>crew.morale</c> or <c>.tries</c>, if one comes next.</summary>
    public string? TakeName()
    {
        if (!IsNameStart(Peek()) && !(Peek() == '.' && IsNameStart(At(Position + 1))))
            return null;

        var start = Position++;
        while (IsNamePart(At(Position)) || (At(Position) == '.' && IsNamePart(At(Position + 1))))
            Position++;

        return Code[start..Position];
    }

    public double? TakeNumber()
    {
        if (!char.IsAsciiDigit(Peek()) && !(Peek() == '.' && char.IsAsciiDigit(At(Position + 1))))
            return null;

        var start = Position;
        SkipDigits();
        if (At(Position) == '.')
        {
            Position++;
            SkipDigits();
        }

        if (At(Position) is 'e' or 'E' && char.IsAsciiDigit(At(Position + (At(Position + 1) is '+' or '-' ? 2 : 1))))
        {
            Position += 2;
            SkipDigits();
        }

        var number = double.Parse(Code.AsSpan(start, Position - start), CultureInfo.InvariantCulture);
        if (At(Position) == 'f' && !IsNamePart(At(Position + 1)))
            Position++;

        return number;
    }

    public char At(int index) => index < Code.Length ? Code[index] : '\0';

    public StoryException Unexpected(string wanted) => new(Problems.Syntax, Code.Length == 0
        ? "The expression is empty."
        : $"In '{Shorten(Code)}', expected {wanted} {(AtEnd ? "at the end" : $"before '{Shorten(Code[Position..])}'")}.");

    private static string Shorten(string text) => text.Length > 60 ? text[..57] + "..." : text;

    private static bool IsNameStart(char c) => char.IsLetter(c) || c == '_';

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_'
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(At(Position)))
            Position++;
    }
}
