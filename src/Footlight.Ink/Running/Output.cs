using System.Runtime.InteropServices;
using System.Text;

namespace Footlight.Ink;

/// <summary>The pieces of the line that is being put together, and ink's rules for glue and whitespace.</summary>
internal sealed class Output
{
    private const int MostPieces = 20_000;

    private readonly List<(Kind Kind, string Text)> pieces = [];
    private readonly StringBuilder text = new();

    // Where the output of each running function begins, for the innermost ones that have shown nothing yet.
    private readonly Stack<int> quietFunctions = [];
    private int openStrings, length;
    private bool isInTag;

    // Counted so that a long line is not searched for glue that it does not have.
    private int glues;

    /// <summary>Those up to <see cref="Newline"/> are text; those from <see cref="BeginString"/> on are markers.</summary>
    private enum Kind { Visible, Blank, Newline, Glue, BeginString, BeginTag, EndTag }

    public int Count => pieces.Count;

    public bool IsInString => openStrings > 0;

    /// <summary>Whether the line has visible text outside its tags.</summary>
    public bool HasText { get; private set; }

    /// <summary>Counts the visible text and the tags outside strings. When it rises, a newline before that is final.</summary>
    public int Progress { get; private set; }

    /// <summary>The index of the newline that the output ends in, ignoring blanks, or -1.</summary>
    public int FinalNewline
    {
        get
        {
            var last = pieces.Count - 1;
            while (last >= 0 && pieces[last].Kind is Kind.Blank or Kind.Glue)
                last--;

            return last >= 0 && pieces[last].Kind == Kind.Newline ? last : -1;
        }
    }

    public void Clear()
    {
        pieces.Clear();
        quietFunctions.Clear();
        openStrings = 0;
        glues = 0;
        length = 0;
        Progress = 0;
        isInTag = false;
        HasText = false;
    }

    public bool HasNewlineAt(int index) => index < pieces.Count && pieces[index].Kind == Kind.Newline;

    public void Write(string piece)
    {
        if (piece.Length < 2 || !piece.Contains('\n'))
        {
            WritePiece(piece);
            return;
        }

        // A string may begin or end with newlines, which must be pieces of their own for glue to find them.
        var inner = piece.AsSpan().Trim(" \t\n");
        var start = piece.Length - piece.AsSpan().TrimStart(" \t\n").Length;
        var head = piece[..start];
        var tail = piece[(start + inner.Length)..];
        if (head.Contains('\n'))
            WritePiece("\n");
        if (!inner.IsEmpty)
            WritePiece($"{head[(head.LastIndexOf('\n') + 1)..]}{inner}{tail.Split('\n')[0]}");
        if (tail.Contains('\n'))
            WritePiece("\n");
    }

    public void Glue()
    {
        var from = pieces.Count;
        for (var i = from - 1; i >= 0 && pieces[i].Kind is Kind.Blank or Kind.Newline or Kind.Glue; i--)
            if (pieces[i].Kind == Kind.Newline)
                from = i;

        for (var i = pieces.Count - 1; i >= from; i--)
            if (pieces[i].Kind != Kind.Glue)
                pieces.RemoveAt(i);

        if (pieces is not [.., (Kind.Glue, _)])
            Add(Kind.Glue);
    }

    public void BeginFunction() => quietFunctions.Push(pieces.Count);

    /// <summary>Takes away the newlines and blanks that a function ended with.</summary>
    public void EndFunction()
    {
        quietFunctions.TryPop(out var start);
        for (var i = pieces.Count - 1; i >= start && pieces[i].Kind != Kind.Visible; i--)
            if (pieces[i].Kind is Kind.Blank or Kind.Newline)
                pieces.RemoveAt(i);
    }

    public void BeginString()
    {
        openStrings++;
        Add(Kind.BeginString);
    }

    public string EndString()
    {
        if (openStrings-- == 0)
            throw new StoryException(InkProblems.Flow, "A string ends that never began.");

        return Cut(LastIndexOf(Kind.BeginString));
    }

    public void BeginTag()
    {
        if (!IsInString)
        {
            Progress = Progress + 1;
            isInTag = true;
        }

        Add(Kind.BeginTag);
    }

