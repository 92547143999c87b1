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

    /// <summary>Each pass opens the file again, so a loop of fewer seconds would hold up every other sound.</summary>
    private const double ShortestLoop = 0.005;

    /// <summary>How loud the latest blocks were. The speakers are that many behind the mixer.</summary>
    private readonly Queue<float> levels = [];

    private Track? track;
    private Task<Track>? nextPass;
    private float loudness;
    private Vector2 before, from, to, after, gain;
    private double phase = 3, framesInPass, passSeconds;
    private long firstFrame = -1;
    private int framesPastEnd;
    private bool hasStarted, isInIntro = request.Intro is not null;
    private volatile bool isStopping, hasEnded;

    public float Volume { get; set; } = request.Volume;

    public float Pitch { get; set; } = 1;

    public float Pan { get; set; }

    public bool Loop { get; set; } = request.Loop;

    public float? Loudness => Volatile.Read(ref loudness);

    public bool HasEnded => hasEnded;

    public string? Failure { get; private set; }

    /// <summary>
    /// Whether it is a film's. That goes on in silence when its file ends, because the pictures keep time by it.
    /// </summary>
    public bool IsOfFilm { get; init; }

    /// <summary>How long its film is, where that is known. It starts again when the film does, whatever its own length.</summary>
    public double? PassSeconds
    {
        get => Volatile.Read(ref passSeconds) is > 0 and var seconds ? seconds : null;
        set => Volatile.Write(ref passSeconds, value ?? 0);
    }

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

    /// <summary>Notes which of the mixer's frames is its first.</summary>
    public void StartAt(long frame) => Volatile.Write(ref firstFrame, frame);

    /// <summary>How much of it is in the mixer's first so many frames. Null once it has ended or failed.</summary>
    public double? SecondsWithin(long frames) => hasEnded ? null
        : Volatile.Read(ref firstFrame) is >= 0 and var first ? Math.Max(0, frames - first) / (double)Mixer.SampleRate
        : 0;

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

            // Getting to a late start of the loop takes decoding all before it, which would leave a gap if done here.
            if (Loop && (isInIntro || track!.LoopsLate))
                nextPass ??= isInIntro ? Task.Run(() => new Track(open(request.File))) : Task.Run(OpenAtLoop);

            Resample(output);
            if (framesPastEnd < 3 && !(isStopping && gain.LengthSquared() < 1e-8f))
                return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InvalidDataException or FFmpegException
            || e.GetBaseException() is DllNotFoundException)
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
        nextPass?.ContinueWith(opened => opened.Result.Dispose(), TaskContinuationOptions.OnlyOnRanToCompletion);
        nextPass = null;
        hasEnded = true;
    }

    /// <summary>A Catmull-Rom curve through four frames gives the values between them.</summary>
    private void Resample(Span<Vector2> output)
    {
        var wanted = WantedGain;
        var speed = Sane(Pitch, 0.05f, 8) / (double)Mixer.SampleRate;
        var energy = 0f;
        foreach (ref var frame in output)
        {
            for (; phase >= 1; phase--)
            {
                before = from;
                from = to;
                to = after;
                after = IsOfFilm ? NextFrameOfFilm() : NextFrame();
            }

            var t = (float)phase;
            var curve = to - before
                + t * (2 * before - 5 * from + 4 * to - after + t * (3 * (from - to) + after - before));
            gain += (wanted - gain) * Smoothing;
            frame += (from + t / 2 * curve) * gain;
            energy += from.LengthSquared();
            phase += speed * track!.SampleRate;
        }

        levels.Enqueue(MathF.Sqrt(energy / Math.Max(1, 2 * output.Length)));
        if (levels.Count >= AudioFeed.BlocksAhead)
            Volatile.Write(ref loudness, levels.Dequeue());
    }

    private Vector2 NextFrame()
    {
        if (Loop && !isInIntro && track!.IsAtLoopEnd)
            StartNextPass();
        if (framesPastEnd == 0 && (track!.TryRead(out var frame) || StartNextPass() && track.TryRead(out frame)))
            return frame;

        framesPastEnd++;
        return default;
    }

    private Vector2 NextFrameOfFilm()
    {
        var pass = PassSeconds * track!.SampleRate;
        if (Loop && framesInPass >= pass)
        {
            framesInPass -= pass.Value;
            StartNextPass();
            for (var late = 1; late <= framesInPass; late++)
                track.TryRead(out _);
        }

        framesInPass++;
        if (!track.TryRead(out var frame) && pass is null && StartNextPass())
        {
            framesInPass = 1;
            track.TryRead(out frame);
        }

        return frame;
    }

    /// <summary>Opening the file afresh, unlike seeking, starts on exactly its first sample in every format.</summary>
    private bool StartNextPass()
    {
        if (!isInIntro && !Loop)
            return false;
        if (!isInIntro && track!.SecondsOfPass < ShortestLoop)
            throw new InvalidDataException("It is too short to loop.");

        var opening = nextPass;
        var isFirstPass = isInIntro;
        nextPass = null;
        isInIntro = false;
        var next = opening?.GetAwaiter().GetResult() ?? (isFirstPass ? new Track(open(request.File)) : OpenAtLoop());
        track!.Dispose();
        track = next;
        return true;
    }

    private Track OpenAtLoop()
    {
        var next = new Track(open(request.File));
        if (next.SkipToLoop())
            return next;

        next.Dispose();
        return new(open(request.File));
    }

    private static float Sane(float value, float least, float most) => Math.Clamp(float.IsNaN(value) ? 0 : value, least, most);
}
