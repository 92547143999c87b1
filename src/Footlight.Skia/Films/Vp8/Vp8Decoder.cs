using System.Buffers.Binary;
using Footlight.Scene;

namespace Footlight.Skia;

/// <summary>
/// Decodes VP8, as RFC 6386 defines it. Each macroblock is predicted, from its own frame or one of three earlier ones; its
/// residue is added; and the edges between blocks are smoothed.
/// </summary>
internal sealed unsafe class Vp8Decoder
{
    private const int TagLength = 3, KeyTagLength = 10;

    /// <summary>By <see cref="Vp8Source"/>: the latest frame, and the three that the next may draw on.</summary>
    private readonly Vp8Picture?[] sources = new Vp8Picture?[4];
    private readonly List<Vp8Picture> pictures = [];

    /// <summary>Row by row, after a blank row, and each after a blank one of its own.</summary>
    private Vp8Macroblock[] blocks = [];
    private Vp8Header header = new();
    private Vp8Residue residue = new(0);

    public int Width { get; private set; }

    public int Height { get; private set; }

    /// <summary>The latest frame, which the next may overwrite. Null until there has been a key frame.</summary>
    public Vp8Picture? Picture => sources[(int)Vp8Source.Own];

    private int Columns => (Width + 15) / 16;

    private int Rows => (Height + 15) / 16;

    /// <summary>Whether a frame can be decoded without those before it.</summary>
    public static bool IsKey(ReadOnlySpan<byte> frame) =>
        frame is [var tag, _, _, 0x9D, 0x01, 0x2A, _, _, _, _, ..] && (tag & 1) == 0;

    /// <summary>Decodes a frame, and says whether it is one to show. One that is damaged beyond reading is passed over.</summary>
    /// <exception cref="InvalidDataException">It is too large.</exception>
    public bool Decode(ArraySegment<byte> frame)
    {
        var isKey = IsKey(frame);
        if (!isKey && (Picture is null || frame.Count < TagLength || (frame[0] & 1) == 0))
            return false;

        var tag = frame[0] | (frame[1] << 8) | (frame[2] << 16);
        var body = frame[(isKey ? KeyTagLength : TagLength)..];
        var modesLength = tag >> 5;
        if (modesLength > body.Count || (isKey && !StartAnew(frame)))
            return false;

        var bits = new Vp8Bits(body[..modesLength]);
        header.Read(bits, isKey);
        var picture = FreePicture();
        Build(picture, new(bits, header, Columns, Rows), Partitions(body[modesLength..]), new(profile: (tag >> 1) & 7));
        if (header.FilterLevel > 0)
            Smooth(picture);

        sources[(int)Vp8Source.Own] = picture;
        ReadOnlySpan<Vp8Picture?> earlier = [sources[0], sources[1], sources[2], sources[3]];
        for (var i = 0; i < sources.Length; i++)
            sources[i] = earlier[(int)header.Successors[i]];

        return (tag & 0x10) != 0;
    }

    private bool StartAnew(ReadOnlySpan<byte> keyFrame)
    {
        var width = BinaryPrimitives.ReadUInt16LittleEndian(keyFrame[6..]) & 0x3FFF;
        var height = BinaryPrimitives.ReadUInt16LittleEndian(keyFrame[8..]) & 0x3FFF;
        if (width == 0 || height == 0)
            return false;
        if (Math.Max(width, height) > Texture.MaxSide)
            throw new InvalidDataException($"It is {width} by {height} pixels, and no side may be over {Texture.MaxSide}.");

        header = new();
        if (width != Width || height != Height)
        {
            Width = width;
            Height = height;
            pictures.Clear();
            blocks = new Vp8Macroblock[(Columns + 1) * (Rows + 1)];
            residue = new(Columns);
        }

        return true;
    }

    private Vp8Picture FreePicture()
    {
        if (pictures.Find(each => Array.IndexOf(sources, each, 1) < 0) is { } free)
            return free;

        pictures.Add(new(Columns, Rows));
        return pictures[^1];
    }

    /// <summary>The length of each part but the last comes first, in three bytes.</summary>
    private Vp8Bits[] Partitions(ArraySegment<byte> data)
    {
        var parts = new Vp8Bits[header.Partitions];
        var start = Math.Min(3 * (parts.Length - 1), data.Count);
        for (var i = 0; i < parts.Length; i++)
        {
            var length = data.Count - start;
            if (i < parts.Length - 1 && length > 0)
                length = Math.Min(length, data[3 * i] | (data[3 * i + 1] << 8) | (data[3 * i + 2] << 16));

            parts[i] = new(data.Slice(start, length));
            start += length;
        }

        return parts;
    }

    private ref Vp8Macroblock BlockAt(int column, int row) => ref blocks[(row + 1) * (Columns + 1) + column + 1];

    private void Build(Vp8Picture picture, Vp8ModeReader modes, Vp8Bits[] partitions, Vp8MotionPredictor motion)
    {
        for (var row = 0; row < Rows; row++)
        {
            var partition = partitions[row % partitions.Length];
            for (var column = 0; column < Columns; column++)
            {
                ref var block = ref BlockAt(column, row);
                var near = new Vp8Neighbours(
                    ref BlockAt(column, row - 1), ref BlockAt(column - 1, row), ref BlockAt(column - 1, row - 1));
                modes.Read(ref block, near, column, row);
                residue.Read(partition, header, ref block, column, row);
                if (block.Source == Vp8Source.Own)
                    Vp8IntraPredictor.Build(picture, block, residue, column, row);
                else
                    motion.Build(picture, sources[(int)block.Source]!, block, column, row);

                if (block.HasResidue)
                    AddResidue(picture, block.Mode, column, row);
            }
        }
    }

    private void AddResidue(Vp8Picture picture, Vp8Mode mode, int column, int row)
    {
        if (mode != Vp8Mode.Blocks)
            residue.AddBlocks(0, 4, picture.Y.At(16 * column, 16 * row), picture.Y.Stride);

        residue.AddBlocks(Vp8Residue.FirstU, 2, picture.U.At(8 * column, 8 * row), picture.U.Stride);
        residue.AddBlocks(Vp8Residue.FirstV, 2, picture.V.At(8 * column, 8 * row), picture.V.Stride);
    }

    private void Smooth(Vp8Picture picture)
    {
        for (var row = 0; row < Rows; row++)
        {
            for (var column = 0; column < Columns; column++)
                Vp8LoopFilter.Smooth(picture, header, BlockAt(column, row), column, row);
        }
    }
}
