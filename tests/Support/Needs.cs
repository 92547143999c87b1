namespace Footlight.Testing;

/// <summary>What a test needs from the machine. Without it the test skips with a reason, or fails in CI.</summary>
internal static class Needs
{
    /// <summary>The full path of a program on PATH.</summary>
    public static string Program(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        That(path is not null, $"This test needs '{name}' on PATH.");
        return path;
    }

    public static void That(bool present, string reason)
    {
        if (present) return;
        if (Environment.GetEnvironmentVariable("CI") == "true") Assert.Fail(reason);
        Assert.Skip(reason);
    }
}
