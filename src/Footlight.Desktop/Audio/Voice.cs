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

    private Track? _track;
    private Vector2 _before, _from, _to, _after, _gain;
    private double _phase = 3;
    private int _framesPastEnd;
    private bool _hasStarted, _isInIntro = request.Intro is not null;
    private volatile bool _isStopping, _hasEnded;

    public float Volume { get; set; } = request.Volume;

    public float Pitch { get; set; } = 1;

    public float Pan { get; set; }

    public bool Loop { get; set; } = request.Loop;

    public bool HasEnded => _hasEnded;

    public string? Failure { get; private set; }

    private Vector2 WantedGain
    {
        get
        {
            var (volume, pan) = (_isStopping ? 0 : Sane(Volume, 0, 1), Sane(Pan, -1, 1));
            return volume * new Vector2(Math.Min(1, 1 - pan), Math.Min(1, 1 + pan));
        }
    }

    public void Dispose() => _isStopping = true;

    /// <summary>Adds its next frames to those given, and returns whether it has more.</summary>
    public bool MixInto(Span<Vector2> output)
    {
        try
        {
            if (!_hasStarted) (_hasStarted, _gain, _track) = (true, WantedGain, new(open(request.Intro ?? request.File)));
            Resample(output);
            if (_framesPastEnd < 3 && !(_isStopping && _gain.LengthSquared() < 1e-8f)) return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InvalidDataException or FFmpegException)
        {
            Failure = _isInIntro ? $"Its intro, {request.Intro}: {e.Message}" : e.Message;
        }
        Close();
        return false;
    }

    public void Close()
    {
        _track?.Dispose();
        (_track, _hasEnded) = (null, true);
    }

    /// <summary>A Catmull-Rom curve through four frames gives the values between them.</summary>
    private void Resample(Span<Vector2> output)
    {
        var (wanted, speed) = (WantedGain, Sane(Pitch, 0.05f, 8) / (double)Mixer.SampleRate);
        foreach (ref var frame in output)
        {
            for (; _phase >= 1; _phase--) (_before, _from, _to, _after) = (_from, _to, _after, NextFrame());
            var t = (float)_phase;
            var curve = _to - _before
                + t * (2 * _before - 5 * _from + 4 * _to - _after + t * (3 * (_from - _to) + _after - _before));
            _gain += (wanted - _gain) * Smoothing;
            frame += (_from + t / 2 * curve) * _gain;
            _phase += speed * _track!.SampleRate;
        }
    }

    private Vector2 NextFrame()
    {
        if (_framesPastEnd == 0 && (_track!.TryRead(out var frame) || StartNextPass() && _track.TryRead(out frame))) return frame;
        _framesPastEnd++;
        return default;
    }

    /// <summary>Opening the file afresh, unlike seeking, starts on exactly its first sample in every format.</summary>
    private bool StartNextPass()
    {
        if (!_isInIntro && !Loop) return false;
        _isInIntro = false;
        var next = new Track(open(request.File));
        _track!.Dispose();
        _track = next;
        return true;
    }

    private static float Sane(float value, float least, float most) => Math.Clamp(float.IsNaN(value) ? 0 : value, least, most);
}
