using Footlight.Benchmarks;
using Footlight.Tools.Tests;
using Microsoft.Playwright;
using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>A small game that a test writes, builds and serves, with a hand on the server.</summary>
internal sealed class HostedGame : IDisposable
{
    /// <summary>Enough steps to keep what follows them from being fetched ahead.</summary>
    public static readonly string Distance = string.Concat(Enumerable.Repeat("@set n=0\n", 200));

    private readonly TempFolder folder = new();
    private int builds;

    public HostedGame(string script)
    {
        Write("game.toml", "title = \"Hosted\"\n[stage]\nduration = 0");
        Write("scripts/Entry.nani", script);
        Host = new(folder.Path);
    }

    public GameHost Host { get; }

    public string Folder => folder["game"];

    public HostedGame Write(string path, string text)
    {
        folder.Write("game/" + path, text);
        return this;
    }

    public HostedGame WithPicture(string name, SKColor color, int width = 320, int height = 180)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(color);
        folder.Write($"game/{name}.png", bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray());
        return this;
    }

    /// <summary>Adds a sound or a film that ffmpeg makes.</summary>
    public HostedGame WithMedia(string path, string source, string options = "")
    {
        var file = folder.Write("game/" + path, "");
        Child.Run(Needs.Program("ffmpeg"),
            ["-y", "-f", "lavfi", "-i", source, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), file]);
        return this;
    }

    /// <summary>Builds it and serves that build from now on. It gives what the build had to say.</summary>
    public string Deploy()
    {
        var build = Tool.Run("build", Folder, "--target", "web", "-o", folder[$"build{++builds}"]);
        Assert.True(build.Status == 0, build.Error);
        Host.Folder = folder[$"build{builds}"];
        return build.Error;
    }

    /// <summary>Deploys it, and starts a new game in a new tab.</summary>
    public async Task<Tab> Start(Chromium chromium, string script = null, bool keepsOffline = false)
    {
        Deploy();
        var options = new BrowserNewContextOptions
        {
            ViewportSize = new() { Width = 480, Height = 270 },
            ServiceWorkers = keepsOffline ? ServiceWorkerPolicy.Allow : ServiceWorkerPolicy.Block,
        };
        var tab = await chromium.NewTab(options, isLookedAt: true);
        if (script is not null) await tab.Page.AddInitScriptAsync(script);
        await tab.Open(Host.Address);
        await new Reader(tab).Press("New game");
        return tab;
    }

    public void Dispose()
    {
        Host.Dispose();
        folder.Dispose();
    }
}
