namespace Footlight.Ink;

/// <summary>A text over the scene. Its times are on the story's clock, so it is at the same point after a load.</summary>
[Data]
internal sealed partial record Caption
{
    public string Text { get; init; } = "";

    public Tint Color { get; init; } = Tint.White;

    /// <summary>Where on the screen it is: (0, 0) is top left and (1, 1) bottom right.</summary>
    public Vector2 Anchor { get; init; } = new(0.5f);

    public Vector2 Offset { get; init; }

    public float Opacity { get; init; } = 1;

    public float Scale { get; init; } = 1;

    public float? Width { get; init; }

    /// <summary>When it starts to fade in, and when it has.</summary>
    public Period Coming { get; init; }

    public Period? Going { get; init; }

    public Period Typing { get; init; }

    /// <summary>When nothing about it changes any more.</summary>
    public double RestsAt() => Math.Max(Math.Max(Coming.End, Typing.End), Going?.End ?? 0);
}

[Data]
internal readonly partial record struct Period(double Start, double End)
{
    public float ShareAt(double time) => FadeTag.Ramp(time - Start, End - Start);
}

[Data]
internal sealed partial record Captions
{
    public static StateKey<Captions> Key { get; } = new("ink_captions", new()) { IsPresentation = true };

    public NameMap<Caption> All { get; init; }

    public static void Put(string id, Caption? caption, StoryContext story)
    {
        var all = caption is null ? story.Get(Key).All.Without(id) : story.Get(Key).All.With(id, caption);
        story.Set(Key, new() { All = all });
        story.Set(InterfaceState.Key, story.Get(InterfaceState.Key).WithScreen(CaptionScreen.ScreenName, all.Count > 0));
    }
}

internal sealed class CaptionScreen() : Screen(ScreenName)
{
    public const string ScreenName = "InkText";

    public override Element Render(ScreenContext screen)
    {
        var captions = screen.State.Get(Captions.Key).All;
        var time = screen.Session.Player.Time;
        return new Box
        {
            Padding = 48,
            OnTick = captions.Any(each => each.Value.RestsAt() >= time) ? (_, _) => screen.View.Refresh() : null,
            Children = [.. captions.Select(each => Render(each.Key, each.Value, time, screen))],
        };
    }

    private static Label Render(string id, Caption caption, double time, ScreenContext screen)
    {
        var style = screen.Theme.Body with { Size = screen.Theme.Body.Size * Math.Clamp(caption.Scale, 0.1f, 10) };
        var opacity = caption.Opacity * caption.Coming.ShareAt(time) * (1 - caption.Going?.ShareAt(time) ?? 1);
        return new(Typed(screen.Spans(screen[caption.Text], style), caption.Typing.ShareAt(time)))
        {
            Key = id,
            AlignX = AlignOf(caption.Anchor.X),
            AlignY = AlignOf(caption.Anchor.Y),
            MaxWidth = caption.Width ?? float.PositiveInfinity,
            TextShadow = new(Color.Black.Fade(0.6f), 8, new(0, 2)),
            Style = new() { Foreground = caption.Color.Color, Opacity = Math.Clamp(opacity, 0, 1), Offset = caption.Offset },
            Transition = TimeSpan.Zero,
        };
    }

    // What is not typed yet is still laid out, unseen, so that the words do not move as more appear.
    private static List<TextSpan> Typed(IReadOnlyList<TextSpan> spans, float share)
    {
        var left = (int)(spans.Sum(span => span.Text.Length) * share);
        List<TextSpan> typed = [];
        foreach (var span in spans)
        {
            var shown = Math.Min(left, span.Text.Length);
            if (shown < span.Text.Length && char.IsLowSurrogate(span.Text[shown]))
                shown++;
            if (shown > 0)
                typed.Add(span with { Text = span.Text[..shown] });
            if (shown < span.Text.Length)
                typed.Add(new(span.Text[shown..], span.Style with { Alpha = 0 }));

            left = Math.Max(0, left - shown);
        }

        return typed;
    }

    private static Align AlignOf(float anchor) => anchor < 0.25f ? Align.Start : anchor > 0.75f ? Align.End : Align.Center;
}
