using System.Collections.Immutable;
using Footlight.Engine.Tests;

namespace Footlight.Tools.Tests;

/// <summary>
/// A player at a real <see cref="GameView"/> who presses keys at random times, saves, loads, rolls back, skips, and changes the
/// language and the size of the text.
/// </summary>
internal sealed class DisturbedPlay : IDisposable
{
    // The moves that led to a state are kept here, and their number in one of its variables, which goes back when the state does.
    public const string LogVariable = "log";

    private readonly List<ImmutableList<(Move Move, double Time)>> logs = [[]];
    private readonly Random random;
    private readonly Screenplay play;
    private StoryState beforeMove;

    public DisturbedPlay(string source, int seed)
    {
        random = new(seed);
        play = new(GameOf(source, new LoggedHistory(this)), skipsTitle: false, width: 320, height: 180);
        play.View.Session.Driver.Moving += Log;
        play.View.Session.Player.Runtime.Probe = Seen;
        play.View.Settings = play.View.Settings with { SkipsUnread = true };
        play.View.Flow.NewGame(play.View.Session.Game.Start.Value);
    }

    public StoryState State => play.State;

    public List<Diagnostic> Problems => play.Problems;

    public SeenLines Seen { get; } = new();

    /// <summary>The moves that make up the playthrough as it stands, without any that were taken back.</summary>
    public ImmutableList<(Move Move, double Time)> Moves => logs[(int)(Last ?? State).Variables[LogVariable].ToNumber()];

    /// <summary>The state in which the story ended, once it has.</summary>
    public StoryState Last { get; private set; }

    public static Game GameOf(string source, History history = null) => MemoryFiles.Of(source).Load(Game.CreateCatalog()
        .Add(new CommandDefinition("hold", [], _ => new Hold()) { TakesBlock = true })
        .Add(new ServiceDefinition(typeof(Wordy), () => new Wordy()))
        .Add(new Setup(history)));

    /// <summary>Plays to the end, and says whether it got there.</summary>
    public bool PlayOut(int disturbances)
    {
        for (var turn = 0; turn < 3000; turn++)
        {
            if (IsOver())
                return true;

            if (disturbances > 0 && random.Next(3) == 0)
            {
                disturbances--;
                Disturb();
            }
            else
                Act();

            for (var frames = random.Next(3) == 0 ? random.Next(25) : random.Next(3); frames > 0 && !IsOver(); frames--)
                play.Host.Advance(TimeSpan.FromSeconds(random.NextDouble() / 8));
        }

        return false;
    }

    public void Dispose() => play.Dispose();

    private bool IsOver()
    {
        if (Last is null && State.Main.Pause.Kind == PauseKind.Fault)
            Last = State;

        return Last is not null;
    }

    private void Act()
    {
        if (State.Question is { } question && (State.Main.Pause.Kind != PauseKind.Continue || random.Next(2) == 0))
            play.View.Session.Driver.Answer(question, random.GetItems(["Alex", "Bo", "Cy"], 1)[0]);
        else if (!State.Options.IsEmpty && random.Next(2) == 0)
            play.Host.Press(Key.D1 + random.Next(State.Options.Length));
        else
            play.Host.Click(new(4, 4));
    }

    private void Disturb()
    {
        var view = play.View;
        switch (random.Next(8))
        {
            case 0: view.Controls.Do(PlayerAction.QuickSave); break;
            case 1: view.Controls.Do(PlayerAction.QuickLoad); break;
            case 2 or 3: view.Resume(view.Session.Read(view.Session.Save())); break;
            case 4: view.Controls.Do(PlayerAction.Rollback); break;
            case 5: view.Controls.Do(random.Next(3) == 0 ? PlayerAction.AutoPlay : PlayerAction.ToggleSkip); break;
            case 6: view.Settings = view.Settings with { Language = view.Settings.Language is null ? "xx" : null }; break;
            default: view.Settings = view.Settings with { TextScale = 0.75f + (random.Next(4) / 4f) }; break;
        }
    }

    private void Log(Move move)
    {
        var player = play.View.Session.Player;
        beforeMove = State;
        logs.Add(Moves.Add((move, player.Time)));
        player.Runtime.State = State with { Variables = State.Variables.With(LogVariable, logs.Count - 1) };
    }

    /// <summary>The lines of the source that play got to, taken back or not.</summary>
    public sealed class SeenLines : HashSet<int>, IProbe
    {
        public void Reached(Script script, int spot)
        {
            if (script.Lines[script.LineOf(spot)] is { IsImplied: false, StartsScene: false } line && line.FirstStep == spot)
                Add(script.SourceOf(spot).Line);
        }

        public void UsedProgress() { }

        public void Awaited() { }

        public double Rolled(double number, int outcomes, double[] weights) => number;
    }

    /// <summary>A moment is recorded once more as a move leaves it, and that move is no part of it.</summary>
    private sealed class LoggedHistory(DisturbedPlay owner) : History
    {
        public DisturbedPlay Owner => owner;

        public override void Add(StoryState state) => base.Add(ReferenceEquals(state.Main, owner.beforeMove?.Main)
            ? state with { Variables = state.Variables.With(LogVariable, owner.beforeMove.Variables[LogVariable].ToNumber()) }
            : state);
    }

    private sealed class Setup(History history) : GameSetup
    {
        public override PlayerOptions Player(PlayerOptions options) =>
            history is null ? options : options with { History = history };

        public override void OnEnded(StoryContext story)
        {
            if (history is LoggedHistory logged)
                logged.Owner.Last ??= story.State;
        }
    }

    private sealed class Hold : Command, IBlockCommand
    {
        public override void Run(StoryContext story) => story["held"] = story["held"].ToNumber() + 1;

        public void Leave(StoryContext story) => story["held"] = story["held"].ToNumber() - 1;
    }

    /// <summary>A language that takes many more words, and whose translator has dropped a tag here and there.</summary>
    private sealed class Wordy : Localizer
    {
        public override IReadOnlyList<string> Locales => ["xx"];

        protected override string Translate(StoryText text) => Locale is null || !text.Origin.Exists ? null
            : text.Wording.Replace(" a ", string.Concat(Enumerable.Repeat(" very", 60)) + " ").Replace("3<@set ran++>", "3");
    }
}
