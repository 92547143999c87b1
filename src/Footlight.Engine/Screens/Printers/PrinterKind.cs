namespace Footlight.Engine;

/// <summary>
/// A way to show text. A printer's id names its kind, as in <c>@printer Chat</c>; or give <c>kind</c> under
/// <c>[printers.Id]</c>. The engine does the revealing, paging and fading.
/// </summary>
/// <param name="name">The name of the kind.</param>
public abstract class PrinterKind(string name) : INamedExtension, IPrinterKind
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <summary>Whether each line takes the place of the one before.</summary>
    public virtual bool ClearsEachLine => true;

    /// <summary>Whether <see cref="PrinterContext.Text"/> is only the last message, and not all of them joined.</summary>
    public virtual bool SeparatesMessages => false;

    /// <summary>The template of a message that has a speaker, unless a script gives its own.</summary>
    public virtual string? SpeechTemplate => null;

    bool IPrinterKind.Flows => this is MarkupPrinter { Flows: true };

    /// <summary>Describes the printer.</summary>
    public abstract Element? Render(PrinterContext printer);
}

/// <summary>A message as it is to be shown.</summary>
/// <param name="Number">Identifies it among the printer's messages.</param>
/// <param name="Speaker">The speaker's id, if any.</param>
/// <param name="Name">The speaker's name with its tags, if any.</param>
/// <param name="Color">The colour of that name.</param>
/// <param name="Text">The text with its tags.</param>
public sealed record ShownMessage(int Number, string? Speaker, string? Name, Color Color, string Text);

/// <summary>What a printer is rendered from.</summary>
public sealed class PrinterContext : ScreenContext
{
    internal PrinterContext(ScreenRenderer renderer, View view, PrinterView printer)
        : base(renderer, view) => Printer = printer;

    /// <summary>The printer, with its id and appearance.</summary>
    public ActorState Actor => Printer.Actor;

    /// <summary>Its messages, oldest first.</summary>
    public IReadOnlyList<ShownMessage> Messages => Printer.Messages;

    /// <summary>The latest message, if any.</summary>
    public ShownMessage? Last => Messages.Count > 0 ? Messages[^1] : null;

    /// <summary>Whether letters are appearing.</summary>
    public bool IsRevealing => Printer.Reveal.IsRunning;

    /// <summary>Where a script has put it, in the interface's units. Null leaves that to the printer.</summary>
    public Vector2? Place => Printer.Place;

    /// <summary>The top of the speaker's head, in the interface's units, while the speaker is on stage.</summary>
    public Vector2? SpeakerAt => Printer.SpeakerAt;

    internal PrinterView Printer { get; }

    /// <summary>The text that is being revealed. What does not fit the height is shown on further pages.</summary>
    public Element Text(float pageHeight = float.PositiveInfinity) => new LiveText(Printer.Text, pageHeight);

    /// <summary>The name of a message's speaker, or null where there is none.</summary>
    public Element? Name(ShownMessage? message, float size) => message?.Name is { } name
        ? new Label(Spans(name, Theme.Heading with { Size = size, Color = message.Color })) { MaxLines = 1 }
        : null;

    /// <summary>The small portrait of a message's speaker, or null where there is none.</summary>
    public Texture? Avatar(ShownMessage? message) =>
        Speakers.AvatarOf(message?.Speaker, State, Session.Game) is { } file
            ? View.UseTexture(Session.Localizer.FileSafely(file))
            : null;

    private sealed record LiveText(TextNode Node, float PageHeight) : CustomElement<Node>
    {
        protected override Node Create(View view) => new();

        protected override void Apply(Node node, View view)
        {
            Node.PageHeight = PageHeight;
            if (Node.Parent != node)
                node.Add(Node);
        }

        protected override Vector2 Measure(Node node, Vector2 room) =>
            Node.Measure(room.X) is var size ? size with { Y = Math.Min(size.Y, PageHeight) } : default;

        protected override void Arrange(Node node, Vector2 size) => Node.Width = size.X;

        protected override void Recolor(Node node, Color foreground) => Node.Color = foreground;
    }
}
