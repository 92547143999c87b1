namespace Footlight.Motion;

internal sealed class ArrayInterpolator<T>(IInterpolator<T> items) : IInterpolator<T[]>
{
    public T[] Interpolate(T[] from, T[] to, float progress) => Zip(from, to, (a, b) => items.Interpolate(a, b, progress));

    public T[] Combine(T[] left, T[] right, Func<double, double, double> operation) =>
        Zip(left, right, (a, b) => items.Combine(a, b, operation));

    // Escaping each item lets arrays hold text, and other arrays.
    public string Format(T[] value) => string.Concat(Array.ConvertAll(value, item => Escape(items.Format(item)) + ";"));

    public T[] Parse(string text) => Array.ConvertAll(text.Split(';')[..^1], item => items.Parse(Unescape(item)));

    private static string Escape(string text) => text.Replace("%", "%25").Replace(";", "%3B");

    private static string Unescape(string text) => text.Replace("%3B", ";").Replace("%25", "%");

    private static T[] Zip(T[] left, T[] right, Func<T, T, T> join)
    {
        if (left.Length != right.Length)
            throw new ArgumentException($"An array of {left.Length} items cannot be tweened to one of {right.Length}.");

        var result = new T[left.Length];
        for (var i = 0; i < result.Length; i++)
            result[i] = join(left[i], right[i]);

        return result;
    }
}
