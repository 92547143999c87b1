namespace Footlight.Story;

/// <summary>Which steps have been played in any playthrough. Stored, the marks follow their lines through edits.</summary>
public sealed class ReadMarks
{
    private readonly Dictionary<Script, Marks> byScript = [];
    private (Script? Script, Marks? Marks) latest;

    /// <summary>Goes up with each new mark, so that a host can tell when there is something to store.</summary>
    public int Version { get; private set; }

    /// <summary>Reads stored marks, finding their lines in today's story.</summary>
    /// <exception cref="FormatException">The data is not such marks.</exception>
    public static ReadMarks Read(Datum datum, Scenario scenario)
    {
        var marks = new ReadMarks();
        var finder = LineFinder.Since(datum["scripts"], scenario);
        List<Action> moves = [];
        foreach (var stored in (datum["read"] as Datum.Sequence)?.Items ?? [])
        {
            var excerpt = Excerpt.Read(stored);
            var runs = DataShapes.ListOf(DataShapes.Integer).Read(stored["runs"] ?? stored);
            void Unpack() => marks.Unpack(excerpt, runs.AsSpan(), finder);

            // Most scripts are unchanged and will not be played today; their marks stay as stored until they are needed.
            if (scenario[excerpt.Script] is { } script && script.SourceHash == excerpt.SourceHash)
                marks.byScript[script] = new() { Stored = stored, Unpack = Unpack };
            else
                moves.Add(Unpack);
        }

        moves.ForEach(move => move());
        return marks;
    }

    /// <summary>Whether a step has been played.</summary>
    public bool Has(Place place) =>
        place.Exists && MarksOf(place.Script).Steps is var steps && place.Step < steps.Length && steps[place.Step];

    /// <summary>How many of a script's steps have been played.</summary>
    public int CountIn(Script script) => byScript.ContainsKey(script) ? MarksOf(script).Steps.AsSpan().Count(true) : 0;

    /// <summary>The marks as plain data.</summary>
    public Datum Write(Scenario scenario) => Datum.Of(
        ("scripts", LineFinder.Manifest(scenario)),
        ("read", new Datum.Sequence([.. byScript.Select(pair => pair.Value.Stored ??= Pack(pair.Key, pair.Value.Steps))])));

    /// <summary>Marks a step, and says whether the mark is new.</summary>
    internal bool Add(Place place)
    {
        var marks = MarksOf(place.Script);
        if (marks.Steps[place.Step])
            return false;

        marks.Steps[place.Step] = true;
        marks.Stored = null;
        Version++;
        return true;
    }

    internal void Clear()
    {
        byScript.Clear();
        latest = default;
    }

    private Marks MarksOf(Script script)
    {
        if (latest.Script == script)
            return latest.Marks!;
        if (!byScript.TryGetValue(script, out var marks))
            byScript[script] = marks = new();

        if (marks.Steps.Length == 0)
        {
            marks.Steps = new bool[script.StepCount];
            marks.Unpack?.Invoke();
        }

        latest = (script, marks);
        return marks;
    }

    private static Datum.Table Pack(Script script, bool[] steps)
    {
        List<int> lines = [];
        List<Datum> runs = [];
        for (var line = 0; line < script.Lines.Count; line++)
        {
            if (!steps[script.Lines[line].FirstStep])
                continue;

            if (lines.Count > 0 && lines[^1] == line - 1)
                runs[^1] = line;
            else
                runs.AddRange(line, line);

            lines.Add(line);
        }

        return new([.. Excerpt.Of(script, lines).Write().Members, new("runs", new Datum.Sequence(runs))]);
    }

    private void Unpack(Excerpt excerpt, ReadOnlySpan<int> runs, LineFinder finder)
    {
        foreach (var (line, found) in finder.Find(excerpt))
        {
            // The runs are pairs of first and last lines, so a line is inside one if it is listed or follows an odd number.
            var index = runs.BinarySearch(line);
            if (found.Match == Match.Approximate || (index < 0 && ~index % 2 == 0))
                continue;

            MarksOf(found.Script).Steps.AsSpan(found.Script.Lines[found.Line].FirstStep, found.Script.StepsIn(found.Line))
                .Fill(true);
        }
    }

    private sealed class Marks
    {
        public bool[] Steps { get; set; } = [];

        public Datum? Stored { get; set; }

        public Action? Unpack { get; init; }
    }
}
