using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>The animations that have names: those of <c>game.toml</c>, and a few that every game has.</summary>
internal static class NamedAnimations
{
    private static readonly NameMap<AnimationConfig> BuiltIn = default(NameMap<AnimationConfig>)
        .With("Breathe",
            new() { ScaleX = [1.004f, 1], ScaleY = [1.012f, 1], Time = [1.7f, 2.1f], Easing = ["InOutSine"], Loop = true })
        .With("Bob", new() { Y = [-1.2f, 0], Time = [0.28f], Easing = ["InOutSine"], Loop = true })
        .With("Sway", new() { Rotation = [1.5f, -1.5f], Time = [1.4f], Easing = ["InOutSine"], Loop = true })
        .With("Shiver", new() { X = [0.15f, -0.15f], Time = [0.05f], Loop = true })
        .With("Hop", new() { Y = [4, 0], Time = [0.16f], Easing = ["OutQuad", "InQuad"] })
        .With("Nod", new() { Y = [-1.8f, 0], Time = [0.18f, 0.24f] })
        .With("Pulse", new() { Scale = [1.06f, 1], Time = [0.14f, 0.26f] });

    public static AnimationConfig? Find(string name, Game game) => game.Config.Animations[name] ?? BuiltIn[name];

    public static IEnumerable<string> Names(Game game) => game.Config.Animations.Names.Concat(BuiltIn.Names);

    public static StoryException Unknown(string name, Game game, params string[] others) =>
        new(Problems.UnknownName, $"There is no animation called '{name}'.",
            Spelling.Suggest(name, Names(game).Concat(others))
            ?? $"Add [animations.{name}] to game.toml.");

    /// <summary>What is wrong with the name of an easing, if anything.</summary>
    public static StoryException? FaultOfEasing(string name) => name.Length == 0 || Ease.TryParse(name, out _)
        ? null
        : new(Problems.UnknownName, $"There is no easing called '{name}'.",
            Spelling.Suggest(name, Ease.All.Select(ease => ease.Name)));

    /// <summary>An animation as one actor plays it.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="config">Its keys, and whether it loops.</param>
    /// <param name="actor">The actor.</param>
    /// <param name="game">The game.</param>
    /// <param name="resolve">Gives the actor's appearance once another is asked for.</param>
    /// <param name="speed">Multiplies its pace.</param>
    public static KeyAnimation For(
        string name, AnimationConfig config, ActorState actor, Game game, Func<string, string?> resolve, float speed = 1)
    {
        var rest = new ActorState { Id = actor.Id, Appearance = actor.Appearance };
        var unit = game.Config.Resolution / game.Config.PixelsPerUnit / 100;
        int[] lengths =
        [
            config.X.Length, config.Y.Length, config.Rotation.Length, config.Scale.Length, config.ScaleX.Length,
            config.ScaleY.Length, config.Tint.Length, config.Opacity.Length, config.Appearance.Length,
        ];
        List<KeyFrame> keys = [new(rest, 0)];
        for (var i = 0; i < lengths.Max(); i++)
        {
            T At<T>(ImmutableArray<T> list, T usual) => list.IsEmpty ? usual : list[Math.Min(i, list.Length - 1)];
            var key = rest with
            {
                Position = new(new Vector2(At(config.X, 0), At(config.Y, 0)) * unit, 0),
                Rotation = new(0, 0, At(config.Rotation, 0)),
                Scale = new(new Vector2(At(config.ScaleX, 1), At(config.ScaleY, 1)) * At(config.Scale, 1), 1),
                Tint = new(At(config.Tint, Tint.White).Color.Fade(At(config.Opacity, 1))),
                Appearance = At(config.Appearance, "") is { Length: > 0 } asked ? resolve(asked) : rest.Appearance,
            };
            var seconds = Math.Max(0, At(config.Time, game.Config.Stage.Duration)) / speed;
            keys.Add(new(key, seconds, At(config.Easing, "") is { Length: > 0 } easing ? easing : null));
        }

        if (!config.Loop && (Drivers.Between(keys[^1].Actor, rest) & ~Driven.Appearance) != 0)
            keys.Add(keys[^1] with { Actor = rest });

        return new() { Name = name, IsRelative = true, Loops = config.Loop, Keys = [.. keys] };
    }
}
