using SkiaSharp;

namespace Footlight.Tools.Tests;

public sealed class MediaTests : IDisposable
{
    private readonly TempFolder game = new();

    public void Dispose() => game.Dispose();

    [Theory]
    [InlineData(SKEncodedImageFormat.Png, 100, 255)]
    [InlineData(SKEncodedImageFormat.Jpeg, 80, 255)]
    [InlineData(SKEncodedImageFormat.Webp, 80, 255)]
    [InlineData(SKEncodedImageFormat.Webp, 80, 128)]
    [InlineData(SKEncodedImageFormat.Webp, 100, 255)]
    public void A_picture_is_measured_by_its_header_whatever_its_name_says(SKEncodedImageFormat format, int quality, byte alpha)
    {
        byte[] Picture(int width, int height)
        {
            using var bitmap = new SKBitmap(width, height);
            bitmap.Erase(SKColors.Red.WithAlpha(alpha));
            return bitmap.Encode(format, quality).ToArray();
        }

        Assert.Null(FaultOf("pictures/A.png", Picture(8192, 3)));
        Assert.StartsWith("This picture is 8193 by 3 pixels", FaultOf("pictures/A.png", Picture(8193, 3)));
        Assert.StartsWith("This picture is 5 by 9000 pixels", FaultOf("pictures/A.png", Picture(5, 9000)));
    }

    [Theory]
    [InlineData("audio/A.ogg", "", "This file is empty.")]
    [InlineData("audio/A.mp3", "<html>Not found</html>", "is not a sound")]
    [InlineData("backgrounds/A.png", "8BPS and so on", "is not a picture")]
    [InlineData("backgrounds/A.jpg", "\u00FF\u00D8\u00FF", "is not a picture")]
    [InlineData("movies/A.mp4", "RIFF....AVI LIST", "is not a film")]
    [InlineData("fonts/A.ttf", "wOF2 and so on", "is not a font")]
    [InlineData("characters/A/B.webp", "version https://git-lfs.github.com/spec/v1", "Git LFS pointer")]
    [InlineData("voice/Entry/A.M4A", "sound", "in this format, so it is left out")]
    [InlineData("movies/A.mkv", "film", "in this format, so it is left out")]
    public void A_file_that_no_player_could_use_is_named(string file, string content, string message) =>
        Assert.Contains(message, FaultOf(file, System.Text.Encoding.Latin1.GetBytes(content)));

    [Fact]
    public void The_studio_lists_where_a_file_is_used_and_marks_one_that_only_a_computed_name_could_reach()
    {
        using var studio = new OpenStudio("@set place=\"Hill\"\n@back {place}\n@back Quay\n@bgm Lost");
        studio.Write("backgrounds/Quay.png", "");
        studio.Write("backgrounds/Spare.png", "");
        var listing = studio.Call("assets");
        Assert.Equal(3, (int)listing["assets"][0]["uses"][0]["line"]);
        Assert.Equal([false, true], listing["assets"].AsArray().Select(asset => (bool)asset["isUnnamed"]));
        Assert.False((bool)listing["assets"][1]["isUnused"]);
        Assert.Equal(4, (int)listing["missing"].AsArray().Single()["line"]);
    }

    [Fact]
    public void An_original_beside_its_export_is_no_fault()
    {
        game.Write("audio/A.ogg", "OggS");
        Assert.Null(FaultOf("audio/A.aiff", [1, 2, 3]));
    }

    private string FaultOf(string file, byte[] content)
    {
        game.Write("scripts/Entry.nani", "Hello.");
        game.Write(file, content);
        return (string)Tool.Run("check", game.Path, "--json").Json["problems"].AsArray()
            .SingleOrDefault(problem => (string)problem["code"] == "bad-asset")?["message"];
    }
}
