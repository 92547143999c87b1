namespace Footlight.Motion;

/// <summary>An animation played several times over, or to and fro.</summary>
internal sealed class Loop(Animation inner, int rounds, bool pingPong) : Animation(DurationOf(inner, rounds))
{
    /// <summary>A jump over more rounds than this leaves out the earlier ones, so that no step takes long.</summary>
    private const int MostRoundsInOneMove = 1000;

    private readonly Animation inner = inner.Claim();
    private long round;

    internal override double Time =>
        inner.Time < 0 && round == 0 ? Before
        : round == rounds - 1 && inner.Time == RoundEnd ? Duration
        : round * inner.Duration + (IsReturning ? inner.Duration - inner.Time : Math.Max(inner.Time, 0));

    internal override double Lead => inner.Lead;

    internal override double Landing => rounds == Forever ? (round + 1) * inner.Duration : Duration;

    private bool IsReturning => pingPong && round % 2 == 1;

    private double RoundEnd => IsReturning ? 0 : inner.Duration;

    internal override void MoveTo(double time, Pass pass)
    {
        // The moment between two rounds belongs to the earlier, so that a round is seen to reach its end.
        var wanted = time >= Duration ? rounds - 1 : time <= 0 ? 0 : (long)Math.Ceiling(time / inner.Duration - 1e-9) - 1;
        wanted = Math.Clamp(wanted, 0, rounds == Forever ? long.MaxValue : rounds - 1);
        // Only pairs of rounds are left out, which keeps a ping-pong's direction.
        var excess = Math.Max(0, Math.Abs(wanted - round) - MostRoundsInOneMove) / 2 * 2;
        round += Math.Sign(wanted - round) * excess;
        while (round != wanted && !pass.IsInterrupted)
        {
            if (round < wanted)
                BeginNextRound(pass);
            else
                ReturnToPreviousRound(pass);
        }

        if (pass.IsInterrupted)
            return;

        var into = time >= Duration ? inner.Duration : Math.Clamp(time - round * inner.Duration, 0, inner.Duration);
        if (inner.Duration - into < 1e-9 * inner.Duration)
            into = inner.Duration;

        inner.MoveTo(time < 0 ? Before : IsReturning ? inner.Duration - into : into, pass);
    }

    internal override void ListChannels(List<Channel> channels) => inner.ListChannels(channels);

    internal override void UseByDefault(Ease usual) => inner.UseByDefault(usual);

    internal override IGlider? FindGlider(ref double speed)
    {
        if (IsReturning)
            speed = -speed;

        return inner.FindGlider(ref speed);
    }

    internal override void Write(DataWriter data) =>
        data.Text("kind", "loop").Number("rounds", rounds).Flag("pingPong", pingPong).Part("inner", inner.Write);

    private void BeginNextRound(Pass pass)
    {
        inner.MoveTo(RoundEnd, pass);
        if (pass.IsInterrupted)
            return;

        round++;
        if (!IsReturning)
            inner.MoveTo(Before, pass.Silent);
        if (pass.RaisesEvents)
            pass.Playhead.RaiseRound(pingPong);
    }

    private void ReturnToPreviousRound(Pass pass)
    {
        round--;
        inner.MoveTo(RoundEnd, pass.Silent);
        if (pass.RaisesEvents)
            pass.Playhead.RaiseRound(pingPong);
    }

    private static double DurationOf(Animation inner, int rounds)
    {
        if (rounds is 0 or < Forever)
            throw new ArgumentOutOfRangeException(nameof(rounds), rounds, "Repeat at least once, or Animation.Forever.");
        if (double.IsInfinity(inner.Duration))
            throw new ArgumentException("An endless animation cannot be repeated.");
        if (rounds != Forever)
            return rounds * inner.Duration;

        return inner.Duration > 0
            ? double.PositiveInfinity
            : throw new ArgumentException("An animation that takes no time cannot be repeated for ever.");
    }
}
