namespace Footlight.Scene;

/// <summary>Lays out a grid: places the items, sizes the columns, then the rows, and fits each item into its area.</summary>
internal sealed class GridLayout
{
    private readonly LayoutBox box;
    private readonly Room room;
    private readonly List<TrackSize>[] templates;
    private readonly GridPlacement placement;

    public GridLayout(LayoutBox box, Room room)
    {
        this.box = box;
        this.room = room;
        templates = [Template(0, room.Width), Template(1, room.Height)];
        placement = new(box, templates[0].Count, templates[1].Count);
    }

    public static Widths MeasureWidths(LayoutBox box)
    {
        var height = box.FixedInnerHeight();
        var layout = new GridLayout(box, new(float.NaN, height, height, 0, float.PositiveInfinity));
        var columns = layout.TracksOf(0, float.NaN);
        var demands = layout.ColumnDemands(columns, rows: null);
        columns.FitContent(demands);
        var least = columns.Total;
        columns.Fill(float.NaN, demands);
        return new(least, columns.Total);
    }

    public Flow Run()
    {
        var columns = SizeColumns(rows: null);

        // An automatic height is found from the rows, which are then sized again for what it came to.
        var rows = SizeRows(columns, room.Height);
        var content = rows.Total;
        var height = room.HeightFor(content);
        if (!room.Height.IsKnown() && RowsDependOnHeight(isClamped: height != content))
            rows = SizeRows(columns, height);

        rows.Place(height, box.Style[Css.AlignContent]);

        // An item with an aspect ratio may ask for another width once its height is known. That is heard once.
        if (placement.Items.Exists(static item => item.Box.Ratio.IsKnown()))
        {
            columns = SizeColumns(rows);
            rows = SizeRows(columns, RowsDependOnHeight(isClamped: height != content) ? height : room.Height);
            rows.Place(height, box.Style[Css.AlignContent]);
        }

        foreach (var item in placement.Items)
            Fit(item, columns, rows);

        var baseline = FirstItem()?.Box is { } first
            ? first.Down.Position + first.FirstBaseline.Or(first.Down.Size)
            : float.NaN;
        return new(content, baseline, baseline);
    }

    private static void Size(GridTracks tracks, float length, List<TrackDemand> demands)
    {
        tracks.FitContent(demands);
        tracks.Fill(length, demands);
    }

    private TrackList ListOf(int axis) => box.Style.Get(axis == 0 ? Css.GridColumns : Css.GridRows);

    private TrackSize ImplicitSize(int axis) => box.Style.Get(axis == 0 ? Css.GridAutoColumns : Css.GridAutoRows);

    private float GapOf(int axis, float basis) => box.Style[axis == 0 ? Css.ColumnGap : Css.RowGap].ResolveOrZero(basis);

    /// <summary>The tracks that the style lists, with those of <c>auto-fill</c> as many times as they fit.</summary>
    private List<TrackSize> Template(int axis, float length)
    {
        var list = ListOf(axis);
        List<TrackSize> sizes = [.. list.Tracks];
        if (list.Repeated.Length == 0)
            return sizes;

        var gap = GapOf(axis, length);
        var spare = length + gap - LengthOf(list.Tracks);
        var each = Math.Max(1, LengthOf(list.Repeated));
        var least = box.SizeOf(box.Style[axis == 0 ? Css.MinWidth : Css.MinHeight] is { Keyword: null } limit
            ? limit
            : Extent.Zero, box[axis], 0);
        var toFillLeast = MathF.Ceiling((least - box[axis].Inset + gap - LengthOf(list.Tracks)) / each);
        var times = Math.Clamp(((spare + 0.01f) / each).Or(toFillLeast), 1, TrackList.MostTracks);
        for (var i = 0; i < (int)times; i++)
            sizes.InsertRange(list.RepeatsAt, list.Repeated);

        return sizes;

        float LengthOf(TrackSize[] tracks)
        {
            var total = 0f;
            foreach (var track in tracks)
                total += gap + Math.Max(track.Least.ResolveOrZero(length), track.Most.ResolveOrZero(length));

            return total;
        }
    }

    private GridTracks TracksOf(int axis, float basis)
    {
        var list = ListOf(axis);
        var template = templates[axis];
        var repeatsUntil = list.RepeatsAt + template.Count - list.Tracks.Length;
        List<GridTrack> tracks = [];
        for (var i = 0; i < placement.Counts[axis]; i++)
        {
            var listed = i - placement.Leading[axis];
            var collapses = list.DropsEmpty && listed >= list.RepeatsAt && listed < repeatsUntil
                && !placement.Items.Exists(item => item.Spans[axis].Start <= i && i < item.Spans[axis].End);
            var size = listed >= 0 && listed < template.Count ? template[listed] : ImplicitSize(axis);
            tracks.Add(new(collapses ? new(Extent.Zero, Extent.Zero) : size, basis) { IsCollapsed = collapses });
        }

        return new(tracks, GapOf(axis, basis));
    }

