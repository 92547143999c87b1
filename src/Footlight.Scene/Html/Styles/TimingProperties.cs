using Footlight.Motion;

namespace Footlight.Scene;

/// <summary>The properties that transitions and animations have alike.</summary>
/// <param name="prefix"><c>transition</c> or <c>animation</c>.</param>
/// <param name="subject">The name of the property that says what moves.</param>
internal sealed class TimingProperties(string prefix, string subject)
{
    private static readonly Ease Usual = Ease.CubicBezier(0.25f, 0.1f, 0.25f, 1);
    private static readonly Ease In = Ease.CubicBezier(0.42f, 0, 1, 1);
    private static readonly Ease Out = Ease.CubicBezier(0, 0, 0.58f, 1);
    private static readonly Ease InOut = Ease.CubicBezier(0.42f, 0, 0.58f, 1);

    public CssProperty<object[]> Subject { get; } =
        Css.Listed($"{prefix}-{subject}", subject == "name" ? "none" : "all", value => value.Text(TermKind.Word));

    public CssProperty<object[]> Duration { get; } = Css.Listed($"{prefix}-duration", 0f, value => value.Seconds());

    public CssProperty<object[]> Delay { get; } = Css.Listed($"{prefix}-delay", 0f, value => value.Seconds());

    public CssProperty<object[]> Easing { get; } = Css.Listed($"{prefix}-timing-function", Usual, ReadEasing);

    private static Ease? ReadEasing(ValueReader value) =>
        value.Keyword("ease", "linear", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end") switch
        {
            "ease" => Usual,
            "linear" => Ease.Linear,
            "ease-in" => In,
            "ease-out" => Out,
            "ease-in-out" => InOut,
            "step-start" => Ease.Steps(1, early: true),
            "step-end" => Ease.Steps(1),
            _ => value.Function("cubic-bezier", ReadBezier) ?? value.Function("steps", ReadSteps),
        };

    private static Ease? ReadBezier(ValueReader inside) =>
        inside.List<object>(each =>
            each.Number()) is [float x1 and >= 0 and <= 1, float y1, float x2 and >= 0 and <= 1, float y2]
            ? Ease.CubicBezier(x1, y1, x2, y2)
            : null;

    private static Ease? ReadSteps(ValueReader inside)
    {
        if (inside.Number() is not (>= 1 and var count))
            return null;

        var jump = inside.Take(",") ? inside.Keyword("start", "end", "jump-start", "jump-end") : null;
        return Ease.Steps((int)count, jump is "start" or "jump-start");
    }
}
