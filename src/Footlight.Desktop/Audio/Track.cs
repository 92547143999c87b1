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
    private readonly Stream file;
    private readonly ISoundDecoder decoder;
    private readonly float[] samples;
    private int next, count;

    /// <exception cref="InvalidDataException">It is not a sound.</exception>
    public Track(Stream file)
    {
        this.file = file.CanSeek ? file : Buffer(file);
        var wanted = new AudioFormat
        {
            Format = SampleFormat.F32,
            Channels = 2,
            SampleRate = Mixer.SampleRate,
            Layout = ChannelLayout.Stereo,
        };
        if (new FFmpegCodecFactory().TryCreateDecoder(this.file, out _, wanted) is not { Channels: > 0, SampleRate: > 0 } decoder)
        {
            this.file.Dispose();
            throw new InvalidDataException("It is not an Ogg Vorbis, Opus, MP3, WAV or FLAC sound, or is damaged.");
        }

        (this.decoder, samples) = (decoder, new float[FramesPerRead * decoder.Channels]);
    }

    public int SampleRate => decoder.SampleRate;

    public bool TryRead(out Vector2 frame)
    {
        if (next >= count)
        {
            next = 0;
            count = decoder.Decode(samples);
        }

        frame = default;
        if (count <= 0)
            return false;

        var channels = decoder.Channels;
        frame = new(samples[next], samples[next + Math.Min(1, channels - 1)]);
        // In surround sound the third channel is the centre, where the speech is.
        if (channels > 4)
            frame += new Vector2(0.7f * samples[next + 2]);

        next += channels;
        return true;
    }

    public void Dispose()
    {
        decoder.Dispose();
        file.Dispose();
    }

    private static MemoryStream Buffer(Stream file)
    {
        var copy = new MemoryStream();
        using (file)
            file.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }
}
