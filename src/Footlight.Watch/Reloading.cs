namespace Footlight.Watch;

/// <summary>Loads a built game again without reading, hashing or compiling the scripts that have not changed.</summary>
internal static class Reloading
{
    /// <param name="game">The game as it was.</param>
    /// <param name="changed">The files that differ now.</param>
    public static Game Reload(this Game game, IReadOnlyCollection<string> changed)
    {
        // The configuration may have changed the dialect, and one ink story is made from many files.
        var scripts = game.Scenario.Scripts.Where(script => script.File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase))
            .Where(script => !changed.Contains(script.File) && !changed.Contains("game.json"))
            .Join(game.Sources, script => script.File, source => source.File, (script, source) => (source, script));
        return Game.Load(game.Files, game.Options with { Unchanged = scripts.ToDictionary(each => each.source.File) });
    }
}
