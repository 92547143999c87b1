using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Footlight.Tools;

/// <summary>Serves a game's web build to a browser on this machine.</summary>
internal static class WebPlay
{
    /// <summary>A browser keeps saves by port, so the same one is tried each time.</summary>
    private const int UsualPort = 8470;

    /// <summary>Serves until the process is interrupted.</summary>
    /// <param name="request">The game.</param>
    /// <param name="port">The port, 0 for any, or null for the usual one if it is free.</param>
    /// <param name="watches">Whether the page follows edits.</param>
    /// <param name="terminal">Gets the address.</param>
    /// <exception cref="UsageException">The port is taken, or the game cannot be built.</exception>
    public static void Serve(GameRequest request, int? port, bool watches, Terminal terminal)
    {
        if (port is < 0 or > ushort.MaxValue)
            throw new UsageException($"--port: {port} is not from 0 to {ushort.MaxValue}.");

        var game = request.Open();
        foreach (var problem in game.Diagnostics)
            terminal.Report(problem);

        var recipe = PlayerRecipe.For(game, BuildTarget.Web) with { SkipsTitle = request.Start is not null };
        using ISite site = watches
            ? new LiveSite(request, game, terminal)
            : GameBuild.Assemble(request, game, recipe, Polish.None, terminal);
        using var server = Listen(site, port);
        using var stopped = new ManualResetEventSlim();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stopped.Set();
        }
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            end = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

        terminal.Out.WriteLine(server.Address);
        terminal.Out.Flush();
        terminal.Error.WriteLine("Open that address in a browser. Press Ctrl+C to stop.");
        if (terminal.IsInteractive)
            OpenBrowser(server.Address);

        stopped.Wait();
    }

    private static SiteServer Listen(ISite site, int? port)
    {
        try
        { return new(site, port ?? UsualPort); }
        catch (UsageException) when (port is null) { return new(site); }
    }

    public static void OpenBrowser(string address)
    {
        var screen = Environment.GetEnvironmentVariable("DISPLAY") ?? Environment.GetEnvironmentVariable("WAYLAND_DISPLAY");
        if (OperatingSystem.IsLinux() && screen is null)
            return;

        try
        { Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose(); }
        catch (Win32Exception)
        {
            // There is no browser to open, and the address has been printed.
        }
    }
}
