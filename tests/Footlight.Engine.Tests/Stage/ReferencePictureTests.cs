using SkiaSharp;

namespace Footlight.Engine.Tests;

/// <summary>Each transition and effect beside its picture in <c>Pictures/</c>. <c>FOOTLIGHT_UPDATE=1</c> takes them anew.</summary>
public sealed class ReferencePictureTests
{
    /// <summary>The share of pixels that may differ visibly. A cross-fade, or no effect at all, must differ in far more.</summary>
    private const double Tolerance = 0.002;

    public static TheoryData<string> Transitions => [.. Game.CreateCatalog().All<Transition>().Select(each => each.Name).Distinct()];

    public static TheoryData<string> Effects => [.. Game.CreateCatalog().All<StageEffect>().Select(each => each.Name).Distinct()];

    [Theory]
    [MemberData(nameof(Transitions))]
    public void A_transition_looks_as_it_should_and_not_like_a_fade(string name) => Compare(
        $"transition-{name}", $"@back Rings via:{name} dissolve:Ramp time:1 easing:Linear",
        name == "Crossfade" ? "" : "@back Rings time:1 easing:Linear");

    [Theory]
    [MemberData(nameof(Effects))]
    public void An_effect_looks_as_it_should_and_not_like_none(string name) => Compare($"effect-{name}", name switch
    {
        "ShakePrinter" => "@showUI time:0\n@showPrinter time:0\n@spawn ShakePrinter params:,0,false,0.33,0,3",
        "Grade" => "@filter Grade params:0.2,1.4 time:0",
        "Fade" => "@filter Fade power:0.5 time:0",
        "DepthOfField" => "@bokeh Ann power:12 time:0",
        "Rain" or "Snow" => $"@spawn {name} params:1,0 scale:3",
        _ when name.StartsWith("Shake", StringComparison.Ordinal) => $"@spawn {name} params:,0,false,0.33,0,3",
        _ => $"@filter {name} power:1 time:0",
    }, name == "ShakePrinter" ? "@showUI time:0\n@showPrinter time:0" : "");

    private static void Compare(string name, string script, string plain)
    {
        var path = Repository.PathOf($"tests/Footlight.Engine.Tests/Stage/Pictures/{name}.webp");
        using SKBitmap actual = Take(script), without = Take(plain);
        if (Environment.GetEnvironmentVariable("FOOTLIGHT_UPDATE") == "1")
        {
            using var pixels = actual.PeekPixels();
            using var file = pixels.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 75));
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllBytes(path, file.ToArray());
        }

        using var expected = SKBitmap.Decode(path);
        Assert.True(expected is not null, $"There is no {path}.");
        Assert.InRange(Difference(expected, actual), 0, Tolerance);
        Assert.InRange(Difference(expected, without), 4 * Tolerance, 1);
    }

    private static double Difference(SKBitmap first, SKBitmap second) => first.Pixels.Zip(second.Pixels).Average(pair =>
        Math.Abs(pair.First.Red - pair.Second.Red) + Math.Abs(pair.First.Green - pair.Second.Green) + Math.Abs(pair.First.Blue - pair.Second.Blue) > 18 ? 1 : 0);

    private static SKBitmap Take(string script)
    {
        var files = MemoryFiles.Of($"@hideUI time:0\n@back Squares time:0\n@char Ann time:0\n{script}\n@i")
            .With("backgrounds/Squares.png", Paint((x, y) => ((x / 16) + (y / 16)) % 2 == 0 ? new(240, 200, 60) : new(170, 40, 40)))
            .With("backgrounds/Rings.png", Paint((x, y) => (int)(float.Hypot(x - 60, y - 40) / 10) % 2 == 0 ? new(20, 50, 140) : new(90, 200, 220)))
            .With("masks/Ramp.png", Paint((x, y) => new((byte)(x + y), (byte)(x + y), (byte)(x + y))))
            .WithPicture("characters/Ann", 0xFF208040, 240, 400);
        using var play = new Screenplay(files.Load(), width: 128, height: 72);
        Assert.Empty(play.Wait(0.3).Problems);
        return play.Host.Capture();
    }

    private static byte[] Paint(Func<int, int, SKColor> colourAt)
    {
        using var bitmap = new SKBitmap(160, 90) { Pixels = [.. Enumerable.Range(0, 160 * 90).Select(i => colourAt(i % 160, i / 160))] };
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }
}
