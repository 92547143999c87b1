namespace Footlight.Engine;

/// <summary>Which of the player's volume settings a sound follows.</summary>
public enum Channel
{
    /// <summary>Music.</summary>
    Music,

    /// <summary>Sound effects.</summary>
    Sound,

    /// <summary>Speech.</summary>
    Voice,
}

/// <summary>A sound as a script asked for it.</summary>
/// <param name="Channel">The volume setting that it follows.</param>
/// <param name="Name">Its name in scripts.</param>
[Data]
public sealed partial record Sound(Channel Channel, string Name)
{
    /// <summary>A sound that leads into it once.</summary>
    public string? Intro { get; init; }

    /// <summary>Whether it repeats.</summary>
    public bool Loops { get; init; }

    /// <summary>From 0 to 1.</summary>
    public float Volume { get; init; } = 1;

    /// <summary>Its speed; 1 is normal.</summary>
    public float Pitch { get; init; } = 1;

    /// <summary>From -1 for the left to 1 for the right.</summary>
    public float Pan { get; init; }

    /// <summary>The group whose volume it follows too.</summary>
    public string? Group { get; init; }

    /// <summary>The character whose voice it is.</summary>
    public string? Speaker { get; init; }

    /// <summary>Where its file is.</summary>
    public Asset Asset => Channel == Channel.Voice ? Asset.Voice(Name) : Asset.Sound(Name);

    /// <summary>Whether it comes back with a load or a rollback. A sound that plays once and is soon over does not.</summary>
    internal bool Lasts => Channel == Channel.Music || (Channel == Channel.Sound && Loops);

    internal bool Is(Channel channel, string? name) =>
        Channel == channel && (name is null || Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>The music and looping sounds that are playing.</summary>
[Data]
public sealed partial record SoundState
{
    /// <summary>Their piece of the state.</summary>
    public static StateKey<SoundState> Key { get; } = new("sounds", new()) { IsPresentation = true, Aliases = ["IAudioManager"] };

    /// <summary>The sounds.</summary>
    public ImmutableArray<Sound> Playing { get; init; } = [];
}
