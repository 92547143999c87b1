namespace Footlight.Engine;

/// <summary>
/// A sort of actor, such as characters. Declare one of your own in a static property, give it a command that derives from
/// <see cref="ActorCommand"/>, and <c>@show</c>, <c>@hide</c>, <c>@slide</c>, <c>@animate</c>, saves and rollback all serve it.
/// </summary>
public sealed class ActorSort : INamedExtension
{
    private static readonly ActorConfig Plain = new();

    /// <summary>Makes a sort.</summary>
    /// <param name="name">The folder of its pictures, the name of its saved state, and its table under <c>[actors]</c>.</param>
    public ActorSort(string name) : this(name, name, config => config.Actors[name]) { }

    private ActorSort(string name, string service, Func<GameConfig, NameMap<ActorConfig>> table)
    {
        Name = name;
        Table = table;
        State = new(name, new()) { IsPresentation = true, Aliases = [service] };
    }

    /// <summary>The people of the story.</summary>
    public static ActorSort Characters { get; } =
        new("characters", "ICharacterManager", config => config.Characters) { Depth = 50, Pivot = new(0.5f, 0) };

    /// <summary>The pictures behind them.</summary>
    public static ActorSort Backgrounds { get; } =
        new("backgrounds", "IBackgroundManager", config => config.Backgrounds) { Depth = 100 };

    /// <summary>The boxes that show text.</summary>
    public static ActorSort Printers { get; } = new("printers", "ITextPrinterManager", config => config.Printers) { Depth = 0 };

    /// <summary>The panels that show options.</summary>
    public static ActorSort ChoiceHandlers { get; } =
        new("choice_handlers", "IChoiceHandlerManager", config => config.ChoiceHandlers) { Depth = 0 };

    /// <inheritdoc/>
    public string Name { get; }

    /// <summary>The z of its first actor. Each later one starts 0.1 nearer.</summary>
    public float Depth { get; init; } = 75;

    /// <summary>The pivot of its actors, unless they give their own: 0, 0 is bottom left.</summary>
    public Vector2 Pivot { get; init; } = new(0.5f, 0.5f);

    /// <summary>Its piece of the state.</summary>
    public StateKey<Cast> State { get; }

    internal Func<GameConfig, NameMap<ActorConfig>> Table { get; }

    /// <summary>Whether its actors belong to the interface, which the camera does not move.</summary>
    internal bool IsInterface => this == Printers || this == ChoiceHandlers;

    IEnumerable<IExtension> IExtension.Parts => [State];

    /// <summary>The settings of one of its actors.</summary>
    public ActorConfig ConfigOf(string id, Game game) =>
        Table(game.Config) is var table ? table[id] ?? table["*"] ?? Plain : Plain;

    /// <summary>One of its actors as it is, or as it would be on its first use.</summary>
    public ActorState Get(string id, StoryContext story)
    {
        var cast = story.Get(State);
        if (cast[id] is { } known)
            return known;

        var game = story.Service<Game>();
        var origin = this == Characters ? StageSpace.Of(game).ToWorld(game.Config.Stage.CharacterOrigin) : default;
        var config = ConfigOf(id, game);
        var z = IsInterface ? 0 : (config.Depth ?? Depth) - (config.DepthStep * cast.Actors.Length);
        return new() { Id = id, Position = new(origin, z) };
    }

    /// <summary>Writes one of its actors into the state.</summary>
    public void Put(ActorState actor, StoryContext story) => story.Set(State, story.Get(State).With(actor));
}
