using System.Collections;

namespace Footlight.Story;

/// <summary>
/// Work that must not hold up a frame is written as an iterator, which yields wherever it can be put
/// aside. A browser has one thread, so it cannot be sent to another.
/// </summary>
internal static class Slices
{
    /// <summary>Work that is done already, and counts as one slice.</summary>
    public static IEnumerable One { get; } = new object?[1];

    /// <summary>Does all of the work now.</summary>
    public static void RunAll(this IEnumerable work)
    {
        foreach (var _ in work)
        {
            // Moving on is what does the work.
        }
    }
}
