using Footlight.Tools;
using Footlight.Tools.Tests;

namespace Footlight.Web.Tests;

/// <summary>A game as <c>footlight build</c> makes it, served from a sub-path.</summary>
public class BuiltSite(string game) : IDisposable
{
    private readonly TempFolder _folder = new();
    private SiteServer _server;

    public string Address => Build().Address + "some/game/";

    public string Folder => _folder["some/game"];

    public string Zip => _folder["game.zip"];

    /// <summary>The page, which names every assembly in the build.</summary>
    public string Page => Address is not null ? File.ReadAllText(Path.Combine(Folder, "index.html")) : null;

    public void Dispose()
    {
        _server?.Dispose();
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private SiteServer Build()
    {
        if (_server is not null) return _server;
        var build = Tool.Run("build", game, "--target", "web", "-o", Folder, "--zip", Zip);
        Assert.True(build.Status == 0, build.Error);
        return _server = new(new FolderSite(_folder.Path));
    }
}

public sealed class SampleSite() : BuiltSite(Repository.PathOf("samples/tidewaiter"));
