namespace Footlight.Scene;

/// <summary>
/// The tracks that an item covers along one axis, counted from 0. It has no place yet while its start is null.
/// </summary>
internal sealed class TrackSpan(int? start, int count)
{
    public int? Fixed => start;

    public int Start { get; set; } = start ?? 0;

    public int Count => count;

    public int End => Start + count;
}

/// <summary>A child of a grid, with its columns (axis 0) and rows (axis 1).</summary>
internal sealed record GridItem(LayoutBox Box, TrackSpan[] Spans);

/// <summary>Decides which cells of a grid each item takes.</summary>
internal sealed class GridPlacement
{
    /// <summary>Once items have covered so many cells, further ones may overlap.</summary>
    private const int MostCells = 100_000;

    private readonly HashSet<long> taken = [];

    /// <summary>The axis along which items follow each other, until they wrap to the next track of the other.</summary>
    private readonly int along;

    private readonly bool isDense;
    private int covered;

    /// <param name="grid">The container.</param>
    /// <param name="columns">How many columns its template has.</param>
    /// <param name="rows">How many rows its template has.</param>
    public GridPlacement(LayoutBox grid, int columns, int rows)
    {
        var flow = grid.Style[Css.GridAutoFlow];
        along = flow[0] == 'r' ? 0 : 1;
        isDense = flow.EndsWith("dense", StringComparison.Ordinal);

        var areas = grid.Style.Get(Css.GridAreas);
        Counts = [Math.Max(columns, areas.Length > 0 ? areas[0].Length : 0), Math.Max(rows, areas.Length)];
        Items = BoxAlignment.ItemsOf(grid)
            .ConvertAll(box => new GridItem(box, [SpanOf(box, 0, areas), SpanOf(box, 1, areas)]));
        MakeRoomBefore(axis: 0);
        MakeRoomBefore(axis: 1);
        PlaceAll();
    }

    public List<GridItem> Items { get; }

    /// <summary>How many columns and rows there are in all.</summary>
    public int[] Counts { get; }

    /// <summary>How many columns and rows come before those of the template.</summary>
    public int[] Leading { get; } = [0, 0];

    private TrackSpan SpanOf(LayoutBox box, int axis, string[][] areas)
    {
        var first = box.Style.Get(axis == 0 ? Css.GridColumnStart : Css.GridRowStart);
        var last = box.Style.Get(axis == 0 ? Css.GridColumnEnd : Css.GridRowEnd);
        var start = LineOf(first, axis, areas, isEnd: false);
        var end = LineOf(last, axis, areas, isEnd: true);
        if (start is { } from && end is { } to)
            return new(Math.Min(from, to), Math.Max(1, Math.Abs(to - from)));

        var count = Math.Max(1, first.Span > 0 ? first.Span : last.Span);
        return new(start ?? end - count, count);
    }

    private int? LineOf(GridLine line, int axis, string[][] areas, bool isEnd)
    {
        if (line.Number != 0)
            return line.Number > 0 ? line.Number - 1 : Counts[axis] + 1 + line.Number;

        int? found = null;
        for (var row = 0; row < areas.Length && line.Area is not null; row++)
        {
            var column = isEnd ? Array.LastIndexOf(areas[row], line.Area) : Array.IndexOf(areas[row], line.Area);
            if (column >= 0 && (isEnd || found is null))
                found = (axis == 0 ? column : row) + (isEnd ? 1 : 0);
        }

        return found;
    }

    private void MakeRoomBefore(int axis)
    {
        foreach (var item in Items)
            Leading[axis] = Math.Max(Leading[axis], -item.Spans[axis].Start);

        Counts[axis] += Leading[axis];
        foreach (var item in Items)
        {
            var span = item.Spans[axis];
            if (span.Fixed is not null)
                span.Start += Leading[axis];

            Counts[axis] = Math.Max(Counts[axis], span.End);
        }
    }

    private void PlaceAll()
    {
        var inKnownTrack = Items.FindAll(item => item.Spans[1 - along].Fixed is not null);
        foreach (var item in inKnownTrack)
            if (item.Spans[along].Fixed is not null)
                Take(item);

        var cursors = new int[Counts[1 - along]];
        foreach (var item in inKnownTrack)
        {
            var span = item.Spans[along];
            if (span.Fixed is not null)
                continue;

            span.Start = isDense ? 0 : cursors[item.Spans[1 - along].Start];
            while (!IsFree(item))
                span.Start++;

            cursors[item.Spans[1 - along].Start] = span.End;
            Take(item);
        }

        GridItem? previous = null;
        foreach (var item in Items)
        {
            if (item.Spans[1 - along].Fixed is not null)
                continue;

            PlaceAfter(isDense ? null : previous, item);
            previous = item;
        }
    }

    private void PlaceAfter(GridItem? previous, GridItem item)
    {
        var span = item.Spans[along];
        var track = item.Spans[1 - along];
        var cursor = previous?.Spans[along].End ?? 0;
        track.Start = previous?.Spans[1 - along].Start ?? 0;
        if (span.Fixed is null)
            span.Start = cursor;
        else if (span.Start < cursor)
            track.Start++;

        while (span.End > Counts[along] || !IsFree(item))
        {
            if (span.Fixed is null && ++span.Start + span.Count <= Counts[along])
                continue;
            if (span.Fixed is null)
                span.Start = 0;

            track.Start++;
        }

        Take(item);
    }

    private bool IsFree(GridItem item)
    {
        for (var column = item.Spans[0].Start; column < item.Spans[0].End && covered < MostCells; column++)
        {
            for (var row = item.Spans[1].Start; row < item.Spans[1].End; row++)
                if (taken.Contains(CellAt(column, row)))
                    return false;
        }

        return true;
    }

    private void Take(GridItem item)
    {
        for (var column = item.Spans[0].Start; column < item.Spans[0].End && covered < MostCells; column++)
        {
            covered += item.Spans[1].Count;
            for (var row = item.Spans[1].Start; row < item.Spans[1].End; row++)
                taken.Add(CellAt(column, row));
        }

        for (var axis = 0; axis < 2; axis++)
            Counts[axis] = Math.Max(Counts[axis], item.Spans[axis].End);
    }

    private static long CellAt(int column, int row) => (row * 1_000_003L) + column;
}
