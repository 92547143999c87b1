namespace Footlight.Engine;

/// <summary>The camera, and what else holds for the scene as a whole.</summary>
[Data]
public sealed partial record SceneState
{
    /// <summary>Its piece of the state.</summary>
    public static StateKey<SceneState> Key { get; } = new("scene", new()) { IsPresentation = true, Aliases = ["ICameraManager"] };

    /// <summary>How far the camera has moved, in world units.</summary>
    public Vector3 Offset { get; init; }

    /// <summary>The camera's turn about each axis, in degrees.</summary>
    public Vector3 Rotation { get; init; }

    /// <summary>From 0 for the whole scene toward 1, where the view shrinks to a point.</summary>
    public float Zoom { get; init; }

    /// <summary>Whether farther actors look smaller and move less.</summary>
    public bool HasPerspective { get; init; }

    /// <summary>How the player can look around, if at all.</summary>
    public LookAround? LookAround { get; init; }

    /// <summary>Whether the old picture is being kept on screen while the scene changes behind it.</summary>
    public bool IsFrozen { get; init; }
}

/// <summary>How the pointer nudges the camera.</summary>
/// <param name="Zone">The size of the box that the camera moves in, in world units.</param>
/// <param name="Speed">How quickly it follows along x and y.</param>
/// <param name="Returns">Whether it drifts back while the pointer is still.</param>
[Data]
public sealed partial record LookAround(Vector2 Zone, Vector2 Speed, bool Returns);
