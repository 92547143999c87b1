namespace Footlight.Tools;

/// <summary>Chooses, from all the moves that the driver offers, those that can make a difference.</summary>
internal sealed class Acts(GameSession session, StorySurvey survey, Notebook notes)
{
    private static readonly Act[] OnlyGoOn = [Act.GoOn];

    private Driver Driver => session.Driver;

    private StoryState State => session.Player.State;

    /// <summary>What to try now.</summary>
    /// <param name="halt">The menu or question that a run would stop at, if any.</param>
    /// <param name="races">Knows whether timing matters.</param>
    public IReadOnlyList<Act> At(Beat? halt, Races races)
    {
        NoteScreens();
        var state = State;
        if (state is { SideTracks.IsEmpty: true, Options.IsEmpty: true, Question: null }
            && Driver.Tags.IsEmpty && Driver.Buttons.Count == 0)
            return OnlyGoOn;

        var usual = halt is null ? Driver.Usual() : null;
        List<Act> acts = halt is null ? [Act.GoOn] : halt is Beat.Menu { IsTimed: true } ? [Act.Decline] : [];

        // With only scenery beside it, the main track comes to the same however its wait ends, unless that races with
        // something.
        var timingMatters = races.AreOn(state)
            || (state.Main.Pause.Kind is PauseKind.Time or PauseKind.Signal && (usual == Move.RunTag || halt is Beat.Asked));
        foreach (var move in Driver.All(AnswersTo))
        {
            if ((move, halt) is (Move.Pick, Beat.Menu { Screen: null }) or (Move.Press,
                Beat.Menu { Screen: not null }) or (Move.Answer, Beat.Asked))
                acts.Add(new Act.Reply(move));
            else if (move is Move.Pick or Move.Answer || ((timingMatters || move is Move.Press) && move != usual))
                acts.Add(new Act.Aside(move));
        }

        // A run gives up at a menu that has nothing to pick, once the side tracks have had their time.
        return halt is Beat.Menu && acts.TrueForAll(act => act is Act.Aside) ? [] : acts;
    }

    /// <summary>Whether the player could now sit and watch scenery for as long as they like.</summary>
    public bool CanLinger(Races races) =>
        !State.SideTracks.IsEmpty && State.Main.Pause.Kind is PauseKind.Continue or PauseKind.Signal or PauseKind.Stop
        && Driver.Forced is null && !Driver.HasEnded && !races.AreOn(State);

    /// <summary>A screen written in C# may do anything on a click, whether or not the story waits for it.</summary>
    public void NoteScreens()
    {
        foreach (var name in State.Get(InterfaceState.Key).Screens)
        {
            if (session.Game.Find<IScreen>(name) is { } screen and not IMarkupScreen
                && screen.GetType().Assembly != typeof(Ink.InkLanguage).Assembly)
                notes.Doubt("the game's own screens in C# cannot be clicked");
        }
    }

    private IEnumerable<string> AnswersTo(Question question)
    {
        var (answers, areAll) = Guesses.For(question, survey);
        if (!areAll)
            notes.Doubt($"what is typed for '{question.Variable}' can matter in ways that cannot be listed");

        return answers;
    }
}
