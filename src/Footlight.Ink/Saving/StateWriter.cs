using System.Globalization;

namespace Footlight.Ink;

/// <summary>Writes a state as data that names things, and never numbers them, so that it outlives edits.</summary>
internal sealed class StateWriter(InkScript script)
{
    private readonly Anchors anchors = new(script);
    private readonly Program program = script.Story.Program;

    public Datum Write(InkState state)
    {
        var memory = state.Memory;
        List<KeyValuePair<string, Datum>> globals = [];
        for (var slot = 0; slot < program.Globals.Count; slot++)
            if (!memory.Globals[slot].IsIdenticalTo(script.Story.FirstGlobals[slot]))
                globals.Add(new(program.Globals[slot], Write(memory.Globals[slot])));

        List<Datum> visits = [];
        foreach (var container in program.Counted)
            if (memory.Visits[container.Slot] is { Count: > 0 } visit)
                visits.Add(List(Name(container), visit.Count, visit.LastTurn));

        return Datum.Of(
            ("globals", new Datum.Table(globals)), ("visits", new Datum.Sequence(visits)),
            ("turn", memory.Turn), ("seed", memory.Seed),
            ("last_random", memory.LastRandom), ("flows", Each(state.OtherFlows.Prepend(state.Flow), Write)));
    }

    private Datum Write(Flow flow) => Datum.Of(
        ("name", flow.Name), ("threads", Each(flow.Waiting.Append(flow.Thread), Write)), ("values", Each(flow.Values, Write)),
        ("choices", Each(flow.Choices, choice => Datum.Of(
            ("at", anchors.Write(choice.Point)), ("text", choice.Text), ("tags", Each(choice.Tags, tag => tag)),
            ("stack", Write(new Strand(Strand.Stopped, choice.Frame, false)))))));

    /// <summary>A thread as its levels, the bottom first, each with the place where it goes on.</summary>
    private Datum Write(Strand thread)
    {
        var levels = new Datum[thread.Frame.Depth + 1];
        for (; thread.Frame is { } frame; thread = frame.Caller)
        {
            levels[frame.Depth] = Datum.Of(
                ("next", anchors.WriteNext(thread.Next)), ("function", Flag(frame.Kind == FrameKind.Function)),
                ("evaluating", Flag(thread.IsEvaluating)),
                ("temps", frame.Temps.Length == 0
                    ? null
                    : new Datum.Table([.. frame.Temps.Select(temp => KeyValuePair.Create(temp.Key, Write(temp.Value)))])));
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

    /// <summary>
    /// What the writer named goes by that name, a choice by its text in the menu, and all else by its own line.
    /// </summary>
    private Datum Name(Instruction instruction) =>
        program.Offers.TryGetValue(instruction, out var offer)
            ? Datum.Of(("choice", anchors.Write(offer)), ("label", TitleOf(instruction)))
        : TitleOf(instruction) ?? anchors.Write(instruction);

    private static Datum? TitleOf(Instruction instruction) =>
        instruction is Container { Label: not null } named ? (Datum)named.Title : null;

    private static Datum? Flag(bool isSet) => isSet ? (Datum)true : null;

    private static Datum.Sequence List(params Datum[] items) => new(items);

    private static Datum.Sequence Each<T>(IEnumerable<T> items, Func<T, Datum> write) => new([.. items.Select(write)]);
}
