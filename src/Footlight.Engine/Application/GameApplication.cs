namespace Footlight.Engine;

/// <summary>A game that fills its host: a window, a web page, or an off-screen picture.</summary>
public sealed class GameApplication : Application
{
    /// <summary>Opens a game at its title.</summary>
    public GameApplication(IHost host, Game game, PlayOptions? options = null) : base(host) =>
        View = Scene.Add(new GameView(host, game, options ?? new()));

    /// <summary>The game.</summary>
    public GameView View { get; }

    /// <inheritdoc/>
    public override void Resize(int width, int height, float scale)
    {
        base.Resize(width, height, scale);
        View.Resize(Scene.Size);
    }

    /// <inheritdoc/>
    public override bool Handle(InputEvent input) => View.Handle(input);

    /// <inheritdoc/>
    public override bool Update(TimeSpan elapsed)
    {
        View.Update(elapsed);
        try
        {
            return base.Update(elapsed);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException && elapsed >= TimeSpan.Zero)
        {
            // A game's code can reach the scene's own systems and animations through any of its nodes.
            View.Session.Guard.Report("A system or an animation", fault);
            return true;
        }
    }

    /// <inheritdoc/>
    public override void Suspend() => View.Suspend();

    /// <inheritdoc/>
    public override void Dispose()
    {
        View.Dispose();
        base.Dispose();
    }
}
