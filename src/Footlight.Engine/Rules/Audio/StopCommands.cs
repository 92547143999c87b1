namespace Footlight.Engine;

internal abstract class StopCommand(Channel channel) : Command
{
    /// <summary>The one to stop; all of them unless given.</summary>
    [Nameless, Alias("bgmPath", "sfxPath")] public string? Path { get; init; }

    /// <summary>The seconds over which it fades out.</summary>
    [Alias("fadeOutDuration")] public float Fade { get; init; } = 0.35f;

    /// <summary>How the fade speeds up and slows down.</summary>
    public Easing? Easing { get; init; }

    /// <summary>Goes on from wherever a running fade has got to, unless this is false.</summary>
    public bool Lazy { get; init; } = true;

    /// <summary>Whether the script waits for the fade.</summary>
    [Alias("waitFade")] public bool? Wait { get; init; }

    public override void Run(StoryContext story)
    {
        var before = story.Get(SoundState.Key).Playing;
        var playing = before.RemoveAll(sound => sound.Is(channel, Path));
        if (playing != before)
            story.Set(SoundState.Key, new() { Playing = playing });

        story.Cue(new StopCue(channel, Path, story.IsInstant ? 0 : Fade, Easing?.Ease, Lazy));
        if (playing != before || Wait == true)
            story.Takes(Fade, Wait);
    }

    public override void Check(CheckContext check)
    {
        // Stopping a sound is no use of its file, so only a missing one is checked.
        if (Path is not null && new Sound(channel, Path).Asset is var asset && asset.In(check.Service<Game>().Assets) is null)
            asset.Check(check);
    }
}

/// <summary>Fades out and stops music.</summary>
/// <example>@stopBgm fade:2</example>
internal sealed class StopBgm() : StopCommand(Channel.Music);

/// <summary>Fades out and stops sound effects.</summary>
internal sealed class StopSfx() : StopCommand(Channel.Sound);

/// <summary>Stops the voice that is playing.</summary>
internal sealed class StopVoice() : StopCommand(Channel.Voice);
