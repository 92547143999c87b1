using System.Buffers.Binary;
using System.Numerics;
using Footlight.Desktop;
using Footlight.Engine.Tests;
using Footlight.Skia;
using SkiaSharp;

namespace Footlight.Tools.Tests;

/// <summary>
/// Seeded damage to pictures, films, sounds and fonts. Each goes through the check of headers, and then its reader.
/// </summary>
public sealed class MediaFuzzTests : IDisposable
{
    private const string Moving = "testsrc2=s=48x32:r=10:d=0.6";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Any_picture_is_refused_or_shows_each_of_its_frames()
    {
        byte[][] pictures =
        [
            Encode("a.gif", Moving), Encode("a.webp", Moving, "-c:v", "libwebp_anim"),
            Encode("b.webp", Moving, "-c:v", "libwebp_anim", "-lossless", "1"),
            .. "a.png a.jpg a.bmp".Split(' ').Select(name => Encode(name, Moving, "-frames:v", "1")),
            new DicedPicture("a.png", new(0, 0), [new(0, 0, 16, 16)], File.ReadAllBytes(folder["a.png"])).ToFile(),
        ];
        var original = File.ReadAllBytes(folder["a.png"]);
        FuzzFiles(1000, "a.png", pictures, (file, random) =>
        {
            using var image = DicedPicture.Decode(file, _ => original);
            using var frames = image.Width * image.Height < 1 << 20 ? Flipbook.Open(file) : null;
            for (var i = 0; i < 6; i++)
                frames?.Decode(frames.FrameAt(random.NextDouble() * 2)).Dispose();
        });
    }

    [Fact]
    public void Any_film_is_refused_or_moves_on_in_time()
    {
        byte[][] films =
        [
            Encode("a.webm", $"{Moving},format=yuva420p", "-c:v", "libvpx", "-auto-alt-ref", "0"),
            Encode("b.webm", $"{Moving},noise=alls=20:allf=t", "-c:v", "libvpx", "-slices", "4", "-g", "3"),
            Encode("c.webm", $"{Moving},scroll=h=0.03", "-c:v", "libvpx", "-profile:v", "2"),
        ];
        FuzzFiles(600, "a.webm", films, (file, random) =>
        {
            if (!WebmReader.CanRead(new WebmFile(new MemoryStream(file)).Video))
                return;

            using var reader = new WebmReader(new MemoryStream(file), repeats: true);
            var now = random.Next(2) * 1.2;
            for (var shown = 0; reader.Next(now) is { Start: < 1.5, Width: < 500, Height: < 500 } frame; shown++)
            {
                Assert.True(shown < 20_000, "Its time stands still or runs backward.");
                reader.CopyTo(new byte[4 * frame.Width * frame.Height]);
            }
        });
    }

    [Fact]
    public void Any_sound_is_refused_or_loops()
    {
        string[] tags = ["-metadata", "LOOPSTART=400", "-metadata", "LOOPLENGTH=900"];
        var sounds = "a.ogg a.opus a.mp3 a.flac a.wav".Split(' ').Select(name => Encode(name, "sine=d=0.1", tags)).ToArray();
        int[] sampler = [60, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 400, 1300, 0, 0];
        byte[] looped = [.. sounds[^1][..36], .. "smpl"u8, .. sampler.SelectMany(BitConverter.GetBytes), .. sounds[^1][36..]];
        Assert.NotNull(LoopTags.Read(new MemoryStream(looped)));

        FuzzFiles(300, "a.ogg", [.. sounds, looped, Encode("b.wav", "sine=d=0.1", "-c:a", "pcm_f32le")], (file, _) =>
        {
            Assert.True(LoopTags.Read(new MemoryStream(file)) is not { } loop || (loop.Start >= 0 && !(loop.End <= loop.Start)));
            using var mixer = new Mixer(_ => new MemoryStream(file));
            mixer.Play(new("a") { Loop = true });
            var frames = new Vector2[960];
            for (var i = 0; i < 12; i++)
            {
                mixer.Mix(frames);
                Assert.True(Array.TrueForAll(frames, frame => float.IsFinite(frame.X + frame.Y)), "A sample is no number.");
            }
        });
    }

    [Fact]
    public void Any_font_is_cut_and_then_refused_or_drawn()
    {
        var plain = File.ReadAllBytes(Repository.PathOf("src/Footlight.Tools/Looks/console/fonts/Silkscreen.ttf"));
        var variable = WithWeightAxis(plain);
        using (var typeface = SKTypeface.FromData(SKData.CreateCopy(variable)))
            Assert.True(Face.CanBeBold(typeface));

        var cutter = new FontCutter(["Déjà vu, ferry"]);
        FuzzFiles(100, "a.ttf", [plain, variable], (file, random) =>
        {
            var cut = cutter.Cut(file);
            var font = random.Next(2) == 0 ? file : cut;
            using var host = new OffscreenHost(64, 32, _ => new MemoryStream(font));
            var scene = host.Start(new Application(host)).Scene;
            host.LoadFont(new("Own", "a.ttf"), _ => { });
            var text = scene.Add(new TextNode(host.Text, "Déjà vu, ferry", new() { Family = "Own", Bold = random.Next(2) == 0 }));
            host.Advance(TimeSpan.Zero);
            host.Capture().Dispose();
            Assert.True(float.IsFinite(text.Size.X + text.Size.Y));
        });
    }

    /// <summary>Makes a font variable. The table takes the place of <c>gasp</c>, which keeps the list in order.</summary>
    private static byte[] WithWeightAxis(byte[] font)
    {
        const int Weight = ('w' << 24) | ('g' << 16) | ('h' << 8) | 't';
        int[] words = [1 << 16, (16 << 16) | 2, (1 << 16) | 20, 8, Weight, 100 << 16, 400 << 16, 900 << 16, 256];
        byte[] variable = [.. font, .. words.Select(BinaryPrimitives.ReverseEndianness).SelectMany(BitConverter.GetBytes)];
        var entry = variable.AsSpan(font.AsSpan().IndexOf("gasp"u8));
        "fvar"u8.CopyTo(entry);
        BinaryPrimitives.WriteInt32BigEndian(entry[8..], font.Length);
        BinaryPrimitives.WriteInt32BigEndian(entry[12..], 4 * words.Length);
        return variable;
    }

    private static void FuzzFiles(int quick, string name, byte[][] whole, Action<byte[], Random> read)
    {
        var files = MemoryFiles.Of("").With(name, whole[0]);
        var game = files.Load();
        var readToTheEnd = 0;
        Fuzz.Run(quick, random => Damaged(random.GetItems(whole, 1)[0], random), (file, random) =>
        {
            files.With(name, file);
            Assert.All(MediaCheck.Run(game), problem => Assert.Equal("bad-asset", problem.Code));
            try
            {
                read(file, random);
                readToTheEnd++;
            }
            catch (InvalidDataException refusal)
            {
                Assert.NotEmpty(refusal.Message);
            }
        });
        Assert.True(readToTheEnd > quick / 20, "Nearly all were refused, so the reader has hardly been tried.");
    }

    // A font's axes are at its end.
    private static byte[] Damaged(byte[] file, Random random) =>
        random.Next(5) == 0 ? [.. file[..^36], .. Fuzz.Mangle(file[^36..], random)] : Fuzz.Mangle(file, random);

    private byte[] Encode(string name, string source, params string[] options)
    {
        Shell.Ffmpeg(folder[name], source, ["-fflags", "+bitexact", .. options]);
        return File.ReadAllBytes(folder[name]);
    }
}
