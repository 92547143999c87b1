namespace Footlight.Engine;

/// <summary>The unlockables of the music room, the scenes to replay, the endings and the achievements.</summary>
internal static class Extras
{
    public static IEnumerable<string> Unlockables(Game game) =>
        game.Config.Extras.Lists.SelectMany(list => list.Entries.Names.Select(id => $"{list.Kind}/{id}"));

    /// <summary>Tells the player of an unlockable that is an achievement.</summary>
    public static void Announce(string id, StoryContext story)
    {
        if (id.Split('/', 2) is [var kind, var name] && kind.Equals("Achievements", StringComparison.OrdinalIgnoreCase)
            && story.Service<Game>().Config.Extras.Achievements[name] is { } award)
            story.Cue(new InterfaceCue.Toast(new(award.Title.Length > 0 ? award.Title : name), "achievement", null));
    }

    /// <summary>Unlocks a track of the music room as it is played.</summary>
    public static void Hear(string music, StoryContext story)
    {
        if (story.Service<Game>().Config.Extras.Music.Has(music) && !story.Progress.Unlockables[$"Music/{music}"])
            story.Progress = story.Progress with { Unlockables = story.Progress.Unlockables.With($"Music/{music}", true) };
    }
}
