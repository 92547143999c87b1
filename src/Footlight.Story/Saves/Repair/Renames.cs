using System.Text;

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

    /// <summary>Makes a function that writes each new name in a text as its old one. Null if there are none.</summary>
    public static Func<string, string>? Undoing(params Renames[] all)
    {
        static string Short(string name) => name[(name.LastIndexOf('.') + 1)..];

        var oldNames = default(NameMap<string>);
        foreach (var renames in all)
            foreach (var old in renames.OldNames.Where(old => renames[old].Length > 0))
                oldNames = oldNames.With(Short(renames[old]), Short(old));
        return oldNames.Count == 0 ? null : text => ReplaceWords(text, word => oldNames[word] ?? word);
    }

    /// <summary>An expression with today's name for each variable.</summary>
    public string InExpression(string code) => IsEmpty ? code : ReplaceWords(code, word => this[word]);

    /// <summary>A wording with today's name for each variable in its placeholders.</summary>
    public string InPlaceholders(string wording) => IsEmpty ? wording : string.Join('{', wording.Split('{').Select((part, index) =>
        index > 0 && part.IndexOf('}') is >= 0 and var close ? InExpression(part[..close]) + part[close..] : part));

    /// <summary>A map under today's names. A renamed entry takes the place of one that had the new name.</summary>
    public NameMap<T> Apply<T>(NameMap<T> map)
    {
        var renamed = newNames.Names.Aggregate(map, (rest, old) => rest.Without(old));
        foreach (var old in newNames.Names)
            if (map.Has(old) && this[old].Length > 0)
                renamed = renamed.With(this[old], map[old]!);
        return renamed;
    }

    private static string ReplaceWords(string text, Func<string, string> replace)
    {
        var result = new StringBuilder();
        for (var start = 0; start < text.Length;)
        {
            var end = start;
            while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '_'))
                end++;
            result.Append(end > start ? replace(text[start..end]) : text[start].ToString());
            start = Math.Max(end, start + 1);
        }
        return result.ToString();
    }
}
