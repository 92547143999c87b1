namespace Footlight.Skia;

/// <summary>
/// What a macroblock differs from its prediction by: the coefficients of 16 blocks of brightness and 8 of colour. The means
/// of the 16 may be stored together, as a further block.
/// </summary>
internal sealed unsafe class Vp8Residue(int columns)
{
    public const int FirstU = 16, FirstV = 20;

    private const int Means = 24;
    private const int ChancesOfToken = 11, ChancesOfBand = 3 * ChancesOfToken, ChancesOfKind = 8 * ChancesOfBand;

    // Whether the last block in each column and row had coefficients: 4 of brightness, 2 each of U and V, and the means.
    private const int Flags = 9, FlagOfU = 4, FlagOfV = 6, FlagOfMeans = 8;
    private readonly byte[] flagsAbove = new byte[Flags * columns], flagsLeft = new byte[Flags];

    private readonly int[] coefficients = new int[16 * 25];
    private readonly bool[] hasDetail = new bool[25];

    private enum Kind { BrightnessWithoutMean, Means, Colour, Brightness }

    private static ReadOnlySpan<byte> Bands => [0, 1, 2, 3, 6, 4, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7, 0];

    private static ReadOnlySpan<byte> Zigzag => [0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15];

    /// <summary>Reads a macroblock's, and notes in it whether there was any after all.</summary>
    public void Read(Vp8Bits bits, Vp8Header header, ref Vp8Macroblock block, int column, int row)
    {
        var above = flagsAbove.AsSpan(Flags * column, Flags);
        var left = flagsLeft.AsSpan();
        if (row == 0)
            above.Clear();
        if (column == 0)
            left.Clear();
        if (!block.HasResidue)
        {
            above[..(block.IsInPieces ? FlagOfMeans : Flags)].Clear();
            left[..(block.IsInPieces ? FlagOfMeans : Flags)].Clear();
            return;
        }

        var steps = header.Steps[block.Segment];
        var chances = header.Chances.Tokens;
        var hasMeans = !block.IsInPieces
            && ReadBlocks(bits, chances, Kind.Means, steps.Means, Means, above[FlagOfMeans..], left[FlagOfMeans..]);
        if (hasMeans)
            Vp8Transforms.SpreadMeans(coefficients.AsSpan(16 * Means, 16), coefficients);

        var kind = block.IsInPieces ? Kind.Brightness : Kind.BrightnessWithoutMean;
        block.HasResidue = hasMeans
            | ReadBlocks(bits, chances, kind, steps.Brightness, 0, above[..FlagOfU], left)
            | ReadBlocks(bits, chances, Kind.Colour, steps.Colour, FirstU, above[FlagOfU..FlagOfV], left[FlagOfU..])
            | ReadBlocks(bits, chances, Kind.Colour, steps.Colour, FirstV, above[FlagOfV..FlagOfMeans], left[FlagOfV..]);
    }

    /// <summary>Adds one block to its prediction, and clears it for the next macroblock.</summary>
    public void AddBlock(int index, byte* target, int stride)
    {
        var block = coefficients.AsSpan(16 * index, 16);
        if (hasDetail[index])
        {
            Vp8Transforms.AddDetail(block, target, stride);
            block.Clear();
        }
        else if (block[0] != 0)
        {
            Vp8Transforms.AddMean(block[0], target, stride);
            block[0] = 0;
        }
    }

    /// <summary>Adds a square of blocks.</summary>
    public void AddBlocks(int first, int side, byte* target, int stride)
    {
        for (var y = 0; y < side; y++)
        {
            for (var x = 0; x < side; x++)
                AddBlock(first + side * y + x, target + 4 * (y * stride + x), stride);
        }
    }

    /// <summary>Reads one block, and returns the place after its last token, or 0 if it has none.</summary>
    private static int ReadBlock(Vp8Bits bits, byte* chances, int place, int context, Vp8Step step, Span<int> block)
    {
        var token = chances + Bands[place] * ChancesOfBand + context * ChancesOfToken;
        if (!bits.Read(token[0]))
            return 0;

        while (true)
        {
            // A zero is never the last token, so no end is looked for after one.
            while (!bits.Read(token[1]))
            {
                if (++place == 16)
                    return place;

                token = chances + Bands[place] * ChancesOfBand;
            }

            var level = bits.Read(token[2]) ? ReadLargeLevel(bits, token) : 1;
            block[Zigzag[place]] = (bits.Read() ? -level : level) * (place == 0 ? step.Dc : step.Ac);
            token = chances + Bands[++place] * ChancesOfBand + Math.Min(level, 2) * ChancesOfToken;
            if (place == 16 || !bits.Read(token[0]))
                return place;
        }
    }

    private static int ReadLargeLevel(Vp8Bits bits, byte* token)
    {
        if (!bits.Read(token[3]))
            return !bits.Read(token[4]) ? 2 : !bits.Read(token[5]) ? 3 : 4;
        if (!bits.Read(token[6]))
            return !bits.Read(token[7]) ? 5 + ReadExtra(bits, [159]) : 7 + ReadExtra(bits, [165, 145]);
        if (!bits.Read(token[8]))
            return !bits.Read(token[9]) ? 11 + ReadExtra(bits, [173, 148, 140]) : 19 + ReadExtra(bits, [176, 155, 140, 135]);

        return !bits.Read(token[10])
            ? 35 + ReadExtra(bits, [180, 157, 141, 134, 130])
            : 67 + ReadExtra(bits, [254, 254, 243, 230, 196, 177, 153, 140, 133, 130, 129]);
    }

    private static int ReadExtra(Vp8Bits bits, ReadOnlySpan<byte> chances)
    {
        var extra = 0;
        foreach (var chance in chances)
            extra = 2 * extra + (bits.Read(chance) ? 1 : 0);

        return extra;
    }

    /// <summary>Reads a square of blocks, as wide as the flags above it, and says whether any had a token.</summary>
    private bool ReadBlocks(Vp8Bits bits, byte[] chances, Kind kind, Vp8Step step, int index, Span<byte> above, Span<byte> left)
    {
        var start = kind == Kind.BrightnessWithoutMean ? 1 : 0;
        var hasAny = false;
        fixed (byte* ofKind = &chances[(int)kind * ChancesOfKind])
        {
            for (var y = 0; y < above.Length; y++)
            {
                for (var x = 0; x < above.Length; x++, index++)
                {
                    var end = ReadBlock(bits, ofKind, start, above[x] + left[y], step, coefficients.AsSpan(16 * index, 16));
                    above[x] = left[y] = (byte)Math.Min(end, 1);
                    hasDetail[index] = end > 1;
                    hasAny |= end > 0;
                }
            }
        }

        return hasAny;
    }
}
