namespace Footlight.Engine;

/// <summary>
/// Says what can happen to a story now, and makes it happen. A window turns input and its clock into these moves, a reader
/// takes the usual one, and the explorer takes them all. The driver keeps nothing itself: all that it goes by is in the
/// state.
/// </summary>
internal sealed class Driver(GameSession session)
{
    // A loop of lines that never wait, or of tiny waits, must not hold up a frame for ever. It falls behind instead.
    private const int MostMovesAtOnce = 256;

    private static readonly Move.Signal LineEnd = new(Signals.LineEnd);
    private static readonly Move.Signal Revealed = new(Signals.Revealed);

    /// <summary>A move is about to be made.</summary>
    public event Action<Move>? Moving;

    /// <summary>
    /// How long <see cref="Move.FinishCommands"/> blocks for a command that awaits something outside the game.
    /// </summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(10);

    /// <summary>The move that comes before any other and takes no time, if there is one.</summary>
    public Move? Forced => !Tags.Overdue.IsEmpty ? Move.RunTag : IsAwaited(Signals.LineEnd) ? LineEnd : null;

    /// <summary>The event tags that have yet to run.</summary>
    public EventTags Tags => State.Get(EventTags.Key);

    /// <summary>Whether a screen is open on which the player can act.</summary>
    public bool AwaitsScreen => State.Get(InterfaceState.Key).AwaitsScreen(session.Game);

    /// <summary>Whether the story has stopped for such a screen, as for a map.</summary>
    public bool StandsAtScreen => Player.HasEnded && AwaitsScreen;

    /// <summary>
    /// Whether the player has options or a screen's buttons to pick from, and no screen will move on by itself.
    /// </summary>
    public bool OffersMenu =>
        !State.Options.IsEmpty || (Buttons is [_, ..] buttons && !buttons.Exists(button => button.IsAutomatic));

    /// <summary>Whether the story has stopped with nothing on offer.</summary>
    public bool HasEnded => Player.HasEnded && Tags.IsEmpty && !AwaitsScreen;

    /// <summary>The buttons of the open screens that change the story. Those of screens in C# cannot be known.</summary>
    public List<ScreenButton> Buttons => State.Get(InterfaceState.Key).Screens.IsEmpty ? [] : ScreenButtons.Of(session);

    private StoryPlayer Player => session.Player;

    private StoryState State => Player.State;

    /// <summary>Whether a move can be made now.</summary>
    public bool Offers(Move move)
    {
        if (Forced is { } forced)
            return move == forced;
        if (move == Move.RunTag)
            return !Tags.IsEmpty;
        if (move == Move.Wait)
            return double.IsFinite(Player.TimeToNextEvent);
        if (move == Move.FinishCommands)
            return Player.IsAwaiting && Player.Runtime.Tasks.Running.Any(MustFinish);
        if (move is Move.Signal signal)
            return IsAwaited(signal.Name) && (signal != Revealed || Tags.IsEmpty);

        // Whatever the player does ends the reveal first, so a story never depends on how fast its text appears.
        return Tags.IsEmpty && move switch
        {
            Move.Pick pick => State.Options.ElementAtOrDefault(pick.Index) is { IsLocked: false },
            Move.Press press => Buttons.ElementAtOrDefault(press.Index) is { IsLocked: false },
            Move.Answer answer => State.Question?.Read(answer.Text) is not null,
            _ => TakesClick && !IsAwaited(Signals.Revealed),
        };
    }

    /// <summary>
    /// What happens when the player only reads, and neither dawdles nor picks nor answers. Null where that is nothing.
    /// </summary>
    public Move? Usual()
    {
        if (Forced is { } forced)
            return forced;
        if (!Tags.IsEmpty)
            return Move.RunTag;
        if (IsAwaited(Signals.Revealed))
            return Revealed;
        if (EndOfPause(State.Main) is { } move)
            return move;

        foreach (var track in State.SideTracks)
        {
            if (EndOfPause(track) is { } other)
                return other;
        }

        if (Player.HasEnded && Buttons.FindIndex(button => button.IsAutomatic) is >= 0 and var automatic)
            return new Move.Press(automatic);

        return Offers(Move.FinishCommands) ? Move.FinishCommands : Offers(Move.Wait) ? Move.Wait : null;
    }

    /// <summary>Every move that can be made now.</summary>
    /// <param name="answers">Gives what might be typed in answer to a question.</param>
    public IEnumerable<Move> All(Func<Question, IEnumerable<string>> answers)
    {
        var signals = State.SideTracks.Insert(0, State.Main).Where(track => track.Pause.Kind == PauseKind.Signal);
        Move[] moves =
        [
            Move.RunTag, Move.ReadOn, Move.Wait,
            .. signals.Select(track => new Move.Signal(track.Pause.Name ?? "")).Distinct(),
            .. Enumerable.Range(0, State.Options.Length).Select(index => new Move.Pick(index)),
            .. Enumerable.Range(0, Buttons.Count).Select(index => new Move.Press(index)),
            .. (State.Question is { } question ? answers(question) : []).Select(text => new Move.Answer(text)),
        ];
        return moves.Where(Offers);
    }

