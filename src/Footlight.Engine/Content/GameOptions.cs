namespace Footlight.Engine;

/// <summary>What to load a game with, beyond its files.</summary>
public sealed record GameOptions
{
    /// <summary>The commands and other extensions. Null is <see cref="Game.CreateCatalog"/>.</summary>
    public Catalog? Catalog { get; init; }

    /// <summary>Where to start, in place of what the game says.</summary>
    public string? Start { get; init; }

    /// <summary>The dialect, in place of what the game says.</summary>
    public Dialect? Dialect { get; init; }

    /// <summary>The language to play in, in place of the player's setting.</summary>
    public string? Locale { get; init; }

    /// <summary>What to call a game that has no title.</summary>
    public string Name { get; init; } = "Footlight";

    /// <summary>
    /// What an earlier load, with the same catalog and dialect, made of the scripts that have not changed since.
    /// </summary>
    internal IReadOnlyDictionary<string, (ScriptSource Source, Script Script)>? Unchanged { get; init; }

    /// <summary>The faults found in making the catalog, which join the game's own.</summary>
    internal IReadOnlyList<Diagnostic> Problems { get; init; } = [];
}
