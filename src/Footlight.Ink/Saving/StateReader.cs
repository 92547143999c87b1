using System.Globalization;

namespace Footlight.Ink;

/// <summary>
/// Reads the states that <see cref="StateWriter"/> wrote into today's story, the whole one first. What
/// the story no longer has is left out, and what is in doubt is noted in the edit.
/// </summary>
internal sealed class StateReader(InkScript script, StoryEdit edit)
{
    private const string NewChoice = "The open menu has a new choice, and it is not known whether that would have been offered.";

    private readonly Anchors anchors = new(script);
    private readonly ContainerFinder containers = new(script, edit);
    private readonly Program program = script.Story.Program;
    private ListFinder lists = new(script.Story.Program.Lists, null, edit);

    /// <summary>Whether choices that have been met already take today's order, and are joined by new ones.</summary>
    public bool UpdatesMenus { get; init; }

    /// <summary>The first value that each global had in the story that was saved, by its name then.</summary>
    public IReadOnlyList<KeyValuePair<string, Datum>> FirstBefore { get; private set; } = [];

    /// <param name="datum">The data.</param>
    /// <param name="basis">The state that it was written as a change of, if it was.</param>
    /// <param name="hasChoices">False leaves out the choices of a menu that will be worked out again.</param>
    /// <exception cref="FormatException">The data is damaged.</exception>
    public InkState Read(Datum datum, InkState? basis = null, bool hasChoices = true)
    {
        if (datum["is_change"] is null)
        {
            basis = null;
            lists = new(program.Lists, datum["lists"], edit);
            FirstBefore = Members(datum["first"]);
        }

        var memory = new Memory(
            ReadGlobals(datum["globals"], basis?.Memory.Globals ?? script.Story.FirstGlobals),
            ReadVisits(datum["visits"], basis?.Memory.Visits ?? default),
            Integer(datum["turn"]),
            Integer(datum["seed"]),
            Integer(datum["last_random"]));
        var flows = Items(datum["flows"]).Select((flow, index) => ReadFlow(flow, hasChoices || index > 0));
        return flows.ToArray() is [var first, .. var others]
            ? new(script.Story, memory, first, [.. others])
            : throw new FormatException("It has no flow.");
    }

    /// <summary>The slot of the global that had a name. A list's own variable is renamed with the list.</summary>
    public int? SlotOf(string name) =>
        program.GlobalSlots.TryGetValue(edit.Options.Variables[name], out var slot)
        || (lists.List(name) is { } list && program.GlobalSlots.TryGetValue(list.Name, out slot))
            ? slot
            : null;

    /// <summary>A value, or null where it points at something that is gone.</summary>
    public InkValue? ReadValue(Datum datum) => datum switch
    {
        Datum.Nothing => default(InkValue),
        Datum.Flag flag => flag.Value,
        Datum.Number => Integer(datum),
        Datum.Text text => text.Value,
        _ when datum["float"] is { } number => float.Parse(Text(number), CultureInfo.InvariantCulture),
        _ when datum["items"] is { } items => InkValue.Of(new ItemSet(
            [.. Items(items).Select(name => lists.Item(Text(name))).OfType<ListItem>().Distinct()],
            [.. Items(datum["origins"]).Select(name => lists.List(Text(name))).OfType<ListDefinition>()])),
        _ when datum["target"] is { } name => ReadTarget(name),
        _ when datum["tag"] is { } tag => new InkValue(InkValue.TagKind, 0, Text(tag)),
        _ when datum["temp"] is { } temp =>
            new InkValue(InkValue.ReferenceKind, Math.Max(0, Integer(datum["depth"])), Text(temp)),
        _ when datum["global"] is { } name && SlotOf(Text(name)) is { } slot => new InkValue(InkValue.ReferenceKind, slot),
        _ => default(InkValue?),
    };

    private InkValue? ReadTarget(Datum name)
    {
        if (containers.Find(name) is { } target)
            return InkValue.Of(target);

        edit.Doubt("A variable diverts to a place that is gone.");
        return default(InkValue?);
    }

