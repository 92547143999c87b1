using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>Plays legs, one after another, on one thread.</summary>
internal sealed class Walker : IProbe, IDisposable
{
    // A leg also ends at one line in so many, always the same ones, so that branches which have met again are soon seen to.
    private const int LinesPerCheckpoint = 64, MostLines = 256;

    private static readonly Move ReadOn = new();

    private readonly StorySurvey survey;
    private readonly Notebook notes;
    private readonly GameSession session;
    private readonly StoryReader reader;
    private readonly List<Diagnostic> findings = [];
    private readonly bool tracksPlayed;
    private ImmutableHashSet<Place> played = [];
    private Chance? chance;

    public Walker(Game game, StorySurvey survey, Notebook notes)
    {
        this.survey = survey;
        this.notes = notes;
        session = new(game, keepsHistory: false);
        reader = new(session);
        Player.Runtime.Probe = this;
        tracksPlayed = survey.Watched.Count > 0 || survey.AsksWhichScriptsWerePlayed || survey.AsksHowMuchWasPlayed;
        session.Problem += findings.Add;
    }

    private StoryPlayer Player => session.Player;

    private bool AwaitsScreen => Player.State.Get(InterfaceState.Key).AwaitsScreen(session.Game);

    /// <summary>The position before any playthrough, once the initialization script has run.</summary>
    public Position Open()
    {
        session.Initialize();
        return new(null, Player.Progress, played);
    }

    /// <summary>Plays from a position up to the next.</summary>
    /// <param name="from">The position.</param>
    /// <param name="move">What is done there.</param>
    /// <param name="draws">Decides the random draws; null leaves them to the story's own dice.</param>
    /// <param name="seed">The seed of a new game.</param>
    public Arrival Walk(Position from, Move move, Chance? draws, ulong seed = 0)
    {
        Prepare(from, draws);
        if (from.State is { } state)
        {
            Player.Load(state, []);
            reader.Bookmark = from.Bookmark;
            if (move.Answer is not null)
                Answers.Give(Player, state.Question!, move.Answer);
            else if (move.Pick > 0)
                Player.Choose(move.Pick.Value - 1);
        }
        else
            reader.NewGame(seed, move.Start);

        for (var (lines, words) = (1, 0); ; lines++)
        {
            var beat = reader.Next();
            if (beat is Beat.Said line)
            {
                words += notes.Read(line, Player.State, findings);
                if (lines < MostLines && draws?.Odds is null or 1
                    && Hashing.Mix((ulong)line.At.Step + 1) % LinesPerCheckpoint != 0)
                    continue;
            }

            var (position, moves) = Conclude(beat);
            return new(position, moves, [.. findings], words, draws?.Odds ?? 1);
        }
    }

    /// <summary>The story's dice as they are now, from which <c>run</c> seeds a further playthrough.</summary>
    public ulong Seed => Player.State.Dice.Seed;

    public void Dispose() => session.Dispose();

    void IProbe.Reached(Script script, int spot)
    {
        notes.Reached(script, spot);
        if (AwaitsScreen)
            notes.Doubt("the game's own screens cannot be clicked");
        if (!tracksPlayed)
            return;
        if (survey.Watched.Contains(new(script, spot)))
            played = played.Add(new(script, spot));
        if (survey.AsksWhichScriptsWerePlayed)
            played = played.Add(new(script, script.StepCount - 1));
    }

    double IProbe.Rolled(double number, int outcomes, double[]? weights) => chance?.Decide(number, outcomes, weights) ?? number;

    private void Prepare(Position from, Chance? draws)
    {
        chance = draws;
        played = from.Played;
        Player.Progress = from.Progress;
        findings.Clear();
        Player.Runtime.ForgetProblems();
        if (!tracksPlayed)
            return;

        Player.ReadMarks.Clear();
        foreach (var place in played)
            Player.ReadMarks.Add(place);
    }

    private (Position?, IReadOnlyList<Move>) Conclude(Beat beat)
    {
        var state = Player.Snapshot().State;
        var where = Player.State.Main.At.Source;
        var here = new Position(state, Player.Progress, played) { Bookmark = reader.Bookmark };
        switch (beat)
        {
            case Beat.Menu menu:
                Move[] picks = [.. Enumerable.Range(0, menu.Options.Count + 1)
                    .Where(pick => pick == 0 ? menu.IsTimed : !menu.Options[pick - 1].IsLocked).Select(pick => new Move(pick))];
                if (picks.Length > 0)
                    return (here, picks);
                findings.Add(Problems.DeadEnd.At(where, "Every option of this menu is locked, so the player cannot go on."));
                return (null, []);
            case Beat.Asked asked:
                var (answers, areAll) = Guesses.For(asked.Question, survey);
                if (!areAll)
                    notes.Doubt($"what is typed for '{asked.Question.Variable}' can matter in ways that cannot be listed");
                return (here, [.. answers.Select(answer => new Move(Answer: answer))]);
            case Beat.Ended { Fault: null } when !AwaitsScreen && !notes.IsTitle(state.Main.At.Script):
                findings.Add(Arrival.Ending.At(where, ""));
                return (here with { State = null }, [new(0, Start: notes.Start)]);
            case Beat.Ended:
                return (null, []);
            default:
                return (here, [ReadOn]);
        }
    }
}
