using System.Security.Cryptography;
using Footlight.Skia;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>
/// Stores each of an actor's pictures as the tiles in which it differs from an earlier one, where that is smaller.
/// </summary>
internal sealed class Dicer : IDisposable
{
    /// <summary>A multiple of WebP's blocks, so that a tile is compressed as it would have been in the whole picture.</summary>
    private const int Tile = 32;

    /// <summary>Compression blurs across a block's edge, so a tile keeps this much of its true surroundings.</summary>
    private const int Margin = 16;

    /// <summary>Paint programs round a little differently from one export to the next. Nobody sees this much.</summary>
    private const int Tolerance = 2;

    private const int MostOriginals = 12;

    private readonly List<Original> originals = [];

    /// <summary>Decides on the next picture.</summary>
    /// <param name="path">The path by which the game asks for it.</param>
    /// <param name="file">The picture as the artist saved it.</param>
    /// <param name="whole">The picture as it would be shipped whole.</param>
    public Content Add(string path, byte[] file, Content whole)
    {
        using var frames = Flipbook.Open(file);
        if (frames is not null)
            return whole;

        SKImage picture;
        try
        { picture = PictureDecoder.Decode(file); }
        catch (InvalidDataException) { return whole; }
        using var _ = picture;

        var hash = Convert.ToHexStringLower(SHA256.HashData(file))[..24];
        var kin = originals.Where(each => each.FullSize == picture.Info.Size).Select(original => Dice(picture, hash, original));
        if (kin.OfType<Content>().MinBy(diced => diced.Bytes.Length) is { } best && best.Bytes.Length < 0.85 * whole.Bytes.Length)
            return best;

        if (originals.Count == MostOriginals)
        {
            originals[0].Pixels.Dispose();
            originals.RemoveAt(0);
        }

        using var shipped = PictureDecoder.Decode(whole.Bytes);
        originals.Add(new(path, hash, picture.Info.Size, PictureShrinker.Resize(picture, shipped.Info.Size)));
        return whole;
    }

    public void Dispose() => originals.ForEach(original => original.Pixels.Dispose());

    private static Content? Dice(SKImage picture, string hash, Original original)
    {
        var frame = original.Pixels.Info.Rect;
        using var pixels = PictureShrinker.Resize(picture, frame.Size);
        var tiles = Differences(original.Pixels, pixels);
        if (tiles.Sum(tile => (long)tile.Width * tile.Height) > 0.7 * frame.Width * frame.Height)
            return null;

        var kept = tiles.ConvertAll(tile => SKRectI.Intersect(SKRectI.Inflate(tile, Margin, Margin), frame));
        var bounds = kept.Count == 0 ? new(0, 0, 1, 1) : kept.Aggregate(SKRectI.Union);
        var patch = BuildCache.Bytes("pictures", $"{hash}-{original.Hash}-{frame.Width}", () =>
        {
            using var cut = new SKBitmap(pixels.Info.WithSize(bounds.Size));
            cut.Erase(SKColors.Transparent);
            foreach (var area in kept)
                for (var y = area.Top; y < area.Bottom; y++)
                    Row(pixels, area.Left, y, area.Width).CopyTo(Row(cut, area.Left - bounds.Left, y - bounds.Top, area.Width));

            return PictureShrinker.ToWebp(cut, PictureShrinker.IsSmall(original.FullSize));
        });
        var fullSize = frame.Size == original.FullSize
            ? default((int, int)?)
            : (original.FullSize.Width, original.FullSize.Height);
        return new(new DicedPicture(original.Path, bounds.Location, tiles, patch).ToFile(), ".dice", fullSize);
    }

    /// <summary>The tiles that differ, with neighbours in a row joined.</summary>
    private static List<SKRectI> Differences(SKBitmap original, SKBitmap picture)
    {
        List<SKRectI> tiles = [];
        for (var top = 0; top < picture.Height; top += Tile)
        {
            for (var left = 0; left < picture.Width; left += Tile)
            {
                var tile = SKRectI.Intersect(SKRectI.Create(left, top, Tile, Tile), picture.Info.Rect);
                if (!Differs(original, picture, tile))
                    continue;

                if (tiles is [.., var last] && (last.Top, last.Right) == (top, left))
                    tiles[^1] = SKRectI.Union(last, tile);
                else
                    tiles.Add(tile);
            }
        }

        return tiles;
    }

    private static bool Differs(SKBitmap original, SKBitmap picture, SKRectI tile)
    {
        for (var y = tile.Top; y < tile.Bottom; y++)
        {
            Span<byte> before = Row(original, tile.Left, y, tile.Width), after = Row(picture, tile.Left, y, tile.Width);
            for (var i = before.CommonPrefixLength(after); i < before.Length; i++)
                if (Math.Abs(before[i] - after[i]) > Tolerance)
                    return true;
        }

        return false;
    }

    private static Span<byte> Row(SKBitmap bitmap, int x, int y, int width) =>
        bitmap.GetPixelSpan().Slice((y * bitmap.RowBytes) + (4 * x), 4 * width);

    /// <summary>A picture that is shipped whole. Its pixels are the artist's, at the size at which it is shipped.</summary>
    private sealed record Original(string Path, string Hash, SKSizeI FullSize, SKBitmap Pixels);
}
