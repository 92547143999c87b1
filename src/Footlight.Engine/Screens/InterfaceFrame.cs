namespace Footlight.Engine;

/// <summary>How the scene and the interface are fitted into a window.</summary>
/// <param name="Size">The window, in the interface's units.</param>
/// <param name="Scale">The window's units in one of the interface's.</param>
/// <param name="SceneScale">The interface's units in one pixel of the scene.</param>
/// <param name="SceneCentre">The middle of the scene, in the interface's units.</param>
internal readonly record struct InterfaceFrame(Vector2 Size, float Scale, float SceneScale, Vector2 SceneCentre)
{
    /// <summary>
    /// What the window shows of the stage, in the scene's pixels. It is the scene, and more at the sides or above.
    /// </summary>
    public Rect View { get; private init; }

    /// <summary>
    /// The interface shrinks with the scene, but only so far: on a phone it takes more of the screen and stays legible.
    /// </summary>
    public static InterfaceFrame Of(Vector2 window, Vector2 resolution, bool hasBars)
    {
        window = Vector2.Max(window, Vector2.One);
        var fit = Math.Min(window.X / resolution.X, window.Y / resolution.Y);
        var legible = Math.Min(0.5f, Math.Min(window.X / 860, window.Y / 800));
        var scale = Math.Min(Math.Max(fit * resolution.Y / 1080, legible), window.X / 860);
        var size = window / scale;
        var view = hasBars ? resolution : ViewFor(window.X / window.Y, resolution);
        var viewHeight = view.Y * fit / scale;

        // In a tall window the scene moves up, out from under the dialogue box.
        var middle = Math.Max(viewHeight / 2, (size.Y / 2) - Math.Min(220, Math.Max(0, size.Y - viewHeight - 300) / 2));

        // Characters are cut off at the foot of the scene, so that stays at the foot of the view.
        var above = view.Y - resolution.Y;
        return new(size, scale, fit / scale, new(size.X / 2, middle + (above / 2 * fit / scale)))
        {
            View = new(-view.X / 2, (-resolution.Y / 2) - above, view.X, view.Y),
        };
    }

    /// <summary>Where a point of the scene is, given in its pixels from its centre with y down.</summary>
    public Vector2 FromScene(Vector2 point) => SceneCentre + (point * SceneScale);

    /// <summary>The scene, made as wide or as tall as a window, as far as a background can bear being enlarged.</summary>
    private static Vector2 ViewFor(float window, Vector2 resolution)
    {
        var own = resolution.X / resolution.Y;
        var narrowest = Math.Max(own / 1.8f, Math.Min(4 / 3f, own * 0.75f));
        var shape = Math.Clamp(window, narrowest, Math.Clamp(2.4f, own, own * 1.8f));
        return shape > own ? new(resolution.Y * shape, resolution.Y) : new(resolution.X, resolution.X / shape);
    }
}
