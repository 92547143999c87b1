using Footlight.Engine.Tests;

namespace Footlight.Ink.Tests;

/// <summary>Writes a plot as a game, and knows which of its items is on which line of which file.</summary>
internal abstract class PlotWriter(Plot plot)
{
    private readonly Dictionary<string, List<(int Id, string Text)>> files = [];

    protected Plot Plot => plot;

    protected string File { get; set; }

    protected virtual string Config => "";

    public Game Load()
    {
        Write();
        var renames = plot.Variables.Where(each => each.Key != each.Value.Name).Select(each => $"{each.Key} = \"{each.Value.Name}\"");
        var game = new MemoryFiles().With("game.toml", $"dialect = \"1.21\"\n{Config}\n[saves.variables]\n{string.Join('\n', renames)}");
        foreach (var (name, lines) in files)
            game.With($"scripts/{name}", string.Join('\n', lines.Select(line => line.Text)));
        return game.Load(InkLanguage.AddTo(Game.CreateCatalog()));
    }

    public int IdAt(Place place) => files[place.Source.File["scripts/".Length..]][place.Source.Line - 1].Id;

    public bool Has(int id) => files.Values.Any(lines => lines.Exists(line => line.Id == id));

    public override string ToString() =>
        string.Join('\n', files.Select(file => $"--- {file.Key}\n{string.Join('\n', file.Value.Select(line => line.Text))}"));

    protected abstract void Write();

    protected void Line(string text, int id = 0)
    {
        files.TryAdd(File, []);
        files[File].Add((id, text));
    }

    protected string NameOf(string variable) => plot.Variables[variable].Name;

    protected string WordsOf(Say line) => line.Shows is null ? line.Words : $"{line.Words} {{{NameOf(line.Shows)}}}";
}

internal sealed class NaniWriter(Plot plot) : PlotWriter(plot)
{
    private Knot scene;

    protected override string Config =>
        $"start = \"{Endpoint(Plot.Start)}\"\n[variables]\n"
        + string.Join('\n', Plot.Variables.Values.Select(each => $"{each.Name} = {each.First}"));

    protected override void Write()
    {
        foreach (var each in Plot.Scenes)
        {
            scene = each;
            File = $"{scene.File}.nani";
            Line($"# {scene.Name}");
            Line($"@set seen{scene.Id}=true");
            Write(scene.Items, "");
            Line(scene.IsSubroutine ? "@return" : scene.Next is { } next ? $"@goto {Endpoint(next)}" : "@stop");
        }
    }

    private string Endpoint(int id) => $"{Plot[id].File}#{Plot[id].Name}";

    private void Write(List<Item> items, string indent)
    {
        foreach (var item in items)
        {
            if (item is Tally)
                Line($"@set .tally{scene.Id}++");
            if (item is Hub or Fork)
                WriteMenu(item);
            else
                Line(indent + TextOf(item), item.Id);
        }
    }

    private string TextOf(Item item) => item switch
    {
        Say line => WordsOf(line),
        Add add => $"@set {NameOf(add.Variable)}+={add.Amount}",
        Tally tally => $"{tally.Words} {{.tally{scene.Id}}}",
        Call call => $"@gosub {Endpoint(call.Scene)}",
        Gain gain => $"@set has{gain.Thing}=true",
        IfHas test => $"@print \"{test.Words}\" if:has{test.Thing}",
        IfSeen test => $"@print \"{test.Words}\" if:seen{test.Scene}",
        _ => throw new NotSupportedException(),
    };

