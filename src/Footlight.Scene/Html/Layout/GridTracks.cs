namespace Footlight.Scene;

/// <summary>A column or row of a grid, while it is being sized.</summary>
internal sealed class GridTrack
{
    public GridTrack(TrackSize size, float basis)
    {
        var least = size.Least.Resolve(basis);
        var most = size.Most.Resolve(basis);
        LeastKind = least.IsKnown() ? null : size.Least.Keyword ?? "auto";
        MostKind = most.IsKnown() ? null : size.Most.Keyword ?? "auto";
        Factor = IsFlexible ? size.Most.Pixels : 0;
        Size = Math.Max(0, least.Or(0));
        Limit = Math.Max(Size, most.Or(float.PositiveInfinity));
    }

    /// <summary>The keyword of its least size, or null for a length.</summary>
    public string? LeastKind { get; }

    public string? MostKind { get; }

    public bool IsFlexible => MostKind == "fr";

    public float Factor { get; }

    public float Size { get; set; }

    /// <summary>How far it may grow.</summary>
    public float Limit { get; set; }

    public float Position { get; set; }

    /// <summary>Whether it is an empty track of <c>auto-fit</c>, which has no gap either.</summary>
    public bool IsCollapsed { get; init; }

    /// <summary>Whether its limit has only just been set, so that it may still grow past it.</summary>
    public bool HasFreshLimit { get; set; }

    /// <summary>What the item in hand would add to it.</summary>
    public float Offered { get; set; }

    /// <summary>The most that any item of the group in hand would add to it; NaN while none covers it.</summary>
    public float Planned { get; set; } = float.NaN;
}

/// <summary>What an item asks of the tracks that it covers, margins included.</summary>
/// <param name="Tracks">The tracks.</param>
/// <param name="Minimum">The size that it cannot be squeezed below.</param>
/// <param name="Content">Its min-content and max-content sizes.</param>
internal sealed record TrackDemand(List<GridTrack> Tracks, float Minimum, Widths Content)
{
    public bool IsFlexible { get; } = Tracks.Exists(static track => track.IsFlexible);
}

/// <summary>Sizes the columns or the rows of a grid, in the steps that the CSS specification gives.</summary>
internal sealed class GridTracks(List<GridTrack> tracks, float gap)
{
    public float Total => SizeOf(tracks);

    public List<GridTrack> Covered(TrackSpan span) => tracks.GetRange(span.Start, span.Count);

    public float StartOf(TrackSpan span) => tracks[span.Start].Position;

    public float LengthOf(TrackSpan span) => tracks[span.End - 1].Position + tracks[span.End - 1].Size - StartOf(span);

    public float GapsOf(List<GridTrack> some)
    {
        var count = 0;
        foreach (var track in some)
            count += track.IsCollapsed ? 0 : 1;

        return gap * Math.Max(0, count - 1);
    }

    /// <summary>
    /// Gives tracks the least size that their content needs. Items that cover fewer tracks have their say first.
    /// </summary>
    public void FitContent(List<TrackDemand> demands)
    {
        var rigid = demands.FindAll(static demand => !demand.IsFlexible);
        for (var count = 1; rigid.Count > 0; count++)
        {
            var group = rigid.FindAll(demand => demand.Tracks.Count == count);
            rigid.RemoveAll(demand => demand.Tracks.Count == count);
            if (group.Count == 0)
                continue;

            GrowSizes(group);
            GrowLimits(group);
        }

        GrowSizes(demands.FindAll(static demand => demand.IsFlexible));
        foreach (var track in tracks)
            if (float.IsInfinity(track.Limit))
                track.Limit = track.Size;
    }

    /// <summary>Shares out the room that is left. Where that is NaN, tracks get what their content would like.</summary>
    public void Fill(float room, List<TrackDemand> demands)
    {
        foreach (var track in tracks)
            track.Offered = 0;

        if (room.IsKnown())
            Share(room - Total, tracks, static track => track.Limit - track.Size);

        foreach (var track in tracks)
            track.Size = room.IsKnown() ? track.Size + track.Offered : track.Limit;

        var fraction = room.IsKnown() ? FractionFor(tracks, room) : NaturalFraction(demands);
        foreach (var track in tracks)
            track.Size = Math.Max(track.Size, fraction * track.Factor);
    }

    public void Place(float room, string alignment)
    {
        var spare = room - Total;
        var stretchy = tracks.FindAll(static track => track.MostKind == "auto");
        if (spare > 0 && alignment is "normal" or "stretch")
            foreach (var track in stretchy)
                track.Size += spare / stretchy.Count;

        var shown = tracks.FindAll(static track => !track.IsCollapsed);
        var spacing = BoxAlignment.Spread(alignment, room - Total, Math.Max(1, shown.Count));
        var position = spacing.Before;
        foreach (var track in shown)
        {
            track.Position = position;
            position += track.Size + gap + spacing.Between;
        }
    }

