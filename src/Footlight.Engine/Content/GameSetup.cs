namespace Footlight.Engine;

/// <summary>
/// Replaces parts of the engine for one game. Derive from it and override what you need: each method is given what the
/// engine would use, and returns what to use instead.
/// </summary>
public abstract class GameSetup : IExtension
{
    /// <summary>The configuration as data, before it is checked. Return other data to take it from elsewhere.</summary>
    public virtual Datum ConfigData(Datum data, IGameFiles files) => data;

    /// <summary>The configuration, before the game starts. The file is never changed.</summary>
    public virtual GameConfig Config(GameConfig config) => config;

    /// <summary>The player's modules: its variable store and its history.</summary>
    public virtual PlayerOptions Player(PlayerOptions options) => options;

    /// <summary>Where saves, progress and settings are kept.</summary>
    public virtual IStorage Storage(IStorage storage) => storage;

    /// <summary>The speakers.</summary>
    public virtual IAudioOutput Audio(IAudioOutput audio) => audio;

    /// <summary>The story has come to its end. This may still change the state or the progress, or jump somewhere.</summary>
    public virtual void OnEnded(StoryContext story) { }
}
