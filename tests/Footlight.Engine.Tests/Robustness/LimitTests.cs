namespace Footlight.Engine.Tests;

public sealed class LimitTests
{
    public static TheoryData<string, string> Cases => new()
    {
        { "route", "No place may be over" },
        { "line", "longer than" }, { "pieces", "pieces" },
        { "brackets", "nested more than" }, { "signs", "nested more than" }, { "blocks", "nested more than" },
        { "text", "grown past" }, { "calls", "have not returned" }, { "tracks", "running at once" }, { "options", "grown past" },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Past_a_limit_the_answer_is_a_diagnostic(string limit, string cause)
    {
        var script = limit switch
        {
            "line" => new string('a', Limits.LineLength + 1),
            "pieces" => string.Concat(Enumerable.Repeat("a[i]", Limits.LinePieces)),
            "brackets" => $"{{{new string('(', 40_000)}1{new string(')', 40_000)}}}",
            "signs" => $"{{{new string('-', 90_000)}1}}",
            "blocks" => string.Join('\n', Enumerable.Range(0, 500).Select(depth => new string(' ', depth * 4) + "@if true")),
            "text" => "@set s=\"ab\";n=0\n@while n<40\n    @set n++\n    @set s=s+s",
            "route" => "@char Ann\n@moveActor Ann to:0 through:5,1e30",
            "calls" => "# L\n@gosub #L",
            "tracks" => "# L\n@async\n    @wait 9\n@goto #L",
            _ => "# L\n@addChoice A\n@goto #L",
        };
        Assert.Contains(new Playthrough(MemoryFiles.Of(script).Load()).Play(Replay.Straight).Problems,
            problem => problem.Message.Contains(cause));
    }

    [Fact]
    public void A_file_that_is_too_large_is_refused_unread()
    {
        using var folder = new TempFolder();
        using (var file = File.Create(folder["Entry.nani"])) file.SetLength(Limits.FileBytes + 1L);
        Assert.Contains("larger than", Assert.Single(GameFolder.Load(folder.Path).Diagnostics).Message);
    }

    [Fact]
    public void No_name_or_link_reaches_outside_the_folder()
    {
        using var folder = new TempFolder();
        folder.Write("Secret.nani", "Leaked.");
        folder.Write("Secret.png", "");
        folder.Write("game/scripts/Entry.nani",
            $"@back ../../Secret\n@back \"{folder["Secret"]}\"\n@back Link\n@goto ../../Secret");
        File.CreateSymbolicLink(Path.Combine(Directory.CreateDirectory(folder["game/backgrounds"]).FullName, "Link.png"),
            folder["Secret.png"]);
        new Playthrough(GameFolder.Load(folder["game"])).Play(Replay.Straight)
            .Reads("!", "missing-asset", "missing-asset", "missing-asset", "missing-target");
    }
}
