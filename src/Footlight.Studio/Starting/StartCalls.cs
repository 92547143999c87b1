namespace Footlight.Studio;

/// <summary>The calls of the Start view. Only these take a path outside the open game, and it is the user's own choice.</summary>
internal static class StartCalls
{
    private const int MostFolders = 2000;

    public static void AddTo(Calls calls, Desk desk)
    {
        calls.Add<NoArguments>("studio", (_, _) => Describe(desk));
        calls.Add<Folder>("folders", (folder, _) => List(ChosenFolders.Existing(folder.Path)));
        calls.Add<Folder>("open", (folder, _) =>
        {
            desk.Open(folder.Path);
            return null;
        });

        calls.Add<Wish>("new", (wish, _) =>
        {
            var look = Looks.Find(wish.Look);
            var folder = ChosenFolders.ForNewGame(wish.Name, wish.Parent);
            NewGame.Create(folder);
            if (look is not null)
                Looks.Apply(look, folder);

            SetTitle(folder, wish.Name, desk);
            desk.Open(folder, isTrusted: true);
            return null;
        });

        calls.Add<Import>("import", (import, _) =>
        {
            var folder = ChosenFolders.ForNewGame(import.Name, import.Parent);
            using var report = new StringWriter();
            ProjectImport.Run(new(ChosenFolders.FullPath(import.Project)), folder, new(TextReader.Null, report, TextWriter.Null));
            SetTitle(folder, import.Name, desk);
            return new { folder, report = report.ToString() };
        });

        calls.Add<NoArguments>("trust", (_, exchange) =>
        {
            desk.Open(desk[exchange.Query["game"]].Root, isTrusted: true);
            return null;
        });
    }

    private static void SetTitle(string folder, string title, Desk desk)
    {
        var texts = new TextFiles(new(folder), new(desk.Memory.DraftsFolder, folder));
        texts.Change("game.toml", text => TomlEditor.Set(text, ["title"], title.Trim()));
    }

    private static object Describe(Desk desk) => new
    {
        game = desk.Project is { } open
            ? new { open.Id, open.Root, uri = new Uri(open.Root + "/").AbsoluteUri, runsCode = !open.Request.SkipsCode }
            : null,
        mayRunCode = !desk.SkipsCode,
        recent = desk.Memory.Recent.Select(folder => new { folder, title = TitleOf(folder) }),
        looks = Looks.Names.Prepend("default"),
        home = desk.Memory.Recent.Select(Path.GetDirectoryName).FirstOrDefault() ?? Documents(),
    };

    private static string Documents() =>
        Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments) is { Length: > 0 } documents
            ? documents
            : ChosenFolders.FullPath("~");

    private static string TitleOf(string folder)
    {
        try
        {
            var config = new WritersText().ReadConfig(File.ReadAllBytes(Path.Combine(folder, "game.toml")), _ => { });
            return config["title"] is Datum.Text { Value.Length: > 0 } title ? title.Value : Path.GetFileName(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or StoryException)
        {
            return Path.GetFileName(folder);
        }
    }

    /// <summary>The names of the folders in a folder, and of no files.</summary>
    private static object List(string path) => new
    {
        path,
        parent = Path.GetDirectoryName(path),
        folders = new DirectoryInfo(path).EnumerateDirectories("*", new EnumerationOptions())
            .Take(MostFolders)
            .OrderBy(folder => folder.Name, StringComparer.OrdinalIgnoreCase)
            .Select(folder => new { folder.Name, path = folder.FullName, isGame = ChosenFolders.IsGame(folder.FullName) })
            .ToList(),
    };

    private sealed record Folder(string Path);

    private sealed record Wish(string Name, string Parent, string Look);

    private sealed record Import(string Project, string Name, string Parent);
}