    private Slots<InkValue> ReadGlobals(Datum? datum, Slots<InkValue> globals)
    {
        foreach (var (name, value) in Members(datum))
        {
            if (SlotOf(name) is not { } slot)
                continue;
            var known = value["is_first"] is null ? ReadValue(value) : default(InkValue?);
            globals = globals.With(slot, known ?? script.Story.FirstGlobals[slot]);
        }
        return globals;
    }

    private Slots<Visit> ReadVisits(Datum? datum, Slots<Visit> visits)
    {
        foreach (var visit in Items(datum))
        {
            if (Items(visit) is [var name, var count, var turn] && containers.Find(name) is Container { Slot: >= 0 } container)
                visits = visits.With(container.Slot, new(Integer(count), Integer(turn)));
        }
        return visits;
    }

    private Flow ReadFlow(Datum datum, bool hasChoices)
    {
        if (Items(datum["threads"]).Select(ReadThread).ToArray() is not [.. var waiting, var thread])
            throw new FormatException("It has no thread.");

        var saved = hasChoices ? Items(datum["choices"]) : [];
        ImmutableArray<PendingChoice> choices = [.. saved.Select(ReadChoice).OfType<PendingChoice>()];
        if (saved.Count > choices.Length && thread.Next == Strand.Stopped && choices.All(choice => choice.IsFallback))
        {
            thread = ReadThread(saved[0]["stack"]) with { Next = anchors.Nearest(saved[0]["at"]) };
            choices = [];
        }
        else if (UpdatesMenus && saved.Count > 0 && Anchors.LineOf(saved[0]["at"])?.Match != Match.Exact)
            choices = [.. choices.GroupBy(choice => (choice.Point.Target!.Owner, choice.Frame.Depth)).SelectMany(AsOfferedToday)];

        if (UpdatesMenus && hasChoices && thread.Next > 0 && HasMissedChoice(thread.Next, choices))
            edit.Doubt(NewChoice);

        var values = Items(datum["values"]).Select(value => ReadValue(value) ?? 0);
        return new(Text(datum["name"]), thread, [.. waiting], [.. values], choices);
    }

    /// <summary>Choices that stand together, in today's order and with any that have been added among them.</summary>
    private IEnumerable<PendingChoice> AsOfferedToday(IEnumerable<PendingChoice> together)
    {
        List<PendingChoice> choices = [.. together];
        if (choices.DistinctBy(choice => choice.Point).Count() < choices.Count)
            return choices;

        var offers = choices[0].Point.Target!.Owner!.Branches.Select(program.Offers.GetValueOrDefault).OfType<Instruction>();
        foreach (var offer in offers.Where(offer => IsNew(offer) && !containers.HasFound(offer)))
        {
            var text = FixedText.Of(script.Story, script.Story.Lines.LineAt(offer.Address))?.Text;
            if (text is null || ((ChoiceFlags)offer.Number).HasFlag(ChoiceFlags.Condition))
                edit.Doubt(NewChoice);
            else
                choices.Add(new(offer, choices[0].Frame, text, []));
        }
        return choices.OrderBy(choice => choice.Point.Address);
    }

    /// <summary>Whether a thread that was started on the way here has a new choice, which is not among those met.</summary>
    private bool HasMissedChoice(int next, ImmutableArray<PendingChoice> met)
    {
        if (edit.Finder.Before.IsUnchanged(script))
            return false;

        var section = program.Code[next - 1].Owner;
        var threads = Enumerable.Range(section?.Address ?? 0, next - 1 - (section?.Address ?? 0))
            .Where(address => program.Code[address].Op == Op.Thread)
            .Select(address => program.Code[address + 1].Target)
            .OfType<Container>();
        return threads.SelectMany(thread => program.Code[thread.Address..thread.End])
            .Any(offer =>
                offer.Op == Op.Choice && IsNew(offer) && !containers.HasFound(offer) && !met.Any(each => each.Point == offer));
    }

