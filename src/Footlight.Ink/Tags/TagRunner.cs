namespace Footlight.Ink;

/// <summary>A tag that is neither an action nor a command, cued for the host to make of it what it will.</summary>
/// <param name="Text">The tag, without its <c>#</c>.</param>
/// <param name="Choice">For a tag on a choice, that choice's place in the menu, from 0.</param>
public sealed record InkTag(string Text, int? Choice = null);

/// <summary>Works out what a tag is: an action, else a command, else something for the host.</summary>
internal static class TagRunner
{
    /// <summary>Whether a tag waits for the text of its line, because it leaves the story or asks the player something.</summary>
    public static bool FollowsText(string tag) =>
        tag.ToLowerInvariant().Split(' ') is ["goto" or "gosub" or "return" or "input" or "request", ..] or ["stop"];

    public static void Run(string tag, StoryContext story)
    {
        var catalog = story.Scenario.Catalog;
        if (InkAction.For(tag, catalog) is { } action)
            ActionRunner.Run(action, tag, story);
        else if (CommandOf(tag, catalog) is not { } command)
            story.Cue(new InkTag(tag));
        else if (command.NeedsBlock)
            story.Report(Misplaced(command).At(story.Here.Source));
        else
            story.Run(tag);
    }

    public static void Check(string tag, CheckContext check)
    {
        var scenario = check.Scenario;
        if (InkAction.For(tag, scenario.Catalog) is { } action)
            ActionRunner.Check(action, tag, check);
        else if (CommandOf(tag, scenario.Catalog) is not { } command)
            return;
        else if (command.NeedsBlock)
            check.Report(Misplaced(command).At(check.Where));
        else
            CommandCall.Parse(tag, scenario.Catalog, scenario.Dialect, check.Where, check.Report)?.Check(check);
    }

    /// <summary>A tag with an expression in it may name any file, and a jump with one may lead anywhere.</summary>
    public static void CheckComputed(string fixedStart, CheckContext check)
    {
        check.Computes("*");
        if (fixedStart.Length == 0 || FollowsText(fixedStart))
            check.MayGoAnywhere();
    }

    // By convention '# title: Night Boat' is a note. Its first word has a colon, and so is not the command @title.
    private static CommandDefinition? CommandOf(string tag, Catalog catalog) => catalog.FindCommand(tag.Split(' ', 2)[0]);

    private static StoryException Misplaced(CommandDefinition command) =>
        new(Problems.LikelyMistake, $"'{command.Name}' works on the lines under it, so it does nothing in a tag.",
            "Use ink's own conditions and choices.");
}
