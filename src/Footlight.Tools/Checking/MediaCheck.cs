using System.Text;
using Footlight.Scene;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footlight.Tools;

/// <summary>Reads the start of each picture, sound, film and font, and reports those that no player could use.</summary>
/// <remarks>It knows the headers itself, because loading the decoders would take longer than checking most games.</remarks>
internal static class MediaCheck
{
    private const int HeadLength = 32;
    private const string PictureFormats = "PNG, JPEG, WebP or GIF";
    private const string SoundFormats = "Ogg Vorbis, Opus, MP3, WAV or FLAC";
    private const string FilmFormats = "MP4 or WebM";
    private const string FontFormats = "TrueType or OpenType";

    public static IEnumerable<Diagnostic> Run(Game game) => Damaged(game).Concat(InOtherFormats(game));

    /// <summary>Files that are left out for their format, unless an export of the same name stands beside them.</summary>
    public static IEnumerable<Diagnostic> InOtherFormats(Game game) =>
        from file in game.Files.Paths
        let formats = FormatsInPlaceOf(Path.GetExtension(file).ToLowerInvariant())
        where formats is not null && file.Contains('/') && !file.StartsWith("data/", StringComparison.OrdinalIgnoreCase)
        where !GameContent.IsInWorkshop(file) && game.Assets.Find(file[..file.LastIndexOf('.')], ~Media.None) is null
        select Problems.BadAsset.At(new(file), "The game cannot use a file in this format, so it is left out.",
            $"Export it as {formats}.");

    private static string? FormatsInPlaceOf(string extension) => extension switch
    {
        ".m4a" or ".aac" or ".wma" or ".aif" or ".aiff" or ".caf" or ".mid" or ".midi" or ".xm" => SoundFormats,
        ".avi" or ".mkv" or ".wmv" or ".flv" or ".mpg" or ".mpeg" => FilmFormats,
        ".bmp" or ".tga" or ".tif" or ".tiff" or ".avif" or ".heic" or ".jxl" or ".jfif" => PictureFormats,
        ".woff" or ".woff2" or ".ttc" => FontFormats,
        _ => null,
    };

    private static IEnumerable<Diagnostic> Damaged(Game game) =>
        from file in game.Files.Paths
        where AssetIndex.MediaOf(file) is Media.Picture or Media.Sound or Media.Video or Media.Font
        where !GameContent.IsInWorkshop(file)
        let fault = FaultOf(game.Files, file)
        where fault is not null
        select fault.At(new(file));

    private static StoryException? FaultOf(IGameFiles files, string file)
    {
        try
        {
            using var stream = files.Open(file);
            Span<byte> head = stackalloc byte[HeadLength];
            if (stream.ReadAtLeast(head, HeadLength, throwOnEndOfStream: false) == 0)
                return new(Problems.BadAsset, "This file is empty.", "Copy or export it again.");

            if (head.StartsWith("version https://git-lfs"u8))
                return new(Problems.BadAsset, "This is a Git LFS pointer, not the file itself.", "Run 'git lfs pull'.");

            return AssetIndex.MediaOf(file) switch
            {
                Media.Picture => FaultOfPicture(SizeOf(head, stream)),
                Media.Sound => IsSound(head) ? null : Unknown("a sound", SoundFormats),
                Media.Video => IsFilm(head) ? null : Unknown("a film", FilmFormats),
                _ => IsFont(head) ? null : Unknown("a font", FontFormats),
            };
        }
        catch (IOException fault)
        {
            return new(Problems.BadAsset, $"This file cannot be read. {fault.Message}");
        }
    }

    private static StoryException Unknown(string noun, string formats) =>
        new(Problems.BadAsset, $"This file is damaged, or is not {noun} in a format that can be used.",
            $"Export it as {formats}; a new name is not enough.");

    private static StoryException? FaultOfPicture((int Width, int Height)? size) => size switch
    {
        not { Width: > 0, Height: > 0 } => Unknown("a picture", PictureFormats),
        { Width: <= Texture.MaxSide, Height: <= Texture.MaxSide } => null,
        var (width, height) => new(Problems.BadAsset,
            $"This picture is {width} by {height} pixels, and no side may have more than {Texture.MaxSide}.", "Scale it down."),
    };

    // An MP3 with no tag starts with a frame, or with padding before one.
    private static bool IsSound(ReadOnlySpan<byte> head) =>
        head.StartsWith("OggS"u8) || head.StartsWith("fLaC"u8) || head.StartsWith("ID3"u8) || head[8..].StartsWith("WAVE"u8)
        || head is [0xFF, >= 0xE0, ..] or [0, 0, 0, 0, ..];

    private static bool IsFilm(ReadOnlySpan<byte> head) =>
        head.StartsWith("OggS"u8) || head is [0x1A, 0x45, 0xDF, 0xA3, ..]
        || Encoding.Latin1.GetString(head[4..8]) is "ftyp" or "moov" or "mdat" or "wide" or "free" or "skip";

    private static bool IsFont(ReadOnlySpan<byte> head) =>
        Encoding.Latin1.GetString(head[..4]) is "\0\u0001\0\0" or "OTTO" or "true" or "ttcf";

    /// <summary>A picture's size, whatever its name says of its format. Null where it is in none that is known.</summary>
    private static (int Width, int Height)? SizeOf(ReadOnlySpan<byte> head, Stream stream)
    {
        if (head is [0x89, (byte)'P', (byte)'N', (byte)'G', ..])
            return (ReadInt32BigEndian(head[16..]), ReadInt32BigEndian(head[20..]));
        if (head.StartsWith("GIF8"u8))
            return (ReadUInt16LittleEndian(head[6..]), ReadUInt16LittleEndian(head[8..]));
        if (head.StartsWith("BM"u8))
            return (ReadInt32LittleEndian(head[18..]), Math.Abs((int)ReadInt16LittleEndian(head[22..])));
        if (head[8..].StartsWith("WEBPVP8"u8))
            return SizeOfWebP(head);

        return head is [0xFF, 0xD8, ..] ? SizeOfJpeg(stream) : null;
    }

    private static (int Width, int Height) SizeOfWebP(ReadOnlySpan<byte> head)
    {
        const int Bits14 = 0x3FFF, Bits24 = 0xFFFFFF;
        var lossless = ReadInt32LittleEndian(head[21..]);
        return (char)head[15] switch
        {
            'X' => ((ReadInt32LittleEndian(head[24..]) & Bits24) + 1, (ReadInt32LittleEndian(head[27..]) & Bits24) + 1),
            'L' => ((lossless & Bits14) + 1, ((lossless >> 14) & Bits14) + 1),
            _ => (ReadUInt16LittleEndian(head[26..]) & Bits14, ReadUInt16LittleEndian(head[28..]) & Bits14),
        };
    }

    /// <summary>Goes from segment to segment, up to the one that starts the frame.</summary>
    private static (int Width, int Height)? SizeOfJpeg(Stream stream)
    {
        Span<byte> segment = stackalloc byte[9];
        for (var at = 2L; ; at += segment is [0xFF, not 0xFF, ..] ? 2 + ReadUInt16BigEndian(segment[2..]) : 1)
        {
            stream.Position = at;
            if (stream.ReadAtLeast(segment, segment.Length, throwOnEndOfStream: false) < segment.Length)
                return null;

            if (segment is [0xFF, >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC), ..])
                return (ReadUInt16BigEndian(segment[7..]), ReadUInt16BigEndian(segment[5..]));
        }
    }
}
