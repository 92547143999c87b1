using System.Numerics;

namespace Footlight.Engine.Tests;

/// <summary>Layers of animation on one actor. Places are in percent of the scene.</summary>
public sealed class AnimationTests
{
    private const uint Red = 0xFF0000, Green = 0x00FF00, Blue = 0x0000FF, White = 0xFFFFFF, Opaque = 0xFF000000;

    private const string Busy = """
        @animate Ann posY:10|0 time:1 easing:Linear|Linear loop!
        @moveActor Ann to:90 speed:10
        @animate Ann play:Sway
        @char Ann.Glad
        """;

    [Fact]
    public void A_character_bobs_walks_sways_and_changes_face_at_once()
    {
        using var play = Stage(Busy + "\n@i");
        Near(new(15, 5), PlaceOf(play.Wait(0.4)));
        Near(new(20, 10), PlaceOf(play.Wait(0.5)));
        Assert.NotEqual(0, ViewOf(play).Rotation);
        Assert.Equal(Blue, play.ColorAt(20, 30));
        Near(new(90, 5), PlaceOf(play.Wait(8.5)));
        Assert.Empty(play.Problems);
    }

    [Theory]
    [InlineData("@moveActor Ann to:90 speed:10\n@animate Ann posY:10 time:0.1 loop!")]
    [InlineData("@animate Ann posY:10 time:0.1 loop!\n@moveActor Ann to:90 speed:10")]
    public void Keys_for_the_height_leave_a_level_walk_alone(string script)
    {
        using var play = Stage(script + "\n@i");
        Assert.Equal(30, PlaceOf(play.Wait(1.9)).X, 0.5f);
    }

    [Theory]
    [InlineData("@char Ann pos:,20 time:0", 30, 20)]
    [InlineData("@char Bo", 33.3f, 0)]
    [InlineData("@arrange", 50, 0)]
    public void A_walker_goes_on_or_goes_where_a_later_command_sends_it(string command, float x, float y)
    {
        using var play = Stage($"@moveActor Ann to:90 speed:10\n@wait 1\n{command}\n@i");
        Near(new(x, y), PlaceOf(play.Wait(1.9)));
    }

    [Fact]
    public void A_walker_on_a_slope_goes_on_when_its_height_is_set()
    {
        using var undisturbed = Stage("@moveActor Ann to:90,30 speed:10\n@i");
        using var lifted = Stage("@moveActor Ann to:90,30 speed:10\n@wait 1\n@char Ann pos:,40 time:0\n@i");
        Near(PlaceOf(undisturbed.Wait(1.9)) + new Vector2(0, 10), PlaceOf(lifted.Wait(1.9)));
    }

    [Fact]
    public void What_turns_its_way_stays_upright_going_left()
    {
        using var play = Stage("@moveActor Ann to:0 speed:2 turn!\n@i");
        Assert.Equal(0, ViewOf(play.Wait(1)).Rotation, 0.001f);
    }

    [Fact]
    public void A_glide_goes_on_under_keys_that_start_during_it()
    {
        using var play = Stage("@char Ann pos:90 time:4 easing:Linear\n@wait 1\n@animate Ann posY:20 time:2 easing:Linear\n@i");
        Near(new(50, 10), PlaceOf(play.Wait(1.9)));
    }

    [Fact]
    public void Layers_come_back_as_they_were_with_a_load_and_a_rollback()
    {
        using var play = Stage(Busy + "\n@wait 2.5\n@i\n@stopMotion Ann\n@zoomActor Ann to:2\n@i");
        var saved = (PlaceOf(play.Wait(3)), ViewOf(play).Rotation);
        play.Host.Press(Key.F5);
        play.Wait(2).Host.Press(Key.F9);
        play.Host.Advance(TimeSpan.Zero);
        Near(saved.Item1, PlaceOf(play));
        Assert.Equal(saved.Rotation, ViewOf(play).Rotation, 0.001f);

        play.Next().Wait(2).Press(Key.B);
        Assert.Equal(10 + (10 * play.View.Session.Player.Time), PlaceOf(play).X, 0.2);
        Assert.Equal(Vector2.One, ViewOf(play).Scale);
    }

