namespace Footlight.Ink;

/// <summary>What tags have said about the lines to come.</summary>
[Data]
internal sealed partial record Telling
{
    public static StateKey<Telling> Key { get; } = new("ink_telling", new()) { IsPresentation = true };

    /// <summary>Who speaks, until a tag says otherwise.</summary>
    public string? Speaker { get; init; }

    /// <summary>The portrait that each speaker was last given.</summary>
    public NameMap<string> Portraits { get; init; }

    /// <summary>A portrait for whoever speaks the next line.</summary>
    public string? NextPortrait { get; init; }

    /// <summary>The classes of the next line.</summary>
    public string? NextClass { get; init; }

    /// <summary>The last sound that a tag played.</summary>
    public string? Sound { get; init; }
}

internal sealed class ClassTag : Convention
{
    public override void Run(string value, StoryContext story)
    {
        var said = story.Get(Telling.Key);
        story.Set(Telling.Key, said with { NextClass = $"{said.NextClass} {value}".Trim() });
    }
}

internal sealed class SpeakerTag : Convention
{
    public override void Run(string value, StoryContext story) =>
        story.Set(Telling.Key, story.Get(Telling.Key) with { Speaker = SpeakerOf(value, story.Service<Game>()) });

    /// <summary>A name that no character has is a text of the story, to be translated.</summary>
    public override void Check(string value, CheckContext check)
    {
        var game = check.Service<Game>();
        if (SpeakerOf(value, game) is { } name && !game.Config.Characters.Has(name))
            check.Shows(new(name));
    }

    private static string? SpeakerOf(string value, Game game) =>
        value.ToLowerInvariant() is "" or "none" or "narrator" && !Speech.IsCharacter(value, game) ? null : value;
}

/// <summary>An appearance of the speaker, or else a small picture to go beside their lines.</summary>
internal sealed class PortraitTag : Convention
{
    public static string? FileOf(string portrait, string? speaker, Script script, Game game) =>
        game.Assets.Find($"avatars/{speaker}/{portrait}", Media.Picture)
        ?? game.Assets.Find($"portraits/{speaker}/{portrait}", Media.Picture)
        ?? StoryFiles.Find(portrait, Media.Picture, script, game);

    public static bool IsAppearance(string portrait, string speaker, Game game) =>
        new Appearances(game, ActorSort.Characters, speaker) is var looks
        && (looks.Pose(portrait) is not null || looks.AssetOf(portrait).In(game.Assets) is not null);

    public override void Run(string value, StoryContext story) =>
        story.Set(Telling.Key, story.Get(Telling.Key) with { NextPortrait = value });

    // Who will be speaking is not known here, so any picture of that name will do.
    public override void Check(string value, CheckContext check)
    {
        var game = check.Service<Game>();
        var files = StoryFiles.Named(value, Media.Picture, game).ToList();
        files.ForEach(check.Needs);
        if (files.Count == 0 && value.Length > 0 && !game.Config.Characters.Any(each => each.Value.Poses.Has(value)))
            check.Report(Problems.MissingAsset, $"There is no portrait called '{value}'.", $"Add portraits/{value}.png.");
    }
}
