using System.Diagnostics.CodeAnalysis;

namespace Footlight.Motion;

/// <summary>
/// The names by which saved playbacks refer to targets, callbacks, properties, and your own eases and tickers. Letter case does not matter.
/// The built-in eases and the <see cref="Movable"/> properties are known from the start.
/// </summary>
public sealed class MotionNames
{
    private readonly Dictionary<string, object> things = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Property> properties = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Ease> eases = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Func<IMovable?, string, Ticker>> tickers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Makes a set with only the built-in names.</summary>
    public MotionNames() => Add(Movable.Position).Add(Movable.X).Add(Movable.Y).Add(Movable.Scale).Add(Movable.Rotation)
        .Add(Movable.Alpha).Add(Movable.Tint);

    /// <summary>Names a target. It replaces any other of that name.</summary>
    public MotionNames Add(string name, object target) => Put(things, name, target);

    /// <summary>Names the action of a <see cref="Timeline.Call"/>. It replaces any other of that name.</summary>
    public MotionNames Add(string name, Action action) => Put(things, name, action);

    /// <summary>Makes a property known by its name. It replaces any other of that name.</summary>
    public MotionNames Add(Property property) => Put(properties, property.Name, property);

    /// <summary>Makes an ease known by its name. It replaces any other of that name.</summary>
    public MotionNames Add(Ease ease) => Put(eases, ease.Name, ease);

    /// <summary>Says how an <see cref="ISavedTicker"/> is made again, from its target and the text that it saved.</summary>
    public MotionNames AddTicker(string kind, Func<IMovable?, string, Ticker> load) => Put(tickers, kind, load);

    /// <summary>Finds one of your own eases, or else whatever <see cref="Ease.TryParse"/> finds.</summary>
    public bool TryGetEase(string name, [NotNullWhen(true)] out Ease? ease) =>
        eases.TryGetValue(name, out ease) || Ease.TryParse(name, out ease);

    internal object? FindThing(string name) => things.GetValueOrDefault(name);

    internal Func<IMovable?, string, Ticker>? FindTicker(string kind) => tickers.GetValueOrDefault(kind);

    internal Property? FindProperty(string name) => properties.GetValueOrDefault(name);

    internal string NameOf(object thing)
    {
        foreach (var (name, known) in things)
            if (ReferenceEquals(known, thing) || (thing is Action && thing.Equals(known)))
                return name;

        throw new InvalidOperationException($"A {thing.GetType().Name} in this playback has no name: add it to the MotionNames.");
    }

    private MotionNames Put<T>(Dictionary<string, T> table, string name, T value)
    {
        ArgumentNullException.ThrowIfNull(value);
        table[name] = value;
        return this;
    }
}
