namespace Footlight.Engine;

/// <summary>Finds the clip that goes with a piece of text: by its id or else, as older versions do, by its line.</summary>
internal static class AutoVoice
{
    /// <summary>The name of the clip under <c>voice/</c>, or null.</summary>
    public static string? For(StoryText text, string? voiceId, StoryContext story, Game game)
    {
        if (!game.HasVoices || !story.Here.Exists) return null;
        var part = story.IsMidLine ? story.State.LastLine?.Parts.Length ?? 0 : 0;
        return For(voiceId ?? text.Id, story.Here, part, game);
    }

    /// <summary>Older clips are numbered by piece, counting the inline command between each two pieces of text.</summary>
    public static string? For(string? id, Place place, int part, Game game)
    {
        string? Existing(string? clip) => clip is not null && Asset.Voice($"{place.Script.Name}/{clip}").In(game.Assets) is not null ? $"{place.Script.Name}/{clip}" : null;

        var line = place.Source.Line;
        return Existing(id?.Split('|')[0]) ?? Existing($"{line}.{part * 2}") ?? Existing($"{line}.{(part * 2) + 1}");
    }
}
