namespace Footlight.Engine;

/// <summary>The pictures that one actor can show.</summary>
internal readonly record struct Appearances(Game Game, ActorSort Sort, string Id)
{
    public const string MainBackground = "MainBackground";

    /// <summary>What follows a name for the picture that alternates with it while its character speaks.</summary>
    public const string Talking = ".talk";

    /// <summary>What follows a name for the pictures with a wide open mouth, and with shut eyes.</summary>
    public const string TalkingLoudly = ".talk2", Blinking = ".blink";

    private const Media Visual = Media.Picture | Media.Video;

    public ActorConfig Config => Sort.ConfigOf(Id, Game);

    public string Folder => $"{Sort.Name}/{Id}";

    /// <summary>
    /// Whether its appearances are picture files, as opposed to nothing at all or what a game's code draws.
    /// </summary>
    public bool UsesFiles =>
        !Sort.IsInterface && (Config.Kind is null || Game.Find<IActorKind>(Config.Kind)?.UsesFiles != false);

    /// <summary>The description of its sprite sheet, if it is drawn from one.</summary>
    public string? Sheet => Game.Assets.Find(Folder, Media.Data);

    /// <summary>Whether it is a character with pictures in <c>avatars</c>, and none for the stage.</summary>
    public bool HasOnlyPortraits => Sort == ActorSort.Characters && Game.Assets.In($"avatars/{Id}", Media.Picture).Any()
        && !All.Any() && AssetOf(null).In(Game.Assets) is null;

    public bool IsLayered => IsKind("layered") || Config.Layers is not null || Config.Compositions.Count > 0;

    public bool IsMain => Sort == ActorSort.Backgrounds && Id.Equals(MainBackground, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<(string Name, string File)> All =>
        Game.Assets.In(IsMain && !Game.Assets.In(Folder, Visual).Any() ? Sort.Name : Folder, Visual)
            .Where(each => !IsTwin(each.Name));

    private static string[] Twins { get; } = [Talking, TalkingLoudly, Blinking, Talking + Blinking];

    /// <summary>Whether a picture is shown in place of another while its character speaks or blinks.</summary>
    public static bool IsTwin(string name) =>
        Array.Exists(Twins, twin => name.EndsWith(twin, StringComparison.OrdinalIgnoreCase));

    /// <summary>The file of an appearance. Any background can also show those of the main one.</summary>
    public Asset AssetOf(string? appearance) => appearance is null ? new(Id, Visual, Sort.Name)
        : IsMain ? new(appearance, Visual, Sort.Name, Folder, "")
        : Sort == ActorSort.Backgrounds ? new(appearance, Visual, Folder, Sort.Name)
        : new(appearance, Visual, Folder);

    /// <summary>The appearance that it has once a script has asked for one, or for none.</summary>
    /// <param name="current">The appearance that it had.</param>
    /// <param name="asked">A name or a layer expression.</param>
    /// <param name="need">Takes each asset that the result needs.</param>
    /// <param name="report">Takes the faults of a layer expression.</param>
    public string? Resolve(string? current, string? asked, Action<Asset> need, Action<StoryException> report)
    {
        if (asked is null && current is not null)
            return current;

        foreach (var asset in Sort.IsInterface ? [] : Game.Find<IActorKind>(Config.Kind)?.Needs(Id, asked, Config) ?? [])
            need(asset);

        if (!UsesFiles || HasOnlyPortraits)
            return asked;

        if (Sheet is { } sheet)
        {
            if (asked is not null && SheetNames.Lack(Game, sheet, asked) is { } lack)
                report(lack);

            need(new(Id, Media.Data, Sort.Name));
            need(new(Id, Media.Picture, Sort.Name));
            return asked;
        }

        if (IsLayered || Layers.AreOn(current)
            || (asked is null && Config.Kind is null && !IsMain && Layers.AreParts(All.Select(each => each.Name)))
            || (asked is not null && Layers.IsExpression(asked) && AssetOf(asked).In(Game.Assets) is null && HasGroups(asked)))
        {
            var layers = new Layers(this, report).Apply(current, asked);
            foreach (var layer in Layers.Split(layers))
                NeedWithTwins(layer, need);

            return layers;
        }

        asked ??= AssetOf("Default").In(Game.Assets) is not null ? "Default" : IsMain ? null : All.FirstOrDefault().Name;
        if (asked is not null || !IsMain)
            NeedWithTwins(asked, need);

        return asked;
    }

    /// <summary>The picture that stands in for an appearance's while the character speaks or blinks.</summary>
    public Asset TwinOf(string? appearance, string twin) =>
        appearance is null ? new(Id + twin, Media.Picture, Sort.Name) : AssetOf(appearance + twin) with { Media = Media.Picture };

    public PoseConfig? Pose(string? name) => name is null ? null : Config.Poses[name];

    public bool IsKind(string kind) => kind.Equals(Config.Kind, StringComparison.OrdinalIgnoreCase);

    private void NeedWithTwins(string? appearance, Action<Asset> need)
    {
        need(AssetOf(appearance));
        foreach (var twin in Sort == ActorSort.Backgrounds ? [] : Twins)
            if (TwinOf(appearance, twin) is var asset && asset.In(Game.Assets) is not null)
                need(asset);
    }

    // A hyphen alone is far more often part of a misspelt name than an operation on layers.
    private bool HasGroups(string asked) => asked.AsSpan().ContainsAny('>', '+')
        ? All.Any()
        : All.Any(each => each.Name.StartsWith(asked.Split('-')[0] + "/", StringComparison.OrdinalIgnoreCase));
}
