namespace Footlight.Engine;

/// <summary>What the story has done to the interface.</summary>
[Data]
public sealed partial record InterfaceState
{
    /// <summary>Its piece of the state.</summary>
    public static StateKey<InterfaceState> Key { get; } =
        new("interface", new()) { IsPresentation = true, Aliases = ["IUIManager", "IInputManager"] };

    /// <summary>Whether the whole interface is hidden.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether the player can bring it back with a click.</summary>
    public bool CanBeToggled { get; init; }

    /// <summary>The game's own screens that are open, bottom first.</summary>
    public ImmutableArray<string> Screens { get; init; } = [];

    /// <summary>Whether all of the player's actions are ignored.</summary>
    public bool IgnoresInput { get; init; }

    /// <summary>The actions that a script has switched on or off, such as <c>Rollback</c>.</summary>
    public NameMap<bool> Actions { get; init; }

    /// <summary>Whether this is a scene that is being replayed by itself, and not the story.</summary>
    [Kept] internal bool IsReplay { get; init; }

    /// <summary>Whether a screen is open on which the player can act.</summary>
    internal bool AwaitsScreen(Game game) =>
        !Screens.IsEmpty && Screens.Any(name => game.Find<IScreen>(name) is { IsPassive: false });

    /// <summary>This state with one of the game's own screens open or closed.</summary>
    public InterfaceState WithScreen(string name, bool isOpen)
    {
        var others = Screens.RemoveAll(screen => screen.Equals(name, StringComparison.OrdinalIgnoreCase));
        return this with { Screens = isOpen ? others.Add(name) : others };
    }
}
