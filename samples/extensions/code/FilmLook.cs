/// <summary>Makes the scene look like an old film. Filters are state, so it saves, rolls back and ends with the game.</summary>
/// <example>@filmLook stop:true</example>
public sealed class FilmLook : Command
{
    /// <summary>Ends the look.</summary>
    public bool Stop { get; init; }

    /// <summary>The seconds that it takes.</summary>
    public float Time { get; init; } = 0.8f;

    public override void Run(StoryContext story)
    {
        foreach (var (filter, power) in new[] { ("Vignette", 0.65f), ("Grain", 0.7f), ("Lens", 0.6f) })
            new EffectRequest(filter) { Power = Stop ? 0 : power, Fade = Time, Wait = false }.Apply(story);
    }
}
