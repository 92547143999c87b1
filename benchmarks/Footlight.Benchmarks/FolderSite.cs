using Footlight.Tools;

namespace Footlight.Benchmarks;

/// <summary>The files that a folder holds now, as any static host would serve them.</summary>
internal sealed class FolderSite(string folder) : ISite
{
    private readonly Dictionary<string, string> files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
        .ToDictionary(path => Path.GetRelativePath(folder, path).Replace('\\', '/'));

    public string? FileOf(string name) => files.GetValueOrDefault(name);

    public void Dispose() { }
}
