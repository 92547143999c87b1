using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>Plays what the state and the cues ask for, at the volumes of the player's settings.</summary>
internal sealed class SoundBoard(GameMedia media, IAudioOutput output) : IDisposable
{
    private const int MostAtOnce = 32;

    // The story waits this long for a sound that is still being downloaded. After that an effect has missed its moment,
    // while a voice is still of use for as long as its line shows.
    private const double SecondsForEffect = 2, SecondsForVoice = 10;

    private static readonly Change Quick = new(0.15) { IsLazy = true };

    // Sound goes on while menus are open, so it has a clock of its own.
    private readonly Animator animator = new();
    private readonly List<Playing> playing = [];

    // Music that has played to its end is still in the state, and must not start again with each rollback.
    private readonly List<Sound> spent = [];

    private float recentPeak;

    public bool IsAwaitedPlaying { get; private set; }

    /// <summary>Whether the story should wait for a sound that is still being downloaded.</summary>
    public bool IsWaiting { get; private set; }

    /// <summary>The voice clip that is playing, if any.</summary>
    public Sound? Voice { get; private set; }

    /// <summary>How loud that clip is now beside its recent peaks, from 0 to 1. Null where the speakers cannot tell.</summary>
    public float? Loudness { get; private set; }

    public void Play(PlayCue cue, bool holdsStory = false)
    {
        var sound = cue.Sound;
        var current = playing.Find(each => !each.IsStopping && each.Sound.Is(sound.Channel, sound.Name));
        if (current is not null && cue.IfPlaying == IfPlaying.Adjust)
        {
            Adjust(current, sound, new(cue.Change) { Ease = cue.Ease ?? Ease.Linear, IsLazy = cue.IsLazy });
            return;
        }

        if (current is not null && cue.IfPlaying == IfPlaying.Restart)
            Stop(current, Quick);

        foreach (var other in sound.Channel == Channel.Voice ? playing : [])
            if (other.Sound.Channel == Channel.Voice && Interrupts(sound, other.Sound))
                Stop(other, Quick);

        if (playing.Count >= MostAtOnce || media.FileOf(sound.Asset) is not { } file)
            return;

        var level = new Glide(animator);
        level.To(sound.Volume, new(cue.FadeIn) { Ease = cue.Ease ?? Ease.Linear });
        var intro = sound.Intro is null ? null : media.FileOf(Asset.Sound(sound.Intro));
        var request = new SoundRequest(file) { Intro = intro, Loop = sound.Loops, Volume = level.X * VolumeOf(sound) };
        var isLate = !sound.Lasts && media.Remote?.IsHere(file) == false;
        var started = new Playing(output.Play(request), file, level)
        {
            Sound = sound,
            IsAwaited = cue.IsAwaited,
            Delay = isLate ? new(holdsStory) : null,
        };
        IsWaiting |= HoldsStory(started);
        Adjust(started, sound, Quick);
        playing.Add(started);
        IsAwaitedPlaying = IsAwaitedPlaying || cue.IsAwaited;
        Voice = sound.Channel == Channel.Voice ? sound : Voice;
    }

    /// <summary>Plays a sound of the interface from its start.</summary>
    public void PlayOnce(string name) => Play(new(new(Channel.Sound, name)) { IfPlaying = IfPlaying.Restart });

    public void Stop(StopCue cue)
    {
        foreach (var each in playing)
            if (each.Sound.Is(cue.Channel, cue.Name))
                Stop(each, new(cue.Fade) { Ease = cue.Ease ?? Ease.Linear, IsLazy = cue.IsLazy });
    }

    /// <summary>Makes what is heard agree with a state. Music that goes on is not interrupted.</summary>
    public void Follow(SoundState state)
    {
        spent.RemoveAll(sound => !state.Playing.Contains(sound));
        foreach (var each in playing)
            if (!state.Playing.Any(sound => sound.Is(each.Sound.Channel, each.Sound.Name)))
                Stop(each, Quick);

        foreach (var sound in state.Playing.Except(spent))
            Play(new(sound, Quick.Seconds) { Change = Quick.Seconds, IsLazy = true });
    }

