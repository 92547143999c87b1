using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using Footlight.Engine;

namespace Footlight.Packaging;

/// <summary>
/// The tool for one platform, with all that it needs. The program is at the top, where it can be found and double-clicked;
/// .NET, the tool's assemblies and the players are in <c>app/</c>.
/// </summary>
internal sealed class Download(BuildTarget platform, OutputFolder output)
{
    private const string Root = "Footlight", App = "app", EntryAssembly = "footlight.dll";

    private static readonly string Version = typeof(Game).Assembly.GetName().Version!.ToString(3);

    private string ProgramName => platform.IsWindows ? "footlight.exe" : "footlight";

    /// <summary>Makes the archive in a folder, and returns its path.</summary>
    /// <exception cref="UsageException">The SDK fails.</exception>
    public static string Write(BuildTarget platform, string folder, Action<string> say)
    {
        using var output = new OutputFolder();
        var download = new Download(platform, output);
        download.AddPlayers(say);
        say($"Publishing the tool for {platform.Name}.");
        download.AddTool();
        download.AddPapers();

        var name = $"footlight-{Version}-{platform.Name}{(platform.IsWindows ? ".zip" : ".tar.gz")}";
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, name);
        using var archive = File.Create(path);
        if (platform.IsWindows)
            output.Zip(archive);
        else
            download.Tar(archive);

        return path;
    }

    private void AddPlayers(Action<string> say)
    {
        foreach (var recipe in PlayerRecipe.Standard)
        {
            var player = PlayerProgram.Get(recipe, say);
            AddFolder(player.Folder, $"{App}/{PlayerProgram.CarriedFolder}/{recipe.Name}");
            if (recipe.Target == platform)
                Add(Notices.FileName, Notices.OfTool(player));
        }
    }

    private void AddTool()
    {
        var published = Directory.CreateTempSubdirectory("footlight-tool-");
        try
        {
            string[] arguments =
            [
                "publish", "src/Footlight.Cli", "-c", "Release", "--runtime", platform.Name, "--self-contained",
                "-o", published.FullName, "--nologo", "-v", "quiet", "--disable-build-servers",
            ];
            if (Sdk.Find().Run(".", arguments) is (false, var log))
                throw new UsageException($"The tool could not be published for {platform.Name}.\n{log}");

            foreach (var file in published.GetFiles())
                AddPublished(file);
            foreach (var folder in published.GetDirectories())
                AddFolder(folder.FullName, $"{App}/{folder.Name}");
        }
        finally
        {
            published.Delete(recursive: true);
        }
    }

    private void AddPublished(FileInfo file)
    {
        var content = File.ReadAllBytes(file.FullName);
        if (file.Name == ProgramName)
            Add(ProgramName, Launcher(content), isProgram: true);
        else if (file.Extension == ".dylib")
            Add($"{App}/{file.Name}", MachO.Arm64Of(content));
        else if (file.Extension is not (".xml" or ".md" or ".pdb") && !file.Name.Contains("miniaudio", StringComparison.Ordinal))
            Add($"{App}/{file.Name}", content);
    }

    /// <summary>.NET's launcher holds the path of its assembly, with room to spare, and finds the runtime beside that.</summary>
    private byte[] Launcher(byte[] program)
    {
        var at = program.AsSpan().IndexOf(Encoding.UTF8.GetBytes(EntryAssembly + '\0'));
        Encoding.UTF8.GetBytes($"{App}/{EntryAssembly}").CopyTo(program, at);
        if (!platform.IsWindows)
            return platform.IsMac ? MachO.Sign(program, "footlight") : program;

        var label = ProgramLabel.Of(Game.Load(new NoFiles(), new() { Name = "Footlight" })) with { Version = Version };
        return WindowsProgram.Label(program, ProgramName, label);
    }

    private void AddPapers()
    {
        Add("START-HERE.txt", File.ReadAllBytes("packaging/START-HERE.txt"));
        Add("README.md", File.ReadAllBytes("README.md"));
        Add("LICENSE", File.ReadAllBytes("LICENSE"));
        AddFolder("docs", "docs");
        foreach (var sample in (string[])["tidewaiter", "showcase", "ink", "prose", "extensions"])
            AddFolder($"samples/{sample}", $"samples/{sample}");

        // Finder runs a plain program in a terminal, just as if its name had been typed, so it cannot tell a double click.
        if (platform.IsMac)
            Add("Footlight Studio.command", [.. "#!/bin/sh\nexec \"$(dirname \"$0\")/footlight\" studio\n"u8], isProgram: true);
    }

    private void AddFolder(string source, string name)
    {
        foreach (var path in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
            Add($"{name}/{Path.GetRelativePath(source, path).Replace('\\', '/')}", File.ReadAllBytes(path));
    }

    private void Add(string name, byte[] content, bool isProgram = false) =>
        output.Add($"{Root}/{name}", Part.Engine, content, isProgram);

    private void Tar(Stream archive)
    {
        using var packed = new GZipStream(archive, CompressionLevel.Optimal);
        using var tar = new TarWriter(packed);
        foreach (var (name, _) in output.Files)
        {
            using var content = File.OpenRead(output.FileOf(name)!);
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, name) { DataStream = content, Mode = output.ModeOf(name) });
        }
    }

    private sealed class NoFiles : IGameFiles
    {
        public IReadOnlyCollection<string> Paths => [];

        public Stream Open(string path) => throw new FileNotFoundException(path);
    }
}
