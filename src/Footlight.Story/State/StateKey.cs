namespace Footlight.Story;

/// <summary>Names a piece of the story's state.</summary>
public abstract class StateKey : IExtension
{
    private protected StateKey(string name) => Name = name;

    /// <summary>The name that it is saved under.</summary>
    public string Name { get; }

    /// <summary>Further names by which <c>@resetState</c> and <c>reset:</c> know it.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>The version of its saved form. Raise it together with <see cref="Migrate"/>.</summary>
    public int Version { get; init; } = 1;

    /// <summary>Takes an older version's number and data, and gives the data of the version after it.</summary>
    public Func<int, Datum, Datum>? Migrate { get; init; }

    /// <summary>
    /// Whether it only affects what is seen and heard. The explorer merges states that differ only in such pieces.
    /// </summary>
    public bool IsPresentation { get; init; }

    /// <summary>Whether it records what is running, as a track does, so that only stopping that ends it, and no reset.</summary>
    internal bool BelongsToPlayer { get; init; }

    /// <summary>How it is saved, if not as plain data.</summary>
    internal IPartFormat? Format { get; init; }

    internal abstract Datum Write(object value);

    internal abstract object Read(Datum datum);

    /// <summary>What the explorer compares: data that is the same for any two values from which play goes on alike.</summary>
    internal virtual Datum EssenceOf(object value) => Write(value);
}

/// <summary>
/// Names a piece of the story's state and gives its type. Declare it in a static field or property, and that piece saves,
/// rolls back and resets with no further code.
/// </summary>
/// <param name="name">The name that it is saved under. Never change it once a game is released.</param>
/// <param name="initial">Its value in a new game.</param>
public sealed class StateKey<T>(string name, T initial) : StateKey(name) where T : class, IData<T>
{
    /// <summary>Its value in a new game.</summary>
    public T Initial { get; } = initial;

    /// <summary>Gives only the part of a value that can decide what happens next. By default that is all of it.</summary>
    public Func<T, Datum>? Essence { get; init; }

    internal override Datum EssenceOf(object value) => Essence?.Invoke((T)value) ?? Write(value);

    internal override Datum Write(object value) => T.Shape.Write((T)value);

    internal override object Read(Datum datum) => T.Shape.Read(datum);
}

/// <summary>Stands for the key of an extension that is absent, so that what it saved is kept and saved again.</summary>
internal sealed class AbsentKey(string name) : StateKey(name)
{
    internal override Datum Write(object value) => (Datum)value;

    internal override object Read(Datum datum) => datum;
}
