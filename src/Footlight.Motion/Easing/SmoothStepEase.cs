using System.Numerics;
using System.Runtime.InteropServices;

namespace Footlight.Motion;

/// <summary>The smooth step, which can be worked out a vector at a time.</summary>
internal sealed class SmoothStepEase() : Ease("SmoothStep")
{
    internal override void ApplyAll(Span<float> progress)
    {
        var three = new Vector<float>(3);
        foreach (ref var t in MemoryMarshal.Cast<float, Vector<float>>(progress))
            t = t * t * (three - t * 2);
    }

    private protected override float Shape(float t) => t * t * (3 - 2 * t);
}
