namespace Footlight.Engine;

internal abstract class AppendCommand : Command
{
    /// <summary>The printer; the default one unless given.</summary>
    [Alias("printerId")] public string? Printer { get; init; }

    /// <summary>The speaker, if the printer is empty.</summary>
    [Alias("authorId")] public string? Author { get; init; }

    protected void Add(StoryText text, Line line, StoryContext story)
    {
        var printer = Printer ?? (story.IsMidLine ? Printing.LinkOf(line.Speaker, story, story.Service<Game>()) : null)
            ?? Printing.DefaultId(story);
        Printing.Add(printer, line, text, story, extends: true, clears: false);
        EventTags.MakeOverdue(story);
        story.Cue(new PrintCue(printer, float.PositiveInfinity, Printing.Fade));
    }
}

/// <summary>Adds text to a printer at once.</summary>
[Command("append")]
internal sealed class AppendText : AppendCommand
{
    /// <summary>The text.</summary>
    [Nameless] public required StoryText Text { get; init; }

    public override void Run(StoryContext story)
    {
        Add(Text, story.Say(Text, Author), story);
        story.WaitForSignal(Signals.LineEnd);
    }
}

/// <summary>Adds line breaks to a printer. In text, <c>&lt;br&gt;</c> does the same.</summary>
[Command("br")]
internal sealed class AppendLineBreak : AppendCommand
{
    /// <summary>How many.</summary>
    [Nameless] public int Count { get; init; } = 1;

    public static StoryText Breaks(int count) => new(new('\n', Math.Clamp(count, 0, 100)));

    public override void Run(StoryContext story) =>
        Add(Breaks(Count), story.IsMidLine ? story.Say(Breaks(Count)) : new() { Speaker = Author }, story);
}

/// <summary>Empties a printer.</summary>
internal sealed class ResetText : Command
{
    /// <summary>The printer; the default one unless given.</summary>
    [Nameless] public string? PrinterId { get; init; }

    /// <summary>It has no effect: the speaker's name always goes with the text.</summary>
    public bool ResetAuthor { get; init; }

    public override void Run(StoryContext story)
    {
        var pages = story.Get(Pages.Key);
        story.Set(Pages.Key, pages with { Messages = pages.Messages.Without(PrinterId ?? Printing.DefaultId(story)) });
        story.Cue(new Change(0));
    }
}

internal abstract class FormatCommand : Command
{
    /// <summary>The printer; the default one unless given.</summary>
    [Alias("printerId")] public string? Printer { get; init; }

    protected static void CheckTags(IReadOnlyList<string?> items, CheckContext check)
    {
        if (items.Any(item => item?.Contains('@') == true))
            check.MayDoAnything();
    }

    protected void Set(IReadOnlyList<string?> items, Func<string, MessageFormat> read, StoryContext story)
    {
        var pages = story.Get(Pages.Key);
        var printer = Printer ?? Printing.DefaultId(story);
        var isDefault = items is [var only] && "default".Equals(only, StringComparison.OrdinalIgnoreCase);
        story.Set(Pages.Key,
            pages with
            {
                Formats = isDefault
                    ? pages.Formats.Without(printer)
                    : pages.Formats.With(printer, [.. items.OfType<string>().Select(read)]),
            });
    }
}

/// <summary>
/// Sets the templates that wrap a printer's later text, also within a line. <c>@format default</c> removes them.
/// </summary>
/// <example>@format &lt;i&gt;%TEXT%&lt;/i&gt;.-</example>
[Command("format")]
internal sealed class FormatText : FormatCommand
{
    /// <summary>
    /// Templates with <c>%TEXT%</c> and <c>%AUTHOR%</c>. Each may end in a dot and a filter: a speaker's id, <c>+</c> for any
    /// speaker, or <c>-</c> for none.
    /// </summary>
    [Nameless] public required IReadOnlyList<string?> Templates { get; init; }

    public override void Check(CheckContext check) => CheckTags(Templates, check);

    public override void Run(StoryContext story) => Set(Templates, item =>
        item.LastIndexOf('.') is > 0 and var dot && dot + 1 < item.Length && !item.AsSpan(dot).ContainsAny("%<>\"”")
            && item[dot - 1] != '\\'
            ? new(item[..dot].Replace("\\.", "."), item[(dot + 1)..])
            : new(item.Replace("\\.", ".")), story);
}

/// <summary>Wraps a printer's later text in tags, also within a line, until <c>@style default</c>.</summary>
/// <example>@style i,color=#88aacc</example>
[Command("style")]
internal sealed class SetTextStyle : FormatCommand
{
    /// <summary>The tags, without their angle brackets.</summary>
    [Nameless] public required IReadOnlyList<string?> TextStyles { get; init; }

    public override void Check(CheckContext check) => CheckTags(TextStyles, check);

    public override void Run(StoryContext story) => Set(TextStyles, tag => new($"<{tag}>%TEXT%</{tag.Split('=')[0]}>"), story);
}
