namespace Footlight.Engine.Tests;

public sealed class EditedStoryTests
{
    private const string Story = """
        # Quay
        The ferry is late again this evening.
        ...
        Odile: I can wait as long as it can.
        ...
        The bell rings twice across the water.
        # Deck
        Nobody is standing at the wheel.
        """;

    [Theory]
    [InlineData(3, "# Quay", "# Quay\nA new opening line.\n...", Match.Moved, "Odile: I can wait as long as it can. / ...")]
    [InlineData(3, "as it can.", "as it can!", Match.Moved, "Odile: I can wait as long as it can! / ...")]
    [InlineData(3, "# Quay", "# Harbour", Match.Moved, "Odile: I can wait as long as it can. / ...")]
    [InlineData(4, "# Quay", "# Quay\n...\n...", Match.Moved, "... / The bell rings twice across the water.")]
    [InlineData(3, "Odile: I can wait as long as it can.\n", "", Match.Approximate, "... / The bell rings twice")]
    [InlineData(5, "# Deck", "A line that must not be missed.\n# Deck", Match.Moved, "The bell rings twice across the water. / A line that")]
    public void A_save_finds_its_line(int lines, string before, string after, Match match, string next)
    {
        var (found, transcript) = Resume(SaveAfter(MemoryFiles.Of(Story), lines), MemoryFiles.Of(Story.Replace(before, after)));
        Assert.Equal(match, found);
        Assert.StartsWith(next, transcript);
    }

    [Fact]
    public void A_save_follows_its_scene_into_another_file_and_its_file_to_another_name()
    {
        var save = SaveAfter(MemoryFiles.Of(Story), 3);
        var moved = MemoryFiles.Of("@goto Act1/Quay").With("scripts/Act1/Quay.nani", "Something earlier.\n" + Story);
        var renamed = new MemoryFiles().With("scripts/Main.nani", Story);
        Assert.All([moved, renamed], files =>
            Assert.Equal((Match.Moved, "Odile"), Resume(save, files) is var (match, text) ? (match, text[..5]) : default));
    }

    [Fact]
    public void A_return_address_is_found_again()
    {
        const string Calling =
            "First of all, a long line.\n@gosub #Sub\nBack from the subroutine.\n@stop\n# Sub\nInside the subroutine.\n@return";
        var edited = Calling.Replace("First", "Added.\n@gosub #Sub\nAlso added.\nFirst");
        Assert.Equal((Match.Moved, "Inside the subroutine. / Back from the subroutine."),
            Resume(SaveAfter(MemoryFiles.Of(Calling), 2), MemoryFiles.Of(edited)));
    }

    [Fact]
    public void An_open_menu_gains_new_options_and_their_order()
    {
        const string Pay = "@choice \"Pay the ferryman\"\n    Paid.\n", Swim = "@choice \"Swim for the shore\"\n    Wet.\n";
        var save = SaveAfter(MemoryFiles.Of("What will you do now?\n" + Pay + Swim), 2);
        var edited = MemoryFiles.Of("What will you do now?\n@choice Fly\n" + Swim + Pay);
        Assert.Equal((Match.Moved, "(Fly, Swim for the shore, Pay the ferryman) / Paid."), Resume(save, edited, pick: 3));
    }

    [Fact]
    public void History_and_read_marks_follow_their_lines()
    {
        var before = new Playthrough(MemoryFiles.Of(Story).Load());
        before.Reader.NewGame();
        for (var i = 0; i < 3; i++) before.Reader.Next();

        var game = MemoryFiles.Of(Story.Replace("# Quay", "# Quay\nA line that nobody has read.")
            .Replace("late again", "late agian")).Load();
        var after = new Playthrough(game);
        after.Reader.Load(after.Session.Read(before.Session.Save()));
        Assert.True(after.Reader.RollBack() && after.Reader.RollBack());
        Assert.Equal("The ferry is late agian this evening.", Playthrough.Describe(after.Reader.Next()));

        var marks = ReadMarks.Read(before.Session.Player.ReadMarks.Write(before.Session.Game.Scenario), game.Scenario);
        var script = game.Scenario.Scripts[0];
        Assert.Equal([1, 3, 4, 5],
            script.Lines.Where(line => marks.Has(new(script, line.FirstStep)))
                .Select(line => script.SourceOf(line.FirstStep).Line));
    }

    private static byte[] SaveAfter(MemoryFiles files, int beats)
    {
        var play = new Playthrough(files.Load());
        play.Reader.NewGame();
        for (var i = 0; i < beats; i++) play.Reader.Next();
        return play.Session.Save();
    }

    private static (Match, string) Resume(byte[] save, MemoryFiles files, int pick = 1)
    {
        var (play, beats) = (new Playthrough(files.Load()), new List<string>());
        var saved = play.Session.Read(save);
        play.Reader.Load(saved);
        for (var beat = play.Reader.Next(); beat is not Beat.Ended; beat = play.Reader.Next())
        {
            beats.Add(Playthrough.Describe(beat));
            if (beat is Beat.Menu) play.Session.Player.Choose(pick - 1);
        }
        return (saved.Match, string.Join(" / ", beats));
    }
}
