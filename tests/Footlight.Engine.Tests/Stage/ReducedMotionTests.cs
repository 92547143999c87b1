namespace Footlight.Engine.Tests;

public sealed class ReducedMotionTests
{
    [Theory]
    [InlineData("@char Ann pos:80 time:2")]
    [InlineData("@slide Ann to:80 time:2")]
    [InlineData("@moveActor Ann to:80 speed:20")]
    [InlineData("@animate Ann posX:30|80 time:1")]
    [InlineData("@animate Ann play:Sway")]
    [InlineData("@spinActor Ann speed:100")]
    [InlineData("@shake Ann loop! power:4")]
    [InlineData("@shake Camera loop! power:4")]
    [InlineData("@camera offset:3,0 zoom:0.3 time:2")]
    public void What_would_move_stands_still(string command)
    {
        Assert.NotEqual(1, Frames(command, isReduced: false).Distinct().Count());
        Assert.Single(Frames(command, isReduced: true).Distinct());
    }

    [Fact]
    public void An_actor_stands_where_its_move_ends() => Assert.Equal(
        Frames("@char Ann pos:80 time:0", isReduced: false), Frames("@moveActor Ann to:80 speed:20", isReduced: true));

    [Fact]
    public void A_transition_is_a_plain_fade()
    {
        var fade = Frames("@back Blue time:2 easing:Linear", isReduced: false);
        Assert.NotEqual(fade, Frames("@back Blue via:Ripple time:2 easing:Linear", isReduced: false));
        Assert.Equal(fade, Frames("@back Blue via:Ripple time:2 easing:Linear", isReduced: true));
    }

    /// <summary>A hash of each of a few frames in the first second of a command.</summary>
    private static List<int> Frames(string command, bool isReduced)
    {
        var files = MemoryFiles.Of($"@hideUI time:0\n@back Red time:0\n@char Ann pos:50 time:0\n@wait 1\n{command}\n@wait 9")
            .WithPicture("backgrounds/Red", 0xFFFF0000)
            .WithPicture("backgrounds/Blue", 0xFF0000FF)
            .WithPicture("characters/Ann", 0xFF00FF00, 300, 700);
        using var play = new Screenplay(files.Load(), width: 160, height: 90);
        play.View.Settings = new() { ReducedMotion = isReduced };
        play.Wait(1);
        return [.. Enumerable.Range(0, 4).Select(_ => HashOfFrame(play.Wait(0.23)))];
    }

    private static int HashOfFrame(Screenplay play)
    {
        using var frame = play.Host.Capture();
        var hash = new HashCode();
        hash.AddBytes(frame.GetPixelSpan());
        return hash.ToHashCode();
    }
}
