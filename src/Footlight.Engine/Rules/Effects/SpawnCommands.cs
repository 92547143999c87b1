namespace Footlight.Engine;

/// <summary>Starts an effect by name, or changes it if it is running.</summary>
/// <example>@spawn Snow params:,2</example>
[Alias("fx")]
internal sealed class Spawn : PlacedEffectCommand
{
    /// <summary>The effect. With <c>#tag</c> after it, several copies run side by side.</summary>
    [Nameless] public required string Path { get; init; }

    /// <summary>
    /// The effect's values, in its order. For a game's own effect: power, seconds, and then its further numbers; or any list
    /// with a word in it, which the effect reads for itself.
    /// </summary>
    public IReadOnlyList<string?>? Params { get; init; }

    public override void Check(CheckContext check)
    {
        EffectRequest.Check(Path, check);
        if (Misplacement(EffectRequest.Find(Path, check.Service<Game>())) is { } unused)
            check.Report(unused.At(check.Where));

        try
        { Read(EffectRequest.Find(Path, check.Service<Game>()), check.Scenario.Dialect); }
        catch (StoryException fault) { check.Report(Problems.LikelyMistake, fault.Message); }
    }

    protected override EffectRequest Request(StoryContext story)
    {
        var effect = EffectRequest.Find(Path, story.Service<Game>());
        if (Misplacement(effect) is { } unused)
            story.Report(unused);

        EffectRequest request;
        try
        { request = Read(effect, story.Scenario.Dialect); }
        catch (StoryException fault)
        {
            story.Report(Problems.LikelyMistake, fault.Message);
            request = new(Path);
        }
        if (effect is not ShakeEffect shake)
            return Placed(request, story);

        return request with
        {
            Target = shake == ShakeEffect.OfCamera ? ShakeEffect.Camera : request.Target ?? shake.DefaultTarget(story),
            Power = request.Values?[ShakeEffect.Count] < 0 ? 0 : request.Power,
        };
    }

    private StoryException? Misplacement(StageEffect? effect) =>
        effect is not (null or DrawnEffect) && (Pos ?? Position ?? Rotation ?? Scale) is not null
            ? new(Problems.LikelyMistake, $"{effect.Name} draws nothing of its own, so 'pos', 'position', 'rotation' and 'scale' do nothing to it.")
            : null;

    private EffectRequest Read(StageEffect? effect, Dialect dialect)
    {
        var request = new EffectRequest(Path);
        if (effect is null || Params is null)
            return request;

        if (effect is DrawnEffect && effect.GetType().Assembly != typeof(Spawn).Assembly)
        {
            request = request with { Params = [.. Params.Select(item => item ?? "")] };
            if (Params.FirstOrDefault(item => item is not null && NumberIn(item) is null) is { } word)
                return request with { Target = word, Values = [.. Params.Select(NumberIn)] };
        }

        // From 1.21 the documented list of a shake has "loop" in third place. A number there can only be the older list.
        var listsLoop = effect is ShakeEffect && Params.Count > 2
            && (Params[2] is { } third ? bool.TryParse(third, out _) : dialect.ShakeListsLoop);
        var order = listsLoop ? effect.SpawnOrder.Insert(2, SpawnItem.Value(ShakeEffect.Loops)) : effect.SpawnOrder;
        var values = new float?[Math.Max(effect.Values.Length, Math.Min(Params.Count - 2, SpawnItem.MostValues))];
        for (var i = 0; i < Math.Min(order.Length, Params.Count); i++)
        {
            if (Params[i] is not { } text)
                continue;

            if (order[i] == SpawnItem.Target)
                request = request with { Target = text };
            else if (order[i] == SpawnItem.Power)
                request = request with { Power = Number(text) };
            else if (order[i] == SpawnItem.Fade)
                request = request with { Fade = Number(text) };
            else
                values[order[i].Index] = Number(text);
        }

        return request with { Values = values };
    }

    private static float? NumberIn(string? text)
    {
        if (bool.TryParse(text, out var flag))
            return flag ? 1 : 0;

        return text?.TrimEnd('f') is { Length: > 0 } digits ? (float?)((Value)digits).AsNumber : null;
    }

    private static float Number(string text) =>
        bool.TryParse(text, out var flag) ? flag ? 1 : 0 : ParameterTypes.Single.Parse(text);
}

/// <summary>Ends an effect that <c>@spawn</c> started.</summary>
[Command("despawn"), Alias("stopFx")]
internal sealed class DestroySpawned : Command
{
    /// <summary>The effect, with any <c>#tag</c>.</summary>
    [Nameless] public required string Path { get; init; }

    /// <summary>The seconds that it takes to fade.</summary>
    public IReadOnlyList<string?>? Params { get; init; }

    /// <summary>Whether the script waits for it.</summary>
    public bool? Wait { get; init; }

    public override void Check(CheckContext check)
    {
        if (EffectRequest.Find(Path, check.Service<Game>()) is null)
            check.Report(EffectRequest.Unknown(Path, check.Service<Game>()).At(check.Where));
    }

    public override void Run(StoryContext story)
    {
        if (story.Get(RunningEffects.Key).Effects.Has(Path))
            new EffectRequest(Path)
            {
                Power = 0,
                Fade = Params is [{ } fade, ..] ? (float?)((Value)fade).AsNumber : null,
                Wait = Wait,
            }.Apply(story);
    }
}

/// <summary>Ends every effect and filter.</summary>
[Command("despawnAll")]
internal sealed class DestroyAllSpawned : Command
{
    /// <summary>Whether the script waits for them to fade.</summary>
    public bool? Wait { get; init; }

    public override void Run(StoryContext story)
    {
        if (story.Get(RunningEffects.Key).Effects.Count == 0)
            return;

        story.Set(RunningEffects.Key, RunningEffects.Key.Initial);
        story.Animate(new(1), Wait);
    }
}
