using System.Numerics;
using SoundFlow.Codecs.FFMpeg;
using SoundFlow.Enums;
using SoundFlow.Interfaces;
using SoundFlow.Structs;

namespace Footlight.Desktop;

/// <summary>One pass through a sound file, decoded a little at a time into stereo frames.</summary>
internal sealed class Track : IDisposable
{
    private const int FramesPerRead = 2048;
    private readonly Stream _file;
    private readonly ISoundDecoder _decoder;
    private readonly float[] _samples;
    private int _next, _count;

    /// <exception cref="InvalidDataException">It is not a sound.</exception>
    public Track(Stream file)
    {
        _file = file.CanSeek ? file : Buffer(file);
        var wanted = new AudioFormat
        {
            Format = SampleFormat.F32,
            Channels = 2,
            SampleRate = Mixer.SampleRate,
            Layout = ChannelLayout.Stereo,
        };
        if (new FFmpegCodecFactory().TryCreateDecoder(_file, out _, wanted) is not { Channels: > 0, SampleRate: > 0 } decoder)
        {
            _file.Dispose();
            throw new InvalidDataException("It is not an Ogg Vorbis, Opus, MP3, WAV or FLAC sound, or is damaged.");
        }
        (_decoder, _samples) = (decoder, new float[FramesPerRead * decoder.Channels]);
    }

    public int SampleRate => _decoder.SampleRate;

    public bool TryRead(out Vector2 frame)
    {
        if (_next >= _count) (_next, _count) = (0, _decoder.Decode(_samples));
        frame = default;
        if (_count <= 0) return false;
        var channels = _decoder.Channels;
        frame = new(_samples[_next], _samples[_next + Math.Min(1, channels - 1)]);
        // In surround sound the third channel is the centre, where the speech is.
        if (channels > 4) frame += new Vector2(0.7f * _samples[_next + 2]);
        _next += channels;
        return true;
    }

    public void Dispose()
    {
        _decoder.Dispose();
        _file.Dispose();
    }

    private static MemoryStream Buffer(Stream file)
    {
        var copy = new MemoryStream();
        using (file) file.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }
}
