using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Footlight.Story;

namespace Footlight.Desktop;

/// <summary>Keeps each name as a file in one folder, with the copy before it beside it as <c>NAME.json.previous</c>.</summary>
/// <param name="folder">The folder, which is made by the first write.</param>
public sealed class FolderStorage(string folder) : IStorage, ISharedStorage
{
    private const string Extension = ".json";
    private const string Previous = ".previous";
    private const string Draft = ".draft";

    private static readonly TimeSpan LongestWaitForLock = TimeSpan.FromSeconds(2);

    // The content of the writes that have not ended. They run in the background, one after another.
    private readonly ConcurrentDictionary<string, byte[]> pending = [];
    private Task lastWrite = Task.CompletedTask;
    private bool hasClearedDrafts;

    /// <summary>The folder.</summary>
    public string Folder => folder;

    /// <summary>The storage of one game, in the user's data folder, or under <c>FOOTLIGHT_DATA</c> if that is set.</summary>
    public static FolderStorage ForGame(string id)
    {
        var root = Environment.GetEnvironmentVariable("FOOTLIGHT_DATA") is { Length: > 0 } chosen ? chosen : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify), "Footlight");
        return new(Path.Combine(root, id.Length == 0 ? "game" : Escape(id)));
    }

    /// <inheritdoc/>
    public IEnumerable<string> List()
    {
        if (!hasClearedDrafts)
            ClearDrafts();

        List<string> begun = [.. pending.Keys];
        var files = Directory.Exists(folder) ? Guard("read", () => Directory.GetFiles(folder, "*" + Extension)) : [];
        return files.Select(path => Uri.UnescapeDataString(Path.GetFileNameWithoutExtension(path)))
            .Union(begun)
            .Order(StringComparer.Ordinal);
    }

    /// <inheritdoc/>
    public byte[]? Read(string name) => pending.GetValueOrDefault(name) ?? ReadFile(PathOf(name));

    /// <inheritdoc/>
    public byte[]? ReadPrevious(string name) => ReadFile(PathOf(name) + Previous);

    /// <inheritdoc/>
    public void Write(string name, ReadOnlySpan<byte> content)
    {
        Secure();
        WriteFile(PathOf(name), content);
    }

    /// <inheritdoc/>
    public void Delete(string name) => Guard("changed", () =>
    {
        if (pending.ContainsKey(name))
            Secure();
        foreach (var path in new[] { PathOf(name), PathOf(name) + Previous }.Where(File.Exists))
            File.Delete(path);

        return true;
    });

    Task<bool> ISharedStorage.BeginWrite(string name, byte[] content)
    {
        byte[]? seen;
        try
        {
            seen = Read(name);
        }
        catch (IOException fault)
        {
            return Task.FromException<bool>(fault);
        }

        pending[name] = content;
        var write = lastWrite.ContinueWith(_ => Replace(name, seen, content), TaskScheduler.Default);
        lastWrite = write;
        return write;
    }

    void ISharedStorage.Secure() => Secure();

    // Whoever began a write hears of its failure.
    private void Secure() => Task.WaitAny(lastWrite);

    private bool Replace(string name, byte[]? seen, byte[] content)
    {
        try
        {
            using var turn = TakeTurn();
            if (ReadFile(PathOf(name)) is { } stored && !stored.AsSpan().SequenceEqual(seen))
                return false;

            // The first content is its own previous copy, so that there always is one.
            if (!File.Exists(PathOf(name)))
                WriteFile(PathOf(name), content);
            WriteFile(PathOf(name), content);
            return true;
        }
        finally
        {
            pending.TryRemove(new(name, content));
        }
    }

    /// <summary>Keeps other copies of the game from writing. Where that cannot be done, the write goes ahead.</summary>
    private FileStream? TakeTurn()
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < LongestWaitForLock; Thread.Sleep(5))
        {
            try
            {
                Directory.CreateDirectory(folder);
                return new(Path.Combine(folder, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                if (fault is not IOException || !File.Exists(Path.Combine(folder, "lock")))
                    break;
            }
        }
        return null;
    }

    /// <summary>Deletes the drafts of copies of the game that were ended in the middle of a write.</summary>
    private void ClearDrafts()
    {
        hasClearedDrafts = true;
        try
        {
            foreach (var draft in Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + Draft) : [])
                if (!IsBeingWritten(draft))
                    File.Delete(draft);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // They do no harm, and the next start tries again.
        }
    }

    private static bool IsBeingWritten(string draft)
    {
        // Process ids come round again, and no write takes this long.
        if (TimeProvider.System.GetUtcNow() - File.GetLastWriteTimeUtc(draft) > TimeSpan.FromMinutes(10))
            return false;

        var writer = Path.GetExtension(Path.GetFileNameWithoutExtension(draft)).TrimStart('.');
        if (!int.TryParse(writer, CultureInfo.InvariantCulture, out var id))
            return false;
        try
        {
            Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    private byte[]? ReadFile(string path) => Guard("read", () =>
    {
        if (!File.Exists(path))
            return null;

        // On Windows, a file that is open in any other way cannot be swapped by whoever is writing it.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var content = new byte[Math.Min(file.Length, Limits.SaveBytes + 1L)];
        file.ReadExactly(content);
        return content;
    });

    private void WriteFile(string path, ReadOnlySpan<byte> content)
    {
        // Two copies of a game may save at once, so each has a draft of its own.
        var draft = $"{path}.{Environment.ProcessId}{Draft}";
        try
        {
            Directory.CreateDirectory(folder);
            using (var file = File.Create(draft))
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }
            if (File.Exists(path))
                File.Replace(draft, path, path + Previous);
            else
                File.Move(draft, path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);

            throw Explain("written to", e);
        }
    }

    private string PathOf(string name) => Path.Combine(folder, Escape(name) + Extension);

    /// <summary>Whatever a name holds, it stays one file name on every system.</summary>
    private static string Escape(string name) =>
        string.Concat(
            name.Select(c => c < 128 && !char.IsAsciiLetterOrDigit(c) && c is not ('-' or '_') ? $"%{(int)c:X2}" : $"{c}"));

    private T Guard<T>(string verb, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Explain(verb, e);
        }
    }

    private IOException Explain(string verb, Exception cause)
    {
        const int NoSpaceOnUnix = 28, DiskFullOnWindows = unchecked((int)0x80070070);
        return new(cause.HResult is NoSpaceOnUnix or DiskFullOnWindows
            ? "The disk is full. Free some space and try again; what was saved before is safe."
            : $"The save folder, {folder}, cannot be {verb}.", cause);
    }
}
