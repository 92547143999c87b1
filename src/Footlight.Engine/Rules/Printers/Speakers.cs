namespace Footlight.Engine;

/// <summary>Who is speaking, and under what name.</summary>
internal static class Speakers
{
    private const string DefaultAuthor = "DefaultAuthor";

    /// <summary>The name that a character is shown under.</summary>
    [Function]
    public static Value GetName(StoryContext story, string id) =>
        Markup.Plain((LiveName(id, story, story.Service<Game>()) ?? NameOf(id, story.Service<Game>())) is var name
            ? story.Service<Localizer>().Text(name)
            : "");

    /// <summary>The ids that a line's <c>author</c> stands for, joined by commas.</summary>
    public static string? Resolve(string? author, StoryContext story, Game game) => author switch
    {
        null or "" => game.Config.Characters.Has(DefaultAuthor) ? DefaultAuthor : null,
        "*" =>
            string.Join(',',
                story.Get(ActorSort.Characters.State).Actors.Where(actor => actor.IsVisible)
                    .Select(actor => actor.Id)) is { Length: > 0 } all
                ? all
                : null,
        _ => author,
    };

    /// <summary>
    /// A name with expressions in it, as it is now. Null for a fixed name, which is looked up when it is shown.
    /// </summary>
    public static StoryText? LiveName(string? speaker, StoryContext story, Game game) =>
        speaker is not null && ActorSort.Characters.ConfigOf(speaker, game).Name is { } name && name.Contains('{')
            ? story.Text(name) with { Origin = default }
            : null;

    public static StoryText NameOf(string id, Game game) =>
        new(ActorSort.Characters.ConfigOf(id, game).Name ?? StoryText.Verbatim(id));

    public static bool Includes(string? speakers, string id)
    {
        foreach (var range in speakers.AsSpan().Split(','))
            if (speakers.AsSpan(range).Trim().Equals(id, StringComparison.OrdinalIgnoreCase))
                return true;

        return false;
    }

    public static Asset AvatarAsset(string name) => new(name, Media.Picture, "avatars");

    /// <summary>The file of the small portrait that goes with a speaker's lines, if there is one.</summary>
    public static string? AvatarOf(string? speaker, StoryState state, Game game)
    {
        if (speaker is null)
            return null;

        var actor = state.Get(ActorSort.Characters.State)[speaker];
        if (actor?.Avatar is { } chosen)
            return AvatarAsset(chosen).In(game.Assets);

        return AvatarAsset($"{speaker}/{actor?.Appearance}").In(game.Assets)
            ?? AvatarAsset($"{speaker}/Default").In(game.Assets) ?? AvatarAsset(speaker).In(game.Assets);
    }
}
