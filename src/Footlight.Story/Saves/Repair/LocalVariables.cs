namespace Footlight.Story;

/// <summary>Has a script's own variables follow it to another name, or follow the lines that use them.</summary>
internal sealed class LocalVariables(StoryEdit edit)
{
    private readonly Dictionary<string, Destination> destinations = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Script, StepFacts> facts = [];

    public StoryState Follow(StoryState state)
    {
        var asked = state.Question;
        return state with
        {
            Variables = Follow(state.Variables, state),
            Constants = Follow(state.Constants, state),
            Question = asked is null ? null : asked with { Variable = DestinationOf(asked.Variable, state).Name },
        };
    }

    private NameMap<T> Follow<T>(NameMap<T> map, StoryState state)
    {
        var kept = map;
        List<KeyValuePair<string, T>> moved = [];
        foreach (var (name, value) in map)
        {
            if (!name.Contains('.') || DestinationOf(name, state) is not { } destination || destination.Name == name)
                continue;
            moved.Add(new(destination.Name, value));
            if (!destination.IsCopy)
                kept = kept.Without(name);
        }
        return moved.Aggregate(kept, (all, each) => all.With(each.Key, each.Value));
    }

    private Destination DestinationOf(string name, StoryState state) =>
        destinations.TryGetValue(name, out var known) ? known : destinations[name] = Find(name, state);

    private Destination Find(string name, StoryState state)
    {
        var dot = name.LastIndexOf('.');
        while (dot > 0 && !edit.Finder.Before.Has(name[..dot]))
            dot = name.LastIndexOf('.', dot - 1);
        if (dot <= 0)
            return new(name);

        var owner = name[..dot];
        var local = name[dot..];
        var named = edit.Finder.ScriptCalled(owner);
        if (named is not null && named.SourceHash == edit.Finder.Before.HashOf(owner))
            return new(named.Name + local);

        var stays = named is not null && Uses(named, local);
        if (edit.HeirOf(owner) is { } heir && heir != named && Uses(heir, local))
        {
            if (stays)
                edit.Doubt($"'{name}' is now used by both {named} and {heir}, which each get its value.");
            return new(heir.Name + local, IsCopy: stays);
        }
        if (stays)
            return new(named!.Name + local);

        // A script that has its own variable of that name is not the one that took this one over.
        var users = edit.Finder.Changed.Where(script => Uses(script, local) && !state.Variables.Has(script.Name + local));
        var length = edit.Finder.Before.LengthOf(owner) ?? 0;
        List<Script> ranked = [.. users.OrderBy(script => edit.Finder.Before.Has(script.Name))
            .ThenBy(script => Math.Abs(script.SourceLength - length))];
        if (ranked.Count > 1 || (ranked is [var only] && edit.Finder.Before.Has(only.Name)))
            edit.Doubt($"'{name}' is taken to be '{ranked[0].Name}{local}' now.");
        return new(((ranked.FirstOrDefault() ?? named)?.Name ?? owner) + local);
    }

    private bool Uses(Script script, string local)
    {
        if (!facts.TryGetValue(script, out var known))
            facts[script] = known = edit.NewFacts().Add(script, 0, script.StepCount);
        return known.Read.Contains(script.Name + local) || known.Written.Contains(script.Name + local);
    }

    private sealed record Destination(string Name, bool IsCopy = false);
}
