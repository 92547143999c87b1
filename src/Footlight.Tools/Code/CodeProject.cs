using System.Text;
using System.Xml.Linq;

namespace Footlight.Tools;

/// <summary>
/// Gives <c>code/</c> a project that an IDE understands. The project file is the same on every machine, and is the user's once it
/// is written. What depends on where the tool is goes into <c>obj/</c>, from where MSBuild imports it unasked.
/// </summary>
internal static class CodeProject
{
    private const string Name = "Game.csproj";

    private const string Project = $"""
        <!-- For IDEs. Footlight compiles this folder by itself, and does not read this file.
             If Footlight's types are unknown here, run 'footlight code' on the game, or open it in the Studio. -->
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <AssemblyName>{CodeCompiler.AssemblyName}</AssemblyName>
            <Nullable>annotations</Nullable>
            <Features>FileBasedProgram</Features>
          </PropertyGroup>
        </Project>

        """;

    /// <summary>Writes what is missing or out of date, and gives the project's path.</summary>
    /// <exception cref="UsageException">A file cannot be written.</exception>
    public static string Write(GameFolder game)
    {
        var folder = Path.Combine(game.Root, GameCode.Folder);
        if (new[] { folder, Path.Combine(folder, "obj") }.FirstOrDefault(
            path => new FileInfo(path).LinkTarget is not null) is { } link)
            throw new UsageException($"'{link}' is a link, so it is not a part of the game.");

        var own = game.Paths.Where(path => path.Split('/') is [GameCode.Folder, _] && Path.GetExtension(path) == ".csproj");
        var name = Path.GetFileName(own.Min(StringComparer.Ordinal)) ?? Name;
        var project = Path.Combine(folder, name);
        if (!File.Exists(project))
            AtomicFile.Write(project, Encoding.UTF8.GetBytes(Project));

        // A project that the user has made by hand has references of its own.
        if (name != Name)
            return project;

        Update(Path.Combine(folder, "obj", ".gitignore"), [.. "*\n"u8]);
        Update(Path.Combine(folder, "obj", "Footlight.Generators.dll"), Embedded.Read("Code/Footlight.Generators.dll"));
        Update(Path.Combine(folder, "obj", $"{Name}.footlight.props"), Encoding.UTF8.GetBytes($"{References(game)}\n"));
        return project;
    }

    private static XElement References(GameFolder game)
    {
        static XElement Item(string kind, string name, params object[] more) => new(kind, new XAttribute("Include", name), more);

        var libraries = new CodeLibraries();
        foreach (var file in game.Paths.Where(GameCode.IsSource))
            libraries.TakePackages(file, Encoding.UTF8.GetString(GameLoader.ReadAll(game, file)), _ => { });

        var assemblies = CodeCompiler.Libraries.Select(CodeCompiler.PathOf)
            .Concat(game.Paths.Where(CodeLibraries.IsAssembly).Order(StringComparer.Ordinal).Select(
                file => Path.Combine(game.Root, file)));

        return new("Project", new XElement("ItemGroup",
            assemblies.Select(path => Item("Reference", Escape(path), new XAttribute("Private", false))),
            libraries.Packages.Select(each => Item("PackageReference", each.Name, new XAttribute("Version", each.Version))),
            Item("Analyzer", "$(MSBuildThisFileDirectory)Footlight.Generators.dll"),
            CodeCompiler.Namespaces.Select(name => Item("Using", name))));
    }

    /// <summary>A path in which nothing is special to MSBuild.</summary>
    private static string Escape(string path) =>
        string.Concat(path.Select(letter => "%$@';?*".Contains(letter) ? $"%{(int)letter:X2}" : $"{letter}"));

    // An IDE loads the project again whenever one of its files is written.
    private static void Update(string path, byte[] content)
    {
        if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(content))
            AtomicFile.Write(path, content);
    }
}
