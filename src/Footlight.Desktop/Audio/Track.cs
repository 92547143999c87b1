using System.Numerics;
using Footlight.Engine;
using SoundFlow.Codecs.FFMpeg;
using SoundFlow.Codecs.FFMpeg.Exceptions;
using SoundFlow.Enums;
using SoundFlow.Interfaces;
using SoundFlow.Structs;

namespace Footlight.Desktop;

/// <summary>One pass through a sound file, decoded a little at a time into stereo frames.</summary>
internal sealed class Track : IDisposable
{
    private const int FramesPerRead = 2048;
    private const int HighestRate = 768_000;

    /// <summary>A file of floats can hold anything, and one sample that is no number would silence the whole mix.</summary>
    private const float Loudest = 16;

    /// <summary>After so many damaged packets in a row, the rest of the file is taken for lost.</summary>
    private const int MostBadPackets = 500;

    private readonly Stream file;
    private readonly ISoundDecoder decoder;
    private readonly float[] samples;
    private readonly long loopStart, loopEnd;
    private long position;
    private int next, count;
    private bool hasEnded;

    /// <exception cref="InvalidDataException">It is not a sound.</exception>
    public Track(Stream file)
    {
        this.file = file.CanSeek ? file : Buffer(file);
        var tags = LoopTags.Read(this.file);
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

        this.decoder = decoder;
        if (decoder.SampleRate > HighestRate)
        {
            Dispose();
            throw new InvalidDataException($"It has more than {HighestRate} samples a second, or is damaged.");
        }

        samples = new float[FramesPerRead * decoder.Channels];
        loopStart = (long)Math.Round((tags?.Start ?? 0) * SampleRate);
        loopEnd = tags?.End is { } end ? (long)Math.Round(end * SampleRate) : long.MaxValue;
    }

    public int SampleRate => decoder.SampleRate;

    /// <summary>Whether its tags start its loop later than its first frame.</summary>
    public bool LoopsLate => loopStart > 0;

    /// <summary>Whether it has just given the last frame of the loop that its tags mark.</summary>
    public bool IsAtLoopEnd => position == loopEnd;

    /// <summary>How much it has given since the start of its loop, or in all if it ends before that.</summary>
    public double SecondsOfPass => (position > loopStart ? position - loopStart : position) / (double)SampleRate;

    /// <summary>Reads up to the start of its loop, and says whether the sound is that long.</summary>
    public bool SkipToLoop()
    {
        while (position < loopStart)
            if (!TryRead(out _))
                return false;

        return true;
    }

    public bool TryRead(out Vector2 frame)
    {
        if (next >= count && !hasEnded)
        {
            next = 0;
            count = Decode();
            hasEnded = count <= 0;
        }

        frame = default;
        if (hasEnded)
            return false;

        var channels = decoder.Channels;
        frame = new(samples[next], samples[next + Math.Min(1, channels - 1)]);
        // In surround sound the third channel is the centre, where the speech is.
        if (channels > 4)
            frame += new Vector2(0.7f * samples[next + 2]);

        frame = float.IsNaN(frame.X + frame.Y) ? default : Vector2.Clamp(frame, new(-Loudest), new(Loudest));
        next += channels;
        position++;
        return true;
    }

    public void Dispose()
    {
        decoder.Dispose();
        file.Dispose();
    }

    /// <summary>
    /// The decoder gives up at a damaged packet without saying how far it got, but goes on after it when asked again.
    /// </summary>
    private int Decode()
    {
        for (var failures = 0; ; failures++)
        {
            Array.Fill(samples, float.NaN);
            try
            {
                return decoder.Decode(samples);
            }
            catch (FFmpegException) when (position > 0 || failures < MostBadPackets)
            {
                var written = Array.FindIndex(samples, float.IsNaN) is >= 0 and var end ? end : samples.Length;
                if (written > 0 || failures == MostBadPackets)
                    return written;
            }
        }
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
