using System.Globalization;
using System.Text;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>
/// A picture that a build has stored as the tiles in which it differs from another. It is put together pixel for pixel as it
/// loads, so it is one texture with no seams at any scale. The browser does the same in <c>Page/dice.js</c>.
/// </summary>
/// <remarks>The file is three lines of text (the mark, the original's path, and all the numbers) and then the patch.</remarks>
/// <param name="Original">The path of the picture that has all its other tiles.</param>
/// <param name="Origin">Where the patch's top left corner lies.</param>
/// <param name="Tiles">The areas that are taken from the patch.</param>
/// <param name="Patch">A picture file.</param>
internal sealed record DicedPicture(string Original, SKPointI Origin, IReadOnlyList<SKRectI> Tiles, byte[] Patch)
{
    private static ReadOnlySpan<byte> Mark => "footlight-dice\n"u8;

    /// <summary>Decodes a picture file, diced or not.</summary>
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public static SKImage Decode(byte[] file, Func<string, byte[]> read) =>
        file.AsSpan().StartsWith(Mark) ? Parse(file.AsSpan(Mark.Length)).Assemble(read) : PictureDecoder.Decode(file);

    public byte[] ToFile()
    {
        int[] numbers = [Origin.X, Origin.Y, .. Tiles.SelectMany(tile => (int[])[tile.Left, tile.Top, tile.Width, tile.Height])];
        return [.. Mark, .. Encoding.UTF8.GetBytes($"{Original}\n{string.Join(' ', numbers)}\n"), .. Patch];
    }

    private static DicedPicture Parse(ReadOnlySpan<byte> rest)
    {
        var original = TakeLine(ref rest);
        var numbers = Array.ConvertAll(TakeLine(ref rest).Split(' '), word =>
            int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : throw Damaged());
        if (numbers.Length % 4 != 2)
            throw Damaged();

        var tiles = numbers.Skip(2).Chunk(4).Select(each => SKRectI.Create(each[0], each[1], each[2], each[3]));
        return new(original, new(numbers[0], numbers[1]), [.. tiles], rest.ToArray());
    }

    private static string TakeLine(ref ReadOnlySpan<byte> rest)
    {
        var length = rest.IndexOf((byte)'\n');
        var line = length < 0 ? throw Damaged() : Encoding.UTF8.GetString(rest[..length]);
        rest = rest[(length + 1)..];
        return line;
    }

    private static InvalidDataException Damaged() => new("The diced picture is damaged or cut short.");

    private SKImage Assemble(Func<string, byte[]> read)
    {
        using SKImage original = PictureDecoder.Decode(read(Original)), patch = PictureDecoder.Decode(Patch);
        using var surface = SKSurface.Create(original.Info);
        using var replace = new SKPaint { BlendMode = SKBlendMode.Src };
        surface.Canvas.DrawImage(original, 0, 0, SKSamplingOptions.Default, replace);
        foreach (var tile in Tiles)
        {
            var source = SKRect.Create(tile.Left - Origin.X, tile.Top - Origin.Y, tile.Width, tile.Height);
            surface.Canvas.DrawImage(patch, source, tile, SKSamplingOptions.Default, replace);
        }

        return surface.Snapshot();
    }
}
