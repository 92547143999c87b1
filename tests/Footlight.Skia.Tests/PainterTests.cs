using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia.Tests;

public sealed class PainterTests : IDisposable
{
    private static readonly Color Red = new(1, 0, 0), Blue = new(0, 0, 1);
    private readonly OffscreenHost host = new(100, 100);
    private readonly SceneRoot scene;

    public PainterTests() => scene = host.Start(new Application(host)).Scene;

    public void Dispose() => host.Dispose();

    [Theory, InlineData(true, 0), InlineData(false, 64)]
    public void A_group_fades_as_one_picture(bool isGroup, byte redShowingThrough)
    {
        var pair = scene.Add(new Node { Alpha = 0.5f, IsGroup = isGroup });
        pair.Add(Square(Red));
        pair.Add(Square(Blue));
        Expect(50, 50, new(redShowingThrough, 0, 128));
    }

    [Theory]
    [InlineData(Blend.Add, 255), InlineData(Blend.Multiply, 64), InlineData(Blend.Screen, 191)]
    public void Blend_modes_combine_greys(Blend blend, byte grey)
    {
        scene.Background = new(0.5f, 0.5f, 0.5f);
        scene.Add(Square(scene.Background)).Blend = blend;
        Expect(50, 50, new(grey, grey, grey));
    }

    [Fact]
    public void Masks_and_tilted_clips_cut()
    {
        var square = scene.Add(Square(Red));
        square.Mask = new Shape(Outline.Ellipse(new(0, 0, 100, 100))) { Fill = Color.White };
        Expect(3, 3, SKColors.Black);
        Expect(50, 50, SKColors.Red);
        scene.Add(new Node { Position = new(50, 0), Rotation = MathF.PI / 4, Clip = new(0, 0, 70, 70) }).Add(square).Mask = null;
        Expect(20, 20, SKColors.Black);
        Expect(50, 20, SKColors.Red);
    }

    [Fact]
    public void A_blur_keeps_its_edges_within_a_filter_area()
    {
        var square = scene.Add(Square(Red));
        (square.Blur, square.FilterArea) = (8, new(0, 0, 100, 100));
        Expect(0, 50, SKColors.Red);
        (square.FilterArea, square.X) = (null, 50.5f);
        Expect(50, 50, new(128, 0, 0), tolerance: 8);
    }

    [Fact]
    public void A_shader_mixes_two_trees_and_redraws_when_a_uniform_changes()
    {
        var effect =
            new Effect(
                new("uniform vec2 unused; // uniform float not;\nuniform float edge; vec4 effect(vec2 uv) { return uv.x < edge ? input1(uv) : input0(uv); }"));
        var node = scene.Add(new EffectNode(effect) { Area = new(0, 0, 100, 100) });
        node.SetInput(0, Square(Red));
        node.SetInput(1, Square(Blue));
        Expect(25, 50, SKColors.Red);
        Assert.Equal((true, false), (effect.Set("edge", 0.5f), effect.Set("not", 1)));
        Assert.True(host.Advance(TimeSpan.Zero));
        Expect(25, 50, SKColors.Blue);
        Expect(75, 50, SKColors.Red);
    }

    [Fact]
    public void A_broken_shader_is_reported_with_its_line_and_shows_its_input()
    {
        var shader = new Shader("vec4 effect(vec2 uv) {\n return nonsense; }");
        Assert.StartsWith("line 2: unknown identifier 'nonsense'", host.Compile(shader));
        scene.Add(Square(Red)).Filters = [new(shader)];
        Expect(50, 50, SKColors.Red);
    }

    [Fact]
    public void A_node_is_rendered_to_a_texture_which_is_tinted()
    {
        var camera = scene.Add(new Offscreen { Area = new(0, 0, 100, 100) });
        camera.Add(Square(Color.White));
        scene.Add(new Sprite(camera.Texture) { Size = new(50), Tint = Blue });
        Expect(25, 25, SKColors.Blue);
        Expect(75, 75, SKColors.Black);
    }

    [Fact]
    public void A_thumbnail_is_a_small_jpeg_of_an_area()
    {
        var square = scene.Add(Square(Red));
        square.X = 500;
        using var picture = SKBitmap.Decode(scene.Thumbnail(square, new(0, 0, 100, 50), width: 40));
        Assert.Equal((40, 20), (picture.Width, picture.Height));
        Assert.True(picture.GetPixel(20, 10).Red > 240);
    }

    private static Panel Square(Color color) => new() { Size = new(100), Fill = color };

    private void Expect(int x, int y, SKColor color, int tolerance = 2)
    {
        host.Advance(TimeSpan.Zero);
        using var frame = host.Capture();
        var pixel = frame.GetPixel(x, y);
        int[] errors = [pixel.Red - color.Red, pixel.Green - color.Green, pixel.Blue - color.Blue];
        Assert.True(errors.Max(Math.Abs) <= tolerance, $"Expected {color} at {x}, {y}, but found {pixel}.");
    }
}
