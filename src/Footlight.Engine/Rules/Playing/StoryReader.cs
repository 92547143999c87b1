namespace Footlight.Engine;

/// <summary>Plays a story as text, with no stage and no waiting: for terminals, tools, tests and other engines.</summary>
/// <param name="session">
/// The open game. Start or load it, before or after making the reader, and then call <see cref="Next"/>.
/// </param>
public sealed class StoryReader(GameSession session)
{
    // How much may happen with nothing to read, before a loop is taken to be endless: 200,000 waits, or 5 million steps.
    private const int LongestSilence = 5_000_000;
    private const int SilenceOfMove = 25;

    // How long side tracks are given, once the main one has stopped, to bring it back or to offer something.
    private const int MostMovesAfterStop = 1000;

    private Bookmark mark;

    /// <summary>
    /// Told of each stretch of story time that is passed over, before it passes. A stage can follow along with it.
    /// </summary>
    public Action<double>? Elapsing { get; set; }

    /// <summary>Asked before each move. It may make another in its place, and then says so.</summary>
    internal Func<bool>? Interrupts { get; set; }

    internal Bookmark Bookmark
    {
        get
        {
            CountLines();
            return mark;
        }
        set => mark = value;
    }

    internal Moment Moment => Bookmark.Moment;

    /// <summary>Whether the menu that is open now has been offered, and left to run out.</summary>
    private bool HasDeclined => ReferenceEquals(mark.OfferedAt, Player.State.Main);

    private StoryPlayer Player => session.Player;

    private Driver Driver => session.Driver;

    /// <summary>Starts a new game and reads it from its first line.</summary>
    /// <inheritdoc cref="GameSession.NewGame"/>
    public void NewGame(ulong seed = 0, Place? at = null)
    {
        mark = new() { Moment = mark.Moment };
        session.NewGame(seed, at);
    }

    /// <summary>Goes on from a saved game. The line or menu that it was saved at is read again.</summary>
    public void Load(LoadedGame saved)
    {
        ReadAgain(saved.Snapshot.State);
        session.Load(saved);
    }

    /// <summary>
    /// Answers a menu: picks an option or presses a screen's button, counted from 0. Says whether it could.
    /// </summary>
    public bool Choose(Beat.Menu menu, int index) => Make(menu.MoveFor(index));

    /// <summary>Goes back one moment, which is then read again. Says whether there was one.</summary>
    public bool RollBack()
    {
        if (!Player.RollBack())
            return false;

        ReadAgain(Player.State);
        return true;
    }

    /// <summary>
    /// Plays on to the next line, menu, question or end. A line is still showing when it is returned, and its event tags have
    /// run.
    /// </summary>
    public Beat Next()
    {
        while (true)
        {
            if (TakeLine() is { } line)
            {
                RunTags();
                return line;
            }

            if (Interrupts?.Invoke() == true)
                continue;
            if ((Halt() ?? GoOn(out _)) is not { } beat)
                continue;
            if (beat is Beat.Menu)
                mark.OfferedAt = Player.State.Main;

            mark.Silence = 0;
            return beat;
        }
    }

    /// <summary>The error of a menu that a reader is given, and can do nothing at.</summary>
    internal static Diagnostic DeadEndAt(Place menu) =>
        Problems.DeadEnd.At(menu.Source, "Every option of this menu is locked, so the player cannot go on.");

    /// <summary>The next whole line that has not been given yet, if there is one.</summary>
    internal Beat.Said? TakeLine()
    {
        var state = Player.State;
        foreach (var line in state.RecentLines)
        {
            if (line.Number <= mark.Reported || line.IsPick)
                continue;
            if (ReferenceEquals(line, state.LastLine)
                && state.Main is { IsMidLine: true, Pause.Kind: not (PauseKind.Stop or PauseKind.Fault) })
                break;

            mark.Reported = line.Number;
            mark.Silence = 0;
            var name = session.NameOf(line.Speaker, line.Label);
            var at = line.Parts is [{ Origin.Exists: true } first, ..] ? first.Origin : state.Main.At;
            var text = Markup.Plain(session.Show(line.Parts, line.Number));
            return new(line.Speaker, name is null ? null : Markup.Plain(name), text, at);
        }

        return null;
    }

    /// <summary>The menu or question that the story stands at, or the fault that has stopped it.</summary>
    internal Beat? Halt()
    {
        var state = Player.State;
        var pause = state.Main.Pause;
        if (pause.Kind == PauseKind.Fault)
            return new Beat.Ended(pause.Name);
        if (pause.Kind is not (PauseKind.Stop or PauseKind.Time) || Driver.Forced is not null || !Driver.Tags.IsEmpty)
            return null;
        if (state.Question is { } question)
            return new Beat.Asked(Markup.Plain(session.Show(question.Prompt)), question);

        // A side track may yet unlock a menu, or add to it.
        var mayChange = pause.Kind == PauseKind.Stop && mark.MovesAfterStop < MostMovesAfterStop
            && Driver.Usual() is not null;
        if (state.Options.All(option => option.IsLocked) && mayChange)
            return null;
        if (Driver.StandsAtScreen)
            return MenuOf(Driver.Buttons);
        if (state.Options.IsEmpty || (pause.Kind == PauseKind.Time && !IsTimedMenu(state)))
            return null;

        return new Beat.Menu([.. state.Options.Select(option => (Markup.Plain(session.Show(option.Text)), option.IsLocked))],
            IsTimed: pause.Kind == PauseKind.Time);
    }

