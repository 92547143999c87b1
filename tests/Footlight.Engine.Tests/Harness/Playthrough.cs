namespace Footlight.Engine.Tests;

/// <summary>What to do at every pause of a playthrough. None of these may change the story.</summary>
public enum Replay
{
    Straight,
    ReloadAtEveryPause,
    RollBackAtEveryPause,
}

/// <summary>
/// A story read as text. A line is written as <c>Speaker: text</c>, a menu as <c>(A, B, -Locked)</c>, a question as
/// <c>(?)</c>, and a fault that stops the story as <c>!</c>.
/// </summary>
internal sealed class Playthrough
{
    public Playthrough(Game game)
    {
        Session = new(game);
        Session.Problem += Problems.Add;
        Reader = new(Session);
    }

    public GameSession Session { get; }

    public StoryReader Reader { get; }

    public StoryState State => Session.Player.State;

    public List<Diagnostic> Problems { get; } = [];

    public string[] Codes => [.. Problems.Select(problem => problem.Code)];

    public string Transcript { get; private set; }

    /// <summary>
    /// Plays a script to its end, or until the picks run out, in each kind of replay, and checks that they agree.
    /// </summary>
    public static Playthrough Of(string script, params int[] picks) => Of(MemoryFiles.Of(script).Load(), picks);

    public static Playthrough In(string dialect, string script, params int[] picks) =>
        Of(MemoryFiles.Of(script, dialect).Load(), picks);

    public static Playthrough Of(Game game, params int[] picks)
    {
        var straight = new Playthrough(game).Play(Replay.Straight, picks);
        foreach (var replay in new[] { Replay.ReloadAtEveryPause, Replay.RollBackAtEveryPause })
            Assert.Equal((replay, straight.Transcript), (replay, new Playthrough(game).Play(replay, picks).Transcript));
        return straight;
    }

    public static string Describe(Beat beat) => beat switch
    {
        Beat.Said line => line.Speaker is null ? line.Text : $"{line.Speaker}: {line.Text}",
        Beat.Menu menu => $"({string.Join(", ", menu.Options.Select(option => (option.IsLocked ? "-" : "") + option.Text))})",
        Beat.Asked => "(?)",
        Beat.Ended { Fault: not null } => "!",
        _ => null,
    };

    public Playthrough Play(Replay replay, params int[] picks)
    {
        var (beats, left) = (new List<string>(), new Queue<int>(picks));
        Reader.NewGame(seed: 7);
        for (var beat = Reader.Next(); Describe(beat) is { } shown && beats.Count < 5000; beat = Reader.Next())
        {
            beats.Add(shown);
            if (beat is Beat.Ended || (beat is Beat.Menu && left.Count == 0)) break;
            if (replay == Replay.ReloadAtEveryPause) Reload(shown);
            if (replay == Replay.RollBackAtEveryPause) StepOnAndBack(beat);
            if (beat is Beat.Menu && left.Dequeue() is > 0 and var pick) Session.Player.Choose(pick - 1);
            if (beat is Beat.Asked) Session.Player.Answer("<b>Alex{1}");
        }
        Transcript = string.Join(" / ", beats);
        return this;
    }

    /// <summary>Checks the transcript, and that just these kinds of problem were met.</summary>
    public Playthrough Reads(string transcript, params string[] codes)
    {
        Assert.Equal(transcript, Transcript);
        Assert.True(codes.SequenceEqual(Codes),
            $"Expected [{string.Join(", ", codes)}], but met:\n{string.Join('\n', Problems)}");
        return this;
    }

    private void Reload(string shown)
    {
        var saved = Session.Read(Session.Save());
        Assert.Equal(Match.Exact, saved.Match);
        Reader.Load(saved);
        Assert.Equal(shown, Describe(Reader.Next()));
    }

    private void StepOnAndBack(Beat beat)
    {
        var player = Session.Player;
        if (beat is Beat.Said && State.Main.Pause.Kind == PauseKind.Continue)
            TakeBack(() => player.Continue());
        if (beat is Beat.Asked)
            TakeBack(() => player.Answer("7"));
        if (beat is not Beat.Menu)
            return;

        foreach (var (index, _) in State.Options.Index().Where(option => !option.Item.IsLocked))
            TakeBack(() => player.Choose(index));
    }

    // Progress outlasts a rollback by design, so it is put back by hand.
    private void TakeBack(Action move)
    {
        var player = Session.Player;
        var before = State;
        var progress = player.Progress;
        var moment = player.History.Count - 1;
        move();
        player.RollBackTo(moment);
        player.Progress = progress;

        // Commands in the background start again, which makes these collections anew.
        static StoryState Rest(StoryState state) => state with { SideTracks = [], Parts = default, Variables = default };
        Assert.Equal(Rest(before), Rest(State));
        Assert.Equal(before.Variables.ToList(), State.Variables.ToList());
        Assert.Equal(before.SideTracks.Select(track => track.At), State.SideTracks.Select(track => track.At));
        Assert.Equal(
            BackgroundCommands.WithoutAny(before).Parts.Items ?? [], BackgroundCommands.WithoutAny(State).Parts.Items ?? []);
    }
}
