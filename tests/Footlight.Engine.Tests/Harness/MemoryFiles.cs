using System.Text;
using SkiaSharp;

namespace Footlight.Engine.Tests;

/// <summary>A game's files, held in memory.</summary>
internal sealed class MemoryFiles : IGameFiles
{
    private readonly Dictionary<string, byte[]> files = [];

    public IReadOnlyCollection<string> Paths => files.Keys;

    /// <summary>A game of one script, <c>Entry</c>, in a given dialect.</summary>
    public static MemoryFiles Of(string script, string dialect = "1.21", string config = "") =>
        new MemoryFiles().With("scripts/Entry.nani", script).With("game.toml", $"dialect = \"{dialect}\"\n{config}");

    public MemoryFiles With(string path, string text) => With(path, Encoding.UTF8.GetBytes(text));

    public MemoryFiles With(string path, byte[] content)
    {
        files[path] = content;
        return this;
    }

    /// <summary>Adds a picture of one colour, given as 0xAARRGGBB.</summary>
    public MemoryFiles WithPicture(string path, uint color, int width = 192, int height = 108)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(color);
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return With(path + ".png", png.ToArray());
    }

    public Stream Open(string path) => new MemoryStream(files[path]);

    public Game Load(Catalog catalog = null) => GameFolder.Load(this, new() { Catalog = catalog });
}
