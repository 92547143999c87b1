using System.Security.Cryptography;
using System.Text;

namespace Footlight.Tools;

/// <summary>A published player: the engine and a game's code for one target, without the game's files.</summary>
internal sealed record PlayerProgram(string Folder)
{
    public string Program => Path.Combine(Folder, "program");

    /// <summary>Where a web player keeps its runtime and assemblies.</summary>
    public string Framework => Path.Combine(Program, "wwwroot", "_framework");

    public string Notices => Path.Combine(Folder, "notices");

    /// <summary>Publishes a small project around the tool's own assemblies, once for each engine and recipe.</summary>
    /// <exception cref="UsageException">The SDK is missing, or fails.</exception>
    public static PlayerProgram Get(PlayerRecipe recipe, Action<string> say)
    {
        var project = recipe.Project();
        var target = recipe.Target;
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (name, content) in project)
            hash.AppendData([.. Encoding.UTF8.GetBytes(name), .. SHA256.HashData(content)]);

        var key = $"{target.Name}-{Environment.Version}-{Convert.ToHexStringLower(hash.GetCurrentHash())[..16]}";

        return new(BuildCache.Folder("players", key, folder =>
        {
            say($"Making the {target.Name} player with the .NET SDK. This can take a minute, and is not done again.");
            var work = Path.Combine(folder, "project");
            var made = new PlayerProgram(folder);
            foreach (var (name, content) in project)
                OutputFolder.WriteFile(work, name, content);

            Publish(work, target, made.Program);
            Directory.Move(Path.Combine(work, "notices"), made.Notices);
            Directory.Delete(work, recursive: true);
        }));
    }

    private static void Publish(string project, BuildTarget target, string output)
    {
        List<string> arguments = ["publish", "-c", "Release", "-o", output, "--nologo", "-v", "quiet", "--disable-build-servers"];
        if (!target.IsWeb)
            arguments.Add($"--runtime={target.Name}");
        if (Sdk.Find().Run(project, arguments) is (false, var log))
            throw new UsageException(
                $"The .NET SDK could not make the {target.Name} player. A first build needs the network.\n{log}");
    }
}
