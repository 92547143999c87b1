namespace Footlight.Motion;

/// <summary>Teaches Motion a type of value. Only <see cref="Interpolate"/> is needed for a plain tween.</summary>
public interface IInterpolator<T>
{
    /// <summary>The value part of the way between two others. Progress may lie outside 0 to 1. Changes nothing.</summary>
    T Interpolate(T from, T to, float progress);

    /// <summary>Applies an operation to each pair of numbers in two values. Relative and rounded tweens need it.</summary>
    T Combine(T left, T right, Func<double, double, double> operation) => throw Lacks(nameof(Combine), "relative or rounded");

    /// <summary>The value as text that <see cref="Parse"/> reads. Saved tweens need it.</summary>
    string Format(T value) => throw Lacks(nameof(Format), "saved");

    /// <summary>Reads what <see cref="Format"/> wrote.</summary>
    T Parse(string text) => throw Lacks(nameof(Parse), "saved");

    private static NotSupportedException Lacks(string method, string use) =>
        new($"A tween of {typeof(T).Name} cannot be {use} until its interpolator implements {method}.");
}

/// <summary>A struct that knows how it is tweened, so that its properties need name no interpolator.</summary>
public interface ITweenable<T>
{
    /// <summary>Its interpolator. It is asked of the default value.</summary>
    IInterpolator<T> Interpolator { get; }
}
