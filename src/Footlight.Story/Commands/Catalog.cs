namespace Footlight.Story;

/// <summary>
/// Something that a <see cref="Catalog"/> holds. The source generator adds one instance of each class that implements this
/// and has a constructor with no parameters, and the value of each static field or property of such a type.
/// </summary>
public interface IExtension
{
    /// <summary>Further extensions that come with this one, such as the key of its state.</summary>
    IEnumerable<IExtension> Parts => [];
}

/// <summary>
/// The commands, functions, pieces of state and other extensions that a game can use. Fill it before the game is loaded.
/// A later command or function replaces an earlier one of the same name.
/// </summary>
public sealed class Catalog
{
    private readonly List<IExtension> extensions = [];
    private readonly HashSet<object> known = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, CommandDefinition> commands = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<FunctionDefinition>> functions = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Makes a catalog with the commands of flow and the built-in functions.</summary>
    public Catalog() => Declarations.AddTo(this);

    /// <summary>The commands that are in force, each once, by name.</summary>
    public IEnumerable<CommandDefinition> Commands =>
        commands.Where(pair => pair.Key.Equals(pair.Value.Name, StringComparison.OrdinalIgnoreCase))
            .Select(pair => pair.Value).OrderBy(command => command.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether any command has taken the place of another.</summary>
    internal bool ReplacesCommands { get; private set; }

    /// <summary>Adds an extension.</summary>
    public Catalog Add(IExtension extension)
    {
        switch (extension)
        {
            case CommandDefinition command:
                AddCommand(command);
                return this;
            case FunctionDefinition function:
                if (!functions.TryGetValue(function.Name, out var overloads))
                    functions[function.Name] = overloads = [];
                overloads.Add(function);
                break;
        }
        if (!known.Add(extension))
            return this;

        extensions.Add(extension);
        foreach (var part in extension.Parts)
            Add(part);

        return this;
    }

    /// <summary>The extensions of one kind other than commands, in the order they were added.</summary>
    public IEnumerable<T> All<T>() where T : IExtension => extensions.OfType<T>();

    /// <summary>The command with this name or alias, whatever its case.</summary>
    public CommandDefinition? FindCommand(string name) => commands.GetValueOrDefault(name);

    /// <summary>The latest function of this name that takes so many values.</summary>
    /// <param name="name">The name, in any case.</param>
    /// <param name="argumentCount">How many values it is given.</param>
    /// <param name="replaced">Whether to give the function that the latest one replaced instead.</param>
    public FunctionDefinition? FindFunction(string name, int argumentCount, bool replaced = false)
    {
        if (!functions.TryGetValue(name, out var overloads))
            return null;

        for (var i = overloads.Count - 1; i >= 0; i--)
        {
            if (argumentCount < overloads[i].LeastArguments || argumentCount > overloads[i].MostArguments)
                continue;
            if (!replaced)
                return overloads[i];

            replaced = false;
        }

        return null;
    }

    private void AddCommand(CommandDefinition command)
    {
        if (FindCommand(command.Name) is { } original)
        {
            ReplacesCommands = true;
            command = command with
            {
                Name = original.Name,
                Original = original,
                TakesBlock = command.TakesBlock || original.TakesBlock,
                Aliases = [.. command.Aliases, .. original.Aliases],
            };
        }

        commands[command.Name] = command;
        foreach (var alias in command.Aliases)
            commands[alias] = command;
    }
}
