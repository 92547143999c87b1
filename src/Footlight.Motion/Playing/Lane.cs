using System.Numerics;
using System.Runtime.InteropServices;

namespace Footlight.Motion;

/// <summary>A tween that a <see cref="Lane"/> can run.</summary>
internal interface IGlider
{
    Property Property { get; }

    Ease Ease { get; }

    Lane CreateLane();

    void Board(Lane lane, Playhead playhead, double speed);
}

/// <summary>
/// The fast path. Between its ends a tween is plain arithmetic, so those that share a property and an ease are laid out
/// in columns and worked out a vector at a time. A lane knows nothing of events, repeats or pauses: a tween leaves it
/// when it nears either end or anything is done to it, and the general path takes over with the exact time.
/// </summary>
internal abstract class Lane
{
    /// <summary>How near an end, in progress, a tween leaves. Wider than any rounding error of the columns.</summary>
    private protected const float Margin = 1e-3f;

    /// <summary>The animator's clock as of the values last written.</summary>
    public double Now { get; private protected set; }

    /// <summary>The update in which values were last written.</summary>
    public long Frame { get; private protected set; }

    /// <summary>Whether it has stood empty for so long that its memory is better given back.</summary>
    public abstract bool IsAbandoned { get; }

    public static bool Accepts(double progress, double progressPerSecond) =>
        Vector.IsHardwareAccelerated && progress is > Margin and < 1 - Margin && Math.Abs(progressPerSecond) < 50;

    public abstract void Update(double clock, long frame);

    public abstract void Remove(int seat);
}

/// <summary>A lane for one type of value.</summary>
internal abstract class Lane<TTarget, TValue> : Lane
{
    public abstract void Add(
        Playhead playhead, TTarget target, TValue from, TValue to, double progress, double progressPerSecond);
}

/// <param name="set">Writes the property.</param>
/// <param name="ease">The ease that all its tweens have.</param>
/// <param name="plan">Gives the course between two values. It is a struct, so following it is inlined.</param>
internal sealed class Lane<TTarget, TValue, TCourse>(
    Action<TTarget, TValue> set, Ease ease, Func<TValue, TValue, TCourse> plan) : Lane<TTarget, TValue>
    where TTarget : class
    where TCourse : struct, ICourse<TValue>
{
    /// <summary>Seats are worked through in batches small enough to stay in the first-level cache.</summary>
    private const int Batch = 256;

    /// <summary>Seconds after which the epoch is moved up, to keep single-precision time exact enough.</summary>
    private const double EpochLength = 16;

    private const int UpdatesUntilAbandoned = 60;

    // Progress is offsets + rates * (clock - epoch), so an update only reads the columns. An empty seat has no target.
    private float[] offsets = [], rates = [];
    private TCourse[] courses = [];
    private double[] exactOffsets = [], exactRates = [];
    private TTarget?[] targets = [];
    private Playhead?[] playheads = [];
    private readonly Stack<int> emptySeats = [];
    private int seats, idleUpdates;
    private double epoch;

    public override bool IsAbandoned => idleUpdates > UpdatesUntilAbandoned;

    public override void Add(
        Playhead playhead, TTarget target, TValue from, TValue to, double progress, double progressPerSecond)
    {
        if (!emptySeats.TryPop(out var seat))
            seat = seats++;
        if (seat == targets.Length)
            Grow();

        playheads[seat] = playhead;
        targets[seat] = target;
        courses[seat] = plan(from, to);
        playhead.Seat = seat;
        SetCourse(seat, progress - progressPerSecond * (Now - epoch), progressPerSecond);
    }

    public override void Remove(int seat)
    {
        playheads[seat] = null;
        targets[seat] = null;
        SetCourse(seat, 0.5, 0);
        emptySeats.Push(seat);
    }

    public override void Update(double clock, long frame)
    {
        idleUpdates = emptySeats.Count == seats ? idleUpdates + 1 : 0;
        if (idleUpdates > 0)
        {
            emptySeats.Clear();
            seats = 0;
        }

        if (clock - epoch > EpochLength)
            MoveEpoch(clock);

        Span<float> values = stackalloc float[Batch];
        for (var first = 0; first < seats && clock != Now; first += Batch)
        {
            var count = Math.Min(Batch, seats - first);
            var padded = values[..((count + Vector<float>.Count - 1) & -Vector<float>.Count)];
            if (!FindProgress(first, (float)(clock - epoch), padded))
                DismissFinished(first, values[..count]);

            ease.ApplyAll(padded);
            Write(targets.AsSpan(first, count), courses.AsSpan(first), values);
        }

        Now = clock;
        Frame = frame;
    }

    /// <returns>Whether all are still clear of their ends.</returns>
    private bool FindProgress(int first, float time, Span<float> values)
    {
        var progress = MemoryMarshal.Cast<float, Vector<float>>(values);
        var offset = Column(offsets, first, progress.Length);
        var rate = Column(rates, first, progress.Length);
        var now = new Vector<float>(time);
        var half = new Vector<float>(0.5f);
        var furthest = Vector<float>.Zero;
        for (var i = 0; i < progress.Length; i++)
        {
            var t = progress[i] = Vector.MultiplyAddEstimate(rate[i], now, offset[i]);
            furthest = Vector.MaxNative(furthest, Vector.Abs(t - half));
        }

        return Vector.LessThanAll(furthest, new Vector<float>(0.5f - Margin));
    }

    private void DismissFinished(int first, ReadOnlySpan<float> progress)
    {
        for (var i = 0; i < progress.Length; i++)
            if (progress[i] is not (> Margin and < 1 - Margin))
                playheads[first + i]?.Disturb();
    }

    private void Write(ReadOnlySpan<TTarget?> batch, ReadOnlySpan<TCourse> ways, ReadOnlySpan<float> eased)
    {
        var write = set;
        ways = ways[..batch.Length];
        eased = eased[..batch.Length];
        for (var i = 0; i < batch.Length; i++)
            if (batch[i] is { } target)
                write(target, ways[i].At(eased[i]));
    }

    private static ReadOnlySpan<Vector<float>> Column(float[] column, int first, int vectors) =>
        MemoryMarshal.Cast<float, Vector<float>>(column.AsSpan(first))[..vectors];

    private void MoveEpoch(double clock)
    {
        for (var i = 0; i < seats; i++)
            SetCourse(i, exactOffsets[i] + exactRates[i] * (clock - epoch), exactRates[i]);

        epoch = clock;
    }

    private void SetCourse(int seat, double offset, double rate)
    {
        exactOffsets[seat] = offset;
        exactRates[seat] = rate;
        offsets[seat] = (float)offset;
        rates[seat] = (float)rate;
    }

    private void Grow()
    {
        var size = Math.Max(Vector<float>.Count, targets.Length * 2);
        Array.Resize(ref offsets, size);
        Array.Resize(ref rates, size);
        Array.Resize(ref courses, size);
        Array.Resize(ref exactOffsets, size);
        Array.Resize(ref exactRates, size);
        Array.Resize(ref targets, size);
        Array.Resize(ref playheads, size);
    }
}
