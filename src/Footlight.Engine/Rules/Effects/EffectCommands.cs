namespace Footlight.Engine;

internal abstract class EffectCommand : Command
{
    /// <summary>Whether the script waits for it.</summary>
    public bool? Wait { get; init; }

    public override void Run(StoryContext story) => (Request(story) with { Wait = Wait }).Apply(story);

    protected abstract EffectRequest Request(StoryContext story);
}

/// <summary>Shakes an actor, the printer or the camera.</summary>
/// <example>@shake Camera count:2 hor!</example>
[Command("shake")]
internal sealed class SpawnShake : EffectCommand
{
    /// <summary>An actor's id, or <c>Camera</c>. The printer unless given.</summary>
    [Nameless] public string? ActorId { get; init; }

    /// <summary>How many times; 3 unless given. 0 shakes for ever and -1 ends that.</summary>
    [Alias("shakeCount")] public int? Count { get; init; }

    /// <summary>Shakes until it is given again as false.</summary>
    public bool? Loop { get; init; }

    /// <summary>The seconds of one shake; 0.15 unless given.</summary>
    [Alias("shakeDuration")] public float? Time { get; init; }

    /// <summary>How much the timing varies, from 0 to 1.</summary>
    [Alias("durationVariation")] public float? DeltaTime { get; init; }

    /// <summary>How far it moves, in world units; 0.5 unless given.</summary>
    [Alias("shakeAmplitude")] public float? Power { get; init; }

    /// <summary>How much that varies, from 0 to 1.</summary>
    [Alias("amplitudeVariation")] public float? DeltaPower { get; init; }

    /// <summary>Moves sideways.</summary>
    [Alias("shakeHorizontally")] public bool Hor { get; init; }

    /// <summary>Moves up and down.</summary>
    [Alias("shakeVertically")] public bool Ver { get; init; } = true;

    protected override EffectRequest Request(StoryContext story)
    {
        var target = ActorId ?? Printing.DefaultId(story);
        var isLooping = story.Get(RunningEffects.Key).Effects[$"{ShakeEffect.OfCamera.Name}#{target}"] is { EndsAt: null };
        return new($"{ShakeEffect.OfCamera.Name}#{target}")
        {
            Target = target,
            Power = Count < 0 || (Loop == false && isLooping) ? 0 : Power,
            Values = [Count, Time, DeltaTime, DeltaPower, Hor ? 1 : 0, Ver ? 1 : 0, Loop == true ? 1 : 0],
        };
    }
}

/// <summary>Blurs an actor of any sort, until it is given a power of 0.</summary>
[Command("blur")]
internal sealed class SpawnBlur : EffectCommand
{
    /// <summary>The actor; the main background unless given.</summary>
    [Nameless] public string? ActorId { get; init; }

    /// <summary>From 0 to 1; 0.5 unless given.</summary>
    [Alias("intensity")] public float? Power { get; init; }

    /// <summary>The seconds that it takes to get there.</summary>
    [Alias("fadeDuration")] public float? Time { get; init; }

    protected override EffectRequest Request(StoryContext story) =>
        new(ActorId is null || ActorId.Equals(Appearances.MainBackground, StringComparison.OrdinalIgnoreCase)
            ? "Blur"
            : $"Blur#{ActorId}")
        {
            Target = ActorId,
            Power = Power,
            Fade = Time,
        };
}

/// <summary>Blurs all that is nearer or farther than the focus, until it is given a power of 0.</summary>
/// <example>@bokeh Odile</example>
[Command("bokeh")]
internal sealed class SpawnBokeh : EffectCommand
{
    /// <summary>The actor to keep sharp.</summary>
    [Nameless, Alias("focusObjectName")] public string? Focus { get; init; }

    /// <summary>The distance to keep sharp, where no actor is given. Characters are 60 away, and backgrounds 110.</summary>
    [Alias("focusDistance")] public float? Dist { get; init; }

    /// <summary>How strong the blur is; 3.75 unless given.</summary>
    [Alias("focalLength")] public float? Power { get; init; }

    /// <summary>The seconds that it takes to get there.</summary>
    [Alias("duration")] public float? Time { get; init; }

    protected override EffectRequest Request(StoryContext story) =>
        new("DepthOfField") { Target = Focus, Values = [Dist], Power = Power, Fade = Time };
}

/// <summary>One burst of digital distortion.</summary>
[Command("glitch")]
internal sealed class SpawnGlitch : EffectCommand
{
    /// <summary>How many seconds it lasts; 1 unless given.</summary>
    [Alias("duration")] public float? Time { get; init; }

    /// <summary>From 0 to 10; 1 unless given.</summary>
    [Alias("intensity")] public float? Power { get; init; }

    protected override EffectRequest Request(StoryContext story) => new("DigitalGlitch") { Values = [Time], Power = Power };
}

/// <summary>
/// Starts or changes a screen filter, or ends it with a power of 0. Filters combine. They are <c>Vignette</c>, <c>Grain</c>,
/// <c>Lens</c>, <c>Bloom</c>, <c>Grade</c>, <c>Mixer</c>, <c>Fade</c>, <c>Letterbox</c>, and any in <c>shaders/</c>.
/// </summary>
/// <example>@filter Grade params:0.2,1.1 color:#ffe0b0 time:2</example>
internal sealed class Filter : EffectCommand
{
    /// <summary>The filter.</summary>
    [Nameless] public required string Name { get; init; }

    /// <summary>How strong it is, from 0 to 1.</summary>
    public float? Power { get; init; }

    /// <summary>The seconds that it takes to get there.</summary>
    public float? Time { get; init; }

    /// <summary>The filter's own numbers.</summary>
    public IReadOnlyList<float?>? Params { get; init; }

    /// <summary>The filter's colour.</summary>
    public Tint? Color { get; init; }

    public override void Check(CheckContext check) => EffectRequest.Check(Name, check);

    protected override EffectRequest Request(StoryContext story) =>
        new(Name) { Power = Power, Fade = Time, Values = Params, Color = Color };
}
