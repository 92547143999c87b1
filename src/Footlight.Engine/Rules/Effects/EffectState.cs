namespace Footlight.Engine;

/// <summary>One running effect.</summary>
[Data]
public sealed partial record EffectState
{
    /// <summary>The name of its <see cref="StageEffect"/>.</summary>
    public string Name { get; init; } = "";

    /// <summary>Its strength.</summary>
    public float Power { get; init; }

    /// <summary>Its further numbers.</summary>
    public ImmutableArray<float> Values { get; init; } = [];

    /// <summary>For a game's own effect: the items of <c>@spawn params</c> as they were written.</summary>
    public ImmutableArray<string> Params { get; init; } = [];

    /// <summary>Its colour.</summary>
    public Tint Color { get; init; } = Tint.White;

    /// <summary>The actor that it works on, if any.</summary>
    public string? Target { get; init; }

    /// <summary>How far it is moved, in world units.</summary>
    public Vector3 Position { get; init; }

    /// <summary>Its turn, in degrees.</summary>
    public Vector3 Rotation { get; init; }

    /// <summary>Its scale.</summary>
    public Vector3 Scale { get; init; } = Vector3.One;

    /// <summary>The story's time at which it started.</summary>
    public double StartedAt { get; init; }

    /// <summary>The story's time at which it ends by itself, if it does.</summary>
    public double? EndsAt { get; init; }

    /// <summary>One of <see cref="Values"/>, or 0 where there is none.</summary>
    public float this[int index] => index < Values.Length ? Values[index] : 0;
}

/// <summary>The running effects, by the name that they were started under.</summary>
[Data]
public sealed partial record RunningEffects
{
    /// <summary>Their piece of the state.</summary>
    public static StateKey<RunningEffects> Key { get; } =
        new("effects", new()) { IsPresentation = true, Aliases = ["ISpawnManager"] };

    /// <summary>The effects.</summary>
    public NameMap<EffectState> Effects { get; init; }
}
