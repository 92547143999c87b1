using System.Diagnostics;

namespace Footlight.Tools.Tests;

/// <summary>A Windows of the tests' own, made when it is first needed.</summary>
public sealed class Wine : IDisposable
{
    private readonly TempFolder prefix = new();
    private bool isMade;

    public ProcessStartInfo Command(params string[] arguments)
    {
        if (!isMade)
        {
            var boot = In("wine", "wineboot", "--init");
            boot.Environment["WINEDLLOVERRIDES"] = "mscoree,mshtml=";
            boot.Environment.Remove("DISPLAY");
            Process.Start(boot).WaitForExit();
            Process.Start(In("wineserver", "--wait")).WaitForExit();
            isMade = true;
        }

        return In("wine", arguments);
    }

    /// <summary>Ends every program of this Windows, as a power cut would.</summary>
    public void SwitchOff()
    {
        if (!isMade)
            return;

        Process.Start(In("wineserver", "--kill")).WaitForExit();
        Process.Start(In("wineserver", "--wait")).WaitForExit();
    }

    public void Dispose()
    {
        SwitchOff();
        prefix.Dispose();
    }

    private ProcessStartInfo In(string program, params string[] arguments) => new(Needs.Program(program), arguments)
    {
        Environment =
        {
            ["WINEPREFIX"] = prefix.Path,
            ["WINEDEBUG"] = "-all",
            ["WINEDLLOVERRIDES"] = "mshtml,winemenubuilder.exe=",

            // Wine 8 cannot map precompiled code out of a single-file program.
            ["DOTNET_ReadyToRun"] = "0",
        },
    };
}
