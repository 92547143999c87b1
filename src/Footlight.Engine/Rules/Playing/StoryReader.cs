namespace Footlight.Engine;

/// <summary>Plays a story as text, with no stage and no waiting: for terminals, tools, tests and other engines.</summary>
/// <param name="session">
/// The open game. Start or load it, before or after making the reader, and then call <see cref="Next"/>.
/// </param>
public sealed class StoryReader(GameSession session)
{
    // How many waits may pass with nothing to read, before a loop is taken to be endless.
    private const int MostSilentWaits = 200_000;

    // How long side tracks are given, once the main one has stopped, to bring it back or to offer something.
    private const int MostWaitsAfterStop = 1000;

    private int reported;
    private Track? offeredAt;

    /// <summary>
    /// Told of each stretch of story time that is passed over, before it passes. A stage can follow along with it.
    /// </summary>
    public Action<double>? Elapsing { get; set; }

    /// <summary>How far it has read, to put back together with the state when the story is forked.</summary>
    internal (int Reported, Track? OfferedAt) Bookmark { get => (reported, offeredAt); set => (reported, offeredAt) = value; }

    private StoryPlayer Player => session.Player;

    /// <summary>Starts a new game and reads it from its first line.</summary>
    /// <inheritdoc cref="GameSession.NewGame"/>
    public void NewGame(ulong seed = 0, Place? at = null)
    {
        reported = 0;
        offeredAt = null;
        session.NewGame(seed, at);
    }

    /// <summary>Goes on from a saved game. The line or menu that it was saved at is read again.</summary>
    public void Load(LoadedGame saved)
    {
        ReadAgain(saved.Snapshot.State);
        session.Load(saved);
    }

    /// <summary>Goes back one moment, which is then read again. Says whether there was one.</summary>
    public bool RollBack()
    {
        if (!Player.RollBack())
            return false;

        ReadAgain(Player.State);
        return true;
    }

    /// <summary>Plays on to the next line, menu, question or end. A line is still showing when it is returned.</summary>
    public Beat Next()
    {
        for (var (waits, waitsAfterStop) = (0, 0); waits < MostSilentWaits; waits++)
        {
            var state = Player.State;
            if (TakeLine(state) is { } line)
                return line;

            var pause = state.Main.Pause;
            if (pause.Kind == PauseKind.Fault)
                return new Beat.Ended(pause.Name);
            if (state.Question is { } question && pause.Kind is PauseKind.Stop or PauseKind.Time)
                return new Beat.Asked(Markup.Plain(session.Show(question.Prompt)), question);
            if (!state.Options.IsEmpty && (pause.Kind == PauseKind.Stop || IsTimedMenu(state)))
                return MenuOf(state);

            if (PassWait(state) && (pause.Kind != PauseKind.Stop || waitsAfterStop++ < MostWaitsAfterStop))
                continue;
            if (pause.Kind != PauseKind.Stop)
                break;
            if (session.ConfirmEnd())
                return new Beat.Ended(null);
        }

        return Stuck();
    }

    private void ReadAgain(StoryState state)
    {
        var isOnLine = state.Main.Pause.Kind is PauseKind.Continue or PauseKind.Signal && state.LastLine?.Parts is [.., var last]
            && (state.Main.IsMidLine || !last.Origin.Exists || last.Origin.Source == state.Main.At.Source
                || last.Origin.Script != state.Main.At.Script);
        reported = (state.LastLine?.Number ?? 0) - (isOnLine ? 1 : 0);
        offeredAt = null;
    }

    private Beat.Said? TakeLine(StoryState state)
    {
        foreach (var line in state.RecentLines)
        {
            if (line.Number <= reported || line.IsPick)
                continue;
            if (ReferenceEquals(line, state.LastLine)
                && state.Main is { IsMidLine: true, Pause.Kind: not (PauseKind.Stop or PauseKind.Fault) })
                break;

            reported = line.Number;
            var text = session.Show(line.Parts, line.Number);
            if (text.Contains("<@", StringComparison.Ordinal))
                RunEvents(text);

            var name = session.NameOf(line.Speaker, line.Label);
            return new(line.Speaker, name is null ? null : Markup.Plain(name), Markup.Plain(text),
                line.Parts is [{ Origin.Exists: true } first, ..] ? first.Origin : state.Main.At);
        }

        return null;
    }

    private void RunEvents(string text)
    {
        foreach (var token in Markup.Read(text).Where(token => token.Tag == Markup.Event))
            Player.Do(story => story.Run(token.Value));
    }

    private Beat.Menu MenuOf(StoryState state)
    {
        offeredAt = state.Main;
        return new([.. state.Options.Select(option => (Markup.Plain(session.Show(option.Text)), option.IsLocked))],
            state.Main.Pause.Kind != PauseKind.Stop);
    }

    // A wait between options is only for effect. It is a time limit where waiting it out would take options away.
    private bool IsTimedMenu(StoryState state)
    {
        if (state.Main.Pause.Kind != PauseKind.Time || ReferenceEquals(offeredAt, state.Main))
            return false;

        var trial = new StoryPlayer(Player.Scenario,
            new()
            {
                Services = session.Services,
                History = new(0),
                WaitsByDefault = session.Game.Config.WaitByDefault,
            })
        { Progress = Player.Progress };
        trial.Load(state, []);
        trial.Update(Math.Max(0, state.Main.Pause.Until - trial.Time));
        return !state.Options.All(trial.State.Options.Contains) || trial.State.Main.At.Script != state.Main.At.Script;
    }

    /// <summary>Ends one wait of some track, and says whether there was one to end.</summary>
    private bool PassWait(StoryState state)
    {
        if (Release(state.Main))
            return true;

        foreach (var track in state.SideTracks)
            if (Release(track))
                return true;

        var seconds = state.Main.Pause.Kind == PauseKind.Time && state.SideTracks.IsEmpty
            ? state.Main.Pause.Until - Player.Time
            : Player.TimeToNextEvent;
        if (double.IsInfinity(seconds))
            return false;

        Elapsing?.Invoke(Math.Max(0, seconds));
        Player.Update(Math.Max(0, seconds));
        return true;
    }

    private bool Release(Track track)
    {
        switch (track.Pause.Kind)
        {
            case PauseKind.Continue when track.Name.Length == 0 || Player.State.Main.Pause.Kind != PauseKind.Time:
                return Player.Continue();
            case PauseKind.Signal:
                return Player.Signal(track.Pause.Name!);
            case PauseKind.Task:
                return Player.FinishCommands(TimeSpan.FromSeconds(10));
            default:
                return false;
        }
    }

    private Beat.Ended Stuck()
    {
        const string Message = "The story waits here for ever without showing anything.";
        Player.Do(story => story.Report(Problems.EndlessLoop, Message, "Give the loop a way out."));
        return new($"{Player.State.Main.At}: {Message}");
    }
}
