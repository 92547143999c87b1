using System.Numerics;

namespace Footlight.Watch;

/// <summary>The panel that shows and changes variables, and jumps to labels.</summary>
internal sealed class Inspector
{
    private const int MostRows = 60;

    private string assignment = "", target = "";
    private string? fault;

    public Element Render(GameView game, Vector2 size, Action close)
    {
        var player = game.Session.Player;
        var listHeight = Math.Max(60, (size.Y - 300) / 2);
        var variables = player.State.Variables.Concat(player.Progress.Globals)
            .Where(variable => variable.Key.Contains(assignment.Split('=')[0].Trim(), StringComparison.OrdinalIgnoreCase))
            .Select(variable => $"{variable.Key}={Literal(variable.Value)}");
        return new Column
        {
            Key = "inspector",
            Width = Math.Min(340, size.X - 16),
            Padding = 14,
            Gap = 8,
            BlocksPointer = true,
            OnCancel = close,
            Style = Look.Panel,
            Children = [
                Look.Heading("Variables", Look.Accent),
                Look.Field("Set a variable", "name=value", assignment, text => assignment = text,
                    () => Try(() => Assign(player))),
                List("variables", variables, listHeight, text => assignment = text),
                Look.Heading("Jump", Look.Accent),
                Look.Field("Jump to a label", "Script#Label", target, text => target = text,
                    () => Try(() => Jump(game, target))),
                List("labels", Targets(player), listHeight, target => Try(() => Jump(game, target))),
                fault is null
                    ? null
                    : new Label(fault, Look.Text with { Color = Look.Alarm }) { Key = "fault", Role = Role.Text },
            ],
        };
    }

    /// <summary>A value as a script would write it.</summary>
    public static string Literal(Value value) => value.Kind == ValueKind.Text
        ? $"\"{value.ToString().Replace("\"", "\\\"")}\""
        : value.ToString();

    private static Scroll List(string key, IEnumerable<string> rows, float height, Action<string> pick) => new()
    {
        Key = key,
        MaxHeight = height,
        Children = [.. rows.Take(MostRows).Select(row => Look.Button(row, () => pick(row))).DefaultIfEmpty(Look.Note("None"))],
    };

    /// <summary>
    /// The scripts, and the labels of the one that is playing or has been named. Listing more would compile them all.
    /// </summary>
    private IEnumerable<string> Targets(StoryPlayer player)
    {
        var script = player.Scenario[target.Split('#')[0]] ?? player.State.Main.At.Script;
        var labels = script?.Labels.OrderBy(label => label.Value).Select(label => $"{script.Name}#{label.Key}") ?? [];
        return labels.Concat(player.Scenario.Scripts.Select(each => each.Name))
            .Where(name => name.Contains(target, StringComparison.OrdinalIgnoreCase));
    }

    private void Assign(StoryPlayer player)
    {
        player.Do(Assignments.Parse(assignment, player.Scenario.Dialect).Run);
        assignment = "";
    }

    private void Jump(GameView game, string target)
    {
        var player = game.Session.Player;
        var from = player.State.Main.At.Script;
        var place = player.Scenario.Find(new($"#{target}"), from) ?? player.Scenario.Resolve(new(target), from);
        this.target = "";
        if (!game.Flow.IsPlaying)
            game.Session.NewGame(at: place);

        // The stage and the variables stay as they are. What was being asked, and the calls that led here, are dropped.
        var (state, history) = player.Snapshot();
        if (game.Flow.IsPlaying)
            state = state with { Main = new() { At = place }, Options = [], Question = null };

        game.Resume(new(new(state, history), Match.Exact));
    }

    private void Try(Action action)
    {
        fault = null;
        try
        { action(); }
        catch (StoryException fault) { this.fault = $"{fault.Message} {fault.Fix}"; }
    }
}
