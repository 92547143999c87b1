using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;

namespace Footlight.Tools;

/// <summary>An assembly whose declarations a built game adds to its catalog.</summary>
/// <param name="Name">The assembly's name.</param>
/// <param name="Image">Its file.</param>
/// <param name="AddTo">The full name of its static method that takes a catalog.</param>
internal sealed record PlayerExtension(string Name, byte[] Image, string AddTo);

/// <summary>A published player: the engine and a game's code for one target, without the game's files.</summary>
internal sealed record Player(string Folder)
{
    public string Program => Path.Combine(Folder, "program");

    public string Notices => Path.Combine(Folder, "notices");
}

/// <summary>Publishes a small project around the tool's own engine assemblies with the .NET SDK, once for each engine, code and target.</summary>
internal static class PlayerBuild
{
    private static readonly string[] Engine =
        ["Footlight.Motion", "Footlight.Scene", "Footlight.Story", "Footlight.Nani", "Footlight.Engine", "Tomlyn", "UtfUnknown"];

    /// <exception cref="UsageException">The SDK is missing, or fails.</exception>
    public static Player Get(BuildTarget target, IReadOnlyList<PlayerExtension> extensions, Action<string> say)
    {
        var project = Project(target, extensions);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (name, content) in project) hash.AppendData([.. Encoding.UTF8.GetBytes(name), .. SHA256.HashData(content)]);
        var key = $"{target.Name}-{Environment.Version}-{Convert.ToHexStringLower(hash.GetCurrentHash())[..16]}";

        return new(BuildCache.Folder("players", key, folder =>
        {
            say($"Making the {target.Name} player with the .NET SDK. This takes about a minute, once.");
            var work = Path.Combine(folder, "project");
            foreach (var (name, content) in project) OutputFolder.WriteFile(work, name, content);
            Publish(work, target, Path.Combine(folder, "program"));
            Directory.Move(Path.Combine(work, "notices"), Path.Combine(folder, "notices"));
            Directory.Delete(work, recursive: true);
        }));
    }

    private static SortedDictionary<string, byte[]> Project(BuildTarget target, IReadOnlyList<PlayerExtension> extensions)
    {
        var kind = target.IsWeb ? "Web" : "Desktop";
        var additions = string.Concat(extensions.Select(extension => $"global::{extension.AddTo}(catalog); "));
        var project = new SortedDictionary<string, byte[]>(StringComparer.Ordinal)
        {
            ["Player.csproj"] = Embedded.Read($"Player/{kind}.xml"),
            ["Program.cs"] = Embedded.Read($"Player/{kind}.txt"),
            ["Extensions.cs"] = Encoding.UTF8.GetBytes(
                $"static class Extensions {{ public static Footlight.Story.Catalog AddTo(Footlight.Story.Catalog catalog) {{ {additions}return catalog; }} }}"),
            ["Common.props"] = Embedded.Read("Player/Common.props"),
            ["Directory.Packages.props"] = Embedded.Read("Player/Directory.Packages.props"),
            // These keep MSBuild from taking settings from the folders above.
            ["Directory.Build.props"] = [.. "<Project />"u8],
            ["Directory.Build.targets"] = [.. "<Project />"u8],
        };
        foreach (var name in (string[])[.. Engine, .. target.IsWeb ? ["Footlight.Web"] : (string[])["Footlight.Skia", "Footlight.Desktop"]])
            project[$"lib/{name}.dll"] = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, name + ".dll"));
        foreach (var extension in extensions) project[$"lib/{extension.Name}.dll"] = extension.Image;
        return project;
    }

    private static void Publish(string project, BuildTarget target, string output)
    {
        var start = new ProcessStartInfo("dotnet", ["publish", "Player.csproj", "-c", "Release", "-o", output, "--nologo", "-v", "quiet", "--disable-build-servers"])
        {
            WorkingDirectory = project,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (!target.IsWeb) start.ArgumentList.Add($"--runtime={target.Name}");
        // Under 'dotnet run' or 'dotnet test', these point at the outer build.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
            start.Environment.Remove(name);
        try
        {
            using var sdk = Process.Start(start)!;
            var errors = sdk.StandardError.ReadToEndAsync();
            var log = sdk.StandardOutput.ReadToEnd() + errors.Result;
            sdk.WaitForExit();
            if (sdk.ExitCode == 0) return;
            throw new UsageException(
                $"The .NET SDK could not make the {target.Name} player. It needs version 10, and the network for its first build of each target.\n{log.Trim()}");
        }
        catch (Win32Exception missing)
        {
            throw new UsageException("Building needs the .NET 10 SDK, and 'dotnet' is not on PATH.", missing);
        }
    }
}
