namespace Footlight.Ink;

/// <summary>
/// A run of instructions that can be named and counted: a knot, a stitch, a choice's body, a gather, a sequence.
/// </summary>
internal sealed class Container(string? name = null) : Instruction(Op.Enter)
{
    private int? pathHash;

    /// <summary>Its name in a path, such as <c>dock</c> or <c>c-0</c>.</summary>
    public string? Name { get; set; } = name;

    /// <summary>The name that the writer gave it. For a choice, that is not its <see cref="Name"/>.</summary>
    public string? Label { get; set; }

    /// <summary>What runs in order.</summary>
    public List<Instruction> Content { get; } = [];

    /// <summary>The containers that only a jump reaches.</summary>
    public List<Container> Branches { get; } = [];

    /// <summary>
    /// Whether it counts each entry at its start, as a gather does, and not each entry from outside, as a knot does.
    /// </summary>
    public bool CountsAtStart { get; set; }

    /// <summary>Whether it is a knot, stitch or function.</summary>
    public bool IsScene { get; set; }

    /// <summary>The address after it and its branches.</summary>
    public int End { get; set; }

    /// <summary>Its place among the counts, or -1 if nothing could ever ask for its count.</summary>
    public int Slot { get; set; } = -1;

    /// <summary>The writer's names from the knot down, such as <c>dock.night.idle</c>.</summary>
    public string Title
    {
        get
        {
            var title = Label;
            for (var outer = Owner; outer is not null; outer = outer.Owner)
                if (outer.IsScene)
                    title = title is null ? outer.Label : $"{outer.Label}.{title}";

            return title ?? "";
        }
    }

    /// <summary>Its compiled path, such as <c>dock.0.c-1.4</c>.</summary>
    public string Path
    {
        get
        {
            List<string> parts = [];
            for (var inner = this; inner.Owner is { } outer; inner = outer)
                parts.Add(inner.Name ?? $"{outer.Content.IndexOf(inner)}");

            parts.Reverse();
            return string.Join('.', parts);
        }
    }

    /// <summary>What seeds a shuffle.</summary>
    public int PathHash => pathHash ??= Path.Sum(letter => letter);

    public bool Contains(int address) => address >= Address && address < End;

    public T Add<T>(T instruction) where T : Instruction
    {
        Content.Add(instruction);
        return instruction;
    }

    /// <summary>Adds a container, or only its content if it has no names in it. Shuffles depend on this exact layout.</summary>
    public void Merge(Container inner)
    {
        if (inner.Branches.Count > 0 || inner.Content.Exists(each => each is Container { Name: not null }))
            Content.Add(inner);
        else
            Content.AddRange(inner.Content);
    }
}
