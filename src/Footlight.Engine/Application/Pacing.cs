namespace Footlight.Engine;

/// <summary>
/// Moves the story on: with the clock, when the presentation is done, on the player's click, and by skip and auto-play.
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

    private Reveal? Reveal => presenter.Printers.Latest?.Reveal;

    private bool IsSkipping => (IsSkipToggled || IsSkipHeld) && (settings.Value.SkipsUnread || !Player.IsAtNewStep);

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
        else if (Reveal?.Hurry() != true && !Player.Continue())
            Player.Signal(PlayCue.EndSignal);

        waited = 0;
        GiveSignals();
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
        Player.Update(hastens ? seconds * SkipTimeScale : seconds);
        if (hastens)
            Skip(seconds);
        else if (IsAuto)
            AutoPlay(seconds);

        GiveSignals();
    }

    private void Skip(double seconds)
    {
        presenter.Motion.Animator.CompleteAll();
        Reveal?.Finish();
        RunEvents();
        if ((waited += seconds) >= SecondsPerSkippedLine)
            Continue();
    }

    private void AutoPlay(double seconds)
    {
        var isWaiting = Reveal is { IsComplete: false } ? !Reveal.IsRunning : Player.State.Main.Pause.Kind == PauseKind.Continue;
        waited = isWaiting ? waited + seconds : 0;
        var perLetter = double.Lerp(0.07, 0.005, settings.Value.AutoSpeed);
        var readingTime = double.Lerp(1.8, 0.4, settings.Value.AutoSpeed) + (Math.Min(Reveal?.Fresh ?? 0, 400) * perLetter);
        if (waited >= readingTime && presenter.Sounds.Voice is not { Loops: false })
            Continue();
    }

    private void GiveSignals()
    {
        for (var given = 0; given < MostSignalsPerFrame && !presenter.IsLoading; given++)
        {
            RunEvents();
            if (!(Player.Signal(Signals.LineEnd)
                || (presenter.Printers.IsComplete && Player.Signal(Signals.Revealed))
                || (!presenter.Movie.IsPlaying && Player.Signal(MovieCue.Signal))
                || (!presenter.Sounds.IsAwaitedPlaying && Player.Signal(PlayCue.EndSignal))))
                return;
        }
    }

    private void RunEvents()
    {
        while (Reveal?.Events.TryDequeue(out var command) == true)
            Run(command);
    }

    private void Run(string command) => Player.Do(story => story.Run(command));
}
