namespace Footlight.Story;

/// <summary>The nested lines of a command, as steps of its script.</summary>
/// <param name="host">The command's own step. The nested lines follow it.</param>
/// <param name="call">The command; null where it could not be read.</param>
internal sealed class Block(int host, CommandCall? call)
{
    public int Host { get; } = host;

    public CommandCall? Call { get; } = call;

    /// <summary>The step after the block.</summary>
    public int After { get; set; }

    /// <summary>The step that ends the block.</summary>
    public int End => After - 1;

    /// <summary>The block that this one is in, if any.</summary>
    public Block? Outer { get; set; }

    /// <summary>The lines directly under the command: the first step of each, and its command if it is one.</summary>
    public List<(int Step, CommandCall? Call)> Children { get; } = [];

    /// <summary>Whether it runs when an option is picked, and not when play gets to it.</summary>
    public bool IsOption => Call?.Definition.Role == CommandRole.Option;

    /// <summary>Whether its command is told when it ends. Branches and options have nothing to end.</summary>
    public bool HasEnding => Call is { Definition.Role: not (CommandRole.If or CommandRole.Else or CommandRole.Option) };

    /// <summary>Whether it runs on a track of its own.</summary>
    public bool Forks => Call?.Innermost.Create(default, null) is IForkingCommand { Forks: true };
}
