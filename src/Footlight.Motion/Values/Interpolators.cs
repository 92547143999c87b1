using System.Globalization;
using System.Numerics;

namespace Footlight.Motion;

/// <summary>The types that can be tweened out of the box.</summary>
public static class Interpolators
{
    /// <summary>Single-precision numbers. These tweens take the vectorised path.</summary>
    public static IInterpolator<float> Float { get; } = new ScalarInterpolator<float>(value => value, value => (float)value);

    /// <summary>Double-precision numbers.</summary>
    public static IInterpolator<double> Double { get; } = new ScalarInterpolator<double>(value => value, value => value);

    /// <summary>Whole numbers, rounded to the nearest.</summary>
    public static IInterpolator<int> Int { get; } = new ScalarInterpolator<int>(value => value, value => (int)Math.Round(value));

    /// <summary>Angles in degrees, turning the short way round.</summary>
    public static IInterpolator<float> Degrees { get; } = new ScalarInterpolator<float>(a => a, a => (float)a, turn: 360);

    /// <summary>Angles in radians, turning the short way round.</summary>
    public static IInterpolator<float> Radians { get; } = new ScalarInterpolator<float>(a => a, a => (float)a, Math.Tau);

    /// <summary>Points and sizes.</summary>
    public static IInterpolator<Vector2> Vector2 { get; } = Through<Vector2>(v => new(v, 0, 0), v => new(v.X, v.Y));

    /// <summary>Vectors of three numbers.</summary>
    public static IInterpolator<Vector3> Vector3 { get; } = Through<Vector3>(v => new(v, 0), v => new(v.X, v.Y, v.Z));

    /// <summary>Vectors of four numbers, and colours as red, green, blue and alpha.</summary>
    public static IInterpolator<Vector4> Vector4 { get; } = Through<Vector4>(v => v, v => v);

    /// <summary>Text with numbers in it, such as <c>"12px 50%"</c>. Both ends must hold equally many numbers.</summary>
    public static IInterpolator<string> Text { get; } = new TextInterpolator();

    /// <summary>Any type that can be seen as up to four numbers, such as a colour or a rectangle.</summary>
    public static IInterpolator<T> Through<T>(Func<T, Vector4> toVector, Func<Vector4, T> fromVector) =>
        new VectorInterpolator<T>(toVector, fromVector);

    /// <summary>Arrays of equal length, item by item. Each step makes a new array. They nest.</summary>
    public static IInterpolator<T[]> ArrayOf<T>(IInterpolator<T> items) => new ArrayInterpolator<T>(items);

    internal static IInterpolator<T> For<T>()
    {
        foreach (var known in (object[])[Float, Double, Int, Vector2, Vector3, Vector4, Text, ArrayOf(Float)])
            if (known is IInterpolator<T> fitting)
                return fitting;

        throw new ArgumentException($"There is no built-in way to tween {typeof(T).Name}: give the property an interpolator.");
    }

    private sealed class ScalarInterpolator<T>(Func<T, double> widen, Func<double, T> narrow, double turn = 0) : IInterpolator<T>
    {
        public T Interpolate(T from, T to, float progress)
        {
            var change = widen(to) - widen(from);
            return narrow(widen(from) + (turn == 0 ? change : Math.IEEERemainder(change, turn)) * progress);
        }

        public T Combine(T left, T right, Func<double, double, double> operation) => narrow(operation(widen(left), widen(right)));

        public string Format(T value) => widen(value).ToString(CultureInfo.InvariantCulture);

        public T Parse(string text) => narrow(double.Parse(text, CultureInfo.InvariantCulture));
    }

    private sealed class VectorInterpolator<T>(Func<T, Vector4> toVector, Func<Vector4, T> fromVector) : IInterpolator<T>
    {
        public T Interpolate(T from, T to, float progress)
        {
            var start = toVector(from);
            return fromVector(start + (toVector(to) - start) * progress);
        }

        public T Combine(T left, T right, Func<double, double, double> operation)
        {
            var result = toVector(left);
            var other = toVector(right);
            for (var i = 0; i < 4; i++)
                result[i] = (float)operation(result[i], other[i]);

            return fromVector(result);
        }

        public string Format(T value)
        {
            var vector = toVector(value);
            return NumberText.Format(vector.X, vector.Y, vector.Z, vector.W);
        }

        public T Parse(string text) => fromVector(new Vector4(NumberText.Parse(text)));
    }
}
