namespace Footlight.Tools.Tests;

/// <summary>A game's code runs only when it may, and what it declares is checked and has forms.</summary>
public sealed class GameCodeTests
{
    private const string Code = """
        [Data]
        public sealed partial record BallData([property: Between(1, 50)] int Radius = 10)
        {
            /// <summary>What it is wrapped in.</summary>
            [EditedWith("picture")] public string? Skin { get; init; }
        }

        public sealed class Ball() : ActorKind<BallData>("Ball")
        {
            public override ActorBody Create(ActorContext actor, BallData data) => new();
        }

        public sealed class Wave : Command
        {
            public override void Run(StoryContext story) => story["waved"] = true;
        }
        """;

    [Fact]
    public async Task The_studio_runs_a_games_code_only_once_it_is_trusted_and_remembers_that()
    {
        using var studio = WithCode(new("@wave\nHello."));
        async Task<int> FetchEditor() => (int)(await studio.Client.GetAsync(
            $"{studio.Address}games/{studio.GameId}/code/editors/color.js", TestContext.Current.CancellationToken)).StatusCode;

        Assert.DoesNotContain("Ball", studio.Call("settings")["sorts"].ToJsonString());
        Assert.Equal(404, await FetchEditor());
        Assert.Contains("without running its code",
            studio.Refusal("build", new { target = "web", force = true, keepsPictures = false }));
        Assert.False(File.Exists(Path.Combine(studio.Root, "code/Game.csproj")));

        studio.Call("trust");
        studio.Restart();
        var kind = studio.Call("settings")["sorts"][0]["kinds"].AsArray().Single(each => (string)each["name"] == "Ball");
        Assert.Equal(50, (int)kind["data"]["properties"]["radius"]["maximum"]);
        Assert.Equal("picture", (string)kind["data"]["properties"]["skin"]["x-editor"]);
        Assert.Equal(200, await FetchEditor());
        Assert.True(File.Exists(Path.Combine(studio.Root, "code/Game.csproj")));
    }

    [Fact]
    public void With_no_code_the_studio_runs_not_even_a_trusted_game()
    {
        using var studio = WithCode(new() { SkipsCode = true });
        studio.Call("trust");
        Assert.False((bool)studio.Call("studio")["game"]["runsCode"]);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("run")]
    [InlineData("explore")]
    [InlineData("schema")]
    [InlineData("screens")]
    [InlineData("translate --locale fr")]
    [InlineData("check --against OLD")]
    public void With_no_code_a_verb_does_not_even_compile_it(string verb)
    {
        using var folder = new TempFolder();
        foreach (var version in new[] { "new", "old" })
        {
            folder.Write($"{version}/scripts/Entry.nani", "@wave\nHello.");
            folder.Write($"{version}/game.toml", "id = 'same'");
            folder.Write($"{version}/code/Broken.cs", "This would not compile.");
        }

        var result = Tool.Run([.. verb.Replace("OLD", folder["old"]).Split(' '), folder["new"], "--no-code"]);
        Assert.Equal(0, result.Status);
        Assert.DoesNotContain("game-code", result.Out + result.Error);
    }

    [Fact]
    public void Wrong_data_of_an_actor_is_reported_at_its_line()
    {
        using var game = WithCode(new());
        game.Write("game.toml", "[characters.Orb]\nkind = 'Ball'\ndata.radus = 5\ndata.skin = 3");
        var problems = Tool.Run("check", game.Root, "--json").Json["problems"].AsArray();
        Assert.Equal(["3 There is no key called 'radus' here. Did you mean 'radius'?",
            "4 'skin': Expected text in quotes, but found the number 3."],
            problems.Select(problem => $"{problem["line"]} {problem["message"]}"));
    }

    [Fact]
    public void A_record_that_lacks_its_attribute_is_told_so()
    {
        using var game = new OpenStudio();
        game.Write("code/Purse.cs",
            """public sealed partial record Purse { public static StateKey<Purse> Key { get; } = new("p", new()); }""");
        Assert.Contains("'Purse' cannot be saved or configured. Put [Data] above it",
            Tool.Run("check", game.Root).Out);
    }

    [Fact]
    public void The_project_file_builds_with_the_sdk_and_stays_the_users()
    {
        using var game = WithCode(new());
        var project = Tool.Run("code", game.Root).Out.Trim();
        File.AppendAllText(project, "<!-- Mine -->");
        Tool.Run("code", game.Root);
        Assert.EndsWith("<!-- Mine -->", File.ReadAllText(project));

        var (isBuilt, log) = Sdk.Find().Run(Path.GetDirectoryName(project), "build", "--disable-build-servers", "-v", "quiet");
        Assert.True(isBuilt, log);
        Assert.Contains("no problems", Tool.Run("check", game.Root).Out);
    }

    private static OpenStudio WithCode(OpenStudio studio)
    {
        studio.Write("code/Ball.cs", Code);
        studio.Write("code/editors/color.js", "export default () => document.createElement('input');");
        return studio;
    }
}
