namespace Footlight.Engine;

/// <summary>
/// A way to draw characters, backgrounds or a game's own actors. Derive from it, and choose it with <c>kind</c> in
/// <c>game.toml</c>: for one actor, or under <c>"*"</c> for all.
/// </summary>
/// <param name="name">The name that <c>kind</c> gives.</param>
public abstract class ActorKind(string name) : INamedExtension, IActorKind
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <summary>Whether appearances are files in the actor's folder, which are then checked and preloaded.</summary>
    public virtual bool UsesFiles => false;

    /// <summary>The files that an appearance needs beyond those. They are checked and preloaded too.</summary>
    public virtual IEnumerable<Asset> Needs(string id, string? appearance, ActorConfig config) => [];

    /// <summary>Makes what is drawn of an actor. The engine places, turns, tints and fades it.</summary>
    public abstract ActorBody Create(ActorContext actor);

    /// <summary>A JSON Schema of an actor's <c>data</c>, where the kind declares its record.</summary>
    internal virtual Datum? DataSchema => null;

    internal virtual void CheckData(Datum data, Action<DataException> report) { }
}

/// <summary>A kind of actor whose <c>data</c> in <c>game.toml</c> is a record. It is then checked, and has a form.</summary>
public abstract class ActorKind<TData>(string name) : ActorKind(name) where TData : IData<TData>
{
    internal override Datum DataSchema => TData.Shape.Schema();

    /// <summary>Makes what is drawn of an actor, given its data. A key that is wrong has its default.</summary>
    public abstract ActorBody Create(ActorContext actor, TData data);

    /// <inheritdoc/>
    public sealed override ActorBody Create(ActorContext actor) =>
        Create(actor, TData.Shape.Read(actor.Config.Data as Datum.Table ?? Datum.Of(), _ => { }));

    internal override void CheckData(Datum data, Action<DataException> report)
    {
        if (data is Datum.Table)
            TData.Shape.Read(data, report);
        else
            report(DataException.Expected("a table", data));
    }
}

/// <summary>What is drawn of an actor, in the pixels of its pictures, with its pivot at the origin.</summary>
public class ActorBody : Node, IDisposable
{
    /// <summary>
    /// How far open its mouth should be, from 0 to 1. That follows the loudness of its voice, where it has one.
    /// </summary>
    public float Mouth { get; internal set; }

    /// <summary>Whether its eyes should be shut just now. That is so for a moment every few seconds.</summary>
    public bool IsBlinking { get; internal set; }

    internal ActorContext? Context { get; set; }

    /// <summary>Whether its voice is playing, but is between words.</summary>
    internal bool IsBetweenWords { get; set; }

    /// <summary>Its size, by which a background is fitted to the scene. Zero leaves it unscaled.</summary>
    public virtual Vector2 Size => default;

    /// <summary>
    /// Takes each later state of the actor. Return false to have a new body made for it, with a transition between the two;
    /// by default that happens when the appearance differs.
    /// </summary>
    public virtual bool Follow(ActorState before, ActorState now, Change change) => before.Appearance == now.Appearance;

    /// <summary>Runs in every frame that it shows.</summary>
    /// <param name="time">The story's clock, in seconds.</param>
    /// <param name="isSpeaking">Whether its mouth should be moving.</param>
    public virtual void Tick(double time, bool isSpeaking) { }

    /// <summary>Frees the pictures that it was given.</summary>
    public virtual void Dispose()
    {
        Context?.ReleaseAll();
        GC.SuppressFinalize(this);
    }
}

/// <summary>What an <see cref="ActorKind"/> makes a body from.</summary>
public sealed class ActorContext
{
    private readonly List<string> held = [];

    internal ActorContext(GameMedia media, ActorSort sort, ActorState state)
    {
        Files = media;
        Appearances = new(media.Game, sort, state.Id);
        State = state;
    }

    /// <summary>The actor.</summary>
    public ActorState State { get; }

    /// <summary>Its settings.</summary>
    public ActorConfig Config => Appearances.Config;

    /// <summary>The game.</summary>
    public Game Game => Files.Game;

    /// <summary>Where the game runs.</summary>
    public IHost Host => Files.Host;

    /// <summary>Its pivot, as a sprite's anchor: 0, 0 is the top left.</summary>
    public Vector2 Anchor => (Config.Pivot ?? Appearances.Sort.Pivot) is var pivot ? new(pivot.X, 1 - pivot.Y) : default;

    internal GameMedia Files { get; }

    internal Appearances Appearances { get; }

    /// <summary>
    /// A picture, kept for as long as the body. No line appears until it has arrived. Null where there is none.
    /// </summary>
    public Texture? Picture(Asset asset) => Files.FileOf(asset) is { } file ? Picture(file) : null;

    /// <summary>The picture of an actor that has <c>render_to_texture</c>, once it is on stage.</summary>
    public Texture? TextureOf(string actorId) => Files.ActorTextures.GetValueOrDefault(actorId);

    internal Texture Picture(string file)
    {
        held.Add(file);
        return Files.Pictures.Hold(file);
    }

    internal void ReleaseAll()
    {
        held.ForEach(Files.Pictures.Release);
        held.Clear();
    }
}
