using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;

namespace Footlight.Tools;

/// <summary>
/// The C# in a game's <c>code/</c> folder, compiled. The same code is compiled once, and loaded once in a process.
/// </summary>
internal sealed class GameCode
{
    public const string Folder = "code", EntryType = CodeCompiler.AssemblyName + ".Entry";

    private static readonly ConcurrentDictionary<string, GameCode> Known = [];
    private static readonly GameCode None = new(null, []);

    private readonly Lazy<Func<Catalog, Catalog>> addTo;

    private GameCode(string? assemblyPath, IReadOnlyList<Diagnostic> problems)
    {
        AssemblyPath = assemblyPath;
        Problems = problems;
        addTo = new(() => new Loader(CodeLibraries.Beside(assemblyPath!)).LoadFromAssemblyPath(assemblyPath!)
            .GetType(EntryType)!.GetMethod("AddTo")!.CreateDelegate<Func<Catalog, Catalog>>());
    }

    /// <summary>Null where the game has no code, or it has errors.</summary>
    public string? AssemblyPath { get; }

    /// <summary>What the compiler said.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; }

    public static bool IsSource(string path) => IsInFolder(path) && path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>An editor's project in the folder leaves generated files in <c>bin/</c> and <c>obj/</c>.</summary>
    public static bool IsInFolder(string path) =>
        path.StartsWith(Folder + "/", StringComparison.OrdinalIgnoreCase) && path.Split('/')[1] is not ("bin" or "obj");

    /// <summary>Whether a game has code, and was opened without it.</summary>
    public static bool WasSkipped(Game game) => game.Options.Problems.Any(each => each.Code == Story.Problems.CodeNotRun.Code);

    /// <summary>No code, with a warning if the game has some.</summary>
    public static GameCode Skip(IGameFiles files) => files.Paths.Where(IsSource).Min(StringComparer.Ordinal) is { } first
        ? new(null, [Story.Problems.CodeNotRun.At(new(first),
            "The game's code is not run, so its own commands and names are missing, and unknown ones are not reported.")])
        : None;

    /// <summary>The code that a game was opened with.</summary>
    public static GameCode Of(Game game) => WasSkipped(game) ? None : Of(game.Files);

    /// <exception cref="UsageException">The code has to be compiled, and there is no SDK or no room.</exception>
    public static GameCode Of(IGameFiles files)
    {
        List<(string File, string Text)> sources = [];
        List<Diagnostic> problems = [];
        var libraries = new CodeLibraries();
        foreach (var file in files.Paths.Where(path => IsSource(path) || CodeLibraries.IsAssembly(path)).Order(
            StringComparer.Ordinal))
        {
            try
            {
                var content = GameLoader.ReadAll(files, file);
                if (IsSource(file))
                    sources.Add((file,
                        libraries.TakePackages(file, TextDecoder.Decode(content, file, null, problems.Add), problems.Add)));
                else
                    libraries.AddAssembly(file, content);
            }
            catch (StoryException fault) { problems.Add(fault.At(new(file))); }
            catch (IOException fault)
            {
                problems.Add(Story.Problems.UnreadableFile.At(new(file), $"This file cannot be read. {fault.Message}"));
            }
        }

        var compiled = None;
        try
        {
            if (sources.Count > 0)
                compiled = Known.GetOrAdd(KeyOf(sources, libraries), key => Compile(key, sources, libraries));
        }
        catch (LibraryException fault)
        {
            problems.Add(fault.Problem);
        }

        return problems.Count == 0 ? compiled : new(compiled.AssemblyPath, [.. problems, .. compiled.Problems]);
    }

    /// <summary>Makes a catalog with the game's declarations in it or, if they throw, without them.</summary>
    public Catalog AddTo(Func<Catalog> create, Action<Diagnostic> report)
    {
        if (AssemblyPath is null)
            return create();

        try
        { return addTo.Value(create()); }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            report(Describe(fault, "Setting up the game's code"));
            return create();
        }
    }

    /// <summary>An exception, placed at the innermost line of the game's code that it came through.</summary>
    public static Diagnostic Describe(Exception fault, string activity)
    {
        fault = fault.GetBaseException();
        var frame = Array.Find(new StackTrace(fault, fNeedFileInfo: true).GetFrames(), each => FileOf(each) is not null);
        SourceSpan where = frame is null
            ? new(Folder)
            : new(FileOf(frame)!, frame.GetFileLineNumber(), frame.GetFileColumnNumber());
        return Story.Problems.GameCode.At(where, $"{activity} threw {fault.GetType().Name}: {fault.Message}");
    }

    private static string? FileOf(StackFrame frame) =>
        frame.GetFileName()?.Replace('\\', '/') is ['.', '/', .. var file] && IsSource(file) ? file : null;

    private static string KeyOf(List<(string File, string Text)> sources, CodeLibraries libraries)
    {
        var engine = CodeCompiler.Libraries.Select(Assembly.Load).Append(typeof(GameCode).Assembly);
        var all = string.Join('\0', engine.Select(each => $"{each.ManifestModule.ModuleVersionId}")
            .Concat(sources.Select(each => $"{each}")).Concat(libraries.Fingerprints));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(all)))[..24];
    }

    private static GameCode Compile(string key, List<(string File, string Text)> sources, CodeLibraries libraries)
    {
        try
        {
            var folder = BuildCache.Folder("code", key, draft =>
            {
                libraries.Gather(draft);
                CodeCompiler.Compile(sources, draft);
            });
            var assembly = Path.Combine(folder, CodeCompiler.AssemblyName + ".dll");
            var log = File.ReadAllText(Path.Combine(folder, CodeCompiler.LogName));
            return new(File.Exists(assembly) ? assembly : null, CodeCompiler.Read(log));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"The game's code cannot be compiled. {fault.Message} FOOTLIGHT_CACHE can name another folder.", fault);
        }
    }

    /// <summary>Gives a game its own libraries, even where the tool has another version of one.</summary>
    private sealed class Loader(string[] libraries) : AssemblyLoadContext(CodeCompiler.AssemblyName)
    {
        protected override Assembly? Load(AssemblyName name) =>
            Array.Find(libraries, path => Path.GetFileNameWithoutExtension(path) == name.Name) is { } own
                ? LoadFromAssemblyPath(own)
                : null;
    }
}
