namespace Footlight.Engine;

/// <summary>What each printer holds, and how lines are routed to them.</summary>
[Data]
public sealed partial record Pages
{
    /// <summary>Their piece of the state.</summary>
    public static StateKey<Pages> Key { get; } = new("pages", new()) { IsPresentation = true, Aliases = ["ITextPrinterManager"] };

    /// <summary>The messages of each printer, oldest first.</summary>
    public NameMap<ImmutableArray<Message>> Messages { get; init; }

    /// <summary>The templates of each printer, where a script has set some.</summary>
    public NameMap<ImmutableArray<MessageFormat>> Formats { get; init; }

    /// <summary>The printer that each speaker is linked to. <c>*</c> stands for everyone.</summary>
    public NameMap<string> Links { get; init; }

    /// <summary>Inside <c>@printer</c> blocks, the printers that are forced, innermost last.</summary>
    public ImmutableArray<string> Forced { get; init; } = [];

    /// <summary>The clip that <c>@voice</c> played for the line to come.</summary>
    public string? NextVoice { get; init; }

    /// <summary>The messages of a printer.</summary>
    public ImmutableArray<Message> this[string printer] => Messages[printer] is { IsDefault: false } messages ? messages : [];
}

/// <summary>One message in a printer.</summary>
[Data]
public sealed partial record Message
{
    /// <summary>The <see cref="Line.Number"/> of the line that began it.</summary>
    public int Number { get; init; }

    /// <summary>The id of the speaker; several are joined by commas.</summary>
    public string? Speaker { get; init; }

    /// <summary>What to show in place of the speaker's name.</summary>
    public StoryText? Label { get; init; }

    /// <summary>The text, in the pieces that it was printed in.</summary>
    public ImmutableArray<StoryText> Parts { get; init; } = [];

    /// <summary>The template that wraps it, with <c>%TEXT%</c> and <c>%AUTHOR%</c>.</summary>
    public string? Template { get; init; }

    /// <summary>The picture that it is, in place of text, by its path.</summary>
    public string? Picture { get; init; }

    /// <summary>The portrait that goes with it in place of its speaker's, by its path.</summary>
    public string? Portrait { get; init; }

    /// <summary>Its classes for style sheets, with spaces between them.</summary>
    public string? Class { get; init; }

    /// <summary>Where the template changed while it was being printed.</summary>
    [Kept] internal ImmutableArray<TemplateChange> Changes { get; init; } = [];

    /// <summary>The template that its last part has.</summary>
    internal string? LastTemplate => Changes is [.., var last] ? last.Template : Template;
}

/// <summary>A change of template within a message, as by <c>[style b]</c> in a line.</summary>
/// <param name="Part">The first of the message's parts that has the new one.</param>
/// <param name="Template">The new one, if any.</param>
[Data]
internal sealed partial record TemplateChange(int Part, string? Template);

/// <summary>A template that wraps messages.</summary>
/// <param name="Template">Text with <c>%TEXT%</c> and <c>%AUTHOR%</c>.</param>
/// <param name="Filter">A speaker's id, <c>+</c> for any speaker, <c>-</c> for none, or <c>*</c> for every message.</param>
[Data]
public sealed partial record MessageFormat(string Template, string Filter = "*");

/// <summary>The cue that a printer's last message has grown by a part, which is to be revealed.</summary>
/// <param name="Printer">The printer.</param>
/// <param name="Speed">Multiplies the player's text speed; infinity shows the text at once.</param>
/// <param name="Fade">The seconds that any showing or hiding of printers takes.</param>
public sealed record PrintCue(string Printer, float Speed, float Fade);
