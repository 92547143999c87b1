using Footlight.Skia;
using Footlight.Tools;
using SkiaSharp;

namespace Footlight.Web.Tests;

public sealed class DiceTests
{
    /// <summary>A character, the same with a mark on its face and a hole in its coat, a copy, and someone else.</summary>
    internal static void WritePictures(TempFolder game, int divisor = 1)
    {
        void Write(string name, string source, bool isChanged)
        {
            using var image = SKImage.FromEncodedData(Repository.PathOf($"samples/tidewaiter/characters/{source}/Default.webp"));
            using var bitmap = new SKBitmap(720 / divisor, 950 / divisor);
            using var canvas = new SKCanvas(bitmap);
            canvas.Clear();
            canvas.Scale(1f / divisor);
            canvas.DrawImage(image, SKRect.Create(720, 950), new SKSamplingOptions(SKFilterMode.Linear));
            if (isChanged) canvas.DrawCircle(350, 330, 45, new() { Color = SKColors.Teal, IsAntialias = true });
            if (isChanged) canvas.DrawCircle(400, 560, 40, new() { BlendMode = SKBlendMode.Clear });
            game.Write($"characters/Tiles/{name}.png", bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray());
        }
        Write("Default", "Wren", false);
        Write("Patched", "Wren", true);
        Write("Same", "Wren", false);
        Write("Other", "Heron", false);
    }

    [Theory, InlineData(1), InlineData(2)]
    public void Diced_pictures_are_smaller_and_as_true_at_the_seams_as_whole_ones(int divisor)
    {
        using var game = new TempFolder();
        WritePictures(game, divisor);
        game.Write("scripts/Entry.nani", "@char Tiles");
        Dictionary<string, byte[]> Ship(string kind)
        {
            game.Write("game.toml", $"[characters.Tiles]\nkind = \"{kind}\"");
            var request = new GameRequest(game.Path);
            return new GameContent(request, request.Open(), BuildTarget.Web, Polish.Pictures).Files
                .ToDictionary(file => file.Path, file => file.Make().Bytes);
        }
        var (diced, whole) = (Ship("diced"), Ship("sprite"));
        const string Patched = "characters/Tiles/Patched.png";

        Assert.InRange(diced[Patched].Length, 1, whole[Patched].Length / 3);
        Assert.InRange(diced["characters/Tiles/Same.png"].Length, 1, 200);
        Assert.Equal(whole["characters/Tiles/Default.png"], diced["characters/Tiles/Default.png"]);

        byte[] Pixels(byte[] file) => SKBitmap.FromImage(DicedPicture.Decode(file, path => diced[path])).Bytes;
        var truth = Pixels(File.ReadAllBytes(game[Patched]));
        (int Worst, double OnSeams) Error(byte[] file)
        {
            var errors = Pixels(file).Zip(truth, (ours, theirs) => Math.Abs(ours - theirs)).ToArray();
            return (errors.Max(), errors.Where((_, at) => (at / 4 % (720 / divisor) % 32) is 0 or 31).Average());
        }
        var (ours, plain) = (Error(diced[Patched]), Error(whole[Patched]));
        Assert.InRange(ours.Worst, 0, (plain.Worst * 1.2) + 2);
        Assert.InRange(ours.OnSeams, 0, (plain.OnSeams * 1.1) + 0.01);
    }
}
