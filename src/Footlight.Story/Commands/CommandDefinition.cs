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

    /// <summary>The parameter whose value needs no name, if any.</summary>
    public ParameterDefinition? Nameless => IndexOf(null) is >= 0 and var index ? Parameters[index] : null;

    /// <summary>The parameter with this name or alias, here or in the command that this one replaces.</summary>
    public ParameterDefinition? Find(string name) =>
        IndexOf(name) is >= 0 and var index ? Parameters[index] : Original?.Find(name);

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
