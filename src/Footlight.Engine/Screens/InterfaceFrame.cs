namespace Footlight.Engine;

/// <summary>How the scene and the interface are fitted into a window.</summary>
/// <param name="Size">The window, in the interface's units.</param>
/// <param name="Scale">The window's units in one of the interface's.</param>
/// <param name="SceneScale">The interface's units in one pixel of the scene.</param>
/// <param name="SceneCentre">The middle of the scene, in the interface's units.</param>
internal readonly record struct InterfaceFrame(Vector2 Size, float Scale, float SceneScale, Vector2 SceneCentre)
{
    /// <summary>
    /// The interface shrinks with the scene, but only so far: on a phone it takes more of the screen and stays legible.
    /// </summary>
    public static InterfaceFrame Of(Vector2 window, Vector2 resolution)
    {
        window = Vector2.Max(window, Vector2.One);
        var fit = Math.Min(window.X / resolution.X, window.Y / resolution.Y);
        var legible = Math.Min(0.5f, Math.Min(window.X / 860, window.Y / 800));
        var scale = Math.Min(Math.Max(fit * resolution.Y / 1080, legible), window.X / 860);
        var size = window / scale;
        var sceneHeight = resolution.Y * fit / scale;

        // In a tall window the scene moves up, out from under the dialogue box.
        return new(size, scale, fit / scale,
            new(size.X / 2,
                Math.Max(sceneHeight / 2, (size.Y / 2) - Math.Min(220, Math.Max(0, size.Y - sceneHeight - 300) / 2))));
    }

    /// <summary>Where a point of the scene is, given in its pixels from its centre with y down.</summary>
    public Vector2 FromScene(Vector2 point) => SceneCentre + (point * SceneScale);
}
