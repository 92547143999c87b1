namespace Footlight.Ink.Tests;

/// <summary>The public ink-proof suite, which is kept outside the project.</summary>
public class InkProofTests
{
    private static IEnumerable<(string Story, string Picks, string Expected)> Cases() =>
        from folder in Directory.GetDirectories(Repository.Shared("cases/ink-proof")).SelectMany(Directory.GetDirectories).Order()
        let story = Path.Combine(folder, File.Exists(Path.Combine(folder, "story.ink")) ? "story.ink" : "bytecode.json")
        let picks = File.ReadAllText(Path.Combine(folder, "input.txt")).Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
        select (story, string.Join(',', picks),
            File.ReadAllText(Path.Combine(folder, "transcript.txt")).ReplaceLineEndings("\n"));

    [Fact]
    public void Every_case_gives_its_transcript() => Assert.All(Cases(), each =>
    {
        var (status, output, error) = Tool.Run("run", each.Story, "--transcript", "--choose", each.Picks);
        Assert.Equal((each.Expected.TrimEnd('\n'), 0, ""), (output.TrimEnd('\n'), status, error));
    });

    [Fact]
    public void Every_case_plays_the_same_with_a_save_and_load_at_every_line() => Assert.All(Cases(), each =>
    {
        var (text, folder) = (File.ReadAllText(each.Story), Path.GetDirectoryName(each.Story));
        var story = each.Story.EndsWith(".json", StringComparison.Ordinal)
            ? InkStory.FromJson(text)
            : InkStory.Compile(text, readInclude: file => File.ReadAllText(Path.Combine(folder, file)));
        Assert.Equal(Play.AtRandom(story, 1), Play.AtRandom(story, 1, reloads: true));
    });

    [Fact]
    public void Every_case_reads_the_same_as_a_game_with_a_save_and_load_at_every_beat() => Assert.All(Cases(), each =>
    {
        var game = new Footlight.Tools.GameRequest(each.Story).Open();
        int[] picks = [.. each.Picks.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse)];
        var straight = new Reading(game).Read(picks);
        Assert.Equal(straight, new Reading(game) { Reloads = true }.Read(picks));
        Assert.All(straight.Split('|').Where(beat => beat is not ("" or ['*', ..])),
            line => Assert.Contains(line, each.Expected));
    });
}
