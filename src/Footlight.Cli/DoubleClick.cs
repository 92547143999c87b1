using System.Runtime.InteropServices;

namespace Footlight.Cli;

/// <summary>Tells a start from a file manager apart from one in a terminal or a script.</summary>
internal static class DoubleClick
{
    /// <summary>What the tool does when it is double-clicked.</summary>
    public static string[] Arguments => ["studio", "--until-closed"];

    // Windows gives such a program a console of its own. In a terminal it shares the shell's.
    public static bool HasHappened() => OperatingSystem.IsWindows()
        ? !Console.IsOutputRedirected && GetConsoleProcessList(new uint[2], 2) == 1
        : Console.IsInputRedirected && Console.IsOutputRedirected && IsOnDesktop() && !HasTerminal();

    private static bool IsOnDesktop() => (IsSet("DISPLAY") || IsSet("WAYLAND_DISPLAY")) && !IsSet("CI");

    private static bool IsSet(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 };

    private static bool HasTerminal()
    {
        try
        {
            File.OpenHandle("/dev/tty").Dispose();

            // A session that was started from a text console hands that on to every program.
            return Environment.GetEnvironmentVariable("TERM") is not (null or "linux");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    [DllImport("kernel32")]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);
}
