namespace Footlight.Engine;

/// <summary>One printer on screen: its kind's elements around a text that is being revealed.</summary>
internal sealed class PrinterView : Node, IDisposable
{
    public const float LineHeight = 1.42f;

    private readonly GameMedia media;
    private readonly CurrentTheme theme;
    private readonly PrinterKind kind;
    private readonly View view;
    private readonly Glide opacity, place;
    private readonly ContinueMark mark;
    private readonly List<string> held = [];
    private ImmutableArray<Message> shown = [];
    private float speed = 1;
    private bool wasRevealing;

    public PrinterView(GameMedia media, StageMotion motion, CurrentTheme theme, ActorState actor, Action<string> follow)
    {
        this.media = media;
        this.theme = theme;
        Actor = actor;
        kind = (PrinterKind)PrinterKinds.Of(actor.Id, media.Game);
        opacity = new(motion.Animator);
        place = new(motion.Animator);
        Text = new(media.Host.Text) { LineHeight = LineHeight };
        Reveal = new(Text);
        mark = Text.Add(new ContinueMark());
        view = Add(new View(media.Host, Render));
        Text.On(Pointer.Tap, tap =>
        {
            if (Text.LinkAt(tap.Local) is not { } link)
                return;

            tap.Handled = true;
            follow(link);
        });
    }

    public ActorState Actor { get; private set; }

    public TextNode Text { get; }

    public Reveal Reveal { get; }

    public List<ShownMessage> Messages { get; private set; } = [];

    public Vector2? Place { get; private set; }

    public Vector2? SpeakerAt { get; private set; }

    public bool IsGone => !Actor.IsVisible && !opacity.IsMoving;

    /// <param name="actor">The printer.</param>
    /// <param name="messages">What it holds.</param>
    /// <param name="change">How to get there.</param>
    /// <param name="revealSpeed">The speed at which to reveal the last part, if that is new.</param>
    public void Follow(ActorState actor, ImmutableArray<Message> messages, Change change, float? revealSpeed)
    {
        place.To(actor.Position, opacity.X > 0 && Actor.IsPlaced ? change : new(0));
        opacity.To(actor.IsVisible ? 1 : 0, change with { IsLazy = true });
        if (actor != Actor)
            view.Refresh();

        Actor = actor;
        if (messages != shown)
            Show(messages, revealSpeed);
    }

    /// <summary>Lays the same messages out anew, as after a change of language or theme.</summary>
    public void Rebuild() => Show(shown, null);

    public void Refresh() => view.Refresh();

    public void Update(double seconds, float textSpeed, InterfaceFrame frame, StageView stage, bool invitesClick)
    {
        var space = StageSpace.Of(media.Game);
        var speaker = kind is not (DialoguePrinter or FullscreenPrinter or ChatPrinter) && Messages is [.., { Speaker: { } id }]
            ? stage.Live.Find(ActorSort.Characters, id)
            : null;
        var newPlace = Actor.IsPlaced
            ? frame.FromScene(space.ToPixels(place.Value.AsVector3()))
            : (Vector2?)null;
        var speakerAt = speaker?.BubbleAnchor is { } head ? Parent?.ToLocal(head) : null;
        if (newPlace != Place || speakerAt != SpeakerAt || wasRevealing != Reveal.IsRunning)
            view.Refresh();

        Place = newPlace;
        SpeakerAt = speakerAt;
        wasRevealing = Reveal.IsRunning;
        view.Size = frame.Size;

        Pivot = Place ?? new(frame.Size.X / 2, frame.Size.Y);
        Position = Pivot
            + (space.ToPixels(new(stage.Live.Effects.ShakeOf(Actor.Id, media.Session.Player.Time), 0)) * frame.SceneScale);
        Alpha = opacity.X;
        Tint = Actor.Tint;
        Scale = Actor.Scale.AsVector2();
        Rotation = -float.DegreesToRadians(Actor.Rotation.Z);
        IsGroup = opacity.IsMoving;

        var perSecond = textSpeed >= 1 ? float.PositiveInfinity : 16 * MathF.Pow(11, textSpeed) * speed;
        if (!Reveal.IsComplete)
            Reveal.Advance(float.IsInfinity(perSecond) && !media.Pictures.IsWaiting ? perSecond
                : seconds > 0 ? perSecond * (float)seconds : 0);
        else
            Reveal.Advance(0);

        Text.Visible = !media.Pictures.IsWaiting;
        mark.Show(Text, Reveal.Shown, !Reveal.IsRunning && (invitesClick || !Reveal.IsComplete), theme.Value.Accent, seconds);
    }

    public void Dispose()
    {
        held.ForEach(media.Pictures.Release);
        Remove();
    }

