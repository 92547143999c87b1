using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>Reports a project's C#. It is written against Unity, so it cannot be brought.</summary>
internal static partial class CustomCode
{
    public static void Report(UnityProject project, ImportReport report)
    {
        var others = 0;
        foreach (var file in project.WithExtension(".cs"))
        {
            var code = project.ReadText(file) ?? "";
            var commands = Alias().Matches(code) is { Count: > 0 } aliases ? aliases : CommandClass().Matches(code);
            if (commands.Count > 0)
                report.Add(Loss.Code, file,
                    $"defines {string.Join(", ", commands.Select(match => "@" + match.Groups[1].Value))}");
            else if (code.Contains("[ExpressionFunction", StringComparison.Ordinal))
                report.Add(Loss.Code, file, "defines functions for expressions");
            else if (code.Contains("Naninovel", StringComparison.Ordinal) || project.WithExtension(".cs").Take(20).Count() < 20)
                report.Add(Loss.Code, file);
            else
                others++;
        }

        if (others > 0)
            report.Add(Loss.Code, $"{others} further files, which do not use Naninovel");
    }

    [GeneratedRegex("""\bCommandAlias\s*\(\s*"([^"]+)""")]
    private static partial Regex Alias();

    [GeneratedRegex(@"\bclass\s+(\w+)\s*:\s*(?:Naninovel\.)?Command\b")]
    private static partial Regex CommandClass();
}
