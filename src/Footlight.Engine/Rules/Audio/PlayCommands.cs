namespace Footlight.Engine;

internal abstract class PlayCommand(Channel channel) : Command
{
    /// <summary>Whether it repeats. Music does unless told otherwise.</summary>
    public bool? Loop { get; init; }

    /// <summary>The seconds over which it fades in.</summary>
    [Alias("fadeInDuration")] public float? Fade { get; init; }

    /// <summary>The seconds over which a playing sound changes.</summary>
    [Alias("duration")] public float? Time { get; init; }

    /// <summary>From 0 to 1.</summary>
    public float? Volume { get; init; }

    /// <summary>
    /// A group under <c>[audio.groups]</c>, or the channel <c>BGM</c>, <c>SFX</c> or <c>Voice</c>, whose volume it follows.
    /// </summary>
    [Alias("groupPath")] public string? Group { get; init; }

    /// <summary>Its speed, up to 3. A sound cannot play backwards.</summary>
    public float? Pitch { get; init; }

    /// <summary>Where it comes from, in world units. Its x pans it.</summary>
    public IReadOnlyList<float?>? Pos { get; init; }

    /// <summary>How the fade speeds up and slows down.</summary>
    public Easing? Easing { get; init; }

    /// <summary>Goes on from wherever a running fade has got to, instead of first finishing that.</summary>
    public bool Lazy { get; init; }

    /// <summary>Whether the script waits for the fade or, from 1.22, for the end of the sound.</summary>
    public bool? Wait { get; init; }

    /// <summary>Whether the script waits for the fade.</summary>
    public bool? WaitFade { get; init; }

    protected abstract string? Name { get; }

    public override void Run(StoryContext story)
    {
        var playing = story.Get(SoundState.Key).Playing;
        Sound[] known = [.. playing.Where(sound => sound.Is(channel, Name))];
        if (Name is not null && new Sound(channel, Name).Asset.Require(story) is null)
            return;

        if (channel == Channel.Music && Name is not null)
            Extras.Hear(Name, story);

        var isNew = known.Length == 0;
        var waitsForEnd = Wait == true && (story.Scenario.Dialect.WaitsForClips || channel == Channel.Voice);
        var change = Time ?? (story.Scenario.Dialect.WaitsForClips ? Fade : null) ?? 0.35;
        foreach (var before in isNew && Name is not null ? [new(channel, Name) { Loops = channel == Channel.Music }] : known)
        {
            var cue = Prepare(new(Changed(before, story), story.IsInstant ? 0 : Fade ?? 0)
            {
                Change = story.IsInstant ? 0 : change,
                Ease = Easing?.Ease,
                IsLazy = Lazy,
                IfPlaying = before.Lasts ? IfPlaying.Adjust : IfPlaying.Restart,
                IsAwaited = waitsForEnd,
            }, story);
            playing = playing.Remove(before);
            if (IsKept(cue.Sound))
                playing = playing.Add(cue.Sound);

            story.Set(SoundState.Key, playing.IsEmpty ? SoundState.Key.Initial : new() { Playing = playing });
            story.Cue(cue);
            waitsForEnd &= !cue.Sound.Loops;
        }

        if (waitsForEnd)
            story.WaitForSignal(Signals.SoundEnd);
        else
            story.Takes(isNew ? Fade ?? 0 : change, WaitFade ?? (story.Scenario.Dialect.WaitsForClips ? false : Wait));
    }

    public override void Check(CheckContext check)
    {
        if (Name is not null)
            new Sound(channel, Name).Asset.Check(check);
        if (Pitch <= 0)
            check.Report(Problems.UnityOnly, "A sound cannot play backwards or stand still here; it plays forwards.");
    }

    protected virtual PlayCue Prepare(PlayCue cue, StoryContext story) => cue;

    protected virtual bool IsKept(Sound sound) => sound.Lasts;

    private Sound Changed(Sound sound, StoryContext story)
    {
        var edge = StageSpace.Of(story.Service<Game>()).ToWorld(new(100)).X;
        return sound with
        {
            Loops = Loop ?? sound.Loops,
            Volume = Math.Clamp(Volume ?? sound.Volume, 0, 1),
            Pitch = Math.Clamp(Math.Abs(Pitch ?? sound.Pitch), 0.1f, 3),
            Pan = Math.Clamp((StageSpace.Item(Pos, 0) / edge) ?? sound.Pan, -1, 1),
            Group = Group ?? sound.Group,
        };
    }
}

/// <summary>
/// Starts music from <c>audio/</c>, or changes it without a restart if it is playing. Several tracks can play together.
/// </summary>
/// <example>@bgm Tavern intro:TavernIntro volume:0.6 fade:3</example>
[Command("bgm")]
internal sealed class PlayBgm() : PlayCommand(Channel.Music)
{
    /// <summary>The track. With none, all that are playing are changed.</summary>
    [Nameless, Alias("bgmPath")] public string? Path { get; init; }

    /// <summary>A clip that leads into the track once, with no gap.</summary>
    [Alias("introBgmPath")] public string? Intro { get; init; }

    protected override string? Name => Path;

    public override void Check(CheckContext check)
    {
        base.Check(check);
        if (Intro is not null)
            Asset.Sound(Intro).Check(check);
    }

    protected override PlayCue Prepare(PlayCue cue, StoryContext story) =>
        Intro is not null && Asset.Sound(Intro).Require(story) is not null
            ? cue with { Sound = cue.Sound with { Intro = Intro } }
            : cue;
}

/// <summary>Plays a sound effect from <c>audio/</c>. One that loops comes back with a load.</summary>
/// <example>@sfx Bell volume:0.5</example>
[Command("sfx")]
internal class PlaySfx() : PlayCommand(Channel.Sound)
{
    /// <summary>The sound. With none, all that are looping are changed.</summary>
    [Nameless, Alias("sfxPath")] public string? Path { get; init; }

    protected override string? Name => Path;
}

/// <summary>Plays a sound effect that is never saved.</summary>
[Command("sfxFast")]
internal sealed class PlaySfxFast : PlaySfx
{
    /// <summary>Starts it again if it is playing.</summary>
    public bool Restart { get; init; } = true;

    /// <summary>Without <c>restart</c>, plays a further copy over the one that is playing.</summary>
    public bool Additive { get; init; } = true;

    protected override PlayCue Prepare(PlayCue cue, StoryContext story) =>
        cue with { IfPlaying = Restart ? IfPlaying.Restart : Additive ? IfPlaying.Overlap : IfPlaying.Adjust };

    protected override bool IsKept(Sound sound) => false;
}

/// <summary>Plays a clip from <c>voice/</c>. The backlog can play it again with the next line.</summary>
[Command("voice")]
internal sealed class PlayVoice() : PlayCommand(Channel.Voice)
{
    /// <summary>The clip.</summary>
    [Nameless, Alias("voicePath")] public required string Path { get; init; }

    /// <summary>Whose voice it is, for the rule on overlapping voices.</summary>
    public string? AuthorId { get; init; }

    protected override string? Name => Path;

    public override void Check(CheckContext check)
    {
        base.Check(check);
        if (Time is not null || Lazy)
            check.Report(Problems.UnityOnly, "'time' and 'lazy' do nothing to a voice, which always starts afresh.");
    }

    protected override PlayCue Prepare(PlayCue cue, StoryContext story)
    {
        story.Set(Pages.Key, story.Get(Pages.Key) with { NextVoice = Path });
        return cue with { Sound = cue.Sound with { Speaker = AuthorId } };
    }
}
