namespace Footlight.Skia;

/// <summary>
/// The settings at the head of a frame. Most hold until a later frame changes them, or a key frame starts anew.
/// </summary>
internal sealed class Vp8Header
{
    private readonly int[] segmentQuantizers = new int[4], segmentFilters = new int[4];
    private readonly int[] sourceFilters = new int[4], modeFilters = new int[4];
    private readonly Vp8Chances lastingChances = new();
    private bool hasSegments, segmentsAreAbsolute, adjustsFilter;

    public bool IsKey { get; private set; }

    public Vp8Chances Chances { get; private set; } = new();

    /// <summary>The probabilities of a macroblock's segment, where this frame states segments.</summary>
    public byte[]? SegmentChances { get; private set; }

    /// <summary>The chance that a macroblock has a residue. Null where all have.</summary>
    public byte? ChanceOfResidue { get; private set; }

    public byte ChanceOfOwn { get; private set; }

    public byte ChanceOfLast { get; private set; }

    public byte ChanceOfGolden { get; private set; }

    public bool HasSimpleFilter { get; private set; }

    public int FilterLevel { get; private set; }

    public int Sharpness { get; private set; }

    /// <summary>How many parts the residues are stored in. Rows of macroblocks take turns.</summary>
    public int Partitions { get; private set; }

    /// <summary>The steps of each segment.</summary>
    public Vp8Steps[] Steps { get; } = new Vp8Steps[4];

    /// <summary>By source, whether it lies in the future, so that its vectors point the other way.</summary>
    public bool[] IsReversed { get; } = new bool[4];

    /// <summary>By source, the frame that takes its place after this one.</summary>
    public Vp8Source[] Successors { get; } = new Vp8Source[4];

    public void Read(Vp8Bits bits, bool isKey)
    {
        IsKey = isKey;
        if (isKey)
            bits.ReadNumber(2); // A colour space that was never defined, and a promise that nothing needs clamping

        ReadSegments(bits);
        ReadFilter(bits);
        Partitions = 1 << bits.ReadNumber(2);
        ReadSteps(bits);
        if (!isKey)
            ReadSuccessors(bits);

        var changesAreKept = bits.Read();
        Chances = changesAreKept ? lastingChances : lastingChances.Copy();
        Successors[(int)Vp8Source.Last] = isKey || bits.Read() ? Vp8Source.Own : Vp8Source.Last;
        Chances.UpdateTokens(bits);
        ChanceOfResidue = bits.Read() ? (byte)bits.ReadNumber(8) : null;
        if (isKey)
            return;

        ChanceOfOwn = (byte)bits.ReadNumber(8);
        ChanceOfLast = (byte)bits.ReadNumber(8);
        ChanceOfGolden = (byte)bits.ReadNumber(8);
        Chances.UpdateModes(bits);
    }

    /// <summary>How strongly a macroblock's edges are smoothed, from 0 to 63.</summary>
    public int FilterLevelOf(in Vp8Macroblock block)
    {
        var level = Math.Clamp(InSegment(FilterLevel, segmentFilters[block.Segment]), 0, 63);
        if (!adjustsFilter)
            return level;

        var forMode = block.Mode switch
        {
            < Vp8Mode.Blocks => 0,
            Vp8Mode.Blocks => modeFilters[0],
            Vp8Mode.Still => modeFilters[1],
            Vp8Mode.Split => modeFilters[3],
            _ => modeFilters[2],
        };
        return Math.Clamp(level + sourceFilters[(int)block.Source] + forMode, 0, 63);
    }

    private int InSegment(int ofFrame, int ofSegment) =>
        !hasSegments ? ofFrame : segmentsAreAbsolute ? ofSegment : ofFrame + ofSegment;

    private void ReadSegments(Vp8Bits bits)
    {
        hasSegments = bits.Read();
        SegmentChances = hasSegments && bits.Read() ? new byte[3] : null;
        if (hasSegments && bits.Read())
        {
            segmentsAreAbsolute = bits.Read();
            foreach (ref var quantizer in segmentQuantizers.AsSpan())
                quantizer = bits.ReadOptionalSigned(7) ?? 0;
            foreach (ref var level in segmentFilters.AsSpan())
                level = bits.ReadOptionalSigned(6) ?? 0;
        }

        foreach (ref var chance in SegmentChances.AsSpan())
            chance = (byte)(bits.Read() ? bits.ReadNumber(8) : 255);
    }

    private void ReadFilter(Vp8Bits bits)
    {
        HasSimpleFilter = bits.Read();
        FilterLevel = bits.ReadNumber(6);
        Sharpness = bits.ReadNumber(3);
        adjustsFilter = bits.Read();
        if (!adjustsFilter || !bits.Read())
            return;

        foreach (ref var change in sourceFilters.AsSpan())
            change = bits.ReadOptionalSigned(6) ?? change;
        foreach (ref var change in modeFilters.AsSpan())
            change = bits.ReadOptionalSigned(6) ?? change;
    }

    private void ReadSteps(Vp8Bits bits)
    {
        var ofFrame = bits.ReadNumber(7);
        var brightnessDc = bits.ReadOptionalSigned(4) ?? 0;
        var meansDc = bits.ReadOptionalSigned(4) ?? 0;
        var meansAc = bits.ReadOptionalSigned(4) ?? 0;
        var colourDc = bits.ReadOptionalSigned(4) ?? 0;
        var colourAc = bits.ReadOptionalSigned(4) ?? 0;
        for (var segment = 0; segment < Steps.Length; segment++)
        {
            var quantizer = InSegment(ofFrame, segmentQuantizers[segment]);
            int Dc(int change) => Vp8Tables.DcSteps[Math.Clamp(quantizer + change, 0, 127)];
            int Ac(int change) => Vp8Tables.AcSteps[Math.Clamp(quantizer + change, 0, 127)];
            Steps[segment] = new(
                Brightness: new(Dc(brightnessDc), Ac(0)),
                Means: new(2 * Dc(meansDc), Math.Max(8, Ac(meansAc) * 155 / 100)),
                Colour: new(Math.Min(132, Dc(colourDc)), Ac(colourAc)));
        }
    }

    private void ReadSuccessors(Vp8Bits bits)
    {
        Vp8Source ReadCopy(Vp8Source itself, Vp8Source other) =>
            bits.ReadNumber(2) switch { 1 => Vp8Source.Last, 2 => other, _ => itself };

        var becomesGolden = bits.Read();
        var becomesAlternate = bits.Read();
        Successors[(int)Vp8Source.Golden] = becomesGolden ? Vp8Source.Own : ReadCopy(Vp8Source.Golden, Vp8Source.Alternate);
        Successors[(int)Vp8Source.Alternate] =
            becomesAlternate ? Vp8Source.Own : ReadCopy(Vp8Source.Alternate, Vp8Source.Golden);
        IsReversed[(int)Vp8Source.Golden] = bits.Read();
        IsReversed[(int)Vp8Source.Alternate] = bits.Read();
    }
}

/// <summary>What a stored level is multiplied by: for a block's first coefficient, and for the rest.</summary>
internal readonly record struct Vp8Step(int Dc, int Ac);

/// <summary>The steps for each kind of block.</summary>
internal readonly record struct Vp8Steps(Vp8Step Brightness, Vp8Step Means, Vp8Step Colour);
