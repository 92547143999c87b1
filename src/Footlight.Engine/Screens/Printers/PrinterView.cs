namespace Footlight.Engine;

/// <summary>One printer on screen: its kind's elements around a text that is being revealed.</summary>
internal sealed class PrinterView : PanelView, IDisposable
{
    private const float LineHeight = 1.42f;

    /// <summary>
    /// In the interface's units: the room that a balloon keeps from the window's edge, and takes for its tail.
    /// </summary>
    private const float Margin = 24, TailLength = 44;

    private readonly GameMedia media;
    private readonly PrinterKind kind;
    private readonly ContinueMark mark;
    private readonly RevealContent content;
    private readonly List<string> held = [];
    private ImmutableArray<Message> shown = [];
    private Lettering? lettering;
    private Inputs rendered;
    private float speed = 1;

    public PrinterView(ScreenRenderer renderer, StageMotion motion, ActorState actor)
        : base(renderer, motion, ActorSort.Printers, actor)
    {
        media = renderer.Media;
        kind = (PrinterKind)PrinterKinds.Of(actor.Id, media.Game);
        Text = new(media.Host.Text) { LineHeight = LineHeight };
        Reveal = new(Text);
        Flow = kind is MarkupPrinter { Flows: true } ? new(View) : null;
        mark = Text.Add(new ContinueMark());
        content = new(Text, Reletter);
        Text.On(Pointer.Tap, tap =>
        {
            if (Text.LinkAt(tap.Local) is not { } link)
                return;

            tap.Handled = true;
            renderer.Follow(link);
        });
    }

    public TextNode Text { get; }

    public Reveal Reveal { get; }

    /// <summary>Null unless its lines follow one another with no click.</summary>
    public PageFlow? Flow { get; }

    /// <summary>The choice handler whose options it shows by itself, if any.</summary>
    public string? HeldHandler => (kind as MarkupPrinter)?.HeldHandler;

    public List<ShownMessage> Messages { get; private set; } = [];

    public Vector2? SpeakerAt { get; private set; }

    public bool IsGone => !Actor.IsVisible && !IsFading;

    protected override Vector2? OwnPlace => IsBalloon ? SpeakerAt ?? View.Size * new Vector2(0.5f, 0.4f) : null;

    private Theme Theme => Renderer.Theme;

    private bool IsBalloon => kind is MarkupPrinter { FollowsSpeaker: true };

    /// <param name="actor">The printer.</param>
    /// <param name="messages">What it holds.</param>
    /// <param name="change">How to get there.</param>
    /// <param name="revealSpeed">The speed at which to reveal the last part, if that is new.</param>
    public void Follow(ActorState actor, ImmutableArray<Message> messages, Change change, float? revealSpeed)
    {
        FollowActor(actor, actor.IsVisible, change);
        if (messages == shown)
            return;

        Flow?.Follow(messages, isPrinted: revealSpeed is not null);
        Show(messages, revealSpeed);
    }

    /// <summary>Lays the same messages out anew, as after a change of language or theme.</summary>
    public void Rebuild() => Show(shown, null);

    /// <param name="seconds">The time that has passed.</param>
    /// <param name="textSpeed">The player's setting.</param>
    /// <param name="stage">Has its speaker.</param>
    /// <param name="invitesClick">Whether the story waits for a click.</param>
    /// <param name="choicesReach">How much room the options at the foot of the window take.</param>
    public void Update(double seconds, float textSpeed, StageView stage, bool invitesClick, float choicesReach)
    {
        var speaker = (IsBalloon || kind is not MarkupPrinter) && Messages is [.., { Speaker: { } id }]
            ? stage.Live.Find(ActorSort.Characters, id)
            : null;
        SpeakerAt = speaker?.BubbleAnchor is { } head ? Parent?.ToLocal(head) : null;
        Pose(stage, usualPivot: new(0.5f, 1));

        var perSecond = textSpeed >= 1 ? float.PositiveInfinity : 16 * MathF.Pow(11, textSpeed) * speed;
        if (!Reveal.IsComplete)
            Reveal.Advance(float.IsInfinity(perSecond) && !media.Pictures.IsWaiting ? perSecond
                : seconds > 0 ? perSecond * (float)seconds : 0);
        else
            Reveal.Advance(0);

        Text.Visible = !media.Pictures.IsWaiting;
        Flow?.Update(seconds, media.Session.Player.State.Main.Pause.Kind);
        var isWaiting = !Reveal.IsRunning && (invitesClick || !Reveal.IsComplete) && Flow?.IsFlowing != true;
        mark.Scale = new((lettering?.Style.Size ?? 36) / 36);
        var ink = lettering is { Paper: { } paper } ? Contrast.Legible(Theme.Highlight, paper, lettering.Ink) : Theme.Highlight;
        mark.Show(Text, Reveal.Shown, isWaiting && content.HasMark, ink, seconds);

        var now = new Inputs(Reveal.IsRunning, isWaiting, choicesReach, kind is MarkupPrinter ? null : SpeakerAt, TailIsLeft())
        {
            HasMoreBelow = Flow?.HasMoreBelow == true,
        };
        if (now != rendered)
            Refresh();

        rendered = now;
    }

