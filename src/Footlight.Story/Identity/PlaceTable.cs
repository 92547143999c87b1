namespace Footlight.Story;

/// <summary>
/// Writes data that has places in it, together with the excerpts from which they can be found again. A place is written as
/// <c>{"$at":[excerpt, line, step within the line, steps in the line]}</c>.
/// </summary>
internal static class PlaceTable
{
    private const string Key = "$at";

    /// <summary>Makes plain data of data with places in it.</summary>
    public static Datum Pack(Datum data, Scenario scenario)
    {
        Dictionary<Script, (int Index, HashSet<int> Lines)> scripts = [];
        var plain = Map(data, datum =>
        {
            if (datum is not Datum.Position { Place: var (script, step) })
                return null;
            if (script is null)
                return new Datum.Nothing();
            if (!scripts.TryGetValue(script, out var entry))
                scripts[script] = entry = (scripts.Count, []);

            var line = script.LineOf(step);
            entry.Lines.Add(line);
            return Datum.Of(
                (Key, new Datum.Sequence([entry.Index, line, step - script.Lines[line].FirstStep, script.StepsIn(line)])));
        });
        return Datum.Of(
            ("data", plain),
            ("scripts", LineFinder.Manifest(scenario)),
            ("excerpts",
                new Datum.Sequence([.. scripts.Select(pair => Excerpt.Of(pair.Key, pair.Value.Lines.Order()).Write())])));
    }

    /// <summary>Reads what <see cref="Pack"/> made, finding each place in today's story.</summary>
    /// <exception cref="FormatException">It is not such data.</exception>
    public static Datum Unpack(Datum packed, Scenario scenario)
    {
        var finder = LineFinder.Since(packed["scripts"], scenario);
        var excerpts = ((packed["excerpts"] as Datum.Sequence)?.Items ?? []).Select(excerpt => finder.Find(Excerpt.Read(excerpt)))
            .ToArray();
        return Map(packed["data"] ?? throw new FormatException("The data is missing."), datum =>
        {
            if (datum is not Datum.Table { Members: [{ Key: Key, Value: Datum.Sequence numbers }] })
                return null;
            if (DataShapes.ListOf(DataShapes.Integer).Read(numbers) is not [var excerpt, var line, >= 0 and var offset, var steps]
                || (uint)excerpt >= excerpts.Length)
                throw new FormatException("A place is malformed.");
            if (!excerpts[excerpt].TryGetValue(line, out var found))
                return new Datum.Position(default, Match.Approximate);

            // In a line that now has other steps, a step in the middle is no longer known: the line starts again.
            var keepsStep = found.Match != Match.Approximate && found.Script.StepsIn(found.Line) == steps && offset < steps;
            var place = new Place(found.Script, found.Script.Lines[found.Line].FirstStep + (keepsStep ? offset : 0));
            return new Datum.Position(place, found.Match) { IsRewound = !keepsStep };
        });
    }

    /// <summary>A copy of the data in which each piece that <paramref name="replace"/> gives something for is replaced.</summary>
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
