using Footlight.Motion;

namespace Footlight.Scene;

/// <summary>The properties of one element that are on their way to a new value.</summary>
internal sealed class CssTransitions
{
    private readonly List<Running> running = [];

    public bool IsRunning => running.Count > 0;

    public bool TouchesInherited => running.Exists(static each => each.Property.IsInherited);

    public static bool AreWanted(ComputedStyle style) => style.Get(Css.Transition.Duration) is not [0f];

    /// <summary>Starts those that a change of style calls for.</summary>
    /// <param name="before">The style that the rules gave until now.</param>
    /// <param name="shown">That style as it is showing, part of the way through any motion.</param>
    /// <param name="after">The style that the rules give now.</param>
    public void Follow(ComputedStyle before, ComputedStyle shown, ComputedStyle after)
    {
        running.RemoveAll(each => !Mixing.AreSame(each.To, Mixing.UsedValue(after, each.Property)));
        var names = after.Get(Css.Transition.Subject);
        for (var i = 0; i < names.Length; i++)
        {
            var name = (string)names[i];
            foreach (var property in name == "all" ? [.. Css.All] : Shorthands.Find(name)?.Parts ?? [])
            {
                var to = Mixing.UsedValue(after, property);
                if (Mixing.AreSame(Mixing.UsedValue(before, property), to))
                    continue;

                running.RemoveAll(each => each.Property == property);
                var from = Mixing.UsedValue(shown, property);
                var seconds = after.ItemOf<float>(Css.Transition.Duration, i);
                if (seconds <= 0 || Mixing.Mix(from, to, 0) is null)
                    continue;

                running.Add(new(property, from, to, seconds, after.ItemOf<Ease>(Css.Transition.Easing, i))
                {
                    Elapsed = -after.ItemOf<float>(Css.Transition.Delay, i),
                });
            }
        }
    }

    public void Advance(float seconds)
    {
        foreach (var each in running)
            each.Elapsed += seconds;

        running.RemoveAll(static each => each.Elapsed >= each.Seconds);
    }

    public void ApplyTo(object[] values)
    {
        foreach (var each in running)
            values[each.Property.Index] = Mixing.Mix(each.From, each.To, each.Ease.Apply(each.Elapsed / each.Seconds))!;
    }

    private sealed record Running(CssProperty Property, object From, object To, float Seconds, Ease Ease)
    {
        public float Elapsed { get; set; }
    }
}
