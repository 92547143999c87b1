namespace Footlight.Ink;

/// <summary>A tag that is neither an action nor a command, cued for the host to make of it what it will.</summary>
/// <param name="Text">The tag, without its <c>#</c>.</param>
/// <param name="Choice">For a tag on a choice, that choice's place in the menu, from 0.</param>
public sealed record InkTag(string Text, int? Choice = null);

/// <summary>Works out what a tag is: an action, else a command, else one of Inky's, else something for the host.</summary>
internal static class TagRunner
{
    // These are for the buttons of screens. Stories use such words for tags of their own, so they run only where a game says so.
    private static readonly HashSet<string> MenuCommands = new(
        ("answer auto close confirm continueGame deleteSave endReplay exportSave importSave loadGame "
            + "newGame pick quit rebind replay replayVoice resume rollBack saveGame setting").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a tag waits for the text of its line, because it leaves the story or asks the player something.</summary>
    public static bool FollowsText(string tag) =>
        tag.ToLowerInvariant().Split(' ') is ["goto" or "gosub" or "return" or "input" or "request", ..] or ["stop" or "restart"];

    public static bool FollowsText(string tag, Game game) => TagMap.Apply(new(tag), game) is { } meant && FollowsText(meant.Text);

    public static void Run(string text, StoryContext story)
    {
        var game = story.Service<Game>();
        var written = new WrittenTag(text);
        if (TagMap.Apply(written, game) is not { } tag)
            story.Cue(new InkTag(text));
        else if (InkAction.For(tag.Text, game.Catalog) is { } action)
            ActionRunner.Run(action, tag.Text, story);
        else if (CommandOf(tag, written, game) is not { } command)
        {
            story.Cue(new InkTag(text));
            Convention.For(tag)?.Run(tag.Value, story);
        }
        else if (command.NeedsBlock)
            story.Report(Misplaced(command).At(story.Here.Source));
        else
            story.Run(tag.Text);
    }

    public static void Check(WrittenTag written, CheckContext check)
    {
        var game = check.Service<Game>();
        check.Where = written.Where;
        if (written.IsInCaption || TagMap.Apply(written, game) is not { } tag)
            return;

        var action = InkAction.For(tag.Text, game.Catalog);
        var command = action is null ? CommandOf(tag, written, game) : null;
        if (command is not null && !TagMap.Mentions(written, game))
            TagFindings.WarnOfFlow(written, command, check);

        if (written.IsComputed)
        {
            // It may name any file, and a jump may lead anywhere.
            check.Computes("*");
            if (written.Text.Length == 0 || FollowsText(tag.Text))
                check.MayGoAnywhere();
        }
        else if (action is not null)
            ActionRunner.Check(action, tag.Text, check);
        else if (command is null)
            Convention.For(tag)?.Check(tag.Value, check);
        else if (command.NeedsBlock)
            check.Report(Misplaced(command).At(check.Where));
        else
            CommandCall.Parse(tag.Text, game.Catalog, game.Scenario.Dialect, check.Where, check.Report)?.Check(check);
    }

    /// <summary>Whether the engine does anything for the tag that a written one stands for.</summary>
    public static bool IsKnown(WrittenTag tag, WrittenTag written, Game game) => written.IsInCaption
        ? OptionTags.Has(tag)
        : InkAction.For(tag.Text, game.Catalog) is not null || CommandOf(tag, written, game) is not null
            || Convention.For(tag) is not null || OptionTags.IsUnclickable(tag);

    // By convention '# title: Night Boat' is a note. Its first word has a colon, and so is not the command @title.
    private static CommandDefinition? CommandOf(WrittenTag tag, WrittenTag written, Game game)
    {
        var command = game.Catalog.FindCommand(tag.Text.Split(' ', 2)[0]);
        var isForMenus = command is not null && MenuCommands.Contains(command.Name) && command.Original is null;
        return isForMenus && !TagMap.Mentions(written, game) ? null : command;
    }

    private static StoryException Misplaced(CommandDefinition command) =>
        new(Problems.LikelyMistake, $"'{command.Name}' works on the lines under it, so it does nothing in a tag.",
            "Use ink's own conditions and choices.");
}
