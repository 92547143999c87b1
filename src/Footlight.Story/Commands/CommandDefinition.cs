namespace Footlight.Story;

/// <summary>All that is known of a command. Binding, checks, completion and the manual's reference all come from it.</summary>
/// <param name="Name">The name in scripts; case is ignored.</param>
/// <param name="Parameters">Its parameters.</param>
/// <param name="Create">Makes the command from one value for each parameter, null where none was given.</param>
public sealed record CommandDefinition(
    string Name, IReadOnlyList<ParameterDefinition> Parameters, Func<object?[], Command> Create)
    : IExtension
{
    /// <summary>Its other names.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>What it does.</summary>
    public string Summary { get; init; } = "";

    /// <summary>Script lines that show it in use, or nothing.</summary>
    public string Example { get; init; } = "";

    /// <summary>Whether it can have nested lines.</summary>
    public bool TakesBlock { get; init; }

    /// <summary>The command that this one replaces, if any.</summary>
    public CommandDefinition? Original { get; init; }

    /// <summary>The parameter whose value needs no name, if any, here or in the command that this one replaces.</summary>
    public ParameterDefinition? Nameless => IndexOf(null) is >= 0 and var index ? Parameters[index] : Original?.Nameless;

    /// <summary>The part that it plays in a script's structure.</summary>
    internal CommandRole Role =>
        Original?.Role is { } inherited and not CommandRole.None ? inherited
        : StatedRole ?? (TakesBlock ? CommandRole.OptionalHost : CommandRole.None);

    /// <summary>Whether it means nothing without a block, and so cannot stand in a tag or a handler.</summary>
    internal bool NeedsBlock =>
        Role is CommandRole.If or CommandRole.Else or CommandRole.Option or CommandRole.Random or CommandRole.Host;

    /// <summary>What its <see cref="RoleAttribute"/> says.</summary>
    internal CommandRole? StatedRole { get; init; }

    /// <summary>The parameter with this name or alias, here or in the command that this one replaces.</summary>
    public ParameterDefinition? Find(string name) =>
        IndexOf(name) is >= 0 and var index ? Parameters[index] : Original?.Find(name);

    /// <summary>Whether a script's compiler turns a parameter into the command's block, so that no run has its value.</summary>
    internal bool BecomesBlock(string parameter) => Role switch
    {
        CommandRole.Option => parameter is "set" or "goto" or "gosub" or "do",
        CommandRole.Timer => parameter is "do",
        _ => false,
    };

    /// <summary>The parameter that an argument is for; with no name, the nameless one.</summary>
    internal ParameterDefinition? FindAny(string? name) => name is null ? Nameless : Find(name);

    internal int IndexOf(string? name)
    {
        for (var i = 0; i < Parameters.Count; i++)
            if (name is null ? Parameters[i].IsNameless : Parameters[i].AnswersTo(name))
                return i;

        return -1;
    }
}

/// <summary>One parameter of a command.</summary>
/// <param name="Name">The name in scripts; case is ignored.</param>
/// <param name="Type">How its value is read.</param>
/// <param name="Summary">What it means.</param>
/// <param name="IsNameless">Whether its value may follow the command without a name.</param>
/// <param name="IsRequired">Whether it must be given.</param>
/// <param name="Aliases">Its other names.</param>
public sealed record ParameterDefinition(string Name, ParameterType Type, string Summary, bool IsNameless, bool IsRequired,
    IReadOnlyList<string> Aliases)
{
    internal bool AnswersTo(string name)
    {
        for (var i = 0; i < Aliases.Count; i++)
            if (Aliases[i].Equals(name, StringComparison.OrdinalIgnoreCase))
                return true;

        return Name.Equals(name, StringComparison.OrdinalIgnoreCase);
    }
}
