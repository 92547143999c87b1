using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace Footlight.Engine;

/// <summary>
/// The part of a sound that repeats: the tags <c>LOOPSTART</c> and <c>LOOPLENGTH</c> or <c>LOOPEND</c> of an Ogg, Opus, FLAC or
/// MP3 file, which count samples, or the first loop of a WAV file.
/// </summary>
/// <param name="Start">The second at which it starts.</param>
/// <param name="End">The second at which it ends; null for the end of the sound.</param>
internal readonly record struct LoopTags(double Start, double? End)
{
    /// <summary>Tags come early, but may follow a cover picture.</summary>
    private const int HeaderBytes = 1 << 20;

    /// <summary>Reads them from a stream that can seek, and winds it back. Null where there are none.</summary>
    public static LoopTags? Read(Stream file)
    {
        var header = new byte[Math.Min(file.Length, HeaderBytes)];
        file.ReadExactly(header);
        var tags = header.AsSpan().StartsWith("RIFF"u8) ? OfWave(file) : OfComments(header);
        file.Position = 0;
        return tags;
    }

    private static LoopTags? Of(long start, long? end, long rate) =>
        rate <= 0 || end <= start ? null : new((double)start / rate, (double?)end / rate);

    private static LoopTags? OfWave(Stream file)
    {
        const int FirstLoop = 44;
        Span<byte> chunk = stackalloc byte[8 + FirstLoop + 8];
        long rate = 0;
        for (long at = 12; at + 8 <= file.Length; at += 8 + ((Number(chunk, 4) + 1) & ~1L))
        {
            file.Position = at;
            chunk.Clear();
            file.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
            if (chunk.StartsWith("fmt "u8))
                rate = Number(chunk, 12);
            else if (chunk.StartsWith("smpl"u8) && Number(chunk, 8 + 28) > 0)
                return Of(Number(chunk, 8 + FirstLoop), Number(chunk, 8 + FirstLoop + 4) + 1, rate);
        }

        return null;
    }

    private static LoopTags? OfComments(ReadOnlySpan<byte> header)
    {
        var text = Encoding.Latin1.GetString(header);
        var start = Find(text, "START");
        var end = (start ?? 0) + Find(text, "LENGTH") ?? Find(text, "END");
        return start is null && end is null ? null : Of(start ?? 0, end, RateOf(header));
    }

    /// <summary>A Vorbis comment has <c>=</c> before its value, and an ID3 frame a zero.</summary>
    private static long? Find(string text, string name)
    {
        foreach (var tag in (ReadOnlySpan<string>)["LOOP" + name, "LOOP_" + name])
        {
            var at = text.IndexOf(tag, StringComparison.OrdinalIgnoreCase);
            if (at < 4 || text.AsSpan(at + tag.Length) is not ['=' or '\0', .. var rest])
                continue;

            // A comment's length stands before it. What follows it may look like a further digit.
            var length = text[at + tag.Length] == '=' ? text[at - 4] - tag.Length - 1 : rest.IndexOfAnyExceptInRange('0', '9');
            if (length > 0 && length <= rest.Length
                && long.TryParse(rest[..length], NumberStyles.None, CultureInfo.InvariantCulture, out var samples))
                return samples;
        }

        return null;
    }

    private static long RateOf(ReadOnlySpan<byte> header)
    {
        if (header.StartsWith("OggS"u8) && header.Length > 64)
            return header[28..].StartsWith("OpusHead"u8) ? 48_000 : header[29..].StartsWith("vorbis"u8) ? Number(header, 40) : 0;
        if (header.StartsWith("fLaC"u8) && header.Length > 22)
            return BinaryPrimitives.ReadUInt32BigEndian(header[18..]) >> 12;
        if (!header.StartsWith("ID3"u8) || header.Length < 10)
            return 0;

        var frame = 10 + ((header[6] << 21) | (header[7] << 14) | (header[8] << 7) | header[9]);
        if (frame + 3 > header.Length || header[frame] != 0xFF)
            return 0;

        ReadOnlySpan<int> rates = [44_100, 48_000, 32_000, 0], divisors = [4, 4, 2, 1];
        return rates[(header[frame + 2] >> 2) & 3] / divisors[(header[frame + 1] >> 3) & 3];
    }

    private static long Number(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt32LittleEndian(bytes[at..]);
}
