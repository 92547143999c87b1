using System.Numerics;
using Footlight.Motion;
using Footlight.Skia;

namespace Footlight.Scene.Tests;

/// <summary>The examples of docs/scene.md, word for word.</summary>
internal static class ManualExamples
{
    public static Action<IHost, SceneRoot, Texture>[] All => [AnApplication, Nodes, Animation, Shaders, Text, Input, Views];

    sealed class Harbor : Application
    {
        private readonly Node stage;

        public Harbor(IHost host) : base(host)
        {
            stage = Scene.Add(new Node { Clip = new Rect(0, 0, 1920, 1080) });
            stage.Add(new Sprite(host.LoadTexture("harbor.png")) { Size = new(1920, 1080) });
        }

        public override void Resize(int width, int height, float scale)
        {
            base.Resize(width, height, scale);
            var fit = Math.Min(Scene.Size.X / 1920, Scene.Size.Y / 1080);
            (stage.Scale, stage.Position) = (new(fit), (Scene.Size - new Vector2(1920, 1080) * fit) / 2);
        }

        public override bool Handle(InputEvent input)
        {
            if (base.Handle(input)) return true;
            if (input is KeyInput { Key: Key.F11, IsDown: true }) Host.IsFullScreen = !Host.IsFullScreen;
            return false;
        }
    }

    private static void AnApplication(IHost host, SceneRoot scene, Texture texture)
    {
        using var offscreen = new OffscreenHost(1280, 720, File.OpenRead);
        offscreen.Start(new Harbor(offscreen));
        offscreen.Advance(TimeSpan.FromSeconds(0.5));
        byte[] png = offscreen.CapturePng();
    }

    private static void Nodes(IHost host, SceneRoot scene, Texture texture)
    {
        var portrait = scene.Add(new Node { IsGroup = true, Alpha = 0.5f, DropShadow = new(Color.Black, Blur: 8) });
        portrait.Add(new Sprite(texture) { Anchor = new(0.5f, 1) });
        portrait.Add(new Shape(Outline.Parse("M0 0h40l-20 30z")) { Fill = Brush.Vertical(Color.White, Color.Hex(0xff8800)) });

        var sheet = SpriteSheet.Grid(texture, cell: new(32, 32), columns: 4, rows: 2)
            .Define("run", new([0, 1, 2, 3]))
            .Define("jump", new([4, 5, 6]) { Next = "run", Speed = 2 });
        scene.Add(new AnimatedSprite(sheet)).GoToAndPlay("jump");
    }

    private static void Animation(IHost host, SceneRoot scene, Texture texture)
    {
        var boat = scene.Add(new Sprite(texture) { Alpha = 0 });
        Playhead entrance = boat.Animate()
            .FadeTo(1, 0.2)
            .MoveTo(new(300, 200), 0.35, Ease.OutCubic)
            .Then(pause: 1)
            .Follow(Route.From(new(300, 200)).CurveTo(new(500, 0), new(700, 200)), 2, facing: true)
            .Play();
        entrance.Completed += () => scene.Animator.Run(Move.Fade(boat, 0, speed: 2).ThenDestroy(boat));
    }

    private static void Shaders(IHost host, SceneRoot scene, Texture texture)
    {
        var wipe = new Effect(new Shader("""
            uniform float progress;
            vec4 effect(vec2 uv) { return mix(input1(uv), input0(uv), smoothstep(-0.1, 0.0, uv.x - progress * 1.1)); }
            """));
        string? error = host.Compile(wipe.Shader);
        var transition = scene.Add(new EffectNode(wipe) { Area = new(0, 0, 1920, 1080) });
        transition.SetInput(0, new Sprite(texture));
        transition.SetInput(1, texture);
        wipe.Set("progress", 0.4f);
    }

    private static void Text(IHost host, SceneRoot scene, Texture texture)
    {
        var body = new TextStyle { Size = 32 };
        var line = scene.Add(new TextNode(host.Text)
        {
            Width = 900,
            PageHeight = 140,
            Spans = [
                new("The last ferry ", body),
                new("left", body with { Bold = true, Wave = 0.1f }),
                new("東京", body with { Link = "tokyo", Underline = true }) { Ruby = "とうきょう" },
                TextSpan.Picture(texture, body),
            ],
        });
        line.Page = 0;
        line.Reveal = 7.5f;
        bool pageIsShown = line.Reveal >= line.Pages[line.Page].End;
    }

    private static void Input(IHost host, SceneRoot scene, Texture texture)
    {
        var card = scene.Add(new Sprite(texture) { HitAlpha = 0.5f, Cursor = Cursor.Move });
        card.On(Pointer.Drag, e => card.Position += e.Delta);
        card.On(Pointer.DoubleClick, e => card.Remove());
    }

    private static void Views(IHost host, SceneRoot scene, Texture texture)
    {
        var (name, volume, isOpen) = ("", 0.5f, true);
        var accent = Color.Hex(0xe8b04a);

        Element Button(string text, Action click) => new Label(text, new() { Size = 24 })
        {
            OnClick = click,
            Padding = new(24, 12),
            TextAlign = TextAlign.Center,
            Style = new() { Background = Color.White.Fade(0.08f), Radius = 10 },
            Hover = new() { Background = accent, Foreground = Color.Black },
            Pressed = new() { Scale = 0.97f },
        };

        Element Slider() => new Box
        {
            Description = "Volume",
            Level = volume,
            Padding = new(0, 12),
            OnDrag = at => volume = at.X,
            OnAdjust = step => volume = Math.Clamp(volume + step * 0.1f, 0, 1),
            Children = [new Box { Width = Length.Percent(volume * 100), Height = 6, Style = new() { Background = accent } }],
        };

        scene.Add(new View(host, view => !isOpen ? null : new Column
        {
            Modal = true,
            OnCancel = () => isOpen = false,
            Width = 480,
            Padding = 32,
            Gap = 16,
            AlignX = Align.Center,
            AlignY = Align.Center,
            Style = new() { Background = Color.Hex(0x1b2030), Radius = 16, Shadow = new(Color.Black.Fade(0.5f), 24, new(0, 12)) },
            Enter = new() { Opacity = 0, Offset = new(0, 20) },
            Exit = new() { Opacity = 0 },
            Children = [
                new Picture(view.UseTexture("logo.png")) { Height = 80 },
                new TextField(name, text => name = text) { Placeholder = "Your name", AutoFocus = true },
                Slider(),
                name.Length > 0 ? Button("Done", () => isOpen = false) : null,
            ],
        })
        { Size = scene.Size });
    }

    public static void Styled(IHost host, SceneRoot scene)
    {
        var sheet = new StyleSheet("""
            nav { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; padding: 24px; color: white }
            button { padding: 12px; border-radius: 8px; background: #335; transition: background-color 0.2s }
            button:hover { background: #558 }
            """);
        var clicks = 0;

        scene.Add(new View(host, _ => new Html(sheet)
        {
            Children = [new("nav") { Children = [new("button") { OnClick = () => clicks++, Children = [$"{clicks} clicks"] }] }],
        })
        { Size = scene.Size });
    }
}
