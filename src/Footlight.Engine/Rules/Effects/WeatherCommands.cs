namespace Footlight.Engine;

internal abstract class PlacedEffectCommand : EffectCommand
{
    /// <summary>Where its centre is, in percent of the scene.</summary>
    [Alias("scenePosition")] public IReadOnlyList<float?>? Pos { get; init; }

    /// <summary>Where its centre is, in world units.</summary>
    public IReadOnlyList<float?>? Position { get; init; }

    /// <summary>Its turn, in degrees.</summary>
    public IReadOnlyList<float?>? Rotation { get; init; }

    /// <summary>Its scale.</summary>
    public IReadOnlyList<float?>? Scale { get; init; }

    protected EffectRequest Placed(EffectRequest request, StoryContext story) => request with
    {
        // Up to 1.19 rain and snow were given in particles a second. A power above 1 can only be that, in any dialect.
        Power = request.Name.Split('#')[0].ToLowerInvariant() switch
        {
            "rain" when request.Power > 1 => Math.Min(request.Power.Value / 1000, 1.5f),
            "snow" when request.Power > 1 => Math.Min(request.Power.Value / 200, 1.5f),
            _ => request.Power,
        },
        Place = effect => effect with
        {
            Position = StageSpace.Of(story.Service<Game>()).Place(StageSpace.Merge(effect.Position, Position), Pos),
            Rotation = StageSpace.Merge(effect.Rotation, Rotation),
            Scale = StageSpace.MergeScale(effect.Scale, Scale),
        },
    };
}

internal abstract class WeatherCommand(string effect) : PlacedEffectCommand
{
    /// <summary>From 0 to 1, where 0 ends it.</summary>
    [Alias("intensity")] public float? Power { get; init; }

    /// <summary>The seconds that it takes to get there.</summary>
    [Alias("fadeDuration")] public float? Time { get; init; }

    protected override EffectRequest Request(StoryContext story) => Placed(new(effect) { Power = Power, Fade = Time }, story);
}

/// <summary>Rain, until it is given a power of 0.</summary>
/// <example>@rain power:0.8 time:2</example>
[Command("rain")]
internal sealed class SpawnRain() : WeatherCommand("Rain")
{
    /// <summary>Multiplies the wind.</summary>
    [Alias("xVelocity")] public float? XSpeed { get; init; }

    /// <summary>Multiplies the speed of the fall.</summary>
    [Alias("yVelocity")] public float? YSpeed { get; init; }

    protected override EffectRequest Request(StoryContext story) => base.Request(story) with { Values = [XSpeed, YSpeed] };
}

/// <summary>Snow, until it is given a power of 0.</summary>
[Command("snow")]
internal sealed class SpawnSnow() : WeatherCommand("Snow");

/// <summary>Shafts of sunlight, until they are given a power of 0.</summary>
[Command("sun")]
internal sealed class SpawnSun() : WeatherCommand("SunShafts");
