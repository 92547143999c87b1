namespace Footlight.Engine;

/// <summary>
/// One player's time with a game: a story player with the game's services around it. It needs no stage; a window, a terminal
/// or another engine presents it by setting <see cref="Listener"/>.
/// </summary>
public sealed class GameSession : IStoryListener, IDisposable
{
    // What is met while the game is being opened waits here for someone to listen.
    private readonly List<Diagnostic> unheard = [];
    private Action<Diagnostic>? problem;

    /// <summary>Opens a game. Nothing plays until <see cref="NewGame"/> or <see cref="Load"/>.</summary>
    /// <param name="game">The game.</param>
    /// <param name="readMarks">The lines that were read in earlier sessions.</param>
    /// <param name="keepsHistory">False saves the time and memory of rollback and the backlog.</param>
    public GameSession(Game game, ReadMarks? readMarks = null, bool keepsHistory = true)
    {
        Game = game;
        Driver = new(this);
        Guard = new(() => Player?.State.Main.At.Source ?? new(""), Report);
        Services = new(game.Catalog, [game, this], Guard.Report);
        Localizer = Services.Get<Localizer>();
        Localizer.Guard = Guard;
        var options = new PlayerOptions
        {
            Listener = this,
            Services = Services,
            History = new(keepsHistory ? game.Config.RollbackSteps + 1 : 0),
            ReadMarks = readMarks,
            WaitsByDefault = game.Config.WaitByDefault,
            Variables = game.Config.Text.Count > 0 ? new TextVariables(game, Localizer) : new VariableStore(),
            FirstVariables = FirstVariables(areGlobal: false),
            AwaitsScreen = state => state.Get(InterfaceState.Key).AwaitsScreen(game),
        };
        Player = new(game.Scenario, Guard.SetUp(game.Catalog, options, (setup, each) => setup.Player(each)));
    }

    /// <summary>A fault in the game was met. Each is reported once.</summary>
    public event Action<Diagnostic>? Problem
    {
        add
        {
            problem += value;
            unheard.ForEach(found => value?.Invoke(found));
            unheard.Clear();
        }
        remove => problem -= value;
    }

    /// <summary>The game.</summary>
    public Game Game { get; }

    /// <summary>The story's player.</summary>
    public StoryPlayer Player { get; }

    /// <summary>The game's services.</summary>
    public ServiceSet Services { get; }

    /// <summary>The language being played in.</summary>
    public Localizer Localizer { get; }

    /// <summary>What presents the story, if anything.</summary>
    public IStoryListener? Listener { get; set; }

    /// <summary>Says what can happen to the story now.</summary>
    internal Driver Driver { get; }

    /// <summary>
    /// Whether texts get the marks that keep a value's direction to itself. A terminal or a log is better without.
    /// </summary>
    internal bool IsolatesValues { get; set; }

    /// <summary>Calls the game's own code from outside a step.</summary>
    internal CodeGuard Guard { get; }

    /// <summary>Starts a new game.</summary>
    /// <param name="seed">The same seed and the same inputs give the same story.</param>
    /// <param name="at">Where to start, in place of <see cref="Game.Start"/>.</param>
    /// <exception cref="StoryException">It is not known where the game starts.</exception>
    public void NewGame(ulong seed = 0, Place? at = null) => Begin(seed, at, isReplay: false);

    /// <summary>Starts a new game, or a scene that is replayed by itself.</summary>
    internal void Begin(ulong seed, Place? at, bool isReplay)
    {
        var start = at ?? Game.Start
            ?? throw new StoryException(Problems.MissingTarget, "It is not clear which script starts the game.",
            "Call it Entry, or give 'start' in game.toml.");
        foreach (var (name, value) in FirstVariables(areGlobal: true))
        {
            if (!Player.Progress.Globals.Has(name))
                Player.Progress = Player.Progress with { Globals = Player.Progress.Globals.With(name, value) };
        }

        Services.Reset();
        var state = new StoryState { Dice = new(seed), Variables = FirstVariables(areGlobal: false) };
        Player.Start(start, isReplay ? state.With(InterfaceState.Key, new() { IsReplay = true }) : state);
    }

    /// <summary>Runs the game's initialization script, if it has one, unseen and up to its first menu or its end.</summary>
    public void Initialize()
    {
        if (StartFinder.InitOf(Game) is not { } script)
            return;

        var presenter = Listener;
        Listener = null;
        var reader = new StoryReader(this);
        NewGame(at: script);
        for (var lines = 0; lines < 1000 && reader.Next() is Beat.Said;)
            lines++;

        Listener = presenter;
    }

