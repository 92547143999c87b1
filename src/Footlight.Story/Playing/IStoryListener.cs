namespace Footlight.Story;

/// <summary>Hears what the player does beyond changing the state. A story runs just the same with no listener.</summary>
public interface IStoryListener
{
    /// <summary>A step asks for something to be presented. <paramref name="state"/> already holds the final result.</summary>
    void OnCue(object cue, StoryState state) { }

    /// <summary>The state was replaced by a new game, a load, a rollback or an undone step. Show it with no transition.</summary>
    void OnRestored(StoryState state) { }

    /// <summary>The player's click cut short a wait for an animation. Finish what is running.</summary>
    void OnHurried() { }

    /// <summary>A fault in the game was met. Each is reported once.</summary>
    void OnProblem(Diagnostic problem) { }
}

/// <summary>How a <see cref="StoryPlayer"/> is set up. Nothing is global: all that it uses is passed in here.</summary>
public sealed record PlayerOptions
{
    /// <summary>Hears cues and problems.</summary>
    public IStoryListener? Listener { get; init; }

    /// <summary>What commands can ask for with <see cref="StoryContext.Service{T}"/>.</summary>
    public IServiceProvider? Services { get; init; }

    /// <summary>The states that rollback can reach.</summary>
    public History History { get; init; } = new();

    /// <summary>Which lines have been played before. Null starts with none.</summary>
    public ReadMarks? ReadMarks { get; init; }

    /// <summary>Whether a command that takes time holds its track unless told otherwise. Null follows the dialect.</summary>
    public bool? WaitsByDefault { get; init; }

    /// <summary>Where variables are kept. The default keeps them in the state and the progress.</summary>
    public VariableStore Variables { get; init; } = new();
}

internal static class Services
{
    public static T Require<T>(IServiceProvider? services) where T : class =>
        services?.GetService(typeof(T)) as T
            ?? throw new InvalidOperationException($"This game has no service of type {typeof(T).Name}.");
}
