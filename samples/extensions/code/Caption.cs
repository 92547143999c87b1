/// <summary>A printer like the title card of a silent film.</summary>
public sealed class Caption() : PrinterKind("Caption")
{
    public override Element Render(PrinterContext printer) => new Box
    {
        Width = Math.Min(900, printer.View.Size.X - 48),
        AlignX = Align.Center,
        AlignY = Align.End,
        Margin = new(0, 0, 0, 120),
        Padding = 48,
        Style = new() { Background = Color.Black, Foreground = Color.White, Border = Color.White, BorderWidth = 4 },
        Children = [printer.Text(pageHeight: 300)],
    };
}

/// <summary>Takes the place of <c>print</c>, and so of every plain line, to set two hyphens as a dash.</summary>
[Command("print")]
public sealed class Typeset : Command
{
    /// <summary>The message.</summary>
    [Nameless] public required StoryText Text { get; init; }

    public override void Run(StoryContext story) => story.RunOriginal(Text with { Wording = Text.Wording.Replace(" -- ", "—") });
}
