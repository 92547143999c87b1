using System.Diagnostics;
using Footlight.Tools;

namespace Footlight.Web.Tests;

/// <summary>The probe as a site, served twice from sub-paths of one origin: as the games "one" and "two".</summary>
public sealed class ProbeSite : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Lazy<SiteServer> server;

    public ProbeSite() => server = new(Build);

    public string Address => server.Value.Address;

    public static Stream OpenAsset(string name) => File.OpenRead(Path.Combine(AppContext.BaseDirectory, name));

    public void Dispose()
    {
        if (server.IsValueCreated) server.Value.Dispose();
        folder.Dispose();
    }

    private SiteServer Build()
    {
        Process.Start(Needs.Program("ffmpeg"),
            ["-loglevel", "error", "-f", "lavfi", "-i", "color=red:s=32x16:d=0.4", folder["Red.webm"]]).WaitForExit();
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Name;
        foreach (var id in new[] { "one", "two" })
        {
            using var output = new OutputFolder();
            var site = new WebSite(output);
            void Add(string name, string from) =>
                site.Add(new(name, Part.Pictures, () => new(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, from)))));
            foreach (var name in new[] { "Quay.webp", "Dawn.webp", "Grin.webp", "Chime.opus" }) Add(name, name);
            Add("Late.webp", "Quay.webp");
            Add("Red.webm", folder["Red.webm"]);
            folder.Write($"{id}/game.toml", $"id = \"{id}\"\ntitle = \"Probe </title>{{{{site}}}}\"");
            folder.Write($"{id}/Entry.nani", "Hello.");
            site.Finish(new(Repository.PathOf($"artifacts/bin/Footlight.Web.Probe/{configuration}/wwwroot/_framework")),
                new GameRequest(folder[id]).Open(), new([]));
            output.MoveTo(folder[$"games/{id}"]);
        }
        folder.Write("frame.html",
            """<!doctype html><iframe src="games/one/" width="640" height="360"></iframe><button>After</button>""");
        return new(new FolderSite(folder.Path));
    }
}