    /// <summary>Makes a move, if it can be made now, and says whether it could.</summary>
    public bool Make(Move move)
    {
        if (!Offers(move))
            return false;

        Moving?.Invoke(move);
        if (move == Move.RunTag)
            RunTag();
        else if (move == Move.Wait)
            Player.Update(Player.TimeToNextEvent);
        else if (move == Move.FinishCommands)
            Player.Finish(MustFinish, Patience);
        else if (move is Move.Signal signal)
            Player.Signal(signal.Name);
        else if (move is Move.Pick pick)
            Player.Choose(pick.Index);
        else if (move is Move.Press press)
            Buttons[press.Index].Press(session);
        else if (move is Move.Answer answer)
            Player.Answer(answer.Text);
        else
            Player.Continue();

        return true;
    }

    /// <summary>Gives a signal if a track waits for it, and says whether one did.</summary>
    public bool Give(string signal) => IsAwaited(signal) && Make(new Move.Signal(signal));

    /// <summary>Picks an option that was on screen. By now, or once its line's tags have run, it may be gone.</summary>
    public void Pick(Option option)
    {
        FinishTags();
        if (State.Options.IndexOf(option) is >= 0 and var index)
            Make(new Move.Pick(index));
    }

    /// <summary>Runs the handler of a button that was on screen, once its line's tags have run.</summary>
    public void Press(ScreenHandler handler, ScreenScope scope)
    {
        if (handler.ChangesStory(scope.Memory, session.Game))
            FinishTags();

        handler.Run(session, scope, asksFirst: true);
    }

    /// <summary>Answers a question that was on screen, if it is still open once its line's tags have run.</summary>
    public void Answer(Question question, string text)
    {
        FinishTags();
        if (ReferenceEquals(State.Question, question))
            Make(new Move.Answer(text));
    }

    /// <summary>Makes the forced moves, and says whether that was all of them.</summary>
    public bool Settle()
    {
        for (var left = MostMovesAtOnce; left > 0 && Forced is { } forced; left--)
            Make(forced);

        return Forced is null;
    }

    /// <summary>Lets so much time pass, with a <see cref="Move.Wait"/> for each thing that falls due in it.</summary>
    public void PassTime(double seconds)
    {
        const double Rounding = 1e-9;
        var end = Player.Time + seconds;
        var mostSteps = Player.Runtime.StepsRun + Limits.StepsWithoutPause;
        for (var left = MostMovesAtOnce; left > 0 && Player.Runtime.StepsRun < mostSteps && Settle(); left--)
        {
            if (Player.Time + Player.TimeToNextEvent > end + Rounding)
            {
                Player.Update(Math.Max(0, end - Player.Time));
                return;
            }

            Make(Move.Wait);
        }
    }

    private bool TakesClick =>
        State.Main.Pause is { Kind: PauseKind.Continue } or { Kind: PauseKind.Time, IsSkippable: true }
        || State.SideTracks.Any(track => track.Pause.Kind == PauseKind.Continue)
        || Player.Runtime.Tasks.HoldsTrack;

    // One in the background that waits on the story's clock is left to it.
    private static bool MustFinish(RunningCommand command) =>
        !command.IsOverdue && (!command.IsInBackground || double.IsInfinity(command.NextDeadline));

    private bool IsAwaited(string signal)
    {
        foreach (var track in State.SideTracks)
        {
            if (track.Pause.Kind == PauseKind.Signal && track.Pause.Name == signal)
                return true;
        }

        return State.Main.Pause.Kind == PauseKind.Signal && State.Main.Pause.Name == signal;
    }

    // A click for a side track would cut the main one's wait short too, so it comes after that.
    private Move? EndOfPause(Track track) => track.Pause.Kind switch
    {
        PauseKind.Continue when track.Name.Length == 0 || State.Main.Pause.Kind != PauseKind.Time => Move.ReadOn,
        PauseKind.Signal => new Move.Signal(track.Pause.Name ?? ""),
        PauseKind.Task when Offers(Move.FinishCommands) => Move.FinishCommands,
        _ => null,
    };

    private void RunTag()
    {
        var (command, remaining) = EventTags.TakeNext(State);
        Player.Runtime.State = remaining;
        Player.Do(story =>
        {
            story.Run(command);

            // A jump leaves the line behind, so its other tags come before whatever the jump leads to.
            for (var left = Tags.Count; left > 0 && story.HasMoved && !Tags.IsEmpty; left--)
            {
                (var next, story.State) = EventTags.TakeNext(story.State);
                story.Run(next);
            }
        });
    }

    private void FinishTags()
    {
        for (var left = MostMovesAtOnce; left > 0 && Settle() && !Tags.IsEmpty; left--)
            Make(Move.RunTag);
    }
}
