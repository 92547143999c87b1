namespace Footlight.Skia;

/// <summary>Reads a macroblock's motion, which is stored as a choice among its neighbours' vectors, and a difference.</summary>
internal sealed class Vp8VectorReader(Vp8Bits bits, Vp8Header header, int columns, int rows)
{
    private const int QuartersInMacroblock = 64;

    private static ReadOnlySpan<sbyte> ShortTree => [2, 8, 4, 6, 0, -1, -2, -3, 10, 12, -4, -5, -6, -7];

    private static ReadOnlySpan<sbyte> SplitTree => [-3, 2, -2, 4, 0, -1];

    private static ReadOnlySpan<byte> SplitChances => [110, 111, 150];

    /// <summary>By the votes for each, the chances of Still, Nearest, Near and Moved.</summary>
    private static ReadOnlySpan<byte> ModeChances =>
    [
        7, 1, 1, 143,
        14, 18, 14, 107,
        135, 64, 57, 68,
        60, 56, 128, 65,
        159, 134, 128, 34,
        234, 188, 128, 28,
    ];

    /// <summary>For each way to split a macroblock, the piece that each block belongs to.</summary>
    private static ReadOnlySpan<byte> Pieces =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1,
        0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1,
        0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3,
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
    ];

    public void Read(ref Vp8Macroblock block, in Vp8Neighbours near, int column, int row)
    {
        // The first candidate is no motion.
        Span<Vp8Vector> candidates = [default, default, default, default];
        Span<int> votes = [0, 0, 0, 0];
        var last = 0;
        Vote(near.Above, 2, block.Source, candidates, votes, ref last);
        Vote(near.Left, 2, block.Source, candidates, votes, ref last);
        Vote(near.AboveLeft, 1, block.Source, candidates, votes, ref last);
        if (last == 3 && candidates[3] == candidates[1])
            votes[1]++;
        if (votes[2] > votes[1])
        {
            candidates[1..3].Reverse();
            votes[1..3].Reverse();
        }

        var splitVotes = (near.Above.Mode == Vp8Mode.Split ? 2 : 0)
            + (near.Left.Mode == Vp8Mode.Split ? 2 : 0)
            + (near.AboveLeft.Mode == Vp8Mode.Split ? 1 : 0);
        block.Mode = !bits.Read(ModeChances[4 * votes[0]]) ? Vp8Mode.Still
            : !bits.Read(ModeChances[4 * votes[1] + 1]) ? Vp8Mode.Nearest
            : !bits.Read(ModeChances[4 * votes[2] + 2]) ? Vp8Mode.Near
            : !bits.Read(ModeChances[4 * splitVotes + 3]) ? Vp8Mode.Moved
            : Vp8Mode.Split;

        var chosen = block.Mode switch
        {
            Vp8Mode.Still => 0,
            Vp8Mode.Nearest => 1,
            Vp8Mode.Near => 2,
            _ => votes[1] >= votes[0] ? 1 : 0,
        };
        var vector = new Vp8Vector(Confine(candidates[chosen].X, column, columns), Confine(candidates[chosen].Y, row, rows));
        if (block.Mode == Vp8Mode.Split)
            ReadPieces(block.Vectors, near, vector);
        else
            ((Span<Vp8Vector>)block.Vectors).Fill(block.Mode == Vp8Mode.Moved ? vector + ReadDifference() : vector);
    }

    /// <summary>A borrowed vector may lead one macroblock beyond the picture, and no more.</summary>
    private static short Confine(short distance, int place, int count) =>
        (short)Math.Clamp(distance, -(place + 1) * QuartersInMacroblock, (count - place) * QuartersInMacroblock);

    private static ReadOnlySpan<byte> PieceChances(Vp8Vector left, Vp8Vector above) =>
        left == above ? (above.IsZero ? [208, 1, 1] : [223, 1, 34])
        : above.IsZero ? [179, 121, 1]
        : left.IsZero ? [106, 145, 1]
        : [147, 136, 18];

    private void Vote(
        in Vp8Macroblock voter, int weight, Vp8Source source, Span<Vp8Vector> candidates, Span<int> votes, ref int last)
    {
        if (voter.Source == Vp8Source.Own)
            return;

        var vector = header.IsReversed[(int)voter.Source] == header.IsReversed[(int)source] ? voter.Vector : -voter.Vector;
        if (!vector.IsZero && vector != candidates[last])
            candidates[++last] = vector;

        votes[vector.IsZero ? 0 : last] += weight;
    }

    private void ReadPieces(Span<Vp8Vector> vectors, in Vp8Neighbours near, Vp8Vector best)
    {
        var pieces = Pieces.Slice(16 * bits.ReadTree(SplitTree, SplitChances), 16);
        for (var i = 0; i < 16; i++)
        {
            var first = pieces.IndexOf(pieces[i]);
            if (first < i)
            {
                vectors[i] = vectors[first];
                continue;
            }

            var left = i % 4 == 0 ? near.Left.Vectors[i + 3] : vectors[i - 1];
            var above = i < 4 ? near.Above.Vectors[i + 12] : vectors[i - 4];
            var chances = PieceChances(left, above);
            vectors[i] = !bits.Read(chances[0]) ? left
                : !bits.Read(chances[1]) ? above
                : !bits.Read(chances[2]) ? default
                : best + ReadDifference();
        }
    }

    private Vp8Vector ReadDifference()
    {
        var y = ReadDistance(header.Chances.Motion.AsSpan(0, 19));
        var x = ReadDistance(header.Chances.Motion.AsSpan(19));
        return new(x, y);
    }

    private short ReadDistance(ReadOnlySpan<byte> chances)
    {
        var size = bits.Read(chances[0]) ? ReadLongDistance(chances[9..]) : bits.ReadTree(ShortTree, chances[2..]);
        return (short)(size != 0 && bits.Read(chances[1]) ? -size : size);
    }

    private int ReadLongDistance(ReadOnlySpan<byte> chances)
    {
        var size = 0;
        foreach (var bit in (ReadOnlySpan<byte>)[0, 1, 2, 9, 8, 7, 6, 5, 4])
            size |= bits.Read(chances[bit]) ? 1 << bit : 0;

        // It is at least 8, or it would have been short.
        return size < 16 || bits.Read(chances[3]) ? size + 8 : size;
    }
}
