using System.Diagnostics;
using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia.Tests;

public sealed class LoadingTests : IDisposable
{
    private readonly TempFolder files = new();
    private readonly OffscreenHost host;

    public LoadingTests()
    {
        host = new(64, 64, path => File.OpenRead(files[path]));
        host.Start(new Application(host));
    }

    public void Dispose()
    {
        host.Dispose();
        files.Dispose();
    }

    [Fact]
    public void A_picture_is_pending_then_ready_then_released()
    {
        files.Write("a.png", Png(30, 20));
        var texture = host.LoadTexture("a.png");
        Assert.Equal(LoadState.Pending, texture.State);
        host.Advance(TimeSpan.Zero);
        Assert.Equal((LoadState.Ready, 30f, 1f), (texture.State, texture.Size.X, texture.AlphaAt(new(1, 1))));
        texture.Dispose();
        Assert.Equal(LoadState.Released, texture.State);
    }

    [Theory]
    [InlineData("missing.png", "missing.png"), InlineData("text.png", "not a PNG"), InlineData("cut.png", "cut short"), InlineData("wide.png", "9000 by 1")]
    public void A_bad_picture_fails_with_a_reason(string path, string reason)
    {
        files.Write("text.png", "hello");
        files.Write("cut.png", Png(300, 300)[..200]);
        files.Write("wide.png", Png(9000, 1));
        var texture = host.LoadTexture(path);
        host.Advance(TimeSpan.Zero);
        Assert.Contains(reason, texture.Failure);
    }

    [Fact]
    public void A_loaded_font_is_used_and_a_bad_one_is_reported()
    {
        files.Write("heavy.ttf", DefaultFont.Read(bold: true));
        files.Write("bad.ttf", "hello");
        var text = new TextNode(host.Text, "ferry", new() { Family = "Heavy" });
        var before = text.Size.X;
        List<string> results = [];
        host.LoadFont(new("Heavy", "heavy.ttf"), results.Add);
        host.LoadFont(new("Bad", "bad.ttf"), results.Add);
        host.Advance(TimeSpan.Zero);
        Assert.True(text.Size.X > before);
        Assert.Equal([null, "It is not a TrueType or OpenType font, or is damaged."], results);
    }

    [Fact]
    public void Arabic_falls_back_to_a_system_font_and_joins()
    {
        Needs.That(SKFontManager.Default.FontFamilies.Contains("Noto Sans Arabic"), "This test needs the Noto fonts.");
        float Width(string text) => host.Text.Shape(text, new(null, 100), isRightToLeft: true).Width;
        Assert.True(Width("ببب") < 2.2f * Width("ب"));
    }

    [Fact]
    public void A_film_plays_on_the_callers_clock_and_ends()
    {
        Process.Start(Needs.Program("ffmpeg"),
            ["-loglevel", "error", "-f", "lavfi", "-i", "color=red:s=32x16:d=0.5", files["a.webm"]]).WaitForExit();
        files.Write("bad.webm", "hello");
        Video film = host.PlayVideo("a.webm"), bad = host.PlayVideo("bad.webm");
        host.Advance(TimeSpan.Zero);
        host.Advance(TimeSpan.FromSeconds(0.2));
        Assert.Equal((32f, false), (film.Size.X, film.HasEnded));
        host.Advance(TimeSpan.FromSeconds(0.4));
        Assert.Equal((true, true, LoadState.Failed), (film.HasEnded, bad.HasEnded, bad.State));
    }

    [Theory]
    [InlineData("https://example.org", true), InlineData("mailto:a@example.org", true)]
    [InlineData("file:///notes.txt", false), InlineData("javascript:void 0", false), InlineData("notepad", false)]
    public void Only_web_and_mail_addresses_open(string url, bool opens) => Assert.Equal(opens, host.OpenUrl(url));

    private static byte[] Png(int width, int height)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(SKColors.Red);
        return bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray();
    }
}