    private Element? Render(View into) =>
        media.Session.Guard.Call($"The printer {kind.Name}", () => kind.Render(new(media, theme.Value, into, this)));

    private void Show(ImmutableArray<Message> messages, float? revealSpeed)
    {
        string[] heldBefore = [.. held];
        held.Clear();
        shown = messages;
        Messages = [.. messages.Select(Describe)];
        speed = ActorSort.Printers.ConfigOf(Actor.Id, media.Game).Instant ? float.PositiveInfinity : revealSpeed ?? 1;

        var text = new RichText();
        var from = 0;
        var marks = 0;
        for (var i = kind.SeparatesMessages ? Math.Max(0, messages.Length - 1) : 0; i < messages.Length; i++)
        {
            var message = messages[i];
            var isLast = i == messages.Length - 1;
            var color = theme.Value.Chosen(
                message.Speaker is null ? null : media.Game.Config.Characters[message.Speaker]?.TextColor);
            var style = theme.Value.Body with
            {
                Color = color,
                Alpha = isLast || kind.ClearsEachLine || theme.Value.IsHighContrast ? 1 : 0.55f,
            };
            void Add(string piece) => text.Add(piece, style, theme.Value, HoldPicture);

            if (text.Length > 0)
                Add(kind.ClearsEachLine ? "" : "\n<size=45%>\n</size>");

            var (opening, closing) = Wrapping(message, Messages[i]);
            if (isLast)
            {
                from = text.Length;
                marks = text.Marks.Count;
            }

            Add(opening);
            for (var part = 0; part < message.Parts.Length; part++)
            {
                if (isLast && part > 0)
                {
                    from = text.Length;
                    marks = text.Marks.Count;
                }

                Add(media.Session.Show(message.Parts[part], message.Number));
            }

            Add(closing);
            text.CloseAll();
        }

        // Text that is not new shows whole, unless some of its tags have yet to run.
        var tags = media.Session.Player.State.Get(EventTags.Key);
        if (revealSpeed is null && !tags.AreIn(Actor.Id))
            Reveal.Start(text, text.Length, text.Marks.Count);
        else
        {
            Reveal.Start(text, from, marks);
            Reveal.SkipEvents(tags.Passed);
        }

        Array.ForEach(heldBefore, media.Pictures.Release);
        view.Refresh();
    }

    private ShownMessage Describe(Message message)
    {
        var color = theme.Value.Chosen(message.Speaker is null ? null : media.Game.Config.Characters[message.Speaker]?.Color)
            ?? theme.Value.Accent;
        var plain = new ShownMessage(message.Number, message.Speaker,
            media.Session.NameOf(message.Speaker, message.Label), color, "");
        var (opening, closing) = Wrapping(message, plain);
        return plain with { Text = opening + media.Session.Show(message.Parts, message.Number) + closing };
    }

    private (string Opening, string Closing) Wrapping(Message message, ShownMessage described)
    {
        var isQuoted = message.Parts is [{ Wording: ['"' or '“' or '「' or '«', ..] }, ..];
        var usual = described.Name is null ? null
            : isQuoted ? kind.SpeechTemplate?.Replace("“", "").Replace("”", "") : kind.SpeechTemplate;
        if ((message.Template ?? usual)?.Split("%TEXT%", 2) is not [var opening, var closing])
            return ("", "");

        var name = described.Name is null ? "" : $"<b><color={new Tint(described.Color)}>{described.Name}</color></b>";
        return (opening.Replace("%AUTHOR%", name), closing.Replace("%AUTHOR%", name));
    }

    private Texture? HoldPicture(Asset asset)
    {
        if (media.FileOf(asset) is not { } file)
            return null;

        held.Add(file);
        return media.Pictures.Hold(file);
    }

    /// <summary>A small arrow after the text. It fades in and then stays still, so that a line at rest draws no frames.</summary>
    private sealed class ContinueMark : Node
    {
        private static readonly Outline Arrow = Outline.Parse("M0-6h16l-8 11z");
        private Color color;

        public void Show(TextNode text, int after, bool isOn, Color accent, double seconds)
        {
            Change(ref color, accent);
            Alpha = isOn && after > 0 ? Math.Min(1, Alpha + ((float)seconds * 5)) : 0;
            if (Alpha <= 0)
                return;

            var caret = text.CaretAt(after);
            var isRightToLeft = text.CaretAt(after - 1) is var before && before.Y == caret.Y && before.X > caret.X;
            Position = new(caret.X + (isRightToLeft ? -30 : 14), caret.Y + (caret.Height * 0.58f));
        }

        protected override void OnDraw(DrawList list) => list.Shape(Arrow, color);
    }
}