    public ScreenExtras Describe(MarkupPrinter printer) => new()
    {
        Data = name => name switch
        {
            "line" => Describe(shown.Length - 1),
            "messages" => new ScreenList(shown.Length, Describe),
            "printer" => new ScreenRecord(Field),
            "options" when HeldHandler is not null => ScreenList.Of(HeldOptions(), Renderer.Story.Describe),
            _ => null,
        },
        Reveal = content,
        BodyClass = !printer.FollowsSpeaker ? null : rendered.TailIsLeft ? "tail-left" : "tail-right",
        BodyStyle = Variable("choices-height", rendered.ChoicesReach),
        OnPlaced = kind == printer ? OnPlaced : null,
    };

    public void Dispose()
    {
        held.ForEach(media.Pictures.Release);
        Remove();
    }

    protected override Element? Render(View into)
    {
        var who = $"The printer {kind.Name}";
        var guard = media.Session.Guard;
        var context = new PrinterContext(Renderer, into, this);
        return guard.Call(who, () => kind.Render(context))
            ?? (guard.HasFailed(who) ? new MarkupPrinter("Dialogue", "printers/Dialogue", media.Game).Render(context) : null);
    }

    protected override Vector2 CornerFor(Vector2 point, Rect box)
    {
        var window = View.Size;
        if (!IsBalloon)
        {
            // The nearer a box is put to an edge, the more it lies on the inner side of its place, so that it stays in sight.
            var share = box.Height > window.Y * 0.6f ? 0.5f : Math.Clamp(point.Y / window.Y, 0, 1);
            return point - (box.Size * new Vector2(0.5f, share));
        }

        // With no room above the speaker's head, a balloon sits beside it, clear of the face.
        var isLeft = rendered.TailIsLeft;
        var aside = Place is null && point.Y < box.Height + TailLength + Margin ? (isLeft ? 300 : -300) : 0;
        var corner = new Vector2(point.X + aside - (box.Width * (isLeft ? 0.2f : 0.8f)), point.Y - TailLength - box.Height);
        var furthest = Vector2.Max(window - box.Size - new Vector2(Margin, 5 * Margin), new(Margin));
        return Vector2.Clamp(corner, new(Margin), furthest);
    }

    /// <summary>
    /// A balloon leans toward the middle of the window, unless its appearance is Left or Right and there is room.
    /// </summary>
    private bool TailIsLeft()
    {
        if (!IsBalloon || (Place ?? OwnPlace) is not { X: var x })
            return false;

        var reach = Math.Min(Theme.Body.Size * 18, View.Size.X) * 0.8f;
        var isWanted = Actor.Appearance?.Equals("Left", StringComparison.OrdinalIgnoreCase) ?? x <= View.Size.X / 2;
        return x + reach <= View.Size.X ? x < reach || isWanted : x < reach && x <= View.Size.X / 2;
    }

    private object? Field(string name) => name switch
    {
        "id" => Actor.Id,
        "appearance" => Actor.Appearance ?? "",
        "revealing" => Reveal.IsRunning,
        "waiting" => rendered.IsWaiting,
        "more" => rendered.HasMoreBelow,
        "ended" => media.Session.Driver.HasEnded,
        _ => null,
    };

    private ImmutableArray<Option> HeldOptions() => media.Session.Player.State.Options.RemoveAll(option =>
        !(option.Handler ?? media.Game.Config.Stage.ChoiceHandler).Equals(HeldHandler, StringComparison.OrdinalIgnoreCase));

