using System.Numerics;
using System.Text.RegularExpressions;
using Footlight.Engine.Tests;

namespace Footlight.Tools.Tests;

/// <summary>Plays each recipe of the manual. A picture that one names is red, or green if its name ends in "Lit".</summary>
public sealed partial class RecipeTests
{
    private const uint Red = 0xFF0000, Green = 0x00FF00, Empty = 0x0B0C10;
    private const string Usual = "Wren: Hello.\n@choice Left\n@choice Right\nGone.";

    private static readonly Dictionary<string, string> Recipes = new[] { "docs/recipes.md", "docs/story-recipes.md" }
        .SelectMany(page => File.ReadAllText(Repository.PathOf(page)).Split("\n## ")[1..])
        .ToDictionary(recipe => recipe[..recipe.IndexOf('\n')]);

    public static TheoryData<string> Titles => [.. Recipes.Keys];

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_recipe_has_no_problems(string title)
    {
        using var folder = new TempFolder();
        var files = FilesOf(title);
        foreach (var path in files.Paths)
            folder.Write(path, ((MemoryStream)files.Open(path)).ToArray());

        Assert.Equal("[]", Tool.Run("check", folder.Path, "--json").Json["problems"].ToJsonString());
        Assert.Equal(0, Tool.Run("run", folder.Path, "--random").Status);
        using var play = Play(title);
        Assert.Empty(play.Wait(1).Shot($"recipe-{Recipes.Keys.ToList().IndexOf(title)}").Next().Wait(1).Problems);
    }

