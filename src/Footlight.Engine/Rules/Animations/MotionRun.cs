using Footlight.Motion;
using Moves = Footlight.Motion.Move;

namespace Footlight.Engine;

/// <summary>
/// Runs an animation's steps as tickers, on a puppet that stands in for the actor. A command runs them to learn where and when
/// they end, and the stage runs them again to show them.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Its animator holds nothing to free.")]
internal sealed class MotionRun
{
    /// <summary>The built-in tickers are exact for any stride. A chase and a game's own ticker get strides of a frame.</summary>
    private const double Frame = 1 / 60.0;

    /// <summary>Catching up on a long time takes longer strides, rather than more.</summary>
    private const int MostStrides = 10_000;

    /// <summary>Motion that has not ended after so many seconds is taken to have no end.</summary>
    private const double Longest = 3600, LongestByFrames = 120;

    private readonly Animator animator = new();
    private readonly List<(MotionStep Step, Puppet Puppet)> quarries = [];
    private readonly Finish finish = new();
    private readonly StageSpace space;
    private readonly ActorPose start;
    private readonly Puppet puppet;
    private readonly bool staysUpright;
    private readonly Locator locate;
    private readonly bool goesByFrames;

    /// <param name="layer">The animation.</param>
    /// <param name="game">The game.</param>
    /// <param name="locate">Finds a quarry, so many seconds after the start.</param>
    public MotionRun(KeyAnimation layer, Game game, Locator locate)
    {
        this.locate = locate;
        space = StageSpace.Of(game);
        start = ActorPose.Of(layer.Keys[0].Actor);
        puppet = new()
        {
            Position = space.ToPixels(start.Position),
            Rotation = -float.DegreesToRadians(start.Rotation.Z),
            Scale = start.Scale.AsVector2(),
            Tint = start.Tint,
        };
        staysUpright = layer.Steps.Any(step => step.Turns) && layer.Steps.All(step => step.Kind != MotionStep.Spin);
        goesByFrames = layer.Steps.Any(step => step.Kind is MotionStep.Chase or MotionStep.Own);

        var repeats = layer.Loops || layer.Rounds > 1;
        List<Ticker> steps = [.. layer.Steps.SelectMany(step => TickersOf(step, game))];
        if (repeats && layer.Steps is [{ Points: [var from, var to] } only])
            steps.AddRange(TickersOf(only with { Points = [to, from] }, game));

        var rounds = Ticker.Sequence(layer.Loops ? Animation.Forever : Math.Max(1, layer.Rounds), [.. steps]);
        animator.Run(Ticker.Sequence(1, rounds, finish));
    }

    public double Elapsed { get; private set; }

    public ActorPose Pose => start with
    {
        Position = start.Position
            + new Vector3((puppet.Position - space.ToPixels(start.Position)) * new Vector2(1, -1) / space.PixelsPerUnit, 0),
        Rotation = start.Rotation with
        {
            Z = start.Rotation.Z - float.RadiansToDegrees(Tilt + float.DegreesToRadians(start.Rotation.Z)),
        },
        Scale = new(puppet.Scale, start.Scale.Z),
        Tint = puppet.Tint * new Vector4(1, 1, 1, puppet.Alpha),
    };

    private float Tilt => staysUpright ? MathF.IEEERemainder(puppet.Rotation, MathF.PI) : puppet.Rotation;

    /// <summary>Runs it to its end, and says how many seconds that took. Null where it has none.</summary>
    public double? RunOut()
    {
        RunTo(goesByFrames ? LongestByFrames : Longest);
        return Elapsed - finish.Spare;
    }

    public void RunTo(double seconds)
    {
        var stride = goesByFrames ? Math.Max(Frame, (seconds - Elapsed) / MostStrides) : double.PositiveInfinity;
        while (Elapsed < seconds && finish.Spare is null)
        {
            var until = Math.Min(seconds, Elapsed + stride);
            foreach (var (step, quarry) in quarries)
                quarry.Position = GoalOf(step, until);

            var passing = until - Elapsed;
            Elapsed = until;
            animator.Update(passing);
        }
    }

    /// <summary>The place beside a quarry, on the side that the actor is on.</summary>
    private Vector2 GoalOf(MotionStep chase, double seconds)
    {
        if (locate(chase.Target ?? "", seconds) is not { } found)
            return puppet.Position;

        var place = space.ToPixels(found);
        var gap = MathF.CopySign(chase.Values.FirstOrDefault(), puppet.Position.X - place.X);
        return new(place.X + gap, chase.Values is [_, 1] ? puppet.Position.Y : place.Y);
    }

    private IEnumerable<Ticker> TickersOf(MotionStep step, Game game)
    {
        yield return new Rest().ForAtMost(step.Delay);
        if (step.Kind == MotionStep.Own)
        {
            if (game.Find<ActorTicker>(step.Target) is { } own)
                yield return own.Create(puppet, step.Values);

            yield break;
        }

        var speed = Speed.Linear(step.Speed.X, step.Speed.Y, step.Speed.Z);
        switch (step)
        {
            case { Kind: MotionStep.Move, Points: [_, var end], Turns: false }:
                yield return Moves.To(puppet, end, speed);
                break;
            case { Kind: MotionStep.Move, Points: [var first, .. var rest] }:
                yield return Moves.To(puppet, first, step.Speed.X > 0 ? step.Speed.X : step.Speed.Z);
                yield return Moves.Along(puppet, Route.From(first).CurveThrough(rest.AsSpan()), speed, step.Turns);
                break;
            case { Kind: MotionStep.Spin, Values: [var way] }:
                yield return Moves.Rotate(puppet, speed, clockwise: way > 0);
                break;
            case { Kind: MotionStep.Spin, Values: [var way, var radians] }:
                yield return Moves.RotateBy(puppet, way * radians, speed);
                break;
            case { Kind: MotionStep.Zoom, Points: [_, var scale] }:
                yield return Moves.Zoom(puppet, scale, speed);
                break;
            case { Kind: MotionStep.Chase }:
                quarries.Add((step, new()));
                yield return Moves.Chase(puppet, quarries[^1].Puppet, speed);
                break;
        }
    }

    private sealed class Rest() : Ticker(null)
    {
        protected override double? Tick(double seconds) => null;
    }

    /// <summary>Comes last, and notes how much of the latest stride was left.</summary>
    private sealed class Finish() : Ticker(null)
    {
        public double? Spare { get; private set; }

        protected override double? Tick(double seconds) => Spare = seconds;
    }

    private sealed class Puppet : IMovable
    {
        public Vector2 Position { get; set; }

        public Vector2 Scale { get; set; }

        public float Rotation { get; set; }

        public float Alpha { get; set; } = 1;

        public Vector4 Tint { get; set; }

        public bool IsDestroyed => false;

        public void Destroy() => Alpha = 0;
    }
}
