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
            if (story[name] is { Kind: not ValueKind.Unset } theirs && !Agree(globals[slot], theirs) && !IsKeptApart(name, story))
                globals = globals.With(slot, Borrowed(name, theirs, globals[slot], state, story)
                    ?? ToInk(theirs, keepsFloat: globals[slot].Kind == InkKind.Float));
        }

        return globals.IsSameAs(state.Memory.Globals) ? state : state.With(state.Memory with { Globals = globals });
    }

    public static void Export(InkState state, StoryContext story)
    {
        foreach (var (name, slot) in state.Story.Program.SharedGlobals)
            if (!Agree(state.Memory.Globals[slot], story[name]) && !IsKeptApart(name, story))
                story[name] = ToGame(state.Memory.Globals[slot]);
    }

    /// <summary>Undoes what the story did between two states, and leaves what the game has changed since.</summary>
    public static void Rewind(InkState from, InkState to, StoryContext story)
    {
        foreach (var (name, slot) in from.Story.Program.SharedGlobals)
            if (!IsKeptApart(name, story) && Agree(from.Memory.Globals[slot], story[name])
                && !Agree(to.Memory.Globals[slot], story[name]))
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

    /// <summary>The game keeps a variable of such a name between playthroughs, so a story that must not has its own.</summary>
    private static bool IsKeptApart(string name, StoryContext story) =>
        VariableNames.IsGlobal(name, story.Scenario.Dialect) && InkConfig.Of(story.Service<Game>()).Globals == false;

    /// <summary>
    /// The list or divert target that a text of the game's stands for, if it stands for one that this story has.
    /// </summary>
    private static InkValue? Borrowed(string name, Value theirs, InkValue ours, InkState state, StoryContext story)
    {
        if (theirs.Kind != ValueKind.Text)
            return null;

        var program = state.Story.Program;
        var original = story.Get(InkPlays.Key).All
            .SelectMany(play => play.State.Story.Program.SharedGlobals
                .Where(shared => shared.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(shared => play.State.Memory.Globals[shared.Slot]))
            .FirstOrDefault(value => value.Kind is InkKind.List or InkKind.Target && Agree(value, theirs));
        if (original.Kind == InkKind.Target)
            return original.Target is Container target && program.Titles.GetValueOrDefault(target.Title) is { } own
                ? InkValue.Of(own)
                : default(InkValue?);
        if (original.Kind != InkKind.List && ours.Kind != InkKind.List)
            return null;

        var names = original.Kind == InkKind.List
            ? original.Items
            : theirs.ToString().Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        ListItem[] items = [.. names.Select(program.Lists.Find).OfType<ListItem>().Distinct()];
        var origins = (original.Kind == InkKind.List ? original : ours).List.Origins
            .Select(origin => program.Lists.Definitions.GetValueOrDefault(origin.Name)).OfType<ListDefinition>();
        return original.Kind == InkKind.List || items.Length == names.Count
            ? InkValue.Of(new ItemSet(items, [.. origins]))
            : default(InkValue?);
    }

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
