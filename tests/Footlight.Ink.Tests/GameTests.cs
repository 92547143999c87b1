namespace Footlight.Ink.Tests;

/// <summary>Ink as a game's script language.</summary>
public class GameTests
{
    private static string Read(string ink, params int[] picks) => Read(Reading.Of(ink.Replace(';', '\n')), picks);

    private static string Read(Game game, params int[] picks)
    {
        var straight = new Reading(game);
        var text = straight.Read(picks);
        Assert.Empty(straight.Problems);
        Assert.Equal(text, new Reading(game) { Reloads = true }.Read(picks));
        return text;
    }

    [Fact]
    public void A_known_name_speaks_and_changes_its_picture()
    {
        var reading = new Reading(Reading.Of("Ana: Hello.\nWarning: thin ice\nAna.Cross: Go \\{away\\}."));
        Assert.Equal("[Ana] Hello.|Warning: thin ice|[Ana] Go {away}.", reading.Read());
        Assert.Equal("Cross", reading.State.Get(ActorSort.Characters.State)["Ana"].Appearance);
    }

    [Fact]
    public void A_command_in_a_tag_runs_before_its_text_and_rolls_back()
    {
        var reading = new Reading(Reading.Of("VAR place = \"Dock\"\nFirst.\nSecond. # back {place} time:2"));
        Assert.Equal(["First.", "Second."], [reading.Next(), reading.Next()]);
        Assert.Equal("Dock", reading.State.Get(ActorSort.Backgrounds.State).Actors[0].Appearance);
        Assert.True(reading.RollBack());
        Assert.Empty(reading.State.Get(ActorSort.Backgrounds.State).Actors);
        Assert.Equal("First.|Second.", reading.Read());
    }

    [Fact]
    public void What_a_tag_sets_is_seen_by_the_very_next_text_and_choice()
    {
        Assert.Equal("?|Hello <b>Al.", Read("VAR name = \"\";# input name;Hello {name}."));
        Assert.Equal("Who?|?|* I am <b>Al", Read("VAR _input_value_ = \"\";Who? # request input;* I am {_input_value_}"));
    }

    [Fact]
    public void Ink_and_nani_call_each_other_and_share_variables() => Assert.Equal(
        "ink 5|nani 6|inner 12|nani again 13|ink again 13|back 13",
        Read(Reading.Of(
            [],
            ("scripts/Entry.nani",
                "@set n=5\n@gosub Tale\nback {n}\n@stop\n# Aside\nnani {n}\n@set n=n*2\n@gosub Tale#inner\nnani again {n}\n@return"),
            ("scripts/Tale.ink",
                "VAR n = 0\nink {n}\n~ n++\n# gosub Entry.Aside\nink again {n}\n-> END\n== inner\ninner {n}\n~ n++\n->->"))));

    [Fact]
    public void A_jump_in_a_tag_waits_for_its_text() =>
        Assert.Equal("Bye.|There.",
            Read(Reading.Of([], ("scripts/Entry.ink", "Bye. # goto Other\nNever."), ("scripts/Other.nani", "There."))));

    [Fact]
    public void Twin_choices_from_threads_are_told_apart() =>
        Assert.Equal("* take|* take|got 2", Read("<- t(1);<- t(2);== t(n);* [take] got {n};-> END", 2));

    [Fact]
    public void An_external_is_one_of_the_games_functions() => Assert.Equal("3", Read("EXTERNAL sqrt(n);{sqrt(9)}"));

    [Fact]
    public void An_error_in_play_stops_at_its_line_and_can_be_rolled_back()
    {
        var reading = new Reading(Reading.Of("VAR n = 0\nFine.\n\n{1 / n}"));
        Assert.Equal("Fine.|scripts/Entry.ink:4: This divides by zero.", reading.Read());
        Assert.True(reading.RollBack());
        Assert.Equal("Fine.", reading.Next());
    }

    [Fact]
    public void Included_files_exports_and_other_json_are_not_scripts()
    {
        var game = Reading.Of(
            [], ("scripts/Main.ink", "INCLUDE parts/a.ink\n-> a"), ("scripts/parts/a.ink", "== a\nIn a.\n-> END"),
            ("scripts/Main.ink.json", "{\"inkVersion\":21}"), ("package.json", "{}"));
        Assert.Equal(["Main"], game.Scenario.Scripts.Select(script => script.Name));
        Assert.Equal("In a.", Read(game));
    }

    [Fact]
    public void Files_that_only_include_each_other_are_an_error() => Assert.Contains(
        "include each other",
        Assert.Single(Reading.Check(Reading.Of([], ("a.ink", "INCLUDE b.ink"), ("b.ink", "INCLUDE a.ink")))).Message);

    [Fact]
    public void Check_finds_faults_in_fixed_tags_at_their_place()
    {
        var problems =
            Reading.Check(Reading.Of("# title: Boat\nText # back Dokc\n# fade 1 x 1\nAna.Glum: Hm.\n# goto Nowhere\n# mood {1}"));
        Assert.Equal(
            ["2:8 missing-asset", "3:3 ink-action", "4:1 missing-asset", "5:3 flow-tag", "5:8 missing-target", "6:3 idle-tag"],
            problems.Select(problem => $"{problem.Where.Line}:{problem.Where.Column} {problem.Code}"));
    }

    [Fact]
    public void A_story_in_utf16_is_decoded()
    {
        using var folder = new TempFolder();
        var file = folder.Write("a.ink", [0xFF, 0xFE, .. System.Text.Encoding.Unicode.GetBytes("Déjà vu")]);
        Assert.Equal((0, "Déjà vu\n", ""), Tool.Run("run", file, "--transcript"));
    }

    [Fact]
    public void A_transcript_stops_at_a_line_and_goes_on_from_it()
    {
        using var folder = new TempFolder();
        var file = folder.Write("a.ink", "a\nb # back Gone\n* c");
        Assert.Equal("a\nb\n# tags: back Gone\n",
            Tool.Run("run", file, "--transcript", "--stop-after", "2", "--save", folder["s"]).Out);
        Assert.Equal("b\n# tags: back Gone\n\n1: c\n?> c\n",
            Tool.Run("run", file, "--transcript", "--load", folder["s"], "--random").Out);
    }

    [Fact]
    public void The_Intercept_reads_as_a_game_just_as_it_does_alone()
    {
        var source = File.ReadAllText(Repository.Shared("cases/ink-stories/the-intercept/TheIntercept.ink"));
        int[] picks = [.. Enumerable.Repeat(1, 100)];
        var alone = Play.From(new(InkStory.Compile(source)), picks).Replace("<i>", "")
            .Replace("</i>", "").Split('|').Where(line => line != "");
        Assert.Equal(alone, new Reading(Reading.Of(source)).Read(picks).Split('|'));
    }
}
