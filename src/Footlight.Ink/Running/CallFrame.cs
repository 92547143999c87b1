namespace Footlight.Ink;

internal enum FrameKind { Bottom, Function, Tunnel }

/// <summary>One level of a call stack, with its temps. Threads and choices share the levels that they have in common.</summary>
/// <param name="Kind">What made it.</param>
/// <param name="Caller">Where its caller goes on. That is <see cref="Strand.Stopped"/> where the host called.</param>
/// <param name="Depth">How many levels lie under it.</param>
/// <param name="Temps">Its temps and parameters. There are few, so an array beats a table.</param>
internal sealed record CallFrame(FrameKind Kind, Strand Caller, int Depth, KeyValuePair<string, InkValue>[] Temps)
{
    public static CallFrame Bottom { get; } = new(FrameKind.Bottom, default, 0, []);

    public InkValue? this[string name] => IndexOf(name) is >= 0 and var index ? Temps[index].Value : default(InkValue?);

    /// <summary>This level and all under it, the bottom first.</summary>
    public CallFrame[] Levels()
    {
        var levels = new CallFrame[Depth + 1];
        for (var frame = this; frame is not null; frame = frame.Caller.Frame)
            levels[frame.Depth] = frame;

        return levels;
    }

    public CallFrame AtDepth(int depth)
    {
        var frame = this;
        while (frame.Depth > depth && frame.Caller.Frame is { } under)
            frame = under;

        return frame;
    }

    public CallFrame With(string name, InkValue value)
    {
        var index = IndexOf(name);
        KeyValuePair<string, InkValue>[] temps = index < 0 ? [.. Temps, default] : [.. Temps];
        temps[index < 0 ? ^1 : index] = new(name, value);
        return this with { Temps = temps };
    }

    /// <summary>This stack with a temp changed further down.</summary>
    public CallFrame With(int depth, string name, InkValue value)
    {
        if (depth >= Depth)
            return With(name, value);

        var above = new CallFrame[Depth - depth];
        var frame = this;
        for (var i = above.Length - 1; i >= 0; i--)
        {
            above[i] = frame;
            frame = frame.Caller.Frame;
        }

        frame = frame.With(name, value);
        foreach (var level in above)
            frame = level with { Caller = level.Caller with { Frame = frame } };

        return frame;
    }

    public CallFrame Without(string name) =>
        this with { Temps = Temps.Length == 1 ? [] : Array.FindAll(Temps, temp => temp.Key != name) };

    // A record would compare, and print, the whole stack by recursion.
    public bool Equals(CallFrame? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Depth;

    public override string ToString() => $"{Kind} at depth {Depth}";

    private int IndexOf(string name)
    {
        for (var i = 0; i < Temps.Length; i++)
            if (Temps[i].Key == name)
                return i;

        return -1;
    }
}