    /// <summary>Makes the usual move. Gives the story's end, where there is none to make.</summary>
    internal Beat.Ended? GoOn(out Move? move)
    {
        var hasStopped = Player.State.Main.Pause.Kind == PauseKind.Stop;
        mark.MovesAfterStop = hasStopped ? mark.MovesAfterStop + 1 : 0;
        move = mark.Silence < LongestSilence && mark.MovesAfterStop <= MostMovesAfterStop ? Driver.Usual() : null;
        if (move is not null)
        {
            Make(move);
            return null;
        }

        if (!hasStopped || mark.Silence >= LongestSilence)
            return Stuck();

        CountMove();
        mark.Silence += SilenceOfMove;
        return session.ConfirmEnd() ? new(null) : null;
    }

    /// <summary>Makes the usual move, or answers what <see cref="Halt"/> gave. Says whether it could.</summary>
    internal bool Make(Move move)
    {
        CountMove();
        return MakeAside(move);
    }

    /// <summary>Makes an unusual move, which does not count toward the <see cref="Moment"/>. Says whether it could.</summary>
    internal bool MakeAside(Move move)
    {
        CountLines();
        if (move == Move.Wait && Driver.Offers(move))
            Elapsing?.Invoke(Player.TimeToNextEvent);

        var stepsBefore = Player.Runtime.StepsRun;
        var isMade = Driver.Make(move);
        var work = Math.Max(SilenceOfMove, Player.Runtime.StepsRun - stepsBefore);
        mark.Silence = move is Move.Pick or Move.Answer ? 0 : mark.Silence + work;
        return isMade;
    }

    /// <summary>Leaves a timed menu to run out.</summary>
    internal void Decline()
    {
        CountMove();
        mark.OfferedAt = Player.State.Main;
    }

    private static Beat.Menu? MenuOf(List<ScreenButton> buttons) =>
        buttons.Count == 0 || buttons.Exists(button => button.IsAutomatic)
        ? null
        : new([.. buttons.Select(button => (button.Text, button.IsLocked))], IsTimed: false) { Screen = buttons[0].Screen };

    private void RunTags()
    {
        // A tag may lead to another line, whose tags wait until that has been read.
        var line = Player.State.LastLine?.Number;
        for (var left = Limits.LinePieces; left > 0 && !Driver.Tags.IsEmpty && Driver.Usual() == Move.RunTag; left--)
        {
            if (Player.State.LastLine?.Number != line)
                return;
            if (Interrupts?.Invoke() != true)
                Make(Move.RunTag);
        }
    }

    private void CountMove()
    {
        CountLines();
        mark.Moment = mark.Moment with { Moves = mark.Moment.Moves + 1 };
    }

    private void CountLines()
    {
        foreach (var line in Player.State.RecentLines)
        {
            if (line.Number <= mark.Counted || line.IsPick)
                continue;

            mark.Counted = line.Number;
            mark.Moment = new(mark.Moment.Line + 1, 0);
        }
    }

    private void ReadAgain(StoryState state)
    {
        var isOnLine = state.Main.Pause.Kind is PauseKind.Continue or PauseKind.Signal
            && state.LastLine?.Parts is [.., var last]
            && (state.Main.IsMidLine || !last.Origin.Exists || last.Origin.Source == state.Main.At.Source
                || last.Origin.Script != state.Main.At.Script);
        var read = (state.LastLine?.Number ?? 0) - (isOnLine ? 1 : 0);
        mark = new() { Reported = read, Counted = read, Moment = mark.Moment };
    }

    // A wait between options is only for effect. It is a time limit where waiting it out would take options away.
    private bool IsTimedMenu(StoryState state)
    {
        if (HasDeclined)
            return false;

        var options = Player.Runtime.Options with { Listener = null, History = new(0), ReadMarks = null, Variables = new() };
        var trial = new StoryPlayer(Player.Scenario, options) { Progress = Player.Progress };
        trial.Load(BackgroundCommands.WithoutAny(state), []);
        trial.Update(Math.Max(0, state.Main.Pause.Until - trial.Time));
        var after = trial.State;
        trial.Load(new(), []);
        return !state.Options.All(after.Options.Contains) || after.Main.At.Script != state.Main.At.Script;
    }

    private Beat.Ended Stuck()
    {
        const string Message = "The story waits here for ever without showing anything.";
        Player.Do(story => story.Report(Problems.EndlessLoop, Message, "Give the loop a way out."));
        return new($"{Player.State.Main.At}: {Message}");
    }
}
