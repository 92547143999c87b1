using Footlight.Desktop;
using SkiaSharp;

namespace Footlight.Tools.Tests;

public sealed class IconTests : IDisposable
{
    private readonly TempFolder game = new();

    public IconTests() => game.Write("scripts/Entry.nani", "Hello.");

    public void Dispose() => game.Dispose();

    [Fact]
    public void A_named_picture_is_fitted_into_the_square()
    {
        using var wide = new SKBitmap(400, 200);
        wide.Erase(SKColors.Red);
        game.Write("art/Badge.png", wide.Encode(SKEncodedImageFormat.Png, 100).ToArray());

        using var plain = Paint("icon = 'art/Badge'", IconFit.Plain);
        Assert.Equal((64, 64), (plain.Width, plain.Height));
        Assert.Equal(SKColors.Red, plain.GetPixel(1, 32));
        Assert.Equal(0, plain.GetPixel(32, 8).Alpha);

        using var filled = Paint("icon = 'art/Badge'", IconFit.Filled);
        Assert.All(filled.Pixels, pixel => Assert.Equal(255, pixel.Alpha));
        Assert.DoesNotContain("Badge", Tool.Run("check", game.Path).Out);
    }

    [Fact]
    public void With_no_picture_it_is_the_initial_in_the_themes_colours()
    {
        const string Theme = "[theme]\ntext = '#00ff00'\npanel = '#0000ff80'";
        using var icon = Paint($"title = 'The Island'\n{Theme}", IconFit.Plain);
        Assert.Equal(SKColors.Lime, icon.GetPixel(32, 32));
        Assert.Equal(SKColors.Blue, icon.GetPixel(32, 2));
        Assert.Equal(0, icon.GetPixel(0, 0).Alpha);

        // An I has no bar, as the T of the article would.
        Assert.NotEqual(SKColors.Lime, icon.GetPixel(22, 17));
    }

    [Fact]
    public void Check_reports_a_missing_one()
    {
        game.Write("game.toml", "title = 'Tale'\nicon = 'Badge'");
        Assert.Matches("game.toml:2.*missing-asset.*'Badge'", Tool.Run("check", game.Path).Out);
    }

    private SKBitmap Paint(string config, IconFit fit)
    {
        game.Write("game.toml", config);
        return SKBitmap.Decode(GameIcon.Png(GameFolder.Load(game.Path), 64, fit));
    }
}