    /// <summary>The game as it stands, as the content of a save file.</summary>
    /// <param name="summary">What a list of slots shows of it.</param>
    public byte[] Save(Datum? summary = null) => new SaveInProgress(Game, Player.Snapshot()).Seal(summary);

    /// <summary>Reads a save file and finds its place in today's story, without playing it yet.</summary>
    /// <exception cref="SaveException">The file cannot be opened.</exception>
    public LoadedGame Read(ReadOnlySpan<byte> file) => SaveUpgrade.Read(this, file);

    /// <summary>Goes on from a saved game.</summary>
    public void Load(LoadedGame saved)
    {
        var progress = Player.Progress;
        foreach (var (name, value) in Game.Config.Variables)
            if (VariableNames.IsGlobal(name, Game.Scenario.Dialect) && !progress.Globals.Has(name))
                progress = progress with { Globals = progress.Globals.With(name, value) };
        Player.Progress = saved.Gained?.AddedTo(progress) ?? progress;

        Services.Reset();
        Player.Load(LeftoverBlocks.EndedIn(saved.Snapshot.State), saved.Snapshot.History.Select(LeftoverBlocks.EndedIn));
    }

    /// <summary>A text as it is to be shown: translated, with its values, and with its tags.</summary>
    /// <param name="text">The text.</param>
    /// <param name="seed">The number of its line, which decides between the alternatives of a select tag.</param>
    public string Show(StoryText? text, int seed = 0)
    {
        var shown = text is null ? "" : IsolatesValues ? Localizer.IsolatedText(text) : Localizer.Text(text);
        return shown.Contains('<') ? ResolveTags(shown, seed) : shown;
    }

    /// <summary>The parts of a line or message as they are to be shown, joined.</summary>
    public string Show(ImmutableArray<StoryText> parts, int seed) =>
        parts is [var only] ? Show(only, seed) : string.Concat(parts.Select(part => Show(part, seed)));

    /// <summary>The name to show for a speaker, with its tags. Null where there is none.</summary>
    public string? NameOf(string? speaker, StoryText? label = null)
    {
        string Of(string id) => Show(Speakers.NameOf(Player.State.Get(ActorSort.Characters.State)[id]?.Id ?? id, Game));
        var name = label is not null || speaker is null ? Show(label)
            : speaker.Contains(',') ? string.Join(", ", speaker.Split(',').Select(Of))
            : Of(speaker);
        return name.Length > 0 ? name : null;
    }

    /// <summary>Disposes of the services, and cancels any command that is still running.</summary>
    public void Dispose()
    {
        Listener = null;
        Player.Load(new(), []);
        Services.Dispose();
    }

    /// <summary>Tells the game's code that the story has ended, and says whether it still has.</summary>
    internal bool ConfirmEnd()
    {
        foreach (var setup in Game.All<GameSetup>())
            Player.Do(setup.OnEnded);

        return Player.HasEnded;
    }

    /// <summary>Replaces a text's expression tags and select tags with what they stand for now.</summary>
    /// <param name="text">The text.</param>
    /// <param name="seed">The number of its line. A select tag always draws the same for the same line.</param>
    internal string ResolveTags(string text, int seed) => Markup.Resolve(text, Player.Evaluate, (alternatives, position) =>
        Player.Peek(story =>
        {
            story.State = story.State with { Dice = new((ulong)((seed * 31L) + position)) };
            var select = Game.Catalog.FindFunction("select", alternatives.Length)!;
            return story.CallFunction(select, Array.ConvertAll(alternatives, each => (Value)each));
        }));

    internal void Report(Diagnostic found)
    {
        if (problem is not null)
            problem(found);
        else if (Player is null)
            unheard.Add(found);
    }

    void IStoryListener.OnCue(object cue, StoryState state) => Listener?.OnCue(cue, state);

    void IStoryListener.OnRestored(StoryState state) => Listener?.OnRestored(state);

    void IStoryListener.OnHurried() => Listener?.OnHurried();

    void IStoryListener.OnProblem(Diagnostic problem) => Report(problem);

    private NameMap<Value> FirstVariables(bool areGlobal) => Game.Config.Variables
        .Where(variable => VariableNames.IsGlobal(variable.Key, Game.Scenario.Dialect) == areGlobal)
        .Aggregate(default(NameMap<Value>), (values, variable) => values.With(variable.Key, variable.Value));

    /// <summary>Reads the entries of <c>[text]</c> as variables, in the player's language.</summary>
    private sealed class TextVariables(Game game, Localizer localizer) : VariableStore
    {
        public override Value Read(StoryContext story, string name) =>
            base.Read(story, name) is { Kind: not ValueKind.Unset } value ? value
                : game.Config.Text[name] is { } text ? localizer.Text(text) : default(Value);
    }
}
