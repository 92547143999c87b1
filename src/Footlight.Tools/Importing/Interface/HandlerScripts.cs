using System.Text;
using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>Turns what a PlayScript component plays into a handler: its commands themselves, or a jump to them.</summary>
internal sealed class HandlerScripts(UnityProject project, List<ScriptSource> scripts, Dialect dialect, ImportReport report)
{
    private const string ScriptName = "Screens";
    private const int MostCommands = 8;

    // These take time, wait for the player or hold other lines, so they need a script to run in.
    private static readonly string[] NeedScript = ["print", "wait", "i", "choice", "stop", "input", "movie", "await", "return"];

    private readonly StringBuilder own = new();
    private readonly Dictionary<string, string> labels = [];
    private readonly Catalog catalog = Game.CreateCatalog();

    /// <summary>The name of the script that holds what is too much for a handler.</summary>
    public string Name { get; } = scripts.Exists(script => script.Name.Equals(ScriptName, StringComparison.OrdinalIgnoreCase))
        ? "Imported" + ScriptName
        : ScriptName;

    /// <summary>The names of the project's own commands.</summary>
    public HashSet<string> OwnCommands { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>That script, or null where nothing needed it.</summary>
    public string? Text => own.Length == 0 ? null : "; What the buttons of the screens play.\n" + own;

    /// <param name="player">The component.</param>
    /// <param name="argument">What stands for <c>{arg}</c>.</param>
    /// <param name="owner">Its object.</param>
    public List<string> CommandsOf(UnityValue player, string argument, PrefabNode owner)
    {
        var text = player["scriptText"].Text.Replace("{arg}", argument);
        if (LinesOf(text).Count > 0)
            return Inline(text, owner) ?? [$"@gosub {Name}#{LabelFor(text, owner)}"];

        var jumps = player["gotoScript"].Text.Length > 0;
        var wanted = ((string[])["gotoScript", "scriptName", "scriptPath"]).Select(field => player[field].Text.Trim())
            .FirstOrDefault(name => name.Length > 0);
        if (wanted is null)
            return [];

        var script = scripts.Find(
            each => each.File == project.Find(wanted) || each.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? scripts.Find(each => Path.GetFileName(each.Name).Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (script is null)
        {
            report.Add(Loss.Control, owner.File, $"{owner.Name} plays the script '{wanted}', which is not in the project");
            return [];
        }

        var label = jumps && player["gotoLabel"].Text.Trim() is { Length: > 0 } given ? "#" + given : "";
        return (jumps ? null : Inline(script.Text, owner)) ?? [$"@goto {Quote(script.Name + label)}"];
    }

    /// <summary>Adds lines to the script under a new label, and gives that.</summary>
    public string Add(string name, string lines)
    {
        var stem = InterfaceFiles.Plain(name) is { Length: > 0 } plain ? plain : "Button";
        var label = Numbering.FreeName(stem, each => !labels.ContainsValue(each.ToLowerInvariant()));
        labels[lines] = label.ToLowerInvariant();
        own.Append("\n# ").Append(label).Append('\n').Append(lines.TrimEnd()).Append('\n');
        return label;
    }

    /// <summary>A name as one argument of a command.</summary>
    public static string Quote(string value) => value.All(letter => char.IsLetterOrDigit(letter) || "_/.#-".Contains(letter))
        ? value
        : Order.Quote(value.ReplaceLineEndings(" "));

    private static List<string> LinesOf(string text) =>
        [.. text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Where(
            line => line[0] != ';')];

    private string LabelFor(string text, PrefabNode owner)
    {
        var lines = text.TrimEnd() + "\n@return";
        return labels.GetValueOrDefault(lines) ?? Add(owner.Name, lines);
    }

    private List<string>? Inline(string text, PrefabNode owner)
    {
        var lines = LinesOf(text);
        if (lines is [.., "@stop"])
            lines.RemoveAt(lines.Count - 1);

        var isSimple = lines.Count <= MostCommands && lines.TrueForAll(line => line[0] == '@');
        foreach (var line in isSimple ? lines : [])
        {
            var handler = ScreenHandler.Parse(line, catalog, dialect, default,
                problem => isSimple &= problem.Severity != Severity.Error);
            isSimple &= !handler.Calls.Any(call => NeedScript.Contains(call.Definition.Name));
        }

        return isSimple ? lines.FindAll(line => IsKnown(line[1..].Split(' ')[0], owner)) : null;
    }

    /// <summary>A screen with an unknown command counts as broken, so such a command is left out.</summary>
    private bool IsKnown(string command, PrefabNode owner)
    {
        var isKnown = catalog.FindCommand(command) is not null || OwnCommands.Contains(command);
        if (!isKnown)
            report.Add(Loss.Control, owner.File, $"{owner.Name} runs @{command}, which the project does not define");

        return isKnown;
    }
}
