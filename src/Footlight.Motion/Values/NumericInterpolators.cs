using System.Globalization;
using System.Numerics;

namespace Footlight.Motion;

/// <summary>An interpolator whose tweens a <see cref="Lane"/> can run.</summary>
internal abstract class NumericInterpolator<T>
{
    public abstract Lane CreateLane<TTarget>(Action<TTarget, T> set, Ease ease) where TTarget : class;
}

internal abstract class NumericInterpolator<T, TCourse>(Func<T, T, TCourse> plan) : NumericInterpolator<T>
    where TCourse : struct, ICourse<T>
{
    public T Interpolate(T from, T to, float progress) => plan(from, to).At(progress);

    public sealed override Lane CreateLane<TTarget>(Action<TTarget, T> set, Ease ease) =>
        new Lane<TTarget, T, TCourse>(set, ease, plan);
}

internal sealed class ScalarInterpolator<T, TCourse>(
    Func<T, double> widen, Func<double, T> narrow, Func<T, T, TCourse> plan)
    : NumericInterpolator<T, TCourse>(plan), IInterpolator<T>
    where TCourse : struct, ICourse<T>
{
    public T Combine(T left, T right, Func<double, double, double> operation) =>
        narrow(operation(widen(left), widen(right)));

    public string Format(T value) => widen(value).ToString(CultureInfo.InvariantCulture);

    public T Parse(string text) => narrow(double.Parse(text, CultureInfo.InvariantCulture));
}

internal sealed class VectorInterpolator<T, TCourse>(
    Func<T, Vector4> toVector, Func<Vector4, T> fromVector, Func<T, T, TCourse> plan)
    : NumericInterpolator<T, TCourse>(plan), IInterpolator<T>
    where TCourse : struct, ICourse<T>
{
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