    private void WriteMenu(Item menu)
    {
        var hub = menu as Hub;
        var options = hub?.Options ?? ((Fork)menu).Options;
        if (hub is not null)
            Line($"# hub{hub.Id}");
        foreach (var option in options)
        {
            var comesBack = hub is not null && option != options[^1];
            var offer = $"{(hub?.Prompt is null ? "@choice" : "@addChoice")} \"{option.Caption}\"";
            if (option is { Scene: { } target, Body: [] })
            {
                Line($"{offer} goto:{Endpoint(target)}", option.Id);
                continue;
            }

            Line(comesBack ? $"{offer} if:!done{option.Id}" : offer, option.Id);
            if (comesBack)
                Line($"    @set done{option.Id}=true");
            Write(option.Body, "    ");
            if (comesBack || option.Scene is not null)
                Line($"    @goto {(comesBack ? $"#hub{hub.Id}" : Endpoint(option.Scene.Value))}");
        }

        if (hub?.Prompt is { } prompt)
        {
            Line(prompt.Words, prompt.Id);
            Line("@stop");
        }
        Line("@set picks++");
    }
}

internal sealed class InkWriter(Plot plot) : PlotWriter(plot)
{
    private readonly List<Hub> threads = [];
    private Knot scene;

    protected override void Write()
    {
        File = "Entry.ink";
        foreach (var file in Plot.Scenes.Select(each => each.File).Distinct())
            Line($"INCLUDE parts/{file}.ink");
        Line($"LIST Things = {string.Join(", ", Plot.Things.Values)}");
        Line("VAR bag = ()");
        Line($"VAR onward = -> {Plot[Plot.Start].Name}");
        foreach (var (name, first) in Plot.Variables.Values)
            Line($"VAR {name} = {first}");
        Line("-> onward");

        foreach (var each in Plot.Scenes)
            WriteScene(each);
    }

    private void WriteScene(Knot each)
    {
        scene = each;
        File = $"parts/{scene.File}.ink";
        Line($"== {scene.Name}");
        Line("~ temp tally = 0");
        if (scene.Next is { } next)
            Line($"~ onward = -> {Plot[next].Name}");
        Write(scene.Items);
        Line(scene.IsSubroutine ? "->->" : scene.Next is null ? "-> END" : "-> onward");

        foreach (var hub in threads)
        {
            Line($"= options{hub.Id}");
            hub.Options[..^1].ForEach(option => WriteOption("*", option, $"hub{hub.Id}"));
        }
        threads.Clear();
    }

    private void Write(List<Item> items)
    {
        foreach (var item in items)
        {
            if (item is Tally)
                Line("~ tally++");
            if (item is Hub hub)
                WriteHub(hub);
            else if (item is Fork fork)
                WriteFork(fork);
            else
                Line(TextOf(item), item.Id);
        }
    }

    private string TextOf(Item item) => item switch
    {
        Say line => WordsOf(line),
        Add add => $"~ {NameOf(add.Variable)} += {add.Amount}",
        Tally tally => $"{tally.Words} {{tally}}",
        Call call => $"-> {Plot[call.Scene].Name} ->",
        Gain gain => $"~ bag += {Plot.Things[gain.Thing]}",
        IfHas test => $"{{bag ? {Plot.Things[test.Thing]}: {test.Words}}}",
        IfSeen test => $"{{{Plot[test.Scene].Name}: {test.Words}}}",
        _ => throw new NotSupportedException(),
    };

    private void WriteFork(Fork fork)
    {
        fork.Options.ForEach(option => WriteOption("+", option, option.Scene is { } target ? Plot[target].Name : null));
        Line("-");
    }

    // Text among the options needs some of them to come from a thread.
    private void WriteHub(Hub hub)
    {
        Line($"- (hub{hub.Id})");
        if (hub.Prompt is { } prompt)
        {
            threads.Add(hub);
            Line($"<- options{hub.Id}");
            Line(prompt.Words, prompt.Id);
        }
        else
            hub.Options[..^1].ForEach(option => WriteOption("*", option, $"hub{hub.Id}"));
        WriteOption("+", hub.Options[^1], null);
        Line("-");
    }

    private void WriteOption(string mark, Branch option, string target)
    {
        Line($"{mark} [{option.Caption}]", option.Id);
        Write(option.Body);
        if (target is not null)
            Line($"-> {target}");
    }
}
