namespace Footlight.Scene.Tests;

public sealed class SheetTests : SceneTest
{
    private const string Cell = """{"frame":{"x":0,"y":0,"w":8,"h":8},"duration":100}""";
    private readonly PixelTexture texture = new(32, 8);

    [Theory, InlineData(1), InlineData(7)]
    public void An_animation_leads_to_the_next_at_any_frame_rate(int steps)
    {
        var sheet = SpriteSheet.Grid(texture, new(8), 4, 1).Define("jump", new([2, 3]) { Next = "run", Speed = 2 })
            .Define("run", new([0, 1]));
        sheet.FrameRate = 10;
        var sprite = Scene.Add(new AnimatedSprite(sheet));
        List<string> ended = [];
        sprite.Ended += ended.Add;
        sprite.GoToAndPlay("jump");
        for (var i = 0; i < steps; i++) Wait(0.25 / steps);
        Assert.Equal(("run", 1, 8f), (sprite.Animation, sprite.FrameIndex, sprite.Frame.Source.X));
        Assert.Equal(["jump"], ended);

        sprite.GoToAndStop("jump", offset: 1);
        Wait(5);
        Assert.Equal(24, sprite.Frame.Source.X);
    }

    [Fact]
    public void TexturePacker_frames_keep_their_trim_and_turn()
    {
        var sheet = SpriteSheet.Parse(texture, """
            {"frames":{"a.png":{"frame":{"x":2,"y":0,"w":4,"h":8},"rotated":true,"spriteSourceSize":{"x":1,"y":2},"sourceSize":{"w":10,"h":12}}},
             "animations":{"idle":["a.png"]}}
            """);
        Assert.Equal(
            new SpriteFrame(new(2, 0, 8, 4)) { Name = "a.png", IsRotated = true, Offset = new(1, 2), Size = new(10, 12) },
            sheet.Frames[0]);
        Assert.Equal([0], sheet.Animations["idle"].Frames);
    }

    [Theory]
    [InlineData("\"reverse\"", new[] { 2, 1, 0 }, true)]
    [InlineData("\"pingpong\"", new[] { 0, 1, 2, 1 }, true)]
    [InlineData("\"pingpong\",\"repeat\":\"2\"", new[] { 0, 1, 2, 1, 0 }, false)]
    public void Aseprite_tags_become_animations(string direction, int[] frames, bool loops)
    {
        var sheet = SpriteSheet.Parse(texture,
            $$$"""{"frames":[{{{Cell}}},{{{Cell}}},{{{Cell}}}],"meta":{"frameTags":[{"name":"t","from":0,"to":2,"direction":{{{direction}}}}]}}""");
        Assert.Equal(frames, sheet.Animations["t"].Frames);
        Assert.Equal(loops, sheet.Animations["t"].Loop);
    }

    [Theory]
    [InlineData("[", "the sheet")]
    [InlineData("""{"frames":{}}""", "at least one frame")]
    [InlineData("""{"frames":{"a":{"frame":{"x":0,"y":0,"w":8}}}}""", "frame 'a': It has no \"h\"")]
    [InlineData("""{"frames":{"a":""" + Cell + """},"animations":{"run":["b"]}}""", "animation 'run': There is no frame 'b'")]
    [InlineData("""{"frames":[""" + Cell + """],"meta":{"frameTags":[{"name":"t","from":0,"to":4}]}}""", "tag 't'")]
    public void A_malformed_sheet_says_where(string json, string message) =>
        Assert.Contains(message, Assert.Throws<FormatException>(() => SpriteSheet.Parse(texture, json)).Message);
}
