namespace Footlight.Engine;

internal abstract class SpeedCommand(float usualSpeed) : MotionCommand
{
    /// <summary>How fast it goes, in the units that the command names.</summary>
    public float Speed { get; init; } = usualSpeed;

    /// <summary>How much speed it gains each second. Below 0 it slows down.</summary>
    public float Gain { get; init; }

    /// <summary>
    /// The speed at which it stops gaining or losing. One that slows down goes to a tenth unless told otherwise.
    /// </summary>
    public float? Limit { get; init; }

    private float FinalSpeed => Gain == 0 ? Speed : Limit ?? (Gain < 0 ? Speed / 10 : Speed + (Gain * 3600));

    protected override void Validate(Game game)
    {
        base.Validate(game);
        Require(Speed > 0 || (Speed == 0 && Gain > 0), "'speed' must be above 0, unless it has a 'gain' to start it.");
        Require(Limit is null || Gain != 0, "'limit' needs a 'gain', by which the speed gets there.");
        Require(FinalSpeed > 0 && (Gain < 0 ? FinalSpeed <= Speed : FinalSpeed >= Speed),
            "'limit' must be above 0, and on the side of 'speed' that 'gain' leads to.");
    }

    /// <param name="unit">What one of the script's units is in pixels, radians or scale.</param>
    protected Vector3 SpeedIn(float unit) => new Vector3(Speed, Gain, FinalSpeed) * unit;
}

/// <summary>
/// Moves actors to a place, straight or along a curve. Its speed is in percent of the scene's width a second; 25 unless given.
/// </summary>
/// <example>@moveActor Gull to:90,70 through:30,85,60,55 speed:40</example>
internal sealed class MoveActor() : SpeedCommand(25)
{
    /// <summary>Where it ends, as x and y in percent of the scene.</summary>
    public required IReadOnlyList<float?> To { get; init; }

    /// <summary>Points for a smooth curve to pass through on the way: x, y, x, y and so on.</summary>
    public IReadOnlyList<float?>? Through { get; init; }

    /// <summary>Tilts it along its way, never past upright. It is not mirrored.</summary>
    public bool Turn { get; init; }

    protected override void Validate(Game game)
    {
        base.Validate(game);
        Require(To.Count <= 2, "'to' takes an x and a y.");
        Require((Through?.Count ?? 0) % 2 == 0, "'through' needs an x and a y for each point.");
        Require(To.Concat(Through ?? []).All(percent => Math.Abs(percent ?? 0) <= 1e6), "No place may be over 1000000 percent.");
    }

    protected override MotionStep StepFrom(ActorState actor, StageSpace space)
    {
        IEnumerable<IReadOnlyList<float?>> places = [[], .. (Through ?? []).Chunk(2), To];
        return new(MotionStep.Move)
        {
            Speed = SpeedIn(space.Resolution.X / 100),
            Points = [.. places.Select(place => space.ToPixels(space.Place(actor.Position, place)))],
            Turns = Turn,
        };
    }
}

/// <summary>Turns actors about their pivots. Its speed is in degrees a second; 90 unless given.</summary>
/// <example>@spinActor Wheel speed:180 clockwise!</example>
internal sealed class SpinActor() : SpeedCommand(90)
{
    /// <summary>How many degrees it turns. With none, it never ends.</summary>
    public float? By { get; init; }

    /// <summary>Turns the other way from <c>rotation</c>.</summary>
    public bool Clockwise { get; init; }

    protected override MotionStep StepFrom(ActorState actor, StageSpace space)
    {
        float way = Clockwise ? 1 : -1;
        return new(MotionStep.Spin)
        {
            Speed = SpeedIn(MathF.PI / 180),
            Values = By is { } degrees ? [way, float.DegreesToRadians(degrees)] : [way],
        };
    }
}

/// <summary>Grows or shrinks actors. Its speed is in scale a second; 0.5 unless given.</summary>
/// <example>@zoomActor Odile to:1.4 speed:0.2</example>
internal sealed class ZoomActor() : SpeedCommand(0.5f)
{
    /// <summary>The scale along x and y, or one number for both.</summary>
    public required IReadOnlyList<float?> To { get; init; }

    protected override MotionStep StepFrom(ActorState actor, StageSpace space) => new(MotionStep.Zoom)
    {
        Speed = SpeedIn(1),
        Points = [actor.Scale.AsVector2(), StageSpace.MergeScale(actor.Scale, To).AsVector2()],
    };
}

/// <summary>
/// Sends actors after another until they catch it or, with <c>loop</c>, for good. Its speed is in percent of the scene's
/// width a second; 25 unless given.
/// </summary>
/// <example>@chaseActor Dog target:Bram gap:12 loop!</example>
internal sealed class ChaseActor() : SpeedCommand(25)
{
    /// <summary>The actor to go after.</summary>
    public required string Target { get; init; }

    /// <summary>How far to its side they stay, in percent of the scene's width.</summary>
    public float Gap { get; init; }

    /// <summary>They keep their own height, as a cat does under a gull.</summary>
    public bool Level { get; init; }

    public override void Run(StoryContext story)
    {
        AnyActor.ReportAbsent([Target], story);
        base.Run(story);
    }

    public override void Check(CheckContext check)
    {
        base.Check(check);
        ActorNames.Check([Target], check, isMotion: true);
    }

    protected override void Validate(Game game)
    {
        base.Validate(game);
        Require(!ActorIds.Contains(Target, StringComparer.OrdinalIgnoreCase), $"{Target} cannot chase itself.");
    }

    protected override MotionStep StepFrom(ActorState actor, StageSpace space) => new(MotionStep.Chase)
    {
        Speed = SpeedIn(space.Resolution.X / 100),
        Target = Target,
        Values = [Gap * space.Resolution.X / 100, Level ? 1 : 0],
    };
}

/// <summary>Runs on actors a ticker that the game's own code declares as an <c>ActorTicker</c>.</summary>
internal sealed class TickActor : MotionCommand
{
    /// <summary>The ticker's name.</summary>
    public required string Ticker { get; init; }

    /// <summary>The numbers that it takes.</summary>
    public IReadOnlyList<float?>? Params { get; init; }

    protected override void Validate(Game game)
    {
        base.Validate(game);
        if (game.Find<ActorTicker>(Ticker) is null)
        {
            throw new StoryException(Problems.UnknownName, $"There is no ticker called '{Ticker}'.",
                Spelling.Suggest(Ticker, game.All<ActorTicker>().Select(each => each.Name))
                    ?? "Declare an ActorTicker in code/.");
        }
    }

    protected override MotionStep StepFrom(ActorState actor, StageSpace space) =>
        new(MotionStep.Own) { Target = Ticker, Values = [.. (Params ?? []).Select(value => value ?? 0)] };
}
