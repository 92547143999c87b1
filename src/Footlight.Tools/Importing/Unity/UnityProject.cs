using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>The files of a Unity project, by path and by GUID. It only ever reads, and follows no link.</summary>
internal sealed partial class UnityProject
{
    private static readonly string[] Generated = ["Library", "Temp", "Logs", "obj", "Build", "Builds", "UserSettings"];

    private readonly ImportReport report;
    private readonly List<string> all = [];
    private readonly List<string> packageFolders = [];
    private readonly Dictionary<string, string> byGuid = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> guids = [];
    private readonly Dictionary<string, bool> restyled = [];
    private readonly Dictionary<string, List<UnityObject>> assets = [];

    /// <exception cref="UsageException">The folder is not one Naninovel project.</exception>
    public UnityProject(string path, ImportReport report)
    {
        Root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        this.report = report;
        if (!Directory.Exists(Root))
            throw new UsageException($"There is no folder at '{path}'. Name the one that holds Assets.");

        List(new(Root), "");
        foreach (var meta in all.Where(file => file.EndsWith(".meta", StringComparison.OrdinalIgnoreCase)))
        {
            if (GuidLine().Match(Head(meta)) is { Success: true } guid
                && byGuid.TryAdd(guid.Groups[1].Value, meta[..^".meta".Length]))
                guids[meta[..^".meta".Length]] = guid.Groups[1].Value;
        }

        Files = [.. all.Where(file => !file.EndsWith(".meta", StringComparison.OrdinalIgnoreCase) && !IsInPackage(file))];

        var scripts = WithExtension(".nani").ToList();
        if (scripts.Count == 0)
            throw new UsageException($"There is no .nani script under '{path}', so it is not a Naninovel project.");

        var projects = scripts.Select(script => ProjectFolder().Match(script)).Where(match => match.Success)
            .Select(match => match.Value);
        if (projects.Distinct().ToList() is [_, _, ..] several && !several.Contains(""))
            throw new UsageException($"'{path}' holds several Unity projects: {string.Join(", ", several)}. Name one of them.");
    }

    public string Root { get; }

    /// <summary>The project's own files, in order and with <c>/</c>. Those of the Naninovel package are not among them.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>The version of Naninovel that the project bundles, if it says.</summary>
    public Dialect? PackageVersion { get; private set; }

    /// <summary>The file or folder with a GUID, which may be in the package.</summary>
    public string? Find(string guid) => byGuid.GetValueOrDefault(guid.Trim());

    public string GuidOf(string file) => guids.GetValueOrDefault(file, "");

    /// <summary>
    /// Whether a file is Naninovel's own. What an author has put into the package's folder, or restyled there, is not.
    /// </summary>
    public bool IsInPackage(string file)
    {
        if (PackageFolderOf(file) is not { } folder)
            return false;
        if (file[folder.Length..].Split('/') is ["Resources", "Naninovel", var first, ..])
            return StockPrefabs.Resources.Any(name => first.StartsWith(name, StringComparison.Ordinal));

        return !file.EndsWith(".prefab", StringComparison.OrdinalIgnoreCase) || !IsAuthorsPrefab(file);
    }

    public bool IsFolder(string path) => Directory.Exists(FullPath(path));

    public bool Has(string file) => new FileInfo(FullPath(file)) is { Exists: true, LinkTarget: null };

    public string FullPath(string file) => Path.Combine(Root, file);

