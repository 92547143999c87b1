namespace Footlight.Motion;

/// <summary>The mathematics of the eases. Each family is given by its "in" curve; the other two mirror it.</summary>
internal static class Curves
{
    public static Func<float, float> Out(Func<float, float> curve) => t => 1 - curve(1 - t);

    public static Func<float, float> InOut(Func<float, float> curve) =>
        t => t < 0.5f ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2;

    public static float Sine(float t) => 1 - MathF.Cos(t * MathF.PI / 2);

    // The usual 2^(10t - 10) starts at 1/1024, which shows as a pop on a long move. This one starts at 0.
    public static float Expo(float t) => (MathF.Pow(2, 10 * t) - 1) / 1023;

    public static float Circ(float t) => 1 - MathF.Sqrt(1 - t * t);

    public static float Back(float t) => t * t * (t + 1.70158f * (t - 1));

    public static float Elastic(float t) => Expo(t) * MathF.Cos((1 - t) * MathF.Tau / 0.3f);

    /// <summary>Parabolas, each half as wide as the next, the last cut off at its peak.</summary>
    public static float Bounce(float t)
    {
        var x = t * 2.75f;
        var (middle, reach) = x switch
        {
            < 0.25f => (0.125f, 0.125f),
            < 0.75f => (0.5f, 0.25f),
            < 1.75f => (1.25f, 0.5f),
            _ => (2.75f, 1f),
        };
        return reach * reach - (x - middle) * (x - middle);
    }

    public static Func<float, float> Bezier(float x1, float y1, float x2, float y2)
    {
        if (x1 is not (>= 0 and <= 1) || x2 is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(x1), "The x values of a cubic Bézier ease must lie from 0 to 1.");

        Require.Finite(y1);
        Require.Finite(y2);
        return t =>
        {
            // x only ever rises along the curve, so halving finds where it equals t.
            var along = 0.5;
            for (var step = 0.25; step > 1e-8; step /= 2)
                along += Cubic(x1, x2, along) < t ? step : -step;

            return (float)Cubic(y1, y2, along);
        };

        static double Cubic(double a, double b, double s) => 3 * (1 - s) * s * ((1 - s) * a + s * b) + s * s * s;
    }

    public static Func<float, float> Spring(float stiffness, float damping, float mass)
    {
        var decay = Require.Positive(damping) / (2 * Require.Positive(mass));
        var spread = decay * decay - Require.Positive(stiffness) / mass;
        var rate = Math.Sqrt(Math.Abs(spread));
        var restsAt = 9 / (spread > 0 ? stiffness / mass / (decay + rate) : decay);
        // What is left of the swing at the end is spread over the whole curve, so that it lands without a jump.
        var left = Offset(restsAt);
        return t => (float)(1 - Offset(t * restsAt) + left * t);

        double Offset(double time)
        {
            if (rate < 1e-6)
                return Math.Exp(-decay * time) * (1 + decay * time);
            if (spread < 0)
                return Math.Exp(-decay * time) * (Math.Cos(rate * time) + decay / rate * Math.Sin(rate * time));

            var slow = decay - rate;
            var fast = decay + rate;
            return (fast * Math.Exp(-slow * time) - slow * Math.Exp(-fast * time)) / (2 * rate);
        }
    }
}
