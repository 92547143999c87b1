using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>Keeps <see cref="StoryState.RecentLines"/>.</summary>
internal static class Transcript
{
    // A story that never waits for the player would otherwise grow without end.
    private const int MostRecentLines = 256;

    /// <summary>Adds a line, or replaces the last one where it has the same number.</summary>
    public static ImmutableArray<Line> With(ImmutableArray<Line> recent, Line line) =>
        recent is [.., var last] && last.Number == line.Number ? recent.SetItem(recent.Length - 1, line)
        : recent.Length >= MostRecentLines ? [.. recent.AsSpan()[1..], line]
        : recent.Add(line);

    /// <summary>Once the history holds these lines, the state needs only the last.</summary>
    public static ImmutableArray<Line> Trimmed(ImmutableArray<Line> recent) => recent.Length > 1 ? [recent[^1]] : recent;
}
