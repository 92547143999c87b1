namespace Footlight.Tools;

/// <summary>A game object of a prefab, with its components and the objects under it.</summary>
internal sealed class PrefabNode
{
    // Markup has a bound on its depth, and an object may become more than one element.
    private const int DeepestLevel = 40;

    private readonly Dictionary<string, PrefabNode> byId;

    private PrefabNode(string file, UnityObject owner, UnityValue transform, PrefabNode? parent)
    {
        File = file;
        Name = owner.Fields["m_Name"].Text.Trim();
        IsActive = owner.Fields["m_IsActive"].Flag != false;
        Transform = transform;
        Parent = parent;
        byId = parent?.byId ?? [];
        byId[owner.Id] = this;
    }

    /// <summary>The outermost prefab that it is in.</summary>
    public string File { get; }

    public string Name { get; }

    public bool IsActive { get; }

    public UnityValue Transform { get; }

    public PrefabNode? Parent { get; }

    public List<PrefabNode> Children { get; } = [];

    /// <summary>All of its components but its transform, whether or not they are enabled.</summary>
    public List<UnityObject> Components { get; } = [];

    /// <summary>Whether objects under it were left out for lying too deep.</summary>
    public bool IsCutOff { get; private set; }

    /// <summary>Itself and all that is under it, from back to front.</summary>
    public IEnumerable<PrefabNode> All => Children.SelectMany(child => child.All).Prepend(this);

    /// <summary>The fields of its first enabled component of a kind.</summary>
    public UnityValue this[ComponentKind kind] =>
        Components.Find(each => each.Kind == kind && each.Fields["m_Enabled"].Flag != false)?.Fields ?? default;

    public static PrefabNode? TreeOf(string file, List<UnityObject> objects)
    {
        var owners = objects.Where(each => each.Type == "GameObject").DistinctBy(each => each.Id).ToDictionary(each => each.Id);
        var parts = objects.Where(each => !each.IsTransform).ToLookup(each => each.Fields["m_GameObject"].Id);
        var under = objects.Where(each => each.IsTransform && owners.ContainsKey(each.Fields["m_GameObject"].Id))
            .DistinctBy(each => each.Id).ToLookup(each => each.Fields["m_Father"].Id);
        return under["0"].FirstOrDefault() is { } top ? Build(top, null, 0) : null;

        PrefabNode Build(UnityObject transform, PrefabNode? parent, int level)
        {
            var owner = owners[transform.Fields["m_GameObject"].Id];
            var node = new PrefabNode(file, owner, transform.Fields, parent);
            node.Components.AddRange(parts[owner.Id]);
            foreach (var part in node.Components.Append(transform))
                node.byId[part.Id] = node;

            var order = transform.Fields["m_Children"].Items.Select((child, index) => (child.Id, index))
                .DistinctBy(each => each.Id).ToDictionary();
            var children = transform.Id == "0" ? [] : under[transform.Id];
            node.IsCutOff = level == DeepestLevel && children.Any();
            foreach (var child in children.Where(_ => !node.IsCutOff).OrderBy(
                each => order.GetValueOrDefault(each.Id, int.MaxValue)))
                node.Children.Add(Build(child, node, level + 1));

            return node;
        }
    }

    /// <summary>The object of this prefab that a field refers to, or that has the component which it refers to.</summary>
    public PrefabNode? Find(UnityValue reference) => reference["guid"].Exists ? null : byId.GetValueOrDefault(reference.Id);

    public UnityObject? ComponentAt(UnityValue reference) => Find(reference)?.Components.Find(each => each.Id == reference.Id);

    /// <summary>A field of whichever of its components has it. Authors' subclasses inherit their fields.</summary>
    public UnityValue Field(string name) => Components.Select(each => each.Fields[name]).FirstOrDefault(field => field.Exists);

    public bool Has(ComponentKind kind) => this[kind].Exists;
}
