using System.Text.RegularExpressions;
using static Footlight.Tools.Tests.TranslatedGame;

namespace Footlight.Tools.Tests;

public partial class TranslateTests
{
    private const string Entry = "scripts/Entry.nani";

    private const string Quay = """
        Wren: Is that the last boat of the evening?
        Yes.
        The ferryman looks at the sky, and spits.
        Wren: Will it be rough out past the harbour wall?
        Yes.
        Nobody says anything for a while.
        """;

    private static TranslatedGame Numbered(string script = Quay)
    {
        var count = 0;
        return new TranslatedGame(script).Translate(entry => entry.Context is null ? null : $"T{++count}");
    }

    [Fact]
    public void Lines_choices_names_tips_and_values_are_translated()
    {
        using var game =
            new TranslatedGame("@set n=3\nWREN: You owe {n} <b>coins</b>.[-] Pay.\n{t_Bye}\n@choice \"Run\"\n@choice Stay");
        game.Folder.Write("game.toml",
            "text.t_Bye = 'Bye'\ntips.Fare = { title = 'Fares', text = 'Dear.' }\ncharacters.Wren.name = 'The pilot'");
        game.Translate("You owe {n} <b>coins</b>.={n} <b>pièces</b> !", "Pay.=Paie.", "Run=Fuir",
            "Bye=Adieu", "The pilot=La pilote", "Fares=Tarifs");
        Assert.Equal("3 pièces ! Paie.|Adieu|* Fuir|* Stay", game.Read());
        Assert.StartsWith("La pilote: 3", Tool.Run("run", game.Folder.Path, "--locale", "FR_ca").Out);
        Assert.Equal(("Speaker: WREN", "scripts/Entry.nani:2"), (game["Pay."].Notes[0], game["Pay."].Reference));

        game.Edit("game.toml", "Fares", "Tolls");
        game.Update();
        Assert.Equal(("Tarifs", true), (game["Tolls"].Translation, game["Tolls"].IsFuzzy));
    }

    [Theory]
    [InlineData("Wren: Is", "Dusk.\nYes.\nWren: Is", "Dusk.|Yes.|T1|T2|T3|T4|T5|T6")]
    [InlineData("Will it be", "Will it not be", "T1|T2|T3|Will it not be rough out past the harbour wall?|T5|T6")]
    [InlineData("evening?\nYes.\n", "evening?\n", "T1|T3|T4|T5|T6")]
    [InlineData("spits.\n", "spits.\n# Later\n@wait 1\n", "T1|T2|T3|T4|T5|T6")]
    [InlineData("ferryman", "feryman", "T1|T2|T3|T4|T5|T6")]
    [InlineData("The ferryman looks at the sky, and spits.", "A gull lands.", "T1|T2|A gull lands.|T4|T5|T6")]
    public void Translations_stay_with_their_lines_before_and_after_an_update(string old, string replacement, string expected)
    {
        using var game = Numbered();
        game.Edit(Entry, old, replacement);
        Assert.Equal(expected, game.Read());
        game.Update();
        Assert.Equal(expected, game.Read());
    }

    [Fact]
    public void A_scene_keeps_its_translations_in_another_script()
    {
        using var game = Numbered();
        game.Folder.Write(Entry, $"{Quay[..Quay.IndexOf("Wren: Will", StringComparison.Ordinal)]}@goto Sea");
        game.Folder.Write("scripts/Sea.nani", Quay[Quay.IndexOf("Wren: Will", StringComparison.Ordinal)..]);
        Assert.Contains("0 fuzzy", game.Update());
        Assert.Equal("T1|T2|T3|T4|T5|T6", game.Read());
    }

    [Fact]
    public void A_reworded_line_is_fuzzy_a_deleted_one_is_obsolete_and_both_come_back()
    {
        using var game = Numbered();
        game.Edit(French, "#: scripts/Entry.nani:6", "# Ask the writer.\n#: scripts/Entry.nani:6");
        game.Update();
        var original = File.ReadAllText(game.Folder[French]);
        game.Edit(Entry, "looks at the sky, and spits", "studies the clouds");
        game.Edit(Entry, "\nNobody says anything for a while.", "");
        Assert.Matches("1 fuzzy.*1 obsolete", game.Update());
        Assert.Equal(("T3", "The ferryman looks at the sky, and spits."),
            (game["The ferryman studies the clouds."].Translation, game["The ferryman studies the clouds."].EarlierSource));

        game.Folder.Write(Entry, Quay);
        game.Update();
        Assert.Equal(original, File.ReadAllText(game.Folder[French]));
    }

