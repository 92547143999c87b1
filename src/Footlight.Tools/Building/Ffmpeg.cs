using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;

namespace Footlight.Tools;

/// <summary>Converts sounds and films with the <c>ffmpeg</c> of whoever builds the game.</summary>
internal static class Ffmpeg
{
    /// <summary>
    /// Gives a file in another format, or null where there is no ffmpeg or it cannot do that. Results are cached.
    /// </summary>
    /// <param name="file">What to convert.</param>
    /// <param name="extension">That of the new format, with its dot.</param>
    /// <param name="options">The options for the output, separated by spaces.</param>
    public static byte[]? Convert(byte[] file, string extension, string options)
    {
        var hash = SHA256.HashData([.. SHA256.HashData(file), .. Encoding.UTF8.GetBytes(extension + options)]);
        try
        {
            return BuildCache.Bytes("media", System.Convert.ToHexStringLower(hash)[..32], () => Run(file, extension, options));
        }
        catch (Exception fault) when (fault is Win32Exception or InvalidDataException)
        {
            return null;
        }
    }

    private static byte[] Run(byte[] file, string extension, string options)
    {
        var folder = Directory.CreateTempSubdirectory("footlight-media-");
        try
        {
            var input = Path.Combine(folder.FullName, "input");
            var output = Path.Combine(folder.FullName, "output" + extension);
            File.WriteAllBytes(input, file);
            string[] arguments = ["-nostdin", "-v", "quiet", "-i", input, .. options.Split(' '), "-fflags", "+bitexact", output];
            using var ffmpeg = Process.Start("ffmpeg", arguments);
            ffmpeg.WaitForExit();
            return ffmpeg.ExitCode == 0 ? File.ReadAllBytes(output) : throw new InvalidDataException("ffmpeg failed.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
