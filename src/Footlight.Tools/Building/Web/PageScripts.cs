using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>
/// Joins the page's modules into one script, since each request costs a round trip. It knows only the forms of
/// <c>import</c> and <c>export</c> that they use.
/// </summary>
internal static partial class PageScripts
{
    /// <summary>A module with all that it imports, without comments and indentation.</summary>
    public static byte[] Join(string entry)
    {
        var script = new StringBuilder("(async () => {\n'use strict';\n");
        Append(entry, script, [entry], isEntry: true);
        return Encoding.UTF8.GetBytes(script.Append("})();\n").ToString());
    }

    private static void Append(string module, StringBuilder script, HashSet<string> seen, bool isEntry)
    {
        var source = Filler().Replace(Embedded.ReadText($"Page/{module}.js").ReplaceLineEndings("\n"), "");
        foreach (var imported in Import().Matches(source).Select(match => match.Groups["module"].Value).Where(seen.Add))
            Append(imported, script, seen, isEntry: false);

        var exported = Export().Matches(source).SelectMany(match => match.Groups["name"].Captures).Select(name => name.Value);
        var body = Import().Replace(source,
            match => $"const {match.Groups["names"].Value} = {NameOf(match.Groups["module"].Value)};");
        body = ExportWord().Replace(body, "");
        script.Append(isEntry
            ? $"{{\n{body}}}\n"
            : $"const {NameOf(module)} = (() => {{\n{body}return {{ {string.Join(", ", exported)} }};\n}})();\n");
    }

    private static string NameOf(string module) => "$" + module.Replace('-', '_');

    /// <summary>Documentation, lines of comment, indentation and empty lines.</summary>
    [GeneratedRegex(@"^ */\*\*(?:(?!\*/)[\s\S])*\*/\n|/\*\* @type \{[^\n*]*\*/ |^ *//.*\n|^ +|^\n", RegexOptions.Multiline)]
    private static partial Regex Filler();

    [GeneratedRegex(@"^import (?<names>\{[^}]*\}) from '\./(?<module>[\w-]+)\.js';", RegexOptions.Multiline)]
    private static partial Regex Import();

    /// <summary>One line may declare several constants, if their names are in capitals.</summary>
    [GeneratedRegex(@"^export (?:async )?(?:function|class|const) (?<name>\w+)(?:.*?, (?<name>[A-Z_]+) = )*",
        RegexOptions.Multiline)]
    private static partial Regex Export();

    [GeneratedRegex(@"^export (?:\{\};)?", RegexOptions.Multiline)]
    private static partial Regex ExportWord();
}
