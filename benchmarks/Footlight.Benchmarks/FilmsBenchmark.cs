using Footlight.Skia;
using Footlight.Tools;

namespace Footlight.Benchmarks;

/// <summary>
/// Films as a desktop build ships them: their size beside that of their source, and the processor time
/// that a frame takes to become pixels. <c>FOOTLIGHT_FILM</c> names another film to measure.
/// </summary>
internal static class FilmsBenchmark
{
    private const string Picture = Bench.Sample + "/backgrounds/Quay.webp";
    private const string Drift = "scale=3840:-2,zoompan=z=1.1+on/600:x=on:y=on/2:d=300:s=1920x1080:fps=30";
    private const string Ghost = "scale=-2:1080,crop=600:1080,format=rgba,geq=r='r(X,Y)':g='g(X,Y)':b='b(X,Y)':a='min(255,X)',"
        + "loop=-1:1,setpts=N/30/TB,scroll=h=0.002";

    public static Result Run()
    {
        var folder = Directory.CreateTempSubdirectory("footlight-");
        string Make(string name, params string[] arguments)
        {
            Child.Run("ffmpeg", ["-loglevel", "error", "-nostdin", .. arguments, Path.Combine(folder.FullName, name)]);
            return Path.Combine(folder.FullName, name);
        }

        try
        {
            string[] h264 = ["-pix_fmt", "yuv420p", "-c:v", "libx264", "-preset", "fast"];
            return new(null,
            [
                .. Rows("1080p, a moving picture", Make("drift.mp4", ["-i", Picture, "-vf", Drift, .. h264])),
                .. Rows("1080p, with grain", Make("grain.mp4", ["-i", Picture, "-vf", Drift + ",noise=alls=8:allf=t", .. h264])),
                .. Rows("600 by 1080, transparent",
                    Make("ghost.webm", "-i", Picture, "-vf", Ghost, "-r", "30", "-t", "5", "-cpu-used", "4")),
                .. Environment.GetEnvironmentVariable("FOOTLIGHT_FILM") is { } own ? Rows(Path.GetFileName(own), own) : [],
            ]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Row[] Rows(string what, string path)
    {
        var source = File.ReadAllBytes(path);
        var shipped = new FilmConverter(Ffmpeg.OnPath, _ => { }).Convert(path, source);
        var minutes = new WebmFile(new MemoryStream(shipped)).Seconds!.Value / 60;
        return
        [
            new($"{what}: a frame", "ms", Bench.Median(Enumerable.Range(0, 3).Select(_ => MillisecondsPerFrame(shipped)))),
            new("  a minute, shipped", "MB", shipped.Length / 1e6 / minutes),
            new("  a minute of its source", "MB", source.Length / 1e6 / minutes),
        ];
    }

    private static double MillisecondsPerFrame(byte[] film)
    {
        using var reader = new WebmReader(new MemoryStream(film), repeats: false);
        byte[]? pixels = null;
        var frames = 0;
        var start = Measure.ThreadMilliseconds;
        for (; reader.Next(now: 0) is { } frame; frames++)
            reader.CopyTo(pixels ??= new byte[4 * frame.Width * frame.Height]);

        return (Measure.ThreadMilliseconds - start) / frames;
    }
}
