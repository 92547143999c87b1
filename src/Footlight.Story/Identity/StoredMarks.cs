using System.Collections;
using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>A run of a script's lines whose read marks are stored together.</summary>
internal sealed record MarkPage(Script Script, int Number)
{
    private const int Size = 512;

    public int FirstLine => Number * Size;

    public int EndLine => Math.Min(FirstLine + Size, Script.Lines.Count);

    public static MarkPage Of(Place place) => new(place.Script, place.Script.LineOf(place.Step) / Size);
}

/// <summary>Read marks as they are stored: an excerpt, with the runs of its lines that were read.</summary>
internal sealed class StoredMarks
{
    private readonly ImmutableArray<int> runs;

    /// <exception cref="FormatException">The data is not such marks.</exception>
    public StoredMarks(Datum datum)
    {
        Datum = datum;
        Excerpt = Excerpt.Read(datum);
        runs = DataShapes.ListOf(DataShapes.Integer).Read(datum["runs"] ?? datum);
    }

    public Datum Datum { get; }

    public Excerpt Excerpt { get; }

    /// <summary>The script that the marks were made in, if today's story has it as it was.</summary>
    public Script? UnchangedScript(Scenario scenario) =>
        scenario[Excerpt.Script] is { } script && script.SourceHash == Excerpt.SourceHash ? script : null;

    // The runs are pairs of first and last lines, so a line is inside one if it is listed or follows
    // an odd number of them.
    public bool Has(int line) => runs.AsSpan().BinarySearch(line) is var index && (index >= 0 || ~index % 2 == 1);
}

/// <summary>Writes the marks of some lines of a script, as they are when it is made.</summary>
internal sealed class MarkWriter
{
    private readonly ExcerptBuilder excerpt;
    private readonly List<Datum> runs = [];

    public MarkWriter(Script script, bool[] steps, int firstLine, int endLine)
    {
        excerpt = new(script);
        var lines = script.Lines;
        for (var line = firstLine; line < endLine; line++)
        {
            var first = line;
            while (line < endLine && steps[lines[line].FirstStep])
                line++;
            if (line == first)
                continue;
            runs.AddRange(first, line - 1);
            excerpt.AddWide(first, line);
        }
    }

    /// <summary>Does the work of <see cref="Write"/> a slice at a time.</summary>
    public IEnumerable Prepare() => excerpt.Prepare();

    public Datum Write() =>
        new Datum.Table([.. excerpt.Build().Write().Members, new("runs", new Datum.Sequence(runs))]);
}
