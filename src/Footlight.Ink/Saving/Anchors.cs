namespace Footlight.Ink;

/// <summary>
/// Writes an instruction as its line, its kind, and how many of that kind come before it in the line.
/// The line is a place, which saves find again after edits; the rest still fits when the line has
/// been reworded.
/// </summary>
internal sealed class Anchors(InkScript script)
{
    private const int Newline = -1;
    private const int Counted = -2;

    private readonly LineMap lines = script.Story.Lines;
    private readonly Instruction[] code = script.Story.Program.Code;

    /// <summary>The line of an anchor, as it was found.</summary>
    public static Datum.Position? LineOf(Datum? anchor) =>
        anchor is Datum.Sequence { Items: [Datum.Position at, _, _] } ? at : null;

    /// <param name="instruction">The instruction.</param>
    /// <param name="isIncidental">Whether play does not go on from it.</param>
    public Datum Write(Instruction instruction, bool isIncidental = false)
    {
        var line = lines.LineAt(instruction.Address);
        var kind = KindOf(instruction);
        var ordinal = 0;
        foreach (var earlier in code.AsSpan(lines.StartOf(line)..instruction.Address))
            if (KindOf(earlier) == kind)
                ordinal++;

        var at = new Datum.Position(script.PlaceOf(line)) { IsIncidental = isIncidental };
        return new Datum.Sequence([at, kind, ordinal]);
    }

    /// <summary>
    /// Writes where a thread goes on as the instruction before that, so that a line put in between is not missed.
    /// </summary>
    public Datum WriteNext(int address) => address <= 0 ? address : Write(code[address - 1]);

    /// <summary>The instruction, or null where it is gone or in doubt.</summary>
    public Instruction? Read(Datum? anchor) =>
        LineOf(anchor) is { Match: not Match.Approximate } at && at.Place.Script == script
            ? In(InkScript.LineOf(at.Place), anchor!)
            : null;

    /// <summary>
    /// For an anchor whose line was not found, the instructions like it in the lines that have taken
    /// that one's place. The one in its own position comes alone, if there is one.
    /// </summary>
    public List<Instruction> Heirs(Datum? anchor, Func<Instruction, bool> fits)
    {
        if (LineOf(anchor) is not { Gap: { } gap } at || at.Place.Script != script)
            return [];

        bool HasOne(int line) => In(line, anchor!) is { } found && fits(found);
        var heirs = gap.Heir(HasOne) is { } only ? [only] : gap.Lines.Where(HasOne);
        return [.. heirs.Select(line => In(line, anchor!)!)];
    }

    /// <summary>The address that <see cref="WriteNext"/> wrote, and how surely it was found.</summary>
    public (int Address, Match Match) ReadNext(Datum? anchor)
    {
        if (anchor is Datum.Number { Value: var special })
            return (special == 0 ? 0 : Strand.Stopped, Match.Exact);
        if (LineOf(anchor) is not { } at)
            throw new FormatException("A place in the story is missing.");
        if (at.Place.Script != script)
            return (0, Match.Approximate);

        var (address, match) = Read(anchor) is { } found ? (found.Address + 1, at.Match) : Lost(anchor, at);
        return (Math.Min(address, code.Length - 1), match);
    }

    /// <summary>Where play can go on from if a choice is gone: the nearest line that is left.</summary>
    public int Nearest(Datum? anchor) =>
        LineOf(anchor) is { } at && at.Place.Script == script ? lines.StartOf(InkScript.LineOf(at.Place)) : 0;

    private static int KindOf(Instruction instruction) => instruction switch
    {
        { Op: Op.Text, Text: "\n" } => Newline,
        Container { Slot: >= 0 } => Counted,
        _ => (int)instruction.Op,
    };

    private (int Address, Match Match) Lost(Datum? anchor, Datum.Position at)
    {
        var line = InkScript.LineOf(at.Place);
        if (at.Match != Match.Approximate)
            return (lines.StartOf(line + 1), at.Match);

        // The line of a call changes with the name of what it calls, and must not be run again.
        var calls = Heirs(anchor, heir => heir.Op is Op.Tunnel or Op.Call || StartsThread(heir));
        return calls is [var call, ..]
            ? (call.Address + 1, calls.Count == 1 ? Match.Moved : Match.Approximate)
            : (lines.StartOf(line), Match.Approximate);
    }

    private bool StartsThread(Instruction jump) => jump.Address > 0 && code[jump.Address - 1].Op == Op.Thread;

    private Instruction? In(int line, Datum anchor)
    {
        var items = ((Datum.Sequence)anchor).Items;
        var kind = DataShapes.Integer.Read(items[1]);
        var left = DataShapes.Integer.Read(items[2]);
        Instruction? found = null;
        foreach (var instruction in lines[line])
            if (KindOf(instruction) == kind && left-- >= 0)
                found = instruction;
        return found;
    }
}
