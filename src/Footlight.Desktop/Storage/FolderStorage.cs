using Footlight.Story;

namespace Footlight.Desktop;

/// <summary>Keeps each name as a file in one folder, with the copy before it beside it as <c>NAME.json.previous</c>.</summary>
/// <param name="folder">The folder, which is made by the first write.</param>
public sealed class FolderStorage(string folder) : IStorage
{
    private const string Extension = ".json", Previous = ".previous";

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
    public IEnumerable<string> List() =>
        !Directory.Exists(folder) ? [] : Guard("read", () => Directory.GetFiles(folder, "*" + Extension))
        .Select(path => Uri.UnescapeDataString(Path.GetFileNameWithoutExtension(path)))
        .Order(StringComparer.Ordinal);

    /// <inheritdoc/>
    public byte[]? Read(string name) => Guard("read", () => File.Exists(PathOf(name)) ? File.ReadAllBytes(PathOf(name)) : null);

    /// <inheritdoc/>
    public void Write(string name, ReadOnlySpan<byte> content)
    {
        // Two copies of a game may save at once, so each has a draft of its own.
        string path = PathOf(name), draft = $"{path}.{Environment.ProcessId}.draft";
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

    /// <inheritdoc/>
    public void Delete(string name) => Guard("changed", () =>
    {
        foreach (var path in new[] { PathOf(name), PathOf(name) + Previous }.Where(File.Exists))
            File.Delete(path);

        return true;
    });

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
            : $"The save folder, {folder}, cannot be {verb}: {cause.Message}", cause);
    }
}
