using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>Lays out a static site, in which every address is relative.</summary>
internal sealed class WebSite(OutputFolder output)
{
    /// <summary>The volumes of text, the engine and the page are added after the pictures and sounds are packed.</summary>
    private const int RoomForOtherFiles = 100;

    private readonly SiteFolder assets = new(output, "assets");
    private readonly SiteFolder engine = new(output, "engine");
    private readonly ConcurrentDictionary<string, JsonObject> entries = [];
    private readonly ConcurrentDictionary<string, byte[]> texts = [];
    private readonly ConcurrentBag<string> warnings = [];

    /// <summary>
    /// Whether it is for players, and so is compressed, packed, and can be installed and kept for offline play.
    /// </summary>
    public bool IsPublished { get; init; }

    /// <summary>Whether the page follows edits, for <c>play --watch</c>.</summary>
    public bool IsWatched { get; init; }

    /// <summary>What some players or hosts will have trouble with.</summary>
    public IEnumerable<string> Warnings => warnings.Order(StringComparer.Ordinal);

    /// <summary>Adds a file, and returns what the page is told of it. Safe on any thread.</summary>
    public JsonObject Add(ShippedFile file)
    {
        var content = file.Make();
        var entry = entries[file.Path] = new() { ["bytes"] = content.Bytes.Length };
        if (content.FullSize is var (width, height))
            entry["size"] = new JsonArray(width, height);
        if (file.Part == Part.Sound && LoopTags.Read(new MemoryStream(content.Bytes)) is { } loop)
            entry["loop"] = new JsonArray(loop.Start, loop.End ?? 0);
        if (content.Warning is { } warning)
            warnings.Add($"{file.Path}: warning: {warning}");

        var name = Path.GetFileNameWithoutExtension(file.Path);
        var extension = content.Extension ?? Path.GetExtension(file.Path);
        // Hosts do not compress fonts, and all but those of other languages are needed at once.
        if (file.Part == Part.Scripts
            || (file.Part == Part.Fonts && !file.Path.StartsWith("locales/", StringComparison.OrdinalIgnoreCase) && IsPublished))
            texts[file.Path] = content.Bytes;
        else
            entry["url"] = assets.Add(name, extension, file.Part, content.Bytes);

        return entry;
    }

    /// <summary>Adds the engine and the page, once all the game's files have been added.</summary>
    /// <param name="runtime">The program.</param>
    /// <param name="game">The game.</param>
    /// <param name="fonts">Cuts the default typeface down.</param>
    public void Finish(WebRuntime runtime, Game game, FontCutter? fonts)
    {
        var title = IsPublished ? TitleNeeds.Of(game, texts, [.. entries.Keys.Order(StringComparer.Ordinal)]) : null;
        if (title is not null)
            new MediaPacks(output, assets, entries).Fit(ItchLimits.Files - RoomForOtherFiles, game, title.Media);

        var backdrop = title?.Backdrop is { } picture ? (string?)entries[picture]["url"] : null;
        var page = new WebPage(game, output, engine, AssetIndex.MediaOf(backdrop ?? "") == Media.Picture ? backdrop : null);
        var head = page.AddHead(IsPublished);
        var loader = engine.Add("dotnet", ".js", Part.Engine, Encoding.UTF8.GetBytes(runtime.Loader));
        var modules = runtime.Scripts.Select(AddRuntimeFile).Prepend(loader).ToList();
        var script = engine.Add("page", ".js", Part.Engine, PageScripts.Join(IsWatched ? "watch" : "boot"));
        var site = new JsonObject
        {
            ["id"] = game.Id,
            ["runtime"] = loader,
            ["bundles"] = new JsonArray([.. runtime.Bundles.AsParallel().AsOrdered().Select(AddBundle).OfType<JsonNode>()]),
            ["unpacker"] = engine.Add("unpack", ".js", Part.Engine, PageScripts.Join("unpack")),
            ["fonts"] = new JsonArray(AddDefaultFont(bold: false, fonts), AddDefaultFont(bold: true, fonts)),
            ["opening"] = new TextVolumes(assets, entries, IsPublished).Add(texts, title),
            ["engine"] = EngineFiles(),
        };

        // Every other file is named, with its hash, in one that the page names.
        site["version"] = IsPublished ? SiteFolder.HashOf(Encoding.UTF8.GetBytes(site.ToJsonString())) : null;
        page.Add(head, site, script, modules);
        if (!IsPublished)
            return;

        output.Add("offline-worker.js", Part.Engine, PageScripts.Join("offline-worker"));
        foreach (var warning in ItchLimits.Check(Sizes()))
            warnings.Add(warning);
    }

    private JsonObject EngineFiles() => new(output.Files.Where(file => file.Name.StartsWith("engine/", StringComparison.Ordinal))
        .Select(file => KeyValuePair.Create(file.Name, (JsonNode?)output.SizeOf(file.Name))));

    private List<(string Name, long Bytes)> Sizes()
    {
        var paths = entries.ToLookup(entry => (string?)entry.Value["url"], entry => entry.Key);
        return [.. output.Files.Select(file => (paths[file.Name].FirstOrDefault(file.Name), output.SizeOf(file.Name)))];
    }

    private JsonObject AddDefaultFont(bool bold, FontCutter? fonts)
    {
        var font = DefaultFont.Read(bold);
        var path = $"/{DefaultFont.Family}{(bold ? "-Bold" : "")}.ttf";
        texts[path] = fonts?.Cut(font) ?? font;
        entries[path] = new() { ["bytes"] = texts[path].Length };
        return new() { ["family"] = DefaultFont.Family, ["bold"] = bold, ["path"] = path };
    }

    /// <summary>.NET's files leave <c>_framework</c>, a name that some hosts hide.</summary>
    private string AddRuntimeFile(string path)
    {
        var url = $"engine/{Path.GetFileName(path)}";
        output.Add(url, Part.Engine, File.ReadAllBytes(path));
        return url;
    }

    private JsonObject? AddBundle(string[] paths)
    {
        if (!IsPublished)
        {
            foreach (var path in paths)
                AddRuntimeFile(path);

            return null;
        }

        var bundle = engine.AddBundle("runtime", Part.Engine, [.. paths.SelectMany(File.ReadAllBytes)], packs: true);
        bundle["files"] = new JsonArray(
            [.. paths.Select(path => new JsonArray(Path.GetFileName(path), new FileInfo(path).Length))]);
        return bundle;
    }
}
