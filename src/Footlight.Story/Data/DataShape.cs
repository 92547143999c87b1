namespace Footlight.Story;

/// <summary>
/// Marks a <c>partial record</c> as plain data. The source generator derives from its public properties how it is saved,
/// how it is read from configuration, and its JSON Schema. Keys are the property names in <c>snake_case</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
public sealed class DataAttribute : Attribute;

/// <summary>The least and greatest value that a number may be given.</summary>
/// <param name="least">The least value.</param>
/// <param name="greatest">The greatest value.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class BetweenAttribute(double least, double greatest) : Attribute
{
    /// <summary>The least value.</summary>
    public double Least { get; } = least;

    /// <summary>The greatest value.</summary>
    public double Greatest { get; } = greatest;
}

/// <summary>Chooses how Footlight Studio edits a setting.</summary>
/// <param name="editor">A built-in editor, such as <c>picture</c> or <c>lines</c>, or a file in <c>code/editors/</c>.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class EditedWithAttribute(string editor) : Attribute
{
    /// <summary>The editor's name.</summary>
    public string Editor { get; } = editor;
}

/// <summary>A type that can be written as plain data. <see cref="DataAttribute"/> implements it.</summary>
public interface IData<TSelf> where TSelf : IData<TSelf>
{
    /// <summary>How the type is written and read.</summary>
    static abstract DataShape<TSelf> Shape { get; }
}

/// <summary>How values of one type are written as <see cref="Datum"/> and read back.</summary>
public abstract class DataShape<T>
{
    /// <summary>The value as data.</summary>
    public abstract Datum Write(T value);

    /// <summary>Reads a value.</summary>
    /// <param name="datum">The data.</param>
    /// <param name="report">Takes a fault in one member, which then keeps its default. Without it, faults are thrown.</param>
    /// <exception cref="DataException">The data does not have this shape.</exception>
    public abstract T Read(Datum datum, Action<DataException>? report = null);

    /// <summary>A JSON Schema for the data.</summary>
    public abstract Datum.Table Schema();
}

/// <summary>Data that does not have the shape expected of it.</summary>
/// <param name="kind">The kind of fault.</param>
/// <param name="message">The cause.</param>
/// <param name="line">The line that the data came from, or 0.</param>
public sealed class DataException(ProblemKind kind, string message, int line) : FormatException(message)
{
    /// <summary>The kind of fault.</summary>
    public ProblemKind Kind { get; } = kind;

    /// <summary>The line that the data came from, or 0.</summary>
    public int Line { get; } = line;

    /// <summary>The fault of finding <paramref name="found"/> where <paramref name="wanted"/> belongs.</summary>
    public static DataException Expected(string wanted, Datum found) =>
        new(Problems.WrongType, $"Expected {wanted}, but found {found.Description}.", found.Line);
}
