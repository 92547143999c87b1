namespace Footlight.Engine.Tests;

/// <summary>Counts how deep the story is in such blocks, and notes how each was left.</summary>
internal sealed class Hold : Command, IBlockCommand
{
    public bool Throws { get; init; }

    public override void Run(StoryContext story) => story["held"] = story["held"].ToNumber() + 1;

    public void Leave(StoryContext story)
    {
        story["held"] = story["held"].ToNumber() - 1;
        story["left"] = $"{story["left"]}{(story.IsLeavingEarly ? "early" : "end")};";
        if (Throws)
            throw new InvalidOperationException("Oops.");
    }
}

public sealed class BlockTests
{
    [Theory]
    [InlineData("@hold\n    @set n=1\n# Out", "end;")]
    [InlineData("@hold\n    @goto #Out\n# Out", "early;")]
    [InlineData("@hold\n    @hold\n        @goto #Out\n# Out", "early;early;")]
    [InlineData("@hold\n    @hold\n        @goto #In\n    # In\n    @set n=1", "early;end;")]
    [InlineData("@hold\n    @while true\n        @if true\n            @goto #Out\n# Out", "early;")]
    [InlineData("@hold\n    @gosub #Sub\n@goto #Out\n# Sub\n@hold\n    @return\n# Out", "early;end;")]
    [InlineData("@hold\n    @gosub #Sub\n@goto #Out\n# Sub\n@goto #On\n# On\n@return\n# Out", "end;")]
    [InlineData("@hold\n    @choice Go goto:#Out\n# Out", "early;")]
    [InlineData("@hold\n    @choice Stay\n        @hold\n            @set n=1\n# Out", "end;end;")]
    [InlineData("@hold\n    @addChoice Go goto:#Out\n@stop\n# Out", "end;")]
    [InlineData("@hold\n    @async\n        @goto #Away\n    @wait 1\n@goto #Out\n# Away\n@stop\n# Out", "end;")]
    [InlineData("@async T\n    @hold\n        @wait 9\n@wait 1\n@stop T", "early;")]
    [InlineData("@async T\n    @hold\n        @wait 9\n@wait 1\n@async T\n    @set n=1", "early;")]
    [InlineData("@async\n    @wait 1\n    @sync\n    @goto #Out\n@hold\n    @wait 9\n# Out", "early;")]
    [InlineData("@async\n    @hold\n        @sync\n        @set n=1\n    @goto #Out\n@wait 9\n# Out", "end;")]
    [InlineData("@hold\n    @stop", "early;")]
    [InlineData("@hold\n    @gosub #Sub\n# Sub\n@hold\n    @title", "early;early;")]
    [InlineData("@delay 1\n    @title\n@hold\n    @wait 9", "early;")]
    [InlineData("@hold\n    @resetState variables", "early;")]
    public void Each_way_out_ends_a_block_once(string script, string left)
    {
        var play = Playthrough.Of(Game(script + "\nAfter."), 1);
        Assert.Equal((0, left), (play.State.Variables["held"].ToNumber(), play.State.Variables["left"].ToString()));
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void So_does_a_jump_from_an_event_tag() =>
        new Playthrough(Game("@hold\n    Here<@goto #Out>.\n# Out\n{left}")).Play(Replay.Straight).Reads("Here. / early;");

    [Fact]
    public void A_block_that_throws_on_the_way_out_does_not_hold_the_jump_back() =>
        Playthrough.Of(Game("@hold throws!\n    @goto #Out\nSkipped.\n# Out\nHeld {held}.")).Reads("Held 1.", "game-code");

    [Theory]
    [InlineData("@goto #Out")]
    [InlineData("@choice Go goto:#Out")]
    [InlineData("Inside.\n    @goto #Out")]
    public void A_scene_is_not_left_frozen(string way)
    {
        var files = MemoryFiles.Of($"@trans\n    @back Red\n    {way}\n# Out\nAfter.").WithPicture("backgrounds/Red", 0xFFFF0000);
        using var play = new Screenplay(files.Load());
        Assert.True(play.Wait(1).View.Presenter.ShowsInterface);
        if (!play.State.Options.IsEmpty)
            play.Click("Go");
        else if (play.Line == "Inside.")
            play.Next();

        Assert.Equal(("After.", 0xFF0000u, true), (play.Wait(1).Line, play.ColorAt(5, 95), play.View.Presenter.ShowsInterface));
    }

    [Fact]
    public void A_looping_track_keeps_its_pace_while_the_scene_is_frozen() =>
        Playthrough.Of("@async loop!\n    @camera zoom:0.1 wait!\n@trans\n    @wait 2\nAfter.").Reads("After.");

    [Theory]
    [InlineData("1.20")]
    [InlineData("1.21")]
    [InlineData("1.22")]
    public void Only_the_lines_under_a_printer_use_it(string dialect)
    {
        using var play = new Screenplay(
            MemoryFiles.Of("@printer Wide\n    One.\nTwo.\n@printer Wide\n    @goto #Out\n# Out\nThree.", dialect).Load());
        string Printer() => play.View.Presenter.Printers.Latest.Actor.Id;
        List<string> printers = [Printer()];
        for (var line = 0; line < 2; line++)
        {
            play.Next();
            printers.Add(Printer());
        }

        Assert.Equal(["Wide", "Dialogue", "Dialogue"], printers);
    }

    [Fact]
    public void A_return_from_inside_await_lets_waits_take_time_again()
    {
        var play = Playthrough.Of("@gosub #Sub\n@wait 5\nAfter.\n@stop\n# Sub\n@await\n    @return");
        Assert.Equal(5, play.Session.Player.Time);
    }

    [Fact]
    public void A_load_ends_a_block_that_an_edit_has_taken_away()
    {
        const string Lines = "The first line of the letter.\n{0}The second line of the letter.\nThe end of it all.";
        var before = new Playthrough(
            MemoryFiles.Of("@trans\n    @printer Wide\n        " + string.Format(Lines, "        ")).Load());
        before.Reader.NewGame();
        before.Reader.Next();

        var after = new Playthrough(MemoryFiles.Of(string.Format(Lines, "")).Load());
        after.Reader.Load(after.Session.Read(before.Session.Save()));
        Assert.Equal((false, 0), (after.State.Get(SceneState.Key).IsFrozen, after.State.Get(Pages.Key).Forced.Length));
    }

    [Fact]
    public void A_reset_puts_back_the_variables_of_a_new_game() =>
        Playthrough.Of(MemoryFiles.Of("@set lives--;n=1;g_n++\n@resetState IScriptPlayer\n{lives} {n} {g_n}",
            config: "[variables]\nlives = 3\ng_n = 1").Load())
            .Reads("3  2");

    private static Game Game(string script) => MemoryFiles.Of(script).Load(Declarations.AddTo(Engine.Game.CreateCatalog()));
}
