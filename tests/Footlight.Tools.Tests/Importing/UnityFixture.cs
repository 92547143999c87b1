using System.Security.Cryptography;
using System.Text;
using SkiaSharp;

namespace Footlight.Tools.Tests;

/// <summary>A Unity project made for one test, and the game that it imports as.</summary>
internal sealed class UnityFixture : IDisposable
{
    public const string Data = "Assets/NaninovelData", Resources = Data + "/Resources/Naninovel";

    private readonly TempFolder folder = new();

    public string Project => folder["Project"];

    public string Output => folder["Game"];

    public Game Game => field ??= new GameRequest(Output).Open();

    /// <summary>The game's files other than its configuration and the report.</summary>
    public IEnumerable<string> Files =>
        Game.Files.Paths.Except(["game.toml", ImportReport.FileName, ReportPage.FileName]).Order(StringComparer.Ordinal);

    public static string GuidOf(string path) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path)))[..32];

    public static byte[] Png(int width, int height, uint color = 0xFFFF0000)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(color);
        return bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray();
    }

    public static string Object(string type, int id, string fields) =>
        $"--- !u!114 &{id}\n{type}:\n  {fields.Replace("\n", "\n  ")}\n";

    /// <summary>Writes a file with its .meta, and gives its GUID.</summary>
    public string Add(string path, byte[] content, string importSettings = "")
    {
        folder.Write($"Project/{path}", content);
        return AddMeta(path, importSettings);
    }

    public string Add(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));

    public string AddMeta(string path, string importSettings = "")
    {
        folder.Write($"Project/{path}.meta",
            $"fileFormatVersion: 2\nguid: {GuidOf(path)}\nTextureImporter:\n  {importSettings.Replace("\n", "\n  ")}\n");
        return GuidOf(path);
    }

    public string AddAsset(string path, params string[] objects) =>
        Add(path, $"%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n{string.Concat(objects)}".ReplaceLineEndings("\r\n"));

    public void Configure(string area, string fields) =>
        AddAsset($"{Resources}/Configuration/{area}Configuration.asset", Object("MonoBehaviour", 1, fields));

    /// <summary>Writes the registry of versions up to 1.20.</summary>
    public void Register(params (string Category, string Prefix, string Name, string Guid)[] entries) =>
        AddAsset($"{Data}/EditorResources.asset",
            Object("MonoBehaviour", 1, "resourceCategories:" + string.Concat(entries.Select(entry =>
                $"\n- Id: {entry.Category}\n  Resources:\n  - name: {entry.Name}\n    pathPrefix: {entry.Prefix}\n    guid: {entry.Guid}"))));

    public Tool Try(params string[] options) => Tool.Run(["import", Project, "-o", Output, .. options]);

    /// <summary>Imports, and gives the report. The configuration that it writes must load with no fault.</summary>
    public string Import(params string[] options)
    {
        var import = Try(options);
        Assert.True(import.Status == 0, import.Error);
        Assert.Empty(Game.Diagnostics);
        return import.Out;
    }

    public SKBitmap Picture(string path) => SKBitmap.Decode(Path.Combine(Output, path));

    /// <summary>The first line of a run, 1280 by 720.</summary>
    public SKBitmap Shot(params string[] options)
    {
        Assert.Equal(0, Tool.Run(["run", Output, "--stop-after", "1", "--shots", folder["shots"], .. options]).Status);
        return SKBitmap.Decode(folder["shots/0001.png"]);
    }

    /// <summary>The last line or menu of a run.</summary>
    public SKBitmap LastShot()
    {
        Assert.Equal(0, Tool.Run("run", Output, "--shots", folder["all"]).Status);
        return SKBitmap.Decode(Directory.GetFiles(folder["all"]).Max(StringComparer.Ordinal));
    }

    /// <summary>Takes a real project, with stand-ins for the pictures that it lists as left out.</summary>
    public void CopyFrom(string source)
    {
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
            folder.Write($"Project/{Path.GetRelativePath(source, file)}", File.ReadAllBytes(file));

        foreach (var picture in File.ReadAllLines(Path.Combine(source, "media.txt")))
            folder.Write($"Project/{picture}", picture.Contains("Backgrounds") ? Png(192, 108, 0xFF0000FF) : Png(400, 800));
    }

    public void Dispose() => folder.Dispose();
}
