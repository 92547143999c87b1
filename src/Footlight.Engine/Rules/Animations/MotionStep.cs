using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>
/// One step of an actor's motion at a speed. Places and speeds are in the scene's pixels from its centre, with y down.
/// </summary>
/// <param name="Kind"><c>move</c>, <c>spin</c>, <c>zoom</c> or <c>chase</c>, or else <c>own</c>.</param>
[Data]
internal sealed partial record MotionStep(string Kind)
{
    internal const string Move = "move", Spin = "spin", Zoom = "zoom", Chase = "chase", Own = "own";

    /// <summary>The speed at its start, what that gains each second, and its limit.</summary>
    public Vector3 Speed { get; init; }

    /// <summary>The seconds of rest before it.</summary>
    public float Delay { get; init; }

    /// <summary>Where a move starts, passes and ends; or the scale at the start and the end of a zoom.</summary>
    public ImmutableArray<Vector2> Points { get; init; } = [];

    /// <summary>A spin's way round and angle; a chase's gap, and 1 if it is level; or what a game's own ticker takes.</summary>
    public ImmutableArray<float> Values { get; init; } = [];

    /// <summary>The actor that is chased, or the name of a game's own ticker.</summary>
    public string? Target { get; init; }

    /// <summary>Whether the actor turns the way that it moves.</summary>
    public bool Turns { get; init; }

    internal Driven Drives => Kind switch
    {
        Move or Chase => Driven.X | (IsLevel ? Driven.Nothing : Driven.Y) | (Turns ? Driven.Rotation : Driven.Nothing),
        Spin => Driven.Rotation,
        Zoom => Driven.Scale,
        _ => Driven.Nothing,
    };

    private bool IsLevel => Kind == Chase ? Values is [_, 1] : Points.All(point => MathF.Abs(point.Y - Points[0].Y) < 0.01f);
}

/// <summary>
/// A ticker of a game's own, which <c>@tickActor</c> runs on any actor. Declare one in a static property. A save holds only its
/// name, numbers and start, and it is run up to the present on a load, so it must go by its target and its time alone.
/// </summary>
/// <param name="Name">The name in scripts.</param>
/// <param name="Create">Makes it, given the actor in the scene's pixels from its centre, and the script's numbers.</param>
public sealed record ActorTicker(string Name, Func<IMovable, IReadOnlyList<float>, Ticker> Create) : INamedExtension;
