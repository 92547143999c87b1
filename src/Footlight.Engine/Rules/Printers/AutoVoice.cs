namespace Footlight.Engine;

/// <summary>
/// Finds the clip that goes with a piece of text: by its id, by the list in <c>voice/lines.po</c>, which follows lines through
/// edits, or else by its line number, as older versions of Naninovel do.
/// </summary>
internal sealed class AutoVoice : StoryService
{
    public const string ListFile = "voice/lines.po";

    private Game game = null!;
    private ServiceSet services = null!;
    private Phrasebook? list;
    private HashSet<string>? listed;

    public override void Initialize(ServiceSet services)
    {
        this.services = services;
        game = services.Get<Game>();
    }

    /// <summary>The name of the clip under <c>voice/</c>, or null.</summary>
    public string? For(StoryText text, string? voiceId, StoryContext story) =>
        At(story.Here, voiceId ?? text.Id, story.IsMidLine ? story.State.LastLine?.Parts.Length ?? 0 : 0);

    /// <summary>The same, for a piece of a line that is not being played.</summary>
    public string? At(Place here, string? id, int part)
    {
        if (!game.HasVoices || !here.Exists)
            return null;

        if (listed is null)
        {
            list = game.Files.Paths.Contains(ListFile) ? new(game, ListFile, services) : null;
            listed = new((list?.Entries ?? []).Select(entry => entry.Translation), StringComparer.OrdinalIgnoreCase);
        }

        return Named(id, here, game) ?? list?.At(here)
            ?? Numbered(here, part, game).FirstOrDefault(clip => !listed.Contains(clip));
    }

    /// <summary>The clip that is named after a text's id, if there is one.</summary>
    private static string? Named(string? id, Place place, Game game) =>
        id is not null && $"{place.Script.Name}/{id.Split('|')[0]}" is var clip && Exists(clip, game) ? clip : null;

    /// <summary>The clips that are named after a line. They count its pieces, and the inline command between each two.</summary>
    public static IEnumerable<string> Numbered(Place place, int part, Game game) =>
        Enumerable.Range(part * 2, 2).Select(index => $"{place.Script.Name}/{place.Source.Line}.{index}")
            .Where(clip => Exists(clip, game));

    /// <summary>Whether any language has the clip.</summary>
    public static bool Exists(string clip, Game game) => Asset.Voice(clip).In(game.Assets) is not null
        || game.Locales.Exists(locale => game.Assets.Find($"locales/{locale}/voice/{clip}", Media.Sound) is not null);
}
