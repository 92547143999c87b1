namespace Footlight.Engine.Tests;

public sealed class PrinterTests
{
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
