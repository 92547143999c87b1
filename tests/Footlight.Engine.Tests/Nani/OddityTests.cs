namespace Footlight.Engine.Tests;

/// <summary>What writers really type: each gives their evident meaning, or a warning that names the cause.</summary>
public sealed class OddityTests
{
    [Theory]
    [InlineData("Hello. \n@goto .B  \nNo.\n# B \n    \nYes.\n@stop", "Hello. / Yes.")]
    [InlineData("    @set a=1\n\t@set b=2\n {a}{b}", "12")]
    [InlineData("@set   a=1\t\tif:true\n{a}", "1")]
    [InlineData("\u3000@choice \"Go\"\u3000goto:.E\u3000\n@stop\n# E\nGone.", "(Go) / Gone.")]
    [InlineData("\uFEFFHi\u00A0there\u2060.\u200B", "Hi\u00A0there\u2060.")]
    [InlineData("A.\r\nB.\rC.\n@stop\r\n", "A. / B. / C.")]
    [InlineData("", "")]
    [InlineData("@IF false\nA.\n@elseif true\nB.\n@endif\n@Wait 1\n@stopBGM", "B.")]
    [InlineData("@print Hi Author:Ann WaitInput:True", "Ann: Hi")]
    [InlineData("@goto .OpenDoor\nNo.\n#openDoor\nYes.", "Yes.")]
    [InlineData("@goto .07\nNo.\n#  07\n@goto .Path-A-2\nNo.\n# Path-A-2\n@goto .#시장\nNo.\n# 시장\nYes.", "Yes.")]
    [InlineData("@goto: .Shop\nNo.\n# Shop\nYes.\n# Shop\nTwice.", "Yes. / Twice.")]
    public void Spacing_case_and_labels(string script, string transcript) => Playthrough.In("1.18", script, 1).Reads(transcript);

    [Theory]
    [InlineData("34", "34")]
    [InlineData("3-7", "3-7")]
    [InlineData("Act2/Night", "Night")]
    [InlineData("Part 2 JP", "\"Part 2 JP\"")]
    [InlineData("Part 2 JP", "Part 2 JP")]
    [InlineData("3-7.5", "3-7.5")]
    [InlineData("3-7.5", "3-7.5.Top")]
    public void Script_names(string name, string jump) =>
        Playthrough.Of(MemoryFiles.Of($"@goto {jump}", "1.18").With($"scripts/{name}.nani", "# Top\nThere.").Load())
            .Reads("There.");

    [Theory]
    [InlineData("???: Hi.", "???", "Hi.")]
    [InlineData("Guard-2: Halt.", "Guard-2", "Halt.")]
    [InlineData("Вера: Да.", "Вера", "Да.")]
    [InlineData("Ann.Glad: Hi.", "Ann", "Hi.")]
    [InlineData("@set hero=\"Io\"\n{hero}: Hi.", "Io", "Hi.")]
    [InlineData("Ann:   One rule: run.", "Ann", "One rule: run.")]
    [InlineData("Old Man: Hi.", null, "Old Man: Hi.")]
    [InlineData("The sign was clear: closed.", null, "The sign was clear: closed.")]
    [InlineData("https://example.org", null, "https://example.org")]
    [InlineData("Warning\\: thin ice", null, "Warning: thin ice")]
    [InlineData("\"And then; I left", null, "\"And then; I left")]
    [InlineData("Hello.|#a7|", null, "Hello.")]
    [InlineData("[] Buy milk", null, "[] Buy milk")]
    [InlineData("\\[aside\\] a\\b", null, "[aside] a\\b")]
    [InlineData("<i>Open <color=red>and<br><font=\"Name\"><sprite=0><wiggle>I <3 you", null, "Open and\nI <3 you")]
    [InlineData("One.[i] Two.[br]Three.[wait 1][skipInput]", null, "One. Two.\nThree.")]
    [InlineData("It is [if 1>2]cold[else]warm[endif].", null, "It is warm.")]
    public void Text_lines(string script, string speaker, string text)
    {
        var play = new Playthrough(MemoryFiles.Of(script, "1.18").Load());
        play.Reader.NewGame();
        var line = Assert.IsType<Beat.Said>(play.Reader.Next());
        Assert.Equal((speaker, text), (line.Speaker, line.Text));
    }

    [Theory]
    [InlineData("Ann: Hi.\nAnn:Hi.", "colon and a space")]
    [InlineData("Ann: Hi.\nAnn :Hi.", "colon and a space")]
    [InlineData("小林: 早。\n小林：早。", "colon and a space")]
    [InlineData("Ann: Hi.\nAnn:", "nothing to say")]
    [InlineData("//@sfx Bell", "does not start a comment")]
    [InlineData("char Ann", "looks like a command")]
    [InlineData("@sfx Clip\"", "no partner")]
    [InlineData("@char Ann pose:Near pose:Lit", "given twice")]
    [InlineData("# A\n# A", "already a label")]
    [InlineData("@if true\nA.", "no @endIf")]
    [InlineData("@if true\nA.\n@endif\n@endif", "belongs to no @if")]
    [InlineData("@minigame Cards", "no command called 'minigame'")]
    public void A_likely_mistake_is_a_warning_with_its_cause(string script, string cause)
    {
        var problem = Assert.Single(MemoryFiles.Of(script, "1.18").Load().Scenario.Scripts[0].Diagnostics);
        Assert.Equal(Severity.Warning, problem.Severity);
        Assert.Contains(cause, problem.Message);
    }

