using System.Numerics;

namespace Footlight.Motion;

/// <summary>The straight way from one value to another.</summary>
internal interface ICourse<T>
{
    T At(float progress);
}

internal readonly struct FloatCourse(float start, float change) : ICourse<float>
{
    public float At(float progress) => start + change * progress;
}

internal readonly struct DoubleCourse(double start, double change) : ICourse<double>
{
    public double At(float progress) => start + change * progress;
}

internal readonly struct IntCourse(double start, double change) : ICourse<int>
{
    public int At(float progress) => (int)Math.Round(start + change * progress);
}

internal readonly struct Vector2Course(Vector2 start, Vector2 change) : ICourse<Vector2>
{
    public Vector2 At(float progress) => start + change * progress;
}

internal readonly struct Vector3Course(Vector3 start, Vector3 change) : ICourse<Vector3>
{
    public Vector3 At(float progress) => start + change * progress;
}

internal readonly struct Vector4Course(Vector4 start, Vector4 change) : ICourse<Vector4>
{
    public Vector4 At(float progress) => start + change * progress;
}

/// <summary>The course of any type that can be seen as four numbers.</summary>
internal readonly struct MappedCourse<T>(Vector4 start, Vector4 change, Func<Vector4, T> fromVector) : ICourse<T>
{
    public T At(float progress) => fromVector(start + change * progress);
}