    [Fact]
    public void No_run_of_edits_drops_a_translation_or_gives_one_to_another_line_unmarked()
    {
        foreach (var seed in Fuzz.Seeds(8))
        {
            var random = new Random(seed);
            string Line() => random.Next(6) switch
            {
                0 => "Yes.",
                1 => $"# L{random.Next()}",
                _ => $"Line {random.Next()} of {random.Next()}.",
            };
            List<string> lines = [.. Enumerable.Range(0, 30).Select(_ => Line())];
            using var game = Numbered(string.Join('\n', lines));
            var sourceOf = game.Entries.Where(entry => entry.Context is not null)
                .ToDictionary(entry => entry.Translation, entry => entry.Source);
            for (var round = 0; round < 4; round++)
            {
                lines.Insert(random.Next(lines.Count), Line());
                lines.RemoveAt(random.Next(lines.Count));
                lines[random.Next(lines.Count)] += "!";
                lines.Reverse(random.Next(20), random.Next(8));
                game.Folder.Write(Entry, string.Join('\n', lines));
                game.Update();
                var kept = game.Entries.FindAll(entry => sourceOf.ContainsKey(entry.Translation));
                Assert.Equal(sourceOf.Keys.Order(), kept.Select(entry => entry.Translation).Order());
                Assert.All(kept, entry => Assert.Equal(sourceOf[entry.Translation], entry.Translated));
                Assert.All(kept.Where(entry => entry.IsObsolete || entry.IsFuzzy), entry =>
                    Assert.True(entry.Translated == "Yes." || !lines.Contains(entry.Translated), $"Seed {seed}: {entry}"));
            }
        }
    }

    [Theory]
    [InlineData("{nom} <b>x</b>", "no placeholder {nom}"), InlineData("<b>x</b>", "lacks the placeholder {name}")]
    [InlineData("{name} <b>x", "never closes"), InlineData("{name} x", "lacks the tag <b>"),
        InlineData("{name} <b>x</b></i>", "without opening")]
    [InlineData("{name} <b>x</b> <gras>", "is not a tag"), InlineData("{name} <b>x</b><@title>", "runs <@title>"),
        InlineData("{name} <b>x</b>}", "brace")]
    public void Check_reports_a_broken_translation_at_its_line(string translation, string cause)
    {
        using var game = new TranslatedGame("@set name=1\nHi {name}, <b>you</b>.").Translate(
            $"Hi {{name}}, <b>you</b>.={translation}");
        var problem = Assert.Single(Tool.Run("check", game.Folder.Path, "--json").Json["problems"].AsArray());
        Assert.Contains(cause, $"{problem["message"]}");
        Assert.StartsWith("msgstr", File.ReadAllLines(game.Folder[$"{problem["file"]}"])[(int)problem["line"] - 1]);
        Assert.DoesNotContain("{nom}", game.Read());
    }

    [Fact]
    public void A_damaged_file_is_left_alone_and_the_rest_of_it_still_plays()
    {
        using var game = Numbered();
        game.Edit(French, "\"T3\"", "\"T\"3\"");
        var damaged = File.ReadAllText(game.Folder[French]);
        var update = Tool.Run("translate", game.Folder.Path);
        Assert.Equal((1, damaged), (update.Status, File.ReadAllText(game.Folder[French])));
        Assert.Matches(@"fr\.po:\d+:1: error syntax", update.Error);
        Assert.Equal("T1|T2|The ferryman looks at the sky, and spits.|T4|T5|T6", game.Read());
    }

    [Fact]
    public void A_language_that_is_missing_or_is_no_tag_is_said_to_be()
    {
        using var game = new TranslatedGame(Quay);
        Assert.Contains("no translation into 'de'", Tool.Run("run", game.Folder.Path, "--locale", "de").Error);
        Assert.Equal([2, 2],
            [Tool.Run("translate", game.Folder.Path, "--locale", "../x").Status,
                Tool.Run("translate", game.Folder.Path).Status]);
    }

