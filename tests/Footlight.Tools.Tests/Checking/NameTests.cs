namespace Footlight.Tools.Tests;

/// <summary>Each name that can be misspelt is reported at its line, and is not when it is right.</summary>
public sealed class NameTests : IDisposable
{
    private const string Config = """
        dialect = "1.21"
        [characters.Odile]
        kind = "placeholder"
        idle = ["Breathe"]
        [audio.groups]
        Ambience = 1
        [tips.Tides]
        [printers.Radio]
        """;

    private readonly TempFolder game = new();

    public void Dispose() => game.Dispose();

    [Theory]
    [InlineData("@processInput set:Skip.true,%.false", "Rollback", "Rolback")]
    [InlineData("@resetState only:%", "IAudioManager", "IAudioManger")]
    [InlineData("@resetState IUnlockableManager,%", "IScriptPlayer", "IScriptPlay")]
    [InlineData("@goto Entry reset:%", "characters", "charcters")]
    [InlineData("@printer %", "Fullscreen", "Fulscreen")]
    [InlineData("@printer %.Left", "Bubble", "Buble")]
    [InlineData("@print Hi printer:%", "Radio", "Radoi")]
    [InlineData("Hello[hidePrinter %].", "Dialogue", "Dialog")]
    [InlineData("@linkPrinter % to:Odile", "Chat", "Caht")]
    [InlineData("@linkPrinter Chat to:%", "Odile", "Odlie")]
    [InlineData("@choice Go handler:%", "ButtonArea", "ButtonAera")]
    [InlineData("@choiceHandler %", "ButtonList", "ButonList")]
    [InlineData("@clearChoice %", "ButtonArea", "ButonArea")]
    [InlineData("@clearChoice id:%", "Flee", "Flea")]
    [InlineData("@stop %", "Swaying", "Swayng")]
    [InlineData("@await %", "Swaying", "Swayng")]
    [InlineData("@sync %", "Swaying", "Swayng")]
    [InlineData("@sfx Bell group:%", "Ambience", "Ambiance")]
    [InlineData("@unlock %", "Tips/Tides", "Tips/Tide")]
    [InlineData("@shake %", "Odile", "Odlie")]
    [InlineData("@blur %", "Odile", "Odlie")]
    [InlineData("@slide % to:20", "Odile", "Odlie")]
    [InlineData("@showUI %", "SaveUI", "SavUI")]
    [InlineData("%: Hello.", "Odile", "Odlie")]
    [InlineData("A <font=\"%\">word</font>.", "Inter", "Intre")]
    public void A_misspelt_name_is_a_warning_with_the_right_one(string line, string right, string wrong)
    {
        const string Rest = "\n@async Swaying\n    @wait 1\n@addChoice Run id:Flee\n@sfx Bell";
        Assert.Empty(Check(line.Replace("%", right) + Rest));
        var problem = Assert.Single(Check(line.Replace("%", wrong) + Rest));
        Assert.StartsWith("warning scripts/Entry.nani:1 ", problem);
        Assert.Contains($"'{wrong}'", problem);
        Assert.Contains(right, problem.Replace($"'{wrong}'", ""));
    }

    [Theory]
    [InlineData("@printer LeftBubble\n@printer TMProDialogue\n@shake Camera\n@shake Dialogue")]
    [InlineData("@set t=\"A\"\n@async {t}\n    @wait 1\n@stop Anything\n@printer {t}")]
    [InlineData("@unlock Anything\n@unlock Own/List\n@goto Entry reset:*")]
    [InlineData("Odile2: One.\nStranger: Two.\n@char Nobody visible:false")]
    [InlineData("@animate Odile play:Bob\n@stopMotion Odile only:Bob")]
    public void A_name_that_works_is_not_reported(string story) => Assert.Empty(Check(story + "\n@sfx Bell"));

    [Theory]
    [InlineData("@pauseMotion Odile only:Breathe", "is only an idle animation")]
    [InlineData("@stopMotion Odile only:Hop", "No @animate plays 'Hop'")]
    [InlineData("@char Bram", "There is no picture called 'Bram'")]
    [InlineData("A <sprite=\"Heart\">.", "There is no picture called 'Heart'")]
    public void What_would_do_nothing_is_said(string line, string message) =>
        Assert.Contains(message, Assert.Single(Check(line + "\n@sfx Bell")));

    [Fact]
    public void The_printers_and_handlers_of_the_configuration_are_checked() => Assert.Equal(
        ["Did you mean 'Chat'?", "Did you mean 'ButtonArea'?"],
        Check("@sfx Bell", "[stage]\nprinter = 'Caht'\nchoice_handler = 'ButonArea'").Select(problem => problem.Split(". ")[^1]));

    [Theory]
    [InlineData("p { font-family: 'Comic Neue', serif; }", "1 There is no font called 'Comic Neue'")]
    [InlineData("p { font: bold 20px Young Serif; }", "1 There is no font called 'Young Serif'")]
    [InlineData("// Red\np { color: red; }", "1 CSS has no comments that start with //")]
    [InlineData("p {\n  color: red; // Note: why\n  opacity: 1;\n}", "2 CSS has no comments that start with //")]
    public void A_slip_in_a_sheet_has_one_message_of_its_own(string css, string message)
    {
        game.Write("screens/look.css", css + "\n/* // */ h1 { font-family: Inter; } h2 { font-family: sans-serif; }");
        Assert.StartsWith($"warning screens/look.css:{message}", Assert.Single(Check("@sfx Bell")));
    }

    [Fact]
    public void A_second_ending_on_a_files_name_is_pointed_out()
    {
        game.Write("scripts/Entry.nani.txt", "Hello.");
        Assert.Contains("scripts/Entry.nani.txt: This file's name ends in .nani.txt", Tool.Run("check", game.Path).Error);
        game.Write("scripts/Other.nani", "Hello.");
        game.Write("game.toml.txt", "");
        Assert.Contains("does not find it as game.toml", Tool.Run("check", game.Path).Out);
    }

    [Fact]
    public void Brackets_that_go_too_deep_in_the_configuration_are_an_error_at_their_line()
    {
        static string Nested(int depth) =>
            $"title = 'T'\n[characters.A]\ndata = {new string('[', depth)}{new string(']', depth)}";
        Assert.Empty(Check("@sfx Bell", Nested(90)));
        Assert.StartsWith("error game.toml:3 ", Assert.Single(Check("@sfx Bell", Nested(5000))));
    }

    [Fact]
    public void Among_thousands_of_near_alike_names_the_closest_is_still_found() =>
        Assert.Equal("Did you mean 'voice_line_01777'?",
        Spelling.Suggest("voice_lime_01777", Enumerable.Range(0, 2000).Select(number => $"voice_line_{number:00000}")));

    private List<string> Check(string story, string config = Config)
    {
        game.Write("game.toml", config);
        game.Write("audio/Bell.ogg", "OggS");
        game.Write("scripts/Entry.nani", story);
        return [.. Tool.Run("check", game.Path, "--json").Json["problems"].AsArray()
            .Select(problem => $"{problem["severity"]} {problem["file"]}:{problem["line"]} {problem["message"]}")];
    }
}
