using System.Text;

namespace Footlight.Tools;

/// <summary>Lists a game's screens, and copies built-in ones into it.</summary>
internal static class ScreensRun
{
    /// <summary>The keys of the built-in files and the game's own, with the screens before the folders.</summary>
    public static List<string> KeysOf(Game game) =>
    [
        .. BuiltInScreens.Keys.Concat(game.Screens.Keys)
            .Concat(game.Catalog.All<INamedExtension>().Select(KeyOf).OfType<string>())
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .OrderBy(key => key.Contains('/'))
            .ThenBy(key => key, StringComparer.OrdinalIgnoreCase),
    ];

    public static void List(Game game, Terminal terminal)
    {
        var keys = KeysOf(game);
        var width = keys.Max(key => key.Length) + 2;
        foreach (var key in keys)
            terminal.Out.WriteLine(Terminal.Safe(key.PadRight(width) + OriginOf(key, game)));
    }

    /// <exception cref="UsageException">There is no such screen, or the game has that file already.</exception>
    public static void Copy(Game game, string name, Terminal terminal)
    {
        var wanted = name.Replace('\\', '/').Replace(".html", "");
        var key = BuiltInScreens.Keys.OrderBy(each =>
            each != wanted && !each.EndsWith("/" + wanted, StringComparison.Ordinal))
            .FirstOrDefault(each => ("/" + each).EndsWith("/" + wanted, StringComparison.OrdinalIgnoreCase));
        if (key is null)
        {
            var fix = Spelling.Suggest(wanted, BuiltInScreens.Keys.Select(each => each.Split('/')[^1]))
                ?? "Leave out --copy to list them.";
            throw new UsageException($"--copy: there is no built-in screen called '{name}'. {fix}");
        }

        var folder = (GameFolder)game.Files;
        var path = Path.Combine(folder.Root, game.Screens[key]?.Path ?? $"{ScreenFiles.Folder}{key}.html");
        if (Path.Exists(path))
            throw new UsageException($"'{path}' is there already, and is left as it is.");

        AtomicFile.Write(path, Encoding.UTF8.GetBytes(BuiltInScreens.SourceOf(key)));
        terminal.Out.WriteLine(Terminal.Safe($"Wrote {path}."));
        var parts = ScreenLibrary.Of(game).LinkAsWritten(BuiltInScreenFiles.Find(key)!)
            .Parts.Keys.Select(part => ScreenFiles.Parts + part).ToList();
        if (parts.Count > 0)
            terminal.Out.WriteLine($"It uses {string.Join(", ", parts)}, which can be copied too.");
    }

    private static string? KeyOf(INamedExtension extension) => extension switch
    {
        Ink.CaptionScreen => null,
        Screen => extension.Name,
        PrinterKind => ScreenFiles.Printers + extension.Name,
        ChoiceHandlerKind => ScreenFiles.Choices + extension.Name,
        ButtonKind => ScreenFiles.Buttons + extension.Name,
        _ => null,
    };

    private static string OriginOf(string key, Game game)
    {
        if (game.Screens[key] is { } file)
        {
            var fallsBack = ScreenLibrary.Of(game).Find(key)!.Template.File.IsBuiltIn;
            return $"own       {file.Path}{(fallsBack ? " (broken, so the built-in one shows)" : "")}";
        }

        var isCode = game.Catalog.All<INamedExtension>()
            .Any(each => key.Equals(KeyOf(each), StringComparison.OrdinalIgnoreCase));
        return isCode ? "own       code/" : "built-in";
    }
}
