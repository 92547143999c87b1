using SkiaSharp;

namespace Footlight.Web.Tests;

public sealed class FramesTests
{
    [Fact]
    public void Two_frames_are_alike_only_once_something_is_drawn_in_them()
    {
        using var frame = new SKBitmap(64, 64);
        frame.Erase(SKColors.Black);
        Assert.Contains("is blank", Record.Exception(() => Frames.AssertAlike(frame, frame, "blank")).Message);

        frame.Erase(SKColors.White, new(8, 8, 16, 16));
        Assert.Null(Record.Exception(() => Frames.AssertAlike(frame, frame, "square")));
    }
}
