using System.Globalization;

namespace Footlight.Ink;

/// <summary>A use of one of the game's commands, put together from values and not from text, so nothing needs quoting.</summary>
internal sealed class Order(string command, string? nameless = null)
{
    private readonly OrderedDictionary<string, object?> named = [];

    /// <summary>A named argument. Null leaves it out.</summary>
    public object? this[string parameter] { get => named.GetValueOrDefault(parameter); set => named[parameter] = value; }

    public void Run(StoryContext story) => Bind(story.Scenario, story.Call?.Where ?? story.Here.Source, story.Report)?.Run(story);

    public void Check(CheckContext check) => Bind(check.Scenario, check.Where, check.Report)?.Check(check);

    public CommandCall? Bind(Scenario scenario, SourceSpan where, Action<Diagnostic> report)
    {
        List<Argument> arguments = nameless is null ? [] : [new(null, Quote(nameless), where)];
        foreach (var (name, value) in named)
            if (value is not null)
                arguments.Add(new(name, Quote(Convert.ToString(value, CultureInfo.InvariantCulture)!), where));

        return CommandCall.Bind(scenario.Catalog.FindCommand(command)!, arguments, scenario.Dialect, where, report);
    }

    public static string Quote(string value) =>
        $"\"{value.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("{", "\\{").Replace("}", "\\}")}\"";
}
