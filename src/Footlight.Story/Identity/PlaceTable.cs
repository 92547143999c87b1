using System.Collections;

namespace Footlight.Story;

/// <summary>
/// Writes the places in some data, and gathers the excerpts from which they can be found again. A
/// place is written as <c>{"$at":[excerpt, line, step within the line, steps in the line]}</c>.
/// </summary>
internal sealed class PlaceTable
{
    private const string Key = "$at";

    private readonly Dictionary<Script, int> indexOf = [];
    private readonly List<ExcerptBuilder> excerpts = [];

    /// <summary>Whether the places being written get little context, as those of the history do.</summary>
    public bool IsSparing { get; set; }

    /// <summary>Makes plain data of data with places in it.</summary>
    public static Datum Pack(Datum data, Scenario scenario)
    {
        var table = new PlaceTable();
        return Datum.Of(
            ("data", Map(data, datum => datum is Datum.Position place ? table.Write(place) : null)),
            ("scripts", new Manifest(scenario.Scripts).Write()),
            ("excerpts", table.Excerpts()));
    }

    /// <summary>Reads what <see cref="Pack"/> made, finding each place in today's story.</summary>
    /// <exception cref="FormatException">It is not such data.</exception>
    public static Datum Unpack(Datum? data, IReadOnlyList<Dictionary<int, FoundLine>> excerpts, Renames variables) =>
        Map(data ?? throw new FormatException("The data is missing."), datum =>
            datum is Datum.Table { Members: [{ Key: Key, Value: Datum.Sequence numbers }] }
                ? Read(numbers, excerpts) with { Variables = variables }
                : null);

    public Datum Write(Datum.Position position)
    {
        var (script, step) = position.Place;
        if (script is null)
            return new Datum.Nothing();
        if (!indexOf.TryGetValue(script, out var index))
        {
            index = indexOf[script] = excerpts.Count;
            excerpts.Add(new(script));
        }

        var line = script.LineOf(step);
        if (IsSparing || position.IsIncidental)
            excerpts[index].AddNarrow(line);
        else
            excerpts[index].AddWide(line, line + 1);
        var offset = step - script.Lines[line].FirstStep;
        return Datum.Of((Key, new Datum.Sequence([index, line, offset, script.StepsIn(line)])));
    }

    /// <summary>Does the work of <see cref="Excerpts"/> a slice at a time.</summary>
    public IEnumerable Prepare() => excerpts.SelectMany(excerpt => excerpt.Prepare().Cast<object?>());

    /// <summary>The excerpts for all the places that have been written.</summary>
    public Datum Excerpts() =>
        new Datum.Sequence(new LazyList(excerpts.Count, index => excerpts[index].Build().Write()));

    private static Datum.Position Read(
        Datum.Sequence numbers, IReadOnlyList<Dictionary<int, FoundLine>> excerpts)
    {
        if (numbers.Items.Count != 4)
            throw new FormatException("A place is malformed.");
        var excerpt = DataShapes.Integer.Read(numbers.Items[0]);
        var line = DataShapes.Integer.Read(numbers.Items[1]);
        var offset = DataShapes.Integer.Read(numbers.Items[2]);
        var steps = DataShapes.Integer.Read(numbers.Items[3]);
        if ((uint)excerpt >= excerpts.Count || offset < 0)
            throw new FormatException("A place is malformed.");
        if (!excerpts[excerpt].TryGetValue(line, out var found))
            return new(default, Match.Approximate);

        // In a line that now has other steps, a step in the middle is no longer known: the line
        // starts again.
        var script = found.Script;
        var keepsStep = found.Match != Match.Approximate && script.StepsIn(found.Line) == steps && offset < steps;
        var place = new Place(script, script.Lines[found.Line].FirstStep + (keepsStep ? offset : 0));
        return new(place, found.Match) { IsRewound = !keepsStep, Gap = found.Gap };
    }

    /// <summary>A copy of the data in which each piece that has a replacement is replaced.</summary>
    private static Datum Map(Datum datum, Func<Datum, Datum?> replace)
    {
        if (replace(datum) is { } replacement)
            return replacement;
        switch (datum)
        {
            case Datum.Sequence list:
                var items = new Datum[list.Items.Count];
                for (var i = 0; i < items.Length; i++)
                    items[i] = Map(list.Items[i], replace);
                return new Datum.Sequence(items);
            case Datum.Table table:
                var members = new KeyValuePair<string, Datum>[table.Members.Count];
                for (var i = 0; i < members.Length; i++)
                    members[i] = new(table.Members[i].Key, Map(table.Members[i].Value, replace));
                return new Datum.Table(members);
            default:
                return datum;
        }
    }
}
