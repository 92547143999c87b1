namespace Footlight.Tools;

/// <summary>Writes what happens in a run: as one JSON object a line, or for people.</summary>
internal sealed class RunLog(Terminal terminal, bool asJson)
{
    public bool HasErrors { get; private set; }

    public void Loaded(Match match)
    {
        var word = match.ToString().ToLowerInvariant();
        if (asJson)
            Write("loaded", ("match", word));
        else
            terminal.Error.WriteLine($"Loaded ({word}).");
    }

    public void Line(Beat.Said line)
    {
        if (!asJson)
            terminal.Out.WriteLine(Terminal.Safe(line.Speaker is null
                ? line.Text
                : $"{line.Name ?? line.Speaker}: {line.Text}"));
        else
        {
            Write("line", ("speaker", line.Speaker is null ? new Datum.Nothing() : (Datum)line.Speaker), ("text", line.Text),
                ("script", line.At.Script.Name), ("line", line.At.Source.Line));
        }
    }

    public void Menu(Beat.Menu menu)
    {
        if (asJson)
        {
            Write("choices",
                ("screen", menu.Screen is { } screen ? (Datum)screen : null),
                ("options", new Datum.Sequence(
                    [.. menu.Options.Select(option => Datum.Of(("text", option.Text), ("locked", option.IsLocked)))])),
                ("timed", menu.IsTimed ? (Datum)true : null));
        }
        else
        {
            foreach (var (index, (text, isLocked)) in menu.Options.Index())
                terminal.Out.WriteLine($"  {index + 1}. {Terminal.Safe(text)}{(isLocked ? " (locked)" : "")}");
        }
    }

    public void Chose(int pick)
    {
        if (asJson)
            Write("chose", ("index", pick));
        else
            terminal.Out.WriteLine($"> {pick}");
    }

    public void Problem(Diagnostic problem)
    {
        HasErrors |= problem.Severity == Severity.Error;
        if (asJson)
            terminal.WriteJson(new Datum.Table([new("type", "problem"), .. ProblemPrinter.JsonOf(problem)]));
        else
            terminal.Report(problem);
    }

    public void End(string reason)
    {
        if (asJson)
            Write("end", ("reason", reason));

        terminal.Out.Flush();
        if (!asJson)
            terminal.Error.WriteLine(reason switch
            {
                "finished" => "The end.",
                "stopped" => "Stopped.",
                _ => "Stopped by an error.",
            });
    }

    private void Write(string type, params ReadOnlySpan<(string, Datum?)> members) =>
        terminal.WriteJson(Datum.Of([("type", type), .. members]));
}
