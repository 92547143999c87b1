using System.Numerics;
using Footlight.Engine;
using SoundFlow.Codecs.FFMpeg.Exceptions;

namespace Footlight.Desktop;

/// <summary>One playing sound. The game's thread sets its properties; all else happens on the mixer's.</summary>
internal sealed class Voice(SoundRequest request, Func<string, Stream> open) : ISound
{
    /// <summary>
    /// How much of the way to a new volume each frame goes: about 10 ms, too slow to click and too quick to hear.
    /// </summary>
    private const float Smoothing = 1 / 480f;

    private Track? track;
    private Vector2 before, from, to, after, gain;
    private double phase = 3;
    private int framesPastEnd;
    private bool hasStarted, isInIntro = request.Intro is not null;
    private volatile bool isStopping, hasEnded;

    public float Volume { get; set; } = request.Volume;

    public float Pitch { get; set; } = 1;

    public float Pan { get; set; }

    public bool Loop { get; set; } = request.Loop;

    public bool HasEnded => hasEnded;

    public string? Failure { get; private set; }

    private Vector2 WantedGain
    {
        get
        {
            var volume = isStopping ? 0 : Sane(Volume, 0, 1);
            var pan = Sane(Pan, -1, 1);
            return volume * new Vector2(Math.Min(1, 1 - pan), Math.Min(1, 1 + pan));
        }
    }

    public void Dispose() => isStopping = true;

    /// <summary>Adds its next frames to those given, and returns whether it has more.</summary>
    public bool MixInto(Span<Vector2> output)
    {
        try
        {
            if (!hasStarted)
            {
                hasStarted = true;
                gain = WantedGain;
                track = new(open(request.Intro ?? request.File));
            }

            Resample(output);
            if (framesPastEnd < 3 && !(isStopping && gain.LengthSquared() < 1e-8f))
                return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InvalidDataException or FFmpegException)
        {
            Failure = isInIntro ? $"Its intro, {request.Intro}: {e.Message}" : e.Message;
        }
        Close();
        return false;
    }

    public void Close()
    {
        track?.Dispose();
        track = null;
        hasEnded = true;
    }

    /// <summary>A Catmull-Rom curve through four frames gives the values between them.</summary>
    private void Resample(Span<Vector2> output)
    {
        var wanted = WantedGain;
        var speed = Sane(Pitch, 0.05f, 8) / (double)Mixer.SampleRate;
        foreach (ref var frame in output)
        {
            for (; phase >= 1; phase--)
            {
                before = from;
                from = to;
                to = after;
                after = NextFrame();
            }

            var t = (float)phase;
            var curve = to - before
                + t * (2 * before - 5 * from + 4 * to - after + t * (3 * (from - to) + after - before));
            gain += (wanted - gain) * Smoothing;
            frame += (from + t / 2 * curve) * gain;
            phase += speed * track!.SampleRate;
        }
    }

    private Vector2 NextFrame()
    {
        if (framesPastEnd == 0 && (track!.TryRead(out var frame) || StartNextPass() && track.TryRead(out frame)))
            return frame;

        framesPastEnd++;
        return default;
    }

    /// <summary>Opening the file afresh, unlike seeking, starts on exactly its first sample in every format.</summary>
    private bool StartNextPass()
    {
        if (!isInIntro && !Loop)
            return false;

        isInIntro = false;
        var next = new Track(open(request.File));
        track!.Dispose();
        track = next;
        return true;
    }

    private static float Sane(float value, float least, float most) => Math.Clamp(float.IsNaN(value) ? 0 : value, least, most);
}
