namespace Footlight.Studio;

/// <summary>Lists the game's text files, and renames and removes files.</summary>
internal static class FileList
{
    private const string Trash = ".trash";

    public static object Of(Project project)
    {
        var files = project.Request.Files();
        var game = (project.Request with { SkipsCode = true }).Open(files);
        return new
        {
            game.Title,
            first = game.Starts is [var start, ..] ? start.Script.File : null,
            texts = files.Paths.Where(path => FileKinds.IsText(path) && FileKinds.IsShown(path))
                .Where(path => !path.StartsWith("fonts/", StringComparison.Ordinal))
                .Order(StringComparer.OrdinalIgnoreCase),
            drafts = project.Texts.Drafts.Paths,
            code = files.Paths.Where(GameCode.IsInFolder).Where(IsCode).Order(StringComparer.Ordinal),
            screens = BuiltInScreens.Keys.Where(key => game.Screens[key] is null),
        };
    }

    /// <exception cref="UsageException">The name is taken, or cannot be a file's.</exception>
    public static string Create(Project project, string path, string text)
    {
        RequireJumpable(path);
        if (project.Texts.VersionOf(path) is not null)
            throw new UsageException($"There is a file called '{path}' already.");

        project.Texts.Change(path, _ => text);
        return path;
    }

    /// <exception cref="UsageException">The name is taken, or cannot be a file's.</exception>
    public static string Rename(Project project, string path, string to)
    {
        RequireJumpable(to);
        var target = project.Paths.Resolve(to);
        if (!FileKinds.IsShown(to) || FileKinds.IsText(path) != FileKinds.IsText(to))
            throw new UsageException($"'{to}' is another kind of file. Keep the ending {Path.GetExtension(path)}.");

        if (Path.Exists(target) && !path.Equals(to, StringComparison.OrdinalIgnoreCase))
            throw new UsageException($"There is a file called '{to}' already.");

        Move(project.Paths.Resolve(path), target);
        return to;
    }

    /// <summary>Moves a file into a hidden folder of the game, and gives its path there.</summary>
    public static string Remove(Project project, string path)
    {
        var source = project.Paths.Resolve(path);
        if (new FileInfo(Path.Combine(project.Root, Trash)).LinkTarget is not null)
            throw new UsageException($"{Trash} is a link, so nothing is moved there.");

        var name = $"{Trash}/{Guid.NewGuid().ToString()[..8]} {Path.GetFileName(source)}";
        Move(source, Path.Combine(project.Root, name));
        project.Texts.Drafts.Drop(path);
        return name;
    }

    /// <summary>Takes a file back from where <see cref="Remove"/> put it.</summary>
    public static string Restore(Project project, string trashed, string path)
    {
        var name = Path.GetFileName(trashed);
        var trash = new DirectoryInfo(Path.Combine(project.Root, Trash));
        var source = trash.LinkTarget is null ? trash.EnumerateFiles().FirstOrDefault(file => file.Name == name) : null;
        Move(source?.FullName ?? throw new UsageException($"'{name}' is no longer in {Trash}."), project.Paths.Resolve(path));
        return path;
    }

    /// <summary>Gives the game its own copy of a built-in screen, and gives its path.</summary>
    public static string CopyScreen(Project project, string key)
    {
        if (!BuiltInScreens.Keys.Contains(key))
            throw new UsageException($"There is no built-in screen called '{key}'.");

        return Create(project, $"{ScreenFiles.Folder}{key}.html", BuiltInScreens.SourceOf(key));
    }

    private static void RequireJumpable(string path)
    {
        if (FileKinds.IsScript(path) && path.AsSpan().ContainsAny("#{}[]"))
            throw new UsageException("No jump could name this script. Leave # and brackets out of its name.");
    }

    private static bool IsCode(string path) => GameCode.IsSource(path) || GameDownloads.IsEditor(path);

    private static void Move(string source, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(source, target, overwrite: false);
    }
}
