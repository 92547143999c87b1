using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Footlight.Scene;

namespace Footlight.Skia;

/// <summary>
/// Reads a film of any other kind through the <c>ffmpeg</c> program, so that a writer can play what is not yet built.
/// </summary>
internal sealed class FfmpegReader : IFilmReader
{
    private const double FramesPerSecond = 30;

    private readonly Queue<string[]> ways;
    private readonly string? copy;
    private readonly bool repeats;
    private Process? ffmpeg;
    private Stream output = Stream.Null;
    private byte[] unseen = [];
    private int unread;
    private long frames;

    public FfmpegReader(Stream film, bool repeats)
    {
        this.repeats = repeats;
        if (film is not FileStream)
        {
            using var file = File.Create(copy = Path.GetTempFileName());
            film.CopyTo(file);
        }

        ways = new(FfmpegInput.WaysToRead(copy ?? ((FileStream)film).Name));
    }

    public double? PassSeconds => null;

    public FilmFrame? Next(double now)
    {
        if (unread > 0)
            CopyTo(unseen.Length == unread ? unseen : unseen = new byte[unread]);

        var frame = ReadHeader();
        while (frame is null && frames == 0 && ways.TryDequeue(out var way))
        {
            Start(way);
            frame = ReadHeader();
        }

        return frame;
    }

    public void CopyTo(Span<byte> pixels)
    {
        output.ReadExactly(pixels[..unread]);
        unread = 0;
    }

    public void Dispose()
    {
        Stop();
        if (copy is not null)
            File.Delete(copy);
    }

    private void Start(string[] input)
    {
        Stop();
        string[] arguments =
        [
            "-nostdin", "-loglevel", "quiet", "-stream_loop", repeats ? "-1" : "0", .. input, "-an",
            "-vf", $"fps={(int)FramesPerSecond},format=gbrap,premultiply=inplace=1",
            "-pix_fmt", "rgba", "-c:v", "pam", "-f", "image2pipe", "-",
        ];
        try
        {
            ffmpeg = Process.Start(
                new ProcessStartInfo("ffmpeg", arguments) { RedirectStandardOutput = true, CreateNoWindow = true })!;
            output = new BufferedStream(ffmpeg.StandardOutput.BaseStream);
        }
        catch (Win32Exception fault)
        {
            throw new InvalidDataException(
                "A film that is not VP8 in WebM needs the ffmpeg program, which is not installed or not on PATH.", fault);
        }
    }

    private void Stop()
    {
        ffmpeg?.Kill();
        ffmpeg?.WaitForExit();
        ffmpeg?.Dispose();
        ffmpeg = null;
        output.Dispose();
    }

    /// <summary>A PAM picture is a few lines of text, then the pixels.</summary>
    private FilmFrame? ReadHeader()
    {
        var width = 0;
        var height = 0;
        for (string? line; (line = ReadLine()) != "ENDHDR";)
        {
            if (line is null)
                return null;
            if (line.Split(' ') is ["WIDTH", var across])
                width = int.Parse(across, CultureInfo.InvariantCulture);
            if (line.Split(' ') is ["HEIGHT", var down])
                height = int.Parse(down, CultureInfo.InvariantCulture);
        }

        if (Math.Max(width, height) > Texture.MaxSide)
            throw new InvalidDataException($"It is {width} by {height} pixels, and no side may be over {Texture.MaxSide}.");

        unread = 4 * width * height;
        frames++;
        return new(width, height, (frames - 1) / FramesPerSecond, frames / FramesPerSecond);
    }

    private string? ReadLine()
    {
        var line = "";
        for (int next; (next = output.ReadByte()) != '\n'; line += (char)next)
        {
            if (next < 0)
                return null;
        }

        return line;
    }
}