    private bool RowsDependOnHeight(bool isClamped)
    {
        bool Depends(TrackSize size) =>
            size.Least.Share is not null || size.Most.Share is not null || (isClamped && size.Most.Keyword == "fr");

        return box.Style[Css.RowGap].Share is not null || Depends(ImplicitSize(1)) || templates[1].Exists(Depends);
    }

    private List<TrackDemand> ColumnDemands(GridTracks columns, GridTracks? rows) => placement.Items.ConvertAll(item =>
    {
        var height = rows?.LengthOf(item.Spans[1]) ?? float.NaN;
        item.Box.Resolve(float.NaN, height);
        var alignment = BoxAlignment.SelfOf(item.Box, box, axis: 1);
        var stretches = item.Box.Down is { IsAuto: true, HasAutoMargin: false }
            && (alignment == "stretch" || (alignment == "normal" && !item.Box.IsReplaced));
        var stretched = stretches ? item.Box.Down.Clamp(height - item.Box.Down.Margins) : float.NaN;
        return DemandOf(item, 0, columns, item.Box.Contribution(height, stretched));
    });

    private GridTracks SizeColumns(GridTracks? rows)
    {
        var columns = TracksOf(0, room.Width);
        Size(columns, room.Width, ColumnDemands(columns, rows));
        columns.Place(room.Width, box.Style[Css.JustifyContent]);
        return columns;
    }

    private GridTracks SizeRows(GridTracks columns, float height)
    {
        var rows = TracksOf(1, height);
        Size(rows, height, placement.Items.ConvertAll(item =>
        {
            var width = columns.LengthOf(item.Spans[0]);
            item.Box.Resolve(width, float.NaN);
            item.Box.Measure(WidthOf(item.Box, width, float.NaN));
            return DemandOf(item, 1, rows, new(item.Box.Down.Outer, item.Box.Down.Outer));
        }));
        return rows;
    }

    private static TrackDemand DemandOf(GridItem item, int axis, GridTracks tracks, Widths content)
    {
        var covered = tracks.Covered(item.Spans[axis]);
        var measures = item.Box[axis];
        if (measures.Wanted.IsKnown())
            return new(covered, content.Least, content);

        var minimum = measures.Least + measures.Margins;
        var keepsContent = measures.IsLeastAuto && !item.Box.Style.HidesOverflow
            && covered.Exists(static track => track.LeastKind == "auto")
            && (covered.Count == 1 || !covered.Exists(static track => track.IsFlexible));
        if (!keepsContent)
            return new(covered, minimum, content);

        // Content cannot push tracks past a fixed maximum.
        var most = tracks.GapsOf(covered);
        foreach (var track in covered)
            most += track.Limit;

        return new(covered, Math.Max(minimum, Math.Min(content.Least, most)), content);
    }

    private float WidthOf(LayoutBox item, float width, float height)
    {
        var alignment = item.Across.HasAutoMargin ? "start" : BoxAlignment.SelfOf(item, box, axis: 0);
        if (alignment == "stretch" && item.Across.IsAuto)
            return item.Across.Clamp(width - item.Across.Margins);

        return alignment == "normal" ? item.FillWidth(width, height) : item.FitWidth(width, height);
    }

    private void Fit(GridItem item, GridTracks columns, GridTracks rows)
    {
        var child = item.Box;
        var width = columns.LengthOf(item.Spans[0]);
        var height = rows.LengthOf(item.Spans[1]);
        child.Resolve(width, height);

        var alignment = BoxAlignment.SelfOf(child, box, axis: 1);
        var stretches = child.Down is { IsAuto: true, HasAutoMargin: false }
            && (alignment == "stretch" || (alignment == "normal" && !child.IsReplaced && !KeepsShape(child)));
        var stretched = stretches ? child.Down.Clamp(height - child.Down.Margins) : float.NaN;
        child.LayOut(WidthOf(child, width, stretched), stretched);
        child.Across.PlaceIn(columns.StartOf(item.Spans[0]), width,
            BoxAlignment.ShareOf(BoxAlignment.SelfOf(child, box, axis: 0)));
        child.Down.PlaceIn(rows.StartOf(item.Spans[1]), height, BoxAlignment.ShareOf(alignment));
    }

    /// <summary>Whether an item's height follows from its width, which is given or fills its area.</summary>
    private bool KeepsShape(LayoutBox item) => item.Ratio.IsKnown()
        && (item.Across.Wanted.IsKnown()
        || (!item.Across.HasAutoMargin && BoxAlignment.SelfOf(item, box, axis: 0) is "normal" or "stretch"));

    private GridItem? FirstItem()
    {
        GridItem? first = null;
        foreach (var item in placement.Items)
        {
            var rowsLater = item.Spans[1].Start - first?.Spans[1].Start;
            if (first is null || rowsLater < 0 || (rowsLater == 0 && item.Spans[0].Start < first.Spans[0].Start))
                first = item;
        }

        return first;
    }
}
