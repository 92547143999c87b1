namespace Footlight.Tools;

/// <summary>An actor's record in Naninovel's configuration.</summary>
/// <param name="Folder">The game's name for its sort, such as <c>characters</c>.</param>
/// <param name="Id">Its id, or <see cref="Unlisted"/>.</param>
/// <param name="Metadata">The record.</param>
internal sealed record UnityActor(string Folder, string Id, UnityValue Metadata)
{
    /// <summary>The id of the record that holds for every actor that has none of its own.</summary>
    public const string Unlisted = "*";

    /// <summary>Its class, such as <c>SpriteCharacter</c>.</summary>
    public string Implementation => Metadata["Implementation"].Text.Split(',')[0].Split('.')[^1].Trim();

    public bool IsCharacter => Folder == "characters";

    public bool Is(string kind) => Implementation.StartsWith(kind, StringComparison.Ordinal);

    /// <summary>The actors of a configuration asset, after the record for unlisted ones.</summary>
    public static List<UnityActor> In(UnityValue configuration, string folder) =>
    [
        new(folder, Unlisted, configuration["DefaultMetadata"]),
        .. configuration["Metadata"]["ids"].Items.Zip(configuration["Metadata"]["metas"].Items)
            .Select(pair => new UnityActor(folder, pair.First.Text.Trim(), pair.Second))
            .Where(actor => actor.Id is not ("" or Unlisted)).DistinctBy(actor => actor.Id, StringComparer.OrdinalIgnoreCase),
    ];
}
