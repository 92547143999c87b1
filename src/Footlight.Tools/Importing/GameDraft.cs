using System.Text;

namespace Footlight.Tools;

/// <summary>A game folder that is being written. It is hidden until it is whole, and no file in it is ever replaced.</summary>
internal sealed class GameDraft : IDisposable
{
    private const int LongestName = 200;

    private readonly string target;
    private readonly bool madeTarget;
    private readonly ImportReport report;
    private readonly Dictionary<string, string> sourceOf = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> folders = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="UsageException">The folder has something in it.</exception>
    public GameDraft(string folder, ImportReport report)
    {
        target = Path.GetFullPath(folder);
        madeTarget = !Directory.Exists(folder);
        this.report = report;
        if (File.Exists(target)
            || (!madeTarget && Directory.EnumerateFileSystemEntries(target).Any(entry => Path.GetFileName(entry)[0] != '.')))
            throw new UsageException($"'{folder}' is not empty. Name a new folder, so that nothing is overwritten.");

        Root = Directory.CreateDirectory(Path.Combine(target, $".importing-{Environment.ProcessId}")).FullName;
    }

    public string Root { get; }

    /// <summary>Gives the full path at which to write a resource, or null where the name is taken or unusable.</summary>
    /// <param name="name">Its path in the game, without an extension.</param>
    /// <param name="extension">Its extension.</param>
    /// <param name="source">The project's file that it is made from.</param>
    public string? Claim(string name, string extension, string source)
    {
        var parts = AssetIndex.Compose(name).Split('/', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (name.TrimEnd().EndsWith('/') || !Array.TrueForAll(parts, IsFileName))
        {
            report.Add(Loss.Name, name, $"{source} is left out");
            return null;
        }

        // Folders that differ only in case are one folder on Windows and macOS, so they are one here too.
        var folder = "";
        foreach (var part in parts[..^1])
            folder = folders.TryAdd($"{folder}{part}/", $"{folder}{part}/") ? $"{folder}{part}/" : folders[$"{folder}{part}/"];

        var key = $"{folder}{parts[^1]} {AssetIndex.MediaOf(extension)}";
        if (!sourceOf.TryAdd(key, source))
        {
            if (sourceOf[key] != source)
                report.Add(Loss.Name, name, $"{sourceOf[key]} is used, and {source} is left out");

            return null;
        }

        return Path.Combine(Directory.CreateDirectory(Path.Combine(Root, folder)).FullName,
            parts[^1] + extension.ToLowerInvariant());
    }

    public void WriteText(string path, string text) => AtomicFile.Write(Path.Combine(Root, path), Encoding.UTF8.GetBytes(text));

    public void Finish()
    {
        foreach (var entry in new DirectoryInfo(Root).GetFileSystemInfos())
            Directory.Move(entry.FullName, Path.Combine(target, entry.Name));
    }

    public void Dispose()
    {
        Directory.Delete(Root, recursive: true);
        if (madeTarget && !Directory.EnumerateFileSystemEntries(target).Any())
            Directory.Delete(target);
    }

    private static bool IsFileName(string part) => part[0] != '.' && Encoding.UTF8.GetByteCount(part) <= LongestName
        && !part.Any(letter => char.IsControl(letter) || letter == '\\' || Path.GetInvalidFileNameChars().Contains(letter));
}
