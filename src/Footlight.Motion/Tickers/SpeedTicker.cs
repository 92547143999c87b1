using System.Numerics;

namespace Footlight.Motion;

/// <summary>A ticker that turns time into distance, and leaves it to a subclass what distance means.</summary>
internal abstract class SpeedTicker(IMovable target, Speed speed)
    : Ticker(target ?? throw new ArgumentNullException(nameof(target)))
{
    private readonly Speed speed = speed != default ? speed : throw new ArgumentException("A speed must be above zero.");

    protected IMovable Body { get; } = target;

    /// <summary>The distance left to go. Infinite if there is no end.</summary>
    protected abstract double Remaining { get; }

    protected double Covered => speed.DistanceAfter(Elapsed);

    internal override void Write(DataWriter data) => base.Write(data.Named("target", Body).Part("speed", speed.Write));

    /// <summary>Goes a distance, no more than <see cref="Remaining"/>, and exactly that to arrive.</summary>
    protected abstract void Travel(double distance);

    protected override double? Tick(double seconds)
    {
        var step = speed.DistanceAfter(Elapsed + seconds) - Covered;
        var remaining = Remaining;
        Travel(Math.Min(step, remaining));
        return step < remaining ? null : Math.Clamp(Elapsed + seconds - speed.SecondsToCover(Covered + remaining), 0, seconds);
    }

    protected override void Land(double? secondsLeft)
    {
        if (secondsLeft is { } seconds)
        {
            if (Tick(seconds) is null)
                Abandon();
        }
        else if (double.IsFinite(Remaining))
        {
            Travel(Remaining);
        }
    }
}

/// <summary>Moves along x and y and turns by z, for some distance or with no end.</summary>
internal sealed class Drift(IMovable target, Vector3 direction, Speed speed, double length = double.PositiveInfinity)
    : SpeedTicker(target, speed)
{
    protected override double Remaining => length - Covered;

    internal override void ListChannels(List<Channel> channels) =>
        channels.Add(new(Body, direction.Z == 0 ? Movable.Position : Movable.Rotation));

    internal override void Write(DataWriter data)
    {
        data.Text("kind", "drift").Numbers("direction", direction.X, direction.Y, direction.Z);
        base.Write(double.IsFinite(length) ? data.Number("length", length) : data);
    }

    protected override void Travel(double distance)
    {
        if (direction.Z == 0)
            Body.Position += new Vector2(direction.X, direction.Y) * (float)distance;
        else
            Body.Rotation += direction.Z * (float)distance;
    }
}

/// <summary>Adds an offset and takes it away again, so that it can run on top of other movement.</summary>
internal sealed class Shake(IMovable target, Vector2 pixels, int swings, Speed speed) : SpeedTicker(target, speed)
{
    private readonly double swings = Require.Positive(swings);

    public Vector2 Offset { get; set; }

    protected override double Remaining => swings - Covered;

    internal override void ListChannels(List<Channel> channels) => channels.Add(new(Body, Movable.Position));

    internal override void Write(DataWriter data) => base.Write(
        data.Text("kind", "shake").Numbers("pixels", pixels.X, pixels.Y).Number("swings", swings)
            .Numbers("offset", Offset.X, Offset.Y));

    protected override void Travel(double distance)
    {
        var phase = Covered + distance;
        Displace(distance >= Remaining ? Vector2.Zero : pixels * (float)(Math.Sin(phase * Math.PI) * (1 - phase / swings)));
    }

    protected override void Abandon() => Displace(Vector2.Zero);

    private void Displace(Vector2 offset)
    {
        Body.Position = Body.Position - Offset + offset;
        Offset = offset;
    }
}
