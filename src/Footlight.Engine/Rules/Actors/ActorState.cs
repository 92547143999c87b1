namespace Footlight.Engine;

/// <summary>Where an actor ends up once all that is animating has finished.</summary>
[Data]
public sealed partial record ActorState
{
    /// <summary>The id, spelled as it was first used.</summary>
    public string Id { get; init; } = "";

    /// <summary>The appearance. For a layered actor, the layers that are on, joined by commas.</summary>
    public string? Appearance { get; init; }

    /// <summary>Whether it shows.</summary>
    public bool IsVisible { get; init; }

    /// <summary>Its pivot in world units: x to the right, y up, z away from the viewer.</summary>
    public Vector3 Position { get; init; }

    /// <summary>Whether a script has placed it, so that it is not arranged when it comes back.</summary>
    public bool IsPlaced { get; init; }

    /// <summary>Its turn about each axis, in degrees; about z, anticlockwise.</summary>
    public Vector3 Rotation { get; init; }

    /// <summary>Its scale along each axis.</summary>
    public Vector3 Scale { get; init; } = Vector3.One;

    /// <summary>The colour that it is multiplied by.</summary>
    public Tint Tint { get; init; } = Tint.White;

    /// <summary>The way that it looks; null for the way that it was drawn.</summary>
    public Look? Look { get; init; }

    /// <summary>The avatar that a script chose, or <c>none</c>. With null it follows the appearance.</summary>
    public string? Avatar { get; init; }

    /// <summary>Whether its mouth is kept from moving.</summary>
    public bool IsMute { get; init; }

    /// <summary>The latest of the animations that lie over this state, if any.</summary>
    public KeyAnimation? Animation { get; init; }

    /// <summary>What a game's own kind of actor keeps for it.</summary>
    public NameMap<Value> Values { get; init; }
}

/// <summary>The actors of one sort, in the order in which they were first used.</summary>
[Data]
public sealed partial record Cast
{
    /// <summary>The actors.</summary>
    public ImmutableArray<ActorState> Actors { get; init; } = [];

    /// <summary>The one that commands mean when they name none, where a script has chosen one.</summary>
    public string? DefaultId { get; init; }

    /// <summary>The actor with this id, whatever its case.</summary>
    public ActorState? this[string id] => IndexOf(id) is >= 0 and var index ? Actors[index] : null;

    /// <summary>This cast with an actor added, or in place of the one with its id.</summary>
    public Cast With(ActorState actor) =>
        this with { Actors = IndexOf(actor.Id) is >= 0 and var index ? Actors.SetItem(index, actor) : Actors.Add(actor) };

    /// <summary>This cast with each actor changed.</summary>
    public Cast Map(Func<ActorState, ActorState> change) => this with { Actors = ImmutableArray.CreateRange(Actors, change) };

    private int IndexOf(string id)
    {
        for (var i = 0; i < Actors.Length; i++)
            if (Actors[i].Id.Equals(id, StringComparison.OrdinalIgnoreCase))
                return i;

        return -1;
    }
}
