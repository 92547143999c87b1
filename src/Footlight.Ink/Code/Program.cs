namespace Footlight.Ink;

/// <summary>A story laid out as one array of instructions, with every jump resolved. Immutable once made.</summary>
internal sealed class Program
{
    public const string GlobalsName = "global decl";

    public Program(Container root, ListTable lists)
    {
        Lists = lists;
        Code = Lay(root);
        GlobalsSetup = root.Branches.Find(branch => branch.Name == GlobalsName);
        foreach (var instruction in Code)
            Link(instruction);

        foreach (var container in Counted)
            if (container.Label is not null)
                Titles.TryAdd(container.Title, container);
    }

    public Instruction[] Code { get; }

    public ListTable Lists { get; }

    /// <summary>The code that gives the globals their first values.</summary>
    public Container? GlobalsSetup { get; }

    /// <summary>The names of the globals, by slot.</summary>
    public List<string> Globals { get; } = [];

    public Dictionary<string, int> GlobalSlots { get; } = [];

    /// <summary>
    /// The globals that a game's variables can stand for. Those ignore case, so of two alike only the first is.
    /// </summary>
    public (string Name, int Slot)[] SharedGlobals =>
        field ??= [.. Globals.Select((name, slot) => (name, slot))
            .DistinctBy(each => each.name, StringComparer.OrdinalIgnoreCase)];

    /// <summary>The containers whose visits are counted, by slot.</summary>
    public List<Container> Counted { get; } = [];

    /// <summary>Knots, stitches and labels, by their dotted names.</summary>
    public Dictionary<string, Container> Titles { get; } = [];

    /// <summary>For the body of each choice, the instruction that offers it.</summary>
    public Dictionary<Instruction, Instruction> Offers { get; } = [];

    // Gathers nest one inside the other, so the tree can be as deep as a knot is long. Hence no recursion.
    private static Instruction[] Lay(Container root)
    {
        List<Instruction> laid = [];
        Stack<(Container Container, int Next)> open = new([(root, 0)]);
        Append(root, null);
        while (open.TryPop(out var top))
        {
            var (container, next) = top;
            var branch = next - container.Content.Count;
            if (branch == 0 && container.Branches.Count > 0)
                Append(new(Op.Skip), container);
            if (branch > 0)
                Append(new(Op.RunOut), container);

            if (branch == container.Branches.Count)
            {
                container.End = laid.Count;
                continue;
            }

            var child = branch < 0 ? container.Content[next] : container.Branches[branch];
            Append(child, container);
            open.Push((container, next + 1));
            if (child is Container inner)
                open.Push((inner, 0));
        }

        Append(new(Op.RunOut), root);
        return [.. laid];

        void Append(Instruction instruction, Container? owner)
        {
            instruction.Address = laid.Count;
            instruction.Owner = owner;
            if (instruction.Where.File is null && laid.Count > 0)
                instruction.Where = laid[^1].Where;

            laid.Add(instruction);
        }
    }

    private void Link(Instruction instruction)
    {
        if (instruction.Via is { } via)
            Link(via);

        switch (instruction.Op)
        {
            case Op.GetGlobal or Op.SetGlobal or Op.ReferToGlobal:
                if (GlobalSlots.TryAdd(instruction.Text, Globals.Count))
                    Globals.Add(instruction.Text);
                instruction.Number = GlobalSlots[instruction.Text];
                break;
            case Op.PushTarget:
                instruction.Value = InkValue.Of(instruction.Target!);
                if (instruction.Target is Container { Name: not ['$', ..] })
                    Count(instruction.Target);
                break;
            // Labels and sticky choices are counted even where nothing reads them yet, since an update to the game may.
            case Op.Enter when instruction is Container { Label: not null }:
                Count(instruction);
                break;
            case Op.GetCount or Op.Choice:
                if (instruction.Op == Op.Choice)
                    Offers[instruction.Target!] = instruction;
                Count(instruction.Target);
                break;
            case Op.Passes:
                Count(instruction.Owner);
                break;
        }
    }

    private void Count(Instruction? instruction)
    {
        if (instruction is not Container { Slot: < 0 } container)
            return;

        container.Slot = Counted.Count;
        Counted.Add(container);
    }
}
