namespace Footlight.Scene;

/// <summary>Keeps one sprite for each entry of a game's own data: made when it appears, and removed when it goes.</summary>
/// <param name="name">The system's name.</param>
/// <param name="parent">Where the sprites are put.</param>
/// <param name="components">The game's data, by entity. It is read each frame.</param>
/// <param name="apply">Copies one entry to its sprite.</param>
/// <param name="priority">By default it runs after other systems, which may move things.</param>
public sealed class SpriteSync<TEntity, TComponent>(
    string name, Node parent, Dictionary<TEntity, TComponent> components, Action<TComponent, Sprite> apply, int priority = -100)
    : FrameSystem(name, priority) where TEntity : notnull
{
    private readonly Dictionary<TEntity, Sprite> sprites = [];

    /// <summary>The sprite of an entity, or null if it has none yet.</summary>
    public Sprite? this[TEntity entity] => sprites.GetValueOrDefault(entity);

    /// <inheritdoc/>
    protected internal override void Update(TimeSpan elapsed)
    {
        foreach (var (entity, component) in components)
        {
            if (!sprites.TryGetValue(entity, out var sprite))
                sprites[entity] = sprite = parent.Add(new Sprite());

            apply(component, sprite);
        }

        if (sprites.Count == components.Count)
            return;

        foreach (var (entity, sprite) in sprites)
            if (!components.ContainsKey(entity) && sprites.Remove(entity))
                sprite.Remove();
    }

    /// <inheritdoc/>
    protected internal override void Destroy()
    {
        foreach (var sprite in sprites.Values)
            sprite.Remove();

        sprites.Clear();
    }
}