    public IEnumerable<string> WithExtension(string extension) =>
        Files.Where(file => file.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>The file of this name. Of several copies, the one in Naninovel's usual folder.</summary>
    public string? Named(string name) =>
        Files.Where(file => Path.GetFileName(file).Equals(name, StringComparison.OrdinalIgnoreCase))
            .MinBy(file => (!("/" + file).Contains("/Assets/NaninovelData/"), !file.Contains("Naninovel"), file.Length));

    /// <summary>One of Naninovel's configuration assets, such as <c>Characters</c>. Each may be absent.</summary>
    public UnityValue Configuration(string area) => Named($"{area}Configuration.asset") is { } file ? Asset(file) : default;

    public UnityValue Asset(string file) => Objects(file).Find(each => each.Type == "MonoBehaviour")?.Fields ?? default;

    /// <summary>The objects of an asset or prefab. One that cannot be read is reported, and has none.</summary>
    public List<UnityObject> Objects(string file)
    {
        if (assets.TryGetValue(file, out var known))
            return known;

        try
        { return assets[file] = ReadText(file) is { } text ? UnityYaml.ReadObjects(text) : []; }
        catch (FormatException fault)
        {
            report.Add(Loss.Unreadable, file, fault.Message);
            return assets[file] = [];
        }
    }

    /// <summary>
    /// The objects of a prefab that another may nest, even where it is the package's. None of its art comes with them.
    /// </summary>
    public List<UnityObject> Layout(string file)
    {
        if (!IsInPackage(file) || assets.ContainsKey(file))
            return Objects(file);

        try
        {
            return assets[file] = UnityYaml.ReadObjects(Peek(file));
        }
        catch (FormatException fault)
        {
            report.Add(Loss.Unreadable, file, fault.Message);
            return assets[file] = [];
        }
    }

    /// <summary>The text of a file, with nothing reported. Empty where it cannot be read.</summary>
    public string Peek(string file) =>
        Has(file) && new FileInfo(FullPath(file)).Length <= Limits.FileBytes && !IsBinary(file)
            ? File.ReadAllText(FullPath(file)).ReplaceLineEndings("\n")
            : "";

    /// <summary>A picture's import settings.</summary>
    public UnityValue TextureSettings(string picture)
    {
        var meta = picture + ".meta";
        return (Has(meta) ? Objects(meta).Find(each => each.Type == "TextureImporter") : null)?.Fields ?? default;
    }

    /// <summary>The text of a file, or null with the reason reported.</summary>
    public string? ReadText(string file)
    {
        if (ReadBytes(file) is not { } bytes)
            return null;

        if (IsBinary(file))
        {
            report.Add(Loss.Binary, file);
            return null;
        }

        try
        { return TextDecoder.Decode(bytes, file, null, _ => { }).ReplaceLineEndings("\n"); }
        catch (StoryException fault)
        {
            report.Add(Loss.Unreadable, file, fault.Message);
            return null;
        }
    }

    /// <summary>The content of a file, or null with the reason reported.</summary>
    public byte[]? ReadBytes(string file)
    {
        if (!IsUsable(file))
            return null;
        if (new FileInfo(FullPath(file)).Length <= Limits.FileBytes)
            return File.ReadAllBytes(FullPath(file));

        report.Add(Loss.Unreadable, file, $"It is larger than {Limits.FileBytes >> 20} MB.");
        return null;
    }

    public bool IsBinary(string file) => Path.GetExtension(file) is ".asset" or ".prefab" && Head(file).Contains('\0');

    /// <summary>Whether a file is really there and may be brought. If not, the reason is reported.</summary>
    public bool IsUsable(string file)
    {
        var loss = IsInPackage(file) ? Loss.Package
            : !Has(file) ? Loss.Absent
            : Head(file).StartsWith("version https://git-lfs", StringComparison.Ordinal) ? Loss.LfsPointer
            : null;
        if (loss is not null)
            report.Add(loss, file);

        return loss is null;
    }

    private string? PackageFolderOf(string file) =>
        packageFolders.Find(folder => file.StartsWith(folder, StringComparison.Ordinal));

    private bool IsAuthorsPrefab(string file)
    {
        if (restyled.TryGetValue(file, out var known))
            return known;

        // Until it is known, a prefab that leads back to itself counts as the package's.
        restyled[file] = false;
        var text = Peek(file);
        var usesOwnFile = Reference().Matches(text).Select(match => Find(match.Groups[1].Value)).OfType<string>().Distinct()
            .Any(other => !other.Contains("TextMesh Pro", StringComparison.Ordinal) && !IsInPackage(other));

        // A newer Unity adds this field on saving, and the older packages were all saved by an older one.
        var wasSaved = PackageVersion is { Minor: < 20 }
            && text.Contains("m_ConstrainProportionsScale", StringComparison.Ordinal);
        var isCopy = !StockPrefabs.Has(GuidOf(file)) && !StockPrefabs.MayHave(file)
            && text.Contains("hideOnLoad:", StringComparison.Ordinal);
        return restyled[file] = usesOwnFile || wasSaved || isCopy;
    }

    private string Head(string file)
    {
        if (new FileInfo(FullPath(file)).Length == 0)
            return "";

        using var stream = File.OpenRead(FullPath(file));
        Span<byte> start = stackalloc byte[256];
        return Encoding.UTF8.GetString(start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]);
    }

    private void List(DirectoryInfo folder, string prefix)
    {
        var entries = folder.GetFileSystemInfos().OrderBy(entry => entry.Name, StringComparer.Ordinal).ToList();
        bool Holds(string name) => entries.Exists(entry => entry.Name == name);

        // An earlier import that was put beside Assets is no part of the project.
        if (prefix.Length > 0 && Holds("game.toml") && Holds(ImportReport.FileName))
            return;

        if (prefix.Length > 0 && !Holds("Assets") && folder.Name != "Assets" && IsPackage(folder, prefix, Holds))
            packageFolders.Add(prefix);

        foreach (var entry in entries)
        {
            // Unity itself passes over hidden names and those that end in a tilde.
            if (entry.Name is ['.', ..] or [.., '~'] or "__MACOSX" || (Holds("Assets") && Generated.Contains(entry.Name)))
                continue;

            if (entry.LinkTarget is not null)
                report.Add(Loss.Link, prefix + entry.Name);
            else if (entry is DirectoryInfo inner)
                List(inner, $"{prefix}{entry.Name}/");
            else
                all.Add(prefix + entry.Name);
        }
    }

    private bool IsPackage(DirectoryInfo folder, string prefix, Func<string, bool> holds)
    {
        var manifest = prefix + "package.json";
        if (Has(manifest) && new FileInfo(FullPath(manifest)).Length is > 0 and < 1 << 20
            && File.ReadAllText(FullPath(manifest)) is var text && PackageName().IsMatch(text))
        {
            PackageVersion ??= Dialect.Parse(Version().Match(text).Groups[1].Value);
            return true;
        }

        return folder.Name.Split('@')[0] == "com.elringus.naninovel"
            || (folder.Name == "Naninovel" && holds("Runtime") && holds("Editor"));
    }

    [GeneratedRegex(@"^guid: *([0-9a-fA-F]{32})", RegexOptions.Multiline)]
    private static partial Regex GuidLine();

    [GeneratedRegex("guid: ([0-9a-f]{32})")]
    private static partial Regex Reference();

    [GeneratedRegex("^(?:.*?/)??(?=Assets/)")]
    private static partial Regex ProjectFolder();

    [GeneratedRegex("""
        "name"\s*:\s*"(?:[\w.]+\.)?naninovel"
        """, RegexOptions.IgnoreCase)]
    private static partial Regex PackageName();

    [GeneratedRegex("""
        "version"\s*:\s*"v?(\d+\.\d+)
        """)]
    private static partial Regex Version();
}
