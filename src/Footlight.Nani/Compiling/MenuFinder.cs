namespace Footlight.Nani;

/// <summary>
/// Finds the menus of a compiled script, each from its first option to where it waits, with any text
/// and conditions between. Only a save that is loaded after an edit asks for them.
/// </summary>
internal sealed class MenuFinder(Script script, StepList compiled)
{
    private readonly List<MenuSpan> menus = [];

    /// <summary>The menus, an outer one before those under its options.</summary>
    public List<MenuSpan> Find()
    {
        Search(0, compiled.Count);
        return [.. menus.OrderBy(menu => menu.Start)];
    }

    private void Search(int first, int end)
    {
        List<int> options = [];
        List<int> branches = [];
        for (var step = first; step < end;)
        {
            if (compiled.Steps[step] is CommandStep { IsOption: true })
            {
                options.Add(step);
                Search(step + 1, script.After(step));
                step = script.After(step);
                continue;
            }

            if (IsBranch(step))
                branches.Add(step);
            if (Waits(step) || Leaves(step) || step == end - 1)
            {
                if (options.Count > 0)
                    menus.Add(Span(options, branches, step));
                options = [];
                branches.Clear();
            }
            step++;
        }
    }

    private MenuSpan Span(List<int> options, List<int> branches, int end)
    {
        // A condition belongs to the menu if it decides some of the options, and not the whole of it.
        var start = options[0];
        for (var i = branches.Count - 1; i >= 0; i--)
        {
            var after = script.After(branches[i]);
            var isAround = branches[i] < start && after > start && after <= end;
            var isEarlierBranch = after == start && script.CommandAt(start) is "else" or "elseIf" or "or";
            if (isAround || isEarlierBranch)
                start = branches[i];
        }
        return new(script, start, end, Waits(end), options, Builders(start, end));
    }

    private HashSet<int>? Builders(int start, int end)
    {
        HashSet<int> builders = [];
        for (var step = start; step < end;)
        {
            var isOption = compiled.Steps[step] is CommandStep { IsOption: true };
            var command = script.CommandAt(step);
            if (command is "set" or "input" or "gosub" or "goto" or "while" or "random" || LeavesLoop(step))
                return null;
            if (isOption || IsBranch(step) || command is "clearChoice" or "group" || compiled.Steps[step] is JumpStep)
                builders.Add(step);
            step = isOption ? script.After(step) : step + 1;
        }
        return builders;
    }

    private bool LeavesLoop(int step) => compiled.Steps[step] is LeaveStep { Command: "while" or "random" };

    private bool IsBranch(int step) => script.CommandAt(step) is "if" or "unless" or "else" or "elseIf" or "or";

    private bool Waits(int step) =>
        compiled.Steps[step] is HaltStep || (script.CommandAt(step) == "stop" && !IsConditional(step));

    private bool Leaves(int step) =>
        (script.CommandAt(step) is "goto" or "return" or "title" && !IsConditional(step))
        || (compiled.Steps[step].GetType() == typeof(Step) && script.Lines[script.LineOf(step)].StartsScene);

    private bool IsConditional(int step) => compiled.Steps[step] is CommandStep { Call.IsConditional: true };
}
