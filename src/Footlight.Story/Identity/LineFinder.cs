namespace Footlight.Story;

/// <summary>A line of today's story, and how surely it is the one that was looked for.</summary>
internal readonly record struct FoundLine(Script Script, int Line, Match Match);

/// <summary>Finds the lines of excerpts in today's story.</summary>
/// <param name="scenario">Today's story.</param>
/// <param name="unchanged">Whether a script is known to be as it was. No line can have moved into such a script.</param>
internal sealed class LineFinder(Scenario scenario, Func<Script, bool> unchanged)
{
    private Script[]? changed;

    /// <summary>The hash of every script, to store beside excerpts for <see cref="Since"/>.</summary>
    public static Datum Manifest(Scenario scenario) =>
        new Datum.Table(
            [.. scenario.Scripts.Select(script => KeyValuePair.Create(script.Name, (Datum)Excerpt.Hex(script.SourceHash)))]);

    public static LineFinder Since(Datum? manifest, Scenario scenario)
    {
        HashSet<(string, ulong)> known =
            [.. ((manifest as Datum.Table)?.Members ?? []).Select(pair => (pair.Key, Excerpt.ReadHex(pair.Value)))];
        return new(scenario, script => known.Contains((script.Name, script.SourceHash)));
    }

    /// <summary>Each remembered line's place today, by its old index. One of which no trace is left is missing.</summary>
    public Dictionary<int, FoundLine> Find(Excerpt excerpt)
    {
        Dictionary<int, FoundLine> found = [];
        var home = scenario[excerpt.Script];
        var isIntact = home is not null && IsIntact(excerpt, home);
        foreach (var passage in excerpt.Passages)
        {
            var lines = isIntact ? null : new Alignment(passage, excerpt.LineCount, home, Elsewhere(home)).Run();
            for (var i = 0; i < passage.Lines.Length; i++)
                if ((lines is null ? new(home!, passage.First + i, Match.Exact) : lines[i]) is { } line)
                    found[passage.First + i] = line;
        }

        return found;
    }

    private Script[] Elsewhere(Script? home) =>
        Array.FindAll(changed ??= [.. scenario.Scripts.Where(script => !unchanged(script))], script => script != home);

    // The same source can compile to other lines under another dialect or a later engine, so the hashes are compared too.
    private static bool IsIntact(Excerpt excerpt, Script script)
    {
        if (script.SourceHash != excerpt.SourceHash || script.Lines.Count != excerpt.LineCount)
            return false;

        foreach (var passage in excerpt.Passages)
        {
            if (passage.First + passage.Lines.Length > excerpt.LineCount)
                return false;

            for (var i = 0; i < passage.Lines.Length; i++)
                if (Fingerprint.HashOf(script.Lines[passage.First + i]) != passage.Lines[i].Hash)
                    return false;
        }

        return true;
    }
}
