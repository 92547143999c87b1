namespace Footlight.Ink;

/// <summary>
/// What <c>check</c> tells of a story's own tags: those that do nothing, and those that do more than ink would.
/// </summary>
internal sealed class TagFindings
{
    private static readonly Dictionary<string, string> FlowChanges = new(StringComparer.OrdinalIgnoreCase)
    {
        ["stop"] = "ends the game here",
        ["title"] = "ends the game here",
        ["goto"] = "leaves the story here",
        ["gosub"] = "plays another script before the story goes on",
        ["return"] = "leaves the story here",
        ["resetState"] = "makes the story forget where it is",
        ["choice"] = "adds an option that ink knows nothing of",
        ["addChoice"] = "adds an option that ink knows nothing of",
        ["input"] = "stops the story to ask the player",
    };

    private readonly List<(Script Script, Diagnostic Problem)> idle = [];

    private TagFindings(Game game)
    {
        HashSet<WrittenTag> headings = [.. InkDefaults.HeadingsOf(game.Scenario)];
        var unknown =
            from script in game.Scenario.Scripts.OfType<InkScript>()
            from written in WrittenTag.In(script.Story)
            let tag = TagMap.Apply(written, game)
            where tag is not null && written.Word.Length > 0 && !headings.Contains(written) && !IsKnown(tag, written, game)
            where tag.Text != written.Text || !TagMap.Mentions(written, game)
            group (script, written, tag) by (written.Name, written.IsInCaption);
        foreach (var uses in unknown)
        {
            var (script, written, tag) = uses.First();
            var count = uses.DistinctBy(use => use.written.Where).Count();
            idle.Add((script, Describe(written, tag, count)));
        }
    }

    /// <summary>Reports each tag that does nothing and is first used in a script.</summary>
    public static void ReportIdle(InkScript script, CheckContext check)
    {
        var findings = check.Service<Game>().Derived(static game => new TagFindings(game));
        foreach (var (_, problem) in findings.idle.Where(each => each.Script == script))
            check.Report(problem);
    }

    public static void WarnOfFlow(WrittenTag tag, CommandDefinition command, CheckContext check)
    {
        // With the name of a task, @stop ends only that.
        if (FlowChanges.GetValueOrDefault(command.Name) is { } change && !(tag.Name == "stop" && tag.Value.Length > 0))
        {
            check.Report(InkProblems.FlowTag, $"The tag '{tag.Word}' runs as @{command.Name}, and {change}.",
                $"Under [ink.tags] in game.toml, write {Key(tag)} = true if that is meant, or {Key(tag)} = false if it is not.");
        }
    }

    // The rest of a computed tag may make it an action.
    private static bool IsKnown(WrittenTag tag, WrittenTag written, Game game) => TagRunner.IsKnown(tag, written, game)
        || (written.IsComputed && (written.Word == written.Text || game.All<InkAction>().Any(action =>
            action.Syntax.StartsWith(tag.Word + " ", StringComparison.OrdinalIgnoreCase) && !tag.HasColon)));

    private static Diagnostic Describe(WrittenTag written, WrittenTag tag, int count)
    {
        var uses = count == 1 ? "" : $" It is used {count} times.";
        if (written.IsInCaption)
            return InkProblems.IdleTag.At(written.Where,
                $"The tag '{written.Word}' does nothing within a choice's brackets.{uses}",
                "Put it after them, to run when the choice is picked.");
        if (!tag.HasColon && Convention.For(new($"{tag.Word}: {tag.Value}")) is not null)
            return InkProblems.IdleTag.At(written.Where, $"The tag '{written.Word}' does nothing without its colon.{uses}",
                $"Write '{tag.Word}: {tag.Value}'.");

        return tag.Text == written.Text
            ? InkProblems.IdleTag.At(written.Where, $"The tag '{written.Word}' does nothing.{uses}",
                $"Under [ink.tags] in game.toml, give it a command to run, or write {Key(written)} = false.")
            : InkProblems.IdleTag.At(written.Where,
                $"The tag '{written.Word}' does nothing, because game.toml gives it '{tag.Word}', which is no command.{uses}");
    }

    private static string Key(WrittenTag tag) =>
        tag.Word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-') ? tag.Word : $"'{tag.Word}'";
}
