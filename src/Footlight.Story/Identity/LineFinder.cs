namespace Footlight.Story;

/// <summary>A line of today's story, and how surely it is the one that was looked for.</summary>
internal readonly record struct FoundLine(Script Script, int Line, Match Match)
{
    /// <summary>
    /// For a line that was not found, what now stands between its neighbours. Null where those are
    /// gone too.
    /// </summary>
    public Gap? Gap { get; init; }
}

/// <summary>
/// The new lines that stand where an old one stood. Words alone cannot tell a rewritten line from a
/// replaced one, but whoever knows that it was a call or an option can look for one here.
/// </summary>
/// <param name="Lines">The lines, in order. With none, the old line was simply deleted.</param>
/// <param name="Counterpart">The one in the old line's own position, if as many came as went.</param>
internal sealed record Gap(IReadOnlyList<int> Lines, int? Counterpart)
{
    /// <summary>The one line that took the old one's place, among those of the right kind.</summary>
    public int? Heir(Func<int, bool> isOfKind)
    {
        if (Counterpart is { } line && isOfKind(line))
            return line;
        return Lines.Where(isOfKind).Take(2).ToList() is [var only] ? only : null;
    }
}

/// <summary>Finds the lines of excerpts in today's story.</summary>
/// <param name="scenario">Today's story.</param>
/// <param name="before">The scripts that the story had when the excerpts were taken.</param>
/// <param name="renamed">Gives the script that the author says has taken over from an old one.</param>
internal sealed class LineFinder(
    Scenario scenario, Manifest before, Func<string, Script?>? renamed = null)
{
    private const int MostSampled = 48;
    private const double LeastShare = 1 / 3.0;

    private readonly HashSet<(Script, int)> known = [];
    private readonly HashSet<Script> intact = [];

    public Manifest Before => before;

    /// <inheritdoc cref="Alignment.AsBefore"/>
    public Func<string, string>? AsBefore { get; init; }

    /// <summary>The scripts that are new or changed. No line can have moved into any other.</summary>
    public Script[] Changed =>
        field ??= [.. scenario.Scripts.Where(script => !before.IsUnchanged(script))];

    /// <summary>Whether a line was surely found to be one of an excerpt.</summary>
    public bool Knows(Script script, int line) => intact.Contains(script) || known.Contains((script, line));

    /// <summary>
    /// Each remembered line's place today, by its old index. One of which no trace is left is missing.
    /// </summary>
    public Dictionary<int, FoundLine> Find(Excerpt excerpt)
    {
        Dictionary<int, FoundLine> found = [];
        var (home, isSure) = HomeOf(excerpt);
        if (home is not null && IsIntact(excerpt, home))
        {
            intact.Add(home);
            var match = !isSure ? Match.Approximate
                : home == scenario[excerpt.Script] ? Match.Exact
                : Match.Moved;
            foreach (var passage in excerpt.Passages)
                for (var line = passage.First; line < passage.End; line++)
                    found[line] = new(home, line, match);
            return found;
        }

        var elsewhere = Array.FindAll(Changed, script => script != home);
        foreach (var passage in excerpt.Passages)
        {
            var anchors = new AnchorSearch(passage, home, elsewhere, before).Run();
            var lines = new Alignment(passage, excerpt.LineCount, home, anchors) { AsBefore = AsBefore }.Run();
            for (var i = 0; i < lines.Length; i++)
            {
                if (lines[i] is not { } line)
                    continue;
                if (line.Match == Match.Moved)
                    known.Add((line.Script, line.Line));
                found[passage.First + i] = isSure ? line : line with { Match = Match.Approximate };
            }
        }
        return found;
    }

    /// <summary>Today's name for an old script, as far as that can be told without its lines.</summary>
    public Script? ScriptCalled(string oldName)
    {
        if ((renamed?.Invoke(oldName) ?? scenario[oldName]) is { } named)
            return named;
        var copies = Array.FindAll(Changed, script => script.SourceHash == before.HashOf(oldName));
        return copies is [var only] ? only : Namesake(oldName, copies.Length > 0 ? copies : Changed);
    }

    private static Script? Namesake(string oldName, IEnumerable<Script> scripts)
    {
        static string FileName(string name) => name[(name.LastIndexOf('/') + 1)..];

        var namesakes = scripts.Where(script =>
            FileName(script.Name).Equals(FileName(oldName), StringComparison.OrdinalIgnoreCase));
        return namesakes.ToList() is [var only] ? only : null;
    }

    /// <summary>The script of the same name or, with none, the new one that has most of its lines.</summary>
    private (Script? Script, bool IsSure) HomeOf(Excerpt excerpt)
    {
        if ((renamed?.Invoke(excerpt.Script) ?? scenario[excerpt.Script]) is { } named)
            return (named, true);

        List<Script> heirs = [.. Changed.Where(script => script.SourceHash == excerpt.SourceHash)];
        var sample = Sample(excerpt);
        if (heirs.Count == 0)
            heirs = Best(script => sample.Count(line => Holds(script, line)));
        if (heirs.Count == 0)
            heirs = Best(script => sample.Count(line => Echoes(script, line)));
        if (heirs.Count <= 1)
            return (heirs.FirstOrDefault(), true);
        if (Namesake(excerpt.Script, heirs) is { } namesake)
            return (namesake, true);
        return (heirs.MinBy(script => Math.Abs(script.Lines.Count - excerpt.LineCount)), false);

        List<Script> Best(Func<Script, int> score)
        {
            var scores = Changed.Where(script => !before.Has(script.Name))
                .ToDictionary(script => script, score);
            var best = scores.Values.DefaultIfEmpty().Max();
            if (best == 0 || best < sample.Count * LeastShare)
                return [];
            return [.. scores.Keys.Where(script => scores[script] == best)];
        }
    }

    private static bool Holds(Script script, Fingerprint line) => script.Outline.Contains(line.Hash);

    private static bool Echoes(Script script, Fingerprint line) =>
        script.Outline.MostLike(line, 0, script.Outline.Count) is not null;

    private static List<Fingerprint> Sample(Excerpt excerpt)
    {
        List<Fingerprint> all = [.. excerpt.Passages.SelectMany(passage => passage.Lines)];
        var lines = all.FindAll(line => line.IsDistinctive) is { Count: > 0 } some ? some : all;
        var stride = (lines.Count / MostSampled) + 1;
        return [.. lines.Where((_, index) => index % stride == 0)];
    }

    // The same source can compile to other lines under another dialect or a later engine, so the
    // hashes are compared too. A line that ends in a semicolon may have lost its comment in a build.
    private static bool IsIntact(Excerpt excerpt, Script script)
    {
        if (script.SourceHash != excerpt.SourceHash || script.Lines.Count != excerpt.LineCount)
            return false;
        foreach (var passage in excerpt.Passages)
        {
            if (passage.End > excerpt.LineCount)
                return false;
            for (var i = 0; i < passage.Lines.Length; i++)
            {
                var today = script.Lines[passage.First + i];
                if (Fingerprint.HashOf(today) != passage.Lines[i].Hash && today.Content.Span is not [.., ';'])
                    return false;
            }
        }
        return true;
    }
}
