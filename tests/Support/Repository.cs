namespace Footlight.Testing;

/// <summary>Finds files in the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A path in the outside material beside the checkout. Without it the test skips, or fails in CI.</summary>
    public static string Shared(string relative)
    {
        var path = PathOf(Path.Combine("..", "shared", relative));
        Needs.That(Path.Exists(path), $"The outside material ../shared/{relative} is not here.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Footlight.slnx")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
