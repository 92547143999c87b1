using System.Numerics;

namespace Footlight.Engine.Tests;

public sealed class SwipeTests : IDisposable
{
    private readonly Screenplay play = new Screenplay(MemoryFiles.Of("One.\nTwo.\nThree.").Load()).Next().Wait(1);

    public void Dispose() => play.Dispose();

    [Theory]
    [InlineData(-90, 20, "Three.", null, false)]
    [InlineData(90, -20, "One.", null, false)]
    [InlineData(20, 90, "Two.", "BacklogUI", false)]
    [InlineData(-20, -90, "Two.", null, true)]
    [InlineData(10, 0, "Three.", null, false)]
    public void Each_direction_has_its_action_and_a_slip_is_a_tap(int x, int y, string line, string page, bool hides)
    {
        Drag(new(x, y), pointer: 1);
        Assert.Equal((line, page, hides), (play.Line, play.View.Flow.Page, play.View.Controls.HidesInterface));
    }

    [Fact]
    public void A_mouse_does_not_swipe()
    {
        Drag(new(90, 0), pointer: 0);
        Assert.Equal("Three.", play.Line);
    }

    private void Drag(Vector2 by, int pointer)
    {
        var start = new Vector2(320, 120);
        play.Host.Send(new PointerInput(PointerAction.Down, start, Id: pointer));
        play.Host.Send(new PointerInput(PointerAction.Move, start + (by / 2), Id: pointer));
        play.Host.Send(new PointerInput(PointerAction.Up, start + by, Id: pointer));
        play.Wait(0.5);
    }
}
