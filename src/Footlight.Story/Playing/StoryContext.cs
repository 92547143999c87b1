namespace Footlight.Story;

/// <summary>What a step can see and do while it runs. Do not keep it once the step is over.</summary>
public sealed partial class StoryContext
{
    private readonly StoryRuntime runtime;
    private RunningCommand? running;

    // How many commands and functions are running, each within the one before.
    private int depth;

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
        set
        {
            running?.Work.Changed(State, value);
            Live.State = value;
        }
    }

    /// <summary>What all playthroughs share.</summary>
    public Progress Progress
    {
        get
        {
            runtime.Probe?.UsedProgress();
            return runtime.Progress;
        }
        set
        {
            running?.Work.Changed(Progress, value);
            Live.Progress = value;
        }
    }

    internal ReadMarks ReadMarks
    {
        get
        {
            runtime.Probe?.UsedProgress();
            return runtime.ReadMarks;
        }
    }

    internal ILocalVariables? Locals { get; set; }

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
        get => Locals is not null && Locals.TryRead(variable, out var local)
            ? local
            : runtime.Options.Variables.Read(this, VariableNames.Qualify(variable, Here.Script));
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

    /// <summary>Makes text for the player from a wording with <c>{expressions}</c>, which are worked out now.</summary>
    /// <exception cref="StoryException">An expression cannot be read.</exception>
    public StoryText Text(string wording) => Template.Parse(wording, Scenario.Dialect).ToText(Here, this);

    /// <summary>Ends the story at once: every side track, the open menu and the open question.</summary>
    public void EndStory()
    {
        EndOtherWork();
        var hadBlocks = OpenBlocks.Of(State.Main).Count > 0;
        if (Track.Name.Length == 0 && running is not { IsInBackground: true })
            LeaveAllBlocks();
        else
            Live.LeaveBlocks(State.Main, default);

        var stopped = State.Main with { Pause = new(PauseKind.Stop, hadBlocks ? OpenBlocks.AllEnded : null) };
        State = State with { Options = [], Question = null, Main = stopped };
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

    internal double Roll(int outcomes, double[]? weights)
    {
        var (number, next) = State.Dice.Roll();
        State = State with { Dice = next };
        return runtime.Probe?.Rolled(number, outcomes, weights) ?? number;
    }

    internal void Assign(string variable, Value value, bool global, bool constant)
    {
        if (Locals?.TryWrite(variable, value) == true)
            return;

        var name = VariableNames.Qualify(variable, Here.Script);
        if (State.Constants.Has(name))
            throw new StoryException(Problems.LikelyMistake, $"'{name}' is a constant, so it keeps its value.");
        if (constant)
            State = State with { Constants = State.Constants.With(name, true) };

        global |= VariableNames.IsGlobal(name, Scenario.Dialect) || runtime.Progress.Globals.Has(name);
        runtime.Options.Variables.Write(this, name, value, global);
    }

    /// <summary>Ends every side track, and every command that is awaiting but this one.</summary>
    internal void EndOtherWork()
    {
        foreach (var track in State.SideTracks)
            Live.Remove(track.Name);

        Live.Tasks.Cancel(command => command != running);
    }
}
