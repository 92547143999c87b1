using System.Numerics;
using System.Text;

namespace Footlight.Skia;

/// <summary>One stored frame.</summary>
/// <param name="Seconds">When it shows.</param>
/// <param name="Picture">Its picture.</param>
/// <param name="Opacity">Its opacity as a second picture, or nothing.</param>
internal sealed record WebmFrame(double Seconds, byte[] Picture, byte[]? Opacity = null);

/// <summary>What a WebM file says of one of its tracks.</summary>
internal sealed class WebmTrack
{
    public long Number { get; set; }

    public string Codec { get; set; } = "";

    public bool IsTransparent { get; set; }

    public bool IsHighDefinition { get; set; }

    public bool IsFullRange { get; set; }

    /// <summary>Whether its frames are compressed again, or encrypted.</summary>
    public bool IsEncoded { get; set; }

    public double? FrameSeconds { get; set; }
}

/// <summary>
/// Reads the pictures out of a WebM or Matroska file, which is a tree of elements that each have an id and a length. It is
/// read from front to back, so it needs no index, and a file that is cut short or damaged ends there.
/// </summary>
internal sealed class WebmFile
{
    private const int LargestFrame = 64 << 20;

    private readonly Stream file;
    private readonly long length, firstCluster;
    private readonly List<WebmTrack> tracks = [];
    private double secondsInTick = 0.001;
    private double? ticks;
    private long clusterTicks;

    /// <param name="file">A stream that can seek.</param>
    public WebmFile(Stream file)
    {
        this.file = file;
        length = file.Length;
        if (ReadElement() is { Id: Id.Header } first)
        {
            Skip(first);
            while (ReadElement() is { Id: not Id.Cluster } element)
                ReadSetting(element);
        }

        firstCluster = file.Position;
        Video = tracks.Find(track => track.Codec.StartsWith("V_", StringComparison.Ordinal));
    }

    private enum Id : long
    {
        Header = 0x1A45DFA3, Segment = 0x18538067, Info = 0x1549A966, TickLength = 0x2AD7B1, Duration = 0x4489,
        Tracks = 0x1654AE6B, Track = 0xAE, TrackNumber = 0xD7, Codec = 0x86, FrameLength = 0x23E383, Encodings = 0x6D80,
        Video = 0xE0, AlphaMode = 0x53C0, Colour = 0x55B0, Matrix = 0x55B1, Range = 0x55B9,
        Cluster = 0x1F43B675, ClusterTime = 0xE7, SimpleBlock = 0xA3, BlockGroup = 0xA0, Block = 0xA1,
        Additions = 0x75A1, Addition = 0xA6, AdditionData = 0xA5,
    }

    /// <summary>Its first track of pictures. Null where it has none, or is another kind of file.</summary>
    public WebmTrack? Video { get; }

    /// <summary>How long its longest track is, where it says.</summary>
    public double? Seconds => ticks * secondsInTick is > 0 and < double.PositiveInfinity and var seconds ? seconds : null;

    public void Rewind() => file.Position = firstCluster;

    /// <summary>The next frame, or null at the end.</summary>
    public WebmFrame? ReadFrame()
    {
        WebmFrame? frame = null;
        long groupEnd = 0;
        while ((frame is null || file.Position < groupEnd) && ReadElement() is { } element)
        {
            switch (element.Id)
            {
                case Id.Cluster or Id.Additions or Id.Addition:
                    break;
                case Id.ClusterTime:
                    clusterTicks = ReadNumber(element);
                    break;
                case Id.BlockGroup:
                    groupEnd = element.End;
                    break;
                case Id.SimpleBlock or Id.Block:
                    frame = ReadBlock(element);
                    break;
                case Id.AdditionData when frame is not null:
                    frame = frame with { Opacity = ReadBytes(element) };
                    break;
                default:
                    Skip(element);
                    break;
            }
        }

        return frame;
    }

    private void ReadSetting(Element element)
    {
        var track = tracks.Count > 0 ? tracks[^1] : new();
        switch (element.Id)
        {
            case Id.Segment or Id.Info or Id.Tracks or Id.Video or Id.Colour:
                return;
            case Id.Track:
                tracks.Add(new());
                return;
            case Id.TickLength:
                secondsInTick = ReadNumber(element) / 1e9;
                break;
            case Id.Duration:
                ticks = element.End - file.Position == sizeof(float)
                    ? BitConverter.Int32BitsToSingle((int)ReadNumber(element))
                    : BitConverter.Int64BitsToDouble(ReadNumber(element));
                break;
            case Id.TrackNumber:
                track.Number = ReadNumber(element);
                break;
            case Id.Codec:
                track.Codec = Encoding.ASCII.GetString(ReadBytes(element)).TrimEnd('\0');
                break;
            case Id.FrameLength:
                track.FrameSeconds = ReadNumber(element) / 1e9;
                break;
            case Id.Encodings:
                track.IsEncoded = true;
                break;
            case Id.AlphaMode:
                track.IsTransparent = ReadNumber(element) == 1;
                break;
            case Id.Matrix:
                track.IsHighDefinition = ReadNumber(element) == 1;
                break;
            case Id.Range:
                track.IsFullRange = ReadNumber(element) == 2;
                break;
        }

        Skip(element);
    }

    /// <summary>A block is its track's number, its time within the cluster, a byte of flags, and the frame.</summary>
    private WebmFrame? ReadBlock(Element block)
    {
        if (ReadVariable(keepsMark: false) != Video?.Number || block.End - file.Position < 3)
        {
            Skip(block);
            return null;
        }

        var offset = (short)ReadNumber(block with { End = file.Position + 2 });
        file.ReadByte();
        return new(Math.Max(0, (clusterTicks + offset) * secondsInTick), ReadBytes(block));
    }

    private Element? ReadElement() => ReadVariable(keepsMark: true) is { } id && ReadVariable(keepsMark: false) is { } size
        ? new((Id)id, Math.Min(length, file.Position + size))
        : null;

    /// <summary>A number whose leading zeros count the bytes that follow. A mark of 1 ends the zeros.</summary>
    private long? ReadVariable(bool keepsMark)
    {
        var first = file.ReadByte();
        var following = BitOperations.LeadingZeroCount((uint)first) - 24;
        if (first <= 0 || file.Position + following > length)
            return null;

        long number = keepsMark ? first : first & (0x7F >> following);
        for (var i = 0; i < following; i++)
            number = (number << 8) | (byte)file.ReadByte();

        return number;
    }

    private long ReadNumber(Element element) => ReadBytes(element).Aggregate(0L, (number, next) => (number << 8) | next);

    private byte[] ReadBytes(Element element)
    {
        var bytes = new byte[Math.Clamp(element.End - file.Position, 0, LargestFrame)];
        file.ReadExactly(bytes);
        Skip(element);
        return bytes;
    }

    private void Skip(Element element) => file.Position = Math.Max(file.Position, element.End);

    private readonly record struct Element(Id Id, long End);
}
