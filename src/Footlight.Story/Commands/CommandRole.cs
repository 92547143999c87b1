namespace Footlight.Story;

/// <summary>The part that a command plays in a script's structure. One that replaces another plays that one's part.</summary>
internal enum CommandRole : byte
{
    None,

    If,

    Else,

    EndIf,

    /// <summary>Offers an option, whose block runs when it is picked.</summary>
    Option,

    /// <summary>Asks for text.</summary>
    Input,

    /// <summary>Runs one of the lines under it.</summary>
    Random,

    /// <summary>Waits. Its block is given as an argument, and never by indenting.</summary>
    Timer,

    /// <summary>Is nothing without a block.</summary>
    Host,

    /// <summary>May have a block. This is the part of any <see cref="IBlockCommand"/> that states none.</summary>
    OptionalHost,
}

/// <summary>States a built-in command's part, for it and the commands that derive from it.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RoleAttribute(CommandRole role) : Attribute
{
    public CommandRole Role { get; } = role;
}

/// <summary>A command whose block may run on a track of its own, which then belongs to none of the blocks around it.</summary>
internal interface IForkingCommand : IBlockCommand
{
    bool Forks => true;
}
