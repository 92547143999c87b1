using System.Numerics;

namespace Footlight.Motion;

internal enum Goal { Point, Alignment, Quarry, Facing, Alpha, Scale, MirrorX, MirrorY, Tint, Angle, FacingQuarry }

/// <summary>Takes one property straight towards a goal. All are seen as four numbers.</summary>
internal sealed class Approach(IMovable target, Goal goal, Vector4 given, Speed speed, IMovable? quarry = null)
    : SpeedTicker(target, speed)
{
    private Vector4 given = float.IsFinite(Vector4.Sum(given)) ? given : throw new ArgumentException("A goal must be finite.");

    internal override bool HasLostTarget => base.HasLostTarget || quarry?.IsDestroyed == true;

    protected override double Remaining
    {
        get
        {
            var gap = Vector4.Abs(Wanted - Value);
            return Property == Movable.Position ? gap.Length() : Math.Max(Math.Max(gap.X, gap.Y), Math.Max(gap.Z, gap.W));
        }
    }

    private Property Property => goal switch
    {
        Goal.Point or Goal.Alignment or Goal.Quarry => Movable.Position,
        Goal.Facing or Goal.Angle or Goal.FacingQuarry => Movable.Rotation,
        Goal.Alpha => Movable.Alpha,
        Goal.Tint => Movable.Tint,
        _ => Movable.Scale,
    };

    private Vector4 Wanted => goal switch
    {
        Goal.Alignment => new(AlignedPosition(), 0, 0),
        Goal.Quarry => new(quarry!.Position, 0, 0),
        Goal.Facing => new(NearestFacing(given.AsVector2()), 0, 0, 0),
        Goal.FacingQuarry => new(NearestFacing(quarry!.Position), 0, 0, 0),
        _ => given,
    };

    private Vector4 Value
    {
        get => Property == Movable.Position ? new(Body.Position, 0, 0)
            : Property == Movable.Scale ? new(Body.Scale, 0, 0)
            : goal == Goal.Tint ? Body.Tint
            : new(goal == Goal.Alpha ? Body.Alpha : Body.Rotation, 0, 0, 0);
        set
        {
            if (Property == Movable.Position)
                Body.Position = new(value.X, value.Y);
            else if (Property == Movable.Scale)
                Body.Scale = new(value.X, value.Y);
            else if (goal == Goal.Tint)
                Body.Tint = value;
            else if (goal == Goal.Alpha)
                Body.Alpha = value.X;
            else
                Body.Rotation = value.X;
        }
    }

    internal override void ListChannels(List<Channel> channels) => channels.Add(new(Body, Property));

    internal override void Write(DataWriter data)
    {
        data.Text("kind", "approach").Number("goal", (int)goal).Numbers("given", given.X, given.Y, given.Z, given.W);
        base.Write(quarry is null ? data : data.Named("quarry", quarry));
    }

    protected override void Begin()
    {
        if (goal == Goal.MirrorX)
            given = Value * new Vector4(-1, 1, 0, 0);
        if (goal == Goal.MirrorY)
            given = Value * new Vector4(1, -1, 0, 0);
    }

    protected override void Travel(double distance)
    {
        var remaining = Remaining;
        Value = distance >= remaining ? Wanted : Value + (Wanted - Value) * (float)(distance / remaining);
    }

    private Vector2 AlignedPosition()
    {
        var size = Body.Size * Body.Scale;
        var topLeftOffset = Vector2.Min(-Body.Anchor * size, (Vector2.One - Body.Anchor) * size);
        return new Vector2(given.X, given.Y) * (new Vector2(given.Z, given.W) - Vector2.Abs(size)) - topLeftOffset;
    }

    private float NearestFacing(Vector2 point)
    {
        var angle = MathF.Atan2(point.Y - Body.Position.Y, point.X - Body.Position.X);
        return Body.Rotation + MathF.IEEERemainder(angle - Body.Rotation, MathF.Tau);
    }
}
