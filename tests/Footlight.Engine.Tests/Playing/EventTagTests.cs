namespace Footlight.Engine.Tests;

public sealed class EventTagTests
{
    private const string Lid = "The lid<@set n++> creaks.<-> A key<@set n+=10> falls.\nResult {n}.";

    [Theory]
    [InlineData("A<@set n++>.\n{n}", "A. / 1")]
    [InlineData("A<@set n=1>[if n==1] and B[endIf].", "A and B.")]
    [InlineData("A<@goto #Out><@set n++>.\nSkipped.\n# Out\n{n}", "A. / 1")]
    [InlineData("A<@set n++>.[< nowait!]\nB.\n{n}", "A. / B. / 1")]
    [InlineData("@append A<@set n++>.\n{n}", "A. / 1")]
    [InlineData("@format \"<@set n++>%TEXT%\"\nA.\n@format default\n{n}", "A. / 1")]
    [InlineData("@set s=\"<@set n++>\"\nA{s}<:s>.\n{n}", "A. / 2")]
    public void A_tag_runs_once_whatever_is_saved_or_taken_back(string script, string transcript)
    {
        foreach (var replay in Enum.GetValues<Replay>().Where(replay => replay == Replay.Straight || !script.Contains("@goto")))
            new Playthrough(MemoryFiles.Of(script).Load()).Play(replay).Reads(transcript);
    }

    [Theory]
    [InlineData("load")]
    [InlineData("size")]
    [InlineData("contrast")]
    public void A_line_that_is_disturbed_at_its_pause_goes_on_from_there(string disturbance)
    {
        using var play = new Screenplay(MemoryFiles.Of(Lid).Load());
        Assert.Equal(1, play.Wait(2).State.Variables["n"]);
        if (disturbance == "load")
            play.Press(Key.F5, Key.F9);
        else
            play.View.Settings = play.View.Settings with
            {
                TextScale = disturbance == "size"
                ? 1.5f
                : 1,
                HighContrast = disturbance != "size"
            };

        Assert.Equal(1, play.Wait(2).State.Variables["n"]);
        Assert.Equal("Result 11.", play.Press(Key.Enter).Wait(2).Press(Key.Enter).Line);
    }

    [Fact]
    public void A_pick_in_mid_line_comes_after_the_line_s_tags()
    {
        using var play = new Screenplay(MemoryFiles.Of("@addChoice Go goto:#Out\nWait.<-><@set n=1>\n# Out\nResult {n}.").Load());
        Assert.Equal("Result 1.", play.Press(Key.D1).Line);
    }

    [Fact]
    public void A_question_that_a_tag_asks_appears()
    {
        using var play = new Screenplay(MemoryFiles.Of("Who are you?<@input name summary:Name>").Load());
        Assert.Contains("Name", play.Wait(2).Controls);
    }

    [Fact]
    public void Tags_that_print_each_other_do_not_hold_up_a_frame()
    {
        using var play = new Screenplay(
            MemoryFiles.Of("A<@append {s}>{s}", config: "[variables]\ns = \"<@set n++><@goto Entry>\"").Load());
        Assert.InRange(play.Wait(0.5).State.Variables["n"].ToNumber(), 1, 100_000);
    }
}
