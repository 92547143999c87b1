namespace Footlight.Watch;

/// <summary>The picks and answers that have led to where a story stands. With them a tool can get there again.</summary>
internal sealed class Trail
{
    private List<Step> steps = [];

    /// <summary>Notes the moves of a session from now on.</summary>
    public void Follow(GameSession session) => session.Driver.Moving += move => Note(move, session);

    /// <summary>Forgets the steps that have been rolled back.</summary>
    public void Rewind(StoryState state)
    {
        var line = LineOf(state);
        steps.RemoveAll(step => step.Line > line
            || (step.Line == line && (step.Pick > 0 ? !state.Options.IsEmpty : state.Question is not null)));
    }

    public Datum Write() => new Datum.Sequence(steps.ConvertAll(Datum (step) =>
        Datum.Of(("line", step.Line), ("pick", step.Pick), ("text", step.Text))));

    public void Read(Datum? written) => steps =
    [
        .. from step in (written as Datum.Sequence)?.Items ?? []
           select new Step(NumberOf(step["line"]), NumberOf(step["pick"]), (step["text"] as Datum.Text)?.Value ?? ""),
    ];

    private static int NumberOf(Datum? datum) => (int)((datum as Datum.Number)?.Value ?? 0);

    private static int LineOf(StoryState state) => state.LastLine?.Number ?? 0;

    private void Note(Move move, GameSession session)
    {
        var state = session.Player.State;
        Step? step = move switch
        {
            Move.Pick pick => new(LineOf(state), pick.Index + 1, Markup.Plain(session.Show(state.Options[pick.Index].Text))),
            Move.Press press => new(LineOf(state), press.Index + 1, session.Driver.Buttons[press.Index].Text),
            Move.Answer answer => new(LineOf(state), 0, answer.Text),
            _ => null,
        };

        if (step is not null)
            steps.Add(step);
    }

    /// <param name="Line">The number of the last line before it.</param>
    /// <param name="Pick">The option, counted from 1; 0 for an answer.</param>
    /// <param name="Text">The option's caption, or what was typed.</param>
    private sealed record Step(int Line, int Pick, string Text);
}
