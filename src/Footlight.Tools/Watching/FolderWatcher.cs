using System.Collections.Concurrent;

namespace Footlight.Tools;

/// <summary>
/// Tells, on a thread of its own, which of a game's files have changed once an editor has finished saving them.
/// </summary>
internal sealed class FolderWatcher : IDisposable
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(12);

    /// <summary>Editors empty a file, or move it away, before they write it. That is believed only if it lasts.</summary>
    private static readonly TimeSpan QuietAfterLoss = TimeSpan.FromMilliseconds(250);

    private readonly string root;
    private readonly List<FileSystemWatcher> watchers = [];
    private readonly BlockingCollection<string> touched = [];
    private readonly CancellationTokenSource stop = new();
    private readonly Thread thread;
    private readonly Func<string, bool>? alsoMatters;

    /// <param name="folder">The game.</param>
    /// <param name="changed">Takes the paths.</param>
    /// <param name="alsoMatters">Picks further files to tell of, beyond those that the game is made from.</param>
    /// <exception cref="UsageException">The system will not watch so many folders.</exception>
    public FolderWatcher(GameFolder folder, Action<IReadOnlySet<string>> changed, Func<string, bool>? alsoMatters = null)
    {
        this.alsoMatters = alsoMatters;
        root = folder.Root;
        try
        {
            // One script may lie in a folder that is full of other things.
            Watch(root, isDeep: !folder.IsOneScript);
            var inner = folder.Paths.Where(path => folder.IsOneScript && path.Contains('/'))
                .Select(path => path.Split('/')[0]);
            foreach (var name in inner.Distinct())
                Watch(Path.Combine(root, name), isDeep: true);
        }
        catch (IOException fault) { throw new UsageException($"'{root}' cannot be watched. {fault.Message}", fault); }
        thread = new(() => Run(changed)) { Name = "Footlight watcher", IsBackground = true };
        thread.Start();
    }

    public void Dispose()
    {
        watchers.ForEach(watcher => watcher.Dispose());
        stop.Cancel();
        thread.Join();
    }

    /// <summary>Editors' swap and backup files are not the game's. A name with no extension may be a folder.</summary>
    private static bool Matters(string path) => !$"/{path}".Contains("/.", StringComparison.Ordinal)
        && (AssetIndex.MediaOf(path) != Media.None || GameCode.IsSource(path) || CodeLibraries.IsAssembly(path)
            || Path.GetExtension(path)
                .ToLowerInvariant() is "" or ".nani" or ".ink" or ".toml" or ".html" or ".css" or ".po" or ".txt" or ".csv");

    private void Watch(string folder, bool isDeep)
    {
        var watcher = new FileSystemWatcher(folder)
        {
            IncludeSubdirectories = isDeep,
            NotifyFilter = NotifyFilters.FileName | NotifyFilters.DirectoryName | NotifyFilters.LastWrite,
        };
        watchers.Add(watcher);
        watcher.Changed += Note;
        watcher.Created += Note;
        watcher.Deleted += Note;
        watcher.Renamed += (sender, change) =>
        {
            Note(change.OldFullPath);
            Note(sender, change);
        };
        watcher.EnableRaisingEvents = true;
    }

    private void Note(object sender, FileSystemEventArgs change) => Note(change.FullPath);

    private void Note(string fullPath)
    {
        var path = Path.GetRelativePath(root, fullPath).Replace(Path.DirectorySeparatorChar, '/');
        if (Matters(path) || alsoMatters?.Invoke(path) == true)
            touched.Add(path);
    }

    private void Run(Action<IReadOnlySet<string>> changed)
    {
        try
        {
            while (true)
            {
                HashSet<string> paths = [touched.Take(stop.Token)];
                while (touched.TryTake(out var next, Quiet)
                    || (paths.Any(IsLost) && touched.TryTake(out next, QuietAfterLoss)))
                    paths.Add(next);

                changed(paths);
            }
        }
        catch (OperationCanceledException)
        {
            // It has been disposed of.
        }
    }

    private bool IsLost(string path) =>
        Path.HasExtension(path) && new FileInfo(Path.Combine(root, path)) is not { Exists: true, Length: > 0 };
}
