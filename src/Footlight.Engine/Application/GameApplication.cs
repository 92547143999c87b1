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
        return base.Update(elapsed);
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
