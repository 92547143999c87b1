using Footlight.Tools;
using Footlight.Tools.Tests;

namespace Footlight.Web.Tests;

/// <summary>A game as <c>footlight build</c> makes it, served from a sub-path.</summary>
public class BuiltSite(string game) : IDisposable
{
    private readonly TempFolder folder = new();
    private SiteServer server;

    public string Address => Build().Address + "some/game/";

    public string Folder => folder["some/game"];

    public string Zip => folder["game.zip"];

    /// <summary>The page, which names every assembly in the build.</summary>
    public string Page => Address is not null ? File.ReadAllText(Path.Combine(Folder, "index.html")) : null;

    public void Dispose()
    {
        server?.Dispose();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private SiteServer Build()
    {
        if (server is not null) return server;
        var build = Tool.Run("build", game, "--target", "web", "-o", Folder, "--zip", Zip);
        Assert.True(build.Status == 0, build.Error);
        return server = new(new FolderSite(folder.Path));
    }
}

public sealed class SampleSite() : BuiltSite(Repository.PathOf("samples/tidewaiter"));
