namespace Footlight.Scene;

/// <summary>Work that a game does each frame.</summary>
/// <param name="name">Its name, which no other system of the scene may have.</param>
/// <param name="priority">Higher runs earlier; equals run in the order they were added.</param>
public abstract class FrameSystem(string name, int priority = 0)
{
    /// <summary>Its name.</summary>
    public string Name => name;

    /// <summary>Higher runs earlier.</summary>
    public int Priority => priority;

    /// <summary>Whether it is updated.</summary>
    public bool Enabled { get; set; } = true;

    internal bool IsAdded { get; set; }

    /// <summary>Runs when it is added to a scene.</summary>
    protected internal virtual void Init(SceneRoot scene) { }

    /// <summary>Runs each frame while it is enabled.</summary>
    protected internal abstract void Update(TimeSpan elapsed);

    /// <summary>Runs when it is removed, or the scene is disposed of.</summary>
    protected internal virtual void Destroy() { }
}

/// <summary>The systems of one scene. They may be added and removed during an update.</summary>
public sealed class FrameSystems
{
    private readonly SceneRoot scene;
    private FrameSystem[] systems = [];

    internal FrameSystems(SceneRoot scene) => this.scene = scene;

    /// <summary>The system of a name, or null.</summary>
    public FrameSystem? this[string name] => Array.Find(systems, system => system.Name == name);

    /// <summary>Adds a system, initializes it and returns it.</summary>
    /// <exception cref="InvalidOperationException">Its name is taken, or it is in a scene already.</exception>
    public T Add<T>(T system) where T : FrameSystem
    {
        if (system.IsAdded || this[system.Name] is not null)
            throw new InvalidOperationException($"A system called '{system.Name}' is running already. Remove it first.");

        var place = Array.FindLastIndex(systems, other => other.Priority >= system.Priority) + 1;
        systems = [.. systems.AsSpan(0, place), system, .. systems.AsSpan(place)];
        system.IsAdded = true;
        system.Init(scene);
        return system;
    }

    /// <summary>Destroys the system of a name, and returns whether there was one.</summary>
    public bool Remove(string name)
    {
        if (this[name] is not { } system)
            return false;

        systems = Array.FindAll(systems, other => other != system);
        system.IsAdded = false;
        system.Destroy();
        return true;
    }

    internal void Update(TimeSpan elapsed)
    {
        foreach (var system in systems)
            if (system is { Enabled: true, IsAdded: true })
                system.Update(elapsed);
    }

    internal void Clear()
    {
        while (systems is [.., var last])
            Remove(last.Name);
    }
}