    [Fact]
    public void The_tutorial_gives_what_it_says()
    {
        using var folder = new TempFolder();
        Tool.Run("new", folder.Path);
        foreach (var (file, text) in BlocksOf(File.ReadAllText(Repository.PathOf("docs/restyling.md"))))
        {
            var before = File.Exists(folder[file]) ? File.ReadAllText(folder[file]) : "";
            folder.Write(file, file == "game.toml" ? Regex.Replace(before, @"\[theme\]\n.*\n", text) : text + before);
        }

        Assert.Equal("[]", Tool.Run("check", folder.Path, "--json").Json["problems"].ToJsonString());
        using var play = new Screenplay(GameFolder.Load(folder.Path), skipsTitle: false, width: 1280, height: 720);
        Assert.Contains("3 coins",
            play.Shot("tutorial-title").Click("Set out").Wait(2).Next(2).Shot("tutorial-choice").Controls);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void The_box_and_the_choices_take_their_pictures()
    {
        using var box = Play("A picture for the dialogue box");
        Assert.Equal(Red, box.Wait(1).ColorAt(80, 12));

        using var choices = Play("Pictures for the choices");
        var button = choices.Next().Wait(1).BoundsOf("Left");
        var spot = button.Position + new Vector2(20, button.Height / 2);
        Assert.Equal(Red, choices.ColorAt(spot));
        Assert.Equal(Green, choices.Point(spot).ColorAt(spot));
    }

    [Fact]
    public void The_splash_shows_once_and_the_logo_stands_for_the_name()
    {
        using var play = Play("A logo, and a splash", skipsTitle: false);
        Assert.Equal(MenuPages.Splash, play.View.Flow.Page);
        play.Wait(6).Click("New game").Click("Menu").Click("Title").Click("Title");
        Assert.Null(play.View.Flow.Page);
        Assert.Equal(Red, play.Wait(1).ColorAt(play.BoundsOf(play.View.Session.Game.Title).Center));
    }

    [Fact]
    public void A_title_of_pictures_starts_continues_and_quits()
    {
        using var play = Play("A title with picture buttons", skipsTitle: false);
        Assert.Null(play.Click("Continue").Line);
        Assert.Equal("Hello.", play.Click("Start").Line);
        Assert.Equal("Hello.", play.Click("Menu").Click("Title").Click("Title").Click("Continue").Line);
        Assert.True(play.Click("Menu").Click("Title").Click("Title").Click("Quit").Host.HasQuit);
    }

    [Fact]
    public void A_save_page_of_the_game_s_own_saves_and_loads()
    {
        using var play = Play("Menus of your own");
        play.Click("Save").Click("Write in diary 2").Click("Close").Next().Click("Left");
        Assert.Equal("Hello.", play.Click("Menu").Click("Load").Click("Read diary 2: Wren: Hello.").Line);
    }

    [Fact]
    public void The_story_goes_on_when_the_credits_have_rolled_by()
    {
        using var play = Play("Credits");
        Assert.Equal("And that was the last letter.", play.Next().Wait(5).Line);
        Assert.Equal("Thank you for playing.", play.Wait(20).Line);
    }

    [Fact]
    public void A_named_player_speaks_under_that_name()
    {
        using var play = Play("A named player");
        play.Wait(1).Type("a").Press(Key.Enter).Next().Wait(1);
        Assert.Matches("^(Robin)?a: That's me.$", play.Host.Announcements[^1].Replace("\u2068", "").Replace("\u2069", ""));
    }

    [Theory]
    [InlineData("Of course", "You walk home together.")]
    [InlineData("Not tonight", "You walk home alone.")]
    public void The_affection_route_needs_both_kind_picks(string second, string ending)
    {
        using var play = Play("An affection route");
        Assert.Equal(ending, play.Next().Click("Lend her yours").Next().Click(second).Line);
    }

    [Fact]
    public void A_timed_choice_can_be_made_or_missed_and_its_time_stands_still_in_a_menu()
    {
        using var quick = Play("A timed choice");
        Assert.Equal("You land on the deck.",
            quick.Wait(2).Shot("timed-choice").Click("Menu").Wait(9).Click("Resume").Click("Jump").Line);

        using var slow = Play("A timed choice");
        Assert.Equal("You hesitate, and it is gone.", slow.Wait(8).Line);
        Assert.DoesNotContain("Jump", slow.Controls);
    }

    [Fact]
    public void The_chat_has_the_players_own_messages_on_the_right()
    {
        using var play = Play("A phone chat");
        for (var tries = 0; tries < 9 && !play.Wait(2).Controls.Contains("What letter?"); tries++)
            play.Next();

        Assert.True(play.Shot("chat").BoundsOf("Just locking up.").Right > play.BoundsOf("Bring the letter.").Right);
        Assert.Equal("What letter?", play.Click("What letter?").Wait(2).Line);
    }

    [Fact]
    public void A_picture_in_the_gallery_is_locked_until_it_has_been_shown()
    {
        using var play = Play("A gallery", skipsTitle: false);
        Assert.Contains("Locked", play.Click("Gallery").Controls);
        Assert.DoesNotContain("Locked", play.Click("Close").Click("New game").Click("Menu").Click("Gallery").Controls);
    }

    [Fact]
    public void Pages_are_offered_by_the_title()
    {
        using var about = Play("An about page", skipsTitle: false);
        Assert.Contains(about.Click("About").Controls, text =>
            text.StartsWith("Made in a week by Ada", StringComparison.Ordinal));

        using var own = Play("A page of your own", skipsTitle: false);
        Assert.Contains("Wren, who waits on the hill.", own.Click("Cast").Controls);
        Assert.Contains("New game", own.Press(Key.Escape).Wait(1).Controls);
    }

    [Fact]
    public void A_stat_follows_its_variable_there_and_back()
    {
        using var play = Play("A stat on screen");
        Assert.Contains("Trust: 4", play.Next().Wait(1).Controls);
        Assert.Contains("Trust: 3", play.Press(Key.B).Wait(1).Controls);
    }

    [Fact]
    public void A_spot_of_the_map_lights_up_and_leads_on()
    {
        using var play = Play("A map, with hover pictures");
        var spot = play.Wait(1).BoundsOf("The mill").Center;
        Assert.Equal((Red, Green), (play.ColorAt(spot), play.Point(spot).ColorAt(spot)));
        Assert.Equal("The wheel is still turning.", play.Click("The mill").Line);
        Assert.Contains("Go home", play.Next().Click("The mill").Wait(1).Controls);
        Assert.Equal("You walk home.", play.Click("Go home").Line);
    }

    [Fact]
    public void A_name_keeps_to_its_limits()
    {
        using var play = Play("A name, with limits");
        Assert.Null(play.Wait(1).Type("J").Press(Key.Enter).Line);
        Assert.Null(play.Type("4").Press(Key.Enter).Line);
        Assert.Equal("Hello, Josephin.", play.Press(Key.Backspace).Type("osephine").Press(Key.Enter).Line);
    }

    [Fact]
    public void The_music_room_plays_what_has_been_heard()
    {
        using var play = Play("A music room", skipsTitle: false);
        Assert.Contains("Locked", play.Click("Music").Controls);
        play.Click("Close").Click("New game").Click("Menu").Click("Title").Click("Title").Wait(3);
        Assert.Empty(play.Playing);
        Assert.Contains("Tune", Assert.Single(play.Click("Music").Click("On the Hill").Playing).Request.File);
    }

    [Fact]
    public void A_replayed_scene_ends_at_its_mark_and_saves_nothing()
    {
        using var play = Play("Scene replay");
        play.Next().Click("Menu").Click("Title").Click("Title");
        Assert.Equal("The sky breaks open.", play.Click("Scenes").Click("The storm").Line);
        Assert.False(play.View.Flow.CanSave);
        Assert.Equal("ScenesUI", play.Next().Wait(1).View.Flow.Page);
        Assert.Equal("Morning comes.", play.Click("Close").Click("Continue").Line);
    }

    [Fact]
    public void An_achievement_is_announced_and_an_ending_not_reached_is_secret()
    {
        using var play = Play("Endings and achievements");
        Assert.Contains(play.Host.Announcements, text => text.Contains("Early riser"));
        var page = string.Join('\n', play.Click("Menu").Click("Achievements").Controls);
        Assert.Contains("Endings: 1 of 2", page);
        Assert.Contains("Home by dawn", page);
        Assert.DoesNotContain("Lost at sea", page);
    }

    [Fact]
    public void A_portrait_shows_with_no_sprite_on_stage()
    {
        using var play = Play("Side portraits");
        Assert.Equal((Red, Empty), (play.Wait(1).ColorAt(20, 22), play.ColorAt(50, 60)));
    }

    [Fact]
    public void The_cursor_s_picture_follows_the_pointer()
    {
        using var play = Play("A cursor");
        Assert.Equal(Red, play.Point(new(100, 100)).ColorAt(new(110, 100)));
    }

    [Fact]
    public void Buttons_make_their_sounds()
    {
        using var play = Play("Sounds for the buttons", skipsTitle: false);
        play.Point(play.Wait(1).BoundsOf("Load").Center).Click("Load");
        Assert.Equal(["audio/Tick.opus", "audio/Clack.opus"], play.Sounds.Take(2).Select(sound => sound.Request.File));
    }

    private static Screenplay Play(string title, bool skipsTitle = true) => new(FilesOf(title).Load(), skipsTitle);

    private static IEnumerable<(string File, string Text)> BlocksOf(string page) => Block().Matches(page).Select(block =>
        (block.Groups["file"].Success ? block.Groups["file"].Value : "scripts/Entry.nani", block.Groups["text"].Value));

    private static MemoryFiles FilesOf(string title)
    {
        var recipe = Recipes[title];
        var blocks = BlocksOf(recipe).ToDictionary();
        var script = blocks.Remove("scripts/Entry.nani", out var lines)
            ? lines + (lines.EndsWith("@stop\n", StringComparison.Ordinal) ? "" : "The last line.")
            : Usual;
        var hasMusic = recipe.Contains("[extras.music]");
        var files = MemoryFiles.Of((hasMusic ? "@bgm Tune\n" : "") + script,
            config: blocks.Remove("game.toml", out var toml) ? toml : "");
        foreach (var (file, text) in blocks)
            files.With(file, text);

        foreach (var name in Address().Matches(recipe).Select(match => match.Value).Concat(hasMusic ? ["audio/Tune"] : []))
        {
            var color = 0xFF000000 | (name.EndsWith("Lit", StringComparison.Ordinal) ? Green : Red);
            if (name.StartsWith("audio/", StringComparison.Ordinal))
                files.With($"{name}.opus", "OggS");
            else
                files.WithPicture(
                    name.Replace("CG/", recipe.Contains("@back CG/") ? "backgrounds/CG/" : "unlockables/CG/"), color);
        }

        return recipe.Contains("font-family") ? files.With("fonts/Serif.ttf", Skia.DefaultFont.Read(bold: true)) : files;
    }

    [GeneratedRegex(@"```(?:nani|\w+ (?<file>\S+))\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\b(ui|audio|avatars|CG)/[\w/]+")]
    private static partial Regex Address();
}
