using System.IO.Compression;

namespace Footlight.Tools.Tests;

public sealed class PatchCheckTests : IDisposable
{
    private const string Story = """
        The kettle is on the stove.
        @choice "Ask about the mill" goto:#Mill
        @choice "Say nothing at all" goto:#Later
        # Mill
        You ask her about the mill.
        The miller left in spring.
        His dog still waits there.
        # Later
        Nobody gets up to answer it.
        The clock strikes eleven.
        """;

    private readonly TempFolder folder = new();

    public PatchCheckTests()
    {
        folder.Write("old/scripts/Entry.nani", Story);
        folder.Write("old/game.toml", "id = \"mill\"");
        folder.Write("new/game.toml", "id = \"mill\"");
        folder.Write("new/scripts/Entry.nani", Story
            .Replace("The miller left in spring.\n", "")
            .Replace("# Mill\n", "# Mill\n@set asked=true;roll=3\n")
            .Replace("eleven.", "eleven.\n@set roll=4\n@print \"You know.\" if:asked&&roll>1"));
    }

    public void Dispose() => folder.Dispose();

    [Theory, InlineData("old"), InlineData("built"), InlineData("built.zip"), InlineData("site")]
    public void It_lists_the_scenes_that_will_be_approximate_and_the_variables_that_will_be_unset(string old)
    {
        const string Config = """{"id":"mill","dialect":"1.21","start":"Entry"}""";
        folder.Write("built/game/game.json", Config);
        folder.Write("built/game/scripts/Entry.nani", Story);
        ZipFile.CreateFromDirectory(folder["built"], folder["built.zip"]);
        folder.Write("site/assets/story.txt", Config + Story);
        folder.Write("site/index.html", $$"""
            <script type="application/json" id="site">{"pack":"assets/story.txt","files":{
              "game.json":{"offset":0,"bytes":{{Config.Length}} },
              "scripts/Entry.nani":{"offset":{{Config.Length}},"bytes":{{Story.Length}} } } }</script>
            """);

        var result = Tool.Run("check", folder["new"], "--against", folder[old], "--json");
        Assert.Equal(0, result.Status);
        Assert.Equal(
            """{"saves":7,"exact":0,"moved":4,"approximate":3,"approximateScenes":["Entry#Mill"],"unsetVariables":["asked"],"guesses":[]}""",
            result.Json["against"].ToJsonString());
    }

    [Fact]
    public void It_says_when_players_will_not_find_their_saves_at_all()
    {
        folder.Write("new/game.toml", "title = \"The Mill, Revised\"");
        Assert.Contains("Give id = \"mill\"", Tool.Run("check", folder["new"], "--against", folder["old"]).Out);
    }

    [Theory]
    [InlineData("", "may have unlocked 'Endings/1'")]
    [InlineData("[saves.unlockables]\n\"Endings/1\" = \"Endings/Sea\"\n[saves.variables]\ncions = \"gold\"", "nothing called 'cions'")]
    public void It_finds_an_unlockable_that_is_gone_and_an_old_name_that_never_was(string config, string message)
    {
        folder.Write("old/scripts/Entry.nani", "@unlock Endings/1\nThe end.");
        folder.Write("new/scripts/Entry.nani", "@unlock Endings/Sea\nThe end.\n@set gold=1");
        folder.Write("new/game.toml", $"id = \"mill\"\n{config}");
        var problems = Tool.Run("check", folder["new"], "--against", folder["old"], "--json").Json["problems"].AsArray();
        Assert.Contains(message, (string)Assert.Single(problems)["message"]);
    }

    [Theory, InlineData("", "You have crown.", 1), InlineData("[saves.variables]\n\"Bag.poison\" = \"\"", "You have .", 0)]
    public void It_lists_what_is_taken_for_a_rename_and_the_author_can_say_that_it_is_none(string config, string line, int guesses)
    {
        const string Ink = "LIST Bag = lamp, poison, key\n~ Bag += poison\nThe chest creaks open.\nYou have {Bag}.";
        folder.Write("a/Entry.ink", Ink);
        folder.Write("b/Entry.ink", Ink.Replace("poison", "crown"));
        folder.Write("b/game.toml", config);
        Assert.Equal(guesses, Tool.Run("check", folder["b"], "--against", folder["a"], "--json").Json["against"]["guesses"].AsArray().Count);
        Tool.Run("run", folder["a"], "--stop-after", "1", "--save", folder["a.save"]);
        Assert.Contains(line, Tool.Run("run", folder["b"], "--load", folder["a.save"]).Out);
    }

    [Fact]
    public void A_translation_follows_a_renamed_variable()
    {
        folder.Write("new/scripts/Entry.nani", "@set gold=3\nYou hold {gold}.");
        folder.Write("new/game.toml", "[saves.variables]\ncoins = \"gold\"");
        folder.Write("new/locales/fr.po", "#: scripts/Entry.nani:2\nmsgctxt \"Entry#\"\nmsgid \"You hold {coins}.\"\nmsgstr \"Tu as {coins}.\"\n");
        Assert.Contains("Tu as 3.", Tool.Run("run", folder["new"], "--locale", "fr").Out);
    }

    [Fact]
    public void An_old_version_that_is_not_there_is_wrong_usage()
    {
        var result = Tool.Run("check", folder["new"], "--against", folder["nowhere"]);
        Assert.Equal(2, result.Status);
        Assert.Contains("--against", result.Error);
    }

    [Fact]
    public void Loading_by_run_warns_of_what_is_approximate()
    {
        Tool.Run("run", folder["old"], "--choose", "1", "--stop-after", "3", "--save", folder["a.save"]);
        Assert.Contains("approximate-save: The saved line is gone", Tool.Run("run", folder["new"], "--load", folder["a.save"]).Error);
    }

    [Theory]
    [InlineData("after_load = \"Entry#Fix\"", "no label called 'Fix'")]
    [InlineData("variables = { asked = \"wondered\" }", "no variable called 'wondered'")]
    [InlineData("actors = { Ann = \"Anna\" }", "no actor called 'Anna'")]
    [InlineData("files = { \"audio/A.ogg\" = \"audio/B.ogg\" }", "no file or folder called 'audio/B'")]
    public void A_new_name_that_leads_nowhere_is_reported(string line, string message)
    {
        folder.Write("new/game.toml", $"[saves]\n{line}");
        Assert.Matches($"game.toml:2.*{message}", Tool.Run("check", folder["new"]).Out);
    }

    [Fact]
    public void Two_new_games_of_one_title_have_ids_of_their_own()
    {
        var games = new[] { folder["a/Prologue"], folder["b/Prologue"] };
        Array.ForEach(games, game => Tool.Run("new", game));
        var ids = Array.ConvertAll(games, game => GameFolder.Load(game).Id);
        Assert.All(ids, id => Assert.StartsWith("prologue-", id));
        Assert.NotEqual(ids[0], ids[1]);
    }
}
