namespace Footlight.Tools;

/// <summary>What itch.io takes as an HTML game. No name in a site comes near its limit of 240 characters.</summary>
internal static class ItchLimits
{
    public const int Files = 1000;

    private const long FileBytes = 200_000_000, TotalBytes = 500_000_000;

    /// <summary>How a site exceeds them.</summary>
    /// <param name="sizes">The size of each of its files, by the name that the writer knows.</param>
    public static IEnumerable<string> Check(IReadOnlyList<(string Name, long Bytes)> sizes)
    {
        if (sizes.Count > Files)
            yield return $"warning: The build has {sizes.Count} files, and itch.io takes {Files}. Films and files over 2 MB cannot be packed.";

        foreach (var (name, bytes) in sizes.Where(file => file.Bytes > FileBytes))
            yield return $"{name}: warning: It is {Megabytes(bytes)} MB, and itch.io takes no file over {Megabytes(FileBytes)} MB.";

        if (sizes.Sum(file => file.Bytes) is > TotalBytes and var total)
            yield return $"warning: The build is {Megabytes(total)} MB, and itch.io takes {Megabytes(TotalBytes)} MB unless you ask it for more.";
    }

    private static long Megabytes(long bytes) => (bytes + 999_999) / 1_000_000;
}
