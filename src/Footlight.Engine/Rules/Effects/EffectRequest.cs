namespace Footlight.Engine;

/// <summary>
/// Starts an effect, changes a running one, or with a power of 0 ends it. What is left out has the effect's default.
/// </summary>
/// <param name="Name">The effect. With <c>#tag</c> after it, several copies run side by side.</param>
public sealed record EffectRequest(string Name)
{
    /// <summary>Its strength.</summary>
    public float? Power { get; init; }

    /// <summary>The seconds that it takes to get there.</summary>
    public float? Fade { get; init; }

    /// <summary>Its further numbers.</summary>
    public IReadOnlyList<float?>? Values { get; init; }

    /// <summary>Its colour.</summary>
    public Tint? Color { get; init; }

    /// <summary>The actor that it works on.</summary>
    public string? Target { get; init; }

    /// <summary>Whether the script waits for it; null follows the game's default.</summary>
    public bool? Wait { get; init; }

    internal ImmutableArray<string> Params { get; init; } = [];

    internal Func<EffectState, EffectState>? Place { get; init; }

    /// <summary>Writes it into the state and cues the stage. An unknown effect is reported.</summary>
    public void Apply(StoryContext story)
    {
        var game = story.Service<Game>();
        if (Find(Name, game) is not { } effect)
        {
            story.Report(Unknown(Name, game));
            return;
        }

        var running = story.Get(RunningEffects.Key).Effects;
        foreach (var (name, each) in running)
            if (each.EndsAt <= story.Time)
                running = running.Without(name);

        var before = running[Name] is { EndsAt: null } lasting ? lasting : new() { StartedAt = story.Time };
        var state = before with
        {
            Name = effect.Name,
            Power = Power ?? effect.Power,
            Values = [.. Enumerable.Range(0, Math.Max(effect.Values.Length, Values?.Count ?? 0))
                .Select(i => StageSpace.Item(Values, i) ?? effect.Values.ElementAtOrDefault(i))],
            Params = Params,
            Color = Color ?? effect.Tint,
            Target = Target,
        };
        var lifetime = effect.Lifetime?.Invoke(state);
        state = (Place?.Invoke(state) ?? state) with
        {
            StartedAt = lifetime is null ? state.StartedAt : story.Time,
            EndsAt = story.Time + lifetime,
        };

        story.Set(RunningEffects.Key, new() { Effects = state.Power > 0 ? running.With(Name, state) : running.Without(Name) });
        if (effect.Lifetime is null)
            story.Animate(new(Fade ?? effect.Fade), Wait);
        else
            story.Cue(new Change(0));

        if (state.Power > 0 && lifetime is { } seconds)
            story.Takes(seconds, Wait);
    }

    /// <summary>The effect that a name stands for, whatever its tag.</summary>
    internal static StageEffect? Find(string name, Game game)
    {
        name = name.Split('#')[0];
        return game.Find<StageEffect>(name)
            ?? (TransitionUse.ShaderFile(name, game) is null ? null : new FilterEffect(name, "") { Power = 1 });
    }

    internal static void Check(string name, CheckContext check)
    {
        var game = check.Service<Game>();
        if (Find(name, game) is null)
            check.Report(Unknown(name, game).At(check.Where));
        else if (TransitionUse.ShaderFile(name.Split('#')[0], game) is { } file)
            check.Needs(file);
    }

    internal static StoryException Unknown(string name, Game game) =>
        new(Problems.MissingAsset, $"There is no effect called '{name}'.",
            Spelling.Suggest(name, game.Catalog.All<StageEffect>().Select(effect => effect.Name))
            ?? $"A Unity prefab cannot be played; write the effect in shaders/{name.Split('#')[0]}.glsl or in C#.");
}
