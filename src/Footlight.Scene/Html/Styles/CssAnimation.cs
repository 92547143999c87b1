using Footlight.Motion;

namespace Footlight.Scene;

/// <summary>One <c>@keyframes</c> rule playing on one element.</summary>
internal sealed class CssAnimation(KeyFrames frames)
{
    private readonly List<Course> courses = [];
    private double elapsed;
    private float seconds;
    private float delay;
    private float count;
    private string direction = "normal";
    private string fill = "none";
    private Ease ease = Ease.Linear;

    public KeyFrames Frames => frames;

    public bool HasEnded => elapsed >= delay + (seconds > 0 ? seconds * count : 0);

    /// <summary>Whether it was playing before its element began to leave, and so does not hold that up.</summary>
    public bool IsLeftBehind { get; set; }

    public bool IsEndless => float.IsInfinity(count);

    public bool TouchesInherited => courses.Exists(static course => course.Property.IsInherited);

    /// <summary>Takes its timing from a style, and works out its key frames for it.</summary>
    /// <param name="style">The element's style.</param>
    /// <param name="index">Its place in that style's list of animations.</param>
    /// <param name="parent">The style that the element inherits from.</param>
    public void Follow(ComputedStyle style, int index, ComputedStyle parent)
    {
        seconds = style.ItemOf<float>(Css.Animation.Duration, index);
        delay = style.ItemOf<float>(Css.Animation.Delay, index);
        ease = style.ItemOf<Ease>(Css.Animation.Easing, index);
        count = style.ItemOf<float>(Css.AnimationCount, index);
        direction = style.ItemOf<string>(Css.AnimationDirection, index);
        fill = style.ItemOf<string>(Css.AnimationFill, index);

        courses.Clear();
        foreach (var frame in frames.Frames)
        {
            var atFrame = style.With(Cascade.Overlay(style, frame.Block.Declarations, parent));
            foreach (var declaration in frame.Block.Declarations)
            {
                foreach (var property in declaration.Target?.Parts ?? [])
                    CourseOf(property, style).Set(frame.At, Mixing.UsedValue(atFrame, property));
            }
        }
    }

    public void Advance(float time) => elapsed += time;

    public void ApplyTo(object[] values)
    {
        var isWaiting = elapsed < delay;
        if (isWaiting ? fill is "none" or "forwards" : HasEnded && fill is "none" or "backwards")
            return;

        var rounds = isWaiting ? 0 : HasEnded ? Math.Min(count, Extent.Limit) : (elapsed - delay) / seconds;
        var round = HasEnded && rounds > 0 ? Math.Ceiling(rounds) - 1 : Math.Floor(rounds);
        var turnsBack = direction is "alternate" or "alternate-reverse" && round % 2 == 1;
        var progress = (float)(rounds - round);
        if (turnsBack != direction is "reverse" or "alternate-reverse")
            progress = 1 - progress;

        foreach (var course in courses)
            values[course.Property.Index] = course.At(progress, ease);
    }

    /// <summary>A property starts and ends at the element's own value, unless a key frame says otherwise.</summary>
    private Course CourseOf(CssProperty property, ComputedStyle style)
    {
        if (courses.Find(course => course.Property == property) is { } known)
            return known;

        var own = Mixing.UsedValue(style, property);
        courses.Add(new(property, [new(0, own), new(1, own)]));
        return courses[^1];
    }

    private sealed record Stop(float At, object Value);

    private sealed record Course(CssProperty Property, List<Stop> Stops)
    {
        public void Set(float at, object value)
        {
            var index = Stops.FindIndex(stop => stop.At >= at);
            if (Stops[index].At == at)
                Stops[index] = new(at, value);
            else
                Stops.Insert(index, new(at, value));
        }

        public object At(float progress, Ease ease)
        {
            var next = 1;
            while (next < Stops.Count - 1 && Stops[next].At <= progress)
                next++;

            var from = Stops[next - 1];
            var to = Stops[next];
            var amount = ease.Apply((progress - from.At) / (to.At - from.At));
            return amount == 1
                ? to.Value
                : Mixing.Mix(from.Value, to.Value, amount) ?? (amount < 0.5f ? from.Value : to.Value);
        }
    }
}
