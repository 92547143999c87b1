using Footlight.Engine;

namespace Footlight.Web;

/// <summary>The site's files. Text and data came with the engine, so they open at once.</summary>
internal sealed class WebFiles : IGameFiles
{
    public IReadOnlyCollection<string> Paths => Js.ListFiles();

    public Stream Open(string path) => new MemoryStream(
        Js.ReadFile(path) ?? throw new IOException($"'{path}' is not one of the game's text or data files."), writable: false);
}
