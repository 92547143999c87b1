namespace Footlight.Tools;

/// <summary>
/// Lays out a desktop game: the program under the game's name, its libraries, and the game's files in <c>game/</c>.
/// </summary>
internal static class DesktopPackage
{
    public static void Add(OutputFolder output, ShippedFile file) =>
        output.Add($"game/{file.Path}", file.Part, file.Make().Bytes);

    public static void Finish(OutputFolder output, PlayerProgram player, BuildTarget target, string title)
    {
        // The packages' natives come with debug symbols, licence files, and an audio library that SDL makes needless.
        foreach (var path in Directory.GetFiles(player.Program))
        {
            var name = Path.GetFileName(path);
            if (name is "Footlight.Player" or "Footlight.Player.exe")
                output.Add(ProgramName(title, target), Part.Engine, File.ReadAllBytes(path), isProgram: true);
            else if (Path.GetExtension(name) is ".so" or ".dll" or ".dylib"
                && !name.Contains("miniaudio", StringComparison.Ordinal))
                output.Add(name, Part.Engine, File.ReadAllBytes(path));
        }
    }

    /// <summary>The title as a file name that every system allows, and that is not the folder's beside it.</summary>
    public static string ProgramName(string title, BuildTarget target)
    {
        var words = string.Concat(title.Where(c => c != '\'').Select(c => char.IsLetterOrDigit(c) ? c : ' ').Take(60))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var name = string.Join(target.IsWindows ? ' ' : '-', words);
        if (name.ToUpperInvariant() is "" or "GAME" or "CON" or "PRN" or "AUX" or "NUL")
            name = $"Play{name}";

        return target.IsWindows ? name + ".exe" : name;
    }
}
