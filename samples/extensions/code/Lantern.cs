/// <summary>Shows or changes a prop, which is a sort of actor that only this game has.</summary>
public sealed class Prop : ActorCommand
{
    public static ActorSort Props { get; } = new("props") { Depth = 60 };

    /// <summary>The prop and its appearance.</summary>
    [Nameless] public required Named<string> IdAndAppearance { get; init; }

    protected override ActorSort Sort => Props;

    protected override (string?, string?, string?) Target(Game game) => (IdAndAppearance.Name, IdAndAppearance.Value, Via);
}

[Data]
public sealed partial record LanternData(Tint? Color = null, float Radius = 200);

/// <summary>An actor that is drawn from shapes, and lights up when its appearance is <c>Lit</c>.</summary>
public sealed class Lantern() : ActorKind<LanternData>("Lantern")
{
    public override ActorBody Create(ActorContext actor, LanternData data) => new Body(data, actor.State);

    private sealed class Body : ActorBody
    {
        private readonly Node flame;

        public Body(LanternData data, ActorState state)
        {
            var light = data.Color?.Color ?? Color.White;
            flame = Add(new Node { Alpha = Brightness(state) });
            var halo = Brush.Radial(new(0.5f), new(0.5f), new(0, light.Fade(0.8f)), new(1, light.Fade(0)));
            flame.Add(new Panel { Size = new(data.Radius * 3), Anchor = new(0.5f), Fill = halo, Blend = Blend.Add });
            flame.Add(new Shape(Outline.Parse("M-56-70h112l-14 150h-84z")) { Fill = light });
            Add(new Shape(Outline.Parse(
                "M-4-700h8v570l72 52v14h-14l-14 140h14v18h-124v-18h14l-14-140h-14v-14l72-52zM-48-64l13 140h70l13-140z"))
            {
                Fill = Color.Hex(0x15121F),
            });
        }

        public override bool Follow(ActorState before, ActorState now, Change change)
        {
            if (Root is null || change.Seconds == 0) flame.Alpha = Brightness(now);
            else flame.Animate().FadeTo(Brightness(now), change.Seconds).Play();
            return true;
        }

        public override void Tick(double time, bool isSpeaking) => flame.Scale = new(1 + (0.015f * MathF.Sin((float)time * 9)));

        private static float Brightness(ActorState state) => state.Appearance == "Lit" ? 1 : 0;
    }
}
