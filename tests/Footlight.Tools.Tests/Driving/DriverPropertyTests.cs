using System.Text.Json.Nodes;

namespace Footlight.Tools.Tests;

public sealed class DriverPropertyTests : IDisposable
{
    private const int Stories = 120, PlaysOfEach = 3;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_window_gives_what_the_same_moves_give_undisturbed_and_nothing_that_explore_rules_out()
    {
        var withUnreachableLines = 0;
        var withUnusualRoutes = 0;
        List<string> claimedOf = [];
        var seeds = Fuzz.Seeds(Stories).ToList();
        foreach (var seed in seeds)
        {
            var story = new TangledStory(seed);
            try
            {
                var explored = Explore(story);
                for (var play = 0; play < PlaysOfEach; play++)
                    Play(story, (seed * PlaysOfEach) + play, explored);

                if ((bool)explored["complete"])
                    claimedOf.Add(story.Source);
                withUnreachableLines += (bool)explored["complete"] && explored["unreached"].AsArray().Count > 0 ? 1 : 0;
                withUnusualRoutes += Findings(explored).Any(each => each["choose"].ToJsonString().Contains('@')) ? 1 : 0;
            }
            catch (Exception failure)
            {
                var numbered = story.Source.Split('\n').Select((line, index) => $"{index + 1,3} {line}");
                Assert.Fail($"Seed {seed}: {failure}\n{string.Join('\n', numbered)}");
            }
        }

        // The comparison with explore means something only for stories of which it makes claims.
        Assert.InRange(claimedOf.Count, seeds.Count / 2, seeds.Count);
        Assert.All(["@input", "@delay", "@async", "@addChoice", "@random", "=random("],
            feature => Assert.InRange(claimedOf.Count(source => source.Contains(feature)), seeds.Count / 20, seeds.Count));
        Assert.InRange(withUnreachableLines, seeds.Count / 3, seeds.Count);
        Assert.InRange(withUnusualRoutes, seeds.Count / 60, seeds.Count);
    }

    private static void Play(TangledStory story, int seed, JsonNode explored)
    {
        using var play = new DisturbedPlay(story.Source, seed);
        Assert.True(play.PlayOut(disturbances: 25), $"The window is stuck at {play.State.Main.At}.");
        var last = play.Last;
        var hasEnded = last.Main.Pause.Kind == PauseKind.Stop;
        if (!story.HasGlobals)
            Assert.Equal(Outcome(Undisturbed(story, play)), Outcome(last));

        Assert.Equal(last.Variables["due"].ToNumber(), last.Variables["ran"].ToNumber() + last.Get(EventTags.Key).Count);
        if (hasEnded)
            Assert.Equal((0, false, 0),
                (last.Variables["held"].ToNumber(), last.Get(SceneState.Key).IsFrozen, last.Get(Pages.Key).Forced.Length));

        Assert.DoesNotContain(play.Problems, problem => problem.Code == "game-code");
        if (!(bool)explored["complete"])
            return;

        int[] LinesOf(string list) => [.. explored[list].AsArray().Select(each => (int)each["line"])];
        Assert.Empty(play.Seen.Intersect(LinesOf("unreached")));
        Assert.Empty(play.Problems.Where(problem => problem.Severity == Severity.Error).Select(problem => problem.Where.Line)
            .Except(LinesOf("problems")));
        if (hasEnded && !story.HasGlobals)
            Assert.Contains(last.Main.At.Source.Line, LinesOf("endings"));
    }

    /// <summary>The same moves at the same times, with no window.</summary>
    private static StoryState Undisturbed(TangledStory story, DisturbedPlay play)
    {
        using var session = new GameSession(DisturbedPlay.GameOf(story.Source));
        session.NewGame(seed: 1);
        foreach (var (move, time) in play.Moves)
        {
            session.Player.Runtime.Time = time;
            Assert.True(session.Driver.Make(move), $"{move} cannot be made at {session.Player.State.Main.At}.");
        }

        return session.Player.State;
    }

    private static string Outcome(StoryState state) =>
        string.Join(' ', state.Main.At, state.Main.Pause.Kind, state.Main.Frames.Length,
        state.Dice, state.LastLine.Number, string.Concat(state.LastLine.Parts),
        string.Join(',', state.Variables.Without(DisturbedPlay.LogVariable)));

    private static IEnumerable<JsonNode> Findings(JsonNode explored) =>
        explored["endings"].AsArray().Concat(explored["problems"].AsArray());

    /// <summary>Explores a story twice, and replays each route.</summary>
    private JsonNode Explore(TangledStory story)
    {
        folder.Write("game.toml", "dialect = \"1.21\"");
        folder.Write("scripts/Entry.nani", story.Source.Replace("@hold", "@group"));
        var explored = Tool.Run("explore", folder.Path, "--json", "--seconds", "600").Json;
        Assert.Equal(explored.ToJsonString(), Tool.Run("explore", folder.Path, "--json", "--seconds", "600").Json.ToJsonString());
        foreach (var finding in Findings(explored))
        {
            Assert.True(finding["seed"] is not null, $"No seed replays {finding.ToJsonString()}.");
            var run = Tool.Replay(folder.Path, finding, "--save", folder["end.save"]);
            if (finding["code"] is { } code)
                Assert.Contains(run.JsonLines,
                    each => (string)each["code"] == (string)code && (int)each["line"] == (int)finding["line"]);
            else
                Assert.Equal(("finished", (int)finding["line"]), ((string)run.JsonLines[^1]["reason"], SavedLine()));
        }

        return explored;
    }

    private int SavedLine()
    {
        using var session = new GameSession(GameFolder.Load(folder.Path));
        return session.Read(File.ReadAllBytes(folder["end.save"])).Snapshot.State.Main.At.Source.Line;
    }
}
