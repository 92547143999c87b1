namespace Footlight.Tools;

/// <summary>Plays a game with no window and no waiting, making the picks that it is given.</summary>
internal sealed class StoryRun : IDisposable
{
    private const string Finished = "finished", Stopped = "stopped", Error = "error";

    private readonly RunOptions options;
    private readonly RunLog log;
    private readonly GameSession session;
    private readonly StoryReader reader;
    private readonly Queue<RouteItem> route;
    private readonly LoopWatch loops;
    private Shots? shots;
    private Dice dice;
    private Place start;
    private int answered;

    public StoryRun(Game game, RunOptions options, RunLog log)
    {
        this.options = options;
        this.log = log;
        session = new(game);
        route = new(options.Route);
        loops = new(linesAreBounded: options.StopAfter is not null);
        reader = new(session) { Interrupts = MakeAside };
        dice = new(~(ulong)options.Seed);
        session.Problem += log.Problem;
    }

    public GameSession Session => session;

    /// <summary>Whether every pick and move that it was given has been made.</summary>
    public bool IsRouteSpent => route.Count == 0;

    /// <summary>Asked at each line, menu and question whether the run is to stop there.</summary>
    public Func<bool>? StopsHere { get; set; }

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

    /// <summary>Starts or loads the game, and says whether it could.</summary>
    public bool Begin(GameRequest request)
    {
        var saved = options.LoadFrom is { } file ? ReadSave(file) : null;
        if (saved is not null)
            log.Loaded(saved.Match);
        foreach (var doubt in saved?.Doubts ?? [])
            log.Problem(Problems.ApproximateSave.At(saved!.Snapshot.State.Main.At.Source, doubt));

        foreach (var problem in session.Game.Diagnostics)
            log.Problem(problem);

        try
        {
            start = saved is null ? request.StartOf(session.Game) : default;
            session.Initialize();
            if (options.ShotsFolder is { } folder)
                reader.Elapsing = (shots = new(session, folder, options.ShotAt)).Elapse;

            if (saved is null)
                NewGame((ulong)options.Seed);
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

    private void NewGame(ulong seed)
    {
        if (route.TryPeek(out var item) && item is RouteItem.Title title)
        {
            route.Dequeue();
            reader.NewGame(seed, StartFinder.TitleOf(session.Game, title.Label)
                ?? throw Misuse($"'{title}' names no place in the game's title script."));
        }
        else
            reader.NewGame(seed, start.Exists ? start : session.Game.Starts[0]);
    }

    /// <summary>Plays on, and gives the reason why it ended.</summary>
    public string Play()
    {
        for (var lines = 0; lines != options.StopAfter && !loops.HasSeenEnough;)
        {
            var beat = reader.Next();
            if (beat is not Beat.Ended && StopsHere?.Invoke() == true)
                break;

            lines += beat is Beat.Said ? 1 : 0;
            if (Take(beat) is { } reason)
                return reason;
        }

        return Stopped;
    }

    /// <summary>Deals with a beat, and gives the reason to end the run, if there is one.</summary>
    private string? Take(Beat beat)
    {
        var at = session.Player.State.Main.At;
        switch (beat)
        {
            case Beat.Said line:
                log.Line(line);
                shots?.Take();
                return ErrorIf(loops.Line(line.At));
            case Beat.Menu menu:
                log.Menu(menu);
                shots?.Take();
                return Pick(menu) ?? ErrorIf(loops.Answer(at, isPick: true));
            case Beat.Asked asked:
                reader.Make(NextAnswer(asked.Question));
                return ErrorIf(loops.Answer(at, isPick: false));
            case Beat.Ended { Fault: null } when route.TryPeek(out var item) && item is RouteItem.Choice { Number: 0 }:
                log.Chose(0);
                TakeItem();
                NewGame(session.Player.State.Dice.Seed);
                return null;
            default:
                return beat is Beat.Ended { Fault: null } ? Finished : Error;
        }
    }

    /// <summary>Makes the next pick. Gives the reason to end the run, where none can be made.</summary>
    private string? Pick(Beat.Menu menu)
    {
        var at = session.Player.State.Main.At;
        int[] open = [.. Enumerable.Range(1, menu.Options.Count).Where(number => !menu.Options[number - 1].IsLocked)];
        if (open.Length == 0 && !menu.IsTimed)
            return ErrorIf(StoryReader.DeadEndAt(at));

        if (route.Count == 0 && !options.PicksAtRandom)
            return Stopped;

        var pick = route.Count == 0 ? Draw(open)
            : TakeItem() is var item && item is RouteItem.Choice choice ? choice.Number
            : throw Misuse($"'{item}' comes where the menu at {at} needs a pick.");
        if (!open.Contains(pick) && !(pick == 0 && menu.IsTimed))
        {
            var fault = pick >= 1 && pick <= menu.Options.Count ? "is locked" : $"is not among the {menu.Options.Count}";
            throw Misuse($"option {pick} {fault} at {at}.");
        }

        log.Chose(pick);
        if (pick > 0)
            reader.Choose(menu, pick - 1);
        else
            reader.Decline();

        return null;
    }

    /// <summary>Makes the route's next move if its moment has come, and says whether it had.</summary>
    private bool MakeAside()
    {
        if (!route.TryPeek(out var item) || item is not RouteItem.Aside aside || reader.Moment.Line < aside.At.Line)
            return false;
        if (reader.Moment.Line == aside.At.Line && reader.Moment.Moves < aside.At.Moves)
            return false;

        TakeItem();
        var move = aside.Move is Move.Answer && session.Player.State.Question is { } question
            ? NextAnswer(question)
            : aside.Move;
        if (reader.Moment != aside.At || (move is not Lingering && !session.Driver.Offers(move)))
            throw Misuse($"'{aside}' cannot be done at {session.Player.State.Main.At}.");

        if (move is Move.Pick pick)
            log.Chose(pick.Index + 1);

        if (move is Lingering)
            Lingering.Play(reader, session.Player);
        else
            reader.MakeAside(move);

        return true;
    }

    private RouteItem TakeItem()
    {
        loops.Forget();
        return route.Dequeue();
    }

    private int Draw(int[] open)
    {
        (var roll, dice) = dice.Roll();
        return open.ElementAtOrDefault((int)(roll * open.Length));
    }

    private Move.Answer NextAnswer(Question question)
    {
        var wanted = options.Inputs.ElementAtOrDefault(Math.Min(answered, options.Inputs.Count - 1));
        var answer = Answers.To(question, wanted);
        if (answered++ < options.Inputs.Count && question.Kind == ValueKind.Text && question.Read(wanted!) is null)
            log.Problem(Problems.LikelyMistake.At(session.Player.State.Main.At.Source,
                $"This prompt does not take '{wanted}', so the run answers with something that it does."));

        return answer;
    }

    private string? ErrorIf(Diagnostic? problem)
    {
        if (problem is null)
            return null;

        log.Problem(problem);
        return Error;
    }

    private UsageException Misuse(string message)
    {
        log.End(Error);
        return new($"--choose: {message}");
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
