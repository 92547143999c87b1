namespace Footlight.Engine;

/// <summary>
/// Turns what happens in a window into the <see cref="Driver"/>'s moves: the clock, the progress of the presentation, the
/// player's click, and skip and auto-play.
/// </summary>
internal sealed class Pacing(GameSession session, Presenter presenter, CurrentSettings settings)
{
    private const double SecondsPerSkippedLine = 0.03;
    private const double SkipTimeScale = 10;

    // Each signal can lead straight to another, as in a line of many pieces shown at once.
    private const int MostSignalsPerFrame = 32;

    private double waited;

    public bool IsAuto { get; set; }

    public bool IsSkipToggled { get; set; }

    public bool IsSkipHeld { get; set; }

    private StoryPlayer Player => session.Player;

    private Driver Driver => session.Driver;

    private Reveal? Reveal => presenter.Printers.Latest?.Reveal;

    public bool IsSkipping => (IsSkipToggled || IsSkipHeld) && (settings.Value.SkipsUnread || !Player.IsAtNewStep);

    /// <summary>The player's click or key.</summary>
    public void Continue()
    {
        if (presenter.IsLoading)
            return;

        if (presenter.Movie.IsPlaying)
        {
            if (presenter.Movie.CanBeSkipped)
                presenter.Movie.Stop();
        }
        else if (!TurnsPage() && Reveal?.Hurry() != true && !Driver.Make(Move.ReadOn))
            Driver.Give(Signals.SoundEnd);

        waited = 0;
        FollowPresentation();
    }

    public void Update(double seconds)
    {
        if (presenter.IsLoading)
            return;
        if (IsSkipToggled && (!IsSkipping || Player.State.Main.Pause.Kind is PauseKind.Stop or PauseKind.Fault))
            IsSkipToggled = false;

        presenter.IsSkipping = IsSkipping;

        // Skipping must not use up the time that a timed menu gives.
        var hastens = presenter.IsSkipping && Player.State.Options.IsEmpty;
        Driver.PassTime(hastens ? seconds * SkipTimeScale : seconds);
        if (hastens)
            Skip(seconds);
        else if (presenter.Page is { IsFlowing: true } page)
            Flow(page);
        else if (IsAuto)
            AutoPlay(seconds);

        FollowPresentation();
    }

    private bool TurnsPage() =>
        !IsSkipping && presenter.Page?.TurnPage(storyCanGoOn: Player.State.Main.Pause.Kind == PauseKind.Continue) == true;

    private void Flow(PageFlow page)
    {
        if (!page.IsReady || Reveal?.IsComplete == false || presenter.Sounds.Voice is { Loops: false }
            || Player.State is not { Main.Pause.Kind: PauseKind.Continue, Options.IsEmpty: true, Question: null })
            return;

        page.PassLine();
        Driver.Make(Move.ReadOn);
    }

    private void Skip(double seconds)
    {
        presenter.Motion.Hurry();
        Reveal?.Finish();
        RunTags();
        if ((waited += seconds) >= SecondsPerSkippedLine)
            Continue();
    }

    private void AutoPlay(double seconds)
    {
        var isWaiting = Reveal is { IsComplete: false }
            ? !Reveal.IsRunning
            : Player.State.Main.Pause.Kind == PauseKind.Continue;
        waited = isWaiting ? waited + seconds : 0;
        var perLetter = double.Lerp(0.07, 0.005, settings.Value.AutoSpeed);
        var letters = presenter.Page is { } page ? Math.Min(page.FreshLetters, 1500) : Math.Min(Reveal?.Fresh ?? 0, 400);
        var readingTime = double.Lerp(1.8, 0.4, settings.Value.AutoSpeed) + (letters * perLetter);
        if (waited >= readingTime && presenter.Sounds.Voice is not { Loops: false })
            Continue();
    }

    private void FollowPresentation()
    {
        for (var given = 0; given < MostSignalsPerFrame && !presenter.IsLoading && Driver.Settle(); given++)
        {
            RunTags();
            var hasGiven = (presenter.Printers.IsComplete && Driver.Give(Signals.Revealed))
                || (!presenter.Movie.IsPlaying && Driver.Give(Signals.MovieEnd))
                || (!presenter.Sounds.IsAwaitedPlaying && Driver.Give(Signals.SoundEnd));
            if (!hasGiven && Driver.Forced is null)
                return;
        }
    }

    private void RunTags()
    {
        for (var left = Limits.LinePieces; left > 0 && !Driver.Tags.IsEmpty
            && presenter.Printers.HasReached(Driver.Tags); left--)
        {
            if (!Driver.Make(Move.RunTag))
                return;
        }
    }
}
