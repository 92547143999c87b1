using System.Text;
using static System.FormattableString;

namespace Footlight.Tools;

/// <summary>
/// A project's C# is written against Unity, so it cannot be brought. This writes a class for each of its commands and functions,
/// which takes what scripts give it and warns that it has not been ported.
/// </summary>
internal sealed class CodeStubs(GameDraft draft, ImportReport report)
{
    private readonly Catalog builtIn = Game.CreateCatalog();
    private readonly HashSet<string> classNames = new(StringComparer.OrdinalIgnoreCase);

    /// <returns>The names of the commands.</returns>
    public List<string> Write(UnityProject project)
    {
        var code = new UnityCode();
        var files = project.WithExtension(".cs").ToDictionary(file => file, file => project.ReadText(file) ?? "");
        foreach (var (file, source) in files.Where(each => each.Value.Contains("Command", StringComparison.Ordinal)
            || each.Value.Contains("Naninovel", StringComparison.Ordinal)
            || each.Value.Contains("ExpressionFunction", StringComparison.Ordinal)))
            code.Read(file, source);

        // Other libraries have commands too.
        bool IsForNaninovel(CodeMember member) => member.Name != member.ClassName || member.Parameters.Count > 0
            || files[member.File].Contains("Naninovel", StringComparison.Ordinal);
        var commands = code.Commands(name => builtIn.FindCommand(name) is not null).Where(IsForNaninovel)
            .Where(command => IsName(command.Name)).DistinctBy(command => command.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        var functions = code.Functions().Where(function => IsName(function.Name))
            .DistinctBy(function => (function.Name.ToLowerInvariant(), function.Parameters.Count)).ToList();
        commands.ForEach(WriteCommand);
        foreach (var ofFile in functions.GroupBy(function => function.File))
            WriteFunctions(ofFile.Key, [.. ofFile]);

        var others = files.Keys.Except(commands.Concat(functions).Select(member => member.File))
            .ToLookup(file => files.Count < 20 || files[file].Contains("Naninovel", StringComparison.Ordinal));
        foreach (var file in others[true])
            report.Add(Loss.OtherCode, file);

        if (others[false].Any())
            report.Add(Loss.OtherCode, $"{others[false].Count()} further files, which do not use Naninovel");

        return [.. commands.SelectMany(command => new[] { command.Name, command.ClassName })];
    }

    private static bool IsName(string name) =>
        name is [var first, ..] && !char.IsDigit(first) && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');

    private static string Capital(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    /// <summary>A path as it can stand in a comment, a doc comment or a string.</summary>
    private static string Safe(string path) =>
        string.Concat(path.Select(letter => char.IsLetterOrDigit(letter) || " _-./()".Contains(letter) ? letter : '_'));

    private static string Pointer(string file) => $"/// <summary>Not ported yet. The original is {Safe(file)}.</summary>\n";

    private static string Declaration(CodeParameter parameter, int index)
    {
        var name = IsName(parameter.Name) && parameter.Name != "story" ? "@" + parameter.Name : Invariant($"value{index}");
        var usual = !parameter.IsOptional ? "" : parameter.Type == "string" ? " = \"\"" : " = default";
        return $"{parameter.Type} {name}{usual}";
    }

    private void WriteCommand(CodeMember command)
    {
        var original = builtIn.FindCommand(command.Name);
        var name = FreeClassName($"{Capital(command.ClassName)}Command".Replace("CommandCommand", "Command"));
        var text = new StringBuilder(
            $"{Pointer(command.File)}[Command(\"{command.Name}\")]\n");
        if (!command.Name.Equals(command.ClassName, StringComparison.OrdinalIgnoreCase)
            && builtIn.FindCommand(command.ClassName) is null)
            text.Append(Invariant($"[Alias(\"{command.ClassName}\")]\n"));

        text.Append(Invariant($"public sealed class {name} : Command\n{{\n"))
            .Append(Invariant(
                $"    private const string NotPorted = \"@{command.Name} has not been ported from {Safe(command.File)}.\";\n\n"));
        HashSet<string> taken = new(["Run", "Check", "NotPorted", "If", "Unless", name], StringComparer.OrdinalIgnoreCase);
        var hasNameless = original?.Nameless is not null;
        foreach (var parameter in command.Parameters.Where(
            each => IsName(each.Name) && original?.Find(each.Alias ?? each.Name) is null))
        {
            if ((parameter.Alias == "" && hasNameless) || !taken.Add(parameter.Name))
                continue;

            var attribute = parameter.Alias == ""
                ? "[Nameless] "
                : parameter.Alias is { } alias && taken.Add(alias) ? $"[Alias(\"{alias}\")] " : "";
            hasNameless |= parameter.Alias == "";
            text.Append(Invariant($"    {attribute}public {parameter.Type} {Capital(parameter.Name)} {{ get; init; }}\n\n"));
        }

        const string Warning = "Report(Problems.UnityOnly, NotPorted);";
        text.Append(original is null
                ? $"    public override void Run(StoryContext story) => story.{Warning}\n\n"
                : "    public override void Run(StoryContext story)\n    {\n"
                    + $"        story.{Warning}\n        story.RunOriginal();\n    }}\n\n")
            .Append(Invariant($"    public override void Check(CheckContext check) => check.{Warning}\n}}\n"));
        draft.WriteText($"code/{name}.cs", text.ToString());
        report.Add(Loss.Code, command.File, $"defines @{command.Name}, now in code/{name}.cs");
    }

    private void WriteFunctions(string file, List<CodeMember> functions)
    {
        var stem = InterfaceFiles.Plain(Path.GetFileNameWithoutExtension(file));
        var name = FreeClassName($"{stem}Functions".Replace("FunctionsFunctions", "Functions"));
        var methods = functions.Where(function => builtIn.FindFunction(function.Name, function.Parameters.Count) is null).Select(
            function =>
        {
            var parameters = string.Join(", ", function.Parameters.Select(Declaration).Prepend("StoryContext story"));
            return $$"""
                    [Function]
                    public static {{function.Result}} {{Capital(function.Name)}}({{parameters}})
                    {
                        story.Report(Problems.UnityOnly, "{{function.Name}}() has not been ported from {{Safe(file)}}.");
                        return {{(function.Result == "string" ? "\"\"" : "default")}};
                    }

                """;
        });
        draft.WriteText($"code/{name}.cs",
            $"{Pointer(file)}public static class {name}\n{{\n{string.Join('\n', methods)}}}\n");
        report.Add(Loss.Code, file,
            $"defines {string.Join(", ", functions.Select(each => each.Name + "()").Distinct())}, now in code/{name}.cs");
    }

    private string FreeClassName(string wanted)
    {
        var stem = IsName(wanted) && wanted != "Command" && wanted != "AsyncCommand"
            ? wanted[..Math.Min(wanted.Length, 80)]
            : "Imported";
        return Numbering.FreeName(stem, classNames.Add);
    }
}
