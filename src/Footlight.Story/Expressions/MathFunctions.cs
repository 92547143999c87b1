namespace Footlight.Story;

/// <summary>The arithmetic functions of every Naninovel version.</summary>
internal static class MathFunctions
{
    /// <summary>The size of a number, without its sign.</summary>
    [Function] public static double Abs(double x) => Math.Abs(x);

    /// <summary>-1, 0 or 1.</summary>
    [Function] public static double Sign(double x) => x > 0 ? 1 : x < 0 ? -1 : 0;

    /// <summary>The least of the numbers.</summary>
    [Function] public static double Min(double first, params double[] others) => others.Aggregate(first, Math.Min);

    /// <summary>The greatest of the numbers.</summary>
    [Function] public static double Max(double first, params double[] others) => others.Aggregate(first, Math.Max);

    /// <summary>The number, kept between two others.</summary>
    [Function] public static double Clamp(double x, double least, double greatest) => Math.Max(least, Math.Min(greatest, x));

    /// <summary>The number, kept between 0 and 1.</summary>
    [Function] public static double Clamp01(double x) => Clamp(x, 0, 1);

    /// <summary>The number a share of the way from one to another.</summary>
    [Function] public static double Lerp(double from, double to, double share) => from + ((to - from) * Clamp01(share));

    /// <summary>The nearest number with that many decimals. Halves go to the even neighbour, as in Unity.</summary>
    [Function, Alias("roundToInt")]
    public static double Round(double x, int decimals = 0) => Math.Round(x, Math.Clamp(decimals, 0, 15));

    /// <summary>The number rounded down.</summary>
    [Function, Alias("floorToInt")] public static double Floor(double x) => Math.Floor(x);

    /// <summary>The number rounded up.</summary>
    [Function, Alias("ceiling", "ceilToInt")] public static double Ceil(double x) => Math.Ceiling(x);

    /// <summary>The number without its fraction.</summary>
    [Function] public static double Truncate(double x) => Math.Truncate(x);

    /// <summary>The remainder after dividing and rounding to the nearest whole number.</summary>
    [Function("IEEERemainder")] public static double Remainder(double x, double by) => Math.IEEERemainder(x, by);

    /// <summary>A number to a power.</summary>
    [Function] public static double Pow(double x, double power) => Math.Pow(x, power);

    /// <summary>The square root.</summary>
    [Function] public static double Sqrt(double x) => Math.Sqrt(x);

    /// <summary>e to a power.</summary>
    [Function] public static double Exp(double power) => Math.Exp(power);

    /// <summary>The natural logarithm, or the one in a given base.</summary>
    [Function] public static double Log(double x, double radix = Math.E) => Math.Log(x, radix);

    /// <summary>The logarithm in base 10.</summary>
    [Function] public static double Log10(double x) => Math.Log10(x);

    /// <summary>The sine.</summary>
    [Function] public static double Sin(double radians) => Math.Sin(radians);

    /// <summary>The cosine.</summary>
    [Function] public static double Cos(double radians) => Math.Cos(radians);

    /// <summary>The tangent.</summary>
    [Function] public static double Tan(double radians) => Math.Tan(radians);

    /// <summary>The angle with this sine, in radians.</summary>
    [Function] public static double Asin(double x) => Math.Asin(x);

    /// <summary>The angle with this cosine, in radians.</summary>
    [Function] public static double Acos(double x) => Math.Acos(x);

    /// <summary>The angle with this tangent, in radians.</summary>
    [Function] public static double Atan(double x) => Math.Atan(x);

    /// <summary>The angle of a direction, in radians.</summary>
    [Function] public static double Atan2(double y, double x) => Math.Atan2(y, x);
}
