namespace Footlight.Skia;

/// <summary>The macroblocks that one takes its likelihoods from. Beyond the picture's edge they are blank.</summary>
internal readonly ref struct Vp8Neighbours(ref Vp8Macroblock above, ref Vp8Macroblock left, ref Vp8Macroblock aboveLeft)
{
    public readonly ref Vp8Macroblock Above = ref above;
    public readonly ref Vp8Macroblock Left = ref left;
    public readonly ref Vp8Macroblock AboveLeft = ref aboveLeft;
}

/// <summary>Reads how each macroblock of a frame is predicted.</summary>
internal sealed class Vp8ModeReader(Vp8Bits bits, Vp8Header header, int columns, int rows)
{
    private readonly Vp8VectorReader vectors = new(bits, header, columns, rows);

    private static ReadOnlySpan<sbyte> SegmentTree => [2, 4, 0, -1, -2, -3];

    private static ReadOnlySpan<sbyte> KeyModeTree => [-4, 2, 4, 6, 0, -1, -2, -3];

    private static ReadOnlySpan<sbyte> ModeTree => [0, 2, 4, 6, -1, -2, -3, -4];

    private static ReadOnlySpan<sbyte> ColourModeTree => [0, 2, -1, 4, -2, -3];

    private static ReadOnlySpan<sbyte> BlockModeTree => [0, 2, -1, 4, -2, 6, 8, 12, -3, 10, -5, -6, -4, 14, -7, 16, -8, -9];

    private static ReadOnlySpan<byte> KeyModeChances => [145, 156, 163, 128];

    private static ReadOnlySpan<byte> KeyColourModeChances => [142, 114, 183];

    private static ReadOnlySpan<byte> BlockModeChances => [120, 90, 79, 133, 87, 85, 80, 111, 151];

    public void Read(ref Vp8Macroblock block, in Vp8Neighbours near, int column, int row)
    {
        if (header.SegmentChances is { } chances)
            block.Segment = (byte)bits.ReadTree(SegmentTree, chances);
        else if (header.IsKey)
            block.Segment = 0;

        block.HasResidue = header.ChanceOfResidue is not { } chance || !bits.Read(chance);
        block.Source = header.IsKey || !bits.Read(header.ChanceOfOwn) ? Vp8Source.Own
            : !bits.Read(header.ChanceOfLast) ? Vp8Source.Last
            : !bits.Read(header.ChanceOfGolden) ? Vp8Source.Golden
            : Vp8Source.Alternate;
        if (block.Source != Vp8Source.Own)
        {
            vectors.Read(ref block, near, column, row);
            return;
        }

        block.Vectors = default;
        if (header.IsKey)
            ReadKeyModes(ref block, near);
        else
            ReadModes(ref block);
    }

    private static Vp8BlockMode BlockModeLike(Vp8Mode mode) => mode switch
    {
        Vp8Mode.Down => Vp8BlockMode.Down,
        Vp8Mode.Across => Vp8BlockMode.Across,
        Vp8Mode.Gradient => Vp8BlockMode.Gradient,
        _ => Vp8BlockMode.Mean,
    };

    private void ReadKeyModes(ref Vp8Macroblock block, in Vp8Neighbours near)
    {
        block.Mode = (Vp8Mode)bits.ReadTree(KeyModeTree, KeyModeChances);
        Span<Vp8BlockMode> modes = block.BlockModes;
        modes.Fill(BlockModeLike(block.Mode));
        for (var i = 0; block.Mode == Vp8Mode.Blocks && i < 16; i++)
        {
            var above = i < 4 ? near.Above.BlockModes[i + 12] : modes[i - 4];
            var left = i % 4 == 0 ? near.Left.BlockModes[i + 3] : modes[i - 1];
            modes[i] = (Vp8BlockMode)bits.ReadTree(BlockModeTree, Vp8Tables.KeyBlockModes[(9 * (10 * (int)above + (int)left))..]);
        }

        block.ColourMode = (Vp8Mode)bits.ReadTree(ColourModeTree, KeyColourModeChances);
    }

    private void ReadModes(ref Vp8Macroblock block)
    {
        block.Mode = (Vp8Mode)bits.ReadTree(ModeTree, header.Chances.Modes);
        for (var i = 0; block.Mode == Vp8Mode.Blocks && i < 16; i++)
            block.BlockModes[i] = (Vp8BlockMode)bits.ReadTree(BlockModeTree, BlockModeChances);

        block.ColourMode = (Vp8Mode)bits.ReadTree(ColourModeTree, header.Chances.ColourModes);
    }
}
