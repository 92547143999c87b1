namespace Footlight.Engine.Tests;

public sealed class DialectTests
{
    [Theory]
    [InlineData("@choice A goto:.A\n@stop\n# A", "1.18")]
    [InlineData("@choice A goto:.A\n@stop\n# A\n@shake", "1.19")]
    [InlineData("@back Park wait!\n@goto .A\n# A", "1.20")]
    [InlineData("@choice A goto:#A\nOn.\n# A", "1.21")]
    [InlineData("@set a = 1 meta!", "1.22")]
    [InlineData("Just a line.", "1.21")]
    public void The_version_is_inferred_with_a_reason(string script, string version)
    {
        var game = new MemoryFiles().With("A.nani", script).Load();
        Assert.Equal(version, game.Scenario.Dialect.ToString());
        Assert.NotEmpty(game.DialectReason);
    }

    [Theory]
    [InlineData("@set a=1 const!", "1.22"), InlineData("Hi!\n@ PushRollback", "1.22"), InlineData("Hi!\n@order x!", "1.21")]
    public void A_later_script_can_show_a_newer_version(string script, string version) => Assert.Equal(
        version, new MemoryFiles().With("A.nani", "@goto B#Top").With("B.nani", script).Load().Scenario.Dialect.ToString());

    [Theory]
    [InlineData("{2^3}", "1.19", "1", "1.20", "8")]
    [InlineData("{6&3}", "1.19", "2", "1.20", "true")]
    [InlineData("@choice A\n@stop\nOn.", "1.20", "(A) / On.", "1.21", "(A)")]
    [InlineData("@input n\n@stop\nOn.", "1.20", "(?) / On.", "1.21", "(?)")]
    [InlineData("@choice A\n    Under.\n@choice B\n@stop", "1.19", "Under. / (A, B)", "1.20", "(A, B) / Under.")]
    [InlineData("@set a=1 ;b=2\n{a}{b}", "1.21", "12", "1.22", "1")]
    [InlineData("@set a=\"x\\\\\"+\\\\\"y\"\n{a}", "1.17", "x\"+\"y", "1.18", "")]
    [InlineData("@set done=false\n@if !done\n@print Run!\n@endif", "1.18", "Run!", "1.21", "Run!")]
    public void The_same_text_follows_its_version(string script, string older, string then, string newer, string now)
    {
        Playthrough.In(older, script, 1).Reads(then);
        Assert.Equal(now, Playthrough.In(newer, script, 1).Transcript);
    }

    [Theory]
    [InlineData("@camera zoom:0.5 time:2", "1.19", PauseKind.Time, "1.20", PauseKind.Stop)]
    [InlineData("[set a=1]", "1.18", PauseKind.Continue, "1.19", PauseKind.Stop)]
    [InlineData("@sfx Bell wait! fade:1", "1.21", PauseKind.Time, "1.22", PauseKind.Signal)]
    public void What_waits_follows_the_version(string script, string older, PauseKind then, string newer, PauseKind now) =>
        Assert.Equal((then, now), (Started(script, older).State.Main.Pause.Kind, Started(script, newer).State.Main.Pause.Kind));

    [Fact]
    public void A_prefix_makes_a_global_up_to_1_21()
    {
        Assert.True(Started("@set g_seen=1", "1.21").Session.Player.Progress.Globals.Has("g_seen"));
        Assert.False(Started("@set g_seen=1", "1.22").Session.Player.Progress.Globals.Has("g_seen"));
    }

    [Fact]
    public void A_jump_clears_the_stage_in_1_13()
    {
        Assert.Equal(0, Started("@camera zoom:0.5 wait:false\n@goto Other", "1.13").State.Get(SceneState.Key).Zoom);
        Assert.Equal(0.5f, Started("@camera zoom:0.5 wait:false\n@goto Other", "1.14").State.Get(SceneState.Key).Zoom);
    }

    [Theory]
    [InlineData("@spawn Rain params:500", "Rain", 0.5f)]
    [InlineData("@spawn Rain params:0.5", "Rain", 0.5f)]
    [InlineData("@spawn ShakeCamera params:,2,0.3,,0.9", "ShakeCamera", 0.9f)]
    [InlineData("@spawn ShakeCamera params:,2,false,0.3,,0.9", "ShakeCamera", 0.9f)]
    public void Old_and_new_effect_lists_are_told_apart(string script, string effect, float power) =>
        Assert.Equal(power, Started(script, "1.21").State.Get(RunningEffects.Key).Effects[effect].Power);

    private static Playthrough Started(string script, string dialect)
    {
        var play = new Playthrough(MemoryFiles.Of(script, dialect).With("audio/Bell.ogg", "")
            .With("scripts/Other.nani", "Hi.").Load());
        play.Reader.NewGame();
        return play;
    }
}
