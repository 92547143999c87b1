namespace Footlight.Engine;

/// <summary>Shows a message and waits for the player. Every plain line of a script is one of these.</summary>
/// <example>@print "Mind the third step." author:Odile speed:0.5</example>
[Command("print")]
internal sealed class PrintText : Command
{
    /// <summary>The message.</summary>
    [Nameless] public required StoryText Text { get; init; }

    /// <summary>The printer; the speaker's own or the default one unless given.</summary>
    [Alias("printerId")] public string? Printer { get; init; }

    /// <summary>The speaker: an id, several joined by commas, or <c>*</c> for all who are visible.</summary>
    [Alias("authorId")] public string? Author { get; init; }

    /// <summary>What to show in place of the speaker's name.</summary>
    [Alias("authorLabel")] public StoryText? As { get; init; }

    /// <summary>Multiplies the speed of the reveal.</summary>
    [Alias("revealSpeed")] public float Speed { get; init; } = 1;

    /// <summary>Clears the printer first. By default that follows the printer's kind.</summary>
    [Alias("resetPrinter")] public bool? Reset { get; init; }

    /// <summary>Makes the printer the default one, and hides the others.</summary>
    [Alias("defaultPrinter")] public bool Default { get; init; } = true;

    /// <summary>Waits for the player afterwards.</summary>
    [Alias("waitForInput")] public bool WaitInput { get; init; } = true;

    /// <summary>Goes on with the last message, instead of starting one.</summary>
    public bool Append { get; init; }

    /// <summary>The seconds that any showing or hiding of printers takes.</summary>
    [Alias("changeVisibilityDuration")] public float FadeTime { get; init; } = Printing.Fade;

    /// <summary>With false, the script goes on while the text is revealed.</summary>
    public bool Wait { get; init; } = true;

    /// <summary>How many line breaks to put before the text.</summary>
    [Alias("lineBreaks")] public int Br { get; init; }

    /// <summary>The name of its clip in <c>voice/Script/</c>, in place of the text id.</summary>
    public string? VoiceId { get; init; }

    /// <summary>A picture to show beside the message, by its path, in place of the speaker's own.</summary>
    public string? Portrait { get; init; }

    /// <summary>Classes that the printer's style sheet can pick the message out by.</summary>
    public string? Class { get; init; }

    public override void Check(CheckContext check)
    {
        if (Portrait is not null)
            Asset.Picture(Portrait).Check(check);
    }

    public override void Run(StoryContext story)
    {
        var game = story.Service<Game>();
        var speaker = Speakers.Resolve(Author, story, game);
        var link = Printer is null ? Printing.LinkOf(speaker, story, game) : null;
        var printer = Printer ?? link ?? Printing.DefaultId(story);
        var extends = story.IsMidLine || Append;
        var clears = !story.IsMidLine && (Reset ?? (!Append && PrinterKinds.Clears(printer, game)));

        var autoVoice = game.Config.Audio.AutoVoice ? story.Service<AutoVoice>().For(Text, VoiceId, story) : null;
        var line = story.Say(Text, speaker, As ?? Speakers.LiveName(speaker, story, game),
            autoVoice ?? story.Get(Pages.Key).NextVoice);
        Printing.Show(printer, story, hideOthers: Default, makeDefault: Default && link is null);
        if (Br > 0)
            Printing.Add(printer, line, AppendLineBreak.Breaks(Br), story, extends, clears);

        Printing.Add(printer, line, Text, story, extends || Br > 0, clears && Br <= 0);
        if ((Portrait ?? Class) is not null)
            Printing.Dress(printer, Portrait, Class, story);

        Tips.UnlockIn(Text, story);

        var isInstant = story.IsInstant || Speed <= 0;
        if (isInstant)
            EventTags.MakeOverdue(story);

        story.Cue(new PrintCue(printer, isInstant ? float.PositiveInfinity : Speed, FadeTime));
        if (autoVoice is not null)
            story.Cue(new PlayCue(new(Channel.Voice, autoVoice) { Speaker = speaker }) { IfPlaying = IfPlaying.Restart });

        if (Wait && WaitInput)
            story.WaitForContinue();
        else
            story.WaitForSignal(Wait ? Signals.Revealed : Signals.LineEnd);
    }
}
