using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>
/// Lays out a static site. Every address is relative, and every file but the page has its content's hash in its name.
/// </summary>
internal sealed partial class WebSite(OutputFolder output)
{
    private readonly ConcurrentDictionary<string, JsonObject> entries = [];
    private readonly ConcurrentDictionary<string, byte[]> texts = [];

    /// <summary>Whether the runtime is compressed, which is worth its time only for a site that will cross a network.</summary>
    public bool PacksRuntime { get; init; }

    /// <summary>Whether the page follows edits, for <c>play --watch</c>.</summary>
    public bool IsWatched { get; init; }

    /// <summary>Adds a file, and returns what the page is told of it. Safe on any thread.</summary>
    public JsonObject Add(ShippedFile file)
    {
        var content = file.Make();
        var entry = entries[file.Path] = new() { ["bytes"] = content.Bytes.Length };
        if (content.FullSize is var (width, height))
            entry["size"] = new JsonArray(width, height);

        if (file.Part == Part.Sound && LoopTags.Read(new MemoryStream(content.Bytes)) is { } loop)
            entry["loop"] = new JsonArray(loop.Start, loop.End ?? 0);

        var name = Path.GetFileNameWithoutExtension(file.Path);
        var extension = content.Extension ?? Path.GetExtension(file.Path);
        if (file.Part == Part.Scripts)
            texts[file.Path] = content.Bytes;
        else
            entry["url"] = AddHashed("assets/", name, extension, file.Part, content.Bytes);

        return entry;
    }

    /// <summary>Adds the engine and the page, once all the game's files have been added.</summary>
    /// <param name="runtime">The program.</param>
    /// <param name="id">The name that saves are kept under.</param>
    /// <param name="title">The page's title.</param>
    /// <param name="language">The page's language.</param>
    /// <param name="fonts">Cuts the default typeface down.</param>
    public void Finish(WebRuntime runtime, string id, string title, string language, FontCutter? fonts)
    {
        var loader = AddHashed("engine/", "dotnet", ".js", Part.Engine, Encoding.UTF8.GetBytes(runtime.Loader));
        var scripts = runtime.Scripts.Select(AddRuntimeFile).ToList();
        var modules = AddModules();
        var site = new JsonObject
        {
            ["id"] = id,
            ["runtime"] = loader,
            ["bundles"] = new JsonArray([.. runtime.Bundles.AsParallel().AsOrdered().Select(AddBundle).OfType<JsonNode>()]),
            ["unpacker"] = modules["unpack"],
            ["pack"] = AddPack(),
            ["fonts"] = new JsonArray(AddDefaultFont(bold: false, fonts), AddDefaultFont(bold: true, fonts)),
            ["files"] = new JsonObject(entries.OrderBy(entry => entry.Key, StringComparer.Ordinal)
                .Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value))),
        };

        var preloads = modules.Values.Except([modules["unpack"]]).Append(loader).Concat(scripts);

        // One pass, so that a title which looks like a placeholder stays a title. The JSON writer escapes '<'.
        var page = Placeholder().Replace(Embedded.ReadText("Page/index.html"), match => match.Groups[1].Value switch
        {
            "title" => WebUtility.HtmlEncode(title),
            "language" => WebUtility.HtmlEncode(language),
            "site" => site.ToJsonString(),
            "boot" => modules[IsWatched ? "watch" : "boot"],
            _ => string.Join('\n', preloads.Select(url => $"""<link rel="modulepreload" href="{url}">""")),
        });
        output.Add("index.html", Part.Engine, Encoding.UTF8.GetBytes(page));
    }

    private static string HashOf(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content))[..10];

    /// <summary>Only plain letters are kept of a name, since hosts differ in what else they will serve.</summary>
    private string AddHashed(string folder, string name, string extension, Part part, byte[] content)
    {
        var plain = string.Concat(name.Where(char.IsAsciiLetterOrDigit).Take(32).DefaultIfEmpty('a'));
        var url = $"{folder}{plain}.{HashOf(content)}{extension}".ToLowerInvariant();
        output.Add(url, part, content);
        return url;
    }

    private JsonObject AddDefaultFont(bool bold, FontCutter? fonts)
    {
        var font = DefaultFont.Read(bold);
        var url = AddHashed("engine/", DefaultFont.Family, ".ttf", Part.Engine, fonts?.Cut(font) ?? font);
        return new() { ["family"] = DefaultFont.Family, ["bold"] = bold, ["url"] = url };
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
        if (!PacksRuntime)
        {
            foreach (var path in paths)
                AddRuntimeFile(path);

            return null;
        }

        var packed = WebRuntime.Pack([.. paths.SelectMany(File.ReadAllBytes)]);
        return new()
        {
            ["url"] = AddHashed("engine/", "runtime", ".bin", Part.Engine, packed),
            ["bytes"] = packed.Length,
            ["files"] =
                new JsonArray([.. paths.Select(path => new JsonArray(Path.GetFileName(path), new FileInfo(path).Length))]),
        };
    }

    /// <summary>The modules import each other by name, so they share one hash.</summary>
    private Dictionary<string, string> AddModules()
    {
        var sources = Embedded.List("Page").Where(name => name.EndsWith(".js", StringComparison.Ordinal))
            .Except([IsWatched ? "Page/boot.js" : "Page/watch.js"])
            .ToDictionary(name => name["Page/".Length..^".js".Length], name => DocComment().Replace(Embedded.ReadText(name), ""));
        var hash = HashOf(Encoding.UTF8.GetBytes(string.Concat(sources.Values)));
        foreach (var (name, source) in sources)
            output.Add($"engine/{name}.{hash}.js", Part.Engine,
                Encoding.UTF8.GetBytes(Import().Replace(source, $"from './$1.{hash}.js'")));

        return sources.Keys.ToDictionary(name => name, name => $"engine/{name}.{hash}.js");
    }

    private string AddPack()
    {
        using var pack = new MemoryStream();
        foreach (var (path, bytes) in texts.OrderBy(text => text.Key, StringComparer.Ordinal))
        {
            entries[path]["offset"] = pack.Length;
            pack.Write(bytes);
        }

        return AddHashed("assets/", "story", ".txt", Part.Scripts, pack.ToArray());
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"from '\./(\w+)\.js'")]
    private static partial Regex Import();

    [GeneratedRegex(@"^ */\*\*(?:(?!\*/).)*\*/\n", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex DocComment();
}
