namespace Footlight.Engine;

// A game's kinds of actor, printer, handler, button and screen know how to draw themselves, so they belong to the layers above.
// These are the little that the rules need to know of each.

/// <summary>What the rules know of a way to draw actors.</summary>
internal interface IActorKind : INamedExtension
{
    /// <summary>Whether appearances are files in the actor's folder.</summary>
    bool UsesFiles { get; }

    /// <summary>The files that an appearance needs beyond those.</summary>
    IEnumerable<Asset> Needs(string id, string? appearance, ActorConfig config);
}

/// <summary>What the rules know of a way to show text.</summary>
internal interface IPrinterKind : INamedExtension
{
    /// <summary>Whether each line takes the place of the one before.</summary>
    bool ClearsEachLine { get; }

    bool SeparatesMessages { get; }

    /// <summary>Whether its lines follow one another with no click, until the window is full.</summary>
    bool Flows { get; }
}

/// <summary>A way to show a menu. The rules know only its name.</summary>
internal interface IChoiceHandlerKind : INamedExtension;

/// <summary>A look for an option. The rules know only its name.</summary>
internal interface IButtonKind : INamedExtension;

/// <summary>What the rules know of a screen that scripts can open.</summary>
internal interface IScreen : INamedExtension
{
    /// <summary>Whether it only shows things, so that a story which stops under it is over.</summary>
    bool IsPassive { get; }
}
