using System.Text.Json;

namespace Footlight.Studio;

/// <summary>What the Studio remembers between runs: the recent games, and those whose code may run.</summary>
/// <param name="home">The folder that it is kept in, which is the user's and no game's.</param>
internal sealed class StudioMemory(string home)
{
    private const int MostRecent = 12;

    private readonly Lock gate = new();

    /// <summary>Beside the games' saves, under a name that no game's id can have.</summary>
    public static string UsualHome => Path.Combine(
        Environment.GetEnvironmentVariable("FOOTLIGHT_DATA") is { Length: > 0 } chosen ? Path.GetFullPath(chosen) : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify),
            "Footlight"),
        "Footlight Studio");

    public string DraftsFolder => Path.Combine(home, "drafts");

    /// <summary>The folders that were opened, the latest first.</summary>
    public IEnumerable<string> Recent => Read("recent").Where(Directory.Exists);

    public void NoteOpened(string folder) => Put("recent", folder, MostRecent);

    public bool Trusts(string folder) => Read("trusted").Contains(folder);

    public void Trust(string folder) => Put("trusted", folder, int.MaxValue);

    private string[] Read(string list)
    {
        try
        {
            return JsonSerializer.Deserialize<string[]>(File.ReadAllBytes(PathOf(list))) ?? [];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }

    private void Put(string list, string folder, int most)
    {
        try
        {
            lock (gate)
                AtomicFile.Write(PathOf(list), Wire.Write(Read(list).Prepend(folder).Distinct().Take(most)));
        }
        catch (UsageException)
        {
            // A game can be worked on all the same, and the question is asked again next time.
        }
    }

    private string PathOf(string list) => Path.Combine(home, list + ".json");
}
