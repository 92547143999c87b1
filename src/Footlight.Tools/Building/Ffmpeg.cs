using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>Converts sounds and films with the <c>ffmpeg</c> of whoever builds the game. Results are cached.</summary>
/// <param name="program">The ffmpeg to run.</param>
internal sealed class Ffmpeg(string program)
{
    public static Ffmpeg OnPath { get; } = new("ffmpeg");

    /// <summary>Gives a file in another format. Safe on any thread.</summary>
    /// <param name="file">What to convert.</param>
    /// <param name="extension">That of the new format, with its dot.</param>
    /// <param name="options">The options for the output, separated by spaces.</param>
    /// <param name="starting">Called first, unless the result is in the cache.</param>
    /// <exception cref="Win32Exception">There is no ffmpeg.</exception>
    /// <exception cref="InvalidDataException">It cannot do that. The message is its own.</exception>
    public byte[] Convert(byte[] file, string extension, string options, Action? starting = null)
    {
        var hash = SHA256.HashData([.. SHA256.HashData(file), .. Encoding.UTF8.GetBytes(extension + options)]);
        return BuildCache.Bytes("media", System.Convert.ToHexStringLower(hash)[..32], () =>
        {
            starting?.Invoke();
            return Encode(file, extension, [.. options.Split(' '), "-fflags", "+bitexact"]);
        });
    }

    /// <summary>The same, or null for either failure.</summary>
    public byte[]? TryConvert(byte[] file, string extension, string options)
    {
        try
        {
            return Convert(file, extension, options);
        }
        catch (Exception fault) when (fault is Win32Exception or InvalidDataException)
        {
            return null;
        }
    }

    private byte[] Encode(byte[] file, string extension, string[] options)
    {
        var work = Directory.CreateTempSubdirectory("footlight-media-");
        try
        {
            var source = Path.Combine(work.FullName, "source");
            var result = Path.Combine(work.FullName, "result" + extension);
            File.WriteAllBytes(source, file);
            string? complaint = null;
            foreach (var input in FfmpegInput.WaysToRead(source))
            {
                complaint = Run(["-nostdin", "-loglevel", "error", "-y", .. input, .. options, "file:" + result]);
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
