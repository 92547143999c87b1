using Footlight.Tools;
using Footlight.Tools.Tests;

namespace Footlight.Web.Tests;

/// <summary>A small game, built by today's tool and by that of the first release, at one address.</summary>
public sealed class RedeployedSite : IDisposable, ISite
{
    private const string Story = """
        North {g_north}, south {g_south}, read {hasPlayed("Road")}.
        @choice North set:g_north=true
        @choice South set:g_south=true
        @set coins=7
        @goto Road
        """;

    private readonly TempFolder folder = new();
    private readonly Dictionary<string, FolderSite> builds = [];
    private SiteServer server;
    private FolderSite deployed;

    public RedeployedSite()
    {
        folder.Write("game/game.toml", "title = \"Roads\"\nstart = \"Entry\"\n[variables]\ng_north = false\ng_south = false");
        folder.Write("game/scripts/Entry.nani", Story);
        folder.Write("game/scripts/Road.nani", "The road is long.\nYou have {coins} coins.\nThe road ends.");
    }

    public string Address => (server ??= new(this)).Address;

    public void DeployToday() => Deploy("today", arguments => Assert.Equal(0, Tool.Run(arguments).Status));

    public void DeployFirstRelease() => Deploy("release", arguments => Release.Run(arguments));

    string ISite.FileOf(string name) => deployed.FileOf(name);

    public void Dispose()
    {
        // The server disposes of its site in turn.
        var running = server;
        server = null;
        running?.Dispose();
        if (running is not null)
            folder.Dispose();
    }

    private void Deploy(string name, Action<string[]> tool)
    {
        if (!builds.TryGetValue(name, out deployed))
        {
            tool(["build", folder["game"], "--target", "web", "-o", folder[name]]);
            deployed = builds[name] = new(folder[name]);
        }
    }
}
