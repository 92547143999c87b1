namespace Footlight.Engine.Tests;

public sealed class PrinterTests
{
    [Fact]
    public void Chat_replies_stand_on_the_right_below_the_messages_and_can_be_picked()
    {
        var files = MemoryFiles.Of("""
            @printer Chat
            Wren: Are you there?
            @choice "On my way" handler:ChatReply
                Wren: Good.
            @choice "Asleep" handler:ChatReply lock:true
            @choice "What letter?" handler:ChatReply
                Wren: You know which.
            """);
        using var play = new Screenplay(files.Load(), width: 1280, height: 720).Next().Wait(1).Shot("chat-reply");
        var first = play.BoundsOf("On my way");
        var last = play.BoundsOf("What letter?");
        Assert.Equal(first.Right, last.Right, 0.5);
        Assert.True(first.X > 640 && first.Y > 360 && first.Bottom < last.Y, $"{first} {last}");

        play.Host.Click((first.Center + last.Center) / 2);
        Assert.Equal(3, play.Wait(1).State.Options.Length);
        Assert.Equal("You know which.", play.Click("What letter?").Wait(1).Line);
        Assert.DoesNotContain("On my way", play.Controls);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void A_click_finishes_the_reveal_and_the_next_goes_on()
    {
        using var play = new Screenplay(MemoryFiles.Of("A line that takes a moment to appear.\nTwo.").Load());
        Assert.InRange(play.View.Presenter.Printers.Latest.Reveal.Shown, 1, 20);
        Assert.True(play.Press(Key.Space).View.Presenter.Printers.IsComplete);
        Assert.Equal("Two.", play.Press(Key.Space).Line);
    }

    [Theory]
    [InlineData("Dialogue")]
    [InlineData("Fullscreen")]
    [InlineData("Bubble")]
    public void Text_that_is_too_long_is_paged(string printer)
    {
        using var play = new Screenplay(
            MemoryFiles.Of($"@printer {printer}\n{string.Concat(Enumerable.Repeat("Many words. ", 200))}\nTwo.").Load());
        var (text, pagesSeen) = (play.View.Presenter.Printers.Latest.Text, new HashSet<int>());
        var pages = text.Pages.Count;
        for (; play.Line != "Two."; play.Press(Key.Space)) pagesSeen.Add(text.Page);
        Assert.True(pages > 1);
        Assert.Equal(Enumerable.Range(0, pages), pagesSeen.Order());
    }

    [Fact]
    public void An_event_tag_runs_when_the_reveal_gets_there()
    {
        using var play = new Screenplay(MemoryFiles.Of("A good many letters come first<@set rung=true>.").Load());
        Assert.False(play.State.Variables.Has("rung"));
        Assert.True(play.Wait(2).State.Variables.Has("rung"));
    }

    [Fact]
    public void Expression_and_select_tags_are_filled_in() =>
        Playthrough.Of("@set n=2;selector=1\n<:n*2> </he/she/they> left.").Reads("4 she left.");

    [Fact]
    public void Lines_go_to_linked_printers_and_take_their_templates()
    {
        using var play = new Screenplay(
            MemoryFiles.Of("@linkPrinter Chat to:Ann\n@format [%TEXT%].Ann printer:Chat\nAnn: Hi.\nAnn: There.\nAlone.").Load());
        Assert.Equal(["[Hi.]", "[There.]"], play.Next().View.Presenter.Printers.Latest.Messages.Select(message => message.Text));
        Assert.Equal("Dialogue", play.Next().View.Presenter.Printers.Latest.Actor.Id);
    }

    [Fact]
    public void A_typed_name_is_shown_as_typed()
    {
        using var play = new Screenplay(
            MemoryFiles.Of("@input name\nYou: I am {name}.", config: "[characters.You]\nname = \"{name}\"").Load());
        play.View.Session.Player.Answer("<@set hacked=1><b>[i]{2}");
        Assert.Equal("<@set hacked=1><b>[i]{2}: I am <@set hacked=1><b>[i]{2}.", play.Wait(3).Host.Announcements[^1]);
        Assert.False(play.State.Variables.Has("hacked"));
    }
}
