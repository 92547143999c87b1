using System.Runtime.CompilerServices;

namespace Footlight.Skia;

/// <summary>How a macroblock is predicted: the first five from its own frame, and the rest from an earlier one.</summary>
internal enum Vp8Mode : byte { Mean, Down, Across, Gradient, Blocks, Still, Nearest, Near, Moved, Split }

/// <summary>How a block of 4 by 4 is predicted from the samples above it and to its left.</summary>
internal enum Vp8BlockMode : byte
{
    Mean, Gradient, Down, Across, DownLeft, DownRight, SteepRight, SteepLeft, ShallowDown, ShallowUp,
}

/// <summary>The frame that a macroblock is predicted from.</summary>
internal enum Vp8Source : byte { Own, Last, Golden, Alternate }

/// <summary>How far away a block's prediction lies, in quarters of a pixel.</summary>
internal readonly record struct Vp8Vector(short X, short Y)
{
    public bool IsZero => (X | Y) == 0;

    public static Vp8Vector operator +(Vp8Vector first, Vp8Vector second) =>
        new((short)(first.X + second.X), (short)(first.Y + second.Y));

    public static Vp8Vector operator -(Vp8Vector vector) => new((short)-vector.X, (short)-vector.Y);
}

/// <summary>What a frame says of one square of 16 by 16 pixels.</summary>
internal struct Vp8Macroblock
{
    public Vp8Mode Mode;
    public Vp8Mode ColourMode;
    public Vp8Source Source;
    public byte Segment;
    public bool HasResidue;
    public Sixteen<Vp8BlockMode> BlockModes;
    public Sixteen<Vp8Vector> Vectors;

    /// <summary>The vector that its neighbours go by, which is its last block's.</summary>
    public readonly Vp8Vector Vector => Vectors[15];

    /// <summary>Whether its sixteen blocks are predicted one by one.</summary>
    public readonly bool IsInPieces => Mode is Vp8Mode.Blocks or Vp8Mode.Split;
}

/// <summary>Something for each block of a macroblock, row by row.</summary>
[InlineArray(16)]
internal struct Sixteen<T>
{
    private T first;
}
