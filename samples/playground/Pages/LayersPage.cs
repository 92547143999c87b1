using Footlight.Motion;
using Footlight.Scene;
using static Footlight.Playground.Palette;

namespace Footlight.Playground;

internal static class LayersPage
{
    private static readonly Rect Photo = new(14, 4, 270, 152);

    private static readonly Shader Ripple = new("""
        uniform float phase;
        vec4 effect(vec2 uv) { return input0(uv + vec2(3.0 / resolution.x * sin(uv.y * 30.0 + phase * 6.2832), 0.0)); }
        """);

    private static readonly Shader Duotone = new("""
        uniform vec3 dark, light;
        vec4 effect(vec2 uv) {
            vec4 color = input0(uv);
            return vec4(mix(dark, light, dot(color.rgb, vec3(0.5, 0.9, 0.2))), 1.0) * color.a;
        }
        """);

    private static readonly Shader Dissolve = new("""
        uniform float phase;
        vec4 effect(vec2 uv) { return mix(input0(uv), input1(uv), smoothstep(0.0, 0.2, phase * 1.2 - input2(uv).r)); }
        """);

    private static readonly Property<Effect, float> Phase = new("phase", _ => 0, (effect, value) => effect.Set("phase", value));

    public static void Fill(Board board)
    {
        foreach (var isGroup in (bool[])[false, true])
        {
            var pair = board.Card(isGroup ? "Faded as a group" : "Faded one by one")
                .Add(new Node { IsGroup = isGroup, Alpha = 0.6f });
            pair.Add(Dot(Coral, 120, 80, 110));
            pair.Add(Dot(Sky, 180, 80, 110));
        }

        var masked = Picture(board, "Mask");
        masked.Mask = new Shape(Star) { Position = Board.Middle, Scale = new(2), Fill = Color.White };
        masked.Mask.Animate().RotateTo(MathF.Tau, 12).Loop();

        Picture(board, "Soft mask").Mask = new Panel
        {
            Size = Board.CardSize,
            Fill = Brush.Horizontal(Color.White, Color.White.Fade(0)),
        };

        var blurred = Picture(board, "Blur");
        (blurred.Blur, blurred.FilterArea) = (5, Photo);

        board.Card("Drop shadow").Add(
            new Shape(Star) { Position = Board.Middle, Scale = new(1.5f), Fill = Gold, DropShadow = new(Coral, 6, new(4, 6)) });

        var (ripple, duotone) = (new Effect(Ripple) { Padding = 4 }, new Effect(Duotone));
        duotone.Set("dark", Night);
        duotone.Set("light", Sea);
        Picture(board, "Two filters").Filters = [duotone, ripple];
        board.Animator.Play(Tween.Between(ripple, Phase, 0, 1, 2).Repeat());

        var transition = board.Card("Two trees and a mask").Add(new EffectNode(new(Dissolve)) { Area = Photo });
        var before = new Node();
        before.Add(new Sprite(board.Quay) { Position = Photo.Position, Size = Photo.Size });
        before.Add(new Sprite(board.Wren) { Position = new(150, 160), Anchor = new(0.5f, 1), Scale = new(0.14f) });
        transition.SetInput(0, before);
        transition.SetInput(1, new Sprite(board.Dawn) { Position = Photo.Position, Size = Photo.Size });
        transition.SetInput(2, Paint(64, 36, (x, y) => new(float.Hypot(x, y) / 74, 0, 0)));
        board.Animator.Play(Tween.Between(transition.Effect, Phase, 0, 1, 2).PingPong());

        var cached = board.Card("Cached: 60 stars, one picture").Add(new Node { Position = Board.Middle, CacheAsTexture = true });
        for (var i = 0; i < 60; i++)
            cached.Add(new Shape(Star)
            {
                Pivot = new(0, 40 + 6 * i),
                Rotation = 2.4f * i,
                Scale = new(0.18f),
                Fill = Color.Lerp(Gold, Coral, i / 59f),
            });
        cached.Animate().RotateTo(MathF.Tau, 20).Loop();

        var card = board.Card("Rendered to a texture");
        var camera = card.Add(new Offscreen { Area = new(-45, -45, 90, 90) });
        camera.Add(new Shape(Star) { Fill = Color.White }).Animate().RotateTo(MathF.Tau, 6).Loop();
        for (var i = 0; i < 3; i++)
            card.Add(new Sprite(camera.Texture) { Position = new(14 + 90 * i, 36), Tint = Color.Lerp(Sea, Coral, i / 2f) });

        var cut = Picture(board, "Erase");
        cut.Add(Dot(Color.White, 149, 80, 90)).Blend = Blend.Erase;
        cut.CacheAsTexture = true;

        board.Card("Glow").Add(new TextNode(board.Host.Text, "Footlight", new() { Size = 44, Bold = true })
        {
            Position = Board.Middle,
            Anchor = new(0.5f),
            DropShadow = new(Gold, 12),
        });
    }

    private static Node Picture(Board board, string title)
    {
        var holder = board.Card(title).Add(new Node());
        holder.Add(new Sprite(board.Quay) { Position = Photo.Position, Size = Photo.Size });
        return holder;
    }
}
