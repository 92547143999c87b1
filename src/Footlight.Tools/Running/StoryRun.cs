namespace Footlight.Tools;

/// <summary>Plays a game with no window and no waiting, making the picks that it is given.</summary>
internal sealed class StoryRun : IDisposable
{
    private const string Finished = "finished", Stopped = "stopped", Error = "error";

    // With no --stop-after, a line that comes round this often is in a loop that the run will never leave.
    private const int MostRepeats = 10_000;

    private readonly RunOptions options;
    private readonly RunLog log;
    private readonly GameSession session;
    private readonly StoryReader reader;
    private readonly Queue<int> picks;
    private readonly Dictionary<Place, int> repeats = [];
    private Shots? shots;
    private Dice dice;
    private int answered;

    private StoryRun(Game game, RunOptions options, RunLog log)
    {
        this.options = options;
        this.log = log;
        session = new(game);
        picks = new(options.Picks);
        reader = new(session);
        dice = new(~(ulong)options.Seed);
        session.Problem += log.Problem;
    }

    /// <summary>Runs a game, and says whether it met no error.</summary>
    /// <exception cref="UsageException">An option cannot be carried out.</exception>
    public static bool Run(GameRequest request, RunOptions options, Terminal terminal)
    {
        var log = new RunLog(terminal, options.AsJson);
        using var run = new StoryRun(request.Open(), options, log);
        var reason = run.Begin(request) ? run.Play() : Error;
        if (options.SaveTo is { } file && run.session.Player.State.Main.At.Exists)
            AtomicFile.Write(file, run.session.Save());

        log.End(reason);
        return !log.HasErrors;
    }

    public void Dispose()
    {
        shots?.Dispose();
        session.Dispose();
    }

    private bool Begin(GameRequest request)
    {
        var saved = options.LoadFrom is { } file ? ReadSave(file) : null;
        if (saved is not null)
            log.Loaded(saved.Match);

        foreach (var problem in session.Game.Diagnostics)
            log.Problem(problem);

        try
        {
            var start = saved is null ? request.StartOf(session.Game) : default;
            session.Initialize();
            if (options.ShotsFolder is { } folder)
                reader.Elapsing = (shots = new(session, folder, options.ShotAt)).Elapse;

            if (saved is null)
                reader.NewGame((ulong)options.Seed, start);
            else
                reader.Load(saved);

            return true;
        }
        catch (StoryException fault)
        {
            log.Problem(fault.At(new("game.toml", session.Game.ConfigData["start"]?.Line ?? 0)));
            return false;
        }
    }

    private string Play()
    {
        for (var lines = 0; lines != options.StopAfter;)
        {
            switch (reader.Next())
            {
                case Beat.Said line:
                    log.Line(line);
                    shots?.Take();
                    lines++;
                    if (IsEndless(line.At))
                        return Error;
                    break;
                case Beat.Menu menu:
                    log.Menu(menu);
                    shots?.Take();
                    if (Pick(menu) is { } reason)
                        return reason;
                    if (IsEndless(session.Player.State.Main.At))
                        return Error;
                    break;
                case Beat.Asked asked:
                    Answers.Give(session.Player, asked.Question,
                        options.Inputs.ElementAtOrDefault(Math.Min(answered++, options.Inputs.Count - 1)));
                    if (IsEndless(session.Player.State.Main.At))
                        return Error;
                    break;
                case Beat.Ended { Fault: null } when picks.TryPeek(out var pick) && pick == 0:
                    log.Chose(picks.Dequeue());
                    reader.NewGame(session.Player.State.Dice.Seed, session.Game.Start);
                    break;
                case Beat.Ended ended:
                    return ended.Fault is null ? Finished : Error;
            }
        }

        return Stopped;
    }

    /// <summary>Makes the next pick. Gives the reason to end the run, where none can be made.</summary>
    private string? Pick(Beat.Menu menu)
    {
        int[] open = [.. Enumerable.Range(1, menu.Options.Count).Where(number => !menu.Options[number - 1].IsLocked)];
        if (open.Length == 0 && !menu.IsTimed)
        {
            log.Problem(Problems.DeadEnd.At(session.Player.State.Main.At.Source,
                "Every option of this menu is locked, so the player cannot go on."));
            return Error;
        }

        if (!picks.TryDequeue(out var pick))
        {
            if (!options.PicksAtRandom)
                return Stopped;

            (var roll, dice) = dice.Roll();
            pick = open.ElementAtOrDefault((int)(roll * open.Length));
        }

        if (!open.Contains(pick) && !(pick == 0 && menu.IsTimed))
        {
            log.End(Error);
            throw new UsageException(
                $"--choose: option {pick} {(pick >= 1 && pick <= menu.Options.Count ? "is locked" : $"is not among the {menu.Options.Count}")} at {session.Player.State.Main.At}.");
        }

        log.Chose(pick);
        if (pick > 0)
            session.Player.Choose(pick - 1);

        return null;
    }

    private bool IsEndless(Place place)
    {
        if (options.StopAfter is not null || picks.Count > 0
            || (repeats[place] = repeats.GetValueOrDefault(place) + 1) <= MostRepeats)
            return false;

        log.Problem(Problems.EndlessLoop.At(place.Source, $"The run has come back here {MostRepeats} times.",
            "To let it go on, give --stop-after."));
        return true;
    }

    private LoadedGame ReadSave(string file)
    {
        try
        {
            return new FileInfo(file).Length > Limits.SaveBytes
                ? throw new SaveException($"This is not a save file: it is larger than {Limits.SaveBytes >> 20} MB.")
                : session.Read(File.ReadAllBytes(file));
        }
        catch (Exception fault) when (fault is SaveException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{file}: {fault.Message}", fault);
        }
    }
}
