using System.Buffers.Binary;
using System.Text;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>A layer or a group of a Photoshop file.</summary>
internal sealed class PhotoshopLayer
{
    public string Name { get; set; } = "";

    public int Id { get; set; }

    /// <summary>Where it lies in the document, from the top left.</summary>
    public SKRectI Bounds { get; init; }

    public bool IsVisible { get; set; }

    public bool IsGroup { get; set; }

    /// <summary>Whether it is only the mark under the last layer of a group.</summary>
    public bool EndsGroup { get; set; }

    public PhotoshopLayer? Group { get; set; }

    public string Path => Group is null ? Name : $"{Group.Path}/{Name}";

    public bool IsShown => IsVisible && Group?.IsShown != false;

    /// <summary>Where in the file each channel is: 0 to 2 are red, green and blue, and -1 is alpha.</summary>
    public List<(int Id, long Start, long Length)> Channels { get; } = [];
}

/// <summary>Reads the layers of a PSD or PSB file in 8-bit RGB, as Unity does: with no blend modes, opacity or effects.</summary>
/// <remarks>Each member throws <see cref="InvalidDataException"/> for a file that is damaged or of another kind.</remarks>
internal sealed class PhotoshopFile
{
    private const long MostPixels = 64 << 20;
    private const int Rgb = 3, Raw = 0, PackBits = 1;

    private static readonly string[] LongBlocks =
        ["LMsk", "Lr16", "Lr32", "Layr", "Mt16", "Mt32", "Mtrn", "Alph", "FMsk", "lnk2", "FEid", "FXid", "PxSD"];

    private readonly byte[] bytes;
    private readonly bool isLarge;
    private readonly int channelCount;
    private readonly long mergedStart;
    private long at;

    public PhotoshopFile(byte[] bytes)
    {
        this.bytes = bytes;
        if (!Take(4).SequenceEqual("8BPS"u8))
            throw new InvalidDataException("It is not a Photoshop file.");

        isLarge = Short() == 2;
        at += 6;
        channelCount = Short();
        var height = Int();
        Size = new(Int(), height);
        if (Short() != 8 || Short() != Rgb)
            throw new InvalidDataException("Only Photoshop files in 8-bit RGB are read.");

        Take(Int());
        Take(Int());
        var length = Length();
        mergedStart = at + length;
        if (length > 0 && Length() > 0)
            ReadLayers();
    }

    public SKSizeI Size { get; }

    /// <summary>Its layers and groups, topmost first.</summary>
    public List<PhotoshopLayer> Layers { get; } = [];

    public SKImage Draw(PhotoshopLayer layer)
    {
        var size = layer.Bounds.Size;
        var pixels = OpaquePixels(size);
        foreach (var (id, start, _) in layer.Channels.Where(channel => channel.Id is >= -1 and <= 2))
        {
            at = start;
            var packing = Short();
            Take(packing == PackBits ? RowTableSize(size.Height) : 0);
            ReadChannel(packing, pixels, id < 0 ? 3 : id);
        }

        return ImageOf(pixels, size);
    }

    /// <summary>The whole document, with its visible layers.</summary>
    public SKImage DrawAll()
    {
        var pixels = OpaquePixels(Size);
        if (Layers.Count == 0)
        {
            at = mergedStart;
            var packing = Short();
            Take(packing == PackBits ? RowTableSize(Size.Height) * channelCount : 0);
            for (var channel = 0; channel < Math.Min(channelCount, 4); channel++)
                ReadChannel(packing, pixels, channel);

            return ImageOf(pixels, Size);
        }

        using var surface = SKSurface.Create(new SKImageInfo(Size.Width, Size.Height));
        foreach (var layer in Enumerable.Reverse(Layers).Where(
            each => each is { IsShown: true, Bounds: { Width: > 0, Height: > 0 } }))
        {
            using var image = Draw(layer);
            surface.Canvas.DrawImage(image, layer.Bounds.Left, layer.Bounds.Top, SKSamplingOptions.Default);
        }

        return surface.Snapshot();
    }

