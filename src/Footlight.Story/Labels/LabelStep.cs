using System.Globalization;

namespace Footlight.Story;

/// <summary>What a step of a <see cref="StoryLabel{T}"/> can see and do. Do not keep it once the step is over.</summary>
/// <typeparam name="T">The label's argument.</typeparam>
public sealed class LabelStep<T> where T : class, IData<T>
{
    // An option's caption carries its number under this name, which is how a pick is known again.
    private const string OptionNumber = "#";

    internal LabelStep(StoryContext story) => Story = story;

    /// <summary>The story, with its variables, state and commands.</summary>
    public StoryContext Story { get; }

    /// <summary>What the label was given.</summary>
    public T Argument => T.Shape.Read(Own.Argument ?? Datum.Of());

    /// <summary>
    /// The latest result: the number of the option that was picked, from 0, or the value that a label closed with.
    /// </summary>
    public Value Result => All.Result is { } result ? DataShapes.Of<Value>().Read(result) : default;

    private OpenLabels All { get => Story.Get(OpenLabels.Key); set => Story.Set(OpenLabels.Key, value); }

    private int Depth => Story.Track.Frames.Count(frame => !frame.IsPick);

    private OpenLabel Own
    {
        get => All.Labels.LastOrDefault(label => label.Track == Story.Track.Name && label.Depth == Depth)
            ?? new() { Track = Story.Track.Name, Depth = Depth };
        set => All = Outer with { Labels = Outer.Labels.Add(value) };
    }

    /// <summary>All but this label and any that it has called.</summary>
    private OpenLabels Outer =>
        All with { Labels = All.Labels.RemoveAll(label => label.Track == Story.Track.Name && label.Depth >= Depth) };

    /// <summary>
    /// A temporary: a value that is saved and rolled back like a variable, and ends with this call of the label.
    /// </summary>
    public Value this[string temporary]
    {
        get => Own.Temporaries[temporary];
        set => Own = Own with { Temporaries = Own.Temporaries.With(temporary, value) };
    }

    /// <summary>The record that the latest label closed with.</summary>
    /// <exception cref="DataException">The latest result is not such a record.</exception>
    public TResult ResultAs<TResult>() where TResult : class, IData<TResult> =>
        TResult.Shape.Read(All.Result ?? new Datum.Nothing());

    /// <summary>Shows a line and waits for the player. Its tags are read, but not its braces or brackets.</summary>
    /// <param name="text">The line. Pass what a player typed through <see cref="StoryText.Verbatim"/>.</param>
    /// <param name="speaker">The speaker's id, if any.</param>
    public void Say(string text, string? speaker = null)
    {
        var scenario = Story.Scenario;
        var where = Story.Here.Source;
        var print = scenario.Catalog.FindCommand("print")
            ?? throw new StoryException(Problems.UnknownCommand, "There is no command called 'print' to show text with.");
        Argument[] arguments = speaker is null
            ? [new(null, "text", where)]
            : [new(null, "text", where), new("author", speaker, where)];
        CommandCall.Bind(print, arguments, scenario.Dialect, where, Story.Report)?.WithText(Template.Literal(text))
            .Execute(Story);
    }

    /// <summary>Offers options and waits for a pick, whose number the next step finds in <see cref="Result"/>.</summary>
    public void Choose(params IReadOnlyList<string> options)
    {
        ArgumentOutOfRangeException.ThrowIfZero(options.Count);
        var at = Story.Here with { Step = Story.Here.Step + (int)LabelPhase.Offered };
        foreach (var (number, caption) in options.Index())
            Story.Offer(new()
            {
                At = at,
                Text = new(caption) { Values = [new(OptionNumber, number.ToString(CultureInfo.InvariantCulture))] },
            });

        Story.Stop();
    }

    /// <summary>
    /// Runs a computed list of steps in place of this one. This step runs again before each of them, so it should do nothing
    /// but work the list out.
    /// </summary>
    public void RunEach(IEnumerable<Action<LabelStep<T>>> steps)
    {
        var left = steps.Skip(Own.Cursor).Take(2).ToList();
        Own = Own with { HasMoreSteps = left.Count > 1 };
        left.FirstOrDefault()?.Invoke(this);
    }

    /// <summary>Calls a label, and goes on with the next step once that has closed.</summary>
    public void Call<TArgument>(StoryLabel<TArgument> label, TArgument? argument = null) where TArgument : class, IData<TArgument>
    {
        Hand(argument);
        Story.CallSubroutine(new(label, 0));
    }

    /// <summary>Calls a script or label by its name, as <c>@gosub</c> does.</summary>
    public void Call(string endpoint) => Story.CallSubroutine(Story.Scenario.Resolve(new(endpoint)));

    /// <summary>Goes on with another label in place of this one.</summary>
    public void Jump<TArgument>(StoryLabel<TArgument> label, TArgument? argument = null) where TArgument : class, IData<TArgument>
    {
        All = Outer;
        Hand(argument);
        Story.GoTo(new(label, 0));
    }

    /// <summary>Goes on with a script or label by its name, as <c>@goto</c> does.</summary>
    public void Jump(string endpoint)
    {
        All = Outer;
        Story.GoTo(Story.Scenario.Resolve(new(endpoint)));
    }

    /// <summary>Ends the label, as running out of steps does. Play goes on after its call; with none, the story ends.</summary>
    /// <param name="result">What the caller finds in <see cref="Result"/>.</param>
    public void Close(Value result = default) => CloseWith(DataShapes.Of<Value>().Write(result));

    /// <summary>Ends the label with a record, which the caller gets from <see cref="ResultAs"/>.</summary>
    public void CloseAs<TResult>(TResult result) where TResult : class, IData<TResult> => CloseWith(TResult.Shape.Write(result));

    /// <summary>Ends this label and all that have called it, and with them the story.</summary>
    public void CloseAll()
    {
        All = new();
        Story.Track = Story.Track with { Frames = [] };
        Story.EndStory();
    }

    internal void Open()
    {
        Own = new() { Track = Story.Track.Name, Depth = Depth, Argument = All.Argument };
        All = All with { Argument = null };
    }

    internal void TakePick()
    {
        All = All with { Result = ((Value)Story.State.LastLine?.Parts.FirstOrDefault()?.ValueOf(OptionNumber)).ToNumber() };
        Story.EndPick();
    }

    /// <summary>Moves on within a computed list, and says whether it has another step.</summary>
    internal bool RepeatsStep()
    {
        var own = Own;
        if (own.HasMoreSteps || own.Cursor > 0)
            Own = own with { Cursor = own.HasMoreSteps ? own.Cursor + 1 : 0, HasMoreSteps = false };

        return own.HasMoreSteps;
    }

    private void Hand<TArgument>(TArgument? argument) where TArgument : class, IData<TArgument> =>
        All = All with { Argument = argument is null ? null : TArgument.Shape.Write(argument) };

    private void CloseWith(Datum result)
    {
        All = Outer with { Result = result };
        if (Story.Return() is null)
            Story.Stop();
    }
}