    /// <summary>Offers room to tracks in equal parts, each up to what it has space for. Gives what is left.</summary>
    private static float Share(float room, List<GridTrack> takers, Func<GridTrack, float> spaceOf)
    {
        while (room > 0.001f && takers.FindAll(track => spaceOf(track) - track.Offered > 0.001f) is { Count: > 0 } open)
        {
            var part = room / open.Count;
            foreach (var track in open)
                part = Math.Min(part, spaceOf(track) - track.Offered);

            foreach (var track in open)
                track.Offered += part;

            room = part == room / open.Count ? 0 : room - (part * open.Count);
            if (open.TrueForAll(track => spaceOf(track) - track.Offered > 0.001f))
                return room;
        }

        return room;
    }

    private static bool FollowsMaxContent(GridTrack track) => track.MostKind is "auto" or "max-content";

    private static bool FollowsContent(GridTrack track) => track.MostKind is not (null or "fr");

    private static float LimitOf(GridTrack track) => float.IsInfinity(track.Limit) ? track.Size : track.Limit;

    private float SizeOf(List<GridTrack> some)
    {
        var size = GapsOf(some);
        foreach (var track in some)
            size += track.Size;

        return size;
    }

    private void GrowSizes(List<TrackDemand> group)
    {
        Grow(track => track.LeastKind is not null, demand => demand.Minimum, FollowsContent);
        Grow(track => track.LeastKind is "min-content" or "max-content", demand => demand.Content.Least, FollowsContent);
        Grow(track => track.LeastKind == "max-content", demand => demand.Content.Most, FollowsMaxContent);

        void Grow(Predicate<GridTrack> isAffected, Func<TrackDemand, float> needOf, Predicate<GridTrack> mayExceed)
        {
            foreach (var demand in group)
            {
                var takers = demand.Tracks.FindAll(track => isAffected(track) && track.IsFlexible == demand.IsFlexible);
                Plan(needOf(demand) - SizeOf(demand.Tracks), takers, static track => track.Limit - track.Size, mayExceed);
            }

            foreach (var track in tracks)
            {
                track.Size += track.Planned.Or(0);
                track.Limit = Math.Max(track.Limit, track.Size);
                track.Planned = float.NaN;
            }
        }
    }

    private void GrowLimits(List<TrackDemand> group)
    {
        Grow(FollowsContent, demand => demand.Content.Least);
        Grow(FollowsMaxContent, demand => demand.Content.Most);
        foreach (var track in tracks)
            track.HasFreshLimit = false;

        static float SpaceOf(GridTrack track) =>
            track.HasFreshLimit || float.IsInfinity(track.Limit) ? float.PositiveInfinity : 0;

        void Grow(Predicate<GridTrack> isAffected, Func<TrackDemand, float> needOf)
        {
            foreach (var demand in group)
            {
                var missing = needOf(demand) - GapsOf(demand.Tracks);
                foreach (var track in demand.Tracks)
                    missing -= LimitOf(track);

                Plan(missing, demand.Tracks.FindAll(isAffected), SpaceOf, isAffected);
            }

            foreach (var track in tracks)
            {
                if (!track.Planned.IsKnown())
                    continue;

                track.HasFreshLimit = float.IsInfinity(track.Limit);
                track.Limit = LimitOf(track) + track.Planned;
                track.Planned = float.NaN;
            }
        }
    }

    /// <summary>Notes how much each of some tracks must grow, for one item to get what it is missing.</summary>
    private static void Plan(float missing, List<GridTrack> takers, Func<GridTrack,
        float> spaceOf, Predicate<GridTrack> mayExceed)
    {
        if (takers.Count == 0)
            return;

        var factors = 0f;
        foreach (var track in takers)
            factors += track.Factor;

        foreach (var track in takers)
            track.Offered = factors > 0 ? Math.Max(0, missing) * track.Factor / factors : 0;

        if (factors == 0 && Share(missing, takers, spaceOf) is > 0 and var left)
        {
            var willing = takers.FindAll(mayExceed);
            Share(left, willing.Count > 0 ? willing : takers, static _ => float.PositiveInfinity);
        }

        foreach (var track in takers)
            track.Planned = Math.Max(track.Planned.Or(0), track.Offered);
    }

    /// <summary>
    /// The size of <c>1fr</c> at which some tracks fill a length. A track that is larger already keeps its size.
    /// </summary>
    private float FractionFor(List<GridTrack> some, float length)
    {
        var flexible = some.FindAll(static track => track.IsFlexible);
        while (true)
        {
            var left = length - SizeOf(some);
            var factors = 0f;
            foreach (var track in flexible)
            {
                left += track.Size;
                factors += track.Factor;
            }

            var fraction = left / Math.Max(1, factors);
            if (flexible.RemoveAll(track => fraction * track.Factor < track.Size) == 0)
                return fraction;
        }
    }

    private float NaturalFraction(List<TrackDemand> demands)
    {
        var fraction = 0f;
        foreach (var track in tracks)
            if (track.IsFlexible)
                fraction = Math.Max(fraction, track.Size / Math.Max(1, track.Factor));

        foreach (var demand in demands)
            if (demand.IsFlexible)
                fraction = Math.Max(fraction, FractionFor(demand.Tracks, demand.Content.Most));

        return fraction;
    }
}
