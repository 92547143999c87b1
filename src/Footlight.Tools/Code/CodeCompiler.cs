using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>Runs the SDK's C# compiler, with Footlight's source generator, on a game's code.</summary>
internal static partial class CodeCompiler
{
    public const string AssemblyName = "GameCode", LogName = "compiler.log";

    /// <summary>The engine's assemblies that a game's code may use. Every player is made from them.</summary>
    public static readonly string[] Libraries =
        ["Footlight.Motion", "Footlight.Scene", "Footlight.Story", "Footlight.Nani", "Footlight.Engine", "Footlight.Ink"];

    /// <summary>The namespaces that a game's code need not name.</summary>
    public static readonly string[] Namespaces =
    [
        "System", "System.Collections.Generic", "System.Collections.Immutable", "System.Linq", "System.Numerics",
        "System.Threading", "System.Threading.Tasks", "Footlight.Engine", "Footlight.Motion", "Footlight.Scene",
        "Footlight.Story",
    ];

    private static readonly string Prelude = $$"""
        {{string.Concat(Namespaces.Select(name => $"global using {name};\n"))}}
        namespace {{AssemblyName}};

        public static class Entry
        {
            public static global::Footlight.Story.Catalog AddTo(global::Footlight.Story.Catalog catalog) =>
                Declarations.AddTo(catalog);
        }
        """;

    public static string PathOf(string library) => Path.Combine(AppContext.BaseDirectory, library + ".dll");

    /// <summary>
    /// Leaves the compiler's log in a folder and, if there was no error, the assembly with its debug symbols inside.
    /// </summary>
    /// <exception cref="UsageException">The SDK is missing, or its compiler broke down.</exception>
    public static void Compile(IReadOnlyList<(string File, string Text)> sources, string folder)
    {
        var sdk = Sdk.Find();
        var work = Path.Combine(folder, "work");
        OutputFolder.WriteFile(work, "Prelude.cs", Encoding.UTF8.GetBytes(Prelude));
        OutputFolder.WriteFile(work, "Footlight.Generators.dll", Embedded.Read("Code/Footlight.Generators.dll"));

        // The files are numbered, so that no name has to survive a command line. #line gives each its own back.
        foreach (var (index, (file, text)) in sources.Index())
            OutputFolder.WriteFile(work, $"{index}.cs", Encoding.UTF8.GetBytes($"#line 1 \"{file.Replace('"', '\'')}\"\n{text}"));

        File.WriteAllLines(Path.Combine(work, "options.rsp"),
        [
            $"-target:library -out:../{AssemblyName}.dll -deterministic -debug:embedded -nullable:annotations",
            "-nologo -utf8output -preferreduilang:en -errorendlocation -analyzer:Footlight.Generators.dll",
            // The generator takes each command's help from its doc comment, but nothing has to have one.
            "-doc:doc.xml -nowarn:1573,1587,1591,1701,1702",
            $"-pathmap:\"{work.Replace(",", ",,").Replace("=", "==")}=.\"",
            .. Directory.GetFiles(sdk.Framework, "*.dll").Concat(Libraries.Select(PathOf))
                .Concat(CodeLibraries.Beside(Path.Combine(folder, AssemblyName + ".dll")))
                .Select(path => $"-reference:\"{path}\""),
            "*.cs",
        ]);

        var (succeeded, log) = sdk.Run(work, "exec", sdk.Compiler, "-noconfig", "@options.rsp");
        log = log.Replace(work + Path.DirectorySeparatorChar, "");
        if (!succeeded && !Read(log).Exists(problem => problem.Severity == Severity.Error))
            throw new UsageException($"The C# compiler failed.\n{log}");
        if (!succeeded)
            File.Delete(Path.Combine(folder, AssemblyName + ".dll"));

        File.WriteAllText(Path.Combine(folder, LogName), log);
        Directory.Delete(work, recursive: true);
    }

    /// <summary>The problems in a log. One that lies in no file of the game's is put down to the folder.</summary>
    public static List<Diagnostic> Read(string log) => log.Length == 0 ? [] : [.. Message().Matches(log).Select(match =>
    {
        int Number(string name) => int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
        var file = match.Groups["file"].Value.Replace('\\', '/');
        var where = !GameCode.IsSource(file) ? new SourceSpan(GameCode.Folder)
            : new(file, Number("line"), Number("from"), Number("last") == Number("line") ? Number("to") - Number("from") : 0);
        var severity = match.Groups["severity"].Value == "error" ? Severity.Error : Severity.Warning;
        var text = match.Groups["text"].Value.Trim().TrimEnd('.');
            if (NotData().Match(text) is { Success: true } slip)
                text = $"'{slip.Groups[1]}' cannot be saved or configured. Put [Data] above it, and make it a partial record";

            return new Diagnostic(severity, Problems.GameCode.Code, $"{text} ({match.Groups["id"]}).", where);
    }).Distinct()];

    [GeneratedRegex(@"^(?:(?<file>.*?)\((?<line>\d+),(?<from>\d+),(?<last>\d+),(?<to>\d+)\): |\w+ ?: )?"
        + @"(?<severity>error|warning) (?<id>\w+): (?<text>.*)$", RegexOptions.Multiline)]
    private static partial Regex Message();

    [GeneratedRegex(@"conversion from '(.+?)' to '(?:Footlight\.Story\.)?IData<")]
    private static partial Regex NotData();
}