    private ScreenRecord Describe(int index)
    {
        if (index < 0)
            return Renderer.Story.Describe(new Line());

        var message = shown[index];
        var isLast = index == shown.Length - 1;
        var isFirst = index == 0 || shown[index - 1].Speaker != message.Speaker;
        var text = Messages[index].Text;
        var line = new Line { Number = message.Number, Speaker = message.Speaker, Label = message.Label };
        var described = Renderer.Story.Describe(line, field => field switch
        {
            "text" => new TaggedText(text),
            "first" => isFirst,
            "last" => isLast,
            "typing" => isLast && Reveal.IsRunning,
            "fresh" => shown.Length - index <= (Flow?.Fresh ?? 1),
            "read" => index < Flow?.Read,
            "picture" => message.Picture,
            "avatar" or "portrait" => message.Portrait,
            "class" => message.Class,
            _ => null,
        });

        // A picture has the number of the line before it.
        var twins = shown.Take(index).Count(other => other.Number == message.Number);
        return message.Picture is null ? described : described with { Key = $"{message.Number} {twins}" };
    }

    /// <summary>Sets the same text as a style sheet now wants it, and lets its reveal go on from where it is.</summary>
    private void Reletter(Lettering next)
    {
        if (next == lettering)
            return;

        lettering = next;
        Reveal.Restyle(Compose().Text);
        content.OnTextChanged();
    }

    private void Show(ImmutableArray<Message> messages, float? revealSpeed)
    {
        shown = messages;
        Messages = [.. messages.Select(Describe)];
        var isInstant = Flow is not null || ActorSort.Printers.ConfigOf(Actor.Id, media.Game).Instant;
        speed = isInstant ? float.PositiveInfinity : revealSpeed ?? 1;

        // Text that is not new shows whole, unless some of its tags have yet to run.
        var (text, from, marks) = Compose();
        var tags = media.Session.Player.State.Get(EventTags.Key);
        if (revealSpeed is null && !tags.AreIn(Actor.Id))
            Reveal.Start(text, text.Length, text.Marks.Count);
        else
        {
            Reveal.Start(text, from, marks);
            Reveal.SkipEvents(tags.Passed);
        }

        content.OnTextChanged();
        Refresh();
    }

    /// <summary>The text of its messages, with how many graphemes and marks come before the newest part.</summary>
    private (RichText Text, int From, int Marks) Compose()
    {
        var messages = shown;
        string[] heldBefore = [.. held];
        held.Clear();

        var text = new RichText();
        var from = 0;
        var marks = 0;
        for (var i = kind.SeparatesMessages ? Math.Max(0, messages.Length - 1) : 0; i < messages.Length; i++)
        {
            var message = messages[i];
            var isLast = i == messages.Length - 1;
            var style = (lettering?.Style ?? Theme.Body) with
            {
                Color = InkOf(message.Speaker),
                Alpha = isLast || kind.ClearsEachLine || Theme.IsHighContrast ? 1 : 0.55f,
            };
            void Add(string piece) => text.Add(piece, style, Theme, HoldPicture);

            if (text.Length > 0)
                Add(kind.ClearsEachLine ? "" : "\n<size=45%>\n</size>");

            var (parts, closing) = Wrap(message, Messages[i]);
            for (var part = 0; part < parts.Length; part++)
            {
                if (isLast)
                {
                    from = text.Length;
                    marks = text.Marks.Count;
                }

                Add(parts[part]);
            }

            Add(closing);
            text.CloseAll();
        }

        Array.ForEach(heldBefore, media.Pictures.Release);
        return (text, from, marks);
    }

    /// <summary>The colour of a speaker's lines, kept legible on the box. Null for the usual one.</summary>
    private Color? InkOf(string? speaker)
    {
        var color = Theme.Chosen(speaker is null ? null : ActorSort.Characters.ConfigOf(speaker, media.Game).TextColor);
        return color is { } own && lettering is { Paper: { } paper } ? Contrast.Legible(own, paper, lettering.Ink) : color;
    }

    private ShownMessage Describe(Message message)
    {
        var color = Theme.NameColor(message.Speaker, media.Game);
        var plain = new ShownMessage(message.Number, message.Speaker,
            media.Session.NameOf(message.Speaker, message.Label), color, "");
        var (parts, closing) = Wrap(message, plain);
        return plain with { Text = string.Concat(parts) + closing };
    }

    private (string[] Parts, string Closing) Wrap(Message message, ShownMessage described) =>
        MessageTemplates.Wrap(message, described, kind.SpeechTemplate, media.Session);

    private Texture? HoldPicture(Asset asset)
    {
        if (media.FileOf(asset) is not { } file)
            return null;

        held.Add(file);
        return media.Pictures.Hold(file);
    }

    /// <summary>What a printer shows that can change with no word from the story.</summary>
    private readonly record struct Inputs(bool IsRevealing, bool IsWaiting, float ChoicesReach, Vector2? SpeakerAt,
        bool TailIsLeft)
    {
        public bool HasMoreBelow { get; init; }
    }
}
