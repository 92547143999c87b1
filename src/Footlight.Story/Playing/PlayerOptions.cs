namespace Footlight.Story;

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

    /// <summary>The variables of a new game, which a reset puts back.</summary>
    internal NameMap<Value> FirstVariables { get; init; }

    /// <summary>Whether a story that has stopped waits for the player all the same, as it does on a map.</summary>
    internal Func<StoryState, bool>? AwaitsScreen { get; init; }
}
