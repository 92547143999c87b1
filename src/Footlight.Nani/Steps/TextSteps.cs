namespace Footlight.Nani;

/// <summary>Shows a piece of a text line, through whichever command is called <c>print</c>.</summary>
/// <remarks>Most of a script is such steps, so they are bound only when they first run.</remarks>
internal sealed class TextStep(ReadOnlyMemory<char> plain, Template? template, string? speaker) : Step
{
    private CommandCall? call;

    /// <summary>Whether the line ends here, with a wait for the player.</summary>
    public bool EndsLine { get; set; }

    /// <summary>What <c>[&lt; ...]</c> adds to the print.</summary>
    public List<Argument>? Options { get; set; }

    private Template Text => template ?? Template.Literal(plain.ToString());

    public override void Run(StoryContext story)
    {
        (call ??= Bind(story.Scenario, story.Here.Source, story.Report))?.Execute(story);
        story.IsMidLine = !EndsLine;
    }

    public override void Check(CheckContext check)
    {
        if (Options is not null || speaker?.Contains('{') == true)
        {
            Bind(check.Scenario, check.Where, check.Report)?.Check(check);
            return;
        }

        if (template is null && check.TakesPlain(plain.Span, speaker))
            return;

        template?.Check(check, isShown: true);
        check.Shows(Text.ToText(check.Here, null), speaker);
    }

    public override StoryText? Reword(StoryText saved) => Text.Reword(saved);

    private CommandCall? Bind(Scenario scenario, SourceSpan where, Action<Diagnostic> report)
    {
        List<Argument> arguments = [new(null, "text", where), .. Options ?? []];
        if (speaker is not null && Options?.Exists(option => option.Name == "author") != true)
            arguments.Add(new("author", speaker, where));
        if (!EndsLine)
            arguments.Add(new("waitInput", "false", where));

        var print = scenario.Catalog.FindCommand("print")
            ?? throw new StoryException(Problems.UnknownCommand, "There is no command called 'print' to show text with.");
        return CommandCall.Bind(print, arguments, scenario.Dialect, where, report)?.WithText(Text);
    }
}

/// <summary>Ends a line that has inline commands.</summary>
/// <param name="waitsWithoutText">Whether to wait for the player even if the line showed nothing.</param>
/// <param name="skip">The inline command that asks for no wait, if any.</param>
internal sealed class EndLineStep(bool waitsWithoutText, CommandCall? skip) : Step
{
    public override void Run(StoryContext story)
    {
        var showedText = story.IsMidLine;
        story.IsMidLine = false;
        var skips = skip?.Holds(story) == true && ((ILineOption)skip.Innermost.Create(story.Here, story)).SkipsWait;
        if (!skips && (showedText || waitsWithoutText))
            story.WaitForContinue();
        else if (showedText)
            story.WaitForSignal(Signals.LineEnd);
    }

    public override void Check(CheckContext check) => skip?.Check(check);
}
