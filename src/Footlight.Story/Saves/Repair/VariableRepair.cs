namespace Footlight.Story;

/// <summary>Gives the variables of a save today's names, and those that are new their first values.</summary>
internal sealed class VariableRepair(StoryEdit edit)
{
    // A line that is this near to the saved one is in its excerpt, unless it is new.
    private const int LinesRemembered = 20;

    private readonly LocalVariables locals = new(edit);
    private readonly Opening opening = new(edit);
    private NameMap<Value> carried;

    private LoadOptions Options => edit.Options;

    public StoryState Apply(StoryState saved)
    {
        var state = Renamed(saved, Options.Variables);
        if (edit.HasChanged)
            state = locals.Follow(state);

        carried = state.Variables;
        state = state with { Variables = WithDeclared(state.Variables) };
        return edit.HasChanged ? opening.Supply(state) : state;
    }

    /// <summary>Looks for signs that the story now expects a variable which the player has not got.</summary>
    /// <param name="state">What has become of the state that was last given to <see cref="Apply"/>.</param>
    public void Question(StoryState state)
    {
        if (!edit.IsPresent || !edit.HasChanged || !state.Main.At.Exists)
            return;

        QuestionPassedLines(state.Main.At);
        QuestionUnusedNames(state);
    }

    private static StoryState Renamed(StoryState state, Renames renames) => renames.IsEmpty ? state : state with
    {
        Variables = renames.Apply(state.Variables),
        Constants = renames.Apply(state.Constants),
        Question = state.Question is { } asked ? asked with { Variable = renames[asked.Variable] } : null,
    };

    private NameMap<Value> WithDeclared(NameMap<Value> variables)
    {
        var before = Options.Variables.Apply(Options.DeclaredBefore ?? default);
        foreach (var (name, first) in Options.Declared)
        {
            // One that was declared before and is unset now was cleared by the story.
            var takesFirst = before.Has(name) ? variables[name] == before[name] : !variables.Has(name);
            if (takesFirst && variables[name] != first)
                variables = variables.With(name, first);
        }
        return variables;
    }

    private void QuestionPassedLines(Place place)
    {
        var script = place.Script;
        if (script.Menus is null || edit.Finder.Before.IsUnchanged(script))
            return;

        var line = script.LineOf(place.Step);
        for (var near = script.SceneOf(line); near < line; near++)
        {
            // The lines under an option or a condition may not have been played.
            var first = new Place(script, script.Lines[near].FirstStep);
            if (script.After(first.Step) is var after && after <= place.Step && script.LineOf(after - 1) > near)
                near = script.LineOf(after - 1);
            if (near < line - LinesRemembered)
                continue;
            if (edit.Finder.Knows(script, near) || opening.Has(first) || script.CommandAt(first.Step) is not ("set" or "input"))
                continue;
            foreach (var name in edit.NewFacts().Add(script, first.Step, first.Step + 1).Written.Where(IsMissing))
                edit.Doubt($"'{name}' is now set at {first}, which the player has passed.");
        }
    }

    // A name that is gone, beside one that is missing, looks like a variable that was renamed.
    private void QuestionUnusedNames(StoryState state)
    {
        bool IsUnused(string name) =>
            state.Variables.Has(name) && Options.IsWritten?.Invoke(name[(name.LastIndexOf('.') + 1)..]) == false;

        if (carried.Names.FirstOrDefault(IsUnused) is not { } unused)
            return;

        var (here, step) = state.Main.At;
        var expected = edit.NewFacts();
        foreach (var script in edit.Finder.Changed)
            expected.Add(script, 0, script == here ? step : script.StepCount);
        if (state.Variables.Names.Concat(expected.Written).Any(IsMissing))
            edit.Doubt($"The game no longer uses the variable '{unused}'. If it was renamed, say so under [saves.variables].");
    }

    private bool IsMissing(string name) =>
        !carried.Has(name) && !VariableNames.IsGlobal(name, edit.Scenario.Dialect) && Options.Progress?.Globals.Has(name) != true;
}
