namespace Footlight.Motion;

internal sealed class RouteTween(IMovable target, Route route, double seconds, Ease ease, bool facing)
    : Animation(Require.NotNegative(seconds))
{
    /// <summary>The position and rotation that the target had, for winding back.</summary>
    private float[] original = [];

    public static Animation Read(DataReader data)
    {
        var route = Route.Read(data);
        return new RouteTween(data.Named<IMovable>("target"), route, data.Number("seconds"), data.Ease(), data.Flag("facing"))
        {
            original = data.Numbers("original"),
        };
    }

    internal override void MoveTo(double time, Pass pass)
    {
        if (time == Time)
            return;

        Time = time;
        if (original is not [var x, var y, var rotation])
            original = [x = target.Position.X, y = target.Position.Y, rotation = target.Rotation];
        if (!pass.Writes)
            return;

        var progress = time >= Duration ? 1 : ease.Apply((float)(time / Duration));
        target.Position = time < 0 ? new(x, y) : route.PointAt(progress);
        if (!facing)
            return;

        var direction = route.DirectionAt(progress);
        target.Rotation = time < 0 ? rotation : MathF.Atan2(direction.Y, direction.X);
    }

    internal override void ListChannels(List<Channel> channels)
    {
        channels.Add(new(target, Movable.Position));
        if (facing)
            channels.Add(new(target, Movable.Rotation));
    }

    internal override void Write(DataWriter data) =>
        route.Write(data.Text("kind", "route").Named("target", target).Number("seconds", Duration).Text("ease", ease.Name)
            .Flag("facing", facing).Numbers("original", original));
}
