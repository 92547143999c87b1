namespace Footlight.Ink;

internal sealed partial class Parser
{
    private GatherNode ReadGather()
    {
        var where = scan.Here;
        var depth = 0;
        for (; SeesDash; scan.SkipSpaces())
        {
            depth = depth + 1;
            scan.At = scan.At + 1;
        }

        return new(CheckDepth(depth), ReadLabel(where)) { Where = where };
    }

    private ChoiceNode ReadChoice()
    {
        var where = scan.Here;
        var bullet = scan.Next;
        var depth = 0;
        for (; scan.Next == bullet; scan.SkipSpaces())
        {
            depth = depth + 1;
            scan.At = scan.At + 1;
        }

        var code = ReadLabel(where);
        if (code.Label is not null)
            scan.TakeLineEnd();

        List<Term> conditions = [];
        while (scan.SkipSpaces().Take("{"))
        {
            conditions.Add(ExpectTerm());
            scan.Expect("}", "'}' after the choice's condition (to start its text with a brace, write '\\ {')");
            scan.TakeLineEnd();
        }

        isInChoice = true;
        List<Node> start = ReadClosedText(), menuOnly = [], after = [];
        if (scan.Take("["))
        {
            menuOnly = ReadClosedText();
            scan.Expect("]", "']'");
            after = ReadClosedText();
        }

        var isFallback = start.Count + menuOnly.Count + after.Count == 0;
        if (isFallback && !scan.Sees("->"))
            Report(Problems.LikelyMistake.At(where, "This choice has no text, so it is a fallback.",
                "Write '* ->' if that is meant."));

        ReadDiverts(after);
        after.Add(new TextNode("\n") { Where = scan.Here });
        return new(CheckDepth(depth), code, bullet == '+', conditions, start, menuOnly, after, isFallback) { Where = where };
    }

    private Container ReadLabel(SourceSpan where)
    {
        var code = new Container { CountsAtStart = true, Where = where };
        var start = scan.At;
        if (!scan.Take("(") || scan.SkipSpaces().TakeName() is not { } label || !scan.SkipSpaces().Take(")"))
        {
            scan.At = start;
            return code;
        }

        code.Label = label;
        if (!scene.Labels.TryAdd(label, code))
            ReportTwice(label, scan.From(start), scene.Labels[label].Where);

        return code;
    }

    private int CheckDepth(int depth) =>
        depth <= Limits.Nesting ? depth : throw scan.Fault($"This is nested more than {Limits.Nesting} deep.");

    /// <summary>Reads a thread, or a row of diverts, tunnels and tunnel returns, if there is one.</summary>
    private void ReadDiverts(List<Node> content)
    {
        if (scan.Take("<-"))
        {
            content.Add((ReadDivertTarget() ?? throw scan.Expected("where the thread starts")) with { Op = Op.Thread });
            return;
        }

        for (var isFirst = true; scan.Sees("->"); isFirst = false)
        {
            var where = scan.Here;
            if (scan.Take("->->"))
            {
                content.Add(new TunnelReturnNode(ReadDivertTarget()) { Where = where });
                return;
            }

            scan.Take("->");
            if (ReadDivertTarget() is { } divert)
                content.Add(scan.Sees("->") ? divert with { Op = Op.Tunnel } : divert);
            else if (isFirst && !isInChoice)
                throw scan.Expected("where to divert to");
        }
    }

    private DivertNode? ReadDivertTarget()
    {
        var start = scan.SkipSpaces().At;
        if (scan.TakeDottedName() is not { } name)
            return null;

        var where = scan.From(start);
        if (scan.Take("."))
            Report(Problems.LikelyMistake.At(where, $"The '.' after '{name}' is not shown, and means nothing.", "Take it out."));

        var arguments = scan.SkipSpaces().Next == '(' ? ReadArguments() ?? throw scan.Expected("a value, ',' or ')'") : [];
        scan.SkipSpaces();
        return new(name, arguments) { Where = where };
    }
}
