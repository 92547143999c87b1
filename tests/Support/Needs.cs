namespace Footlight.Testing;

/// <summary>What a test needs from the machine. Without it the test skips with a reason, or fails in CI.</summary>
internal static class Needs
{
    private static bool IsInCI => Environment.GetEnvironmentVariable("CI") == "true";

    /// <summary>The full path of a program on PATH.</summary>
    public static string Program(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        That(path is not null, $"This test needs '{name}' on PATH.");
        return path;
    }

    /// <summary>For the tests that build a game for players or drive a browser, which take twenty minutes between them.</summary>
    public static void Time() => Assert.SkipUnless(
        IsInCI || Environment.GetEnvironmentVariable("FOOTLIGHT_ALL") == "1", "This test is slow. FOOTLIGHT_ALL=1 runs it.");

    public static void That(bool present, string reason)
    {
        if (present) return;
        if (IsInCI) Assert.Fail(reason);
        Assert.Skip(reason);
    }
}
