using System.Text;

namespace Footlight.Ink;

/// <summary>A fault that ends the parsing of its statement.</summary>
internal sealed class SyntaxFault(Diagnostic problem) : Exception(problem.Message)
{
    public Diagnostic Problem { get; } = problem;
}

/// <summary>A position in one file, from which the comments have been taken out.</summary>
internal sealed class Scanner
{
    private readonly string file;
    private readonly List<int> lineStarts = [0];
    private int depth;

    public Scanner(string file, string source)
    {
        this.file = file;
        Text = WithoutComments(source);
        for (var at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
            lineStarts.Add(at + 1);
    }

    /// <summary>The text. Its lines end in a line feed, the last one too.</summary>
    public string Text { get; }

    public int At { get; set; }

    public bool IsAtEnd => At >= Text.Length;

    public char Next => this[0];

    public ReadOnlySpan<char> Rest => Text.AsSpan(At);

    public SourceSpan Here => From(At);

    /// <summary>A character ahead. Past the end, all are line feeds.</summary>
    public char this[int ahead] => At + ahead < Text.Length ? Text[At + ahead] : '\n';

    public static string WithoutComments(string source)
    {
        var rest = source.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n').AsSpan();
        var kept = new StringBuilder(rest.Length + 1);
        for (int slash; (slash = rest.IndexOf('/')) >= 0;)
        {
            kept.Append(rest[..slash]);
            rest = rest[slash..];
            var length = rest switch
            {
                [_, '/', ..] => rest.IndexOf('\n') is >= 0 and var end ? end : rest.Length,
                [_, '*', .. var inside] => inside.IndexOf("*/") is >= 0 and var end ? end + 4 : rest.Length,
                _ => 0,
            };
            if (length == 0)
                kept.Append('/');

            kept.Append('\n', rest[..length].Count('\n'));
            rest = rest[Math.Max(length, 1)..];
        }

        return kept.Append(rest).Append('\n').ToString();
    }

    public static bool IsNameLetter(char letter) => char.IsLetterOrDigit(letter) || letter == '_'
        || (letter > 0x2FF && char.GetUnicodeCategory(letter) is System.Globalization.UnicodeCategory.NonSpacingMark);

    /// <summary>The place from an earlier position up to the present one.</summary>
    public SourceSpan From(int start)
    {
        var line = lineStarts.BinarySearch(Math.Min(start, Text.Length - 1));
        if (line < 0)
            line = ~line - 1;

        return new(file, line + 1, start - lineStarts[line] + 1, Math.Max(1, Math.Min(At, lineStarts[line + 1] - 1) - start));
    }

    public bool Sees(string text) => Rest.StartsWith(text);

    public bool Take(string text)
    {
        var isThere = Sees(text);
        if (isThere)
            At += text.Length;

        return isThere;
    }

    /// <summary>Takes a whole word, and the spaces after it.</summary>
    public bool TakeWord(string word)
    {
        if (!Sees(word) || IsNameLetter(this[word.Length]))
            return false;

        At += word.Length;
        SkipSpaces();
        return true;
    }

    public void Expect(string text, string what)
    {
        if (!SkipSpaces().Take(text))
            throw Expected(what);
    }

    public Scanner SkipSpaces()
    {
        while (Next is ' ' or '\t')
            At++;

        return this;
    }

    public Scanner SkipBlankLines()
    {
        while (!IsAtEnd && Next is ' ' or '\t' or '\n')
            At++;

        return this;
    }

    /// <summary>Takes the end of the line, if only spaces come before it.</summary>
    public bool TakeLineEnd()
    {
        var start = At;
        if (SkipSpaces().Take("\n"))
            return true;

        At = start;
        return false;
    }

    public string TakeRestOfLine()
    {
        var start = At;
        while (Next != '\n')
            At++;

        return Text[start..At].Trim();
    }

    /// <summary>Takes an identifier, which may start with a digit but not be all digits.</summary>
    public string? TakeName()
    {
        var length = 0;
        while (IsNameLetter(this[length]))
            length++;

        var name = Text.AsSpan(Math.Min(At, Text.Length), length);
        if (!name.ContainsAnyExceptInRange('0', '9'))
            return null;

        At += length;
        return name.ToString();
    }

    /// <summary>Takes identifiers joined by dots.</summary>
    public string? TakeDottedName()
    {
        var start = At;
        if (TakeName() is not { } first)
            return null;

        var end = At;
        while (Take(".") && TakeName() is not null)
            end = At;

        At = end;
        return end - start == first.Length ? first : Text[start..end];
    }

    /// <summary>Goes one level deeper into brackets, braces or includes, until the result is disposed of.</summary>
    public Level Nest() => depth < Limits.Nesting ? new(this) : throw Fault($"This is nested more than {Limits.Nesting} deep.");

    public SyntaxFault Expected(string what)
    {
        var line = Rest[..Math.Max(0, Rest.IndexOf('\n'))].Trim();
        var found = line.IsEmpty ? "the end of the line" : $"'{line[..Math.Min(line.Length, 30)]}'";
        var fix = Next is '|' or '{' or '}' or '#' or '[' or ']' ? $"To show a '{Next}', write '\\{Next}'." : null;
        return new(Problems.Syntax.At(Here, $"Expected {what}, but found {found}.", fix));
    }

    public SyntaxFault Fault(string message) => new(Problems.Syntax.At(Here, message));

    internal readonly ref struct Level
    {
        private readonly Scanner scanner;

        public Level(Scanner scanner) => (this.scanner = scanner).depth++;

        public void Dispose() => scanner.depth--;
    }
}
