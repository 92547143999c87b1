namespace Footlight.Story;

/// <summary>What some steps say of themselves: the variables and files that they use, and where they lead.</summary>
internal sealed class StepFacts(Scenario scenario, IServiceProvider? services) : CheckContext(scenario, services)
{
    public HashSet<string> Read { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HashSet<string> Written { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<string> Files { get; } = [];

    public List<Place> Targets { get; } = [];

    /// <summary>Adds the steps from <paramref name="first"/> up to but not including <paramref name="end"/>.</summary>
    public StepFacts Add(Script script, int first, int end)
    {
        for (var step = first; step < end; step++)
        {
            try
            {
                Visit(new(script, step));
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                // 'check' reports a step that cannot describe itself. Here it says nothing.
            }
        }
        return this;
    }

    public override void Reads(string variable) => Read.Add(variable);

    public override void Writes(string? variable)
    {
        if (variable is not null)
            Written.Add(variable);
    }

    public override void Needs(string file) => Files.Add(file);

    public override void MayGoTo(Place place) => Targets.Add(place);
}
