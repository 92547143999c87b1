namespace Footlight.Engine;

/// <summary>How an actor stands at one moment.</summary>
internal readonly record struct ActorPose(Vector3 Position, Vector3 Rotation, Vector3 Scale, Vector4 Tint, float Alpha)
{
    public static ActorPose Of(ActorState actor) =>
        new(actor.Position, actor.Rotation, actor.Scale, actor.Tint.Color, actor.IsVisible ? 1 : 0);

    public static ActorPose Lerp(ActorPose from, ActorPose to, float progress) => from.Plus(to, from, progress);

    /// <summary>This pose, changed as another differs from its rest. Sizes and colours change in proportion.</summary>
    public ActorPose Under(ActorPose layer, ActorPose rest) => new(
        Position + (layer.Position - rest.Position),
        Rotation + (layer.Rotation - rest.Rotation),
        InProportion(Scale.AsVector4(), layer.Scale.AsVector4(), rest.Scale.AsVector4()).AsVector3(),
        InProportion(Tint, layer.Tint, rest.Tint),
        Alpha + (layer.Alpha - rest.Alpha));

    /// <summary>This pose, plus a share of the difference between two others.</summary>
    public ActorPose Plus(ActorPose more, ActorPose less, float share) => new(
        Position + ((more.Position - less.Position) * share),
        Rotation + ((more.Rotation - less.Rotation) * share),
        Scale + ((more.Scale - less.Scale) * share),
        Tint + ((more.Tint - less.Tint) * share),
        Alpha + ((more.Alpha - less.Alpha) * share));

    /// <summary>An actor that stands so. Its opacity is left to its tint.</summary>
    public ActorState Put(ActorState actor) =>
        actor with { Position = Position, Rotation = Rotation, Scale = Scale, Tint = new((Color)Tint) };

    private static Vector4 InProportion(Vector4 own, Vector4 layer, Vector4 rest)
    {
        for (var i = 0; i < 4; i++)
            own[i] = Math.Abs(rest[i]) > 1e-4f ? own[i] * (layer[i] / rest[i]) : own[i] + (layer[i] - rest[i]);

        return own;
    }
}
