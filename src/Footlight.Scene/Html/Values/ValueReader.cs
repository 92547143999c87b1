namespace Footlight.Scene;

/// <summary>What relative values are relative to.</summary>
internal sealed class ValueContext(Viewport viewport)
{
    public Viewport Viewport => viewport;

    public float FontSize { get; set; } = viewport.FontSize;

    public float RootFontSize { get; set; } = viewport.FontSize;

    public Color CurrentColor { get; set; }
}

/// <summary>Steps through the terms of a value. A method that finds something else gives null, and takes nothing.</summary>
internal sealed class ValueReader(Term[] terms, ValueContext context)
{
    public ValueContext Context => context;

    public int Position { get; set; }

    public bool AtEnd => Position >= terms.Length;

    public Term? Next => Position < terms.Length ? terms[Position] : null;

    /// <summary>Steps over a word or a symbol.</summary>
    public bool Take(string text)
    {
        var isNext = Next is { Kind: TermKind.Word or TermKind.Symbol } term
            && term.Text.Equals(text, StringComparison.OrdinalIgnoreCase);
        if (isNext)
            Position++;

        return isNext;
    }

    public string? Keyword(params ReadOnlySpan<string> choices)
    {
        if (Next?.Kind != TermKind.Word)
            return null;

        foreach (var choice in choices)
            if (Take(choice))
                return choice;

        return null;
    }

    public string? Text(TermKind kind) => Next?.Kind == kind ? terms[Position++].Text : null;

    public string? Url() => Next?.Url is null ? null : terms[Position++].Url;

    /// <summary>Reads the whole of a function's arguments.</summary>
    public T? Function<T>(string name, Func<ValueReader, T?> read)
        where T : class
    {
        if (Next is not { Kind: TermKind.Function } term || term.Text != name)
            return null;

        var inside = new ValueReader(term.Arguments, context);
        if (read(inside) is not { } value || !inside.AtEnd)
            return null;

        Position++;
        return value;
    }

    /// <summary>One or more items with commas between them.</summary>
    public T[]? List<T>(Func<ValueReader, T?> read)
        where T : class
    {
        const int MostItems = 64;
        List<T> items = [];
        do
        {
            if (items.Count == MostItems || read(this) is not { } item)
                return null;

            items.Add(item);
        }
        while (Take(","));
        return [.. items];
    }

    /// <summary>As many items in a row as there are, up to a number.</summary>
    public T[] Several<T>(int most, Func<ValueReader, T?> read)
        where T : class
    {
        List<T> items = [];
        while (items.Count < most && read(this) is { } item)
            items.Add(item);

        return [.. items];
    }

    /// <summary>A length or a percentage.</summary>
    public Extent? Extent()
    {
        if (Next is not { Kind: TermKind.Number, Text: "", Number: 0 })
            return Quantity(Dimension.Length);

        Position++;
        return Scene.Extent.Zero;
    }

    /// <summary>A length or percentage that is not written as a negative one, or one of some words.</summary>
    public Extent? Size(params ReadOnlySpan<string> keywords)
    {
        if (Keyword(keywords) is { } keyword)
            return Scene.Extent.Auto with { Keyword = keyword };

        return Next is { Number: < 0 } ? null : Extent();
    }

    public Extent? ExtentOrAuto() => Take("auto") ? Scene.Extent.Auto : Extent();

    public float? Pixels()
    {
        var start = Position;
        if (Extent() is { Share: null } length)
            return length.Pixels;

        Position = start;
        return null;
    }

    public float? Number() => Quantity(Dimension.Number)?.Pixels;

    /// <summary>A percentage as a fraction.</summary>
    public float? Percentage()
    {
        var start = Position;
        if (Quantity(Dimension.Length) is { Share: not null, Pixels: 0 } share)
            return share.Resolve(1);

        Position = start;
        return null;
    }

    public float? Fraction() => Number() ?? Percentage();

    public float? Seconds() => Quantity(Dimension.Time)?.Pixels;

    public float? Radians() =>
        Next is { Kind: TermKind.Number, Text: "", Number: 0 } ? Number() : Quantity(Dimension.Angle)?.Pixels;

    public Color? Color() => ColorReader.Read(this);

    private Extent? Quantity(Dimension dimension)
    {
        if (Next is not { } term || Calculation.Of(term, context) is not { } found || found.Dimension != dimension)
            return null;

        Position++;
        return found.Amount;
    }
}
