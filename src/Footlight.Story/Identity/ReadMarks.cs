namespace Footlight.Story;

/// <summary>
/// Which steps have been played in any playthrough. Stored, the marks follow their lines through edits.
/// </summary>
public sealed class ReadMarks
{
    private readonly Dictionary<Script, Marks> byScript = [];
    private Marks? latest;

    /// <summary>Goes up with each new mark, so that a host can tell when there is something to store.</summary>
    public int Version { get; private set; }

    /// <summary>Reads stored marks, finding their lines in today's story.</summary>
    /// <exception cref="FormatException">The data is not such marks.</exception>
    public static ReadMarks Read(Datum datum, Scenario scenario)
    {
        var marks = new ReadMarks();
        var finder = new LineFinder(scenario, Manifest.Read(datum["scripts"]));
        foreach (var stored in (datum["read"] as Datum.Sequence)?.Items ?? [])
            marks.Merge(new(stored), scenario, finder);
        return marks;
    }

    /// <summary>Whether a step has been played.</summary>
    public bool Has(Place place) =>
        place.Exists && MarksOf(place.Script).Steps is var steps && place.Step < steps.Length && steps[place.Step];

    /// <summary>How many of a script's steps have been played.</summary>
    public int CountIn(Script script) =>
        byScript.ContainsKey(script) ? MarksOf(script).Steps.AsSpan().Count(true) : 0;

    /// <summary>The marks as plain data.</summary>
    public Datum Write(Scenario scenario)
    {
        List<Datum> read = [];
        foreach (var (script, marks) in byScript)
        {
            if (marks.Steps.Length == 0)
                read.AddRange(marks.Unread.Select(each => each.Stored.Datum));
            else
                read.Add(new MarkWriter(script, marks.Steps, 0, script.Lines.Count).Write());
        }
        return Datum.Of(
            ("scripts", new Manifest(scenario.Scripts).Write()),
            ("read", new Datum.Sequence(read)));
    }

    /// <summary>Marks a step, and says whether the mark is new.</summary>
    internal bool Add(Place place)
    {
        var marks = MarksOf(place.Script);
        if (marks.Steps[place.Step])
            return false;
        marks.Steps[place.Step] = true;
        marks.NoteChange(place.Step);
        Version++;
        return true;
    }

    /// <summary>Adds marks that were stored.</summary>
    internal void Merge(StoredMarks stored, Scenario scenario, LineFinder finder)
    {
        // Most scripts are unchanged and will not be played today; their marks stay as stored until
        // they are needed.
        if (stored.UnchangedScript(scenario) is { } script && Entry(script).Steps.Length == 0)
            Entry(script).Unread.Add(new(stored, finder));
        else
            Unpack(stored, finder);
    }

    /// <summary>The pages that have changed since this was last asked.</summary>
    internal List<MarkPage> TakeChanged()
    {
        List<MarkPage> pages = [];
        foreach (var (script, marks) in byScript)
        {
            foreach (var number in marks.ChangedPages)
                pages.Add(new(script, number));
            marks.ForgetChanges();
        }
        return pages;
    }

    internal MarkWriter WriterOf(MarkPage page) =>
        new(page.Script, MarksOf(page.Script).Steps, page.FirstLine, page.EndLine);

    internal void Clear()
    {
        byScript.Clear();
        latest = null;
    }

    private Marks Entry(Script script) =>
        byScript.TryGetValue(script, out var marks) ? marks : byScript[script] = new(script);

    private Marks MarksOf(Script script)
    {
        if (latest?.Script == script)
            return latest;
        var marks = Entry(script);
        if (marks.Steps.Length == 0)
        {
            marks.Steps = new bool[script.StepCount];
            foreach (var (stored, finder) in marks.Unread)
                Unpack(stored, finder);
            marks.Unread.Clear();
        }
        return latest = marks;
    }

    private void Unpack(StoredMarks stored, LineFinder finder)
    {
        foreach (var (line, found) in finder.Find(stored.Excerpt))
        {
            if (found.Match == Match.Approximate || !stored.Has(line))
                continue;
            var marks = MarksOf(found.Script);
            var first = found.Script.Lines[found.Line].FirstStep;
            marks.Steps.AsSpan(first, found.Script.StepsIn(found.Line)).Fill(true);
            if (found.Match != Match.Exact)
                marks.NoteChange(first);
        }
    }

    private sealed record Unread(StoredMarks Stored, LineFinder Finder);

    private sealed class Marks(Script script)
    {
        // The steps of the page that changed last. Play stays there, so most marks need no search.
        private int firstNoted;
        private int endNoted;

        public Script Script => script;

        public bool[] Steps { get; set; } = [];

        public List<Unread> Unread { get; } = [];

        public HashSet<int> ChangedPages { get; } = [];

        public void NoteChange(int step)
        {
            if (step >= firstNoted && step < endNoted)
                return;
            var page = MarkPage.Of(new(script, step));
            ChangedPages.Add(page.Number);
            firstNoted = script.Lines[page.FirstLine].FirstStep;
            endNoted = page.EndLine < script.Lines.Count ? script.Lines[page.EndLine].FirstStep : Steps.Length;
        }

        public void ForgetChanges()
        {
            ChangedPages.Clear();
            endNoted = 0;
        }
    }
}
