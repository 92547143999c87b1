using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>Compares the two painters' frames.</summary>
internal static class Frames
{
    private const int Cell = 8;

    /// <summary>
    /// The painters smooth edges differently, so frames are compared by the mean colour of each 8 by 8 cell: the worst cell
    /// finds anything missing or misplaced, and the mean of all finds a wrong tint. Both frames are kept in artifacts/frames.
    /// Two blank frames prove nothing, so they fail unless the caller allows them.
    /// </summary>
    public static void AssertAlike(
        SKBitmap skia, SKBitmap web, string name, double worstAllowed = 48, double meanAllowed = 0.8, bool mayBeBlank = false)
    {
        var folder = Directory.CreateDirectory(Repository.PathOf("artifacts/frames")).FullName;
        File.WriteAllBytes(Path.Combine(folder, $"{name}-skia.png"), skia.Encode(SKEncodedImageFormat.Png, 100).ToArray());
        File.WriteAllBytes(Path.Combine(folder, $"{name}-web.png"), web.Encode(SKEncodedImageFormat.Png, 100).ToArray());
        Assert.Equal((skia.Width, skia.Height), (web.Width, web.Height));
        Assert.True(mayBeBlank || !IsBlank(skia), $"{name}: the frame is blank.");

        var (ours, theirs) = (skia.Pixels, web.Pixels);
        var sums = new Dictionary<(int X, int Y), System.Numerics.Vector3>();
        for (int i = 0, width = skia.Width; i < ours.Length; i++)
        {
            var cell = (i % width / Cell * Cell, i / width / Cell * Cell);
            sums[cell] = sums.GetValueOrDefault(cell) + new System.Numerics.Vector3(
                ours[i].Red - theirs[i].Red, ours[i].Green - theirs[i].Green, ours[i].Blue - theirs[i].Blue) / (Cell * Cell);
        }
        var errors = sums.Select(sum => (At: sum.Key, Size: System.Numerics.Vector3.Abs(sum.Value)))
            .Select(cell => (cell.At, Error: Math.Max(cell.Size.X, Math.Max(cell.Size.Y, cell.Size.Z)))).ToList();
        var (worst, mean) = (errors.MaxBy(cell => cell.Error), errors.Average(cell => cell.Error));
        var verdict = $"{name}: the worst cell, at {worst.At}, differs by {worst.Error:0.0} of 255, and the mean by {mean:0.00}.";
        TestContext.Current.TestOutputHelper?.WriteLine(verdict);
        Assert.True(worst.Error <= worstAllowed && mean <= meanAllowed, verdict);
    }

    /// <summary>Whether all but a thousandth of a frame is of one colour.</summary>
    public static bool IsBlank(SKBitmap frame)
    {
        var pixels = frame.Pixels;
        return pixels.Count(pixel => pixel != pixels[0]) * 1000 < pixels.Length;
    }
}
