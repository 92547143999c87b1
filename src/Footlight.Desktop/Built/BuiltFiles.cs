using Footlight.Engine;
using Footlight.Story;

namespace Footlight.Desktop;

/// <summary>The files of a built game. Those whose names some system cannot hold are stored under others.</summary>
internal sealed class BuiltFiles : IGameFiles
{
    public const string Folder = "game";
    public const string RenamedFolder = "footlight.renamed";

    /// <summary>A table of the true path of each renamed file, by the path that it is stored at.</summary>
    public const string RenamedList = RenamedFolder + "/list";

    private readonly GameFolder folder;
    private readonly Dictionary<string, string> stored;

    /// <exception cref="IOException">The folder is missing, or cannot be read.</exception>
    public BuiltFiles(string path)
    {
        folder = new(path);
        stored = folder.Paths.ToDictionary(each => each);
        if (!stored.Remove(RenamedList))
            return;

        foreach (var (name, truePath) in ((Datum.Table)Json.Read(GameLoader.ReadAll(folder, RenamedList))).Members)
        {
            stored.Remove(name);
            stored[((Datum.Text)truePath).Value] = name;
        }
    }

    /// <summary>Where the files are: beside the program, or among the resources of its macOS application.</summary>
    public static string Location
    {
        get
        {
            var inApp = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "..", "Resources", Folder));
            return OperatingSystem.IsMacOS() && Directory.Exists(inApp) ? inApp : Path.Combine(AppContext.BaseDirectory, Folder);
        }
    }

    public IReadOnlyCollection<string> Paths => stored.Keys;

    public Stream Open(string path) => folder.Open(stored.GetValueOrDefault(path, path));
}
