namespace Footlight.Engine.Tests;

public sealed class ActorTests
{
    private const uint Red = 0xFF0000, Green = 0x00FF00, Blue = 0x0000FF, Opaque = 0xFF000000;

    public static TheoryData<string> Transitions =>
        [.. Game.CreateCatalog().All<Transition>().Select(transition => transition.Name)];

    [Fact]
    public void Actors_stand_where_they_are_put_and_nearer_ones_in_front()
    {
        using var play = Stage("@back Red\n@char Ann pos:25\n@char Bo pos:30,0,60\n@hideUI\n@i");
        Assert.Equal((Green, Blue, Red), (play.Wait(1).ColorAt(28, 20), play.ColorAt(38, 20), play.ColorAt(28, 70)));
    }

    [Fact]
    public void A_save_in_the_middle_of_a_move_shows_its_result()
    {
        using var play = Stage("@back Red\n@char Ann pos:20 time:0\n@hideUI\n@char Ann pos:80 time:4 easing:Linear\n@i\n@i");
        Assert.Equal(Green, play.Wait(2).ColorAt(50, 20));
        play.Press(Key.F5, Key.F9).Wait(0.2);
        Assert.Equal((Red, Green), (play.ColorAt(50, 20), play.ColorAt(80, 20)));
    }

    [Fact]
    public void Key_frames_go_on_from_the_same_point_after_a_load()
    {
        using var play =
            Stage("@back Red\n@char Ann pos:10 time:0\n@hideUI\n@animate Ann posX:90|10 time:8 easing:Linear|Linear loop!\n@i");
        play.Wait(3.9).Press(Key.F5).Wait(3);
        Assert.Equal(Red, play.ColorAt(50, 20));
        Assert.Equal(Green, play.Press(Key.F9).ColorAt(50, 20));
    }

    [Fact]
    public void Rollback_takes_back_actors_camera_and_effects()
    {
        using var play =
            Stage("@back Red\n@hideUI\n@i\n@back Blue\n@char Ann\n@camera zoom:0.5\n@filter Fade color:white time:0\n@i");
        Assert.Equal(0xFFFFFFu, play.Next().Wait(1).ColorAt(50, 20));
        Assert.Equal(Red, play.Press(Key.B).ColorAt(50, 20));
    }

    [Fact]
    public void Characters_spread_out_as_they_enter()
    {
        var actors = Playthrough.Of("@char A\n@char B\n@char C").State.Get(ActorSort.Characters.State).Actors;
        Assert.Equal([-4.8f, 0, 4.8f], actors.Select(actor => MathF.Round(actor.Position.X, 2)));
    }

    [Fact]
    public void A_pose_is_shared_overridden_and_gives_way_to_parameters()
    {
        var config =
            "[characters.\"*\".poses.Near]\nscale = [2, 2, 1]\ntint = \"red\"\n[characters.Ann.poses.Near]\ntint = \"blue\"";
        var cast = Playthrough.Of(MemoryFiles.Of("@char Ann.Near\n@char Bo pose:Near scale:3", config: config)
            .Load()).State.Get(ActorSort.Characters.State);
        Assert.Equal([(2, "#0000ffff"), (3, "#ff0000ff")],
            cast.Actors.Select(actor => ((int)actor.Scale.X, actor.Tint.ToString())));
    }

    [Theory]
    [InlineData("Face>Smile", "+Body,+Face/Smile,+Gear/Hat")]
    [InlineData("Gear+Scarf,-Body", "+Face/Default,+Gear/Hat,+Gear/Scarf")]
    [InlineData("Gear-", "+Body,+Face/Default")]
    [InlineData("Warm,Gear-Hat", "+Body,+Face/Smile,+Gear/Scarf")]
    public void Layer_expressions_switch_layers(string expression, string layers)
    {
        var files = MemoryFiles.Of($"@char Cy.{expression}", config: "[characters.Cy.compositions]\nWarm = \"Face>Smile,Gear+\"");
        foreach (var layer in new[] { "Body", "Face/Default", "Face/Smile", "Gear/Hat", "Gear/Scarf" })
            files.With($"characters/Cy/{layer}.png", "");
        Assert.Equal(layers, Playthrough.Of(files.Load()).Reads("").State.Get(ActorSort.Characters.State)["Cy"].Appearance);
    }

    [Theory]
    [InlineData("crop", Green)]
    [InlineData("fit", Red)]
    public void A_background_is_matched_to_the_scene(string match, uint atEdge)
    {
        using var play = Stage("@back Red\n@back Square id:Over\n@hideUI\n@i", $"[backgrounds.Over]\nmatch = \"{match}\"");
        Assert.Equal((atEdge, Green), (play.Wait(1).ColorAt(3, 50), play.ColorAt(50, 97)));
    }

    [Theory]
    [MemberData(nameof(Transitions))]
    public void A_transition_starts_on_the_old_picture_passes_through_a_mix_and_ends_on_the_new(string name)
    {
        using var play =
            Stage($"@back Red time:0\n@hideUI time:0\n@i\n@back Blue via:{name} dissolve:Half time:100 easing:Linear\n@i");
        uint[] SamplesAfter(double seconds)
        {
            play.View.Presenter.Update(seconds, 0);
            play.Wait(0.01);
            return [.. from x in new[] { 8, 37, 61, 93 } from y in new[] { 9, 52, 88 } select play.ColorAt(x, y)];
        }

        play.Wait(0.5).Next();
        var (first, middle, last) = (SamplesAfter(0), SamplesAfter(48), SamplesAfter(51.8));
        Assert.All(first, color => Assert.True(color >> 16 > 0xF0));
        Assert.True(middle.Any(color => color != Red) && middle.Any(color => color != Blue));
        Assert.All(last, color => Assert.True((color & 0xFF) > 0xF0));
        Assert.Empty(play.Problems);
    }

    [Theory]
    [InlineData("backgrounds/Bad.png", "@back Bad")]
    [InlineData("fonts/Bad.ttf", "")]
    [InlineData("shaders/Bad.glsl", "@filter Bad")]
    [InlineData("characters/Bad.json", "@char Bad")]
    public void A_corrupt_file_is_named_once_and_play_goes_on(string file, string command)
    {
        using var play = new Screenplay(MemoryFiles.Of($"{command}\nOne.\nTwo.").With(file, "not this")
            .WithPicture("characters/Bad", 0).Load());
        Assert.Equal("Two.", play.Wait(1).Next().Wait(1).Line);
        Assert.Equal(("bad-asset", file),
            Assert.Single(play.Problems) is var problem ? (problem.Code, problem.Where.File) : default);
    }

    private static Screenplay Stage(string script, string config = "") => new(MemoryFiles.Of(script, config: config)
        .WithPicture("backgrounds/Red", Opaque | Red).WithPicture("backgrounds/Blue", Opaque | Blue)
        .WithPicture("masks/Half", 0xFF777777)
        .WithPicture("backgrounds/Square", Opaque | Green, 100, 100)
        .WithPicture("characters/Ann/Default", Opaque | Green, 400, 600)
        .WithPicture("characters/Bo/Default", Opaque | Blue, 400, 600).Load(),
        width: 160, height: 90);
}
