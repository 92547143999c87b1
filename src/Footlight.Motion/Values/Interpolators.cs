using System.Numerics;

namespace Footlight.Motion;

/// <summary>The types that can be tweened out of the box.</summary>
public static class Interpolators
{
    /// <summary>Single-precision numbers.</summary>
    public static IInterpolator<float> Float { get; } = OfFloats((from, to) => new(from, to - from));

    /// <summary>Double-precision numbers.</summary>
    public static IInterpolator<double> Double { get; } = new ScalarInterpolator<double, DoubleCourse>(
        value => value, value => value, (from, to) => new(from, to - from));

    /// <summary>Whole numbers, rounded to the nearest.</summary>
    public static IInterpolator<int> Int { get; } = new ScalarInterpolator<int, IntCourse>(
        value => value, value => (int)Math.Round(value), (from, to) => new(from, (double)to - from));

    /// <summary>Angles in degrees, turning the short way round.</summary>
    public static IInterpolator<float> Degrees { get; } = OfAngles(turn: 360);

    /// <summary>Angles in radians, turning the short way round.</summary>
    public static IInterpolator<float> Radians { get; } = OfAngles(turn: Math.Tau);

    /// <summary>Points and sizes.</summary>
    public static IInterpolator<Vector2> Vector2 { get; } = new VectorInterpolator<Vector2, Vector2Course>(
        v => new(v, 0, 0), v => new(v.X, v.Y), (from, to) => new(from, to - from));

    /// <summary>Vectors of three numbers.</summary>
    public static IInterpolator<Vector3> Vector3 { get; } = new VectorInterpolator<Vector3, Vector3Course>(
        v => new(v, 0), v => new(v.X, v.Y, v.Z), (from, to) => new(from, to - from));

    /// <summary>Vectors of four numbers, and colours as red, green, blue and alpha.</summary>
    public static IInterpolator<Vector4> Vector4 { get; } = new VectorInterpolator<Vector4, Vector4Course>(
        v => v, v => v, (from, to) => new(from, to - from));

    /// <summary>
    /// Text with numbers or hex colours in it, such as <c>"12px #fff"</c>. Both ends must hold equally many of each.
    /// </summary>
    public static IInterpolator<string> Text { get; } = new TextInterpolator();

    /// <summary>Any type that can be seen as up to four numbers, such as a colour or a rectangle.</summary>
    public static IInterpolator<T> Through<T>(Func<T, Vector4> toVector, Func<Vector4, T> fromVector) =>
        new VectorInterpolator<T, MappedCourse<T>>(
            toVector, fromVector, (from, to) => new(toVector(from), toVector(to) - toVector(from), fromVector));

    /// <summary>Arrays of equal length, item by item. Each step makes a new array. They nest.</summary>
    public static IInterpolator<T[]> ArrayOf<T>(IInterpolator<T> items) => new ArrayInterpolator<T>(items);

    /// <summary>Any type, with nothing in between: it keeps its first value until the end.</summary>
    public static IInterpolator<T> AtEnd<T>() => new SwitchInterpolator<T>();

    internal static IInterpolator<T> For<T>()
    {
        object[] builtIn = [Float, Double, Int, Vector2, Vector3, Vector4, Text, ArrayOf(Float), new FlagInterpolator()];
        foreach (var known in builtIn)
            if (known is IInterpolator<T> fitting)
                return fitting;

        return default(T) is ITweenable<T> own ? own.Interpolator : AtEnd<T>();
    }

    private static ScalarInterpolator<float, FloatCourse> OfFloats(Func<float, float, FloatCourse> plan) =>
        new(value => value, value => (float)value, plan);

    private static ScalarInterpolator<float, FloatCourse> OfAngles(double turn) =>
        OfFloats((from, to) => new(from, (float)Math.IEEERemainder((double)to - from, turn)));
}
