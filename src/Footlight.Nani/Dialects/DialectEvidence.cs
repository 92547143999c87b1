namespace Footlight.Nani;

/// <summary>Infers a dialect from forms that only some versions have.</summary>
internal sealed class DialectEvidence
{
    // Most old projects are on 1.18, and it differs from its neighbours only in rare details.
    private const int TypicalOld = 18;

    private static readonly Dictionary<string, (int Since, int Until)> Commands = Table(
        (22, 22, "or linkPrinter unlinkPrinter pushRollback"),
        (21, 22, "addChoice async unless sync choiceHandler"),
        (20, 22, "while random group await trans remove format"),
        (20, 20, "delay"),
        (19, 22, "shake blur bokeh glitch rain snow sun"),
        (13, 19, "elseIf br style startTrans finishTrans"));

    private static readonly (string Form, int Since, int Until)[] InCommands =
    [
        (" meta!", 22, 22), (" const!", 22, 22), (" init!", 22, 22),
        (" unless:", 21, 22), (" via:", 21, 22),
        (" wait!", 20, 22), (" !wait", 20, 22),
        (" loop!", 20, 22), (" !loop", 20, 22), (" !visible", 20, 22), (" lock:", 20, 22), ("@else if:", 20, 22),
        ("|#", 19, 22),
        (" do:", 13, 19), (" remove:", 13, 19), (" wait:false", 13, 20), (" TMPro", 13, 18),
    ];

    private static readonly (string Form, int Since, int Until)[] InText =
        [("[-]", 21, 22), ("[>]", 21, 22), ("[< ", 20, 22), ("|#", 19, 22), ("[br", 13, 19), ("[skipInput", 13, 19)];

    private (int Minor, string Reason)? earliest;
    private (int Minor, string Reason)? latest;
    private (int Count, string Reason) stoppedMenus;
    private (int Count, string Reason) bareMenus;
    private string file = "";

    public static (Dialect, string) Weigh(IEnumerable<ScriptSource> sources)
    {
        var evidence = new DialectEvidence();
        foreach (var source in sources)
            evidence.Read(source);

        return evidence.Conclude();
    }

    private (Dialect, string) Conclude()
    {
        if (stoppedMenus.Count > bareMenus.Count && latest is null)
            latest = (20, stoppedMenus.Reason);
        if (earliest is ( >= 21 and var newest, var why))
            return (new(newest), why);
        if (latest is var (_, whyOld))
            return earliest is var (minor, whyNew) ? (new(minor), $"{whyNew}, and {whyOld}") : (new(TypicalOld), whyOld);

        return (Dialect.Default, bareMenus.Count > 0 ? bareMenus.Reason : "nothing in the scripts belongs to an older version");
    }

    private void Read(ScriptSource source)
    {
        // Once a script is known to be from 1.21 on, only the few forms of 1.22 can change the answer.
        if (earliest?.Minor >= 21 && !MayBeNewest(source.Text))
            return;

        file = source.File;
        var lines = SourceLine.Split(source.Text);
        var hasEndIf = lines.Exists(line => line.IsCommand("endIf"));
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            if (line.Kind == LineKind.Text && line.Content.Span.ContainsAny('[', '|'))
                FindForms(line, InText);
            if (line.Kind != LineKind.Command)
                continue;

            if (Commands.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(line.CommandName, out var name, out var range))
                Note(line, "@" + name, range);

            FindForms(line, InCommands);
            ReadJump(line);
            var nests = i + 1 < lines.Count && lines[i + 1].Indent >= line.Indent + 4;
            if (line.IsCommand("if") && nests && !hasEndIf)
                Note(line, "an indented @if with no @endIf", (20, 22));
            if (!line.IsCommand("choice"))
                continue;
            if (nests && !line.Has(" goto:") && !lines[i + 1].IsCommand("choice") && !lines[i + 1].IsCommand("stop"))
                Note(line, "lines indented under a @choice", (20, 22));

            ReadMenuEnd(lines, i);
        }
    }

    // Each such form begins or ends with a rare character, so this skips from one of those to the next.
    private static bool MayBeNewest(ReadOnlySpan<char> text)
    {
        var commands = Commands.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var at = 0; text[at..].IndexOfAny('@', '!') is >= 0 and var skipped;)
        {
            at += skipped + 1;
            if (text[at - 1] == '@')
            {
                if (commands.TryGetValue(SourceLine.NameAtStartOf(text[at..]), out var range) && range.Since == 22)
                    return true;

                continue;
            }

            foreach (var (form, since, _) in InCommands)
                if (since == 22 && text[..at].EndsWith(form))
                    return true;
        }

        return false;
    }

    private void ReadJump(SourceLine line)
    {
        var text = line.Content.Span;
        var start = line.IsCommand("goto") || line.IsCommand("gosub") ? text.IndexOf(' ') + 1
            : text.IndexOf(" goto:") is > 0 and var at ? at + 6 : 0;
        if (start == 0)
            return;

        var target = text[start..].TrimStart();
        target = target.IndexOf(' ') is > 0 and var end ? target[..end] : target;
        if (target is ['.', not ('/' or '.'), ..])
            Note(line, "a jump written with a dot", (13, 20));
        else if (target.Contains('#') && !target.Contains(".#", StringComparison.Ordinal))
            Note(line, "a jump written with '#'", (21, 22));
    }

    private void ReadMenuEnd(List<SourceLine> lines, int option)
    {
        var next = option + 1;
        while (next < lines.Count && (lines[next].Indent >= lines[option].Indent + 4 || lines[next].IsCommand("endIf")))
            next++;

        if (next == lines.Count || lines[next].IsCommand("choice") || lines[next].IsCommand("if")
            || lines[next].IsCommand("else"))
            return;

        if (lines[next].IsCommand("stop"))
            stoppedMenus = (stoppedMenus.Count + 1, stoppedMenus.Reason ?? Cite(lines[next], "@stop after a menu"));
        else
            bareMenus = (bareMenus.Count + 1, bareMenus.Reason ?? Cite(lines[option], "a menu with no @stop"));
    }

    private void FindForms(SourceLine line, (string Form, int Since, int Until)[] forms)
    {
        foreach (var (form, since, until) in forms)
            if (IsNews((since, until)) && line.Content.Span.Contains(form, StringComparison.Ordinal))
                Note(line, $"'{form.Trim()}'", (since, until));
    }

    private bool IsNews((int Since, int Until) range) =>
        range.Since > (earliest?.Minor ?? 13) || range.Until < (latest?.Minor ?? 22);

    private void Note(SourceLine line, string form, (int Since, int Until) range)
    {
        if (range.Since > (earliest?.Minor ?? 13))
            earliest = (range.Since, $"{Cite(line, form)} (from 1.{range.Since})");
        if (range.Until < (latest?.Minor ?? 22))
            latest = (range.Until, $"{Cite(line, form)} (up to 1.{range.Until})");
    }

    private string Cite(SourceLine line, string form) => $"{file}:{line.Number} has {form}";

    private static Dictionary<string, (int, int)> Table(params (int Since, int Until, string Names)[] rows)
    {
        Dictionary<string, (int, int)> table = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (since, until, names) in rows)
            foreach (var name in names.Split(' '))
                table[name] = (since, until);

        return table;
    }
}
