namespace Footlight.Motion;

internal sealed class TickerPlayback(Animator animator, Ticker ticker, Channel[] channels) : Playback(animator, channels)
{
    private readonly Ticker ticker = ticker.Claim();

    internal override bool IsOrphaned => ticker.HasLostTarget;

    internal override void Write(DataWriter data) => data.Part("ticker", part => TickerData.Write(ticker, part));

    private protected override void Advance(double seconds)
    {
        Start();
        if (State != PlaybackState.Playing)
            return;

        var hasFinished = ticker.Advance(seconds) is not null;
        if (!HasEnded)
            RaiseUpdated();
        if (hasFinished)
            End(PlaybackState.Completed);
    }

    private protected override void Land()
    {
        if (!ticker.HasLostTarget)
            ticker.Complete();
    }

    private protected override void OnEnded() => ticker.Cancel();
}
