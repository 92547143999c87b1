namespace Footlight.Tools;

/// <summary>
/// Plays a game through every option and button that it meets, and gives the state at each line,
/// menu and prompt. A place is given once for each chain of calls that leads to it.
/// </summary>
internal sealed class SaveTour : IDisposable
{
    // How long a playthrough may meet nothing new before it is given up.
    private const int Patience = 300;

    // After every option has been taken, playthroughs at random look for what depends on variables.
    private const int FruitlessPlaythroughs = 12;

    private readonly GameSession session;
    private readonly StoryReader reader;
    private readonly HashSet<(Place At, Place Caller)> seen = [];
    private readonly HashSet<(Place At, string? Button)> taken = [];
    private readonly Stack<(StoryState State, Move Move)> forks = [];
    private Dice dice = new(1);

    public SaveTour(Game game)
    {
        session = new(game, keepsHistory: false);
        reader = new(session);
    }

    /// <exception cref="StoryException">It is not known where the game starts.</exception>
    public IEnumerable<StoryState> States()
    {
        session.Initialize();
        for (var (seed, fruitless) = (0UL, 0); fruitless < FruitlessPlaythroughs; seed++)
        {
            var known = seen.Count;
            var starts = session.Game.Starts;
            reader.NewGame(seed, starts.Count > 0 ? starts[(int)(seed % (ulong)starts.Count)] : null);
            do
            {
                foreach (var state in PlayOn(isFromStart: forks.Count == 0 && seed > 0))
                    yield return state;
            }
            while (TakeFork());
            fruitless = seen.Count > known ? 0 : fruitless + 1;
        }
    }

    public void Dispose() => session.Dispose();

    private bool TakeFork()
    {
        if (!forks.TryPop(out var fork))
            return false;

        reader.Load(new(new(fork.State, []), Match.Exact));
        reader.Make(fork.Move);
        return true;
    }

    private IEnumerable<StoryState> PlayOn(bool isFromStart)
    {
        var player = session.Player;
        var patience = isFromStart ? Math.Max(Patience, seen.Count) : Patience;
        for (var stale = 0; stale < patience && reader.Next() is var beat and not Beat.Ended; stale++)
        {
            var main = player.State.Main;
            if (seen.Add((main.At, main.Frames.LastOrDefault(frame => !frame.IsPick).From)))
            {
                stale = 0;
                yield return player.Snapshot().State;
            }

            if (beat is Beat.Asked asked)
                session.Driver.Make(Answers.To(asked.Question, null));
            else if (beat is Beat.Menu menu && !Pick(menu))
                break;
        }
    }

    private bool Pick(Beat.Menu menu)
    {
        var state = session.Player.State;
        var mayWait = menu.IsTimed;
        bool IsNew(int index) => taken.Add(menu.Screen is null
            ? (state.Options[index].At, null)
            : (state.Main.At, $"{index} {menu.Options[index].Text}"));

        List<int> open = [.. Enumerable.Range(0, menu.Options.Count).Where(index => !menu.Options[index].IsLocked)];
        var untried = open.FindAll(IsNew);
        foreach (var index in untried.Skip(mayWait ? 0 : 1))
            forks.Push((state, menu.MoveFor(index)));

        (var roll, dice) = dice.Roll();
        var pick = untried.Count > 0
            ? (mayWait ? open.Count : open.IndexOf(untried[0]))
            : (int)(roll * (open.Count + (mayWait ? 1 : 0)));
        if (pick < open.Count)
            reader.Choose(menu, open[pick]);
        return mayWait || open.Count > 0;
    }
}
