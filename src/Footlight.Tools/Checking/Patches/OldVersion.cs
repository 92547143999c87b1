using System.IO.Compression;

namespace Footlight.Tools;

/// <summary>Opens the version of a game that players have: its folder, or a build of it, zipped or not.</summary>
internal static class OldVersion
{
    private const string Config = "game.json";
    private const string Page = "index.html";

    /// <param name="path">The folder, script or zip file.</param>
    /// <param name="today">The new version. A build's own code cannot be run, so this one's stands in.</param>
    /// <param name="skipsCode">Whether an old folder's own C# is left alone.</param>
    /// <exception cref="UsageException">There is no game there.</exception>
    public static Game Open(string path, Game today, bool skipsCode = false)
    {
        try
        {
            if (IsPartOf(today, path))
                throw new UsageException($"'{path}' is inside the game, whose scripts then include the old ones. Move it out.");

            var files = Path.GetExtension(path).Equals(".zip", StringComparison.OrdinalIgnoreCase) ? InZip(path) : InFolder(path);
            if ((OfSite(files) ?? OfProgram(files)) is { } built)
                return Game.Load(built, new() { Catalog = today.Catalog });
            return files.Count > 0 && File.Exists(path)
                ? throw new UsageException($"'{path}' holds no build of a game.")
                : new GameRequest(path) { SkipsCode = skipsCode }.Open();
        }
        catch (Exception fault) when (fault is UsageException or IOException or UnauthorizedAccessException
            or InvalidDataException or FormatException or ArgumentOutOfRangeException)
        {
            throw new UsageException($"--against: {fault.Message}", fault);
        }
    }

    private static bool IsPartOf(Game game, string path) =>
        game.Files is GameFolder folder
        && Path.GetRelativePath(folder.Root, path).Replace('\\', '/').TrimEnd('/') + "/" is var inside
        && game.Sources.Any(source => source.File.StartsWith(inside, StringComparison.Ordinal));

    private static Dictionary<string, Func<byte[]>> InFolder(string folder)
    {
        // A writer's folder may well have a build somewhere inside it.
        if (!Directory.Exists(folder) || File.Exists(Path.Combine(folder, "game.toml"))
            || Directory.Exists(Path.Combine(folder, "scripts")))
            return [];
        return Directory.GetFiles(folder, "*", SearchOption.AllDirectories).ToDictionary(
            file => Path.GetRelativePath(folder, file).Replace('\\', '/'),
            file => (Func<byte[]>)(() => File.ReadAllBytes(file)));
    }

    private static Dictionary<string, Func<byte[]>> InZip(string file)
    {
        byte[] Read(string name)
        {
            using var archive = ZipFile.OpenRead(file);
            var entry = archive.GetEntry(name)!;
            if (entry.Length > Limits.FileBytes)
                throw new IOException($"{name} is larger than {Limits.FileBytes >> 20} MB.");

            using var packed = entry.Open();
            using var content = new MemoryStream();
            packed.CopyTo(content);
            return content.ToArray();
        }

        using var zip = ZipFile.OpenRead(file);
        return zip.Entries.Select(entry => entry.FullName).Distinct()
            .ToDictionary(name => name, name => (Func<byte[]>)(() => Read(name)));
    }

    /// <summary>The folder, with its slash, of the outermost file that has a name.</summary>
    private static string? FolderOf(string name, IEnumerable<string> paths) =>
        paths.Where(path => path == name || path.EndsWith("/" + name, StringComparison.Ordinal))
            .MinBy(path => path.Length)?[..^name.Length];

    private static BuiltFiles? OfProgram(Dictionary<string, Func<byte[]>> files) =>
        FolderOf(Config, files.Keys) is { } folder
            ? new(files.Where(file => file.Key.StartsWith(folder, StringComparison.Ordinal))
                .ToDictionary(file => file.Key[folder.Length..], file => file.Value))
            : null;

    private static BuiltFiles? OfSite(Dictionary<string, Func<byte[]>> files) =>
        FolderOf(Page, files.Keys) is { } folder
        && SiteReader.Read(
            name => files.TryGetValue(folder + name, out var read) ? read() : throw new IOException($"The build lacks {name}."))
            is { } own
            ? new(own.ToDictionary(file => file.Key, file => (Func<byte[]>)(() => file.Value)))
            : null;

    private sealed class BuiltFiles(Dictionary<string, Func<byte[]>> files) : IGameFiles
    {
        public IReadOnlyCollection<string> Paths => files.Keys;

        public Stream Open(string path) => new MemoryStream(files[path]());
    }
}