    public void Update(double seconds)
    {
        animator.Update(seconds);
        IsAwaitedPlaying = false;
        IsWaiting = false;
        Voice = null;
        float? level = null;
        for (var i = playing.Count - 1; i >= 0; i--)
        {
            var each = playing[i];
            each.Output.Volume = Math.Clamp(each.Level.X * VolumeOf(each.Sound), 0, 1);
            if (each.Output.HasEnded || (each.IsStopping && !each.Level.IsMoving) || HasMissedItsMoment(each, seconds))
                End(each);
            else if (!each.IsStopping)
            {
                IsWaiting |= HoldsStory(each);
                IsAwaitedPlaying = IsAwaitedPlaying || each.IsAwaited;
                if (Voice is null && each.Sound.Channel == Channel.Voice)
                {
                    Voice = each.Sound;
                    level = each.Output.Loudness;
                }
            }
        }

        Measure(level, (float)seconds);
    }

    public void Dispose()
    {
        playing.ForEach(each => each.Output.Dispose());
        playing.Clear();
        animator.Dispose();
    }

    private static void Adjust(Playing each, Sound sound, Change change)
    {
        each.Sound = sound;
        each.Output.Loop = sound.Loops;
        each.Output.Pitch = sound.Pitch;
        each.Output.Pan = sound.Pan;
        each.Level.To(sound.Volume, change);
    }

    private static void Stop(Playing each, Change change)
    {
        each.IsStopping = true;
        each.Level.To(0, change);
    }

    /// <summary>
    /// Going by recent peaks opens a mouth for a whisper as for a shout. It shuts over a moment, so as not to flicker.
    /// </summary>
    private void Measure(float? level, float seconds)
    {
        const float Hiss = 0.03f, PeakSeconds = 2, ClosingSeconds = 0.04f;
        recentPeak = Math.Max(Math.Max(level ?? 0, Hiss), recentPeak * MathF.Exp(-seconds / PeakSeconds));
        Loudness = level is { } now ? Math.Max(now / recentPeak, (Loudness ?? 0) * MathF.Exp(-seconds / ClosingSeconds)) : null;
    }

    private bool HoldsStory(Playing each) =>
        each.Delay is { HoldsStory: true, Seconds: < SecondsForEffect } && !media.Remote!.Delivery.HasFlag(Delivery.IsFailing);

    private bool HasMissedItsMoment(Playing each, double seconds)
    {
        if (each.Delay is not { } delay)
            return false;

        if (media.Remote!.IsHere(each.File))
        {
            each.Delay = null;
            return false;
        }

        // The line is noted only now, because a script gives a sound before the text that it goes with.
        var line = media.Session.Player.State.LastLine?.Number ?? 0;
        delay.Line ??= line;
        delay.Seconds += seconds;
        return line != delay.Line || delay.Seconds >= (each.Sound.Channel == Channel.Voice ? SecondsForVoice : SecondsForEffect);
    }

    private void End(Playing each)
    {
        if (each.Output.Failure is { } failure)
            media.ReportBadFile(each.File, failure);
        if (!each.IsStopping && each.Sound.Lasts)
            spent.Add(each.Sound);

        each.Output.Dispose();
        playing.Remove(each);
    }

    private bool Interrupts(Sound voice, Sound other) => media.Game.Config.Audio.VoiceOverlap switch
    {
        VoiceOverlap.Prevent => true,
        VoiceOverlap.PreventCharacter =>
            voice.Speaker is not null && voice.Speaker.Equals(other.Speaker, StringComparison.OrdinalIgnoreCase),
        _ => false,
    };

    private float VolumeOf(Sound sound) => media.LevelOf(sound) * MixedVolumeOf(sound);

    private float MixedVolumeOf(Sound sound)
    {
        if (sound.Group is not { } group)
            return media.VolumeOf(sound.Channel);

        bool Names(string channel) => group.Contains(channel, StringComparison.OrdinalIgnoreCase);
        var groups = media.Game.Config.Audio.Groups;
        return media.VolumeOf(Names("BGM") ? Channel.Music : Names("SFX") ? Channel.Sound
            : Names("Voice") ? Channel.Voice : sound.Channel)
            * (groups.Has(group) ? groups[group] : 1);
    }

    private sealed record Playing(ISound Output, string File, Glide Level)
    {
        public required Sound Sound { get; set; }

        public bool IsAwaited { get; init; }

        public bool IsStopping { get; set; }

        /// <summary>Null once its file is here.</summary>
        public Delay? Delay { get; set; }
    }

    private sealed record Delay(bool HoldsStory)
    {
        public double Seconds { get; set; }

        public int? Line { get; set; }
    }
}
