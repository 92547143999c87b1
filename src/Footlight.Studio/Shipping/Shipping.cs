namespace Footlight.Studio;

/// <summary>Builds the game into its own <c>builds</c> folder, and tells the page how that is going.</summary>
internal static class Shipping
{
    public const string Folder = "builds";

    private static readonly Lock OneAtATime = new();

    public static string FolderOf(BuildTarget target) => $"{Folder}/{target.Name}";

    public static bool IsArchive(string path) => path.Split('/') is [Folder, var name] && Path.GetExtension(name) == ".zip";

    /// <summary>Gives the errors that keep the game from being built, or else the build and its size.</summary>
    /// <exception cref="UsageException">The build has failed.</exception>
    public static object Build(Project project, Order order)
    {
        if (!BuildTarget.Names.Contains(order.Target))
            throw new UsageException($"There is no target called '{order.Target}'.");

        var game = project.Request.Open();
        var problems = CheckReport.Of(game).Problems;
        var errors = problems.Where(problem => problem.Severity == Severity.Error).ToList();
        if (errors.Count > 0 && !order.Force)
            return new
            {
                errors = errors.Select(
                error => new { message = error.FullMessage, error.Where.File, error.Where.Line })
            };

        var target = new BuildTarget(order.Target);
        var words = string.Concat(game.Title.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-'));
        var name = string.Join('-', words.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries));
        var zip = $"{Folder}/{(name.Length > 0 ? name : "game")}-{target.Name}.zip";
        var options = new BuildOptions(target, project.Paths.Resolve(FolderOf(target)))
        {
            Zip = project.Paths.Resolve(zip),
            Force = true,
            Polish = order.KeepsPictures ? Polish.All & ~Polish.Pictures : Polish.All,
        };

        var terminal = Narrator.TerminalFor(caption => project.Pages.Tell("building", new { caption })) with
        {
            Progress = (share, caption) => project.Pages.Tell("building", new { share, caption }),
        };

        SizeReport report;
        lock (OneAtATime)
            report = GameBuild.Run(project.Request, options, terminal)!;

        return new
        {
            zip,
            folder = options.Output,
            address = target.IsWeb ? project.Viewer.Start() : null,
            warnings = problems.Count - errors.Count,
            report.ZipBytes,
            parts = report.Parts.Select(each => new { name = $"{each.Part}", each.Files, each.Bytes, each.Zipped }),
        };
    }

    /// <param name="Target">What it is to run on.</param>
    /// <param name="Force">Whether to build a game that has errors.</param>
    /// <param name="KeepsPictures">Whether pictures are shipped as they are.</param>
    internal sealed record Order(string Target, bool Force, bool KeepsPictures);
}
