using System.Runtime.ExceptionServices;

namespace Footlight.Tools;

/// <summary>What to build, and where to put it.</summary>
internal sealed record BuildOptions(BuildTarget Target, string Output)
{
    public string? Zip { get; init; }

    public bool Force { get; init; }

    public Polish Polish { get; init; } = Polish.All;
}

/// <summary>The work that makes a build fit for players, and that playing on this machine does without.</summary>
[Flags]
internal enum Polish
{
    None = 0,
    Pictures = 1,
    Fonts = 2,

    /// <summary>A site is compressed and packed for crossing a network.</summary>
    Site = 4,

    /// <summary>Comments are taken out.</summary>
    Scripts = 8,

    /// <summary>Sounds and films are converted to what the target plays.</summary>
    Media = 16,
    All = Pictures | Fonts | Site | Scripts | Media,
}

/// <summary>Makes a game for players.</summary>
internal static class GameBuild
{
    /// <summary>
    /// Checks, builds and reports. Returns null, having built nothing, if the game has errors and the build is not forced.
    /// </summary>
    /// <exception cref="UsageException">The output cannot be written, or the SDK fails.</exception>
    public static SizeReport? Run(GameRequest request, BuildOptions options, Terminal terminal) => Guard(() =>
    {
        OutputFolder.RequireUsable(options.Output);
        var game = request.Open();
        if (GameCode.WasSkipped(game))
            throw new UsageException("Nothing was built: this game cannot be built without running its code.");

        if (!Check(game, terminal, options.Force))
            return null;

        foreach (var leftOut in MediaCheck.InOtherFormats(game))
            terminal.Report(leftOut);

        using var output = Assemble(request, game, PlayerRecipe.For(game, options.Target), options.Polish, terminal);
        using var archive = new FileStream(Path.GetTempFileName(), FileMode.Create,
            FileAccess.ReadWrite, FileShare.Read, 4096, FileOptions.DeleteOnClose);
        var zipped = options.Zip is null ? null : output.Zip(archive);
        var report = SizeReport.Of(output, zipped, zipped is null ? null : archive.Length);
        output.MoveTo(options.Output);
        if (options.Zip is not null)
            Save(archive, options.Zip);

        BuildCache.Prune("players", "pictures", "bundles", "code", "media");
        report.Print(terminal.Out);
        return report;
    });

    /// <summary>Gathers every file of a build in a scratch folder.</summary>
    /// <exception cref="UsageException">A file cannot be read or written, or the SDK fails.</exception>
    public static OutputFolder Assemble(GameRequest request, Game game, PlayerRecipe recipe, Polish polish, Terminal terminal)
    {
        var target = recipe.Target;
        var content = Guard(() => new GameContent(request, game, recipe.Target, polish));
        var (player, output) = Guard(() => (PlayerProgram.Get(recipe, terminal.Error.WriteLine), new OutputFolder()));
        OutputFolder Fill()
        {
            List<ShippedFile> files = [.. content.Files, recipe.LaunchFile];
            var notices = Notices.Of(player, target, game.Files);
            if (target.IsWeb)
            {
                var site = new WebSite(output) { IsPublished = polish.HasFlag(Polish.Site), IsWatched = recipe.IsWatched };
                EachWithProgress(files, file => site.Add(file), terminal);
                site.Finish(new(player.Framework), game, content.Fonts);
                foreach (var warning in site.Warnings)
                    terminal.Error.WriteLine(Terminal.Safe(warning));
            }
            else
            {
                var errors = TextWriter.Synchronized(terminal.Error);
                var package = new DesktopPackage(output, game, target, files, text => errors.WriteLine(Terminal.Safe(text)));
                EachWithProgress(files, package.Add, terminal);
                package.Finish(player, notices);
                foreach (var warning in package.Warnings)
                    terminal.Error.WriteLine(Terminal.Safe(warning));
            }

            output.Add(Notices.FileName, Part.Notices, notices);
            return output;
        }

        try
        { return Guard(Fill); }
        catch
        {
            output.Dispose();
            throw;
        }
    }

    private static bool Check(Game game, Terminal terminal, bool isForced)
    {
        var problems = CheckReport.Of(game).Problems;
        var errors = problems.Where(problem => problem.Severity == Severity.Error).ToList();
        errors.ForEach(terminal.Report);
        if (problems.Count > errors.Count)
            terminal.Error.WriteLine($"Warnings: {problems.Count - errors.Count}. 'footlight check' lists them.");
        if (errors.Count > 0 && !isForced)
            terminal.Error.WriteLine("Nothing was built, because the game has errors. To build it all the same, add --force.");

        return errors.Count == 0 || isForced;
    }

    private static void EachWithProgress(List<ShippedFile> files, Action<ShippedFile> add, Terminal terminal)
    {
        var done = 0;
        var gate = new Lock();
        using var bar = new ProgressBar(terminal);
        try
        {
            Parallel.ForEach(files, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, file =>
            {
                add(file);
                lock (gate)
                    bar.Show((double)++done / files.Count, $"{done} of {files.Count} files");
            });
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }

    private static void Save(FileStream archive, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            archive.Position = 0;
            using (var file = File.Create(draft))
                archive.CopyTo(file);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static T Guard<T>(Func<T> work)
    {
        try
        { return work(); }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"The build failed. {fault.Message}", fault);
        }
    }
}
