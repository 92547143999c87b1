using System.Globalization;

namespace Footlight.Ink;

/// <summary>Writes a state as data that names things, and never numbers them, so that it outlives edits.</summary>
internal sealed class StateWriter(InkScript script)
{
    private readonly Anchors anchors = new(script);
    private readonly InkStory story = script.Story;
    private readonly Program program = script.Story.Program;

    /// <param name="state">The state.</param>
    /// <param name="basis">A state that has been written, whose globals and visits need not be repeated.</param>
    public Datum Write(InkState state, InkState? basis = null)
    {
        var memory = state.Memory;
        var isWhole = basis is null;
        var visited = memory.Visits.Differences(basis?.Memory.Visits ?? default, (ours, theirs) => ours == theirs);
        return Datum.Of(
            ("is_change", Flag(!isWhole)),
            ("first",
                isWhole ? Globals(Enumerable.Range(0, program.Globals.Count), slot => Write(story.FirstGlobals[slot])) : null),
            ("lists", isWhole ? ListFinder.Write(program.Lists) : null),
            ("globals", Globals(memory.Globals, basis?.Memory.Globals ?? story.FirstGlobals)),
            ("visits", new Datum.Sequence(new LazyList(visited.Count, index => Visit(visited[index], memory)))),
            ("turn", memory.Turn),
            ("seed", memory.Seed),
            ("last_random", memory.LastRandom),
            ("flows", Each(state.OtherFlows.Prepend(state.Flow), Write)));
    }

    // One that still has its first value is said to, so that it follows if a patch changes that.
    private Datum.Table Globals(Slots<InkValue> globals, Slots<InkValue> basis) => Globals(
        globals.Differences(basis, (ours, theirs) => ours.IsIdenticalTo(theirs)),
        slot => globals[slot].IsIdenticalTo(story.FirstGlobals[slot]) ? Datum.Of(("is_first", true)) : Write(globals[slot]));

    private Datum.Table Globals(IEnumerable<int> slots, Func<int, Datum> write) =>
        new([.. slots.Select(slot => KeyValuePair.Create(program.Globals[slot], write(slot)))]);

    private Datum.Sequence Visit(int slot, Memory memory) =>
        new([Name(program.Counted[slot]), memory.Visits[slot].Count, memory.Visits[slot].LastTurn]);

    private Datum Write(Flow flow) => Datum.Of(
        ("name", flow.Name),
        ("threads", Each(flow.Waiting.Append(flow.Thread), Write)),
        ("values", Each(flow.Values, Write)),
        ("choices", Each(flow.Choices, Write)));

    private Datum Write(PendingChoice choice) => Datum.Of(
        ("at", anchors.Write(choice.Point)),
        ("body", BodyOf(choice.Point.Target)),
        ("text", choice.Text),
        ("tags", Each(choice.Tags, tag => tag)),
        ("stack", Write(new Strand(Strand.Stopped, choice.Frame, false))));

    /// <summary>A thread as its levels, the bottom first, each with the place where it goes on.</summary>
    private Datum Write(Strand thread)
    {
        var levels = new Datum[thread.Frame.Depth + 1];
        for (; thread.Frame is { } frame; thread = frame.Caller)
        {
            var temps = frame.Temps.Select(temp => KeyValuePair.Create(temp.Key, Write(temp.Value)));
            levels[frame.Depth] = Datum.Of(
                ("next", anchors.WriteNext(thread.Next)),
                ("function", Flag(frame.Kind == FrameKind.Function)),
                ("evaluating", Flag(thread.IsEvaluating)),
                ("temps", frame.Temps.Length == 0 ? null : new Datum.Table([.. temps])));
        }
        return new Datum.Sequence(levels);
    }

    private Datum Write(InkValue value) => value.Kind switch
    {
        InkKind.Void => new Datum.Nothing(),
        InkKind.Bool => value.IsTrue,
        InkKind.Int => value.Bits,
        InkKind.String => value.ToString(),
        InkKind.Float => Datum.Of(("float", value.Float.ToString(CultureInfo.InvariantCulture))),
        InkKind.List => Datum.Of(
            ("items", Each(value.List.Items, item => item.FullName)),
            ("origins", Each(value.List.Origins, origin => origin.Name))),
        InkKind.Target => Datum.Of(("target", Name(value.Target))),
        InkValue.TagKind => Datum.Of(("tag", value.ToString())),
        _ => value.Payload is string temp
            ? Datum.Of(("temp", temp), ("depth", value.Bits))
            : Datum.Of(("global", program.Globals[value.Bits])),
    };

    /// <summary>All goes by its line. A choice or a label also goes by its body, and a label by its name.</summary>
    private Datum Name(Instruction instruction)
    {
        var title = instruction is Container { Label: not null } named ? (Datum)named.Title : null;
        if (program.Offers.TryGetValue(instruction, out var offer))
            return Datum.Of(("choice", anchors.Write(offer, isIncidental: true)), ("body", BodyOf(offer.Target)),
                ("label", title));

        var anchor = anchors.Write(instruction, isIncidental: true);
        return title is null ? anchor : Datum.Of(("label", title), ("at", anchor), ("body", BodyOf(instruction)));
    }

    private Datum? BodyOf(Instruction? instruction) =>
        instruction is Container body ? (Datum)Excerpt.Hex(story.Lines.SketchOfBody(body)) : null;

    private static Datum? Flag(bool isSet) => isSet ? (Datum)true : null;

    private static Datum.Sequence Each<T>(IEnumerable<T> items, Func<T, Datum> write) => new([.. items.Select(write)]);
}
