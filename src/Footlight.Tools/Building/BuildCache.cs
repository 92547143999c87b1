namespace Footlight.Tools;

/// <summary>
/// Keeps what is slow to make, under <c>FOOTLIGHT_CACHE</c> or the user's cache folder. It can be deleted at any time.
/// </summary>
internal static class BuildCache
{
    private static readonly TimeSpan KeptUnused = TimeSpan.FromDays(30);

    private static string Root =>
        Variable("FOOTLIGHT_CACHE") is { } chosen ? Path.Combine(Path.GetFullPath(chosen), "footlight")
        : !OperatingSystem.IsLinux() ? Path.Combine(Home(Environment.SpecialFolder.LocalApplicationData), "footlight-cache")
        : Variable("XDG_CACHE_HOME") is { } caches ? Path.Combine(Path.GetFullPath(caches), "footlight")
        : Path.Combine(Home(Environment.SpecialFolder.UserProfile), ".cache", "footlight");

    /// <summary>The folder for a key, filled first if need be. It appears whole or not at all, even to another process.</summary>
    public static string Folder(string kind, string key, Action<string> fill)
    {
        var folder = Path.Combine(Root, kind, key);
        if (!Directory.Exists(folder))
        {
            var draft = Directory.CreateDirectory($"{folder}.{Guid.NewGuid():N}").FullName;
            try
            {
                fill(draft);
                Directory.Move(draft, folder);
            }
            catch (IOException) when (Directory.Exists(folder))
            {
                // Another build made the same thing meanwhile.
            }
            finally
            {
                if (Directory.Exists(draft))
                    Directory.Delete(draft, recursive: true);
            }
        }

        Directory.SetLastWriteTimeUtc(folder, DateTime.UtcNow);
        return folder;
    }

    public static byte[] Bytes(string kind, string key, Func<byte[]> make) =>
        File.ReadAllBytes(
            Path.Combine(Folder(kind, key, folder => File.WriteAllBytes(Path.Combine(folder, "content"), make())), "content"));

    /// <summary>Deletes the entries of some kinds that no build has used for a month.</summary>
    public static void Prune(params string[] kinds)
    {
        var entries = kinds.Select(kind => new DirectoryInfo(Path.Combine(Root, kind)))
            .Where(kind => kind.Exists).SelectMany(kind => kind.GetDirectories());
        foreach (var entry in entries.Where(entry => DateTime.UtcNow - entry.LastWriteTimeUtc > KeptUnused))
            entry.Delete(recursive: true);
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } set ? set : null;

    private static string Home(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
}
