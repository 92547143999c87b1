namespace Footlight.Engine;

/// <summary>Puts a picture among the messages of a printer that keeps them apart, such as <c>Prose</c> or <c>Chat</c>.</summary>
/// <example>@printPicture pictures/Map printer:Prose</example>
internal sealed class PrintPicture : Command
{
    /// <summary>The picture, by its path.</summary>
    [Nameless]
    public required string Path { get; init; }

    /// <summary>The printer; the default one unless given.</summary>
    public string? Printer { get; init; }

    /// <summary>Classes that the printer's style sheet can pick the picture out by.</summary>
    public string? Class { get; init; }

    public override void Run(StoryContext story)
    {
        var printer = Printer ?? Printing.DefaultId(story);
        if (!PrinterKinds.Of(printer, story.Service<Game>()).SeparatesMessages)
            throw new StoryException(Problems.LikelyMistake, $"The printer '{printer}' shows no pictures.", "Use Prose or Chat.");
        if (Asset.Picture(Path).Require(story) is null)
            return;

        Printing.Show(printer, story, hideOthers: true, makeDefault: false);
        Printing.AddPicture(printer, Path, Class, story);
        story.Cue(new PrintCue(printer, float.PositiveInfinity, Printing.Fade));
    }

    public override void Check(CheckContext check) => Asset.Picture(Path).Check(check);
}
