using System.Text;
using SkiaSharp;

namespace Footlight.Benchmarks;

/// <summary>The long story with 300 pictures, and with a voice clip for each of 5,000 of its lines.</summary>
internal static class BigGame
{
    private const int Pictures = 300, Clips = 5000;

    /// <param name="clipBytes">The size of each clip.</param>
    /// <param name="repository">Where the samples are.</param>
    public static LongStory Make(int clipBytes, string repository = ".")
    {
        var story = new LongStory(repository: repository);
        var random = new Random(1);
        var shown = 0;
        var voiced = 0;
        for (var file = 0; File.Exists(story.ScriptPath(file)); file++)
        {
            var lines = File.ReadAllLines(story.ScriptPath(file));
            var clips = Directory.CreateDirectory(Path.Combine(story.Folder, "voice", $"Part{file:00}")).FullName;
            for (var i = 0; i < lines.Length; i++)
            {
                if (lines[i].StartsWith("@back ", StringComparison.Ordinal))
                    lines[i] = $"@back Place{shown++ % Pictures}";
                else if (lines[i][0] is not ('@' or '#') && voiced++ < Clips)
                    File.WriteAllBytes(Path.Combine(clips, $"{i + 1}.0.wav"), Noise(clipBytes, random));
            }

            File.WriteAllLines(story.ScriptPath(file), lines);
        }

        foreach (var picture in Directory.GetFiles(Path.Combine(story.Folder, "backgrounds")))
            File.Delete(picture);
        for (var i = 0; i < Pictures; i++)
            File.WriteAllBytes(Path.Combine(story.Folder, "backgrounds", $"Place{i}.webp"), Picture(i));

        return story;
    }

    /// <summary>A WAV file of 8,000 bytes a second.</summary>
    private static byte[] Noise(int bytes, Random random)
    {
        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file, Encoding.ASCII);
        var samples = new byte[bytes];
        random.NextBytes(samples);
        writer.Write("RIFF"u8);
        writer.Write(36 + bytes);
        writer.Write("WAVEfmt "u8);
        foreach (var word in (int[])[16, 0x0001_0001, 8000, 8000, 0x0008_0001])
            writer.Write(word);

        writer.Write("data"u8);
        writer.Write(bytes);
        writer.Write(samples);
        return file.ToArray();
    }

    private static byte[] Picture(int number)
    {
        using var bitmap = new SKBitmap(320, 180);
        bitmap.Erase(SKColor.FromHsl(number * 360f / Pictures, 40, 30));
        using var file = bitmap.Encode(SKEncodedImageFormat.Webp, 80);
        return file.ToArray();
    }
}
