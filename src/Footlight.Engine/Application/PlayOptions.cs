namespace Footlight.Engine;

/// <summary>What a game is played with, beyond its host.</summary>
public sealed record PlayOptions
{
    /// <summary>The speakers.</summary>
    public IAudioOutput Audio { get; init; } = new Silence();

    /// <summary>Where saves, progress and settings are kept.</summary>
    public IStorage Storage { get; init; } = new MemoryStorage();

    /// <summary>The wall clock, which dates saves and, unless <see cref="Seed"/> is given, seeds each new game.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The seed of every new game. The same seed and inputs give the same story and the same frames.</summary>
    public ulong? Seed { get; init; }

    /// <summary>Whether to start a new game at once, past the title.</summary>
    public bool SkipsTitle { get; init; }

    /// <summary>
    /// The content of a save file to go on from, past the title. One that cannot be read is told to the player.
    /// </summary>
    public byte[]? Saved { get; init; }

    /// <summary>Takes each fault in the game, once. The player is never shown a warning.</summary>
    public Action<Diagnostic>? Report { get; init; }
}
