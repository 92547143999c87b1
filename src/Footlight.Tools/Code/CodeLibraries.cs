using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>
/// What a game's code uses beyond the engine: the packages that its files name, and the assemblies beside them.
/// </summary>
internal sealed partial class CodeLibraries
{
    public const string Folder = "lib";

    private readonly SortedDictionary<string,
        (string Version, SourceSpan Where)> packages = new(StringComparer.OrdinalIgnoreCase);
    private readonly SortedDictionary<string, byte[]> assemblies = new(StringComparer.Ordinal);

    public static bool IsAssembly(string path) =>
        GameCode.IsInFolder(path) && path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);

    /// <summary>The assemblies that lie beside a game's compiled one.</summary>
    public static string[] Beside(string assemblyPath) =>
        Path.Combine(Path.GetDirectoryName(assemblyPath)!, Folder) is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder)
            : [];

    /// <summary>All that tells one set from another.</summary>
    public IEnumerable<(string Name, string Version)> Packages => packages.Select(each => (each.Key, each.Value.Version));

    public IEnumerable<string> Fingerprints => packages.Select(package => $"{package.Key}@{package.Value.Version}")
        .Concat(assemblies.Select(
            each => each.Key + Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(each.Value))));

    public void AddAssembly(string file, byte[] content) => assemblies[file] = content;

    /// <summary>Notes each line such as <c>#:package Name@1.2.3</c>, and gives the source with those lines left empty.</summary>
    public string TakePackages(string file, string source, Action<Diagnostic> report) => Directive().Replace(source, line =>
    {
        var where = new SourceSpan(file, source.AsSpan(0, line.Index).Count('\n') + 1);
        if (Package().Match(line.Groups[1].Value.Trim()) is not { Success: true } package)
            report(Problems.GameCode.At(where, "This package needs a name and one exact version.",
                "Write it as #:package Name@1.2.3."));
        else if (packages.TryGetValue(package.Groups[1].Value, out var other) && other.Version != package.Groups[2].Value)
            report(Problems.GameCode.At(where, $"{other.Where.File} asks for version {other.Version} of this package."));
        else
            packages[package.Groups[1].Value] = (package.Groups[2].Value, where);

        return "";
    });

    /// <summary>Puts all their assemblies into a folder's <see cref="Folder"/>.</summary>
    /// <exception cref="LibraryException">A package cannot be fetched, or a file is no .NET assembly.</exception>
    public void Gather(string folder)
    {
        var lib = Directory.CreateDirectory(Path.Combine(folder, Folder)).FullName;
        if (packages.Count > 0)
            Restore(Path.Combine(folder, "packages"));

        foreach (var (file, content) in assemblies)
        {
            var copy = Path.Combine(folder, "assembly.dll");
            File.WriteAllBytes(copy, content);
            File.Move(copy, Path.Combine(lib, Path.GetFileName(NameOf(copy, file)) + ".dll"), overwrite: true);
        }

        // The engine's own are the ones that run.
        foreach (var name in CodeCompiler.Libraries)
            File.Delete(Path.Combine(lib, name + ".dll"));
    }

    private static string NameOf(string copy, string file)
    {
        try
        {
            return AssemblyName.GetAssemblyName(copy).Name!;
        }
        catch (BadImageFormatException)
        {
            throw new LibraryException(
                Problems.GameCode.At(new(file), "This is not a .NET assembly. A native library cannot be used."));
        }
    }

    private void Restore(string work)
    {
        var references = packages.Select(
            each => $"""<PackageReference Include="{each.Key}" Version="[{each.Value.Version}]" ExcludeAssets="build;buildTransitive;analyzers;contentFiles" />""");
        OutputFolder.WriteFile(work, "Packages.csproj", Encoding.UTF8.GetBytes($"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <CopyLocalLockFileAssemblies>true</CopyLocalLockFileAssemblies>
                <SatelliteResourceLanguages>none</SatelliteResourceLanguages>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>{string.Concat(references)}</ItemGroup>
              <Target Name="Gather" DependsOnTargets="ResolvePackageAssets">
                <Copy SourceFiles="@(RuntimeCopyLocalItems)" DestinationFolder="../{Folder}" />
              </Target>
            </Project>
            """));

        // These keep MSBuild from taking settings from the folders above.
        foreach (var name in (string[])["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props"])
            OutputFolder.WriteFile(work, name, [.. "<Project />"u8]);

        OutputFolder.WriteFile(work, "global.json", [.. "{}"u8]);
        var (succeeded, log) = Sdk.Find().Run(work, "msbuild", "-restore", "-t:Gather", "-nologo", "-v:quiet",
            "-nodeReuse:false");
        if (!succeeded)
        {
            var reason = NuGetError().Match(log) is { Success: true } error ? error.Groups[1].Value.Trim() : log;
            var blamed = packages.OrderBy(each => !reason.Contains(each.Key, StringComparison.OrdinalIgnoreCase)).First();
            throw new LibraryException(Problems.GameCode.At(blamed.Value.Where, $"The packages cannot be fetched. {reason}"));
        }

        Directory.Delete(work, recursive: true);
    }

    [GeneratedRegex(@"^[ \t]*#:package\b([^\r\n]*)", RegexOptions.Multiline)]
    private static partial Regex Directive();

    [GeneratedRegex(@"^([A-Za-z0-9_.-]+)@(\d+(?:\.\d+){0,3}(?:-[A-Za-z0-9.-]+)?)$")]
    private static partial Regex Package();

    [GeneratedRegex(@"error NU\d+: ([^\r\n\[]*)")]
    private static partial Regex NuGetError();
}

/// <summary>A library of a game's code cannot be had. Nothing is cached, since the network may be back the next time.</summary>
internal sealed class LibraryException(Diagnostic problem) : Exception(problem.Message)
{
    public Diagnostic Problem => problem;
}
