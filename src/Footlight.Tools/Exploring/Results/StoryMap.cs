namespace Footlight.Tools;

/// <summary>A label and the lines up to the next, as a box on the map.</summary>
internal sealed class MapScene(Script script, string? label, int firstStep)
{
    public Script Script { get; } = script;

    public string? Label { get; } = label;

    public int FirstStep { get; } = firstStep;

    public List<CoveredLine> Lines { get; } = [];

    public HashSet<MapScene> Next { get; } = [];

    public int Row { get; set; }

    /// <summary>Its place in its row, in boxes from the middle of the map.</summary>
    public double Column { get; set; }
}

/// <summary>Cuts a story into scenes, joins them by their jumps, and lays them out in rows from the start downward.</summary>
internal static class StoryMap
{
    private const int LongestRow = 9;

    public static List<MapScene> Of(Exploration result)
    {
        var steps = result.Steps;
        var scenes = new List<MapScene>();
        foreach (var script in result.Game.Scenario.Scripts)
        {
            var labels = script.Labels.ToLookup(label => label.Value, label => label.Key);
            foreach (var line in script.Lines.Where(line => line.StartsScene || line.FirstStep == 0))
                scenes.Add(new(script, labels[line.FirstStep].MinBy(label => label.Length), steps[new(script, line.FirstStep)]));
        }

        var firsts = scenes.ConvertAll(scene => scene.FirstStep);
        MapScene At(int step) => scenes[firsts.BinarySearch(step) is var found && found < 0 ? ~found - 1 : found];
        foreach (var line in result.Lines)
            At(steps[line.At]).Lines.Add(line);

        // Whether a @stop goes on depends on the menu before it, so a scene is drawn as running into the next only without one.
        bool RunsOn(MapScene scene, int next) =>
            !steps.Leaves[next - 1] && !steps.Returns.Contains(next - 1) && (scene.Lines is not [.., var last]
            || !scene.Script.Lines[scene.Script.LineOf(last.At.Step)].Content.Span.Equals("@stop",
                StringComparison.OrdinalIgnoreCase));
        var runOns = firsts.Skip(1).Where((first, before) => RunsOn(scenes[before], first)).Select(first => (first - 1, first));
        var buttons = steps.Openings.Join(ScreenFacts.Of(result.Game).ScreenJumps, opening => opening.Screen, jump => jump.Screen,
            (opening, jump) => (opening.From, steps[jump.Target]), StringComparer.OrdinalIgnoreCase);
        foreach (var (from, to) in steps.Jumps.Concat(runOns).Concat(buttons))
            if (At(from) != At(to))
                At(from).Next.Add(At(to));

        Arrange(Downward([At(steps[result.Start]), .. scenes]));
        return scenes;
    }

    /// <summary>The scenes in an order in which every jump leads onward, except those that close a loop.</summary>
    private static List<MapScene> Downward(List<MapScene> roots)
    {
        var finished = new List<MapScene>();
        var seen = new HashSet<MapScene>();
        var open = new Stack<(MapScene Scene, Queue<MapScene> Left)>();
        foreach (var root in roots.Where(seen.Add))
        {
            for (open.Push((root, new(root.Next))); open.TryPeek(out var top);)
            {
                if (!top.Left.TryDequeue(out var next))
                    finished.Add(open.Pop().Scene);
                else if (seen.Add(next))
                    open.Push((next, new(next.Next)));
            }
        }

        finished.Reverse();
        return finished;
    }

    // Each scene goes below all that lead to it, and as near as it can to the middle of them.
    private static void Arrange(List<MapScene> ordered)
    {
        var above = ordered.ToDictionary(scene => scene, _ => new List<MapScene>());
        var filled = new Dictionary<int, int>();
        var placed = new HashSet<MapScene>();
        foreach (var scene in ordered.OrderBy(scene => scene.Next.Count == 0))
        {
            scene.Row = above[scene].Select(other => other.Row + 1).DefaultIfEmpty().Max();
            while (filled.GetValueOrDefault(scene.Row) == LongestRow)
                scene.Row++;

            filled[scene.Row] = filled.GetValueOrDefault(scene.Row) + 1;
            placed.Add(scene);
            foreach (var next in scene.Next.Where(next => !placed.Contains(next)))
                above[next].Add(scene);
        }

        foreach (var row in ordered.GroupBy(scene => scene.Row).OrderBy(row => row.Key))
        {
            var wishes = row.Select(scene =>
                (Scene: scene, Column: above[scene].Select(other => other.Column).DefaultIfEmpty().Average()))
                .OrderBy(wish => wish.Column).ThenBy(wish => wish.Scene.FirstStep).ToList();
            for (var i = 0; i < wishes.Count; i++)
                wishes[i].Scene.Column = Math.Max(wishes[i].Column, i == 0 ? double.MinValue : wishes[i - 1].Scene.Column + 1);

            var drift = wishes.Average(wish => wish.Scene.Column - (wish.Column * 0.7));
            wishes.ForEach(wish => wish.Scene.Column -= drift);
        }
    }
}
