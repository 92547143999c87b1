using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>Makes films into VP8 in WebM, which a desktop game decodes by itself, with the writer's <c>ffmpeg</c>.</summary>
/// <param name="say">Is told of each conversion as it begins, on any thread.</param>
/// <param name="program">The ffmpeg to run.</param>
internal sealed class FilmConverter(Action<string> say, string program = "ffmpeg")
{
    private static readonly string[] Settings =
    [
        "-map", "0:v:0", "-map", "0:a:0?", "-map_metadata", "-1", "-map_chapters", "-1",

        // The format that loses less is chosen, so a transparent film stays so. The colours are those that VP8 assumes.
        "-vf", "scale=out_color_matrix=bt601:out_range=tv,format=yuv420p|yuva420p",
        "-colorspace", "bt470bg", "-color_range", "tv",

        // An even quality, with a bit rate that is only a ceiling, and a key frame to catch up at every few seconds.
        "-c:v", "libvpx", "-crf", "20", "-qmin", "10", "-qmax", "40", "-b:v", "12M", "-g", "120",
        "-auto-alt-ref", "0", "-deadline", "good", "-cpu-used", "2",

        // Silence fills any time before the sound starts, since the game plays it from its first sample.
        "-af", "aresample=async=1:first_pts=0", "-ac", "2", "-b:a", "128k",
        "-fflags", "+bitexact", "-f", "webm",
    ];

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

        var key = SHA256.HashData([.. SHA256.HashData(film), .. Encoding.UTF8.GetBytes(string.Join(' ', Settings))]);
        try
        {
            return BuildCache.Bytes("films", System.Convert.ToHexStringLower(key)[..32], () =>
            {
                say($"Converting {path}. This can take several times as long as the film, and is not done again.");
                return Encode(film);
            });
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

    private byte[] Encode(byte[] film)
    {
        var work = Directory.CreateTempSubdirectory("footlight-film-");
        try
        {
            var source = Path.Combine(work.FullName, "film");
            var result = Path.Combine(work.FullName, "film.webm");
            File.WriteAllBytes(source, film);
            string? complaint = null;
            foreach (var input in FfmpegInput.WaysToRead(source))
            {
                complaint = Run(["-nostdin", "-loglevel", "error", "-y", .. input, .. Settings, "file:" + result]);
                if (complaint is null)
                    return File.ReadAllBytes(result);
            }

            throw new InvalidDataException(complaint!.Replace($"file:{source}: ", ""));
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }

    /// <summary>Returns null, or the last thing that ffmpeg said before it failed.</summary>
    private string? Run(string[] arguments)
    {
        using var ffmpeg = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardError = true })!;
        var said = ffmpeg.StandardError.ReadToEnd().Trim();
        ffmpeg.WaitForExit();
        return ffmpeg.ExitCode == 0 ? null : said[(said.LastIndexOf('\n') + 1)..];
    }
}
