namespace Footlight.Motion;

/// <summary>Follows a route at a speed.</summary>
internal sealed class RouteTicker(IMovable target, Route route, Speed speed, bool facing) : SpeedTicker(target, speed)
{
    protected override double Remaining => route.Length - Covered;

    internal override void ListChannels(List<Channel> channels)
    {
        channels.Add(new(Body, Movable.Position));
        if (facing)
            channels.Add(new(Body, Movable.Rotation));
    }

    internal override void Write(DataWriter data) => base.Write(route.Write(data.Text("kind", "route").Flag("facing", facing)));

    protected override void Travel(double distance)
    {
        var progress = distance >= Remaining ? 1 : (float)((Covered + distance) / route.Length);
        Body.Position = route.PointAt(progress);
        if (!facing)
            return;

        var direction = route.DirectionAt(progress);
        Body.Rotation = MathF.Atan2(direction.Y, direction.X);
    }
}
