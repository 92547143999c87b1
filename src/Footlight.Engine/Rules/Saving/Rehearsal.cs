namespace Footlight.Engine;

/// <summary>Plays a little of a game on the side, for a save that has to find its feet after an edit.</summary>
internal sealed class Rehearsal(GameSession session) : IRehearsal, IDisposable
{
    private GameSession? trial;

    public IServiceProvider Services => session.Services;

    private StoryPlayer Stepper => field ??= UnseenPlayer(session, keepsVariables: false);

    /// <summary>A player with the game's services, but with no stage, no history and no read marks.</summary>
    /// <param name="session">The open game.</param>
    /// <param name="keepsVariables">Whether variables that the game's code has bound to its own values are written.</param>
    public static StoryPlayer UnseenPlayer(GameSession session, bool keepsVariables)
    {
        var options = session.Player.Runtime.Options;
        var unseen = options with
        {
            Listener = keepsVariables ? new ProblemsOnly(session) : null,
            History = new(0),
            ReadMarks = null,
            Variables = keepsVariables ? options.Variables : new ScratchVariables(options.Variables),
        };
        return new(session.Game.Scenario, unseen) { Progress = session.Player.Progress };
    }

    /// <summary>A state without what runs beside its main track, which a rehearsal must not set going.</summary>
    public static StoryState Alone(StoryState state) =>
        EventTags.WithoutAny(BackgroundCommands.WithoutAny(state)) with { SideTracks = [] };

    /// <summary>What has become of a state that was played <see cref="Alone"/>, with all that put back.</summary>
    public static StoryState Rejoined(StoryState played, StoryState original) => played
        .With(BackgroundCommands.Key, original.Get(BackgroundCommands.Key))
        .With(EventTags.Key, original.Get(EventTags.Key)) with
    { SideTracks = original.SideTracks, Time = original.Time };

    public StoryState Step(StoryState state)
    {
        var at = state.Main.At;
        var result = state with { Main = state.Main with { At = at with { Step = at.Script.After(at.Step) } } };
        Stepper.Load(Alone(state) with { Main = state.Main with { Pause = new(PauseKind.Stop) } }, []);
        Stepper.Do(story =>
        {
            at.Script.Run(at.Step, story);
            result = Rejoined(story.State, state) with { Main = story.End() with { Pause = default } };
            story.MoveTo(at);
            story.Stop();
        });
        return result;
    }

    public bool GoesOn(StoryState state)
    {
        trial ??= new(session.Game, keepsHistory: false);
        trial.Player.Progress = session.Player.Progress;
        var reader = new StoryReader(trial);
        reader.Load(new(new(Alone(state), []), Match.Exact));
        return reader.Next() is not Beat.Ended || trial.Driver.AwaitsScreen;
    }

    public void Dispose() => trial?.Dispose();

    private sealed class ScratchVariables(VariableStore real) : VariableStore
    {
        public override Value Read(StoryContext story, string name) => real.Read(story, name);
    }

    private sealed class ProblemsOnly(IStoryListener session) : IStoryListener
    {
        public void OnCue(object cue, StoryState state) { }

        public void OnRestored(StoryState state) { }

        public void OnHurried() { }

        public void OnProblem(Diagnostic problem) => session.OnProblem(problem);
    }
}