    private static byte[] OpaquePixels(SKSizeI size)
    {
        if (size.Width <= 0 || size.Height <= 0 || (long)size.Width * size.Height > MostPixels)
            throw new InvalidDataException($"It has a picture of {size.Width} by {size.Height} pixels, which cannot be used.");

        var pixels = new byte[size.Width * size.Height * 4];
        Array.Fill(pixels, byte.MaxValue);
        return pixels;
    }

    private static SKImage ImageOf(byte[] pixels, SKSizeI size) =>
        SKImage.FromPixelCopy(new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul), pixels);

    private static InvalidDataException Damaged() => new("It is cut short or damaged.");

    private void ReadLayers()
    {
        List<PhotoshopLayer> records = [];
        for (var left = Math.Abs((int)Short()); left > 0; left--)
            records.Add(ReadRecord());

        foreach (var channels in records.Select(layer => layer.Channels))
        {
            for (var i = 0; i < channels.Count; i++)
            {
                channels[i] = channels[i] with { Start = at };
                at += channels[i].Length;
            }
        }

        Stack<PhotoshopLayer> groups = [];
        foreach (var layer in Enumerable.Reverse(records))
        {
            if (layer.EndsGroup)
            {
                groups.TryPop(out _);
                continue;
            }

            layer.Group = groups.TryPeek(out var group) ? group : null;
            Layers.Add(layer);
            if (layer.IsGroup)
                groups.Push(groups.Count < Limits.Nesting ? layer : throw Damaged());
        }
    }

    private PhotoshopLayer ReadRecord()
    {
        var top = Int();
        var left = Int();
        var bottom = Int();
        var layer = new PhotoshopLayer { Bounds = new(left, top, Int(), bottom) };
        for (int count = Short(); count > 0; count--)
            layer.Channels.Add((Short(), 0, Length()));

        layer.IsVisible = (Take(12)[10] & 2) == 0;
        var end = Int() + at;
        Take(Int());
        Take(Int());
        int nameLength = Take(1)[0];
        layer.Name = Encoding.Latin1.GetString(Take(nameLength));
        Take(3 - (nameLength % 4));
        while (at + 12 <= end)
            ReadBlock(layer);

        at = end >= at ? end : throw Damaged();
        return layer;
    }

    private void ReadBlock(PhotoshopLayer layer)
    {
        var key = Encoding.Latin1.GetString(Take(8)[4..]);
        var data = Take(LongBlocks.Contains(key) ? Length() : Int());
        if (data.Length < 4)
            return;

        var number = BinaryPrimitives.ReadInt32BigEndian(data);
        if (key == "lyid")
            layer.Id = number;
        else if (key == "luni" && number >= 0 && number <= (data.Length - 4) / 2)
            layer.Name = Encoding.BigEndianUnicode.GetString(data.Slice(4, number * 2)).TrimEnd('\0');
        else if (key is "lsct" or "lsdk")
        {
            layer.IsGroup = number is 1 or 2;
            layer.EndsGroup = number == 3;
        }
    }

    private void ReadChannel(int packing, byte[] pixels, int channel)
    {
        if (packing is not (Raw or PackBits))
            throw new InvalidDataException("Its layers are zipped. Save it again with Photoshop's usual compression.");

        for (var next = channel; next < pixels.Length;)
        {
            var header = packing == Raw ? 0 : (sbyte)Take(1)[0];
            if (header == sbyte.MinValue)
                continue;

            var run = Take(Math.Max(header, 0) + 1);
            for (var i = 0; i <= Math.Abs(header) && next < pixels.Length; i++, next += 4)
                pixels[next] = run[header < 0 ? 0 : i];
        }
    }

    private long RowTableSize(int rows) => (long)rows * (isLarge ? 4 : 2);

    private ReadOnlySpan<byte> Take(long count)
    {
        if (count < 0 || at < 0 || at > bytes.Length || count > bytes.Length - at)
            throw Damaged();

        at += count;
        return bytes.AsSpan((int)(at - count), (int)count);
    }

    private short Short() => BinaryPrimitives.ReadInt16BigEndian(Take(2));

    private int Int() => BinaryPrimitives.ReadInt32BigEndian(Take(4));

    private long Length() => isLarge ? BinaryPrimitives.ReadInt64BigEndian(Take(8)) : Int();
}
