using System.Text.Json.Nodes;

namespace Footlight.Tools.Tests;

public class LanguageServerTests(Editor editor) : IClassFixture<Editor>
{
    private const string Nani = "scripts/Draft.nani", Ink = "scripts/Tale.ink";

    [Theory]
    [InlineData(Nani, "@ba‸", "back", "@back"), InlineData(Nani, "🌊 é[sf‸]", "sfx", "🌊 é[sfx]")]
    [InlineData(Nani, "@back Café ti‸", "time", "@back Café time:"), InlineData(Nani, "@back C‸", "Café", "@back Café")]
    [InlineData(Nani, "@back Café.‸", "Ripple", "@back Café.Ripple"), InlineData(Nani, "@char Z‸", "Zoë", "@char Zoë")]
    [InlineData(Nani, "@char Zoë.‸", "Glad", "@char Zoë.Glad"), InlineData(Nani, "@char Zoë pose:‸", "Near", "@char Zoë pose:Near")]
    [InlineData(Nani, "Zoë.G‸: Hi", "Glad", "Zoë.Glad: Hi"), InlineData(Nani, "@hide a,‸", "Zoë", "@hide a,Zoë")]
    [InlineData(Nani, "@sfx ‸", "Old Bell", "@sfx \"Old Bell\""), InlineData(Nani, "@sfx x loop:‸", "true", "@sfx x loop:true")]
    [InlineData(Nani, "@goto ‸", "港", "@goto 港"), InlineData(Nani, "@choice \"a b\" goto:港#‸", "桟橋", "@choice \"a b\" goto:港#桟橋")]
    [InlineData(Nani, "# Été\n@goto ‸", "Été", "# Été\n@goto #Été"), InlineData(Nani, "# Été\n@goto .‸", "Été", "# Été\n@goto .Été")]
    [InlineData(Nani, "I have {co‸", "coins", "I have {coins"), InlineData(Nani, "@stop if:1<c‸", "coins", "@stop if:1<coins")]
    [InlineData(Ink, "-> ‸\n== été\n= nuit", "été", "-> été\n== été\n= nuit"), InlineData(Ink, "-> été.‸\n== été\n= nuit", "nuit", "-> été.nuit\n== été\n= nuit")]
    [InlineData(Ink, "Hi # back ‸", "Café", "Hi # back Café"), InlineData(Ink, "# weather r‸", "rain", "# weather rain")]
    [InlineData(Ink, "VAR prix = 1\n~ pr‸", "prix", "VAR prix = 1\n~ prix"), InlineData(Ink, "# bor‸", "border", "# border")]
    [InlineData(Nani, "@showUI ‸", "TitleUI", "@showUI TitleUI"), InlineData(Nani, "@printer F‸", "Fullscreen", "@printer Fullscreen")]
    [InlineData(Nani, "@processInput set:‸", "Rollback", "@processInput set:Rollback")]
    public void Completion_offers_what_belongs_there(string file, string marked, string label, string expected)
    {
        var offers = editor.Ask("textDocument/completion", editor.Open(file, marked))["result"].AsArray();
        Assert.Equal(expected, editor.Edited(file, [Assert.Single(offers, offer => $"{offer["label"]}" == label)["textEdit"]]));
    }

    [Theory, InlineData("; @ba‸"), InlineData("Some words and‸"), InlineData("@choice \"Go ‸")]
    public void Completion_keeps_out_of_prose(string marked) =>
        Assert.Empty(editor.Ask("textDocument/completion", editor.Open(Nani, marked))["result"].AsArray());

    [Theory]
    [InlineData(Nani, "@ba‸ck Café", "Shows or changes a background"), InlineData(Nani, "🌊[back x ti‸me:2]", "How many seconds")]
    [InlineData(Nani, "@back Ca‸fé", "backgrounds/Café.png"), InlineData(Nani, "@goto 港#桟‸橋", "The jetty."), InlineData(Nani, "{ran‸dom(1,2)}", "random")]
    [InlineData(Ink, "# fa‸de 1 1 1", "[color:color=000000]")]
    public void Hover_gives_help(string file, string marked, string expected) =>
        Assert.Contains(expected,
            $"{editor.Ask("textDocument/hover", editor.Open(file, marked))["result"]["contents"]["value"]}");

