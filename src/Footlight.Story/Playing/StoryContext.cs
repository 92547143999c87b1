namespace Footlight.Story;

/// <summary>What a step can see and do while it runs. Do not keep it once the step is over.</summary>
public sealed partial class StoryContext
{
    private readonly StoryRuntime runtime;
    private RunningCommand? running;

    internal StoryContext(StoryRuntime runtime) => this.runtime = runtime;

    /// <summary>The story.</summary>
    public Scenario Scenario => runtime.Scenario;

    /// <summary>The step that is running.</summary>
    public Place Here => Track.At;

    /// <summary>The story's clock, in seconds.</summary>
    public double Time => runtime.Time;

    /// <summary>The state of this playthrough.</summary>
    public StoryState State
    {
        get => runtime.State;
        set => Live.State = value;
    }

    /// <summary>What all playthroughs share.</summary>
    public Progress Progress
    {
        get => runtime.Progress;
        set => Live.Progress = value;
    }

    internal ReadMarks ReadMarks => runtime.ReadMarks;

    internal CommandCall? Call { get; set; }

    internal bool HasCued { get; private set; }

    // A command that ignores its cancellation must not reach the game that has taken its place.
    private StoryRuntime Live
    {
        get
        {
            running?.Token.Cancelled.ThrowIfCancellationRequested();
            return runtime;
        }
    }

    /// <summary>A variable. One that was never set has the unset value.</summary>
    /// <exception cref="StoryException">A constant is being changed.</exception>
    public Value this[string variable]
    {
        get => runtime.Options.Variables.Read(this, VariableNames.Qualify(variable, Here.Script));
        set => Assign(variable, value, global: false, constant: false);
    }

    /// <summary>One piece of the state.</summary>
    public T Get<T>(StateKey<T> key) where T : class, IData<T> => State.Get(key);

    /// <summary>Replaces one piece of the state.</summary>
    public void Set<T>(StateKey<T> key, T value) where T : class, IData<T> => State = State.With(key, value);

    /// <summary>One of the game's services.</summary>
    /// <exception cref="InvalidOperationException">There is none of that type.</exception>
    public T Service<T>() where T : class => Services.Require<T>(runtime.Options.Services);

    /// <summary>A random number from 0 up to but not including 1. The generator is part of the state.</summary>
    public double NextRandom() => Roll(outcomes: 0, weights: null);

    /// <summary>A random whole number from 0 up to but not including <paramref name="count"/>.</summary>
    public int NextRandom(int count) => (int)(Roll(count, weights: null) * count);

    /// <summary>Asks the presentation for something, such as a transition to the state as it now is.</summary>
    public void Cue(object cue)
    {
        HasCued = true;
        Live.Options.Listener?.OnCue(cue, State);
    }

    /// <summary>Reports a problem at this step, once, and carries on.</summary>
    public void Report(ProblemKind kind, string message, string? fix = null) =>
        Report(kind.At(Call?.Where ?? Here.Source, message, fix));

    /// <summary>Reports a fault at this step, once, and carries on.</summary>
    public void Report(StoryException fault) => Report(fault.Kind, fault.Message, fault.Fix);

    /// <summary>Reports a problem, once, and carries on.</summary>
    public void Report(Diagnostic problem) => runtime.Report(problem);

    /// <summary>Runs a command written as in a script, without the <c>@</c>. Problems in it are reported at this step.</summary>
    public void Run(string command) =>
        CommandCall.Parse(command, Scenario.Catalog, Scenario.Dialect, Here.Source, runtime.Report)?.Run(this);

    /// <summary>Makes text for the player from a wording with <c>{expressions}</c>, which are worked out now.</summary>
    /// <exception cref="StoryException">An expression cannot be read.</exception>
    public StoryText Text(string wording) => Template.Parse(wording, Scenario.Dialect).ToText(Here, this);

    /// <summary>Runs the command that the running one replaces, with the same arguments.</summary>
    /// <param name="text">Text to give it in place of its nameless text.</param>
    /// <exception cref="InvalidOperationException">The running command replaces none.</exception>
    public void RunOriginal(StoryText? text = null)
    {
        var outer = Call;
        Call = outer?.Original
            ?? throw new InvalidOperationException("This command replaces no other, or lacks that one's arguments.");
        Call.Create(Here, this, text).Run(this);
        Call = outer;
    }

    /// <summary>Ends the story at once: every side track, the open menu and the open question.</summary>
    public void EndStory()
    {
        foreach (var track in State.SideTracks)
            Live.Remove(track.Name);

        State = State with { Options = [], Question = null, Main = State.Main with { Pause = new(PauseKind.Stop) } };
        Stop();
    }

    /// <summary>Adds a line to the backlog or, in the middle of a line, adds to it. Gives the line as it now is.</summary>
    public Line Say(StoryText text, string? speaker = null, StoryText? label = null, string? voice = null)
    {
        var recent = State.RecentLines;
        var line = IsMidLine && State.LastLine is { IsPick: false } begun
            ? begun with { Parts = begun.Parts.Add(text), Label = label ?? begun.Label, Voice = begun.Voice ?? voice }
            : new()
            {
                Number = (State.LastLine?.Number ?? 0) + 1,
                Speaker = speaker,
                Label = label,
                Parts = [text],
                Voice = voice,
            };
        State = State with { RecentLines = Transcript.With(recent, line) };
        return line;
    }

    /// <summary>Offers an option. Its pick runs the steps after this one, up to <see cref="EndPick"/>.</summary>
    public void Offer(Option option) => State = State.Options.Length < Limits.Options
        ? State with { Options = State.Options.Add(option.At.Exists ? option : option with { At = Here }) }
        : throw new StoryException(Problems.EndlessLoop, $"This menu has grown past {Limits.Options} options.",
            "Add a @stop after it.");

    /// <summary>In an <see cref="AsyncCommand"/>, waits on the story's clock. It ends early when told to finish now.</summary>
    /// <exception cref="InvalidOperationException">The running command is not asynchronous.</exception>
    public Task Delay(double seconds) =>
        (running ?? throw new InvalidOperationException("Only an AsyncCommand can await; call WaitFor instead.")).DelayUntil(
            Time + seconds);

    internal double Roll(int outcomes, double[]? weights)
    {
        var (number, next) = State.Dice.Roll();
        State = State with { Dice = next };
        return runtime.Probe?.Rolled(number, outcomes, weights) ?? number;
    }

    internal void Assign(string variable, Value value, bool global, bool constant)
    {
        var name = VariableNames.Qualify(variable, Here.Script);
        if (State.Constants.Has(name))
            throw new StoryException(Problems.LikelyMistake, $"'{name}' is a constant, so it keeps its value.");
        if (constant)
            State = State with { Constants = State.Constants.With(name, true) };

        global |= VariableNames.IsGlobal(name, Scenario.Dialect) || Progress.Globals.Has(name);
        runtime.Options.Variables.Write(this, name, value, global);
    }

    internal void Await(Func<StoryContext, CommandToken, Task> body)
    {
        var own = new StoryContext(runtime) { Track = Track, Call = Call };
        own.running = new(own, State, Progress);
        if (IsInstant)
            own.running.FinishNow();

        if (runtime.Tasks.Start(own.running, body))
            pause = new(PauseKind.Task);
        else
        {
            Track = own.Track;
            next = own.next;
            pause = own.pause;
        }
    }
}
