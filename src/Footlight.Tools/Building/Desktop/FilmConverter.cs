using System.Collections.Concurrent;
using System.ComponentModel;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>Makes films into VP8 in WebM, which a desktop game decodes by itself.</summary>
/// <param name="ffmpeg">Does the work.</param>
/// <param name="say">Is told of each conversion as it begins, on any thread.</param>
internal sealed class FilmConverter(Ffmpeg ffmpeg, Action<string> say)
{
    private const string Tracks = "-map 0:v:0 -map 0:a:0? -map_metadata -1 -map_chapters -1";

    /// <summary>The colours that VP8 assumes, in whichever format loses less, so that a transparent film stays so.</summary>
    private const string Pixels =
        "-vf scale=out_color_matrix=bt601:out_range=tv,format=yuv420p|yuva420p -colorspace bt470bg -color_range tv";

    /// <summary>An even quality, a bit rate that is only a ceiling, and a key frame to catch up at every few seconds.</summary>
    private const string Pictures =
        "-c:v libvpx -crf 20 -qmin 10 -qmax 40 -b:v 12M -g 120 -auto-alt-ref 0 -deadline good -cpu-used 2";

    /// <summary>Silence fills any time before the sound starts, since the game plays it from its first sample.</summary>
    private const string Sound = "-af aresample=async=1:first_pts=0 -ac 2 -b:a 128k";

    private readonly ConcurrentDictionary<string, string> failures = [];

    /// <summary>What players will miss, and why.</summary>
    public IEnumerable<string> Warnings => failures.GroupBy(failure => failure.Value, failure => failure.Key).Select(films =>
        $"Warning: players will not see {string.Join(", ", films.Order(StringComparer.Ordinal))}. "
        + $"A film is skipped, and an actor shows a stand-in.\n  {films.Key}");

    /// <summary>The film as a game can play it; failing that, as it is. Safe on any thread.</summary>
    public byte[] Convert(string path, byte[] film)
    {
        if (WebmReader.CanRead(new WebmFile(new MemoryStream(film)).Video))
            return film;

        try
        {
            return ffmpeg.Convert(film, ".webm", $"{Tracks} {Pixels} {Pictures} {Sound}",
                () => say($"Converting {path}. A long film takes minutes, and the result is kept."));
        }
        catch (Win32Exception)
        {
            failures[path] = "Converting needs the ffmpeg program, which is not installed or not on PATH. "
                + "Install it and build again, or save each film as VP8 in WebM.";
        }
        catch (InvalidDataException fault)
        {
            failures[path] = $"ffmpeg could not convert it: {fault.Message}";
        }

        return film;
    }
}
