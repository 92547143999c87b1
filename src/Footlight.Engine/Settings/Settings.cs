namespace Footlight.Engine;

/// <summary>What the player has chosen. It outlasts every playthrough.</summary>
[Data]
public sealed partial record Settings
{
    /// <summary>The volume of everything, from 0 to 1.</summary>
    [Between(0, 1)] public float MasterVolume { get; init; } = 1;

    /// <summary>The volume of music.</summary>
    [Between(0, 1)] public float MusicVolume { get; init; } = 0.8f;

    /// <summary>The volume of sound effects.</summary>
    [Between(0, 1)] public float SoundVolume { get; init; } = 1;

    /// <summary>The volume of voices.</summary>
    [Between(0, 1)] public float VoiceVolume { get; init; } = 1;

    /// <summary>How quickly text is revealed, from 0 to 1, where 1 is at once.</summary>
    [Between(0, 1)] public float TextSpeed { get; init; } = 0.5f;

    /// <summary>How soon auto-play goes on, from 0 to 1.</summary>
    [Between(0, 1)] public float AutoSpeed { get; init; } = 0.5f;

    /// <summary>Multiplies the size of the story's text.</summary>
    [Between(0.75, 1.5)] public float TextScale { get; init; } = 1;

    /// <summary>Whether skipping goes on through lines that have not been read.</summary>
    public bool SkipsUnread { get; init; }

    /// <summary>The language. With none, or one that the game lacks, it plays as it is written.</summary>
    public string? Language { get; init; }

    /// <summary>Whether the game fills the screen.</summary>
    public bool IsFullScreen { get; init; }

    /// <summary>Whether text is white on solid black.</summary>
    public bool HighContrast { get; init; }

    /// <summary>Whether things change place at once, nothing shakes, and every transition is a plain fade.</summary>
    public bool ReducedMotion { get; init; }

    /// <summary>The volume of each speaker's voice, by id. One that is left out is 1.</summary>
    public NameMap<float> SpeakerVolumes { get; init; }

    /// <summary>The volume of each group of sounds. One that is left out is 1.</summary>
    public NameMap<float> GroupVolumes { get; init; }

    /// <summary>The key that the player has given each action, by their names.</summary>
    [Kept] internal NameMap<string> Keys { get; init; }

    /// <summary>Where the window was, as <see cref="IHost.WindowPlace"/> gave it.</summary>
    [Kept] internal string? Window { get; init; }

    internal static float LevelOf(NameMap<float> volumes, string? name) =>
        name is not null && volumes.Has(name) && volumes[name] is >= 0 and <= 1 and var level ? level : 1;

    internal float VolumeOf(Channel channel) =>
        MasterVolume * channel switch { Channel.Music => MusicVolume, Channel.Voice => VoiceVolume, _ => SoundVolume };
}
