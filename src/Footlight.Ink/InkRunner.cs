namespace Footlight.Ink;

/// <summary>A line of a story.</summary>
/// <param name="Text">
/// The text, with its newline if it has one. It is empty, or only a newline, where there are only tags.
/// </param>
/// <param name="Tags">The tags on it, and on the tag-only lines above it.</param>
public sealed record InkLine(string Text, IReadOnlyList<string> Tags);

/// <summary>Plays an <see cref="InkStory"/> for a host of your own, with no stage. Use it from one thread at a time.</summary>
public sealed class InkRunner
{
    private readonly InkStory story;
    private readonly Dictionary<string, ExternalFunction> externals = [];
    private readonly List<(int Slot, Action<InkValue> Tell)> observers = [];
    private Machine? idle;
    private InkState state;

    /// <summary>Starts at the top of a story. The same seed and picks give the same story.</summary>
    public InkRunner(InkStory story, int seed = 0)
    {
        this.story = story;
        state = story.Begin(seed);
    }

    /// <summary>A warning or an error was met in play. An error also ends the story.</summary>
    public event Action<Diagnostic>? Problem;

    /// <summary>The present state. Set it to an earlier one to roll back.</summary>
    /// <exception cref="ArgumentException">The state is of another story.</exception>
    public InkState State
    {
        get => state;
        set => MoveTo(value.Story == story
            ? value
            : throw new ArgumentException("This state is of another story; use Save and Load."));
    }

    /// <summary>Whether there is another line before the next menu or the end.</summary>
    public bool CanContinue => state.Flow.CanContinue;

    /// <summary>The choices, once no line is left. With none, the story is over.</summary>
    public IReadOnlyList<InkLine> Choices => state.Flow.Menu.ConvertAll(choice => new InkLine(choice.Text, choice.Tags));

    /// <summary>The name of the flow that is playing; empty at first. Setting a new name starts a flow at the top.</summary>
    public string FlowName { get => state.Flow.Name; set => state = state.Switch(value); }

    /// <summary>A global variable.</summary>
    /// <exception cref="ArgumentException">The story declares none of that name.</exception>
    public InkValue this[string variable]
    {
        get => state.Memory.Globals[SlotOf(variable)];
        set => MoveTo(state.With(state.Memory with { Globals = state.Memory.Globals.With(SlotOf(variable), value) }));
    }

    /// <summary>Plays the next line.</summary>
    /// <exception cref="InvalidOperationException">There is none: see <see cref="CanContinue"/>.</exception>
    public InkLine Continue()
    {
        if (!CanContinue)
            throw new InvalidOperationException("There is no line to play; see CanContinue and Choices.");

        var outcome = Run(state);
        MoveTo(outcome.State);
        return new(outcome.Text, outcome.Tags);
    }

    /// <summary>Picks one of the <see cref="Choices"/>, counted from 0. Nothing runs until <see cref="Continue"/>.</summary>
    public void Choose(int index) => state = state.Flow.Menu.ElementAtOrDefault(index) is { } choice
        ? Use(machine => machine.Choose(state, choice))
        : throw new ArgumentOutOfRangeException(nameof(index), index, "There is no such choice; see Choices.");

    /// <summary>Jumps to a knot, stitch or label such as <c>dock.night</c>, dropping the call stack and any choices.</summary>
    /// <exception cref="ArgumentException">There is no such place.</exception>
    public void GoTo(string path, params InkValue[] arguments) =>
        state = Use(machine => machine.Enter(state, story.Find(path), arguments));

    /// <summary>
    /// Calls an ink function for its value and its text. What it does to variables stays; the flow does not move.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such function.</exception>
    public (InkValue Value, string Text) Call(string function, params InkValue[] arguments)
    {
        var calling = Use(machine => machine.Enter(state, story.Find(function), arguments, FrameKind.Function));
        var text = "";
        while (calling.Flow.CanContinue)
        {
            var outcome = Run(calling);
            calling = outcome.State;
            text = text + outcome.Text;
            if (text.Length <= Limits.LineLength)
                continue;

            Problem?.Invoke(Problems.EndlessLoop.At(story.Find(function).Where, "This function prints without end."));
            return default;
        }

        MoveTo(state.With(calling.Memory));
        return (calling.Flow.Values.LastOrDefault(), text);
    }

    /// <summary>How often a knot, stitch or label has been visited.</summary>
    /// <exception cref="ArgumentException">There is no such place.</exception>
    public int VisitsTo(string path) => state.Memory.Visits[story.Find(path).Slot].Count;

    /// <summary>Defines an <c>EXTERNAL</c> function. An unbound one falls back on the ink function of its name.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="function">Takes the arguments. It returns <c>default</c> for no value.</param>
    /// <param name="isPure">Whether it may be run early and more than once. If not, glue cannot reach back over a call.</param>
    public void Bind(string name, Func<InkValue[], InkValue> function, bool isPure = false) =>
        externals[name] = new((arguments, memory) =>
        {
            // While it runs, the function sees and may change the variables as they are in the middle of the line.
            var outer = state;
            state = state.With(memory);
            try
            { return (function(arguments), state.Memory); }
            finally { state = outer; }
        }, isPure);

    /// <summary>Has an action told a variable's new value, once after each line or other step that changed it.</summary>
    /// <returns>An action that stops the telling.</returns>
    public Action Observe(string variable, Action<InkValue> tell)
    {
        var observer = (SlotOf(variable), tell);
        observers.Add(observer);
        return () => observers.Remove(observer);
    }

    /// <summary>The state as JSON, which <see cref="Load"/> can read even after the story has been edited.</summary>
    public byte[] Save() => story.Saves.Write(state);

    /// <summary>Goes on from a save, and says how surely its place was found.</summary>
    /// <exception cref="FormatException">The save is damaged. Nothing has changed.</exception>
    public Match Load(ReadOnlySpan<byte> save)
    {
        var (loaded, match) = story.Saves.Read(save);
        MoveTo(loaded);
        return match;
    }

    private Outcome Run(InkState from)
    {
        var outcome = Use(machine => machine.Continue(from));
        if (outcome.Failure is { } failure)
            Problem?.Invoke(failure);

        return outcome;
    }

    // An external function may call back into the runner, and then needs a machine of its own.
    private T Use<T>(Func<Machine, T> use)
    {
        var machine = idle
            ?? new(story.Program, call => externals.GetValueOrDefault(call.Text), problem => Problem?.Invoke(problem));
        idle = null;
        var result = use(machine);
        idle = machine;
        return result;
    }

    private void MoveTo(InkState next)
    {
        var before = state.Memory.Globals;
        var after = (state = next).Memory.Globals;
        if (observers.Count == 0 || before.IsSameAs(after))
            return;

        foreach (var (slot, tell) in observers.ToArray())
            if (before[slot] != after[slot])
                tell(after[slot]);
    }

    private int SlotOf(string variable) => story.Program.GlobalSlots.TryGetValue(variable, out var slot)
        ? slot
        : throw new ArgumentException(
        $"There is no global variable called '{variable}'. {Spelling.Suggest(variable, story.Variables)}".TrimEnd(),
        nameof(variable));
}
