namespace Footlight.Engine;

/// <summary>
/// Key frames that any actor can play. Each list has a value for each key, measured from how the actor stands. A list that
/// is shorter than another keeps its last value.
/// </summary>
[Data]
internal sealed partial record AnimationConfig
{
    /// <summary>How far it is to the right, in percent of the scene.</summary>
    public ImmutableArray<float> X { get; init; } = [];

    /// <summary>How far it is up, in percent of the scene.</summary>
    public ImmutableArray<float> Y { get; init; } = [];

    /// <summary>How far it is turned anticlockwise, in degrees.</summary>
    public ImmutableArray<float> Rotation { get; init; } = [];

    /// <summary>What its size is multiplied by.</summary>
    public ImmutableArray<float> Scale { get; init; } = [];

    /// <summary>What its width is multiplied by.</summary>
    public ImmutableArray<float> ScaleX { get; init; } = [];

    /// <summary>What its height is multiplied by.</summary>
    public ImmutableArray<float> ScaleY { get; init; } = [];

    /// <summary>What its colour is multiplied by.</summary>
    public ImmutableArray<Tint> Tint { get; init; } = [];

    /// <summary>What its opacity is multiplied by.</summary>
    public ImmutableArray<float> Opacity { get; init; } = [];

    /// <summary>The appearance or layer expression that it shows on the way to the key. An empty one is its own.</summary>
    public ImmutableArray<string> Appearance { get; init; } = [];

    /// <summary>The seconds to each key. By default, the stage's <c>duration</c>.</summary>
    public ImmutableArray<float> Time { get; init; } = [];

    /// <summary>The easing into each key.</summary>
    public ImmutableArray<string> Easing { get; init; } = [];

    /// <summary>
    /// Whether it repeats unless the script says otherwise. One that does not returns to rest after its last key.
    /// </summary>
    public bool Loop { get; init; }
}
