using System.Runtime.InteropServices;

namespace Footlight.Studio;

/// <summary>What <c>footlight studio</c> is asked to do.</summary>
internal sealed record StudioOptions
{
    /// <summary>The folder to open at once, if any.</summary>
    public string? Game { get; init; }

    /// <summary>The port, 0 for any, or null for the usual one if it is free.</summary>
    public int? Port { get; init; }

    public bool OpensBrowser { get; init; }

    /// <summary>Whether no game's code is run, whatever the user has answered before.</summary>
    public bool SkipsCode { get; init; }

    /// <summary>Whether it ends by itself once no page is open, as it must where there is no terminal to stop it from.</summary>
    public bool StopsWhenClosed { get; init; }

    /// <summary>Where the recent games and unsaved text are kept.</summary>
    public string Home { get; init; } = StudioMemory.UsualHome;
}

/// <summary>Runs the Studio until it is told to stop.</summary>
internal static class StudioRun
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <exception cref="UsageException">The port is taken, or there is no such game.</exception>
    public static void Serve(StudioOptions options, Terminal terminal)
    {
        if (options.Port is < 0 or > ushort.MaxValue)
            throw new UsageException($"--port: {options.Port} is not from 0 to {ushort.MaxValue}.");

        using var stopped = new ManualResetEventSlim();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stopped.Set();
        }

        using var studio = new StudioServer(options, terminal.Error);

        // The output is the address alone, whatever a game's code prints.
        Console.SetOut(terminal.Error);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var end = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        terminal.Out.WriteLine(studio.Address);
        terminal.Out.Flush();
        terminal.Error.WriteLine("Footlight Studio is at that address, which is for you alone. Press Ctrl+C to stop.");
        if (options.OpensBrowser)
            WebPlay.OpenBrowser(studio.Address);

        while (!stopped.Wait(TimeSpan.FromSeconds(5)))
        {
            if (options.StopsWhenClosed && studio.Pages.TimeAlone > Patience)
                return;
        }
    }
}
