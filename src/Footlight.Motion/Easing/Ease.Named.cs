namespace Footlight.Motion;

public abstract partial class Ease
{
    /// <summary>Constant speed.</summary>
    public static Ease Linear { get; } = new PowerEase("Linear", 1, EaseSide.In);

    /// <summary>A gentle start and a gentle stop.</summary>
    public static Ease SmoothStep { get; } = new SmoothStepEase();

    /// <summary>Overshoots, and wobbles to rest.</summary>
    public static Ease Spring { get; } = Create("Spring", Curves.Spring(100, 9, 1));

    /// <summary>Slow at the start, by the square.</summary>
    public static Ease InQuad { get; } = new PowerEase("EaseInQuad", 2, EaseSide.In);

    /// <summary>Slow at the end, by the square.</summary>
    public static Ease OutQuad { get; } = new PowerEase("EaseOutQuad", 2, EaseSide.Out);

    /// <summary>Slow at both ends, by the square.</summary>
    public static Ease InOutQuad { get; } = new PowerEase("EaseInOutQuad", 2, EaseSide.InOut);

    /// <summary>Slow at the start, by the cube.</summary>
    public static Ease InCubic { get; } = new PowerEase("EaseInCubic", 3, EaseSide.In);

    /// <summary>Slow at the end, by the cube.</summary>
    public static Ease OutCubic { get; } = new PowerEase("EaseOutCubic", 3, EaseSide.Out);

    /// <summary>Slow at both ends, by the cube.</summary>
    public static Ease InOutCubic { get; } = new PowerEase("EaseInOutCubic", 3, EaseSide.InOut);

    /// <summary>Slow at the start, by the fourth power.</summary>
    public static Ease InQuart { get; } = new PowerEase("EaseInQuart", 4, EaseSide.In);

    /// <summary>Slow at the end, by the fourth power.</summary>
    public static Ease OutQuart { get; } = new PowerEase("EaseOutQuart", 4, EaseSide.Out);

    /// <summary>Slow at both ends, by the fourth power.</summary>
    public static Ease InOutQuart { get; } = new PowerEase("EaseInOutQuart", 4, EaseSide.InOut);

    /// <summary>Slow at the start, by the fifth power.</summary>
    public static Ease InQuint { get; } = new PowerEase("EaseInQuint", 5, EaseSide.In);

    /// <summary>Slow at the end, by the fifth power.</summary>
    public static Ease OutQuint { get; } = new PowerEase("EaseOutQuint", 5, EaseSide.Out);

    /// <summary>Slow at both ends, by the fifth power.</summary>
    public static Ease InOutQuint { get; } = new PowerEase("EaseInOutQuint", 5, EaseSide.InOut);

    /// <summary>Slow at the start, along a sine wave.</summary>
    public static Ease InSine { get; } = Create("EaseInSine", Curves.Sine);

    /// <summary>Slow at the end, along a sine wave.</summary>
    public static Ease OutSine { get; } = Create("EaseOutSine", Curves.Out(Curves.Sine));

    /// <summary>Slow at both ends, along a sine wave.</summary>
    public static Ease InOutSine { get; } = Create("EaseInOutSine", Curves.InOut(Curves.Sine));

    /// <summary>Slow at the start, exponentially.</summary>
    public static Ease InExpo { get; } = Create("EaseInExpo", Curves.Expo);

    /// <summary>Slow at the end, exponentially.</summary>
    public static Ease OutExpo { get; } = Create("EaseOutExpo", Curves.Out(Curves.Expo));

    /// <summary>Slow at both ends, exponentially.</summary>
    public static Ease InOutExpo { get; } = Create("EaseInOutExpo", Curves.InOut(Curves.Expo));

    /// <summary>Slow at the start, along a circle.</summary>
    public static Ease InCirc { get; } = Create("EaseInCirc", Curves.Circ);

    /// <summary>Slow at the end, along a circle.</summary>
    public static Ease OutCirc { get; } = Create("EaseOutCirc", Curves.Out(Curves.Circ));

    /// <summary>Slow at both ends, along a circle.</summary>
    public static Ease InOutCirc { get; } = Create("EaseInOutCirc", Curves.InOut(Curves.Circ));

    /// <summary>Bounces at the start.</summary>
    public static Ease InBounce { get; } = Create("EaseInBounce", Curves.Bounce);

    /// <summary>Bounces at the end.</summary>
    public static Ease OutBounce { get; } = Create("EaseOutBounce", Curves.Out(Curves.Bounce));

    /// <summary>Bounces at both ends.</summary>
    public static Ease InOutBounce { get; } = Create("EaseInOutBounce", Curves.InOut(Curves.Bounce));

    /// <summary>Overshoots once at the start.</summary>
    public static Ease InBack { get; } = Create("EaseInBack", Curves.Back);

    /// <summary>Overshoots once at the end.</summary>
    public static Ease OutBack { get; } = Create("EaseOutBack", Curves.Out(Curves.Back));

    /// <summary>Overshoots once at both ends.</summary>
    public static Ease InOutBack { get; } = Create("EaseInOutBack", Curves.InOut(Curves.Back));

    /// <summary>Vibrates at the start.</summary>
    public static Ease InElastic { get; } = Create("EaseInElastic", Curves.Elastic);

    /// <summary>Vibrates at the end.</summary>
    public static Ease OutElastic { get; } = Create("EaseOutElastic", Curves.Out(Curves.Elastic));

    /// <summary>Vibrates at both ends.</summary>
    public static Ease InOutElastic { get; } = Create("EaseInOutElastic", Curves.InOut(Curves.Elastic));

    /// <summary>The CSS curve <c>ease</c>.</summary>
    public static Ease Css { get; } = Create("ease", Curves.Bezier(0.25f, 0.1f, 0.25f, 1));

    /// <summary>The CSS curve <c>ease-in</c>.</summary>
    public static Ease CssIn { get; } = Create("ease-in", Curves.Bezier(0.42f, 0, 1, 1));

    /// <summary>The CSS curve <c>ease-out</c>.</summary>
    public static Ease CssOut { get; } = Create("ease-out", Curves.Bezier(0, 0, 0.58f, 1));

    /// <summary>The CSS curve <c>ease-in-out</c>.</summary>
    public static Ease CssInOut { get; } = Create("ease-in-out", Curves.Bezier(0.42f, 0, 0.58f, 1));

    /// <summary>Every ease that has a name of its own.</summary>
    public static IReadOnlyList<Ease> All { get; } =
    [
        Linear, SmoothStep, Spring, InQuad, OutQuad, InOutQuad,
        InCubic, OutCubic, InOutCubic, InQuart, OutQuart, InOutQuart,
        InQuint, OutQuint, InOutQuint, InSine, OutSine, InOutSine,
        InExpo, OutExpo, InOutExpo, InCirc, OutCirc, InOutCirc,
        InBounce, OutBounce, InOutBounce, InBack, OutBack, InOutBack,
        InElastic, OutElastic, InOutElastic, Css, CssIn, CssOut, CssInOut,
    ];
}
