namespace Footlight.Engine;

/// <summary>Suggests settings from what a game's scripts say. What <c>game.toml</c> states comes first.</summary>
internal interface IConfigDefaults : IExtension
{
    /// <returns>Null where it has nothing to suggest.</returns>
    Datum? For(GameLoader game);
}
