using System.Globalization;

namespace Footlight.Tools;

/// <summary>Reads prefabs with all that they nest or are variants of, as Unity would put them into a scene.</summary>
internal sealed class PrefabReader(UnityProject project, ImportReport report)
{
    private const int MostObjects = 40_000, DeepestNesting = 32;

    private readonly Dictionary<string, List<UnityObject>> expanded = [];
    private readonly List<string> open = [];

    /// <summary>The prefab's top object. Null where it has none; if its file is at fault, that is reported.</summary>
    public PrefabNode? Read(string file) => PrefabNode.TreeOf(file, Expand(file));

    public bool HasRead(string file) => expanded.ContainsKey(file);

    /// <summary>All of a prefab's objects, with the ids that they have when seen from its file.</summary>
    public List<UnityObject> Expand(string file)
    {
        if (expanded.TryGetValue(file, out var known))
            return known;

        open.Add(file);
        var written = project.Layout(file);
        var objects = written.FindAll(each => each.Type != "PrefabInstance" && !IsStub(each));
        foreach (var instance in written.Where(each => each.Type == "PrefabInstance"))
        {
            var included = Instantiate(instance, file);
            if (objects.Count + included.Count > MostObjects)
            {
                report.Add(Loss.Unreadable, file,
                    $"With the prefabs in it, it has more than {MostObjects} objects. The rest are left out.");
                break;
            }

            objects.AddRange(included);
        }

        open.RemoveAt(open.Count - 1);
        return expanded[file] = objects;
    }

    /// <summary>A stub only stands for an object of a nested prefab, and has that object's id.</summary>
    private static bool IsStub(UnityObject each) =>
        each.Fields["m_PrefabInstance"].Id != "0" && each.Fields["m_CorrespondingSourceObject"].Id != "0";

    private List<UnityObject> Instantiate(UnityObject instance, string outer)
    {
        var guid = instance.Fields["m_SourcePrefab"]["guid"].Text;
        var source = project.Find(guid);
        if (StockPrefabs.IsAccessory(guid) && (source is null || project.IsInPackage(source)))
            return [];

        var fault = source is null ? "a prefab in it is not in the project"
            : open.Contains(source) ? $"it holds itself, by way of {source}"
            : open.Count > DeepestNesting ? "its prefabs are nested too deeply"
            : !source.EndsWith(".prefab", StringComparison.OrdinalIgnoreCase) && !LayeredPicture.Is(source, project)
                ? $"{source} in it is left out"
            : null;
        if (fault is not null)
            report.Add(Loss.Part, outer, fault);
        if (fault is not null || LayeredPicture.Is(source!, project))
            return [];

        var changes = instance.Fields["m_Modification"];
        string IdOf(UnityValue target) => Combine(target.Id, instance.Id);
        var edits = changes["m_Modifications"].Items.ToLookup(edit => IdOf(edit["target"]));
        HashSet<string> removed =
            [.. changes["m_RemovedComponents"].Items.Concat(changes["m_RemovedGameObjects"].Items).Select(IdOf)];
        List<UnityObject> objects = [];
        foreach (var original in Expand(source!))
        {
            var id = Combine(original.Id, instance.Id);
            var fields = Renumber(original.Fields.Data, instance.Id);
            if (original.IsTransform && original.Fields["m_Father"].Id == "0")
                fields = PropertyPath.Set(fields, "m_Father", changes["m_TransformParent"].Data);

            foreach (var edit in edits[id])
                fields = Apply(edit, fields);

            if (!removed.Contains(id))
                objects.Add(new(original.Type, id, new(fields)));
        }

        return objects;
    }

    private static Datum? Apply(UnityValue edit, Datum? fields)
    {
        var path = edit["propertyPath"].Text;
        var isReference = edit["objectReference"].Id != "0" || PropertyPath.Get(fields, path) is Datum.Table;
        return PropertyPath.Set(fields, path, (isReference ? edit["objectReference"] : edit["value"]).Data);
    }

    private static Datum? Renumber(Datum? data, string instance) => data switch
    {
        Datum.Table { Members: [{ Key: "fileID", Value: Datum.Text id }] } => Datum.Of(("fileID", Combine(id.Value, instance))),
        Datum.Table table => new Datum.Table(
            [.. table.Members.Select(member => KeyValuePair.Create(member.Key, Renumber(member.Value, instance)!))]),
        Datum.Sequence list => new Datum.Sequence([.. list.Items.Select(item => Renumber(item, instance)!)]),
        _ => data,
    };

    private static string Combine(string id, string instance) =>
        long.TryParse(id, CultureInfo.InvariantCulture, out var inner) && inner != 0
        && long.TryParse(instance, CultureInfo.InvariantCulture, out var outer)
            ? ((inner ^ outer) & long.MaxValue).ToString(CultureInfo.InvariantCulture)
            : id;
}
