namespace Footlight.Tools;

/// <summary>What <c>run</c> is asked to do.</summary>
internal sealed record RunOptions
{
    /// <summary>The picks and other moves to make.</summary>
    public IReadOnlyList<RouteItem> Route { get; init; } = [];

    public bool PicksAtRandom { get; init; }

    public long Seed { get; init; }

    /// <summary>The answers to text prompts, in order. The last one serves for all further prompts.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    public int? StopAfter { get; init; }

    public string? SaveTo { get; init; }

    public string? LoadFrom { get; init; }

    public string? ShotsFolder { get; init; }

    /// <summary>Seconds after a line began at which its picture is taken; null takes it at rest.</summary>
    public double? ShotAt { get; init; }

    public bool AsJson { get; init; }
}
