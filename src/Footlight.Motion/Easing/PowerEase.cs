using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Footlight.Motion;

internal enum EaseSide { In, Out, InOut }

/// <summary>The polynomial eases, which are the common ones and can be worked out a vector at a time.</summary>
internal sealed class PowerEase(string name, int power, EaseSide side) : Ease(name)
{
    internal override void ApplyAll(Span<float> progress)
    {
        if (power == 1)
            return;

        var exponent = power;
        var all = MemoryMarshal.Cast<float, Vector<float>>(progress);
        var one = Vector<float>.One;
        var half = new Vector<float>(0.5f);
        switch (side)
        {
            case EaseSide.In:
                foreach (ref var t in all)
                    t = Raise(t, exponent);
                break;
            case EaseSide.Out:
                foreach (ref var t in all)
                    t = one - Raise(one - t, exponent);
                break;
            default:
                foreach (ref var t in all)
                {
                    var fromNearerEnd = Raise(Vector.MinNative(t, one - t) * 2, exponent) * half;
                    t = Vector.ConditionalSelect(Vector.LessThan(t, half), fromNearerEnd, one - fromNearerEnd);
                }
                break;
        }
    }

    private protected override float Shape(float t) => side switch
    {
        EaseSide.In => Raise(t),
        EaseSide.Out => 1 - Raise(1 - t),
        _ => t < 0.5f ? Raise(2 * t) / 2 : 1 - Raise(2 - 2 * t) / 2,
    };

    private float Raise(float t)
    {
        var result = t;
        for (var i = 1; i < power; i++)
            result *= t;

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Raise(Vector<float> t, int exponent)
    {
        var square = t * t;
        var even = exponent < 4 ? square : square * square;
        return (exponent & 1) == 0 ? even : even * t;
    }
}
