using System.Globalization;

namespace Footlight.Ink;

/// <summary>
/// Keeps an ink story's globals and the game's variables the same, copying what differs before and after each line. The
/// game's side has only numbers, text and booleans, so it sees a list or a divert target as its text.
/// </summary>
internal static class SharedVariables
{
    public static InkState Import(InkState state, StoryContext story)
    {
        var globals = state.Memory.Globals;
        foreach (var (name, slot) in state.Story.Program.SharedGlobals)
        {
            if (story[name] is { Kind: not ValueKind.Unset } theirs && !Agree(globals[slot], theirs))
                globals = globals.With(slot, ToInk(theirs, keepsFloat: globals[slot].Kind == InkKind.Float));
        }

        return globals.IsSameAs(state.Memory.Globals) ? state : state.With(state.Memory with { Globals = globals });
    }

    public static void Export(InkState state, StoryContext story)
    {
        foreach (var (name, slot) in state.Story.Program.SharedGlobals)
            if (!Agree(state.Memory.Globals[slot], story[name]))
                story[name] = ToGame(state.Memory.Globals[slot]);
    }

    /// <summary>Undoes what the story did between two states, and leaves what the game has changed since.</summary>
    public static void Rewind(InkState from, InkState to, StoryContext story)
    {
        foreach (var (name, slot) in from.Story.Program.SharedGlobals)
            if (Agree(from.Memory.Globals[slot], story[name]) && !Agree(to.Memory.Globals[slot], story[name]))
                story[name] = ToGame(to.Memory.Globals[slot]);
    }

    /// <summary>
    /// The game's function for an <c>EXTERNAL</c>, which sees the variables as they are in the middle of the line.
    /// </summary>
    public static ExternalFunction? FindExternal(Instruction call, InkState state, StoryContext story, Action? onCall) =>
        story.Scenario.Catalog.FindFunction(call.Text, call.Number) is not { } function ? null : new((arguments, memory) =>
        {
            onCall?.Invoke();
            Export(state.With(memory), story);
            var result = function.Call(story, Array.ConvertAll(arguments, ToGame));
            return (ToInk(result, keepsFloat: false), Import(state.With(memory), story).Memory);
        }, IsPure: false);

    private static bool Agree(InkValue ours, Value theirs) => ToGame(ours).Equals(theirs.IsVerbatim ? Escaped(theirs) : theirs);

    public static Value ToGame(InkValue value) => value.Kind switch
    {
        InkKind.Void => default(Value),
        InkKind.Bool => value.IsTrue,
        InkKind.Int => value.Bits,
        // By way of its digits, so that 0.1 stays 0.1.
        InkKind.Float => double.Parse(value.ToString(), CultureInfo.InvariantCulture),
        _ => value.ToString(),
    };

    private static InkValue ToInk(Value value, bool keepsFloat) => value.Kind switch
    {
        ValueKind.Unset => default(InkValue),
        ValueKind.Boolean => value.IsTrue,
        ValueKind.Text => value.IsVerbatim ? Escaped(value) : value.ToString(),
        _ when !keepsFloat && value.ToNumber() is var number && number == (int)number => (int)number,
        _ => (InkValue)(float)value.ToNumber(),
    };

    // What the player typed must never be read as a text tag.
    private static string Escaped(Value typed) => StoryText.Verbatim(typed.ToString());
}
