namespace Footlight.Scene;

/// <summary>A face at a size.</summary>
/// <param name="Family">A loaded or installed family, or null for the default.</param>
/// <param name="Size">The em size, in the units of the text.</param>
/// <param name="IsBold">Whether it is bold.</param>
/// <param name="IsItalic">Whether it is italic.</param>
public readonly record struct Font(string? Family, float Size, bool IsBold = false, bool IsItalic = false);

/// <summary>A word or so in one font and one direction, shaped by a host and ready to paint.</summary>
/// <param name="width">How far it advances.</param>
public abstract class TextRun(float width) : Paintable
{
    /// <summary>How far it advances.</summary>
    public float Width => width;

    /// <summary>How far its first so many UTF-16 units advance, in reading order.</summary>
    public abstract float AdvanceTo(int index);
}

/// <summary>All that text layout needs from a host: turning a word into glyphs, with fallback fonts.</summary>
public abstract class TextShaper
{
    private const int MostRemembered = 8192;
    private readonly Dictionary<(string Text, Font Font, bool IsRightToLeft), TextRun> runs = [];

    /// <summary>Grows when fonts arrive, after which text should be shaped again.</summary>
    public int Version { get; private set; }

    /// <summary>
    /// The language of the text, as a tag such as <c>zh-TW</c>. It chooses among fallback fonts and letter forms, and gives
    /// its direction to each paragraph that has no other and has a letter of that direction.
    /// </summary>
    public string? Language
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            IsLanguageRightToLeft = Languages.IsRightToLeft(value);
            OnFontsChanged();
        }
    }

    internal bool IsLanguageRightToLeft { get; private set; }

    /// <summary>Shapes text that runs in one direction. Recent results are remembered.</summary>
    public TextRun Shape(string text, Font font, bool isRightToLeft = false)
    {
        if (runs.TryGetValue((text, font, isRightToLeft), out var run))
            return run;
        if (runs.Count == MostRemembered)
            runs.Clear();

        return runs[(text, font, isRightToLeft)] = CreateRun(text, font, isRightToLeft);
    }

    internal IReadOnlyList<int> WordStartsIn(string text) => FindWords(text);

    /// <summary>Where words start in a run of Thai, Lao, Khmer or Burmese. With no dictionary, it finds none.</summary>
    protected virtual IReadOnlyList<int> FindWords(string text) => [];

    /// <summary>Does the shaping.</summary>
    protected abstract TextRun CreateRun(string text, Font font, bool isRightToLeft);

    /// <summary>Says that the same text may now come out differently.</summary>
    protected void OnFontsChanged()
    {
        runs.Clear();
        Version++;
    }
}