    [Fact]
    public void A_click_finishes_what_the_script_waits_for_and_leaves_a_loop()
    {
        using var play = Stage("@spinActor Ann\n@moveActor Ann to:90 speed:1 wait!\n@moveActor Ann to:50 speed:10\n@i");
        play.Wait(1).Host.Press(Key.Enter);
        Near(new(80, 0), PlaceOf(play.Wait(1)));
        Assert.Equal(-float.DegreesToRadians(189), ViewOf(play).Rotation, 0.02f);
    }

    [Theory]
    [InlineData("@moveActor Ann to:50 speed:20\n@moveActor Ann to:30 speed:20 then! delay:1 loop!", 6.5, 40)]
    [InlineData("@moveActor Ann to:50 speed:20 wait!\n@moveActor Ann to:10 speed:40 then! loop!", 4, 30)]
    [InlineData("@moveActor Ann to:50 speed:20 loop!", 3.5, 20)]
    [InlineData("@moveActor Ann to:50 speed:40 rounds:2", 9, 10)]
    [InlineData("@moveActor Ann to:90 speed:0 gain:10 limit:20", 3, 50)]
    [InlineData("@moveActor Ann to:90 speed:20\n@wait 1\n@moveActor Ann to:0 speed:10", 2, 20)]
    [InlineData("@moveActor Ann to:90 speed:20\n@wait 1\n@pauseMotion Ann\n@wait 2\n@resumeMotion Ann", 4, 50)]
    [InlineData("@moveActor Ann to:90 speed:20\n@wait 1\n@stopMotion Ann finish!", 2, 90)]
    [InlineData("@moveActor Ann to:90 speed:20\n@wait 1\n@char Ann pos:40 time:0", 2, 40)]
    [InlineData("@char Bo pos:40\n@chaseActor Ann target:Bo gap:5 speed:30 loop!\n@wait 2\n@char Bo pos:80", 5, 75)]
    [InlineData("@char Bo pos:30\n@moveActor Bo to:90 speed:10\n@chaseActor Ann target:Bo speed:20", 5, 50)]
    public void Motion_is_where_its_speed_has_taken_it(string script, double seconds, float x)
    {
        using var play = Stage(script + "\n@i");
        Near(new(x, 0), PlaceOf(play.Wait(seconds - 0.1)));
        play.Host.Press(Key.F5);
        play.Wait(1).Host.Press(Key.F9);
        play.Host.Advance(TimeSpan.Zero);
        Near(new(x, 0), PlaceOf(play));
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void A_named_animation_is_measured_from_each_actor_and_leaves_it_as_it_was()
    {
        using var play = Stage("@char Bo pos:70,20 time:0\n@animate Ann,Bo play:Lunge\n@i",
            "[animations.Lunge]\nx = [10]\ntime = [1]");
        Near(new(20, 0), PlaceOf(play.Wait(0.9)));
        Near(new(80, 20), PlaceOf(play, "Bo"));
        Near(new(70, 20), PlaceOf(play.Wait(1.1), "Bo"));
    }

    [Fact]
    public void Keys_switch_only_their_own_group_of_layers()
    {
        var files = MemoryFiles.Of("@char Cy time:0\n@animate Cy play:Wink\n@char Cy.Mouth>Wide time:0\n@hideUI time:0\n@i",
            config: "[animations.Wink]\nappearance = [\"Eyes>Shut\", \"\"]\ntime = [1]\nloop = true");
        using var play = new Screenplay(files
            .WithPicture("characters/Cy/Eyes/Open", Opaque | Green, 400, 900).WithPicture("characters/Cy/Eyes/Shut",
                Opaque | Red, 400, 900)
            .WithPicture("characters/Cy/Mouth/Thin", Opaque | White, 400, 300).WithPicture("characters/Cy/Mouth/Wide",
                Opaque | Blue, 400, 300)
            .Load(), width: 160, height: 90);
        Assert.Equal((Red, Blue), (play.Wait(0.5).ColorAt(50, 60), play.ColorAt(50, 10)));
        Assert.Equal((Green, Blue), (play.Wait(1).ColorAt(50, 60), play.ColorAt(50, 10)));
    }

    [Fact]
    public void A_file_makes_a_character_blink_and_a_line_of_settings_makes_it_breathe()
    {
        using var play = Stage("@char Ann.Glad time:0\n@i", "[characters.\"*\"]\nidle = [\"Breathe\"]");
        var frames = Enumerable.Range(0, 80).Select(_ => (Color: play.Wait(0.1).ColorAt(10, 30), ViewOf(play).Scale.Y)).ToList();
        Assert.InRange(frames.Count(frame => frame.Color == Red), 2, 4);
        Assert.Equal(0.012, frames.Max(frame => frame.Y) - frames.Min(frame => frame.Y), 0.001);
    }

    [Fact]
    public void A_mouth_follows_the_loudness_of_the_voice()
    {
        using var play = Stage("@voice Hello authorId:Ann\n@i");
        Assert.Equal([Green, White, Red, Green, White], new[] { 0, 0.2f, 0.09f, 0.01f, 0.2f }.Select(loudness =>
        {
            play.Sounds[0].Loudness = loudness;
            return play.Wait(0.2).ColorAt(10, 30);
        }));
    }

    [Theory]
    [InlineData("@animate Ann play:Bobb", "unknown-name")]
    [InlineData("@animate Ann posX:1 easing:Lineer", "unknown-name")]
    [InlineData("@animate Ann play:Bob posX:1", "likely-mistake")]
    [InlineData("@moveActor Ann to:9 speed:0", "wrong-type")]
    [InlineData("@moveActor Bo to:9", "likely-mistake")]
    [InlineData("@spinActor Ann\n@zoomActor Ann to:2 then!", "likely-mistake")]
    [InlineData("@printer Wide via:Ripple", "likely-mistake")]
    [InlineData("@spawn Vignette pos:1,1", "likely-mistake")]
    public void What_cannot_be_done_is_reported(string script, string code)
    {
        using var play = Stage(script + "\n@i");
        Assert.Equal(code, Assert.Single(play.Problems).Code);
    }

    private static void Near(Vector2 expected, Vector2 actual) =>
        Assert.True(Vector2.Distance(expected, actual) < 0.5f, $"Expected {expected}, but got {actual}.");

    private static ActorView ViewOf(Screenplay play, string id = "Ann") =>
        play.View.Presenter.Stage.Live.Find(ActorSort.Characters, id);

    private static Vector2 PlaceOf(Screenplay play, string id = "Ann") =>
        new Vector2(50) + (ViewOf(play, id).Position * new Vector2(100, -100) / new Vector2(1920, 1080));

    /// <summary>Ann stands at 10, and a tenth of a second has passed.</summary>
    private static Screenplay Stage(string script, string config = "") => new(
        MemoryFiles.Of("@hideUI time:0\n@char Ann pos:10 time:0\n" + script, config: config)
            .WithPicture("characters/Ann/Default", Opaque | Green, 200, 600).WithPicture("characters/Ann/Glad", Opaque | Blue,
                200, 600)
            .WithPicture("characters/Ann/Default.talk", Opaque | Red, 200, 600).WithPicture("characters/Ann/Default.talk2",
                Opaque | White, 200, 600)
            .WithPicture("characters/Ann/Glad.blink", Opaque | Red, 200, 600).WithPicture("characters/Bo/Default",
                Opaque | White, 20, 20)
            .With("voice/Hello.ogg", "").Load(),
        width: 160, height: 90);
}
