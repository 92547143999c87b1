namespace Footlight.Story;

/// <summary>
/// The steps that every playthrough runs before its first menu or condition. Many games declare
/// their variables there, so one that a patch has added is worked out for an old save too.
/// </summary>
internal sealed class Opening(StoryEdit edit)
{
    private const int MostSteps = 1000;

    private Dictionary<Place, StoryState>? before;
    private StoryState last = new();
    private NameMap<bool> added;

    private Dictionary<Place, StoryState> Before => before ??= Rehearse();

    public bool Has(Place place) => Before.ContainsKey(place);

    /// <summary>The state with each variable that it lacks as the opening leaves it.</summary>
    public StoryState Supply(StoryState state)
    {
        var fresh = Before.GetValueOrDefault(state.Main.At) ?? last;
        foreach (var name in added.Names)
        {
            if (state.Variables.Has(name) || !fresh.Variables.Has(name))
                continue;
            state = state with
            {
                Variables = state.Variables.With(name, fresh.Variables[name]),
                Constants = fresh.Constants.Has(name) ? state.Constants.With(name, true) : state.Constants,
            };
        }
        return state;
    }

    private Dictionary<Place, StoryState> Rehearse()
    {
        Dictionary<Place, StoryState> states = [];
        if (edit.Options.Rehearsal is not { } rehearsal)
            return states;

        last = new() { Main = new() { At = edit.Options.Start() }, Variables = edit.Options.Declared };
        for (var steps = 0; steps < MostSteps && CanBeForeseen(last.Main.At); steps++)
        {
            var (script, step) = last.Main.At;
            states.TryAdd(last.Main.At, last);
            if (script.CommandAt(step) is not ("set" or "goto" or "gosub" or "return"))
            {
                last = last with { Main = last.Main with { At = new(script, script.After(step)) } };
                continue;
            }

            var next = rehearsal.Step(last);
            if (!edit.Finder.Before.IsUnchanged(script))
                next.Variables.Differences(last.Variables, (name, _) => added = added.With(name, true));
            last = next;
        }
        return states;
    }

    // Only a language that says what each of its steps is can be followed without playing it.
    private static bool CanBeForeseen(Place place) =>
        place is { Exists: true, Script.Menus: not null }
        && place.Step < place.Script.StepCount
        && place.Script.CommandAt(place.Step) is not
            ("choice" or "addChoice" or "input" or "stop" or "title" or "if" or "unless" or "while" or "random");
}
