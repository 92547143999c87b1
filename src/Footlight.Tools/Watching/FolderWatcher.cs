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

    private readonly string _root;
    private readonly List<FileSystemWatcher> _watchers = [];
    private readonly BlockingCollection<string> _touched = [];
    private readonly CancellationTokenSource _stop = new();
    private readonly Thread _thread;

    /// <exception cref="UsageException">The system will not watch so many folders.</exception>
    public FolderWatcher(GameFolder folder, Action<IReadOnlySet<string>> changed)
    {
        _root = folder.Root;
        try
        {
            // One script may lie in a folder that is full of other things.
            Watch(_root, isDeep: !folder.IsOneScript);
            var inner = folder.Paths.Where(path => folder.IsOneScript && path.Contains('/')).Select(path => path.Split('/')[0]);
            foreach (var name in inner.Distinct()) Watch(Path.Combine(_root, name), isDeep: true);
        }
        catch (IOException fault) { throw new UsageException($"'{_root}' cannot be watched. {fault.Message}", fault); }
        _thread = new(() => Run(changed)) { Name = "Footlight watcher", IsBackground = true };
        _thread.Start();
    }

    public void Dispose()
    {
        _watchers.ForEach(watcher => watcher.Dispose());
        _stop.Cancel();
        _thread.Join();
    }

    /// <summary>Editors' swap and backup files are not the game's. A name with no extension may be a folder.</summary>
    private static bool Matters(string path) => !$"/{path}".Contains("/.", StringComparison.Ordinal)
        && (AssetIndex.MediaOf(path) != Media.None || GameCode.IsSource(path)
            || Path.GetExtension(path).ToLowerInvariant() is "" or ".nani" or ".ink" or ".toml" or ".po" or ".txt" or ".csv");

    private void Watch(string folder, bool isDeep)
    {
        var watcher = new FileSystemWatcher(folder)
        {
            IncludeSubdirectories = isDeep,
            NotifyFilter = NotifyFilters.FileName | NotifyFilters.DirectoryName | NotifyFilters.LastWrite,
        };
        _watchers.Add(watcher);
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
        var path = Path.GetRelativePath(_root, fullPath).Replace(Path.DirectorySeparatorChar, '/');
        if (Matters(path)) _touched.Add(path);
    }

    private void Run(Action<IReadOnlySet<string>> changed)
    {
        try
        {
            while (true)
            {
                HashSet<string> paths = [_touched.Take(_stop.Token)];
                while (_touched.TryTake(out var next, Quiet) || (paths.Any(IsLost) && _touched.TryTake(out next, QuietAfterLoss)))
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
        Path.HasExtension(path) && new FileInfo(Path.Combine(_root, path)) is not { Exists: true, Length: > 0 };
}
