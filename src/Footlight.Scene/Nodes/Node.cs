namespace Footlight.Scene;

/// <summary>A place in the scene. By itself it draws nothing and groups its children; derive from it to draw.</summary>
public partial class Node
{
    private static readonly List<Node> NoChildren = [];
    private List<Node> children = NoChildren;
    private bool needsSorting;
    private int arrival, arrivals;
    private long lastUpdate;

    /// <summary>A name for finding and debugging it.</summary>
    public string? Name { get; set; }

    /// <summary>The node it is in.</summary>
    public Node? Parent { get; private set; }

    /// <summary>The scene it is in, through its parents.</summary>
    public SceneRoot? Root { get; private protected set; }

    /// <summary>Its children from back to front: by <see cref="Z"/>, then in the order they were added.</summary>
    public IReadOnlyList<Node> Children => Sorted();

    /// <summary>Its depth among its siblings; higher is in front.</summary>
    public float Z
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            Parent?.needsSorting = true;
            InvalidateParents();
        }
    }

    /// <summary>Whether it and its children are drawn and take input.</summary>
    public bool Visible
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            Parent?.Invalidate();
        }
    } = true;

    /// <summary>Whether it is in a scene, and it and all its parents are visible.</summary>
    public bool IsShown => Visible && (Parent?.IsShown ?? this is SceneRoot);

    /// <summary>Whether it would look different from when it was last drawn, apart from where it is.</summary>
    private protected bool HasChanged { get; set; } = true;

    /// <summary>Adds a child in front of the others at its depth, taking it from any other parent, and returns it.</summary>
    /// <exception cref="InvalidOperationException">That would make a cycle, or the child is a scene's root.</exception>
    public T Add<T>(T child) where T : Node
    {
        if (IsWithin(child))
            throw new InvalidOperationException($"{child} cannot be added to {this}: it would be its own ancestor.");
        if (child is SceneRoot)
            throw new InvalidOperationException("A scene's root cannot be a child.");

        child.Parent?.Release(child);
        if (children == NoChildren)
            children = [];

        needsSorting |= children.Count > 0 && children[^1].Z > child.Z;
        children.Add(child);
        child.Parent = this;
        child.arrival = arrivals++;
        child.SetRoot(Root);
        Invalidate();
        return child;
    }

    /// <summary>
    /// Takes it out of its parent, if it has one. It can be added again; unless it is by the next update, its tickers end.
    /// </summary>
    public void Remove()
    {
        if (Root is { Animator.Count: > 0 } scene)
            scene.Departed.Add(this);

        Parent?.Release(this);
        if (this is not SceneRoot)
            SetRoot(null);
    }

    /// <summary>Removes every child.</summary>
    public void Clear()
    {
        while (children.Count > 0)
            children[^1].Remove();
    }

    /// <summary>The first node of a name below this one, depth first.</summary>
    public Node? Find(string name)
    {
        foreach (var child in Sorted())
            if ((child.Name == name ? child : child.Find(name)) is { } found)
                return found;

        return null;
    }

    /// <summary>Whether it is another node, or lies anywhere below it.</summary>
    public bool IsWithin(Node ancestor) => this == ancestor || Parent?.IsWithin(ancestor) == true;

    /// <summary>
    /// Asks for a new frame. Properties do this themselves; call it when what your own drawing shows has changed.
    /// </summary>
    public void Invalidate()
    {
        HasChanged = true;
        InvalidateParents();
    }

    /// <inheritdoc/>
    public override string ToString() => Name is null ? GetType().Name : $"{GetType().Name} '{Name}'";

    /// <summary>Runs once per update while the node is in a scene, visible or not, before its children's.</summary>
    protected virtual void OnUpdate(TimeSpan elapsed) { }

    /// <summary>Runs when the node has joined or left a scene; <see cref="Root"/> says which.</summary>
    protected virtual void OnRootChanged() { }

    /// <summary>Stores a property that affects the node's look, and asks for a frame if it differs.</summary>
    /// <returns>Whether it differed.</returns>
    protected bool Change<T>(ref T storage, T value)
    {
        if (EqualityComparer<T>.Default.Equals(storage, value))
            return false;

        storage = value;
        Invalidate();
        return true;
    }

    internal List<Node> Sorted()
    {
        if (needsSorting)
            children.Sort(static (a, b) => a.Z != b.Z ? a.Z.CompareTo(b.Z) : a.arrival - b.arrival);

        needsSorting = false;
        return children;
    }

    private protected void UpdateTree(TimeSpan elapsed, long frame)
    {
        lastUpdate = frame;
        try
        {
            OnUpdate(elapsed);
        }
        catch (Exception fault) when (IsCaught(fault)) { }

        if (layering?.EffectsHaveChanged() == true)
            InvalidateParents();

        for (var i = 0; i < children.Count; i++)
        {
            var child = children[i];
            if (child.lastUpdate == frame)
                continue;

            child.UpdateTree(elapsed, frame);
            // An update that rearranged the children starts the walk again; the frame number keeps each to one turn.
            if (i >= children.Count || children[i] != child)
                i = -1;
        }
    }

    /// <summary>
    /// Is offered what this node, or one under it, throws while it updates, draws or runs an element's handler. Return true
    /// to have the rest of the frame go on. By default the exception goes to the parent, and in the end to the caller.
    /// </summary>
    internal virtual bool Catches(Node source, Exception fault) => false;

    private protected bool IsCaught(Exception fault)
    {
        for (var node = this; node is not null && fault is not OutOfMemoryException; node = node.Parent)
        {
            if (node.Catches(this, fault))
                return true;
        }

        return false;
    }

    private void InvalidateParents()
    {
        for (var node = this; node.Visible && node.Parent is { } parent; node = parent)
            parent.HasChanged = true;
    }

    private void Release(Node child)
    {
        children.RemoveAt(children.LastIndexOf(child));
        child.Parent = null;
        if (layering?.Mask == child)
            layering.Mask = null;

        Invalidate();
    }

    private void SetRoot(SceneRoot? root)
    {
        if (Root == root)
            return;

        Root = root;
        layering?.Cache?.Discard();
        OnRootChanged();
        for (var i = children.Count - 1; i >= 0; i--)
            children[i].SetRoot(root);
    }
}
