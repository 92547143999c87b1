using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>A parameter of a command or function, with the C# type that it has in Footlight.</summary>
internal sealed record CodeParameter(string Name, string Type)
{
    /// <summary>What scripts call it besides; empty for the one that has no name.</summary>
    public string? Alias { get; init; }

    public bool IsOptional { get; init; }
}

/// <summary>A command or a function that a project defines.</summary>
/// <param name="Name">What scripts call it.</param>
/// <param name="File">Where it is defined.</param>
/// <param name="Parameters">Its parameters.</param>
internal sealed record CodeMember(string Name, string File, List<CodeParameter> Parameters)
{
    /// <summary>For a command, the name of its class, which scripts may use too.</summary>
    public string ClassName { get; init; } = "";

    /// <summary>For a function, the type of its result.</summary>
    public string Result { get; init; } = "";
}

/// <summary>Finds the commands and functions in a project's C#. It reads declarations only, and needs no compiler.</summary>
internal sealed partial class UnityCode
{
    private readonly List<Class> classes = [];

    public void Read(string file, string source)
    {
        var code = CommentOrString().Replace(source,
            match => match.Value[0] == '/' || !SimpleString().IsMatch(match.Value) ? " " : match.Value);
        foreach (var head in ClassHead().Matches(code).AsEnumerable())
        {
            var bases = head.Groups["bases"].Value.Split(',').Select(each => each.Split('<')[0].Split('.')[^1].Trim());
            var body = OwnLevelOf(code, head.Index + head.Length);
            classes.Add(new(head.Groups["name"].Value, file, PreambleOf(code, head.Index), bases.First(), body));
        }
    }

    /// <param name="isBuiltIn">Whether a class of Naninovel's is one of its commands.</param>
    public IEnumerable<CodeMember> Commands(Func<string, bool> isBuiltIn) =>
        from each in classes
        let line = Ancestry(each)
        let alias = AliasIn(each.Preamble)
        let top = line[^1].Base
        where top is "Command" || isBuiltIn(top) || top.EndsWith("Command", StringComparison.Ordinal)
            || (alias is not null && top.Length > 0)
        where !Regex.IsMatch(each.Preamble, @"\babstract\b")
        select new CodeMember(alias ?? each.Name, each.File,
            [.. line.SelectMany(FieldsOf).DistinctBy(field => field.Name, StringComparer.OrdinalIgnoreCase)])
        {
            ClassName = each.Name,
        };

    public IEnumerable<CodeMember> Functions() =>
        from each in classes
        from method in Method().Matches(each.Body)
        let preamble = PreambleOf(each.Body, method.Index)
        where each.Preamble.Contains("ExpressionFunctions", StringComparison.Ordinal)
            || preamble.Contains("ExpressionFunction", StringComparison.Ordinal)
        select new CodeMember(AliasIn(preamble) is { Length: > 0 } alias ? alias : method.Groups["name"].Value, each.File,
            ArgumentsOf(method.Groups["arguments"].Value))
        {
            Result = ValueTypeOf(method.Groups["type"].Value),
        };

    /// <summary>The attributes and modifiers before a declaration.</summary>
    private static string PreambleOf(string code, int declaration) =>
        code[(code.AsSpan(0, declaration).LastIndexOfAny(";{}") + 1)..declaration];

    /// <summary>What lies between a brace and its partner, without the contents of the braces within.</summary>
    private static string OwnLevelOf(string code, int start)
    {
        var body = new System.Text.StringBuilder();
        var depth = 1;
        for (var i = start; i < code.Length && depth > 0; i++)
        {
            depth += code[i] == '{' ? 1 : code[i] == '}' ? -1 : 0;
            if (depth == 1)
                body.Append(code[i]);
        }

        return body.ToString();
    }

    private static string? AliasIn(string preamble) =>
        Alias().Match(preamble) is { Success: true } alias ? alias.Groups[1].Value : null;

    private static IEnumerable<CodeParameter> FieldsOf(Class owner) =>
        from field in Field().Matches(owner.Body)
        let preamble = PreambleOf(owner.Body, field.Index)
        from name in field.Groups["names"].Value.Split(',', StringSplitOptions.TrimEntries)
        select new CodeParameter(name, ParameterTypeOf(field.Groups["type"].Value))
        {
            Alias = preamble.Contains("NamelessParameterAlias", StringComparison.Ordinal) ? "" : AliasIn(preamble),
        };

    private static List<CodeParameter> ArgumentsOf(string list) =>
    [
        .. Argument().Matches(list).Select(argument => new CodeParameter(
            argument.Groups["name"].Value,
            argument.Groups["many"].Success ? "params Value[]" : ValueTypeOf(argument.Groups["type"].Value))
        {
            IsOptional = argument.Groups["optional"].Success,
        }),
    ];

    private static string ValueTypeOf(string type) => type is "string" or "int" or "float" or "double" or "bool" ? type : "Value";

    private static string ParameterTypeOf(string kind) => kind switch
    {
        _ when kind.EndsWith("List", StringComparison.Ordinal) => $"IReadOnlyList<{ParameterTypeOf(kind[..^"List".Length])}>?",
        _ when kind.StartsWith("Named", StringComparison.Ordinal) => $"Named<{ParameterTypeOf(kind["Named".Length..])}>?",
        "Integer" => "int?",
        "Decimal" => "float?",
        "Boolean" => "bool?",
        "LocalizableText" => "StoryText?",
        _ => "string?",
    };

    /// <summary>A class, and then each of the project's own that it derives from.</summary>
    private List<Class> Ancestry(Class first)
    {
        List<Class> line = [first];
        while (classes.Find(each => each.Name == line[^1].Base) is { } parent && !line.Contains(parent))
            line.Add(parent);

        return line;
    }

    [GeneratedRegex("""//[^\n]*|/\*[\s\S]*?\*/|@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'""",
        RegexOptions.NonBacktracking)]
    private static partial Regex CommentOrString();

    [GeneratedRegex("""^"\w*"$""")]
    private static partial Regex SimpleString();

    [GeneratedRegex(@"\bclass\s+(?<name>\w+)\s*(?:<[^>{]*>)?\s*(?::(?<bases>[^{;]*))?\{", RegexOptions.NonBacktracking)]
    private static partial Regex ClassHead();

    [GeneratedRegex("""\b(?:(?:Command|Parameter)?Alias|ExpressionFunction)\s*\(\s*"(\w*)""")]
    private static partial Regex Alias();

    [GeneratedRegex(@"\bpublic\s+(?:\w+\.)*(?<type>\w{1,40})Parameter\s+(?<names>\w+(?:\s*,\s*\w+)*)\s*[=;]",
        RegexOptions.NonBacktracking)]
    private static partial Regex Field();

    [GeneratedRegex(@"\bpublic\s+static\s+(?<type>[\w.]+)\??\s+(?<name>\w+)\s*\((?<arguments>(?:[^()]|\([^()]*\))*)\)",
        RegexOptions.NonBacktracking)]
    private static partial Regex Method();

    [GeneratedRegex(@"(?<many>params\s+)?(?<type>[\w.]+)(?:\[\]|\?)?\s+(?<name>\w+)\s*(?<optional>=[^,]*)?(?:,|$)",
        RegexOptions.NonBacktracking)]
    private static partial Regex Argument();

    private sealed record Class(string Name, string File, string Preamble, string Base, string Body);
}
