using System.Numerics;
using Footlight.Skia;

namespace Footlight.Scene.Tests;

/// <summary>An empty scene of 400 by 300 pixels, off screen.</summary>
public abstract class SceneTest : IDisposable
{
    protected SceneTest() => Scene = Host.Start(new Application(Host)).Scene;

    protected OffscreenHost Host { get; } = new(400, 300);

    protected SceneRoot Scene { get; }

    public void Dispose()
    {
        Host.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static Panel Square(float x, float y, float side = 50) =>
        new() { Position = new(x, y), Size = new(side), Fill = Color.White };

    protected static void Near(Vector2 expected, Vector2? actual) =>
        Assert.True(actual is { } point && Vector2.Distance(expected, point) < 0.01f, $"Expected {expected}, but got {actual}.");

    protected bool Wait(double seconds) => Host.Advance(TimeSpan.FromSeconds(seconds));

    protected bool Point(PointerAction action, float x, float y, int id = 0) =>
        Host.Send(new PointerInput(action, new(x, y), Id: id));
}
