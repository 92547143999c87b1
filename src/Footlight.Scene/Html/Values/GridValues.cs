namespace Footlight.Scene;

/// <summary>How large a column or row of a grid may be.</summary>
/// <param name="Least">A length, <c>auto</c>, <c>min-content</c> or <c>max-content</c>.</param>
/// <param name="Most">The same, or <c>fr</c> with the factor as its pixels.</param>
internal sealed record TrackSize(Extent Least, Extent Most)
{
    public static readonly TrackSize Auto = new(Extent.Auto, Extent.Auto);

    public static TrackSize? Read(ValueReader reader)
    {
        if (Breadth(reader) is { } size)
            return new(size.Keyword == "fr" ? Extent.Auto : size, size);

        return reader.Function("minmax", inside => inside.List(Breadth) is [{ Keyword: not "fr" } least, var most]
            ? new TrackSize(least, most)
            : null);
    }

    private static Extent? Breadth(ValueReader reader)
    {
        if (reader.Next is not { Kind: TermKind.Number, Text: "fr", Number: >= 0 and var factor })
            return reader.Size("auto", "min-content", "max-content");

        reader.Position++;
        return new(factor) { Keyword = "fr" };
    }
}

/// <summary>The tracks of <c>grid-template-columns</c> or <c>grid-template-rows</c>.</summary>
/// <param name="Tracks">Those that are always there.</param>
internal sealed record TrackList(TrackSize[] Tracks)
{
    public const int MostTracks = 1000;

    public static readonly TrackList None = new([]);

    /// <summary>The tracks that are repeated as often as they fit.</summary>
    public TrackSize[] Repeated { get; private init; } = [];

    /// <summary>How many of <see cref="Tracks"/> come before the repeated ones.</summary>
    public int RepeatsAt { get; private init; }

    /// <summary>Whether repeated tracks that hold nothing take no room, as with <c>auto-fit</c>.</summary>
    public bool DropsEmpty { get; private init; }

    public static TrackList? Read(ValueReader reader)
    {
        if (reader.Take("none"))
            return None;

        var list = None;
        while (list.Tracks.Length < MostTracks)
        {
            if (TrackSize.Read(reader) is { } track)
                list = list with { Tracks = [.. list.Tracks, track] };
            else if (reader.Function("repeat", list.WithRepeat) is { } longer)
                list = longer;
            else
                break;
        }

        return ReferenceEquals(list, None) ? null : list;
    }

    private TrackList? WithRepeat(ValueReader inside)
    {
        var automatic = inside.Keyword("auto-fill", "auto-fit");
        var count = inside.Number() ?? 0;
        if (!inside.Take(",") || inside.Several(MostTracks, TrackSize.Read) is not { Length: > 0 } tracks)
            return null;
        if (automatic is not null)
            return this with { Repeated = tracks, RepeatsAt = Tracks.Length, DropsEmpty = automatic == "auto-fit" };

        List<TrackSize> all = [.. Tracks];
        for (var i = 0; i < count && all.Count < MostTracks; i++)
            all.AddRange(tracks);

        return count < 1 ? null : this with { Tracks = [.. all] };
    }
}

/// <summary>
/// Where an item starts or ends in a grid: at a numbered line, some tracks from its other end, or by an area.
/// </summary>
internal sealed record GridLine(int Number = 0, int Span = 0, string? Area = null)
{
    public static readonly GridLine Auto = new();

    public static GridLine? Read(ValueReader reader)
    {
        if (reader.Take("auto"))
            return Auto;
        if (reader.Take("span"))
            return Whole(reader) is > 0 and var span ? new(Span: span) : null;
        if (reader.Text(TermKind.Word) is { } area)
            return new(Area: area);

        return Whole(reader) is not 0 and var number ? new(number) : null;
    }

    /// <summary>Reads the rows of <c>grid-template-areas</c>, each as the names of its cells.</summary>
    public static string[][]? ReadAreas(ValueReader reader)
    {
        if (reader.Take("none"))
            return [];

        var rows = reader.Several(
            TrackList.MostTracks,
            each => each.Text(TermKind.Quoted)?.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return rows.Length > 0 && Array.TrueForAll(rows, row => row.Length == rows[0].Length) ? rows : null;
    }

    private static int Whole(ValueReader reader) =>
        (int)Math.Clamp(reader.Number() ?? 0, -TrackList.MostTracks, TrackList.MostTracks);
}
