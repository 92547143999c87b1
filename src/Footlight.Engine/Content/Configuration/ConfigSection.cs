namespace Footlight.Engine;

/// <summary>A table of <c>game.toml</c> that belongs to the game's own code.</summary>
public abstract class ConfigSection : IExtension
{
    private protected ConfigSection(string name) => Name = name;

    /// <summary>The name of the table.</summary>
    public string Name { get; }

    internal abstract object Read(Datum datum, Action<DataException> report);

    internal abstract Datum Schema();
}

/// <summary>
/// Declare one in a static field or property, and its table is read, checked, and described to editors. Get it with
/// <see cref="Game.Section{T}"/>.
/// </summary>
/// <param name="name">The name of the table.</param>
public sealed class ConfigSection<T>(string name) : ConfigSection(name) where T : class, IData<T>
{
    internal override object Read(Datum datum, Action<DataException> report) => T.Shape.Read(datum, report);

    internal override Datum Schema() => T.Shape.Schema();
}
