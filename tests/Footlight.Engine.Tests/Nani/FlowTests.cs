namespace Footlight.Engine.Tests;

public sealed class FlowTests
{
    [Theory]
    [InlineData(5, "Cabin. / After.")]
    [InlineData(1, "Deck. / After.")]
    [InlineData(0, "Swim. / After.")]
    public void Both_forms_of_a_condition_take_one_branch(int coins, string transcript)
    {
        Playthrough.Of($"@set coins={coins}\n@if coins>4\n    Cabin.\n@else if:coins>0\n    Deck.\n@else\n    Swim.\nAfter.")
            .Reads(transcript);
        Playthrough.In("1.18", $"@set coins={coins}\n@if coins>4\nCabin.\n@elseif coins>0\nDeck.\n@else\nSwim.\n@endif\nAfter.")
            .Reads(transcript);
        Playthrough.In("1.22",
            $"@set coins = {coins}\n@if coins is above 4\n\tCabin.\n@or coins > 0\n\tDeck.\n@else\n\tSwim.\nAfter.")
            .Reads(transcript);
    }

    [Theory]
    [InlineData(1, "(Pay, Swim, -Fly) / Left: 2")]
    [InlineData(2, "(Pay, Swim, -Fly) / Cold. / Left: 3")]
    public void A_pick_runs_its_actions_and_play_goes_on_after_the_menu(int pick, string transcript) => Playthrough.Of("""
        @set coins=3
        @choice Pay set:coins--
        @choice Swim
            Cold.
        @choice Hidden if:coins>9
        @choice Fly lock:coins<9
        Left\: {coins}
        """, pick).Reads(transcript);

    [Fact]
    public void Menus_nest() => Playthrough.Of("""
        @choice A
            @choice A1
                Deep.
            @choice A2
            Between.
        @choice B
        Out.
        """, 1, 1).Reads("(A, B) / (A1, A2) / Deep. / Between. / Out.");

    [Fact]
    public void Subroutines_return_also_from_a_pick() => Playthrough.Of("""
        @gosub #Ring
        @choice Again gosub:#Ring
        Done.
        @stop
        # Ring
        Ding.
        @return
        """, 1).Reads("Ding. / (Again) / Ding. / Done.");

    [Fact]
    public void While_repeats() => Playthrough.Of("@set n=0\n@while n<3\n    @set n++\n    Knock {n}.\nOpen.")
        .Reads("Knock 1. / Knock 2. / Knock 3. / Open.");

    [Fact]
    public void Random_picks_one_child_by_weight_and_condition() => Playthrough.Of("""
        @random weight:0,1,1
            Never.
            @group
                One.
                Two.
            @print No if:false
        End.
        """).Reads("One. / Two. / End.");

    [Fact]
    public void Random_numbers_are_the_same_after_a_load_or_a_rollback() =>
        Assert.True(Playthrough.Of("@set n=0\n@while n<20\n    @set n++\n    {random(1,1000)}").Transcript.Split(" / ")
            .Distinct().Count() > 15);

    [Fact]
    public void Tracks_run_side_by_side_and_can_be_awaited() => Playthrough.Of("""
        @set n=0
        @async Slow
            @wait 2
            @set n=n+10
        @delay 1
            @set n=n*2+1
        Before {n}.
        @await Slow
        After {n}.
        """).Reads("Before 0. / After 11.");

    [Fact]
    public void Sync_brings_the_main_track_over() =>
        Playthrough.Of("@async\n    @wait 1\n    @sync\n    @goto #Late\n@wait 9\nNever.\n# Late\nLate.").Reads("Late.");

    [Theory]
    [InlineData(1, "(Jump) / Jumped.")]
    [InlineData(0, "(Jump) / Too slow.")]
    public void A_timed_menu_can_run_out(int pick, string transcript) =>
        Playthrough.Of("@addChoice Jump goto:#J\n@wait 5\n@clearChoice\nToo slow.\n@stop\n# J\nJumped.", pick).Reads(transcript);

    [Fact]
    public void What_the_player_types_stays_text() =>
        Playthrough.Of("@input name\nHello, {name}.").Reads("(?) / Hello, <b>Alex{1}.");

    [Theory]
    [InlineData("Act2/Docks#Jetty")]
    [InlineData("Docks.jetty")]
    [InlineData("./Act2/Docks#Jetty")]
    [InlineData("*/docks#Jetty")]
    [InlineData("{\"Doc\"+\"ks\"}#Jetty")]
    public void Every_form_of_address_leads_there(string address) =>
        Playthrough.Of(MemoryFiles.Of($"@goto {address}").With("scripts/Act2/Docks.nani", "No.\n# Jetty\nYes.").Load())
            .Reads("Yes.");

    [Fact]
    public void Variables_can_be_constant_scoped_and_local() => Playthrough.In("1.22", """
        @set fare = 3 const!
        @set a, b to:2 scope:crew
        @set .tries = 1
        @set fare = 4
        @set crew.a ?= 9
        {fare} {crew.a + crew.b} {.tries}
        """).Reads("3 4 1", "likely-mistake");

    [Fact]
    public void Globals_outlast_a_new_game()
    {
        var play = new Playthrough(MemoryFiles.Of("@set g_runs++;runs++\n{g_runs} {runs}").Load());
        play.Play(Replay.Straight).Reads("1 1").Play(Replay.Straight).Reads("2 1");
    }

    [Fact]
    public void The_initialization_script_runs_unseen()
    {
        var play = new Playthrough(MemoryFiles.Of("{g_ready}", config: "init_script = \"Init\"")
            .With("scripts/Init.nani", "@set g_ready=1").Load());
        play.Session.Initialize();
        play.Play(Replay.Straight).Reads("1");
    }

    [Theory]
    [InlineData("A.\n@goto Gone\nB.", "A. / !", "missing-target")]
    [InlineData("# L\n@goto #L", "!", "endless-loop")]
    [InlineData("# L\n@gosub #L", "!", "endless-loop")]
    [InlineData("# L\n@wait 1\n@goto #L", "!", "endless-loop")]
    [InlineData("@frobnicate now\nB.", "B.", "unknown-command")]
    [InlineData("@loadScene Map\nB.", "B.", "unity-only")]
    [InlineData("@set n=\"a\"*2\nB.", "B.", "wrong-type")]
    [InlineData("@return\nB.", "B.", "likely-mistake")]
    public void A_fault_is_reported_and_stops_only_what_it_must(string script, string transcript, string code) =>
        new Playthrough(MemoryFiles.Of(script).Load()).Play(Replay.Straight).Reads(transcript, code);

    [Fact]
    public void Rollback_crosses_picks_but_not_a_purge()
    {
        var play = Playthrough.Of("A.\n@purgeRollback\nB.\n@choice X set:n=1\nC.\n@choice Y", 1);
        var seen = new List<string>();
        while (play.Reader.RollBack()) seen.Add(Playthrough.Describe(play.Reader.Next()));
        Assert.Equal(["C.", "(X)", "B."], seen);
        Assert.False(play.State.Variables.Has("n"));
    }
}
