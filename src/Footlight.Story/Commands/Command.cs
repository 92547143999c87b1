namespace Footlight.Story;

/// <summary>
/// A script command. Derive from it and the source generator does the rest: the class gives the name, each public property
/// with a setter is a parameter, and the doc comments become help. Use a nullable type to tell "not given".
/// </summary>
/// <remarks>One instance may serve many runs on many threads, so keep all that changes in the story's state.</remarks>
public abstract class Command
{
    /// <summary>Writes the final result into the state at once, and cues whatever should get there over time.</summary>
    /// <exception cref="StoryException">The game is at fault; the state stays as it was before the command.</exception>
    public abstract void Run(StoryContext story);

    /// <summary>Checks the arguments before play, and names the files that the command needs.</summary>
    public virtual void Check(CheckContext check) { }
}

/// <summary>A command with nested lines. They run next, unless it calls <see cref="StoryContext.SkipBlock"/>.</summary>
public interface IBlockCommand
{
    /// <summary>
    /// Runs when play leaves the nested lines: at their end or, with <see cref="StoryContext.IsLeavingEarly"/>, before it.
    /// </summary>
    void Leave(StoryContext story) { }
}

/// <summary>
/// A command that awaits. Its track waits for it unless the script says <c>!wait</c>. It always resumes on the player's thread.
/// </summary>
public abstract class AsyncCommand : Command
{
    /// <inheritdoc/>
    public sealed override void Run(StoryContext story) => story.Await(RunAsync);

    /// <summary>Does the work. If it throws, what it changed is undone.</summary>
    protected abstract Task RunAsync(StoryContext story, CommandToken token);
}

/// <summary>Tells an <see cref="AsyncCommand"/> to stop waiting, and why.</summary>
/// <param name="FinishNow">The player clicked, skips or saves: go to the final result at once.</param>
/// <param name="Cancelled">The game was reset, rolled back or closed: touch nothing more.</param>
public readonly record struct CommandToken(CancellationToken FinishNow, CancellationToken Cancelled);

/// <summary>Names a command. Its class name goes on working too.</summary>
/// <param name="name">The name in scripts.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CommandAttribute(string name) : Attribute
{
    /// <summary>The name in scripts.</summary>
    public string Name { get; } = name;
}

/// <summary>Gives a command, parameter or function further names.</summary>
/// <param name="names">The names.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
public sealed class AliasAttribute(params string[] names) : Attribute
{
    /// <summary>The names.</summary>
    public IReadOnlyList<string> Names { get; } = names;
}

/// <summary>Marks the one parameter whose value may follow the command without a name.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class NamelessAttribute : Attribute;