    /// <summary>Ends a tag. One inside a string belongs to a choice, and is given back instead of staying in the line.</summary>
    public string? EndTag()
    {
        if (IsInString)
            return LastIndexOf(Kind.BeginTag) is var start && start > LastIndexOf(Kind.BeginString) ? Tidy(Cut(start)) : null;

        isInTag = false;
        Add(Kind.EndTag);
        return null;
    }

    /// <summary>The text and tags of the first so many pieces.</summary>
    public (string Text, ImmutableArray<string> Tags) Read(int count)
    {
        var tags = ImmutableArray<string>.Empty;
        var tag = default(string);
        text.Clear();
        foreach (var (kind, piece) in CollectionsMarshal.AsSpan(pieces)[..count])
        {
            if (kind is Kind.BeginTag or Kind.EndTag)
            {
                if (tag is { Length: > 0 })
                    tags = tags.Add(Tidy(tag));

                tag = kind == Kind.BeginTag ? "" : null;
            }
            else if (tag is null)
                text.Append(piece);
            else
                tag += piece;
        }

        return (Tidy(text.ToString()), tag is { Length: > 0 } ? tags.Add(Tidy(tag)) : tags);
    }

    /// <summary>Makes each run of spaces and tabs one space, and drops those at either end of a line.</summary>
    public static string Tidy(string rough)
    {
        if (!rough.AsSpan().Contains('\t') && rough is not ([' ', ..] or [.., ' '])
            && !rough.Contains("  ") && !rough.Contains(" \n") && !rough.Contains("\n "))
            return rough;

        var tidy = new StringBuilder(rough.Length);
        var owesSpace = false;
        foreach (var letter in rough)
        {
            var isSpace = letter is ' ' or '\t';
            if (!isSpace && owesSpace && letter != '\n' && tidy.Length > 0 && tidy[^1] != '\n')
                tidy.Append(' ');
            if (!isSpace)
                tidy.Append(letter);

            owesSpace = isSpace;
        }

        return tidy.ToString();
    }

    private void WritePiece(string piece)
    {
        var kind = piece == "\n" ? Kind.Newline : piece.AsSpan().ContainsAnyExcept(' ', '\t') ? Kind.Visible : Kind.Blank;
        var last = glues > 0 || IsInString ? pieces.Count - 1 : -1;
        while (last >= 0 && pieces[last].Kind is not (Kind.Glue or Kind.BeginString))
            last--;

        var isGlued = last >= 0 && pieces[last].Kind == Kind.Glue;
        // A string that a function builds is not the function's own output.
        var isQuiet = quietFunctions.TryPeek(out var start) && (isGlued || last < start);
        if (kind == Kind.Newline
            && (isGlued || isQuiet || FinalNewline >= 0 || !pieces.Exists(each => each.Kind <= Kind.Newline)))
            return;

        if (kind == Kind.Visible)
        {
            if (isGlued)
                RemoveSpentGlue();

            if (isQuiet)
                quietFunctions.Clear();

            if (!IsInString)
            {
                Progress = Progress + 1;
                HasText = HasText || !isInTag;
            }
        }

        Add(kind, piece);
    }

    private void RemoveSpentGlue()
    {
        for (var i = pieces.Count - 1; glues > 0 && i >= 0 && pieces[i].Kind < Kind.BeginString; i--)
        {
            if (pieces[i].Kind != Kind.Glue)
                continue;

            pieces.RemoveAt(i);
            glues--;
        }
    }

    private void Add(Kind kind, string piece = "")
    {
        pieces.Add((kind, piece));
        glues += kind == Kind.Glue ? 1 : 0;
        if ((length += piece.Length) > Limits.LineLength || pieces.Count > MostPieces)
            throw new StoryException(Problems.EndlessLoop, "This line grows without end.", "Give its loop a way out.");
    }

    private int LastIndexOf(Kind kind)
    {
        var index = pieces.Count - 1;
        while (index >= 0 && pieces[index].Kind != kind)
            index--;

        return index;
    }

    private string Cut(int start)
    {
        text.Clear();
        for (var i = start; i < pieces.Count; i++)
        {
            text.Append(pieces[i].Text);
            glues -= pieces[i].Kind == Kind.Glue ? 1 : 0;
        }

        pieces.RemoveRange(start, pieces.Count - start);
        length -= text.Length;
        return text.ToString();
    }
}