    private PendingChoice? ReadChoice(Datum datum)
    {
        if (containers.Offer(datum["at"], datum["body"]) is not { } point)
        {
            edit.Doubt("A choice of the open menu is gone.");
            return null;
        }

        var text = Text(datum["text"]);
        if (Anchors.LineOf(datum["at"])?.Match != Match.Exact)
        {
            edit.NoteMove();
            text = FixedText.Of(script.Story, script.Story.Lines.LineAt(point.Address))?.Text ?? text;
        }
        return new(point, ReadThread(datum["stack"]).Frame, text, [.. Items(datum["tags"]).Select(Text)]);
    }

    private Strand ReadThread(Datum? datum)
    {
        var thread = default(Strand);
        foreach (var level in Items(datum))
        {
            var kind = thread.Frame is null ? FrameKind.Bottom
                : level["function"] is null ? FrameKind.Tunnel
                : FrameKind.Function;
            var (next, match) = anchors.ReadNext(level["next"]);
            edit.Note(match, "The line that the ink story was at, or is to return to, is gone.");

            var temps = Members(level["temps"]).Select(temp => KeyValuePair.Create(temp.Key, ReadValue(temp.Value) ?? 0));
            var frame = new CallFrame(kind, thread, thread.Frame?.Depth + 1 ?? 0, [.. temps]);
            thread = new(next, match == Match.Exact ? frame : WithTodaysTemps(frame, next), level["evaluating"] is not null);
        }
        return thread.Frame is null ? throw new FormatException("A thread has no call stack.") : thread;
    }

    /// <summary>Gives a frame the temps and parameters that its knot now declares above the saved line.</summary>
    private CallFrame WithTodaysTemps(CallFrame frame, int next)
    {
        var knot = program.Code[next].Owner;
        while (knot is { IsScene: false })
            knot = knot.Owner;
        if (knot is null)
            return frame;

        var code = program.Code[knot.Address..knot.End];
        var declared = code.Where(each => each.Op == Op.DeclareTemp && each.Text != Machine.ReturnTemp).ToList();
        bool IsDeclared(string name) => declared.Exists(each => each.Text == name);
        string Today(string name) => edit.Options.Variables[name] is var given && IsDeclared(given) ? given : name;

        frame = frame with { Temps = [.. frame.Temps.Select(temp => KeyValuePair.Create(Today(temp.Key), temp.Value))] };
        var missing = declared
            .Where(each => each.Address < next && frame[each.Text] is null && IsNew(each))
            .Select(each => each.Text)
            .Where(name => code.Any(use => use.Op is not (Op.DeclareTemp or Op.Text) && (use.Via ?? use).Text == name))
            .Distinct()
            .ToList();

        // As many have come as have gone, and a frame has its temps in the order that they were declared in.
        var unused = Array.FindAll(frame.Temps, temp => !IsDeclared(temp.Key) && temp.Key != Machine.ReturnTemp);
        if (missing.Count == unused.Length)
            return missing.Zip(unused).Aggregate(frame, (each, pair) => each.With(pair.First, pair.Second.Value));

        foreach (var name in missing)
        {
            edit.Doubt($"The temp or parameter '{name}' is now declared in a line that the player has passed.");
            frame = frame.With(name, 0);
        }
        return frame;
    }

    private bool IsNew(Instruction instruction) =>
        !edit.Finder.Knows(script, script.Story.Lines.LineAt(instruction.Address));

    private static IReadOnlyList<Datum> Items(Datum? datum) => (datum as Datum.Sequence)?.Items ?? [];

    private static IReadOnlyList<KeyValuePair<string, Datum>> Members(Datum? datum) => (datum as Datum.Table)?.Members ?? [];

    private static int Integer(Datum? datum) => DataShapes.Integer.Read(datum ?? new Datum.Nothing());

    private static string Text(Datum? datum) => DataShapes.Text.Read(datum ?? new Datum.Nothing());
}
