namespace Footlight.Story;

/// <summary>Old names, and the new ones that an author has given for them.</summary>
internal sealed class Renames(NameMap<string> newNames)
{
    public static Renames None { get; } = new(default);

    public bool IsEmpty => newNames.Count == 0;

    public IEnumerable<string> OldNames => newNames.Names;

    /// <summary>Today's name. It follows a name that was changed twice, and two that were swapped.</summary>
    public string this[string name]
    {
        get
        {
            if (!newNames.Has(name))
                return name;

            HashSet<string> passed = new(StringComparer.OrdinalIgnoreCase) { name };
            name = newNames[name]!;
            while (passed.Add(name) && newNames[name] is { } next && !passed.Contains(next))
                name = next;
            return name;
        }
    }

    /// <summary>A map under today's names. A renamed entry takes the place of one that had the new name.</summary>
    public NameMap<T> Apply<T>(NameMap<T> map)
    {
        var renamed = newNames.Names.Aggregate(map, (rest, old) => rest.Without(old));
        foreach (var old in newNames.Names)
            if (map.Has(old))
                renamed = renamed.With(this[old], map[old]!);
        return renamed;
    }
}
