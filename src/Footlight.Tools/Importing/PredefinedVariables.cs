using System.Globalization;

namespace Footlight.Tools;

/// <summary>Works out the first values of a project's variables, each of which is an expression.</summary>
internal sealed class PredefinedVariables(TomlTable config, Dialect dialect, ImportReport report)
{
    /// <summary>Assignments for the start of each game: of what depends on the language or on chance.</summary>
    public List<string> AtStart { get; } = [];

    public void Write(UnityProject project)
    {
        var scenario = new Scenario([], Game.CreateCatalog(), dialect);
        var player = new StoryPlayer(scenario);
        foreach (var (name, text) in config.Table("text").Values)
            player.Do(story => story[name] = $"{text}");

        foreach (var variable in project.Configuration("CustomVariables").Or(
            project.Configuration("Variables"))["PredefinedVariables"].Items)
        {
            var name = variable["name"].Text.Trim();
            if (name.Length == 0 || config.Table("variables")[name] is not null)
                continue;

            var value = Evaluate(name, variable["value"].Text, player);
            player.Do(story => story[name] = value);
            config.Table("variables")[name] =
                value.Kind == ValueKind.Boolean
                    ? value.IsTrue
                    : value.Kind == ValueKind.Number ? value.ToNumber() : value.ToString();
            if (variable["scope"].Or(variable["meta"]).Flag == true && !VariableNames.IsGlobal(name, dialect))
                report.Add(Loss.Setting, $"The variable {name}",
                    "to share it between playthroughs, set it with meta! in an init_script");
        }
    }

    /// <summary>What is no expression, or names something unknown, is taken as the text that it is.</summary>
    private Value Evaluate(string name, string written, StoryPlayer player)
    {
        if (bool.TryParse(written, out var flag))
            return flag;
        if (double.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return Math.Abs(number) < 1e15 ? number : written;

        var value = (Value)written;
        var uses = new Uses(player.Scenario);
        player.Do(story =>
        {
            try
            {
                var expression = Expression.Parse(written, dialect);
                expression.Check(uses);
                uses.IsFaulty |= uses.Variables.Exists(variable => story[variable].Kind == ValueKind.Unset);
                value = uses.IsFaulty ? value : expression.Evaluate(story);
            }
            catch (Exception fault) when (fault is StoryException or InvalidOperationException)
            {
                uses.IsFaulty = true;
            }
        });
        if (uses.IsFaulty && written.Contains('('))
            report.Add(Loss.Setting, $"The variable {name}",
                $"it starts as the text '{written}'; to work that out, set it in a script");

        var varies = uses.HasCalls || uses.Variables.Exists(variable => config.Table("text")[variable] is not null);
        if (varies && !uses.IsFaulty && name == InterfaceFiles.Plain(name) && !VariableNames.IsGlobal(name, dialect))
            AtStart.Add($"@set {name}={written.ReplaceLineEndings(" ").Trim()}");

        return value;
    }

    private sealed class Uses(Scenario scenario) : CheckContext(scenario)
    {
        public List<string> Variables { get; } = [];

        public bool HasCalls { get; private set; }

        public bool IsFaulty { get; set; }

        public override void Reads(string variable) => Variables.Add(variable);

        public override void Report(Diagnostic problem) => IsFaulty = true;

        internal override void Calls(string function, int argumentCount) => HasCalls = true;
    }
}
