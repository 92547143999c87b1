namespace Footlight.Tools;

/// <summary>Where a story sets and reads its variables, and which steps can follow which.</summary>
internal sealed class VariableFlow : CheckContext
{
    private readonly Dictionary<string, Uses> uses = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Place, List<Place>> next = [];
    private readonly List<(Place Call, Place Target)> calls = [];
    private readonly HashSet<Place> returns = [];
    private bool continues;

    public VariableFlow(Game game, IServiceProvider services) : base(game.Scenario, services)
    {
        foreach (var script in Scenario.Scripts)
            for (var step = 0; step < script.StepCount; step++)
                Survey(new(script, step));
        LinkCalls();
    }

    /// <summary>The variables that something sets.</summary>
    public IEnumerable<string> Written => uses.Where(use => use.Value.Writes.Count > 0).Select(use => use.Key);

    private ILookup<Place, Place> Previous => field ??= next
        .SelectMany(step => step.Value, (step, later) => (Earlier: step.Key, Later: later))
        .ToLookup(edge => edge.Later, edge => edge.Earlier);

    public Place FirstWrite(string variable) => uses[variable].Writes[0];

    /// <summary>The places at which a variable may have been set already, and may yet be read before it is set again.</summary>
    public HashSet<Place> WhereItMatters(string variable)
    {
        var use = uses[variable];
        var after = Reach(use.Writes.SelectMany(Following), Following);
        after.IntersectWith(Reach(use.Reads, place => Previous[place].Where(earlier => !use.Overwrites.Contains(earlier))));
        return after;
    }

    public override void Reads(string variable) => UsesOf(variable).Reads.Add(Here);

    public override void Writes(string? variable)
    {
        if (variable is null)
            return;
        UsesOf(variable).Writes.Add(Here);
        if (Call?.IsConditional != true)
            UsesOf(variable).Overwrites.Add(Here);
    }

    public override void MayGoTo(Place place)
    {
        if (Here.Script.CommandAt(Here.Step) == "gosub" && (place.Script != Here.Script || Here.Script.Menus is not null))
            calls.Add((Here, place));
        else
            next[Here].Add(place);
    }

    internal override void Assigns(string? variable, Expression? value, Operator? combine)
    {
        value?.Check(this);
        if (variable is null || combine is null)
            Writes(variable);
        else
            UsesOf(variable).Writes.Add(Here);
    }

    internal override void Returns()
    {
        returns.Add(Here);
        Leaves();
    }

    protected override void NeverContinues() => continues = false;

    private static HashSet<Place> Reach(IEnumerable<Place> from, Func<Place, IEnumerable<Place>> neighbours)
    {
        HashSet<Place> reached = [.. from];
        for (Stack<Place> open = new(reached); open.TryPop(out var place);)
            foreach (var neighbour in neighbours(place))
                if (reached.Add(neighbour))
                    open.Push(neighbour);
        return reached;
    }

    private List<Place> Following(Place place) => next.GetValueOrDefault(place, []);

    private Uses UsesOf(string variable) => uses.TryGetValue(variable, out var use) ? use : uses[variable] = new();

    private void Survey(Place place)
    {
        var (script, step) = place;
        next[place] = [];

        // A @stop that no menu waits at is an ending.
        continues = script.CommandAt(step) != "stop" || script.Menus?.Any(menu => menu.End == step) != false;
        try
        {
            Visit(place);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // 'check' reports a step that cannot describe itself.
        }
        if (continues && step + 1 < script.StepCount)
            next[place].Add(place.Next);
    }

    // A return leads back only to the calls of its own subroutine.
    private void LinkCalls()
    {
        var exits = calls.Select(call => call.Target).Distinct()
            .ToDictionary(target => target, target => Reach([target], Following).Where(returns.Contains).ToList());
        foreach (var (call, target) in calls)
        {
            next[call].Add(target);
            foreach (var exit in exits[target])
                next[exit].Add(call.Next);
        }
    }

    private sealed class Uses
    {
        public List<Place> Reads { get; } = [];

        public List<Place> Writes { get; } = [];

        /// <summary>The writes after which it has a value, whatever it had before.</summary>
        public HashSet<Place> Overwrites { get; } = [];
    }
}
