namespace Footlight.Motion;

/// <summary>
/// Animations that each begin at their own moment. However far it is moved, it halts wherever a part begins or ends, so that
/// start values and callbacks see the same world at any frame rate.
/// </summary>
internal sealed class Arrangement : Animation
{
    private readonly (double Start, Animation Animation)[] parts;
    private double[]? stops;

    public Arrangement(ReadOnlySpan<(double Start, Animation Animation)> given) : base(EndOf(given))
    {
        var order = new int[given.Length];
        var unsorted = given.ToArray();
        for (var i = 0; i < order.Length; i++)
            order[i] = i;

        Array.Sort(order, (a, b) => (unsorted[a].Start, a).CompareTo((unsorted[b].Start, b)));
        parts = Array.ConvertAll(order, i => (unsorted[i].Start, unsorted[i].Animation.Claim()));
    }

    internal override double Lead => parts.Length == 0 ? 0 : parts.Min(part => part.Start + part.Animation.Lead);

    internal override double Landing => parts.Length == 0 ? 0 : parts.Max(part => part.Start + part.Animation.Landing);

    internal override void MoveTo(double time, Pass pass)
    {
        stops ??= FindStops();
        var found = Array.BinarySearch(stops, Time);
        if (time >= Time)
        {
            // Begins with the present moment if it is a stop: a callback may have interrupted it halfway.
            for (var i = found < 0 ? ~found : found; i < stops.Length && stops[i] < time; i++)
                Show(stops[i], pass);
        }
        else
        {
            for (var i = (found < 0 ? ~found : found) - 1; i >= 0 && stops[i] > time; i--)
                Show(stops[i], pass);
        }

        Show(time, pass);
    }

    internal override void ListChannels(List<Channel> channels)
    {
        foreach (var part in parts)
            part.Animation.ListChannels(channels);
    }

    internal override void UseByDefault(Ease usual)
    {
        foreach (var part in parts)
            part.Animation.UseByDefault(usual);
    }

    internal override void ListStops(List<double> found, double offset)
    {
        foreach (var (start, animation) in parts)
            animation.ListStops(found, offset + start);
    }

    internal override IGlider? FindGlider(ref double speed) => parts is [var only] ? only.Animation.FindGlider(ref speed) : null;

    internal override void Write(DataWriter data) =>
        data.Text("kind", "timeline").List("parts", parts, part => part.Animation.Write(data.Number("start", part.Start)));

    private void Show(double time, Pass pass)
    {
        if (pass.IsInterrupted)
            return;

        // Going back, later parts are undone first, which leaves the value of the earliest.
        var isForwards = time >= Time;
        Time = time;
        for (var i = 0; i < parts.Length && !pass.IsInterrupted; i++)
        {
            var (start, animation) = parts[isForwards ? i : parts.Length - 1 - i];
            var local = time < start ? Before : time >= start + animation.Duration ? animation.Duration : time - start;
            if (local >= 0 || animation.Time >= 0)
                animation.MoveTo(local, pass);
        }
    }

    private double[] FindStops()
    {
        var found = new List<double>();
        ListStops(found, 0);
        double[] distinct = [.. new HashSet<double>(found)];
        Array.Sort(distinct);
        return distinct;
    }

    private static double EndOf(ReadOnlySpan<(double Start, Animation Animation)> parts)
    {
        var end = 0.0;
        foreach (var (seconds, animation) in parts)
            end = Math.Max(end, Require.NotNegative(seconds) + animation.Duration);

        return end;
    }
}
