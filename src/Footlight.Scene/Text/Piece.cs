namespace Footlight.Scene;

/// <summary>What is shaped and drawn as a unit: usually a word, a space or one CJK character.</summary>
internal struct Piece
{
    public required TextSpan Span;
    public required string Text;
    public TextRun? Run, Ruby;

    /// <summary>The graphemes it covers.</summary>
    public int Start, End;

    public byte Level, ParagraphLevel;
    public bool CanBreakBefore, IsSpace, IsNewline, IsEmoji;
    public float X, Width;

    /// <summary>The room that an indent keeps free before it on its line.</summary>
    public float Lead;

    public readonly TextStyle Style => Span.Style;

    public readonly bool IsRightToLeft => Level % 2 == 1;

    /// <summary>Where the run starts: under a wider ruby it is centred.</summary>
    public readonly float RunX => Ruby is null ? X : X + (Width - Run!.Width) / 2;

    /// <summary>Where a place in the text lies, given in graphemes, which may be a fraction or outside the piece.</summary>
    public readonly float XAt(float grapheme)
    {
        var advance = (grapheme - Start) / (End - Start) * Width;
        if (Run is not null && End - Start > 1 && grapheme > Start && grapheme < End)
        {
            var whole = (int)grapheme - Start;
            float from = Run.AdvanceTo(TextSpan.LengthOf(Text, whole)), to = Run.AdvanceTo(TextSpan.LengthOf(Text, whole + 1));
            advance = float.Lerp(from, to, grapheme % 1) + RunX - X;
        }

        return IsRightToLeft ? X + Width - advance : X + advance;
    }

    public void Shape(TextShaper shaper)
    {
        if ((Span.Room ?? Span.Metrics?.Width) is not float.NaN and { } room)
        {
            Width = room;
            return;
        }

        if (Span.Texture is not null)
            Width = Style.Size * Span.Aspect;
        if (IsNewline || Span.Texture is not null || (Text is [var only] && Characters.IsDirectionControl(only)))
            return;

        Run = shaper.Shape(Text.Replace("\t", "    "), Style.Font, IsRightToLeft);
        Width = Run.Width + (End - Start == 1 && !IsRightToLeft ? Style.Spacing * Style.Size : 0);
        if (string.IsNullOrEmpty(Span.Ruby))
            return;

        Ruby = shaper.Shape(Span.Ruby, Style.Font with { Size = Style.Size / 2 }, IsRightToLeft);
        Width = Math.Max(Width, Ruby.Width);
    }

    /// <summary>Cuts off as many graphemes as fit a width, and at least one.</summary>
    public readonly (Piece Head, Piece Tail) Split(float width, TextShaper shaper)
    {
        var count = 1;
        while (count < End - Start - 1 && Run!.AdvanceTo(TextSpan.LengthOf(Text, count + 1)) <= width)
            count++;

        var length = TextSpan.LengthOf(Text, count);
        var head = this with { Text = Text[..length], End = Start + count };
        var tail = this with { Text = Text[length..], Start = Start + count };
        head.Shape(shaper);
        tail.Shape(shaper);
        return (head, tail);
    }
}