    [Theory]
    [InlineData(Nani, "🌊🌊[goto 港#桟‸橋]", "港.nani:2:桟橋"), InlineData(Nani, "@goto ‸港#桟橋", "港.nani:1:"), InlineData(Nani, "{co‸ins}", "港.nani:3:coins")]
    [InlineData(Nani, "@char Zoë.Gl‸ad", "Glad.png:1:"), InlineData(Nani, "#  Cafe\u0301\n@choice e\u0301e\u0301 goto:#café‸", "Draft.nani:1:Cafe\u0301")]
    [InlineData(Ink, "🌊 -> a.‸b\n== a\n= b\n-> END", "Tale.ink:3:b"), InlineData(Ink, "* (seen) x\n- {se‸en}", "Tale.ink:1:seen")]
    public void Definitions_are_found(string file, string marked, string expected)
    {
        var location = Assert.Single(editor.Ask("textDocument/definition", editor.Open(file, marked))["result"].AsArray());
        Assert.Equal(expected, editor.Describe($"{location["uri"]}", location["range"]));
    }

    [Fact]
    public void References_reach_other_scripts_ink_and_game_toml()
    {
        editor.Open(Ink, "# goto Entry#Start\n# goto Entry.Start");
        var places =
            editor.Ask("textDocument/references",
                editor.Open(Nani, "Start again? Start!\n@gosub Entry#sta‸rt\n# Start\n@goto #Start"))["result"].AsArray();
        Assert.Equal(["game.toml:2:Start", "Draft.nani:2:start", "Entry.nani:1:Start", "Tale.ink:2:Start"],
            places.Select(place => editor.Describe($"{place["uri"]}", place["range"])));
    }

    [Theory]
    [InlineData(Nani, "# a‸\na 🌊[goto #a]\n@choice a goto:.A\n@choice \"#a\" do:\"@gosub .a,@goto .a\"\n@goto Draft#a", "# é\na 🌊[goto #é]\n@choice a goto:.é\n@choice \"#a\" do:\"@gosub .é,@goto .é\"\n@goto Draft#é")]
    [InlineData(Ink, "CONST c = -> a\na -> a.b\n== a‸\n= b\n{a} a {a.b: a} {TURNS_SINCE(-> a)}\n* a -> a\n* ->-> a\n== z\n<- a\n-> a -> a ->\n-> c", "CONST c = -> é\na -> é.b\n== é\n= b\n{é} a {é.b: a} {TURNS_SINCE(-> é)}\n* a -> é\n* ->-> é\n== z\n<- é\n-> é -> é ->\n-> c")]
    [InlineData(Ink, "-> k.a\n== k\n* (a‸) a\n- -> a\n== j\n- (a) -> a", "-> k.é\n== k\n* (é) a\n- -> é\n== j\n- (a) -> a")]
    [InlineData(Ink, "~ n(1)\n{n(n(2))}\n== function n‸(x)\n~ return x", "~ é(1)\n{é(é(2))}\n== function é(x)\n~ return x")]
    public void Renaming_changes_every_use_of_a_label_and_no_prose(string file, string marked, string expected) =>
        Assert.Equal(expected, editor.Edited(file, Rename(file, marked, "é")["result"]["changes"][editor.UriOf(file)].AsArray()));

    [Theory]
    [InlineData(Nani, "# a‸\n# b", "B", "already used"), InlineData(Nani, "# a‸", "a b", "cannot be"), InlineData(Nani, "Te‸xt", "a", "Only a label")]
    [InlineData(Ink, "VAR n = 1\n== a‸\n-> END", "n", "already used")]
    public void A_rename_that_would_break_the_story_is_refused(string file, string marked, string name, string cause) =>
        Assert.Contains(cause, $"{Rename(file, marked, name)["error"]["message"]}");

    [Theory, InlineData("@choice x do:\"@wait 1, @goto .gone\"", ".gone"), InlineData("@choice \"a[goto .gone]b\"", ".gone")]
    public void A_problem_in_a_command_within_an_argument_is_marked_where_it_stands(string line, string marked)
    {
        using var own = new Editor();
        own.Open(Nani, line);
        var problem = Assert.Single(own.Problems(Nani), each => $"{each["code"]}" == "missing-target");
        Assert.Equal($"Draft.nani:1:{marked}", own.Describe(own.UriOf(Nani), problem["range"]));
    }

