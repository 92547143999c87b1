using Footlight.Engine.Tests;
using Footlight.Tools;

namespace Footlight.Ink.Tests;

/// <summary>What stories that were written for other players rely on.</summary>
public sealed class ConventionTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("It was <em>never</em> <strong>so</strong>&nbsp;&amp; &lt;b&gt;", "It was <i>never</i> <b>so</b>\u00A0& <lt>b>")]
    [InlineData("<h1>Top</h1>Then", "<size=170%><b>Top</b></size>\nThen")]
    [InlineData("<p>One</p> <p style='text-align: center'>Two</p>", "One\n<align=center>Two</align>")]
    [InlineData("<ul><li>a</li><li>b</li></ul>", "• a\n• b")]
    [InlineData("<font color=red>a</font> <font=Serif>b</font>", "<color=#ff0000ff>a</color> <font=Serif>b</font>")]
    [InlineData("a<script>if (x) go()</script> <span class=x>b</span>", "a b")]
    [InlineData("<ol><li>x<sup>2</sup></li><li>a <img src='i/c.png'></li></ol>", "1. x²\n2. a <sprite=\"i/c.png\">")]
    [InlineData("a<span style='display: none'>b<em>c</em></span>d", "ad")]
    [InlineData("I <3 you <sigh> <small sigh> R&D", "I <3 you <sigh> <small sigh> R&D")]
    public void Html_becomes_the_engines_own_tags(string html, string markup) => Assert.Equal(markup, HtmlText.ToMarkup(html));

    [Fact]
    public void A_story_of_one_file_has_the_pictures_and_sounds_that_it_names_and_no_others()
    {
        Files("art/Map.png", "art/a b.png", "art/unused.png", "moods/1.png", "hum.mp3", "song.ogg", "other.ogg");
        folder.Write("story.ink", "VAR n = 1\n# IMAGE: ./art/map.png\n# BACKGROUND: moods/{n}.png\n# AUDIO: hum.mp3\n"
            + "# AUDIOLOOP: other.ogg\n# AUDIOLOOP: song.ogg\n<img src=\"art/a%20b.png\">\nHi.");
        var game = new GameRequest(folder["story.ink"]).Open();
        var reading = new Reading(game);
        Assert.Equal("Hi.", reading.Next());
        Assert.Equal(["art/Map", "art/a b", null], reading.State.Get(Pages.Key)["Prose"].Select(message => message.Picture));
        Assert.Equal("moods/1", reading.State.Get(ActorSort.Backgrounds.State).Actors.Single().Appearance);
        Assert.Equal("song", reading.State.Get(SoundState.Key).Playing.Single().Name);
        Assert.Empty(reading.Problems.Concat(CheckReport.Of(game, opensMedia: false).Problems));
        Assert.DoesNotContain("art/unused.png", game.Files.Paths);
    }

    [Fact]
    public void A_link_is_opened_and_a_missing_file_is_named()
    {
        using var play = new Screenplay(Game("# LINKOPEN: https:\\/\\/example.org/a\n# IMAGE: gone.png\nHi."));
        Assert.Equal(["https://example.org/a"], play.Wait(1).Host.OpenedUrls);
        Assert.Contains("'gone.png'", Assert.Single(play.Problems).Message);
    }

    [Fact]
    public void A_speaker_lasts_until_the_next_and_keeps_a_portrait()
    {
        Files("portraits/green_sad.png", "characters/Ana/Cross.png");
        var game = Game("A. #portrait:green_sad #speaker:Dr. Green\nB.\nC. #speaker: Ana #portrait: Cross\nD. #speaker:");
        var reading = new Reading(game) { Reloads = true };
        Assert.Equal("[Dr. Green] A.|[Dr. Green] B.|[Ana] C.|D.", reading.Read());
        Assert.Equal("Cross", reading.State.Get(ActorSort.Characters.State)["Ana"].Appearance);
        Assert.Empty(reading.Problems.Concat(CheckReport.Of(game, opensMedia: false).Problems));

        reading = new(game);
        reading.Next();
        reading.Next();
        Assert.Equal("portraits/green_sad", reading.State.Get(Pages.Key)["Dialogue"][0].Portrait);
    }

    [Fact]
    public void Check_lists_each_idle_tag_once_and_each_tag_that_changes_the_flow()
    {
        var game = Game("# title: Mine\nA. #mood: sad\nB. #Mood: glad #quit\n#stop\nC. #stop");
        Assert.Equal(["idle-tag 2", "idle-tag 3", "flow-tag 4", "flow-tag 5"],
            CheckReport.Of(game, opensMedia: false).Problems.Select(problem => $"{problem.Code} {problem.Where.Line}"));
        Assert.Equal("A.|B.", new Reading(game).Read());
    }

    [Fact]
    public void A_choices_tags_style_or_lock_its_option_and_check_names_the_others()
    {
        var game = Game("* [Pay # CLASS: danger]\n* [Beg # UNCLICKABLE # AUDIO: no.mp3]\n- -> END");
        var reading = new Reading(game);
        reading.Read();
        Assert.Equal([("danger", false), (null, true)], reading.State.Options.Select(option => (option.Class, option.IsLocked)));
        Assert.Contains("within a choice's brackets", Assert.Single(CheckReport.Of(game, opensMedia: false).Problems).Message);
    }

    [Fact]
    public void A_save_that_was_made_with_a_dialogue_box_goes_on_as_prose()
    {
        folder.Write("game.toml", "[stage]\nprinter = \"Dialogue\"");
        var before = new Reading(Game("One.\nTwo."));
        before.Next();
        folder.Write("game.toml", "");
        var after = new Reading(Game("One.\nTwo."));
        after.Load(before.Session.Save());
        Assert.Equal("One.|Two.", after.Read());
        Assert.Single(after.State.Get(Pages.Key)["Prose"]);
    }

    [Fact]
    public void A_story_of_one_file_finds_portraits_under_it_and_says_that_settings_are_not_read()
    {
        Files("images/sad.png", "game.toml");
        folder.Write("story.ink", "Hi. #speaker: Ida #portrait: sad");
        Assert.Contains("is not read",
            Assert.Single(CheckReport.Of(new GameRequest(folder["story.ink"]).Open(), opensMedia: false).Problems).Message);
    }

    [Fact]
    public void Tags_are_mapped_or_switched_off_and_a_value_stays_one_argument()
    {
        Files("audio/old radio.ogg");
        folder.Write("game.toml",
            "[ink.tags]\nstop = false\nplay = \"bgm {value} volume:0.5\"\nwho = \"speaker: {value}\"\nleave = \"goto Other\"");
        folder.Write("Other.ink", "Elsewhere. #speaker:");
        var game = Game("A. #play: old radio #who Ida\n#stop\nB. #leave");
        var reading = new Reading(game);
        Assert.Equal("[Ida] A.|[Ida] B.|Elsewhere.", reading.Read());
        var music = Assert.Single(reading.State.Get(SoundState.Key).Playing);
        Assert.Equal(("old radio", 0.5f), (music.Name, music.Volume));
        Assert.Empty(CheckReport.Of(game, opensMedia: false).Problems);
    }

    [Theory]
    [InlineData("EXTERNAL ring(a)\n~ ring(1)\nA{ring(2)} {ring(3) + 1}.", "A 1.", "unknown-function")]
    [InlineData("A.\n-> END.", "A.", "likely-mistake")]
    [InlineData("VAR n = 2\n{n:\n- One\n- 2: Two\n}", "One", "likely-mistake")]
    [InlineData("A.\n}\nB.", "A.|B.", "likely-mistake")]
    [InlineData("-> yard\n== yard\nVAR next = -> shed\n-> next\n= shed\nA.\n-> END", "A.", null)]
    [InlineData("~ temp n = 1\n-> on\n== on\n~ n++\n{n}\n-> END", "2", null)]
    public void What_ink_accepts_plays_with_at_most_a_warning(string ink, string read, string code)
    {
        var game = Game(ink);
        Assert.Equal(read, new Reading(game).Read());
        Assert.All(CheckReport.Of(game, opensMedia: false).Problems,
            problem => Assert.Equal((Severity.Warning, code), (problem.Severity, problem.Code)));
        Assert.Equal(code is null, CheckReport.Of(game, opensMedia: false).Problems.Count == 0);
    }

    [Fact]
    public void Includes_are_found_whatever_their_extension_and_wherever_they_are()
    {
        folder.Write("parts/shed", "INCLUDE well.txt\nShed.");
        folder.Write("parts/well.txt", "Well.");
        folder.Write("elsewhere/yard.ink", "Yard.");
        var game = Game("INCLUDE parts/shed\nINCLUDE yard\nEnd.");
        Assert.Equal("Well.|Shed.|Yard.|End.", new Reading(game).Read());
        Assert.Equal((1, 4), (game.Scenario.Scripts.Count, game.Sources.Count));
    }

    [Fact]
    public void An_include_outside_a_game_of_one_file_is_said_to_be()
    {
        folder.Write("shared.ink", "Hi.");
        folder.Write("one/story.ink", "INCLUDE ../shared.ink");
        Assert.Contains("lies outside the game", Tool.Run("check", folder["one/story.ink"]).Out);
    }

    [Fact]
    public void Lists_and_diverts_stay_what_they_are_between_scripts()
    {
        folder.Write("globals.ink",
            "LIST bag = rope, lamp\nLIST wall = (lamp2)\nVAR held = 0\nVAR next = 0\n== home\nHome.\n-> END");
        folder.Write("Cellar.ink", "INCLUDE globals.ink\n{bag ? lamp} {LIST_COUNT(held)} {LIST_ALL(held)}\n-> next");
        var game = Game("INCLUDE globals.ink\n~ bag += lamp\n~ held = (rope)\n~ next = -> home\nPacked. # goto Cellar");
        Assert.Equal("Packed.|true 1 rope, lamp|Home.", new Reading(game) { Reloads = true }.Read());
    }

    [Theory]
    [InlineData(null, "10", 0)]
    [InlineData("[ink]\nglobals = false", "10", 0)]
    [InlineData("[ink]\nglobals = true", "6", 0)]
    [InlineData("title = \"Mine\"", "6", 1)]
    public void A_variable_with_the_prefix_of_globals_lasts_only_where_that_may_be_meant(string settings, string again,
        int warnings)
    {
        if (settings is not null)
            folder.Write("game.toml", settings);

        var game = Game("VAR g_health = 10\n{g_health}\n~ g_health -= 4\nLeft {g_health}.");
        var reading = new Reading(game) { Reloads = true };
        Assert.Equal("10|Left 6.", reading.Read());
        reading.Session.NewGame();
        Assert.Equal(again, reading.Session.Show(reading.State.LastLine.Parts, 0));
        Assert.Equal(warnings, CheckReport.Of(game, opensMedia: false).Problems.Count);
    }

    private void Files(params string[] paths) => Array.ForEach(paths, path => folder.Write(path, ""));

    private Game Game(string ink)
    {
        folder.Write("Entry.ink", ink);
        return new GameRequest(folder.Path).Open();
    }
}
