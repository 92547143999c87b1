using System.Text.Json;

namespace Footlight.Motion;

/// <summary>Writes a running playback as JSON, and carries on from it later. Event handlers are not part of it.</summary>
public static class PlaybackData
{
    private const int Version = 1;

    /// <summary>The playback, its start values and the point that it has reached.</summary>
    /// <exception cref="InvalidOperationException">It has ended, or a target or callback has no name.</exception>
    /// <exception cref="NotSupportedException">A ticker is no <see cref="ISavedTicker"/>, or resumes a playback.</exception>
    public static string Save(this Playback playback, MotionNames names)
    {
        if (playback.HasEnded)
            throw new InvalidOperationException("A playback that has ended cannot be saved.");

        return DataWriter.ToJson(names, data => playback.Write(
            data.Number("version", Version).Flag("paused", playback.State == PlaybackState.Paused)
                .Flag("started", playback.HasStarted).Number("timeScale", playback.TimeScale)
                .Flag("ignoresGroupPause", playback.IgnoresGroupPause)));
    }

    /// <summary>Carries on from what <see cref="Save"/> wrote. Tweens show their moment at once; past calls do not run.</summary>
    /// <exception cref="FormatException">The data is damaged, or uses a name that is not known. Nothing is played.</exception>
    public static Playback Load(this Animator animator, string json, MotionNames names)
    {
        Playback? playback = null;
        try
        {
            using var document = JsonDocument.Parse(json, new() { MaxDepth = DataWriter.MaxDepth });
            var data = new DataReader(document.RootElement, names);
            if (data.Number("version") != Version)
                throw new FormatException("It was written by another version.");

            playback = data.Has("ticker")
                ? animator.Run(TickerData.Read(data.Part("ticker")))
                : animator.Play(ReadAnimation(data.Part("animation")));
            Restore(playback, data);
            return playback;
        }
        catch (Exception problem) when (problem is JsonException or FormatException or ArgumentException
            or (InvalidOperationException and not ObjectDisposedException))
        {
            playback?.Cancel();
            throw new FormatException($"The saved playback cannot be loaded. {problem.Message}", problem);
        }
    }

    private static void Restore(Playback playback, DataReader data)
    {
        playback.TimeScale = data.Number("timeScale");
        playback.IgnoresGroupPause = data.Flag("ignoresGroupPause");
        playback.HasStarted = data.Flag("started");
        if (data.Flag("paused"))
            playback.Pause();
        if (playback is not Playhead playhead)
            return;
        if (data.Flag("reversed"))
            playhead.Reverse();
        if (data.Number("time") >= 0)
            playhead.Seek(data.Number("time"));
    }

    private static Animation ReadAnimation(DataReader data) => data.Text("kind") switch
    {
        "tween" => data.Property().ReadTween(data),
        "route" => RouteTween.Read(data),
        "wait" => Timeline.Wait(data.Number("seconds")),
        "call" => Timeline.Call(data.Named<Action>("action")),
        "loop" => new Loop(ReadAnimation(data.Part("inner")), (int)data.Number("rounds"), data.Flag("pingPong")),
        "timeline" => Timeline.At(data.List("parts", part => (part.Number("start"), ReadAnimation(part)))),
        var kind => throw new FormatException($"'{kind}' is not a kind of animation."),
    };
}
