namespace Footlight.Story;

/// <summary>The nested lines of a command, as steps of its script.</summary>
/// <param name="host">The command's own step. The nested lines follow it.</param>
internal sealed class Block(int host)
{
    public int Host { get; } = host;

    /// <summary>The step after the block.</summary>
    public int After { get; set; }

    /// <summary>The lines directly under the command: the first step of each, and its command if it is one.</summary>
    public List<(int Step, CommandCall? Call)> Children { get; } = [];
}
