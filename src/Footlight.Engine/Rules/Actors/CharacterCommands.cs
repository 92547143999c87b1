namespace Footlight.Engine;

/// <summary>Shows or changes a character. Its appearances are the pictures in <c>characters/Id/</c>.</summary>
/// <example>@char Odile.Wary pos:30 look:right</example>
[Command("char")]
internal sealed class ModifyCharacter : ActorCommand
{
    /// <summary>
    /// The character and its appearance or pose, as <c>Id.Appearance</c>. The id <c>*</c> means all who are visible.
    /// </summary>
    [Nameless] public Named<string>? IdAndAppearance { get; init; }

    /// <summary>The way that it looks; its pictures are flipped to suit.</summary>
    [Alias("lookDirection")] public Look? Look { get; init; }

    /// <summary>A picture in <c>avatars/</c> to show with its lines, or <c>none</c>.</summary>
    [Alias("avatarTexturePath")] public string? Avatar { get; init; }

    protected override ActorSort Sort => ActorSort.Characters;

    public override void Check(CheckContext check)
    {
        base.Check(check);
        if (Id is null && IdAndAppearance?.Name is null && !check.IsComputed("idAndAppearance") && !check.IsComputed("id"))
            check.Report(Problems.MissingParameter, "@char needs the id of a character.");
        if (Avatar is not null && !Avatar.Equals("none", StringComparison.OrdinalIgnoreCase))
            Speakers.AvatarAsset(Avatar).Check(check);
    }

    protected override (string?, string?, string?) Target(Game game) =>
        (Id ?? IdAndAppearance?.Name, Appearance ?? IdAndAppearance?.Value, Via);

    protected override ActorState Adjust(ActorState actor) =>
        actor with { Look = Look ?? actor.Look, Avatar = Avatar ?? actor.Avatar };

    protected override void Changed(ActorState? before, string id, StoryContext story)
    {
        var entersUnplaced = before?.IsVisible != true && story.Get(Sort.State)[id] is { IsVisible: true, IsPlaced: false };
        if (entersUnplaced && story.Service<Game>().Config.Stage.AutoArrange)
            ArrangeCharacters.Spread(story, turn: false, newcomer: id);
    }
}

/// <summary>Places characters along the scene. With no list, it spreads all who are visible evenly.</summary>
/// <example>@arrange Odile.25,Bram.72.5</example>
[Command("arrange")]
internal sealed class ArrangeCharacters : TimedCommand
{
    /// <summary>Each character and its x in percent, as <c>Id.percent</c>.</summary>
    [Nameless] public IReadOnlyList<Named<float?>?>? CharacterPositions { get; init; }

    /// <summary>When spreading evenly, also turns each toward the centre.</summary>
    [Alias("lookAtOrigin")] public bool Look { get; init; } = true;

    public override void Run(StoryContext story)
    {
        var space = StageSpace.Of(story.Service<Game>());
        if (CharacterPositions is null)
            Spread(story, Look, newcomer: null);

        foreach (var item in CharacterPositions ?? [])
        {
            if (item?.Name is { } id && story.Get(ActorSort.Characters.State)[id] is { } actor)
            {
                var placed = actor with { Position = space.Place(actor.Position, [item.Value]), IsPlaced = true };
                ActorSort.Characters.Put(AnimationLayers.GiveWay(actor, placed), story);
            }
        }

        Animate(story);
    }

    public override void Check(CheckContext check) =>
        ActorNames.Check(CharacterPositions?.Select(item => item?.Name) ?? [], check);

    /// <summary>Spreads the visible characters evenly. They keep their order, and a newcomer stands on the right.</summary>
    public static void Spread(StoryContext story, bool turn, string? newcomer)
    {
        var game = story.Service<Game>();
        var sort = ActorSort.Characters;
        var row = story.Get(sort.State).Actors.Where(actor =>
            actor.IsVisible && !new Appearances(game, sort, actor.Id).IsKind("narrator"))
            .OrderBy(actor => actor.Id.Equals(newcomer, StringComparison.OrdinalIgnoreCase))
            .ThenBy(actor => actor.Position.X).ToList();
        var places = row.Index().ToDictionary(each => each.Item.Id, each => 100f * (each.Index + 1) / (row.Count + 1));
        story.Set(sort.State, story.Get(sort.State).Map(actor =>
        {
            if (!places.TryGetValue(actor.Id, out var percent))
                return actor;

            var look = !turn ? actor.Look
                : percent < 50 ? Engine.Look.Right : percent > 50 ? Engine.Look.Left : Engine.Look.Center;
            var place = StageSpace.Of(game).Place(actor.Position, [percent]);
            return AnimationLayers.GiveWay(actor, actor with { Position = place, Look = look });
        }));
    }
}

/// <summary>Keeps a character's mouth from moving, or lets it move again.</summary>
/// <example>@lipSync Odile.false</example>
internal sealed class LipSync : Command
{
    /// <summary>The character, and whether its mouth may move.</summary>
    [Nameless] public required Named<bool?> CharIdAndAllow { get; init; }

    public override void Check(CheckContext check) => ActorNames.Check([CharIdAndAllow?.Name], check, isMotion: true);

    public override void Run(StoryContext story)
    {
        if (CharIdAndAllow.Name is not { } id)
            return;

        ActorSort.Characters.Put(ActorSort.Characters.Get(id, story) with { IsMute = CharIdAndAllow.Value == false }, story);
        story.Animate(new(0));
    }
}
