using System.Globalization;
using System.Runtime.InteropServices;

namespace Footlight.Desktop;

/// <summary>
/// Keeps what goes wrong in a file that a player can send to the game's makers. A run in which nothing does writes nothing.
/// </summary>
/// <param name="folder">The folder of the game's saves.</param>
/// <param name="game">The game's name and version.</param>
/// <param name="clock">Dates each entry.</param>
internal sealed class ProblemLog(string folder, string game, TimeProvider clock)
{
    /// <summary>A fault that repeats in each frame must not fill the disk.</summary>
    public const int MostEntries = 500;

    private readonly Lock gate = new();
    private int entries;

    public string FilePath { get; } = Path.Combine(folder, "log.txt");

    /// <summary>Adds an entry, and says whether it could. Safe on any thread.</summary>
    /// <param name="text">What happened.</param>
    /// <param name="isLast">Whether the game ends with it, so that it is kept however long the log is.</param>
    public bool Write(string text, bool isLast = false)
    {
        lock (gate)
        {
            try
            {
                if (entries == 0)
                    Begin();
                if (++entries <= MostEntries || isLast)
                    File.AppendAllLines(FilePath, [$"{clock.GetUtcNow().ToString("u", CultureInfo.InvariantCulture)} {text}"]);

                return true;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                return false;
            }
        }
    }

    /// <summary>A player often tries again before looking for the log, so the one before is kept too.</summary>
    private void Begin()
    {
        Directory.CreateDirectory(folder);
        if (File.Exists(FilePath))
            File.Move(FilePath, Path.Combine(folder, "log.previous.txt"), overwrite: true);

        var engine = typeof(ProblemLog).Assembly.GetName().Version?.ToString(3);
        var system = $"{RuntimeInformation.OSDescription}, {RuntimeInformation.OSArchitecture}";
        File.WriteAllLines(FilePath, [$"{game}; Footlight {engine}; {system}"]);
    }
}
