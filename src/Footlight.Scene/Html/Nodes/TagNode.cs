namespace Footlight.Scene;

/// <summary>The lasting node behind a tag. This part keeps its children in step with those of the tag.</summary>
internal sealed partial class TagNode : Node
{
    private object? identity;
    private bool isNew = true;
    private bool isClaimed;

    public TagNode(HtmlNode document, TagNode? owner, Tag tag)
    {
        Document = document;
        Owner = owner;
        Tag = tag;
        holder = this;
    }

    public HtmlNode Document { get; }

    /// <summary>The element that it is in.</summary>
    public TagNode? Owner { get; }

    public Tag Tag { get; private set; }

    public string[] Classes { get; private set; } = [];

    /// <summary>Its elements and its text, in order. The nodes of text are in no scene.</summary>
    public List<TagNode> Items { get; private set; } = [];

    /// <summary>The element before it.</summary>
    public TagNode? Previous { get; private set; }

    /// <summary>Its place among its owner's elements, from 1.</summary>
    public int Ordinal { get; private set; } = 1;

    public bool IsLast { get; private set; } = true;

    /// <summary>What it shows in place of children, if it is a picture or the like.</summary>
    public TagContent? Content { get; private set; }

    public bool IsLeaving => (States & TagStates.Leaving) != 0;

    public void Apply(Tag tag)
    {
        var old = Tag;
        if (ReferenceEquals(tag, old) && !isNew)
            return;

        Tag = tag;
        if (tag.IsText)
        {
            if (tag.Text != old.Text || tag.Spans is not null && !HasSameSpans())
                Owner!.MarkLayout();

            return;
        }

        if (isNew || !tag.HasAttributesOf(old))
        {
            if (isNew || tag.Class != old.Class)
                Classes = tag.Class?.Split([' ', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries) ?? [];

            (Document.Sheets.LooksSideways ? Owner ?? this : this).Rematch();
            MarkLayout();
        }

        if (isNew)
            Content = TagContent.For(tag);

        isNew = false;
        Content?.Apply(this);
        if (tag.Children.Count > 0 || Items.Count > 0)
            Reconcile(tag.Children);
    }

    /// <summary>Runs an action on it and on every element within it.</summary>
    public void Visit(Action<TagNode> action)
    {
        action(this);
        foreach (var part in Parts)
            if (!part.Tag.IsText)
                part.Visit(action);
    }

    /// <summary>Takes it out for good.</summary>
    public void Retire()
    {
        Owner!.Items.Remove(this);
        Owner.OnItemsChanged();
        Remove();
    }

    protected override void OnRootChanged()
    {
        if (Root is null)
            Content?.Release();
    }

    private static bool Fits(TagNode node, Tag tag) =>
        node.Tag.Name == tag.Name && node.Tag.Content == tag.Content && node.Tag["type"] == tag["type"]
        && node.Tag.Element is null == tag.Element is null;

    /// <summary>
    /// Matches each tag with the node that had its key or place and its name, and makes or retires the rest.
    /// </summary>
    private void Reconcile(IReadOnlyList<Tag?> tags)
    {
        var old = Items;
        List<TagNode> items = new(tags.Count);
        var isSame = true;
        var unkeyed = 0;
        for (var i = 0; i < tags.Count; i++)
        {
            var key = tags[i]?.Key ?? new Place(unkeyed++);
            if (tags[i] is not { } tag)
                continue;

            var node = Claim(old, items.Count, key, tag);
            isSame &= items.Count < old.Count && node == old[items.Count];
            node ??= new(Document, this, tag) { identity = key };
            node.isClaimed = true;
            if (node.Parent is null && !tag.IsText)
                holder.Add(node);

            node.Apply(tag);
            items.Add(node);
        }

        for (var i = 0; i < old.Count; i++)
            if (!old[i].isClaimed && old[i].Leave())
                items.Insert(Math.Min(i, items.Count), old[i]);

        foreach (var node in items)
            node.isClaimed = false;

        if (isSame && items.Count == old.Count)
            return;

        Items = items;
        OnItemsChanged();
    }

    /// <summary>
    /// The search starts where the node is likeliest to be, so that a list which has not changed costs one step an
    /// item.
    /// </summary>
    private static TagNode? Claim(List<TagNode> nodes, int likely, object key, Tag tag)
    {
        for (var step = 0; step < nodes.Count; step++)
        {
            var node = nodes[(likely + step) % nodes.Count];
            if (!node.isClaimed && key.Equals(node.identity) && !node.IsLeaving && Fits(node, tag))
                return node;
        }

        return null;
    }

    private void OnItemsChanged()
    {
        TagNode? previous = null;
        foreach (var item in Items)
        {
            if (item.Tag.IsText)
                continue;

            item.Previous = previous;
            item.Ordinal = (previous?.Ordinal ?? 0) + 1;
            item.IsLast = true;
            previous?.IsLast = false;
            previous = item;
        }

        parts = null;
        Rematch();
        MarkLayout();
    }

    /// <summary>Says whether it stays for now, because a style has something for it to do as it leaves.</summary>
    private bool Leave()
    {
        if (IsLeaving)
            return true;
        if ((WatchedStates & TagStates.Leaving) == 0)
        {
            Remove();
            return false;
        }

        StartLeaving();
        IgnoresInput = true;
        Document.Leaving.Add(this);
        return true;
    }

    private sealed record Place(int Index);
}
