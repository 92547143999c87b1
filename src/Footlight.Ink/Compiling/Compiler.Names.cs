namespace Footlight.Ink;

internal sealed partial class Compiler
{
    // A temp at the top of the story lives on through diverts, so ink lets every knot name it.
    private Instruction? Variable(string name, Op onTemp, Op onGlobal) =>
        scene.Temps.Contains(name) ? new(onTemp) { Text = name }
            : tree.Globals.ContainsKey(name) ? new(onGlobal) { Text = name }
            : tree.Root.Temps.Contains(name) && !tree.Constants.ContainsKey(name) && tree.Lists.Find(name) is null
                && Locate(name) is null ? new(onTemp) { Text = name }
            : null;

    private ListItem? FindItem(string name)
    {
        var item = tree.Lists.Find(name);
        if (tree.Lists.IsAmbiguous(name))
            Report(InkProblems.Name, $"Several lists have an item '{name}'.", $"Write it in full, as in '{item!.FullName}'.");

        return item;
    }

    /// <summary>
    /// An instruction that goes where a name leads. If that is nowhere, it is reported, and fails when it is reached.
    /// </summary>
    private Instruction Aim(Op op, string name, out Scene? callee)
    {
        callee = null;
        if (Variable(name, Op.GetTemp, Op.GetGlobal) is { } variable)
            return new(op) { Via = variable };
        if (tree.Constants.GetValueOrDefault(name) is TargetTerm constant)
            name = constant.Name;

        if (Locate(name) is var (code, found))
        {
            callee = found;
            return new(op) { Target = code };
        }

        Report(Problems.MissingTarget, $"There is no {(op == Op.Call ? "function" : "knot, stitch or label")} called '{name}'.",
            SuggestTarget(name));
        return new(op) { Text = name };
    }

    /// <summary>Finds a dotted name, looking for its first part from the present scene outwards.</summary>
    private (Container Code, Scene? Scene)? Locate(string name)
    {
        var parts = name.Split('.');
        for (var outer = scene; outer is not null; outer = outer.Parent)
        {
            var found = Inside(outer, parts[0]);
            List<Container> targets = [];
            for (var i = 1; found is var (code, within); i++)
            {
                targets.Add(code);
                if (i == parts.Length)
                {
                    tree.Paths.Add(new(where, name, targets));
                    return found;
                }

                found = within is null ? null : Inside(within, parts[i]);
            }
        }

        return null;
    }

    private static (Container Code, Scene? Scene)? Inside(Scene outer, string name)
    {
        if (outer.Labels.TryGetValue(name, out var label))
            return (label, null);
        if (outer.Children.TryGetValue(name, out var child))
            return (child.Code, child);
        if (outer.Parent is null)
            return null;

        foreach (var stitch in outer.Children.Values)
            if (stitch.Labels.TryGetValue(name, out label))
                return (label, null);

        return null;
    }

    private void CheckNames()
    {
        if (scene.Parent == tree.Root && scene.Code.Name is { } name
            && (tree.Globals.ContainsKey(name) || tree.Constants.ContainsKey(name)))
            Report(InkProblems.Name, $"'{name}' is the name of both a knot and a variable.");

        foreach (var temp in scene.Temps)
        {
            if (tree.Globals.ContainsKey(temp) || tree.Constants.ContainsKey(temp))
                Report(Problems.LikelyMistake, $"A temp or parameter here hides the global '{temp}'.", "Give it another name.");
        }
    }

    private string? SuggestVariable(string name) =>
        Spelling.Suggest(name, [.. scene.Temps, .. tree.Globals.Keys, .. tree.Constants.Keys]);

    private string? SuggestTarget(string name)
    {
        List<string> names = [];
        var dot = name.LastIndexOf('.');
        var within = dot < 0 ? scene : Locate(name[..dot])?.Scene;
        for (; within is not null; within = dot < 0 ? within.Parent : null)
            names.AddRange([.. within.Labels.Keys, .. within.Children.Keys]);

        return Spelling.Suggest(name[(dot + 1)..], names);
    }
}
