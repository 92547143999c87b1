namespace Footlight.Engine;

/// <summary>
/// A panel of the game's own, such as an inventory or a map, written as a function from the state to elements. Scripts open
/// and close it with <c>@showUI</c> and <c>@hideUI</c>. Which screens are open is state, so it saves and rolls back.
/// </summary>
/// <param name="name">The name in scripts.</param>
public abstract class Screen(string name) : INamedExtension, IScreen
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <summary>
    /// Whether it only shows things. A story that stops while any other screen is open is waiting for it, and not over.
    /// </summary>
    public virtual bool IsPassive => false;

    /// <summary>Describes the screen. It is called again whenever the state changes, and after each of its handlers.</summary>
    public abstract Element? Render(ScreenContext screen);
}
