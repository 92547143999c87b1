using System.Collections.Concurrent;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>What a game loads until its title has stood for a while, found by opening it off screen.</summary>
/// <param name="Texts">The scripts and other texts.</param>
/// <param name="Media">The pictures and fonts.</param>
/// <param name="Backdrop">The largest of those pictures, if it is large enough to stand behind the title.</param>
internal sealed record TitleNeeds(HashSet<string> Texts, List<string> Media, string? Backdrop)
{
    private const int Frames = 40;
    private const int LeastBackdropPixels = 320 * 180;

    private static readonly TimeSpan Frame = TimeSpan.FromSeconds(0.25);

    /// <param name="game">The game, as the writer has it.</param>
    /// <param name="texts">Its texts, as they are shipped.</param>
    /// <param name="paths">All that is shipped.</param>
    public static TitleNeeds Of(Game game, IReadOnlyDictionary<string, byte[]> texts, IReadOnlyCollection<string> paths)
    {
        var files = new WatchedFiles(game.Files, texts, paths);
        using var host = new OffscreenHost(640, 360, files.Open);
        var view = host.Start(new GameApplication(host, Game.Load(files, game.Options), new() { Seed = 1 })).View;
        List<string> media = [];
        for (var frame = 0; frame < Frames; frame++)
        {
            host.Advance(Frame);

            // Later pictures, as those of a title that changes, can come as they do in the story.
            if (frame == 0)
                media = [.. files.Opened.Where(path => !texts.ContainsKey(path)).Except(view.Media.Pictures.Ahead)];
        }

        media = [.. media.Where(path => AssetIndex.MediaOf(path) is Engine.Media.Picture or Engine.Media.Font).Order(
            StringComparer.Ordinal)];
        var backdrop = media.Select(path => (Path: path, Pixels: PixelsOf(path, files)))
            .Where(picture => picture.Pixels >= LeastBackdropPixels)
            .OrderByDescending(picture => picture.Pixels).FirstOrDefault().Path;
        return new([.. files.Opened.Where(texts.ContainsKey)], media, backdrop);
    }

    /// <summary>A picture that is taller than wide is a character or the like, and counts as none.</summary>
    private static long PixelsOf(string path, WatchedFiles files)
    {
        using var file = files.Open(path);
        using var codec = SkiaSharp.SKCodec.Create(file);
        return codec?.Info is { } info
            && (info.Width >= info.Height || path.StartsWith("backgrounds/", StringComparison.OrdinalIgnoreCase))
            ? (long)info.Width * info.Height
            : 0;
    }

    /// <summary>It counts as remote, so that scripts are read no sooner than in a browser.</summary>
    private sealed class WatchedFiles(IGameFiles written, IReadOnlyDictionary<string, byte[]> texts,
        IReadOnlyCollection<string> paths)
        : IRemoteFiles
    {
        private readonly ILookup<string, string> writtenPaths = written.Paths.ToLookup(AssetIndex.Compose);
        private readonly ConcurrentDictionary<string, bool> opened = [];

        public IEnumerable<string> Opened => opened.Keys;

        public IReadOnlyCollection<string> Paths => paths;

        public Delivery Delivery => Delivery.None;

        public double Bytes => 0;

        public double KeptShare => 0;

        public Stream Open(string path)
        {
            opened[path] = true;
            return texts.TryGetValue(path, out var text)
                ? new MemoryStream(text)
                : written.Open(writtenPaths[path].FirstOrDefault(path));
        }

        public bool IsHere(string path) => true;

        public void Fetch(string path) { }

        public void Expect(IReadOnlyList<string> sounds) { }

        public void KeepAll(bool isOn) { }

        public void Reload() { }
    }
}
