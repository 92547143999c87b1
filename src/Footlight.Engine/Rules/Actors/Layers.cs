namespace Footlight.Engine;

/// <summary>
/// Applies layer expressions such as <c>Face>Smile,Gear-Scarf</c>. Groups are an actor's subfolders and layers are its files.
/// The layers that are on are kept as one appearance, <c>+Body,+Face/Smile</c>, from back to front.
/// </summary>
internal sealed class Layers(Appearances actor, Action<StoryException> report)
{
    private const string NoneOn = "+";
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly List<string> all = [.. actor.All.Select(each => each.Name)];
    private readonly HashSet<string> on = new(StringComparer.OrdinalIgnoreCase);

    public static bool IsExpression(string text) => text.AsSpan().ContainsAny('>', '+', '-');

    public static bool AreOn(string? appearance) => appearance?.StartsWith('+') == true;

    public static IEnumerable<string> Split(string? appearance) =>
        AreOn(appearance) ? appearance!.Split(',').Where(layer => layer.Length > 1).Select(layer => layer[1..]) : [];

    public string Apply(string? current, string? expression)
    {
        if (AreOn(current))
            on.UnionWith(Split(current));
        else if (actor.Config.Layers is { } initial)
            Run(initial, 0);
        else
            on.UnionWith(all.GroupBy(GroupOf).SelectMany(group => group.Key.Length == 0
                ? group
                : group.OrderBy(layer => !layer.EndsWith("/Default", AnyCase)).Take(1)));

        if (expression is not null)
            Run(expression, 0);

        return Listed();
    }

    /// <summary>Layers that are on, with each group in which a key differs from its rest set as that key has it.</summary>
    public string Merge(string? current, string? keyed, string? rest)
    {
        // Layers in no group are switched one by one.
        static string SlotOf(string layer) => GroupOf(layer) is { Length: > 0 } group ? group + "/" : layer;

        var differing = new HashSet<string>(Split(keyed));
        differing.SymmetricExceptWith(Split(rest));
        var slots = differing.Select(SlotOf).ToHashSet();
        on.UnionWith(Split(current).Where(layer => !slots.Contains(SlotOf(layer))));
        on.UnionWith(Split(keyed).Where(layer => slots.Contains(SlotOf(layer))));
        return Listed();
    }

    /// <summary>
    /// Whether pictures look like the parts of one figure: in groups, with at most a body beside them. Folders that all have
    /// a name in common look like outfits of whole figures instead.
    /// </summary>
    public static bool AreParts(IEnumerable<string> names)
    {
        var folders = names.ToLookup(GroupOf, name => name[(name.LastIndexOf('/') + 1)..]);
        if (folders.Count < 2 || folders[""].Count() > 1 || folders[""].Contains("Default", StringComparer.OrdinalIgnoreCase))
            return false;

        return !folders.First().Any(name => !name.Equals("Default", AnyCase)
            && folders.All(folder => folder.Contains(name, StringComparer.OrdinalIgnoreCase)));
    }

    private string Listed()
    {
        var ordered = all.Where(on.Contains).OrderBy(Rank).ThenBy(layer => layer.Contains('/'));
        return string.Join(',', ordered.Select(layer => "+" + layer).DefaultIfEmpty(NoneOn));
    }

    private void Run(string expression, int depth)
    {
        foreach (var operation in expression.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (depth < 8 && actor.Config.Compositions[operation] is { } stored)
                Run(stored, depth + 1);
            else if (all.Count > 0 && !TryOperation(operation))
            {
                report(new(Problems.MissingAsset, $"'{operation}' names no layer or group in {actor.Folder}.",
                    Spelling.Suggest(operation,
                        all.Select(layer => $"{GroupOf(layer)}>{layer[(layer.LastIndexOf('/') + 1)..]}"))));
            }
        }
    }

    // Names may hold hyphens themselves, so each sign in the text is tried until one names something.
    private bool TryOperation(string operation)
    {
        for (var i = 0; i < operation.Length; i++)
            if (operation[i] is '>' or '+' or '-'
                && TryOperation(operation[..i].Trim(), operation[i], operation[(i + 1)..].Trim()))
                return true;

        return TryOperation(GroupOf(operation), '>', operation[(operation.LastIndexOf('/') + 1)..]);
    }

    private bool TryOperation(string group, char sign, string layer)
    {
        var path = $"{group}/{layer}".Trim('/');
        var chosen = all.FindAll(each => IsWithin(each, path));
        if (chosen.Count == 0)
            return false;

        if (sign == '>')
        {
            var isGroup = layer.Length == 0 || !all.Exists(each => each.Equals(path, AnyCase));
            var parent = GroupOf(path);
            on.RemoveWhere(each => isGroup
                ? IsWithin(each, parent) && !GroupOf(each).Equals(parent, AnyCase)
                : GroupOf(each).Equals(parent, AnyCase));
        }

        if (sign == '-')
            on.ExceptWith(chosen);
        else
            on.UnionWith(chosen);

        return true;
    }

    private int Rank(string layer)
    {
        var order = actor.Config.LayerOrder;
        var listed = order.IndexOf(layer, 0, StringComparer.OrdinalIgnoreCase);
        for (var i = 0; listed < 0 && i < order.Length; i++)
            listed = IsWithin(layer, order[i]) ? i : -1;

        return listed < 0 ? order.Length : listed;
    }

    private static string GroupOf(string layer) => layer[..Math.Max(0, layer.LastIndexOf('/'))];

    private static bool IsWithin(string layer, string path) =>
        path.Length == 0 || (layer.StartsWith(path, AnyCase) && (layer.Length == path.Length || layer[path.Length] == '/'));
}
