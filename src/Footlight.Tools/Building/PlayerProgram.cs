using System.Security.Cryptography;
using System.Text;

namespace Footlight.Tools;

/// <summary>A published player: the engine and a game's code for one target, without the game's files.</summary>
internal sealed record PlayerProgram(string Folder)
{
    /// <summary>What a desktop player's program is called, but for any <c>.exe</c>.</summary>
    public const string ProgramName = "Footlight.Player";

    /// <summary>The folder, in the tool's download, that holds a player for each standard recipe.</summary>
    public const string CarriedFolder = "players";

    public string Program => Path.Combine(Folder, "program");

    /// <summary>Where a web player keeps its runtime and assemblies.</summary>
    public string Framework => Path.Combine(Program, "wwwroot", "_framework");

    public string Notices => Path.Combine(Folder, "notices");

    /// <summary>The player that the tool carries for a recipe, or else one made for it.</summary>
    /// <exception cref="UsageException">One must be made, and the SDK is missing, or fails.</exception>
    public static PlayerProgram Get(PlayerRecipe recipe, Action<string> say)
    {
        var carried = Path.Combine(AppContext.BaseDirectory, CarriedFolder, recipe.Name);
        return recipe.CodePath is null && Directory.Exists(carried) ? new(carried) : Make(recipe, say);
    }

    /// <summary>Publishes a small project around the tool's own assemblies, once for each engine and recipe.</summary>
    private static PlayerProgram Make(PlayerRecipe recipe, Action<string> say)
    {
        var project = recipe.Project();
        var target = recipe.Target;
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (name, content) in project)
            hash.AppendData([.. Encoding.UTF8.GetBytes(name), .. SHA256.HashData(content)]);

        var key = $"{recipe.Name}-{Environment.Version}-{Convert.ToHexStringLower(hash.GetCurrentHash())[..16]}";

        return new(BuildCache.Folder("players", key, folder =>
        {
            say($"Making the {recipe.Name} player with the .NET SDK. This can take a minute, and is not done again.");
            var work = Path.Combine(folder, "project");
            var made = new PlayerProgram(folder);
            foreach (var (name, content) in project)
                OutputFolder.WriteFile(work, name, content);

            Publish(work, target, made.Program);
            if (!target.IsWeb)
                KeepWhatRuns(made.Program);

            Directory.Move(Path.Combine(work, "notices"), made.Notices);
            Directory.Delete(work, recursive: true);
        }));
    }

    /// <summary>
    /// The packages' libraries come with debug symbols, licence files, code for other processors, and an audio library
    /// that SDL makes needless.
    /// </summary>
    private static void KeepWhatRuns(string folder)
    {
        foreach (var path in Directory.GetFiles(folder))
        {
            var extension = Path.GetExtension(path);
            var runs = extension is ".exe" or ".so" or ".dll" or ".dylib" || Path.GetFileName(path) == ProgramName;
            if (!runs || Path.GetFileName(path).Contains("miniaudio", StringComparison.Ordinal))
                File.Delete(path);
            else if (extension == ".dylib")
                File.WriteAllBytes(path,
                    MachO.Sign(MachO.Arm64Of(File.ReadAllBytes(path)), Path.GetFileNameWithoutExtension(path)));
        }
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
