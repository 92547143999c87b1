namespace Footlight.Tools;

/// <summary>A line of the source that play is to get to.</summary>
internal sealed class Destination
{
    public static readonly ProblemKind Kind = new("destination", Severity.Warning);

    private readonly HashSet<(Script Script, int Spot)> spots;

    private Destination(IGrouping<int, (Script Script, Spot Spot)> line)
    {
        spots = [.. line.Select(each => (each.Script, each.Spot.Index))];
        Start = new(line.First().Script, line.First().Spot.Step);
        Finding = Kind.At(line.First().Spot.Where, "");
    }

    /// <summary>The line's first step.</summary>
    public Place Start { get; }

    /// <summary>What a leg notes when it gets there.</summary>
    public Diagnostic Finding { get; }

    /// <summary>The first line that does something from a line on, or else the file's last. Null where it has none.</summary>
    public static Destination? At(Game game, string file, int line)
    {
        var scripts = game.Scenario.Scripts.Where(script => script.File == file || script is Ink.InkScript);
        var lines = scripts.SelectMany(script => script.Spots.Select(spot => (Script: script, Spot: spot)))
            .Where(each => each.Spot.Where.File == file)
            .GroupBy(each => each.Spot.Where.Line)
            .OrderBy(each => each.Key)
            .ToList();

        return (lines.Find(each => each.Key >= line) ?? lines.LastOrDefault()) is { } found ? new(found) : null;
    }

    public bool Is(Script script, int spot) => spots.Contains((script, spot));
}
