namespace Footlight.Motion.Tests;

internal sealed class Thing : IMovable
{
    public static readonly Property<Thing, float> Amount = new("amount", t => t.Value, (t, v) => t.Value = v);

    public float Value { get; set; }
    public Vector2 Position { get; set; }
    public Vector2 Scale { get; set; } = Vector2.One;
    public float Rotation { get; set; }
    public float Alpha { get; set; } = 1;
    public Vector4 Tint { get; set; } = Vector4.One;
    public Vector2 Size { get; set; }
    public Vector2 Anchor { get; set; }
    public bool IsLoaded { get; set; } = true;
    public bool IsDestroyed { get; private set; }

    public void Destroy() => IsDestroyed = true;

    public Animation To(float value, double seconds = 1, Ease ease = null) => Tween.To(this, Amount, value, seconds, ease);
}

/// <summary>An animator, a thing to animate and a log of callbacks.</summary>
public abstract class Rig : IDisposable
{
    private protected Animator Animator { get; } = new();
    private protected Thing Thing { get; } = new();
    private protected List<string> Log { get; } = [];

    public void Dispose()
    {
        Animator.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Animation Note(string text) => Timeline.Call(() => Log.Add(text));

    private protected void Run(double seconds, int frames = 10)
    {
        for (var i = 0; i < frames; i++) Animator.Update(seconds / frames);
    }

    private protected void ExpectValue(float value) => Assert.Equal(value, Thing.Value, 0.01f);

    private protected static void ExpectNear(Vector2 expected, Vector2 actual) =>
        Assert.True(Vector2.Distance(expected, actual) < 0.02f, $"Expected {expected}, found {actual}.");
}
