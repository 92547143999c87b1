namespace Footlight.Engine.Tests;

public sealed class MenuTests
{
    private const string Three = "One.\nTwo.\nThree.\n@choice Left\n@choice Right\nFour.";

    [Theory]
    [InlineData(1280, 720, "desktop")]
    [InlineData(390, 844, "upright")]
    [InlineData(844, 390, "phone")]
    public void Every_menu_of_the_sample_works_by_pointer(int width, int height, string name)
    {
        using var play = new Screenplay(Screenplay.Sample, skipsTitle: false, width: width, height: height);
        play.Wait(1).Shot($"{name}-title").Click("New game").Wait(3).Shot($"{name}-line").Next(2)
            .Shot($"{name}-input").Click("OK").Next(9);
        play.Wait(1).Shot($"{name}-choice").Click("Hold the letter");
        var line = play.Line;

        play.Click("Save").Click("Slot 1").Shot($"{name}-save").Click("History").Shot($"{name}-history");
        play.Click("Settings").Shot($"{name}-settings").Click("Close").Next(2).Click("Menu").Shot($"{name}-pause");
        Assert.NotEqual(line, play.Line);
        play.Click("Title").Shot($"{name}-confirm").Click("Title").Click("Load").Click("Slot 1");
        Assert.Equal(line, play.Line);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void The_keyboard_alone_plays_saves_and_loads()
    {
        using var play = new Screenplay(MemoryFiles.Of(Three).Load(), skipsTitle: false);
        Assert.Equal("One.", play.Press(Key.Enter).Line);
        Assert.Equal("Four.", play.Next(3).Press(Key.F5, Key.Down, Key.Down, Key.Enter).Line);
        Assert.Equal(2, play.Press(Key.F9).State.Options.Length);
        Assert.Equal("Two.", play.Press(Key.B, Key.B).Line);
        Assert.Contains("Resume", play.Press(Key.Escape).Controls);
        Assert.Null(play.Press(Key.Escape).View.Flow.Page);
    }

    [Fact]
    public void A_quick_save_can_be_made_and_loaded_by_pointer()
    {
        using var play = new Screenplay(MemoryFiles.Of(Three).Load(), width: 1280, height: 720);
        Assert.Equal("Two.", play.Click("Menu").Click("Quick save").Next().Line);
        Assert.Equal("One.", play.Click("Menu").Click("Load").Click("Quick save").Line);
    }

    [Fact]
    public void A_stray_click_leaves_a_prompt_the_keyboard()
    {
        using var play = new Screenplay(MemoryFiles.Of("@input name value:Io\nHello, {name}.").Load());
        play.Wait(1).Host.Click(new(5, 300));
        Assert.Equal("Hello, Io.", play.Press(Key.Enter).Line);
    }

    [Fact]
    public void Typing_replaces_the_answer_that_a_prompt_suggests()
    {
        using var play = new Screenplay(MemoryFiles.Of("@input name value:Io\nHello, {name}.").Load());
        Assert.Equal("Hello, Ann.", play.Wait(1).Type("An").Type("n").Press(Key.Enter).Line);
    }

    [Fact]
    public void A_gamepad_alone_plays()
    {
        using var play = new Screenplay(MemoryFiles.Of(Three).Load(), skipsTitle: false);
        void Push(params GamepadButton[] buttons)
        {
            foreach (var button in buttons)
            {
                play.Host.Send(new GamepadInput(button, true));
                play.Host.Send(new GamepadInput(button, false));
                play.Wait(1);
            }
        }

        Push([.. Enumerable.Repeat(GamepadButton.South, 6)]);
        Assert.Equal("Four.", play.Line);
        Push(GamepadButton.LeftShoulder, GamepadButton.RightShoulder, GamepadButton.RightShoulder);
        Assert.Equal((2, MenuPages.Save), (play.State.Options.Length, play.View.Flow.Page));
    }

    [Fact]
    public void Skipping_stops_at_what_is_unread_and_remembers_across_sittings()
    {
        var (game, storage) = (MemoryFiles.Of(Three).Load(), new MemoryStorage());
        using (var first = new Screenplay(game, storage: storage)) first.Next().View.Suspend();
        using var play = new Screenplay(game, storage: storage);
        Assert.Equal("Three.", play.Press(Key.S).Wait(2).Line);
        Assert.Empty(play.State.Options);
        play.View.Settings = play.View.Settings with { SkipsUnread = true };
        Assert.NotEmpty(play.Press(Key.S).Wait(2).State.Options);
    }

    [Fact]
    public void Auto_play_waits_for_the_voice()
    {
        using var play =
            new Screenplay(MemoryFiles.Of("@voice Hello\nOne.\nTwo.\n@choice A").With("voice/Hello.ogg", "").Load());
        Assert.Equal("One.", play.Press(Key.A).Wait(10).Line);
        play.Sounds[0].HasEnded = true;
        Assert.Equal("Two.", play.Wait(0.3).Line);
    }

    [Fact]
    public void The_backlog_replays_a_voice_and_goes_back()
    {
        using var play = new Screenplay(MemoryFiles.Of("@voice Hello\n" + Three).With("voice/Hello.ogg", "").Load());
        play.Next(2).Press(Key.L).Click("Play the voice");
        Assert.Equal(2, play.Sounds.Count);
        Assert.Equal("One.", play.Click("One.").Click("Go back").Line);
    }

    [Fact]
    public void Settings_last_and_a_save_moves_by_export_and_import()
    {
        var game = MemoryFiles.Of(Three).Load();
        using var here = new Screenplay(game, width: 1280, height: 720);
        here.Next().Click("Save").Click("Slot 2").Click("Export").Click("Settings").Click("High contrast").View.Suspend();
        using var again = new Screenplay(game, storage: here.Storage);
        Assert.True(again.View.Settings.HighContrast);

        using var there = new Screenplay(game, skipsTitle: false, width: 1280, height: 720);
        there.Host.FileToImport = Assert.Single(here.Host.Exports).Value;
        Assert.Equal("Two.", there.Click("Load").Click("Import").Click("Slot 1").Line);
    }

    [Fact]
    public void A_broken_jump_can_be_gone_back_from()
    {
        using var play = new Screenplay(MemoryFiles.Of("One.\n@goto Gone").Load());
        Assert.Equal(PauseKind.Continue, play.Next().Shot("fault").Click("Go back").State.Main.Pause.Kind);
        Assert.Equal("missing-target", Assert.Single(play.Problems).Code);
    }

    [Fact]
    public void The_gallery_and_tips_show_what_is_unlocked()
    {
        var files = MemoryFiles.Of("@unlock CG/Seen\nThe <tip=Ferry>ferry</tip>.\n@showUI CGGalleryUI\n@i\n@showUI TipsUI\nEnd.",
            config: "[tips.Ferry]\ntitle = \"The night ferry\"\ntext = \"Nobody has met its pilot.\"\n[tips.Bell]\ntitle = \"The bell\"");
        using var play = new Screenplay(files.WithPicture("backgrounds/CG/Seen", 0xFF336699)
            .WithPicture("backgrounds/CG/Unseen", 0xFF000000).Load());
        play.Next().Shot("gallery").Click("Seen").Wait(1);
        Assert.Equal(0x336699u, play.ColorAt(50, 50));
        play.Press(Key.Escape, Key.Escape).Next().Shot("tips");
        Assert.Contains("The night ferry", play.Controls);
        Assert.DoesNotContain("The bell", play.Controls);
    }

    [Fact]
    public void Only_web_and_mail_addresses_open()
    {
        using var play =
            new Screenplay(MemoryFiles.Of("@openURL \"file:///etc/passwd\"\n@openURL \"https://example.org\"\nA.").Load());
        Assert.Equal(["https://example.org"], play.Host.OpenedUrls.Select(url => url.TrimEnd('/')));
        Assert.Equal("likely-mistake", Assert.Single(play.Problems).Code);
    }

    [Fact]
    public void A_script_can_switch_an_action_off()
    {
        using var play = new Screenplay(MemoryFiles.Of("One.\n@processInput set:Rollback.false\nTwo.").Load());
        Assert.Equal("Two.", play.Next().Press(Key.B).Line);
    }

    [Fact]
    public void A_line_at_rest_draws_no_frames()
    {
        using var play = new Screenplay(Screenplay.Sample);
        play.Wait(8).Host.Record();
        Assert.False(play.Host.Advance(TimeSpan.FromSeconds(0.04)));
    }
}
