namespace Footlight.Tools;

/// <summary>The user asked for something that cannot be done, or named input that cannot be read. The exit status is 2.</summary>
internal sealed class UsageException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>Which game to open, and how. Every verb that takes a game opens it through this.</summary>
/// <param name="Path">A game folder, a bare folder of scripts, or one script.</param>
internal sealed record GameRequest(string Path)
{
    public string? Start { get; init; }

    public Dialect? Dialect { get; init; }

    public string? Locale { get; init; }

    /// <summary>Whether the game's C# is left alone: neither compiled nor run.</summary>
    public bool SkipsCode { get; init; }

    /// <exception cref="UsageException">There is no game there.</exception>
    public Game Open()
    {
        var game = Open(Files());
        if (game.Scenario.Scripts.Count > 0 || game.Diagnostics.Any(problem => problem.Severity == Severity.Error))
            return game;

        var advice = MisnamedFiles.In(game.Files).Select(problem => $"{problem.Where.File}: {problem.FullMessage}")
            .DefaultIfEmpty("To make a game there, run: footlight new DIR");
        throw new UsageException($"There is no .nani or .ink script in '{Path}'. {string.Join(" ", advice.Take(3))}");
    }

    /// <summary>Opens the game from other files than those on disk, such as an editor's.</summary>
    public Game Open(IGameFiles files)
    {
        var name = System.IO.Path.GetFileNameWithoutExtension(
            System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(Path)));
        var code = SkipsCode ? GameCode.Skip(files) : GameCode.Of(files);
        List<Diagnostic> problems = [.. code.Problems, .. MisnamedFiles.In(files)];
        if (Locale is not null && code.AssemblyPath is null
            && LocaleFiles.Closest(Locale, ["en", .. LocaleFiles.In(files)]) is null)
            problems.Add(Problems.UnknownName.At(new(LocaleFiles.PathOf(Locale)),
                $"The game has no translation into '{Locale}'.", "Make one with 'footlight translate'."));

        if (files is GameFolder { IsOneScript: true } one && !Path.EndsWith(".nani", StringComparison.OrdinalIgnoreCase)
            && File.Exists(System.IO.Path.Combine(one.Root, "game.toml")))
            problems.Add(Problems.LikelyMistake.At(new(System.IO.Path.GetFileName(Path)),
                "The game.toml beside this file is not read, because the file was opened by itself.",
                "Open its folder instead."));

        var options = new GameOptions
        {
            Catalog = code.AddTo(BuiltIn, problems.Add),
            Start = Start,
            Dialect = Dialect,
            Locale = Locale,
            Name = (files as GameFolder)?.Name ?? name,
            Problems = problems,
        };
        try
        {
            var game = GameFolder.Load(files, options);
            return files is GameFolder folder && ProseFont.LendTo(folder, game) ? GameFolder.Load(files, options) : game;
        }
        catch (Exception fault) when (code.AssemblyPath is not null && fault is not OutOfMemoryException)
        {
            problems.Add(GameCode.Describe(fault, "Loading the game"));
            return GameFolder.Load(files, options with { Catalog = BuiltIn() });
        }

        static Catalog BuiltIn() => Ink.InkLanguage.AddTo(Game.CreateCatalog());
    }

    /// <exception cref="UsageException">There is no such folder or file.</exception>
    public GameFolder Files()
    {
        try
        { return InkIncludes.AddTo(new(Path)); }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(fault.Message, fault);
        }
    }

    /// <summary>Where the game starts.</summary>
    /// <param name="game">The game that this request opened.</param>
    /// <param name="ask">Lets the user pick among the scripts that could be meant, where there is a user to ask.</param>
    /// <exception cref="UsageException">The start is not clear, or <c>--start</c> names nothing.</exception>
    /// <exception cref="StoryException">The game's own <c>start</c> names nothing.</exception>
    public Place StartOf(Game game, Func<IReadOnlyList<Script>, Script?>? ask = null)
    {
        try
        {
            if (game.Start is { } start)
                return start;
        }
        catch (StoryException fault) when (Start is not null)
        {
            throw new UsageException($"--start: {fault.Message} {fault.Fix}".TrimEnd(), fault);
        }

        var candidates = StartFinder.Candidates(game);
        if (candidates.Count == 0)
            throw new StoryException(Problems.MissingTarget, "The game has no script that can be read.");

        return new(ask?.Invoke(candidates) ?? throw new UsageException(
            $"It is not clear which script starts the game: {string.Join(", ", candidates.Take(12))}{(candidates.Count > 12 ? ", ..." : "")}. "
            + "Give one with --start, or as 'start' in game.toml."), 0);
    }
}
