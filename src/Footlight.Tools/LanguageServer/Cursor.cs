namespace Footlight.Tools;

/// <summary>A place in a script, and what is being written there. It goes by the line alone, which is often unfinished.</summary>
internal sealed class Cursor
{
    public Cursor(OpenGame game, string file, TextPoint position)
    {
        Game = game;
        File = file;
        Line = game[file][position.Line];
        Position = position with { Character = Math.Min(position.Character, Line.Length) };
        Before = Line[..Position.Character];
    }

    public OpenGame Game { get; }

    public string File { get; }

    public TextPoint Position { get; }

    public string Line { get; }

    /// <summary>The line up to the cursor.</summary>
    public string Before { get; }

    public bool IsInk => OpenGame.IsInk(File);

    public Mention? Mention => Game.Symbols.At(File, Position);

    /// <summary>Whether it is in a script, and not in a comment.</summary>
    public bool IsInCode => IsInk
        ? !Before.Contains("//", StringComparison.Ordinal)
        : File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase) && !Before.TrimStart().StartsWith(';');

    public bool IsInBraces => LastUnescaped('{') > LastUnescaped('}');

    /// <summary>Where the command that it is in starts: after an <c>@</c>, a <c>[</c> or, in ink, a <c>#</c>.</summary>
    public int? CommandStart =>
        IsInk
            ? (LastUnescaped('#') is >= 0 and var hash
                ? hash + 1 + Before.AsSpan(hash + 1).Length - Before.AsSpan(hash + 1).TrimStart().Length
                : null)
        : Before.TrimStart().StartsWith('@') ? Before.IndexOf('@') + 1
        : LastUnescaped('[') is var open && open > LastUnescaped(']') ? open + 1
        : null;

    /// <summary>The name that it is in or at the end of.</summary>
    public Stretch Word
    {
        get
        {
            var start = Position.Character;
            var end = Position.Character;
            while (start > 0 && Document.IsNameLetter(Line[start - 1]))
                start--;

            while (end < Line.Length && Document.IsNameLetter(Line[end]))
                end++;

            return new(File, Position.Line, start, end);
        }
    }

    /// <summary>The stretch from a character up to the cursor.</summary>
    public Stretch From(int start) => new(File, Position.Line, start, Position.Character);

    private int LastUnescaped(char mark)
    {
        var at = Before.LastIndexOf(mark);
        while (at > 0 && Before[at - 1] == '\\')
            at = Before.LastIndexOf(mark, at - 1);

        return at;
    }
}
