using Footlight.Motion;

namespace Footlight.Scene.Tests;

public sealed class AnimationTests : SceneTest
{
    [Fact]
    public void Verbs_play_together_until_then()
    {
        var node = Scene.Add(Square(0, 0));
        var play = node.Animate().FadeTo(0, 2).MoveTo(new(100, 0), 1).Then(pause: 1).MoveBy(new(0, 40), 1).Play();
        Wait(1);
        Assert.Equal((100, 0.5f), (node.X, node.Alpha));
        Wait(2.5);
        Near(new(100, 20), node.Position);
        play.Complete();
        Near(new(100, 40), node.Position);
    }

    [Fact]
    public void Destroying_a_node_ends_its_childrens_tweens_and_tickers()
    {
        using var own = new Animator();
        var child = Scene.Add(new Node()).Add(Square(0, 0));
        Playback tween = child.Animate().RotateTo(1, 1).Loop(), ticker = own.Run(Move.Rotate(child, 1));
        child.Parent.Destroy();
        own.Update(0.1);
        Assert.Equal((PlaybackState.Cancelled, PlaybackState.Cancelled), (tween.State, ticker.State));
    }

    [Fact]
    public void A_ticker_aligns_a_node_by_its_bounds()
    {
        var node = Scene.Add(new Panel { Size = new(50), Anchor = new(0.5f, 1) });
        Scene.Animator.Run(Move.ToAlignment(node, new(1, 0), Scene.Size, 1000));
        Wait(1);
        Assert.Equal(new(350, 0, 50, 50), node.WorldBounds);
    }
}
