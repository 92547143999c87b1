using System.Collections.Concurrent;
using System.Globalization;
using Footlight.Desktop;

namespace Footlight.Tools;

/// <summary>Lays out a desktop game: the program under the game's name, its libraries, and the game's files.</summary>
internal sealed class DesktopPackage
{
    private readonly OutputFolder output;
    private readonly Game game;
    private readonly BuildTarget target;
    private readonly MacApp? app;
    private readonly string gameFolder;
    private readonly Dictionary<string, string> storedNames;
    private readonly FilmConverter films;
    private readonly ConcurrentBag<string> soundWarnings = [];

    public DesktopPackage(OutputFolder output, Game game, BuildTarget target, IEnumerable<ShippedFile> files, Action<string> say)
    {
        films = new(Ffmpeg.OnPath, say);
        this.output = output;
        this.game = game;
        this.target = target;
        app = target.IsMac ? new(output, game) : null;
        gameFolder = app is null ? BuiltFiles.Folder : $"{app.Resources}/{BuiltFiles.Folder}";
        storedNames = PortableNames.Replacements(files.Select(file => file.Path));
    }

    /// <summary>What the writer must know before giving the build to players.</summary>
    public IEnumerable<string> Warnings =>
        [.. films.Warnings, .. soundWarnings.Order(StringComparer.Ordinal), .. GameIcon.Warnings(game)];

    /// <summary>The title as a file name that every system allows, and that is not the folder's beside it.</summary>
    public static string ProgramName(string title, BuildTarget target)
    {
        var name = NameOf(title, target.IsWindows ? ' ' : '-');
        return target.IsWindows ? name + ".exe" : name;
    }

    /// <summary>The words of a title, joined into a name that every system allows.</summary>
    public static string NameOf(string title, char joiner)
    {
        static bool IsOfWord(char c) => char.IsLetterOrDigit(c)
            || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

        var letters = title.Where(c => c is not ('\'' or '’')).Select(c => IsOfWord(c) ? c : ' ').Take(60);
        var name = string.Join(joiner, string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var isTaken = name.Equals(BuiltFiles.Folder, StringComparison.OrdinalIgnoreCase) || PortableNames.IsDevice(name);
        return name.Length == 0 || isTaken ? $"Play{name}" : name;
    }

    /// <summary>Safe on any thread.</summary>
    public void Add(ShippedFile file)
    {
        var content = file.Make().Bytes;
        if (file.Part == Part.Films)
            content = films.Convert(file.Path, content);
        else if (file.Part == Part.Sound)
            content = Playable(file.Path, content);

        output.Add($"{gameFolder}/{storedNames.GetValueOrDefault(file.Path, file.Path)}", file.Part, content);
    }

    /// <summary>Adds the program, once all the game's files have been added.</summary>
    public void Finish(PlayerProgram player, byte[] notices)
    {
        if (storedNames.Count > 0)
        {
            var table = new Datum.Table([.. storedNames.Select(name => KeyValuePair.Create(name.Value, (Datum)name.Key))]);
            output.Add($"{gameFolder}/{BuiltFiles.RenamedList}", Part.Scripts, Json.Write(table));
        }

        var programPath = Path.Combine(player.Program, PlayerProgram.ProgramName + (target.IsWindows ? ".exe" : ""));
        var program = File.ReadAllBytes(programPath);
        foreach (var library in Directory.GetFiles(player.Program).Except([programPath]))
        {
            var name = Path.GetFileName(library);
            output.Add(app is null ? name : $"{app.Programs}/{name}", Part.Engine, File.ReadAllBytes(library));
        }

        if (app is not null)
        {
            app.Finish(program, notices);
            return;
        }

        var programName = ProgramName(game.Title, target);
        if (target.IsWindows)
            program = WindowsProgram.Label(program, programName, ProgramLabel.Of(game));

        output.Add(programName, Part.Engine, program, isProgram: true);
    }

    /// <summary>The rare formats that browsers lack are not sure to play here either.</summary>
    private byte[] Playable(string path, byte[] sound)
    {
        if (BrowserMedia.UnplayableSound(sound) is not { } format)
            return sound;

        var converted = BrowserMedia.Sound(sound);
        if (converted.Warning is not null)
            soundWarnings.Add($"Warning: {path} is {format}, which may not play. Install ffmpeg, or save it as Ogg Vorbis.");

        return converted.Bytes;
    }
}