    [Fact]
    public void The_outline_nests_stitches_and_labels()
    {
        static string Flat(JsonNode symbols) => string.Join(' ',
            symbols.AsArray().Select(each => $"{each["name"]}-{each["range"]["end"]["line"]}({Flat(each["children"])})"));
        Assert.Equal("a-3(b-3(c-3())) d-4()",
            Flat(editor.Ask("textDocument/documentSymbol", editor.Open(Ink, "== a\n= b\n- (c)\nx\n== d"))["result"]));
        Assert.Equal("Un-1() Un.2-2()",
            Flat(editor.Ask("textDocument/documentSymbol", editor.Open(Nani, "# Un\nx\n#Un.2"))["result"]));
    }

    [Fact]
    public void Problems_follow_typing_in_this_file_and_in_others()
    {
        using var own = new Editor();
        const string File = "scripts/港.nani";
        own.Open(File, "# 桟橋\r\n🌊 e\u0301[bakc x]");
        var problem = Assert.Single(own.Problems(File));
        Assert.Equal(("unknown-command", "港.nani:2:bakc"),
            ($"{problem["code"]}", own.Describe(own.UriOf(File), problem["range"])));

        void Type(int line, int start, int end, string text) => own.Tell("textDocument/didChange", new
        {
            textDocument = new { uri = own.UriOf(File) },
            contentChanges = new[]
            {
                new { range = new { start = new { line, character = start }, end = new { line, character = end } }, text },
            },
        });
        Type(1, 6, 12, "back Café");
        Assert.Empty(own.Problems(File));
        Type(0, 2, 4, "波");
        Assert.Equal("missing-target", $"{Assert.Single(own.Problems("scripts/Entry.nani"))["code"]}");
        own.Tell("textDocument/didClose", new { textDocument = new { uri = own.UriOf(File) } });
        Assert.Empty(own.Problems("scripts/Entry.nani"));
    }

    [Fact]
    public void A_game_s_own_commands_are_offered_and_what_they_print_stays_out_of_the_protocol()
    {
        using var own = new Editor();
        own.Write("code/Salute.cs", """
            using Footlight.Story;
            /// <summary>Fires the harbour gun.</summary>
            public sealed class Salute : Command
            {
                public int Guns { get; init; }
                public override void Run(StoryContext story) { }
                public override void Check(CheckContext check) => System.Console.Write("Boom");
            }
            """);
        Assert.Contains("Fires the harbour gun.", $"{own.Ask("textDocument/hover", own.Open(Nani, "@sal‸ute"))}");
        Assert.Contains("guns:", $"{own.Ask("textDocument/completion", own.Open(Nani, "@salute ‸"))}");
    }

    [Fact]
    public void Bad_messages_get_errors_and_the_server_goes_on_until_it_is_shut_down()
    {
        using var own = new Editor();
        own.Send("{\"id\": oops");
        Assert.Equal(-32700, (int)own.Await(message => message["error"] is not null)["error"]["code"]);
        Assert.Equal(-32601, (int)own.Ask("textDocument/teleport", new { })["error"]["code"]);
        Assert.Equal(-32602, (int)own.Ask("textDocument/hover", new { textDocument = 3 })["error"]["code"]);
        Assert.True(own.Ask("shutdown", null).AsObject().ContainsKey("result"));
        Assert.Equal(0, own.Exit());
    }

    [Theory, InlineData(Nani, "samples/tidewaiter/scripts/Entry.nani"), InlineData(Ink, "samples/ink/scripts/Entry.ink")]
    public void No_half_written_script_makes_a_request_fail(string file, string sample)
    {
        foreach (var random in Fuzz.Seeds(25).Select(seed => new Random(seed)))
        {
            var text = Fuzz.Mangle(File.ReadAllText(Repository.PathOf(sample)), random, "@", "#",
                "[", "]", "{", "}", ".", ":", "->", "=", "\"", "\\", "e\u0301", "\n", " ");
            var place = editor.Open(file, text);
            for (var round = 0; round < 8; round++)
            {
                place["position"] = new JsonObject
                {
                    ["line"] = random.Next(text.Count('\n') + 2),
                    ["character"] = random.Next(30),
                };
                foreach (var method in (string[])["completion", "hover", "references", "prepareRename", "documentSymbol"])
                    Assert.Equal("",
                        editor.Ask($"textDocument/{method}", place)["error"] is { } error
                            ? $"{method} {error} {place}\n{text}"
                            : "");
            }
        }
    }

    private JsonNode Rename(string file, string marked, string name)
    {
        var place = editor.Open(file, marked);
        place["newName"] = name;
        return editor.Ask("textDocument/rename", place);
    }
}
