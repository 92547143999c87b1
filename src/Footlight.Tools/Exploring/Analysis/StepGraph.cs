namespace Footlight.Tools;

/// <summary>All of a story's steps under one numbering, and where play may go from each.</summary>
internal sealed class StepGraph
{
    private readonly Dictionary<Script, int> firstSteps = [];

    public StepGraph(Scenario scenario)
    {
        foreach (var script in scenario.Scripts)
        {
            firstSteps[script] = Count;
            Count = Count + script.StepCount;
        }

        Leaves = new bool[Count];
        foreach (var script in scenario.Scripts)
            Leaves[firstSteps[script] + script.StepCount - 1] = true;
    }

    public int Count { get; }

    /// <summary>For each step, whether play never goes on from it to the next.</summary>
    public bool[] Leaves { get; }

    /// <summary>The steps that return. One goes on to the next step only by mistake, where there was no call.</summary>
    public HashSet<int> Returns { get; } = [];

    public List<(int From, int To)> Jumps { get; } = [];

    /// <summary>The screens that steps open, whose buttons may lead elsewhere.</summary>
    public List<(int From, string Screen)> Openings { get; } = [];

    public int this[Place place] => firstSteps[place.Script] + Math.Clamp(place.Step, 0, place.Script.StepCount - 1);
}
