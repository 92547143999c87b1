using System.Numerics;

namespace Footlight.Scene;

/// <summary>Finds the values between two computed values.</summary>
internal static class Mixing
{
    /// <summary>Null where there is nothing between them, as with two keywords.</summary>
    public static object? Mix(object from, object to, float amount) => from switch
    {
        float start when to is float end && start.IsKnown() && end.IsKnown() => float.Lerp(start, end, amount),
        Color start when to is Color end => Color.Lerp(start, end, Math.Clamp(amount, 0, 1)),
        Extent { Keyword: null } start when to is Extent { Keyword: null } end => start.Toward(end, amount),
        ExtentPair start when to is ExtentPair end => Mix(start, end, amount),
        ExtentPair[] start when to is ExtentPair[] end => Mix(start, end, amount),
        CssShadow[] start when to is CssShadow[] end => Mix(start, end, amount),
        TransformStep[] start when to is TransformStep[] end => Mix(start, end, amount),
        CssFilter start when to is CssFilter end => new CssFilter(
            Math.Max(0, float.Lerp(start.Blur, end.Blur, amount)),
            Mix(start.Shadow, end.Shadow, amount),
            float.Lerp(start.Brightness, end.Brightness, amount)),
        _ => null,
    };

    public static bool AreSame(object one, object other)
    {
        if (one is not object[] items || other is not object[] others)
            return one.Equals(other);

        for (var i = 0; i < items.Length && i < others.Length; i++)
            if (!items[i].Equals(others[i]))
                return false;

        return items.Length == others.Length;
    }

    /// <summary>A property's value with <c>currentcolor</c> worked out.</summary>
    public static object UsedValue(ComputedStyle style, CssProperty property) =>
        property is CssProperty<Color> color ? style[color] : style.ValueOf(property);

    private static ExtentPair? Mix(ExtentPair from, ExtentPair to, float amount) =>
        Mix(from.X, to.X, amount) is Extent x && Mix(from.Y, to.Y, amount) is Extent y ? new(x, y) : null;

    private static ExtentPair[] Mix(ExtentPair[] from, ExtentPair[] to, float amount)
    {
        var mixed = new ExtentPair[Math.Max(from.Length, to.Length)];
        for (var i = 0; i < mixed.Length; i++)
        {
            var end = i < to.Length ? to[i] : ExtentPair.Corner;
            mixed[i] = Mix(i < from.Length ? from[i] : ExtentPair.Corner, end, amount) ?? end;
        }

        return mixed;
    }

    private static CssShadow[] Mix(CssShadow[] from, CssShadow[] to, float amount)
    {
        var mixed = new CssShadow[Math.Max(from.Length, to.Length)];
        for (var i = 0; i < mixed.Length; i++)
            mixed[i] = Mix(i < from.Length ? from[i] : null, i < to.Length ? to[i] : null, amount)!;

        return mixed;
    }

    private static CssShadow? Mix(CssShadow? from, CssShadow? to, float amount)
    {
        if ((to ?? from) is not { } present)
            return null;

        var none = new CssShadow(default, 0, 0, default, present.IsInset);
        from ??= none;
        to ??= none;
        return new(
            Vector2.Lerp(from.Offset, to.Offset, amount),
            Math.Max(0, float.Lerp(from.Blur, to.Blur, amount)),
            float.Lerp(from.Spread, to.Spread, amount),
            Color.Lerp(from.Color, to.Color, Math.Clamp(amount, 0, 1)),
            present.IsInset);
    }

    /// <summary>
    /// Steps of one kind mix with each other. From the first pair that differs, the old fade out as the new fade
    /// in.
    /// </summary>
    private static TransformStep[] Mix(TransformStep[] from, TransformStep[] to, float amount)
    {
        TransformStep Between(TransformStep start, TransformStep end) =>
            new(start.Kind, start.X.Toward(end.X, amount), start.Y.Toward(end.Y, amount));

        List<TransformStep> mixed = [];
        var alike = 0;
        for (; alike < from.Length && alike < to.Length && from[alike].Kind == to[alike].Kind; alike++)
            mixed.Add(Between(from[alike], to[alike]));

        foreach (var step in from[alike..])
            mixed.Add(Between(step, step.Neutral));

        foreach (var step in to[alike..])
            mixed.Add(Between(step.Neutral, step));

        return [.. mixed];
    }
}
