namespace Footlight.Engine;

/// <summary>What one open screen remembers until it closes. None of it is saved.</summary>
/// <param name="Screen">The name that it was opened by.</param>
internal sealed record ScreenMemory(string Screen)
{
    /// <summary>The variables of its <c>let</c> elements.</summary>
    public Dictionary<string, Value> Variables { get; init; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What the player has put into those inputs whose value no expression gives.</summary>
    public Dictionary<object, string> Inputs { get; } = [];
}

/// <summary>
/// The names that expressions can use at one place in a screen, before the story's variables: the items of the loops and the
/// parameters of the parts around it, the screen's own variables, and the engine's data.
/// </summary>
internal sealed class ScreenScope : ILocalVariables
{
    private readonly Func<string, object?> data;
    private readonly Dictionary<string, object?> found;
    private readonly ScreenScope? outer;
    private readonly string? name;
    private readonly object? item;

    /// <param name="memory">What the screen remembers.</param>
    /// <param name="data">Gives the engine's data by a name in lower case. It is asked once for each.</param>
    public ScreenScope(ScreenMemory memory, Func<string, object?> data)
    {
        this.data = data;
        Memory = memory;
        found = [];
    }

    private ScreenScope(ScreenScope outer, string name, object item, object? key)
    {
        this.outer = outer;
        this.name = name;
        this.item = item;
        data = outer.data;
        found = outer.found;
        Memory = outer.Memory;
        Key = key is null ? outer.Key : outer.Key is null ? key : Tuple.Create(outer.Key, key);
    }

    public ScreenMemory Memory { get; }

    /// <summary>Tells apart the elements that the loops around it repeat.</summary>
    public object? Key { get; }

    /// <summary>Set by <c>@confirm</c>: the rest of the running handler waits for the player's yes.</summary>
    public MenuCue.Confirm? Asking { get; set; }

    public ScreenScope With(string name, object item, object? key = null) => new(this, name, item, key);

    /// <summary>Whether any expression has read some of the engine's data.</summary>
    public bool HasRead(string name) => found.ContainsKey(name);

    /// <summary>
    /// What a name such as <c>slot.title</c> stands for, or null where it is left to the story's variables.
    /// </summary>
    public object? Find(string path)
    {
        var end = path.IndexOf('.');
        var first = end < 0 ? path : path[..end];
        var current = Local(first) ?? Data(first.ToLowerInvariant());
        while (end >= 0 && current is not null)
        {
            var start = end + 1;
            end = path.IndexOf('.', start);
            var field = (end < 0 ? path[start..] : path[start..end]).ToLowerInvariant();
            current = current is ScreenRecord record ? record.Field(field) : (current as ScreenList)?.Field(field);
        }

        return current;
    }

    /// <remarks>The engine's data is reached only through its fields, so a game is free to call a variable
    /// <c>line</c>.</remarks>
    public bool TryRead(string variable, out Value value)
    {
        var content = variable.Contains('.') ? Find(variable) : Local(variable);
        value = ScreenValues.ToValue(content);
        return content is not null;
    }

    public bool TryWrite(string variable, Value value)
    {
        var isOwn = Memory.Variables.ContainsKey(variable);
        if (isOwn)
            Memory.Variables[variable] = value;

        return isOwn;
    }

    /// <summary>The item, parameter or variable of a name, or null.</summary>
    public object? Local(string wanted)
    {
        for (var scope = this; scope.outer is not null; scope = scope.outer)
            if (wanted.Equals(scope.name, StringComparison.OrdinalIgnoreCase))
                return scope.item;

        return Memory.Variables.TryGetValue(wanted, out var value) ? value : default(object);
    }

    private object? Data(string root) => found.TryGetValue(root, out var known) ? known : found[root] = data(root);
}