    [Theory]
    [InlineData("VAR n = 2\nYou have {n} {n > 1:coins|coin}.", "2 pièces, dis-tu.",
        "You have {n} {1}.={n} {1}, dis-tu.", "coins=pièces")]
    [InlineData("I ran <>\n-> k\n== k\nto the door.\n-> END", "Je courus à la porte.",
        "I ran=Je courus", "to the door.=à la porte.")]
    [InlineData("* Hello[.], she said. # tag\n* [Go {\"home\"}]", "* Salut.|* Rentrer chez soi|Salut, dit-elle.",
        "Hello.=Salut.", "Hello, she said.=Salut, dit-elle.", "Go {1}=Rentrer {1}", "home=chez soi")]
    [InlineData("* Wait.", "* Attends.|Attends.", "Wait.=Attends.")]
    [InlineData("{true:\nOne.\nTwo.\n- else:\nThree.\n}\nA cat{true:s} sat{false: down}.", "Un.|Deux.|Des chats.",
        "One.=Un.", "Two.=Deux.", "A cat{1} sat{2}.=Des chat{1} {2}.", "s=s", "down=x")]
    [InlineData("VAR who = 0\n# set who=\"No Body\"\nHi, {who}.\n{who == 1: No}",
        "Salut, No Body.", "Hi, {who}.=Salut, {who}.", "No=Non")]
    [InlineData("Go {true:all the way home}!", "jusque chez toi, va !",
        "Go {1}!={1}, va !", "all the way home=jusque chez toi")]
    public void Ink_is_translated_however_it_puts_its_lines_together(string ink, string expected, params string[] pairs)
    {
        using var game = new TranslatedGame(ink, "scripts/Entry.ink").Translate(pairs);
        Assert.Equal(expected, game.Read("--choose", "1").Replace(" .", "."));
    }

    [Fact]
    public void Every_word_of_The_Intercept_can_be_translated()
    {
        using var game = new TranslatedGame(
            File.ReadAllText(Repository.Shared("cases/ink-stories/the-intercept/TheIntercept.ink")), "scripts/Entry.ink");
        game.Translate(entry =>
            Word().Replace(entry.Source, word => word.Value[0] is '{' or '<' ? word.Value : word.Value.ToUpperInvariant()));
        foreach (var seed in Fuzz.Seeds(6))
        {
            var original = Lines(game.Folder.Path, "--random", "--seed", $"{seed}");
            Assert.Equal(Squeezed(original.ToUpperInvariant()), Squeezed(game.Read("--random", "--seed", $"{seed}")));
        }

        static string[] Squeezed(string lines) => [.. lines.Split('|').Select(line => line.Replace(" ", ""))];
    }

    [Fact]
    public void Voice_clips_stay_with_their_lines_and_a_language_may_have_its_own()
    {
        using var game = new TranslatedGame(Quay);
        foreach (var clip in (string[])["voice/Entry/1.0.ogg", "voice/Entry/2.0.ogg", "locales/fr/voice/Entry/5.0.ogg"])
            game.Folder.Write(clip, "");
        Assert.Contains("voice/lines.po: 3 with a clip", game.Update());
        game.Edit(Entry, "Wren: Is that the last", "Dusk.\nWren: Is this the last");
        Assert.Equal([null, "Entry/1.0", "Entry/2.0", null, null, "Entry/5.0", null], Clips());
        game.Update();
        Assert.Equal([null, "Entry/1.0", "Entry/2.0", null, null, "Entry/5.0", null], Clips());

        List<string> Clips()
        {
            using var session = new GameSession(new GameRequest(game.Folder.Path) { Locale = "fr" }.Open());
            Assert.Equal("locales/fr/voice/Entry/5.0.ogg", session.Localizer.Find(Asset.Voice("Entry/5.0")));
            var (reader, clips) = (new StoryReader(session), new List<string>());
            for (reader.NewGame(); reader.Next() is Beat.Said;) clips.Add(session.Player.State.LastLine.Voice);
            return clips;
        }
    }

