using System.Text;

namespace Footlight.Ink;

/// <summary>
/// Cuts a program into lines, each known by its words, which is what lets a save find its place again after an edit. It works
/// from the instructions alone, so a compiled story's saves survive edits just as a source's do.
/// </summary>
internal sealed class LineMap
{
    // A choice or a label is known by this many of the instructions that it leads to.
    private const int BodyLength = 24;

    private readonly Instruction[] code;
    private readonly ulong[] sketchesOfBodies;
    private readonly List<int> starts = [];

    public LineMap(Program program)
    {
        code = program.Code;
        sketchesOfBodies = new ulong[program.Counted.Count];
        var isDue = true;
        var startsWithTag = false;
        var isBlank = true;
        foreach (var instruction in code)
        {
            var isFiller = instruction is { Op: Op.Skip or Op.RunOut or Op.Nothing } or { Op: Op.Text, Text: "\n" };
            if (BeginsLine(instruction) || (isDue && !isFiller))
            {
                starts.Add(instruction.Address);
                isDue = false;
                startsWithTag = false;
                isBlank = true;
            }

            startsWithTag |= isBlank && instruction.Op is Op.BeginTag or Op.WholeTag;
            isBlank &= instruction.Op is not (Op.Text or Op.Print or Op.BeginString);
            isDue |= EndsLine(instruction) || (startsWithTag && instruction.Op is Op.EndTag or Op.WholeTag);
        }

        Contents = new string[Count];
        Dictionary<Instruction, string> bodies = [];
        for (var line = 0; line < Count; line++)
            Contents[line] = Describe(this[line], bodies);
    }

    public int Count => starts.Count;

    /// <summary>What each line is known by.</summary>
    public string[] Contents { get; }

    public ReadOnlySpan<Instruction> this[int line] => code.AsSpan(starts[line]..StartOf(line + 1));

    public int StartOf(int line) => line < Count ? starts[line] : code.Length;

    public int LineAt(int address) => starts.BinarySearch(address) is var found && found < 0 ? ~found - 1 : found;

    /// <summary>Where a line was written: at its words, if it has any.</summary>
    public SourceSpan SourceOf(int line)
    {
        foreach (var instruction in this[line])
            if (IsWords(instruction))
                return instruction.Where;

        return code[starts[line]].Where;
    }

    public static string ContentOfScene(string title) => $"== {title}";

    /// <summary>The tags of a line that have no expression in them.</summary>
    public List<string> TagsOf(int line)
    {
        List<string> tags = [];
        for (var rest = this[line]; !rest.IsEmpty; rest = rest[1..])
        {
            if (rest is [{ Op: Op.WholeTag } whole, ..])
                tags.Add(whole.Text);
            else if (rest is [{ Op: Op.BeginTag }, { Op: Op.Text } text, { Op: Op.EndTag }, ..])
                tags.Add(Output.Tidy(text.Text));
        }
        return tags;
    }

    /// <summary>What a choice or a label is known by when its own line has changed.</summary>
    public ulong SketchOfBody(Container body)
    {
        if (sketchesOfBodies[body.Slot] == 0)
            sketchesOfBodies[body.Slot] = Fingerprint.SketchOf(Words(BodyOf(body)));
        return sketchesOfBodies[body.Slot];
    }

    /// <summary>Whether a choice or a label leads to any words of its own.</summary>
    public bool HasBody(Container body) => BodyOf(body).ToArray().Any(IsWords);

    // In a story with errors, a label can be referred to and yet never be laid out.
    private ReadOnlySpan<Instruction> BodyOf(Container body) =>
        body.End == 0 ? [] : code.AsSpan((body.Address + 1)..Math.Min(body.End, body.Address + 1 + BodyLength));

    private static bool IsWords(Instruction instruction) =>
        instruction.Op == Op.Text && !string.IsNullOrWhiteSpace(instruction.Text);

    private static bool BeginsLine(Instruction instruction) =>
        instruction is Container { Label: not null } or Container { Name: ['c' or 'g', '-', ..] or Program.GlobalsName };

    // A choice's start text is laid out after the choice itself, and is still part of its line.
    private static bool EndsLine(Instruction instruction) => instruction switch
    {
        { Op: Op.Text } => instruction.Text.EndsWith('\n') && !IsInStartText(instruction),
        { Op: Op.Choice } => instruction.Owner!.Branches is not [{ Name: "s", Label: null }],
        { Op: Op.Jump, Via.Text: Machine.ReturnTemp } => true,
        { Op: Op.SetGlobal or Op.SetTemp or Op.DeclareTemp } => instruction.Text != Machine.ReturnTemp,
        Container { IsScene: true } or { Op: Op.Tunnel or Op.TunnelReturn or Op.Return } => true,
        _ => false,
    };

    private static bool IsInStartText(Instruction instruction) => instruction.Owner is { Name: "s", Label: null };

    private static string Describe(ReadOnlySpan<Instruction> line, Dictionary<Instruction, string> bodies)
    {
        if (line is [Container { IsScene: true } scene, ..])
            return ContentOfScene(scene.Title);

        var words = Words(line);
        foreach (var instruction in line)
        {
            if (instruction.Op != Op.Choice)
                continue;

            bodies[instruction.Target!] = words;
            return $"* {words}";
        }

        return line is [var start, ..] && bodies.TryGetValue(start, out var choice) ? $"> {choice} {words}" : words;
    }

    /// <summary>The text of a line or, where it has none, its tags and the names in it.</summary>
    private static string Words(ReadOnlySpan<Instruction> line)
    {
        var text = new StringBuilder();
        var names = new StringBuilder();
        var isInTag = false;
        foreach (var instruction in line)
        {
            if (instruction.Op is Op.BeginTag or Op.EndTag)
                isInTag = instruction.Op == Op.BeginTag;
            else if (instruction.Op == Op.Text && !isInTag)
                text.Append(instruction.Text);
            else if (instruction.Op != Op.Choice && ((instruction.Target ?? instruction) as Container)?.Label is { } label)
                names.Append(label).Append(' ');
            else if (instruction.Text is not ("" or Machine.ReturnTemp))
                names.Append(instruction.Text).Append(' ');
        }

        return Output.Tidy(text.ToString().Trim() is { Length: > 0 } written ? written : $"~ {names}");
    }
}
