using System.Buffers.Binary;
using System.Text;

namespace Footlight.Tools;

/// <summary>Makes a sound or a film one that Safari, Firefox and Chromium all play, or says that it is not.</summary>
internal static class BrowserMedia
{
    private const int WebmHeaderBytes = 8192;
    private const string ToVorbis = "-vn -c:a libvorbis -q:a 6";
    private const string ToH264 = "-vf scale=trunc(iw/2)*2:trunc(ih/2)*2 -c:v libx264 -crf 20 -pix_fmt yuv420p "
        + "-c:a aac -b:a 160k -sn -dn -movflags +faststart";

    private const string ToClearVp9 = "-c:v libvpx-vp9 -crf 28 -b:v 0 -pix_fmt yuva420p -c:a libopus -sn -dn";
    private const string NoAlphaInSafari =
        "Safari shows a transparent film on black. An animated WebP is transparent everywhere.";

    private static readonly string[] Mp4Codecs = ["avc1", "avc3", "vp09", "mp4a", "Opus", "fLaC", ".mp3"];
    private static readonly string[] Mp4CodecsWithAlpha = ["ap4h", "ap4x", "rle ", "png "];
    private static readonly string[] OtherWebmCodecs = ["V_AV1", "V_MPEG", "V_THEORA", "V_MS", "A_AAC", "A_AC3", "A_MPEG",
        "A_PCM"];

    public static Content Sound(byte[] file) => UnplayableSound(file) is not { } format ? new(file)
        : Ffmpeg.OnPath.TryConvert(file, ".ogg", ToVorbis) is { } converted ? new(converted, ".ogg")
        : new(file) { Warning = Advice(format, "Ogg Vorbis, Opus or MP3") };

    public static Content Film(byte[] file)
    {
        if (UnplayableFilm(file) is not { } format)
            return new(file) { Warning = IsClearWebm(file) ? NoAlphaInSafari : null };

        var isClear = Mp4CodecsWithAlpha.Contains(format);
        var extension = isClear ? ".webm" : ".mp4";
        return Ffmpeg.OnPath.TryConvert(file, extension, isClear ? ToClearVp9 : ToH264) is { } converted
            ? new(converted, extension) { Warning = isClear ? NoAlphaInSafari : null }
            : new(file) { Warning = Advice(format, "MP4 with H.264 and AAC, or WebM with VP9 and Opus") };
    }

    /// <summary>The name of a sound's format, if some browser lacks it.</summary>
    public static string? UnplayableSound(ReadOnlySpan<byte> file)
    {
        const ushort Whole = 1, Floating = 3, Extensible = 0xFFFE;
        var start = file[..Math.Min(file.Length, 4096)];
        if (start.StartsWith("OggS"u8))
            return start.IndexOf("\u0001vorbis"u8) >= 0 || start.IndexOf("OpusHead"u8) >= 0 ? null : "Ogg FLAC or Speex";
        if (!start.StartsWith("RIFF"u8) || start.IndexOf("fmt "u8) is not (>= 0 and var at) || at + 10 > start.Length)
            return null;

        return BinaryPrimitives.ReadUInt16LittleEndian(start[(at + 8)..]) is Whole or Floating or Extensible
            ? null
            : "compressed WAV";
    }

    /// <summary>The name of a film's first codec that some browser lacks, if any.</summary>
    public static string? UnplayableFilm(ReadOnlySpan<byte> file)
    {
        if (file.StartsWith("OggS"u8))
            return "Theora";
        if (!IsWebm(file))
            return UnplayableInMp4(file);

        var header = Encoding.Latin1.GetString(file[..Math.Min(file.Length, WebmHeaderBytes)]);
        return Array.Find(OtherWebmCodecs, codec => header.Contains(codec, StringComparison.Ordinal))?[2..];
    }

    private static string Advice(string format, string better) =>
        $"Not every browser can play its format ({format.Trim()}), and ffmpeg is missing or could not convert it. "
        + $"Save it as {better}.";

    private static bool IsWebm(ReadOnlySpan<byte> file) => file is [0x1A, 0x45, 0xDF, 0xA3, ..];

    /// <summary>It looks for the element AlphaMode, set to 1.</summary>
    private static bool IsClearWebm(ReadOnlySpan<byte> file) =>
        IsWebm(file) && file[..Math.Min(file.Length, WebmHeaderBytes)].IndexOf((ReadOnlySpan<byte>)[0x53, 0xC0, 0x81, 1]) >= 0;

    private static string? UnplayableInMp4(ReadOnlySpan<byte> file)
    {
        const int HighProfile = 100;
        for (var tracks = Box(file, "moov"u8, out _); Box(tracks, "trak"u8, out tracks) is { IsEmpty: false } track;)
        {
            var media = Box(track, "mdia"u8, out _);
            var samples = Box(Box(Box(media, "minf"u8, out _), "stbl"u8, out _), "stsd"u8, out _);
            var handler = Box(media, "hdlr"u8, out _);
            if (samples.Length < 16 || handler.Length < 12 || Encoding.Latin1.GetString(handler[8..12]) is not ("vide" or "soun"))
                continue;

            var codec = Encoding.Latin1.GetString(samples[12..16]);
            if (!Mp4Codecs.Contains(codec))
                return codec;
            if (samples.IndexOf("avcC"u8) is >= 0 and var at && at + 5 < samples.Length && samples[at + 5] > HighProfile)
                return "H.264 with 10 bits or full colour";
        }

        return null;
    }

    /// <summary>The content of the first box of a type, or nothing.</summary>
    /// <param name="boxes">Where to look.</param>
    /// <param name="type">Its four letters.</param>
    /// <param name="rest">The boxes after it.</param>
    private static ReadOnlySpan<byte> Box(ReadOnlySpan<byte> boxes, scoped ReadOnlySpan<byte> type, out ReadOnlySpan<byte> rest)
    {
        for (rest = boxes; rest.Length >= 16;)
        {
            long size = BinaryPrimitives.ReadUInt32BigEndian(rest);
            var header = size == 1 ? 16 : 8;
            size = size == 1 ? BinaryPrimitives.ReadInt64BigEndian(rest[8..]) : size == 0 ? rest.Length : size;
            if (size < header || size > rest.Length)
                break;

            var box = rest[..(int)size];
            rest = rest[(int)size..];
            if (box[4..].StartsWith(type))
                return box[header..];
        }

        rest = [];
        return [];
    }
}