    [Fact]
    public void Voice_clips_follow_their_lines_through_an_edit_of_the_whole_story()
    {
        List<string> lines = [.. Enumerable.Range(1, 1500).Select(n => $"Line {n} is about {n * 7919 % 1000} boats.")];
        using var game = new TranslatedGame(string.Join('\n', lines));
        for (var n = 1; n <= lines.Count; n++)
            game.Folder.Write($"voice/Entry/{n}.0.ogg", "");
        game.Update();

        // The scenes change places, half move to another script, and a new line follows each old one.
        var scenes = lines.Chunk(50).Reverse().Select(scene => string.Join("\nAnd then?\n", scene)).ToList();
        game.Folder.Write(Entry, string.Join('\n', scenes[..15]) + "\n@goto Later");
        game.Folder.Write("scripts/Later.nani", string.Join('\n', scenes[15..]));

        using var session = new GameSession(new GameRequest(game.Folder.Path).Open());
        var reader = new StoryReader(session);
        var voiced = 0;
        for (reader.NewGame(); reader.Next() is Beat.Said said; voiced += session.Player.State.LastLine.Voice is null ? 0 : 1)
            Assert.Equal(said.Text == "And then?" ? null : $"Entry/{said.Text.Split(' ')[1]}.0",
                session.Player.State.LastLine.Voice);
        Assert.Equal(lines.Count, voiced);
    }

    [Fact]
    public void A_game_in_another_language_translates_only_the_interface()
    {
        using var game = new TranslatedGame("Save");
        game.Folder.Write("game.toml", "language = 'fr'");
        game.Translate("Save=Sauver");
        using var session = new GameSession(new GameRequest(game.Folder.Path).Open());
        Assert.Equal(("Sauver", 0, "Save"), (session.Localizer.Text("Save"), session.Localizer.Locales.Count, game.Read()));
        Assert.All(game.Entries, entry => Assert.Null(entry.Context));
    }

    [Fact]
    public void The_list_of_the_interface_s_words_is_that_of_its_source()
    {
        var game = Engine.Tests.MemoryFiles.Of("Hello.").Load();
        var ofScreens = BuiltInScreens.Keys.SelectMany(key => ScreenTexts.In(BuiltInScreenFiles.Find(key), game))
            .Select(each => each.Text);
        var literals = from folder in (string[])["Application", "Settings", "Rules/Screens/Data"]
                       from file in Directory.GetFiles(Repository.PathOf($"src/Footlight.Engine/{folder}"),
                           "*.cs", SearchOption.AllDirectories)
                       where !file.Contains("Guards")
                       from line in File.ReadLines(file)
                       where !line.Contains("Guard.") && !line.Contains("//")
                       from literal in Literal().Matches(line)
                       select literal.Groups[1].Value;
        var words = literals.Where(text => !NotShown().IsMatch(text)).Union(ofScreens).ToList();
        var listed = GameTexts.Interface.Select(entry => entry.Source).ToList();
        List<string> odd = [.. words.Except(listed), .. listed.Except(words)];
        Assert.True(odd.Count == 0, $"Not in both: {string.Join(" | ", odd)}");
    }

    [Fact]
    public void The_sample_s_French_is_whole_and_up_to_date()
    {
        var sample = new GameRequest(Repository.PathOf("samples/tidewaiter")).Open();
        var entries = PoReader.Read(sample, French, problem => Assert.Fail($"{problem}"));
        Assert.Equal(PoWriter.Write(entries), PoWriter.Write(PoUpdate.Translation(new(sample), "fr", entries)));
        Assert.DoesNotContain(entries, entry => entry.Translation.Length == 0 || entry.IsFuzzy);
    }

    [GeneratedRegex(@"\{[^}]*\}|<[^>]*>|[^{<]+")]
    private static partial Regex Word();

    [GeneratedRegex("(?<!\\$)\"((?:[A-Z]|\\{n\\} |just )(?:[A-Za-z ,.?'-]|\\{n\\})*)\"")]
    private static partial Regex Literal();

    /// <summary>The names of screens, actions, keys and a gamepad's buttons.</summary>
    [GeneratedRegex("UI$|^(Rollback|AutoPlay|ShowBacklog|Pause|[A-Z]{1,2}|Start|"
        + "Left|Right|Up|Down|Home|End|Page..(..)?|Insert|Shift|Ctrl|Alt|Backspace|Enter|Esc|Space)$")]
    private static partial Regex NotShown();
}
