using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Footlight.Studio;

/// <summary>Text that could not be saved.</summary>
/// <param name="Path">The file that it is for.</param>
/// <param name="Text">The text.</param>
/// <param name="Version">The version of the file that it was made from.</param>
internal sealed record Draft(string Path, string Text, string? Version);

/// <summary>Keeps a game's drafts outside it, so that they outlast the page and the server.</summary>
internal sealed class Drafts(string home, string root)
{
    private readonly string folder = Path.Combine(home, NameOf(root));

    public IEnumerable<string> Paths =>
        Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*.json").Select(Read).OfType<Draft>().Select(each => each.Path)
            : [];

    public Draft? Find(string path) => Read(FileOf(path));

    public void Keep(Draft draft)
    {
        try
        {
            AtomicFile.Write(FileOf(draft.Path), JsonSerializer.SerializeToUtf8Bytes(draft));
        }
        catch (UsageException)
        {
            // The browser has it too, and the reason why the file itself was not saved is the one to tell.
        }
    }

    /// <summary>Says whether there was one.</summary>
    public bool Drop(string path)
    {
        var isThere = File.Exists(FileOf(path));
        if (isThere)
            File.Delete(FileOf(path));

        return isThere;
    }

    private static string NameOf(string path) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path)))[..24];

    private static Draft? Read(string file)
    {
        try
        {
            return File.Exists(file) ? JsonSerializer.Deserialize<Draft>(File.ReadAllBytes(file)) : null;
        }
        catch (Exception fault) when (fault is IOException or JsonException)
        {
            return null;
        }
    }

    private string FileOf(string path) => Path.Combine(folder, NameOf(path) + ".json");
}
