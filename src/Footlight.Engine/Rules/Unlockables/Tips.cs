namespace Footlight.Engine;

/// <summary>The entries of the tips screen.</summary>
internal static class Tips
{
    public static string UnlockableOf(string id) => $"Tips/{id}";

    public static void UnlockIn(StoryText text, StoryContext story)
    {
        if (text.Wording.Contains('<') && text.Wording.Contains("<tip", StringComparison.OrdinalIgnoreCase))
            Unlock(text.ToString(), story);
    }

    private static void Unlock(string text, StoryContext story)
    {
        foreach (var token in Markup.Read(text).Where(token => token is { Tag: "tip", Closes: false }))
            story.Progress =
                story.Progress with { Unlockables = story.Progress.Unlockables.With(UnlockableOf(token.Value), true) };
    }
}
