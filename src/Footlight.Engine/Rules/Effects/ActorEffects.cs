namespace Footlight.Engine;

/// <summary>Shakes an actor or the camera. Its power is the amplitude, in world units.</summary>
internal sealed class ShakeEffect : StageEffect
{
    public const string Camera = "Camera";

    // The places of its values.
    public const int Count = 0, Seconds = 1, TimingVariation = 2, PowerVariation = 3, Sideways = 4, UpAndDown = 5, Loops = 6;

    private ShakeEffect(string name) : base(name)
    {
        Values = [3, 0.15f, 0.25f, 0.5f, 0, 1, 0];
        SpawnOrder = [
            SpawnItem.Target, SpawnItem.Value(Count), SpawnItem.Value(Seconds), SpawnItem.Value(TimingVariation),
            SpawnItem.Power, SpawnItem.Value(PowerVariation), SpawnItem.Value(Sideways), SpawnItem.Value(UpAndDown),
        ];
        Lifetime = shake => shake[Count] == 0 || shake[Loops] != 0 ? null : Math.Max(0, shake[Count] * shake[Seconds]);
    }

    public static ShakeEffect OfBackground { get; } = new("ShakeBackground");

    public static ShakeEffect OfCharacter { get; } = new("ShakeCharacter");

    public static ShakeEffect OfPrinter { get; } = new("ShakePrinter");

    public static ShakeEffect OfCamera { get; } = new("ShakeCamera");

    /// <summary>How far the target is moved, in world units, so many seconds after the start.</summary>
    public static Vector2 OffsetAt(EffectState shake, double time)
    {
        var phase = time / Math.Max(shake[Seconds], 0.01f);
        var count = (ulong)Math.Max(0, phase);
        var along = (float)(phase % 1);
        float Vary(float amount, ulong salt) => 1 + (amount * (((float)new Dice((count * 2) + salt).Roll().Number * 2) - 1));

        // Each shake swings out and back to both sides. Its length varies by when it crosses the middle.
        var middle = Math.Clamp(0.5f * Vary(shake[TimingVariation], 0), 0.1f, 0.9f);
        var swing = MathF.Sin(MathF.PI * (along < middle ? along / middle : 1 + ((along - middle) / (1 - middle))));
        return new Vector2(shake[Sideways], shake[UpAndDown]) * (swing * shake.Power * 0.5f * Vary(shake[PowerVariation], 1));
    }

    /// <summary>What is shaken when the script names nothing.</summary>
    public string? DefaultTarget(StoryContext story)
    {
        if (this == OfBackground)
            return Appearances.MainBackground;
        if (this == OfPrinter)
            return Printing.DefaultId(story);

        var visible = story.Get(ActorSort.Characters.State).Actors.RemoveAll(actor => !actor.IsVisible);
        return this == OfCamera ? Camera
            : visible.IsEmpty ? null : visible[(story.State.LastLine?.Number ?? 0) % visible.Length].Id;
    }
}

/// <summary>Blurs actors: one by its id, or all by their distance from the focus.</summary>
internal sealed class BlurEffect : StageEffect
{
    private BlurEffect(string name) : base(name) { }

    public static BlurEffect OfActor { get; } = new("Blur") { SpawnOrder = [SpawnItem.Target, SpawnItem.Power, SpawnItem.Fade] };

    public static BlurEffect DepthOfField { get; } = new("DepthOfField")
    {
        Power = 3.75f,
        Values = [10],
        SpawnOrder = [SpawnItem.Target, SpawnItem.Value(0), SpawnItem.Power, SpawnItem.Fade],
    };
}
