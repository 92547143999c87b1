using SkiaSharp;

namespace Footlight.Tools.Tests;

/// <summary>A screen that the story stops for is a menu, to all that deals with menus.</summary>
public sealed class MapTests : IDisposable
{
    private const string Map = """
        <div style="position: absolute; inset: 0; background: #00ff00">
          <button onclick="@close @goto Entry#Mill">Mill</button>
          <button onclick="@close @goto Entry#Quay">Quay</button>
        </div>
        """;

    private const string Story = """
        Where to?
        @showUI Map
        @stop
        # Mill
        The miller left in spring.
        @unlock Endings/Miller
        @goto #Last
        # Quay
        A boat knocks against the steps.
        Nobody has bailed it in years.
        @unlock Endings/Sailor
        # Last
        That was all.
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_top_of_an_ink_story_is_not_joined_to_its_last_knot()
    {
        using var ink = new TempFolder();
        ink.Write("Tale.ink", "-> a\n== a\nOne.\n-> b\n== b\nTwo.\n-> END");
        var game = new GameRequest(ink.Path).Open();
        var scenes = StoryMap.Of(Explorer.Run(game, game.Starts.Single(), TimeSpan.FromMinutes(1)));
        Assert.Equal(["a", "b", ""], scenes.Select(scene => string.Join(' ', scene.Next.Select(next => next.Label))));
    }

    [Fact]
    public void Rolling_back_returns_to_it_and_then_to_the_line_before()
    {
        using var play = new Engine.Tests.Screenplay(GameFolder.Load(Write("game", Story)));
        Assert.Equal("The miller left in spring.", play.Next().Click("Mill").Line);
        Assert.Contains("Quay", play.Press(Key.B).Wait(1).Controls);
        Assert.Equal("A boat knocks against the steps.", play.Click("Quay").Line);
        Assert.DoesNotContain("Quay", play.Press(Key.B, Key.B).Wait(1).Controls);
        Assert.Equal("Where to?", play.Line);
    }

    [Fact]
    public void The_game_saves_by_itself_there_and_a_save_has_its_picture()
    {
        using var play = new Engine.Tests.Screenplay(GameFolder.Load(Write("game", Story)));
        play.Next().Wait(2).Press(Key.F5);
        Assert.NotNull(play.Storage.Read("auto-1"));
        using var picture = SKBitmap.Decode(play.View.Flow.Saves.Slots["quick"].Thumbnail);
        Assert.InRange(picture.GetPixel(picture.Width - 5, picture.Height / 2).Green, 240, 255);
    }

    [Fact]
    public void A_patch_is_checked_beyond_it()
    {
        var patched = Write("new", Story.Replace("Nobody has bailed it in years.\n", ""));
        var report = Tool.Run("check", patched, "--against", Write("old", Story), "--json").Json["against"];
        Assert.Equal("Entry#Quay", (string)Assert.Single(report["approximateScenes"].AsArray()));
    }

    [Fact]
    public void Explore_gives_a_route_to_each_named_ending_though_they_share_a_last_line()
    {
        var game = Write("game", Story);
        var found = Tool.Run("explore", game, "--json").Json;
        Assert.Single(found["endings"].AsArray());
        Assert.Equal(["Miller 6 1", "Sailor 11 2"],
            found["namedEndings"].AsArray().Select(end => $"{end["id"]} {end["line"]} {end["choose"][0]}"));
        Assert.Contains("Endings/Hermit  was not reached", Tool.Run("explore", game).Out);
    }

    [Fact]
    public void The_story_map_joins_it_to_where_its_buttons_lead()
    {
        var game = GameFolder.Load(Write("game", Story));
        var explored = Explorer.Run(game, game.Start.Value, TimeSpan.FromMinutes(1));
        Assert.Equal(["Mill", "Quay"], StoryMap.Of(explored)[0].Next.Select(scene => scene.Label).Order());
    }

    [Fact]
    public void Renaming_a_label_renames_it_in_its_buttons()
    {
        using var editor = new Editor();
        editor.Open("screens/Map.html", "<p>Mill</p>\n<button onclick=\"@close @goto Draft#Mill\">Mill</button>");
        var place = editor.Open("scripts/Draft.nani", "# Mi‸ll\nFlour.");
        place["newName"] = "Barn";
        var edits = editor.Ask("textDocument/rename", place)["result"]["changes"][editor.UriOf("screens/Map.html")];
        Assert.Equal("<p>Mill</p>\n<button onclick=\"@close @goto Draft#Barn\">Mill</button>",
            editor.Edited("screens/Map.html", edits.AsArray()));
    }

    [Fact]
    public void A_button_that_opens_any_page_does_not_make_every_file_count_as_used()
    {
        var game = Write("game", Story);
        folder.Write("game/screens/Pages.html", """<button each="page in pages" onclick="@showUI {page.name}">Open</button>""");
        folder.Write("game/audio/Spare.ogg", "OggS");
        Assert.Contains("audio/Spare.ogg:1:1: warning unused-asset", Tool.Run("check", game).Out);
    }

    private string Write(string name, string story)
    {
        folder.Write($"{name}/game.toml", """
            id = "map"
            [extras.endings]
            Miller = { title = "The miller" }
            Sailor = { title = "The sailor" }
            Hermit = { title = "The hermit" }
            """);
        folder.Write($"{name}/scripts/Entry.nani", story);
        folder.Write($"{name}/screens/Map.html", Map);
        return folder[name];
    }
}
