using System.Collections.Immutable;

namespace Footlight.Story;

// Running commands and functions from within a step: others, the one that is replaced, and those that await.
public sealed partial class StoryContext
{
    /// <summary>Runs a command written as in a script, without the <c>@</c>. Problems in it are reported at this step.</summary>
    public void Run(string command) =>
        CommandCall.Parse(command, Scenario.Catalog, Scenario.Dialect, Here.Source, runtime.Report)?.Run(this);

    /// <summary>Runs the command that the running one replaces, with the same arguments and the same nested lines.</summary>
    /// <param name="text">Text to give it in place of its nameless value.</param>
    /// <exception cref="InvalidOperationException">The running command replaces none.</exception>
    public void RunOriginal(StoryText? text = null) => RunOriginal(text is null ? Original : Original.WithText(text), []);

    /// <summary>Runs the command that the running one replaces, with other values for some of its parameters.</summary>
    /// <param name="arguments">
    /// Each parameter's name, and its value as a script would write it, with no quotes or escapes. Null leaves one out.
    /// </param>
    /// <exception cref="InvalidOperationException">The running command replaces none.</exception>
    /// <exception cref="StoryException">The original has no such parameter, or the value does not suit it.</exception>
    public void RunOriginalWith(params IEnumerable<(string Parameter, string? Value)> arguments)
    {
        ImmutableArray<ChangedArgument> changes = [.. arguments.Select(each => new ChangedArgument(each.Parameter, each.Value))];
        RunOriginal(Original.With(changes, Scenario.Dialect), changes);
    }

    /// <summary>In an <see cref="AsyncCommand"/>, waits on the story's clock. It ends early when told to finish now.</summary>
    /// <exception cref="InvalidOperationException">The running command is not asynchronous.</exception>
    public Task Delay(double seconds) =>
        running?.DelayUntil(Time + seconds)
        ?? throw new InvalidOperationException("Only an AsyncCommand can await; call WaitFor instead.");

    /// <summary>Whether this is not a step of a track, but an act from outside, such as a button's or an event tag's.</summary>
    internal bool IsOutsideStep { get; init; }

    private CommandCall Original =>
        Call?.Original ?? throw new InvalidOperationException("This command replaces no other.");

    internal void RunAs(CommandCall call)
    {
        var outer = Call;
        GoDeeper(call.Definition.Name, isCommand: true);
        Call = call;
        call.Create(Here, this).Run(this);
        Call = outer;
        depth--;
    }

    internal Value CallFunction(FunctionDefinition function, Value[] arguments)
    {
        GoDeeper(function.Name, isCommand: false);
        var result = function.Call(this, arguments);
        depth--;
        return result;
    }

    internal void Await(Func<StoryContext, CommandToken, Task> body)
    {
        // No track can wait for what a button starts, or another command that is awaiting.
        var isInBackground = IsOutsideStep || running is not null || Call?.SharedWait(this) == false;
        var own = new StoryContext(runtime) { Track = Track, Call = Call, Block = Block, depth = depth };
        own.running = new(own, isInBackground)
        {
            Listing = isInBackground && Call?.Text is { } text ? new(text, Here) : null,
        };
        own.next = isInBackground ? null : next;
        if (IsInstant)
            own.running.FinishNow();

        try
        {
            if (!runtime.Tasks.Start(own.running, body))
                TakeOver(own);
            else if (!isInBackground)
                Suspend();
        }
        finally
        {
            HasCued |= own.HasCued;
        }
    }

    private void RunOriginal(CommandCall original, ImmutableArray<ChangedArgument> changes)
    {
        ReplacedBlocks.Ran(original, changes, this);
        original.RunAsOriginal(this);
    }

    /// <summary>Goes on as a command said that has finished without awaiting.</summary>
    private void TakeOver(StoryContext finished)
    {
        Track = finished.Track;
        next = finished.next ?? next;
        pause = finished.pause;
    }

    private void Suspend()
    {
        next = null;
        pause = new(PauseKind.Task);
    }

    // A stack overflow cannot be caught, and a replacement that runs its own name would end in one.
    private void GoDeeper(string name, bool isCommand)
    {
        if (++depth <= Limits.Nesting)
            return;

        throw isCommand
            ? new StoryException(Problems.GameCode, $"@{name} runs itself without end.",
                "To run the command that it replaces, call RunOriginal.")
            : new StoryException(Problems.GameCode, $"The function '{name}' calls itself without end.",
                "Catalog.FindFunction gives the function that it replaces.");
    }
}
