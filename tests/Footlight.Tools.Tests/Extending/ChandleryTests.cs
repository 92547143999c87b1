using Footlight.Engine.Tests;

namespace Footlight.Tools.Tests;

/// <summary>Plays samples/extensions, whose code is that of the manual.</summary>
public sealed class ChandleryTests
{
    private static readonly string Folder = Repository.PathOf("samples/extensions");
    private static readonly Lazy<Game> Chandlery = new(() => new GameRequest(Folder).Open());

    [Fact]
    public void It_reads_the_same_with_a_load_or_a_rollback_at_every_pause()
    {
        var play = Playthrough.Of(Chandlery.Value, 1, 1, 1, 4, 2, 3);
        Assert.Empty(play.Problems);
        Assert.Contains("and—I'm sorry to say—so", play.Transcript);
        Assert.Contains("Wren: That comes to 6.", play.Transcript);
        Assert.Equal(1, play.Session.Player.Progress.Globals["g_finished"]);
    }

    [Fact]
    public void The_film_look_is_right_after_a_load_a_rollback_and_the_title()
    {
        using var play = new Screenplay(Chandlery.Value, width: 320, height: 180);
        int Filters() => play.State.Get(RunningEffects.Key).Effects.Count;

        play.Next().Wait(1).Click("Ask about").Wait(1).Press(Key.F5);
        Assert.Equal((3, 0u), (Filters(), play.ColorAt(100, 100)));
        Assert.Empty(play.Next().Wait(1).State.Get(RunningEffects.Key).Effects);
        Assert.NotEqual(0u, play.ColorAt(100, 100));
        Assert.Equal(0u, play.Press(Key.B).ColorAt(100, 100));
        Assert.Equal(0u, play.Next().Wait(1).Press(Key.F9).ColorAt(100, 100));
        play.Click("Menu").Click("Title").Click("Title");
        Assert.Equal(0, Filters());
    }

    [Fact]
    public void The_shop_the_mini_game_and_the_lantern_play_by_pointer()
    {
        using var play = new Screenplay(Chandlery.Value, width: 1280, height: 720);
        play.Next().Click("Look at").Next().Shot("remembering").Click("I'll take").Next().Click("I'll take").Next();
        Assert.Contains(play.Wait(1).Controls, control => control.Contains("lines ago"));
        play.Click("Fish off").Wait(1).Shot("fishing");

        double Float(double later) =>
            0.5 - (0.5 * Math.Cos((play.View.Session.Player.Time + later - play.State.Variables["castAt"].ToNumber()) * 2.4));
        while (Math.Abs(Float(later: 0.6) - play.State.Variables["fishAt"].ToNumber()) > 0.03) play.Wait(0.02);
        Assert.StartsWith("A mackerel!", play.Click("Strike").Line);
        Assert.StartsWith("The lantern takes", play.Next(2).Click("Light the").Wait(4).Shot("lantern").Line);
        Assert.Equal(3, play.Sounds.Count(sound => sound.Request.File.Contains("Bell")));
        Assert.Contains("The End", play.Next(2).Wait(1).Controls);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void Its_own_section_is_in_the_schema()
    {
        var slots = Tool.Run("schema", Folder).Json["properties"]["inventory"]["properties"]["slots"];
        Assert.Equal(
            """{"type":"integer","description":"How many kinds of item fit in the satchel.","default":6,"minimum":1,"maximum":12}""",
            slots.ToJsonString());
    }
}
