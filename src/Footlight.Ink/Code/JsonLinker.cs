using System.Globalization;

namespace Footlight.Ink;

/// <summary>Looks up the paths and variable names of a compiled story, once all of it has been read.</summary>
internal sealed class JsonLinker
{
    private readonly List<(Instruction Instruction, string Path)> aimed = [];
    private readonly List<Instruction> variables = [], externals = [];
    private readonly HashSet<string> globals = [];
    private readonly Dictionary<(Container, string), Container> children = [];

    public Instruction Aim(Instruction instruction, string path)
    {
        aimed.Add((instruction, path));
        return instruction;
    }

    /// <summary>Takes an instruction on a temp, which becomes one on a global if there is one of its name.</summary>
    public Instruction Variable(Instruction instruction) => Keep(variables, instruction);

    public Instruction External(Instruction instruction) => Keep(externals, instruction);

    public Instruction Declare(Instruction instruction)
    {
        globals.Add(instruction.Text);
        return instruction;
    }

    public void Name(Container container)
    {
        if (container is { Owner: { } owner, Name: { } name })
            children[(owner, name)] = container;
    }

    /// <exception cref="FormatException">A path leads nowhere.</exception>
    public void Link(Container root, ListTable lists)
    {
        foreach (var (instruction, path) in aimed)
        {
            instruction.Target = Follow(path.StartsWith('.') ? instruction : root, path);
            if (instruction.Target is null || (instruction.Op is Op.Choice or Op.GetCount && instruction.Target is not Container))
                throw new FormatException($"The path '{path}' in '{instruction.Owner!.Path}' leads nowhere.");
        }

        foreach (var external in externals)
            external.Target = children.GetValueOrDefault((root, external.Text));

        foreach (var variable in variables)
        {
            if (globals.Contains(variable.Text))
                variable.Op = variable.Op switch
                {
                    Op.GetTemp => Op.GetGlobal,
                    Op.SetTemp => Op.SetGlobal,
                    _ => Op.ReferToGlobal,
                };
            else if (variable.Op == Op.GetTemp && lists.Find(variable.Text) is { } item)
            {
                variable.Op = Op.Push;
                variable.Value = InkValue.Of(ItemSet.Of(item));
            }
        }
    }

    private Instruction? Follow(Instruction? at, string path)
    {
        foreach (var part in path.Split('.', StringSplitOptions.RemoveEmptyEntries))
        {
            at = part == "^" ? at?.Owner
                : at is not Container container ? null
                : int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                    ? container.Content.ElementAtOrDefault(index)
                : children.GetValueOrDefault((container, part));
        }

        return at;
    }

    private static Instruction Keep(List<Instruction> list, Instruction instruction)
    {
        list.Add(instruction);
        return instruction;
    }
}
