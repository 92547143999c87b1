namespace Footlight.Scene;

/// <summary>A program that runs unchanged in a window, in a browser and off screen. By default it just runs its scene.</summary>
/// <remarks>
/// A host calls <see cref="Resize"/> first. Then, for each frame, it calls <see cref="Handle"/> for each input,
/// <see cref="Update"/>, and <see cref="Draw"/> if that asked for it. While nothing is drawn it sleeps, waking at once for
/// input and otherwise every <see cref="IdleInterval"/>, so timers need no arranging.
/// </remarks>
/// <param name="host">Where it runs.</param>
public class Application(IHost host) : IDisposable
{
    /// <summary>The longest that a host sleeps between updates while the application is visible.</summary>
    public static TimeSpan IdleInterval { get; } = TimeSpan.FromMilliseconds(40);

    /// <summary>Where it runs.</summary>
    public IHost Host => Scene.Host;

    /// <summary>Everything on screen.</summary>
    public SceneRoot Scene { get; } = new(host);

    /// <summary>Takes a new size in pixels, and how many of them make one unit of the scene.</summary>
    public virtual void Resize(int width, int height, float scale) => Scene.Resize(width, height, scale);

    /// <summary>Takes input, and returns whether it was used.</summary>
    public virtual bool Handle(InputEvent input) => Scene.Handle(input);

    /// <summary>Lets time pass, and returns whether the picture has changed.</summary>
    public virtual bool Update(TimeSpan elapsed) => Scene.Update(elapsed);

    /// <summary>Records the frame.</summary>
    public virtual void Draw(DrawList list) => Scene.Record(list);

    /// <summary>The window is closing, or the page is being hidden and may never return: the moment to save.</summary>
    public virtual void Suspend() { }

    /// <summary>Ends the scene's systems and frees its layers.</summary>
    public virtual void Dispose()
    {
        Scene.Dispose();
        GC.SuppressFinalize(this);
    }
}
