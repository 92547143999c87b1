namespace Footlight.Engine;

/// <summary>The node that actors stand in, moved as the camera's state says.</summary>
internal sealed class CameraView(Game game, StageMotion motion) : Node
{
    // The camera stands this far in front of z = 0, and with perspective the characters' plane is the one that keeps its size.
    private const float Distance = 10;
    private const float Focus = 60;

    private readonly Glide offset = new(motion.Animator), turn = new(motion.Animator), zoom = new(motion.Animator);
    private SceneState state = SceneState.Key.Initial;
    private Vector2 glance;
    private Vector2? lastPointer;
    private double stillFor;

    /// <summary>How far effects move it in this frame, in world units.</summary>
    public Vector2 Shake { get; set; }

    /// <summary>How a flat picture's width and height shrink as it turns about y and x.</summary>
    public static Vector2 Foreshortening(Vector3 degrees) => new(float.CosPi(degrees.Y / 180), float.CosPi(degrees.X / 180));

    public static float DistanceTo(float z) => z + Distance;

    public void Follow(SceneState next, Change change)
    {
        state = next;
        if (motion.IsReduced)
            change = change with { Seconds = 0 };

        offset.To(next.Offset, change);
        turn.To(next.Rotation, change);
        zoom.To(next.Zoom, change);
    }

    /// <summary>Where a point of the world is drawn, and how much larger, allowing for perspective.</summary>
    public (Vector3 Point, float Scale) Project(Vector3 point)
    {
        if (!state.HasPerspective)
            return (point, 1);

        var eye = offset.Value.AsVector3();
        var distance = Math.Max(DistanceTo(point.Z), 1);
        var nearness = distance / Math.Max(distance - eye.Z, 1);
        return (eye + (((point - (eye * Focus / distance)) * nearness) with { Z = 0 }), nearness);
    }

    public void Update(double seconds)
    {
        LookAround(seconds);
        var rotation = turn.Value.AsVector3();
        Pivot = StageSpace.Of(game).ToPixels(offset.Value.AsVector3() + new Vector3(glance + Shake, 0));
        Scale = Foreshortening(rotation) / (1 - Math.Min(zoom.X, 0.95f));
        Rotation = float.DegreesToRadians(rotation.Z);
    }

    private void LookAround(double seconds)
    {
        if (state.LookAround is not { } look)
        {
            glance = default;
            return;
        }

        var pointer = Root?.MousePosition is { } mouse ? Parent?.ToLocal(mouse) : null;
        stillFor = pointer == lastPointer ? stillFor + seconds : 0;
        lastPointer = pointer;
        var target = pointer is null || (look.Returns && stillFor > 0.5)
            ? default
            : Vector2.Clamp(pointer.Value / game.Config.Resolution, new(-0.5f), new(0.5f)) * look.Zone * new Vector2(1, -1);
        var step = (target - glance) * Vector2.Min(look.Speed * (float)seconds * 3, Vector2.One);
        glance = Vector2.Distance(target, glance) < 0.001f ? target : glance + step;
    }
}
