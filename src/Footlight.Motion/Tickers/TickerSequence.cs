namespace Footlight.Motion;

internal sealed class TickerSequence : Ticker
{
    private readonly Ticker[] steps;
    private readonly int rounds;
    private long done;

    public TickerSequence(int rounds, Ticker[] steps) : base(steps.FirstOrDefault(step => step.Target is not null)?.Target)
    {
        if (rounds is 0 or < Animation.Forever)
            throw new ArgumentOutOfRangeException(nameof(rounds), rounds, "Repeat at least once, or Animation.Forever.");
        if (steps.Length == 0)
            throw new ArgumentException("A sequence needs at least one ticker.", nameof(steps));

        this.rounds = rounds;
        this.steps = Array.ConvertAll(steps, step => step.Claim());
    }

    internal override bool HasLostTarget => Current.HasLostTarget;

    private Ticker Current => steps[done % steps.Length];

    private bool IsDone => done == (long)rounds * steps.Length;

    public static Ticker Read(DataReader data) =>
        new TickerSequence((int)data.Number("rounds"), data.List("steps", TickerData.Read))
        {
            done = (long)Require.NotNegative(data.Number("done")),
        };

    internal override void ListChannels(List<Channel> channels)
    {
        foreach (var step in steps)
            step.ListChannels(channels);
    }

    internal override void Write(DataWriter data)
    {
        base.Write(data.Text("kind", "sequence").Number("rounds", rounds).Number("done", done));
        data.List("steps", steps, step => TickerData.Write(step, data));
    }

    protected override void Begin() => done = 0;

    protected override double? Tick(double seconds)
    {
        // A whole round that takes no time would spin for ever, so the rest waits for the next update.
        for (var instant = 0; instant < steps.Length && !HasLostTarget;)
        {
            if (Current.Advance(seconds) is not { } spare)
                return null;

            instant = spare < seconds || rounds != Animation.Forever ? 0 : instant + 1;
            seconds = spare;
            done++;
            if (IsDone)
                return seconds;
        }

        return null;
    }

    protected override void Land(double? secondsLeft)
    {
        if (secondsLeft is { } seconds)
        {
            if (Tick(seconds) is null)
                Abandon();

            return;
        }

        while (!HasLostTarget)
        {
            Current.Complete();
            done++;
            if (rounds == Animation.Forever ? done % steps.Length == 0 : IsDone)
                return;
        }
    }

    protected override void Abandon() => Current.Cancel();
}
