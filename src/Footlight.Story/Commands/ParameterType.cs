namespace Footlight.Story;

/// <summary>A type that can be a command's parameter. Implement it to give commands a type of your own.</summary>
public interface IParameter<TSelf> where TSelf : IParameter<TSelf>
{
    /// <summary>How a value is read.</summary>
    static abstract ParameterType<TSelf> Type { get; }
}

/// <summary>A name and a value joined by a dot, as in <c>Odile.Wary</c>. Either may be missing.</summary>
/// <param name="Name">What stands before the first dot.</param>
/// <param name="Value">What stands after it.</param>
public sealed record Named<T>(string? Name, T? Value);

internal enum ValueSyntax
{
    /// <summary>Expressions in braces are put in as text before the value is read.</summary>
    Plain,

    /// <summary>Text for the player, which keeps its expressions as placeholders.</summary>
    Text,

    /// <summary>An expression itself, with no escapes.</summary>
    Code,
}

/// <summary>How a parameter's value is read from a script.</summary>
public abstract class ParameterType
{
    private protected ParameterType(string name) => Name = name;

    /// <summary>The type as the manual calls it, such as <c>decimal list</c>.</summary>
    public string Name { get; }

    /// <summary>The values it can have, for completion. Empty where they are not a fixed few.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    internal ValueSyntax Syntax { get; init; }

    internal abstract object? ReadBoxed(string text, Dialect dialect);

    internal abstract void CheckBoxed(object value, CheckContext check);
}

/// <inheritdoc cref="ParameterType"/>
public sealed class ParameterType<T> : ParameterType
{
    /// <summary>Makes a type.</summary>
    /// <param name="name">The type as the manual calls it.</param>
    /// <param name="read">Reads a value, or throws <see cref="StoryException"/>.</param>
    public ParameterType(string name, Func<string, T> read) : this(name, (text, _) => read(text)) { }

    internal ParameterType(string name, Func<string, Dialect, T> read) : base(name) => Read = read;

    /// <summary>Checks a value against the game, before play.</summary>
    public Action<T, CheckContext>? Check { get; init; }

    internal Func<string, Dialect, T> Read { get; }

    /// <summary>Reads a value that has no expressions or escapes in it.</summary>
    /// <exception cref="StoryException">The text is not such a value.</exception>
    public T Parse(string text) => Read(text, Dialect.Default);

    internal override object? ReadBoxed(string text, Dialect dialect) => Read(text, dialect);

    internal override void CheckBoxed(object value, CheckContext check) => Check?.Invoke((T)value, check);
}
