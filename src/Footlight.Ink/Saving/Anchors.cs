namespace Footlight.Ink;

/// <summary>
/// Writes an instruction as its line, its kind, and how many of that kind come before it in the line. The line is a place, which
/// saves find again after edits; the rest still fits when the line has been reworded.
/// </summary>
internal sealed class Anchors(InkScript script)
{
    private const int Newline = -1, Counted = -2;

    private readonly LineMap lines = script.Story.Lines;
    private readonly Instruction[] code = script.Story.Program.Code;

    /// <summary>The least sure of the places that play goes on from.</summary>
    public Match Match { get; private set; }

    public Datum Write(Instruction instruction)
    {
        var line = lines.LineAt(instruction.Address);
        var kind = KindOf(instruction);
        var ordinal = 0;
        foreach (var earlier in code.AsSpan(lines.StartOf(line)..instruction.Address))
            if (KindOf(earlier) == kind)
                ordinal++;

        return new Datum.Sequence([new Datum.Position(script.PlaceOf(line)), kind, ordinal]);
    }

    /// <summary>The instruction, or null where it is gone or in doubt.</summary>
    public Instruction? Read(Datum? datum)
    {
        if (datum is not Datum.Sequence { Items: [Datum.Position { Match: not Match.Approximate } at, var kind, var ordinal] }
            || at.Place.Script != script)
            return null;

        var wanted = DataShapes.Integer.Read(kind);
        var left = DataShapes.Integer.Read(ordinal);
        var found = default(Instruction);
        foreach (var instruction in lines[InkScript.LineOf(at.Place)])
            if (KindOf(instruction) == wanted && left-- >= 0)
                found = instruction;

        return found;
    }

    /// <summary>
    /// Writes where a thread goes on as the instruction before that, so that a line put in between is not missed.
    /// </summary>
    public Datum WriteNext(int address) => address <= 0 ? address : Write(code[address - 1]);

    public int ReadNext(Datum? datum)
    {
        if (datum is Datum.Number { Value: var special })
            return special == 0 ? 0 : Strand.Stopped;
        if (datum is not Datum.Sequence { Items: [Datum.Position at, ..] })
            throw new FormatException("A place in the story is missing.");

        Note(at.Place.Script == script ? at.Match : Match.Approximate);
        if (at.Place.Script != script)
            return 0;

        var line = InkScript.LineOf(at.Place);
        return Math.Min(Read(datum)?.Address + 1 ?? lines.StartOf(at.Match == Match.Approximate ? line : line + 1),
            code.Length - 1);
    }

    /// <summary>Where play can go on from if a choice is gone: the nearest line that is left.</summary>
    public int Nearest(Datum? datum) => datum is Datum.Sequence { Items: [Datum.Position at, ..] } && at.Place.Script == script
        ? lines.StartOf(InkScript.LineOf(at.Place))
        : 0;

    public void Note(Match match) => Match = match > Match ? match : Match;

    private static int KindOf(Instruction instruction) => instruction switch
    {
        { Op: Op.Text, Text: "\n" } => Newline,
        Container { Slot: >= 0 } => Counted,
        _ => (int)instruction.Op,
    };
}