    [Theory]
    [InlineData("@choice Maybe. goto:.A", "(Maybe.) / A.")]
    [InlineData("@choice “好。” goto:.A", "(好。) / A.")]
    [InlineData("@choice \"Say \\\"no\\\"|#c1|\" goto:.A", "(Say \"no\") / A.")]
    [InlineData("@choice \"Go[set n=2]\" goto:.N", "(Go) / 2")]
    [InlineData("@choice Go do:\"@set n=1, @goto .N\"", "(Go) / 1")]
    [InlineData("@choice Go set:n=3 play:false\n@choice On goto:.N handler:ButtonArea", "(Go, On) / (On) / 3")]
    [InlineData("@choice pos:0,0 goto:.A", "() / A.")]
    [InlineData("@choice Go goto:.A\nWhich?[skipInput]", "Which? / (Go) / A.")]
    public void Old_menus(string menu, string transcript) =>
        Playthrough.In("1.18", menu + "\n@stop\n# A\nA.\n@stop\n# N\n{n}", 1, 1).Reads(transcript);

    [Fact]
    public void A_menu_at_the_end_of_a_file_waits() =>
        Playthrough.In("1.18", "@goto .M\n# A\nA.\n@stop\n# M\n@choice Go goto:.A", 1).Reads("(Go) / A.");

    [Theory]
    [InlineData("@set key=true\n@if key=true\nY\n@endif", "Y")]
    [InlineData("@set a=2\n@print Y if:a>1&a<4", "Y")]
    [InlineData("@set item=\"old key\"\n{item}", "old key")]
    [InlineData("@set \"who=\\\"Ann\\\"\"\n@if \"who==\\\"Ann\\\" && true\"\n{who}\n@endif", "Ann")]
    [InlineData("@set a=true\n@set n={a ? 1 : 2}\n@print {n} if:{a=true}", "1")]
    [InlineData("@set n=1;m=2;\n@set n++\n@set n+=2\n{n}{m}", "42")]
    [InlineData("@set G_seen=1\n{g_seen}[wait {Random(1,2)}]", "1")]
    [InlineData("@wait i\n@wait i2\n@wait .5\n@wait 0,5\n@wait 1f\nY", "Y")]
    public void Expressions(string script, string transcript) => Playthrough.In("1.18", script).Reads(transcript);

    [Fact]
    public void A_project_s_own_function_counts_as_false() =>
        Playthrough.In("1.18", "@if HasThing(\"Key\")\nY\n@else\nN\n@endif").Reads("N", "unknown-function");

    [Theory]
    [InlineData("@back park", "MainBackground", "park")]
    [InlineData("@back id:Far Park", "Far", "Park")]
    [InlineData("@back Park.SlideIn   wait:false", "MainBackground", "Park")]
    [InlineData("@back Shot3.1", "MainBackground", "Shot3.1")]
    [InlineData("@back CG/Beach pos: 20,10", "MainBackground", "CG/Beach")]
    [InlineData("@back \"Old Mill\" tint:grey", "MainBackground", "Old Mill")]
    [InlineData("@back Old Mill scale:1.5", "MainBackground", "Old Mill")]
    [InlineData("@back 夜道\n@back tint:red", "MainBackground", "夜道")]
    [InlineData("@back Park\n@animate MainBackground scale:1|2 time:1|1\n@spawn ShakeCamera params:,2\n@camera offset:,-2", "MainBackground", "Park")]
    public void Resource_names(string script, string id, string appearance)
    {
        var files = MemoryFiles.Of(script, "1.18");
        foreach (var name in new[] { "Park", "Shot3.1", "CG/Beach", "Old Mill", "夜道" }) files.With($"backgrounds/{name}.png", "");
        var play = Playthrough.Of(files.Load()).Reads("");
        Assert.Equal(appearance, play.State.Get(ActorSort.Backgrounds.State)[id].Appearance);
    }

    [Fact]
    public void One_actor_in_two_cases_is_one_actor() =>
        Assert.Single(Playthrough.In("1.18", "@char ВЕРА\n@char Вера pos:30").State.Get(ActorSort.Characters.State).Actors);

    [Fact]
    public void Translation_documents_are_not_scripts() =>
        Assert.Single(MemoryFiles.Of("Hi.").With("Resources/Naninovel/Localization/fr/Scripts/Entry.nani", "# 0a1b\nSalut.")
            .Load().Scenario.Scripts);
}
