using System.Diagnostics;

namespace Footlight.Skia.Tests;

public sealed unsafe class Vp8Tests : IDisposable
{
    /// <summary>Shapes that move, over noise, all turning and drifting off the edge: work for every kind of prediction.</summary>
    private const string Busy = "testsrc2=s=322x242:r=25:d=2,noise=alls=14:allf=u,rotate=t/3,scroll=h=0.011:v=-0.007";

    private readonly TempFolder files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("-b:v 400k")]
    [InlineData("-b:v 20M -qmin 0 -qmax 2")]
    [InlineData("-b:v 30k -qmin 50 -sharpness 5 -g 7")]
    [InlineData("-b:v 300k -profile:v 1 -sharpness 2")]
    [InlineData("-b:v 300k -profile:v 2")]
    [InlineData("-b:v 300k -profile:v 3")]
    [InlineData("-b:v 300k -slices 8 -error-resilient default+partitions")]
    [InlineData("-b:v 200k -deadline realtime -cpu-used 8 -error-resilient default -minrate 200k -maxrate 200k")]
    [InlineData("-b:v 200k -auto-alt-ref 1 -lag-in-frames 16 -pass 2")]
    [InlineData("-b:v 100k -s 17x9")]
    public void Every_sample_is_what_ffmpeg_decodes(string options)
    {
        string[] input = ["-f", "lavfi", "-i", Busy, "-c:v", "libvpx"];
        if (options.EndsWith("-pass 2", StringComparison.Ordinal))
            Ffmpeg([.. input, .. options.Replace("-pass 2", "-pass 1").Split(' '), "a.webm"]);

        Ffmpeg([.. input, .. options.Split(' '), "a.webm"]);
        Ffmpeg("-i", "a.webm", "-fps_mode", "passthrough", "-f", "rawvideo", "a.yuv");

        using var decoded = new MemoryStream();
        var decoder = new Vp8Decoder();
        foreach (var _ in Frames("a.webm").Where(frame => decoder.Decode(frame)))
        {
            Write(decoded, decoder.Picture.Y, decoder.Width, decoder.Height);
            Write(decoded, decoder.Picture.U, (decoder.Width + 1) / 2, (decoder.Height + 1) / 2);
            Write(decoded, decoder.Picture.V, (decoder.Width + 1) / 2, (decoder.Height + 1) / 2);
        }

        var expected = File.ReadAllBytes(files["a.yuv"]);
        Assert.NotEmpty(expected);
        Assert.Equal((expected.Length, expected.Length),
            (decoded.Length, expected.AsSpan().CommonPrefixLength(decoded.ToArray())));
    }

    [Theory]
    [InlineData("bt470bg", "bt601", "tv"), InlineData("bt709", "bt709", "tv"), InlineData("bt470bg", "bt601", "pc")]
    public void Colours_and_transparency_come_out_as_they_went_in(string tag, string matrix, string range)
    {
        var source =
            $"color=0xE0602080:s=38x19:d=0.1,format=rgba,scale=out_color_matrix={matrix}:out_range={range},format=yuva420p";
        Ffmpeg("-f", "lavfi", "-i", source, "-c:v", "libvpx", "-auto-alt-ref", "0", "-crf", "4", "-qmax", "4",
            "-colorspace", tag, "-color_range", range, "a.webm");
        using var reader = new WebmReader(File.OpenRead(files["a.webm"]), repeats: false);
        var frame = reader.Next(0).Value;
        var pixels = new byte[4 * frame.Width * frame.Height];
        reader.CopyTo(pixels);

        int[] premultiplied = [0x70, 0x30, 0x10, 0x80];
        Assert.All(pixels.Index(), level => Assert.InRange(level.Item - premultiplied[level.Index % 4], -2, 2));
    }

    [Fact]
    public void A_film_that_repeats_keeps_its_time_and_one_far_behind_goes_on_from_a_key_frame()
    {
        Ffmpeg("-f", "lavfi", "-i", "testsrc2=s=64x48:r=10:d=2", "-f", "lavfi", "-i", "sine=d=2.3",
            "-c:v", "libvpx", "-g", "10", "-keyint_min", "10", "a.webm");
        using var reader = new WebmReader(File.OpenRead(files["a.webm"]), repeats: true);
        var starts = Enumerable.Range(0, 61).Select(_ => reader.Next(0).Value.Start).ToList();
        Assert.All(starts.Index(), start => Assert.Equal(start.Index / 10.0, start.Item, 0.03));
        Assert.Equal(2, reader.PassSeconds.Value, 0.01);
        Assert.Equal(7, reader.Next(now: 7.5).Value.Start, 0.05);

        // One that does not repeat must still come to its last picture, which stays.
        using var once = new WebmReader(File.OpenRead(files["a.webm"]), repeats: false);
        Assert.True(Enumerable.Range(0, 20).Select(_ => once.Next(now: 60).Value).ToList()[^1].IsLast);
    }

    [Fact]
    public void No_damage_to_a_file_does_more_than_spoil_or_end_it()
    {
        Ffmpeg("-f", "lavfi", "-i", "testsrc2=s=80x48:d=0.6,format=yuva420p", "-c:v", "libvpx", "-auto-alt-ref", "0", "a.webm");
        var whole = File.ReadAllBytes(files["a.webm"]);
        var random = new Random(18);
        var frames = 0;
        for (var round = 0; round < 400; round++)
        {
            var damaged = whole[..(round % 4 == 0 ? random.Next(1, whole.Length) : whole.Length)];
            for (var flips = random.Next(1, 30); flips > 0; flips--)
                damaged[random.Next(damaged.Length)] = (byte)random.Next(256);

            if (WebmReader.CanRead(new WebmFile(new MemoryStream(damaged)).Video))
                Assert.True(Record.Exception(() => frames += Play(damaged)) is null or InvalidDataException, $"Round {round}");
        }

        Assert.InRange(frames, 1000, 400 * 40);
    }

    private static int Play(byte[] film)
    {
        using var reader = new WebmReader(new MemoryStream(film), repeats: true);
        var count = 0;
        for (; count < 20 && reader.Next(0) is { Width: < 1000, Height: < 1000 } frame; count++)
            reader.CopyTo(new byte[4 * frame.Width * frame.Height]);

        return count;
    }

    private static void Write(Stream output, Vp8Plane plane, int width, int height)
    {
        for (var y = 0; y < height; y++)
            output.Write(new ReadOnlySpan<byte>(plane.At(0, y), width));
    }

    private List<byte[]> Frames(string name)
    {
        var file = new WebmFile(new MemoryStream(File.ReadAllBytes(files[name])));
        List<byte[]> frames = [];
        while (file.ReadFrame() is { } frame)
            frames.Add(frame.Picture);

        return frames;
    }

    private void Ffmpeg(params string[] arguments)
    {
        var start = new ProcessStartInfo(Needs.Program("ffmpeg"), ["-loglevel", "error", "-nostdin", "-y", .. arguments]);
        start.WorkingDirectory = files.Path;
        using var ffmpeg = Process.Start(start);
        ffmpeg.WaitForExit();
        Assert.Equal(0, ffmpeg.ExitCode);
    }
}
