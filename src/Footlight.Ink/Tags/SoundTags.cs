namespace Footlight.Ink;

/// <summary>NarrativeCraft's way to play and stop sounds and music.</summary>
internal sealed class SoundTag() : CommandTag(
    "sound <kind:sfx|song|stop> <verb:play|stop> <name:string> [volume:float=1] [pitch:float=1] [--loop] [fadeTime:float=0]")
{
    public override bool Matches(IReadOnlyList<string> words) =>
        base.Matches(words) && words is [_, "sfx" or "song" or "stop", ..];

    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game)
    {
        var kind = arguments["kind"];
        var name = arguments["name"].Replace(':', '/');
        var fade = arguments.Float("fadeTime");
        if (kind != "stop" && arguments["verb"] == "play")
        {
            yield return new(kind == "song" ? "bgm" : "sfx", name)
            {
                ["volume"] = arguments["volume"],
                ["pitch"] = arguments["pitch"],
                ["loop"] = arguments.Flag("loop"),
                ["fade"] = fade,
                ["wait"] = false,
            };
            yield break;
        }

        if (kind != "sfx")
            yield return new("stopBgm", name == "all" ? null : name) { ["fade"] = fade, ["wait"] = false };
        if (kind != "song")
            yield return new("stopSfx", name == "all" ? null : name) { ["fade"] = fade, ["wait"] = false };
    }
}

internal sealed class PlaySoundTag() : CommandTag("play sound <name:string> ...")
{
    public override ActionResult Validate(ActionArguments arguments) =>
        new Pairs(arguments.Rest).Validate(["volume"], "loop", "channel");

    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game)
    {
        var pairs = new Pairs(arguments.Rest);
        yield return new(pairs["channel"] is "bgm" or "music" ? "bgm" : "sfx", pairs.Leading ?? arguments["name"])
        {
            ["volume"] = pairs["volume"],
            ["loop"] = pairs["loop"] ?? "false",
            ["wait"] = false,
        };
    }
}

/// <summary>The music and looping sounds that a tag has paused.</summary>
[Data]
internal sealed partial record PausedSounds
{
    public static StateKey<PausedSounds> Key { get; } = new("ink_paused_sounds", new()) { IsPresentation = true };

    public ImmutableArray<Sound> Sounds { get; init; } = [];
}

/// <summary>
/// Stops, pauses, resumes or changes one sound, a channel or all. What is resumed starts again from its beginning.
/// </summary>
internal abstract class SoundControlTag(string verb) : InkAction($"{verb} <what:sound|channel|all> <name:string> ...")
{
    public override bool Matches(IReadOnlyList<string> words) =>
        base.Matches(words) && words is [_, "sound" or "channel", ..] or [_, "all", "sounds"];

    public override ActionResult Validate(ActionArguments arguments) =>
        new Pairs(arguments.Rest).Validate(Id == "edit" ? ["volume"] : [], Id == "edit" ? ["loop"] : []);

    public override ActionResult Execute(ActionContext action)
    {
        var story = action.Story;
        var what = action.Arguments["what"];
        var name = action.Arguments["name"];
        bool IsOn(Channel channel) => what != "channel" || name is "bgm" or "music" == (channel == Channel.Music);
        bool IsMeant(Sound sound) =>
            IsOn(sound.Channel) && (what != "sound" || sound.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

        var playing = story.Get(SoundState.Key).Playing.Where(IsMeant).ToArray();
        var paused = story.Get(PausedSounds.Key).Sounds;
        if (Id != "edit")
            story.Set(PausedSounds.Key, new() { Sounds = Id == "pause" ? paused.AddRange(playing) : paused.RemoveAll(IsMeant) });

        foreach (var sound in Id == "resume" ? paused.Where(IsMeant) : Id == "edit" ? playing : [])
            Play(sound, new(action.Arguments.Rest)).Run(story);

        if (Id is "resume" or "edit")
            return ActionResult.Ok;
        if (IsOn(Channel.Music))
            new Order("stopBgm", what == "sound" ? name : null) { ["wait"] = false }.Run(story);
        if (IsOn(Channel.Sound))
            new Order("stopSfx", what == "sound" ? name : null) { ["wait"] = false }.Run(story);

        return ActionResult.Ok;
    }

    private static Order Play(Sound sound, Pairs changes) => new(sound.Channel == Channel.Music ? "bgm" : "sfx", sound.Name)
    {
        ["volume"] = changes.Number("volume") ?? sound.Volume,
        ["loop"] = changes["loop"] ?? $"{sound.Loops}",
        ["pitch"] = sound.Pitch,
        ["wait"] = false,
    };
}

internal sealed class StopSoundTag() : SoundControlTag("stop");

internal sealed class PauseSoundTag() : SoundControlTag("pause");

internal sealed class ResumeSoundTag() : SoundControlTag("resume");

internal sealed class EditSoundTag() : SoundControlTag("edit");
