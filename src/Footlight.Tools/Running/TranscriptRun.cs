using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>Plays an ink story by itself, and prints it in the plain format that ink runtimes are compared by.</summary>
internal sealed class TranscriptRun(InkRunner runner, RunOptions options, TextWriter output, Action<Diagnostic> report)
{
    // With no --stop-after, a run this long is in a loop that it will never leave.
    private const int MostLinesAndMenus = 200_000;

    private readonly Queue<int> picks = new(options.Route.Select(item =>
        (item as RouteItem.Choice)?.Number
            ?? throw new UsageException($"--choose: --transcript takes only numbers, not '{item}'.")));
    private Dice dice = new(~(ulong)options.Seed);

    /// <summary>Runs a story, and says whether it met no error.</summary>
    /// <exception cref="UsageException">An option cannot be carried out.</exception>
    public static bool Run(GameRequest request, RunOptions options, Terminal terminal)
    {
        if (options.AsJson || options.ShotsFolder is not null)
            throw new UsageException("--transcript goes with neither --json nor --shots.");

        var game = request.Open();
        var isFine = true;
        HashSet<Diagnostic> reported = [];
        void Report(Diagnostic problem)
        {
            if (reported.Add(problem))
                terminal.Report(problem);

            isFine &= problem.Severity != Severity.Error;
        }

        foreach (var problem in game.Diagnostics)
            Report(problem);

        Place start;
        try
        { start = request.StartOf(game); }
        catch (StoryException fault)
        {
            Report(fault.At(new("game.toml")));
            return false;
        }
        var runner = InkLanguage.RunnerAt(start, (int)options.Seed)
            ?? throw new UsageException($"--transcript is for ink, and {start.Script.File} is not.");
        foreach (var problem in start.Script.Diagnostics.Where(problem => problem.Severity == Severity.Error))
            Report(problem);

        runner.Problem += Report;
        if (options.LoadFrom is { } saved)
            Load(runner, saved);

        new TranscriptRun(runner, options, terminal.Out, Report).Play(start.Source);
        if (options.SaveTo is { } file)
            AtomicFile.Write(file, runner.Save());

        return isFine;
    }

    private void Play(SourceSpan story)
    {
        for (var (steps, lines) = (0, 0); steps < MostLinesAndMenus + (options.StopAfter * 2L ?? 0); steps++)
        {
            if (!runner.CanContinue)
            {
                if (runner.Choices is not { Count: > 0 } choices || Offer(choices) is not { } pick)
                    return;

                runner.Choose(pick - 1);
                continue;
            }

            var before = runner.State;
            var line = runner.Continue();
            Write(line.Text);
            if (line.Tags.Count > 0)
                Write($"# tags: {string.Join(", ", line.Tags)}\n");
            if (string.IsNullOrWhiteSpace(line.Text) || ++lines != options.StopAfter)
                continue;

            // The line is still showing, so a save must begin with it.
            runner.State = before;
            return;
        }

        report(Problems.EndlessLoop.At(story, $"The run has gone on for {MostLinesAndMenus} lines.",
            "To let it go on, give --stop-after."));
    }

    private int? Offer(IReadOnlyList<InkLine> choices)
    {
        Write($"\n{string.Concat(choices.Select((choice, index) => $"{index + 1}: {choice.Text}\n"))}?> ");
        if (picks.TryDequeue(out var pick))
            return pick >= 1 && pick <= choices.Count
                ? pick
                : throw new UsageException($"--choose: option {pick} is not among the {choices.Count}.");
        if (!options.PicksAtRandom)
            return null;

        (var roll, dice) = dice.Roll();
        return (int)(roll * choices.Count) + 1;
    }

    private void Write(string text) => output.Write(Terminal.Safe(text));

    private static void Load(InkRunner runner, string file)
    {
        try
        {
            runner.Load(new FileInfo(file).Length > Limits.SaveBytes
                ? throw new FormatException("It is too large.")
                : File.ReadAllBytes(file));
        }
        catch (FormatException fault)
        {
            throw new UsageException($"{file}: This is not a save that --transcript made. {fault.Message}", fault);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{file}: {fault.Message}", fault);
        }
    }
}
