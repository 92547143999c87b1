using System.Globalization;

namespace Footlight.Ink;

/// <summary>Reads what <see cref="StateWriter"/> wrote into today's story. What that no longer has is left out.</summary>
internal sealed class StateReader(InkScript script)
{
    private readonly Anchors anchors = new(script);
    private readonly Program program = script.Story.Program;

    /// <summary>How surely the places that play goes on from were found.</summary>
    public Match Match => anchors.Match;

    /// <exception cref="FormatException">The data is damaged.</exception>
    public InkState Read(Datum datum)
    {
        var globals = script.Story.FirstGlobals;
        var visits = default(Slots<Visit>);
        foreach (var (name, value) in Members(datum["globals"]))
            if (program.GlobalSlots.TryGetValue(name, out var slot) && ReadValue(value) is { } known)
                globals = globals.With(slot, known);

        foreach (var visit in Items(datum["visits"]))
        {
            if (Items(visit) is [var name, var count, var turn] && Find(name) is Container { Slot: >= 0 } container)
                visits = visits.With(container.Slot, new(Integer(count), Integer(turn)));
        }

        var memory = new Memory(globals, visits, Integer(datum["turn"]), Integer(datum["seed"]), Integer(datum["last_random"]));
        return Items(datum["flows"]).Select(ReadFlow).ToArray() is [var first, .. var others]
            ? new(script.Story, memory, first, [.. others])
            : throw new FormatException("It has no flow.");
    }

    private Flow ReadFlow(Datum datum)
    {
        if (Items(datum["threads"]).Select(ReadThread).ToArray() is not [.. var waiting, var thread])
            throw new FormatException("It has no thread.");

        var saved = Items(datum["choices"]);
        ImmutableArray<PendingChoice> choices = [.. saved.Select(ReadChoice).OfType<PendingChoice>()];
        if (saved.Count > 0 && thread.Next == Strand.Stopped && choices.All(choice => choice.IsFallback))
        {
            thread = ReadThread(saved[0]["stack"]) with { Next = anchors.Nearest(saved[0]["at"]) };
            choices = [];
        }

        return new(Text(datum["name"]), thread, [.. waiting],
            [.. Items(datum["values"]).Select(value => ReadValue(value) ?? 0)], choices);
    }

    private PendingChoice? ReadChoice(Datum datum)
    {
        var point = anchors.Read(datum["at"]);
        anchors.Note(point is { Op: Op.Choice } && Items(datum["at"]) is [Datum.Position at, ..] ? at.Match : Match.Approximate);
        return point is { Op: Op.Choice }
            ? new(point, ReadThread(datum["stack"]).Frame, Text(datum["text"]), [.. Items(datum["tags"]).Select(Text)])
            : null;
    }

    private Strand ReadThread(Datum? datum)
    {
        var thread = default(Strand);
        foreach (var level in Items(datum))
        {
            var kind = thread.Frame is null ? FrameKind.Bottom
                : level["function"] is null ? FrameKind.Tunnel : FrameKind.Function;
            var temps = Members(level["temps"]).Select(temp => KeyValuePair.Create(temp.Key, ReadValue(temp.Value) ?? 0));
            thread = new(anchors.ReadNext(level["next"]), new(kind, thread, thread.Frame?.Depth + 1 ?? 0, [.. temps]),
                level["evaluating"] is not null);
        }

        return thread.Frame is null ? throw new FormatException("A thread has no call stack.") : thread;
    }

    /// <summary>A value, or null where it points at something that is gone.</summary>
    private InkValue? ReadValue(Datum datum) => datum switch
    {
        Datum.Nothing => default(InkValue),
        Datum.Flag flag => flag.Value,
        Datum.Number => Integer(datum),
        Datum.Text text => text.Value,
        _ when datum["float"] is { } number => float.Parse(Text(number), CultureInfo.InvariantCulture),
        _ when datum["items"] is { } items => InkValue.Of(new ItemSet(
            [.. Items(items).Select(name => program.Lists.Find(Text(name))).OfType<ListItem>()],
            [.. Items(datum["origins"]).Select(name => program.Lists.Definitions.GetValueOrDefault(Text(name)))
                .OfType<ListDefinition>()])),
        _ when datum["target"] is { } name && Find(name) is { } target => InkValue.Of(target),
        _ when datum["tag"] is { } tag => new InkValue(InkValue.TagKind, 0, Text(tag)),
        _ when datum["temp"] is { } temp =>
            new InkValue(InkValue.ReferenceKind, Math.Max(0, Integer(datum["depth"])), Text(temp)),
        _ when datum["global"] is { } name && program.GlobalSlots.TryGetValue(Text(name), out var slot) =>
            new InkValue(InkValue.ReferenceKind, slot),
        _ => default(InkValue?),
    };

    private Instruction? Find(Datum? name) => name switch
    {
        Datum.Text title => program.Titles.GetValueOrDefault(title.Value),
        Datum.Table => Find(name["label"]) ?? anchors.Read(name["choice"])?.Target,
        _ => anchors.Read(name),
    };

    private static IReadOnlyList<Datum> Items(Datum? datum) => (datum as Datum.Sequence)?.Items ?? [];

    private static IReadOnlyList<KeyValuePair<string, Datum>> Members(Datum? datum) => (datum as Datum.Table)?.Members ?? [];

    private static int Integer(Datum? datum) => DataShapes.Integer.Read(datum ?? new Datum.Nothing());

    private static string Text(Datum? datum) => DataShapes.Text.Read(datum ?? new Datum.Nothing());
}
