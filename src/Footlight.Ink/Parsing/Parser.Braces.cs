namespace Footlight.Ink;

internal sealed partial class Parser
{
    // A brace may be tried as an expression and then as text. Remembering the inner ones keeps that from compounding.
    private readonly Dictionary<(int At, bool InString, bool InChoice), (Node Node, int End, bool LeavesTagOpen)> braces = [];

    private void ReadBraces(List<Node> content)
    {
        var key = (scan.At, isInString, isInChoice);
        var wasInTag = isInTag;
        if (!braces.TryGetValue(key, out var read))
        {
            using var level = scan.Nest();
            var where = scan.Here;
            scan.At++;
            var node = ReadInsideBraces() with { Where = where };
            if (!scan.SkipSpaces().Take("}"))
            {
                throw scan.IsAtEnd || scan.Next == '='
                    ? new SyntaxFault(Problems.Syntax.At(where, "This '{' is never closed."))
                    : scan.Expected("'}'");
            }

            braces[key] = read = (node, scan.At, isInTag);
        }

        content.Add(read.Node);
        scan.At = read.End;
        isInTag = read.LeavesTagOpen;
        if (!wasInTag)
            CloseTag(content);
    }

    private Node ReadInsideBraces()
    {
        if (ReadSequenceKind() is not SequenceKind.None and var kind)
            return ReadSequence(kind);
        if (scan.TakeLineEnd())
            return new Conditional(null, ReadBranches(hasSubject: false), IsInline: false);

        var start = scan.At;
        var term = ReadTerm();
        if (term is not null && scan.SkipSpaces().Take(":"))
            return ReadConditional(term);

        var end = scan.At;
        var isWhole = term is not null && scan.Next == '}';
        if (isWhole && !scan.Text.AsSpan(start..end).Contains("||", StringComparison.Ordinal))
            return new PrintNode(term!);

        scan.At = start;
        if (ReadAlternatives() is { Count: > 1 } elements)
            return new Sequence(SequenceKind.Stopping, elements);

        scan.At = term is null ? start : end;
        return isWhole
            ? new PrintNode(term!)
            : throw scan.Expected(term is null ? "a value, a condition or alternatives" : "'}', ':' or '|'");
    }

    private SequenceKind ReadSequenceKind()
    {
        var kind = SequenceKind.None;
        for (; "$&!~".IndexOf(scan.SkipSpaces().Next) is >= 0 and var symbol; scan.At++)
            kind |= (SequenceKind)(1 << symbol);

        if (kind != SequenceKind.None)
            return kind;

        var start = scan.At;
        while (Array.FindIndex(["stopping", "cycle", "once", "shuffle"], scan.TakeWord) is >= 0 and var word)
            kind |= (SequenceKind)(1 << word);

        if (kind != SequenceKind.None && scan.Take(":"))
            return kind;

        scan.At = start;
        return SequenceKind.None;
    }

    private Sequence ReadSequence(SequenceKind kind)
    {
        if (!int.IsPow2((int)kind) && (kind ^ SequenceKind.Shuffle) is not (SequenceKind.Once or SequenceKind.Stopping))
            throw scan.Fault("Only 'shuffle once' and 'shuffle stopping' can be combined.");
        if (!scan.TakeLineEnd())
            return new(kind, ReadAlternatives());

        List<List<Node>> elements = [];
        while (TakeDash())
        {
            var body = ReadBlock();
            elements.Add(body.Count == 0 ? body : [new TextNode("\n"), .. body]);
        }

        return elements.Count > 0 ? new(kind, elements) : throw scan.Expected("an element that starts with '-'");
    }

    private List<List<Node>> ReadAlternatives()
    {
        List<List<Node>> alternatives = [ReadMixedText()];
        while (scan.Take("|"))
            alternatives.Add(ReadMixedText());

        return alternatives;
    }

    private Conditional ReadConditional(Term subject)
    {
        if (scan.TakeLineEnd())
            return new(subject, ReadBranches(hasSubject: true), IsInline: false);

        return ReadAlternatives() switch
        {
            [var yes] => new(subject, [new(null, false, yes)], IsInline: true),
            [var yes, var no] => new(subject, [new(null, false, yes), new(null, true, no)], IsInline: true),
            _ => throw scan.Fault("A condition can have only two alternatives, one for true and one for false."),
        };
    }

    private List<Branch> ReadBranches(bool hasSubject)
    {
        List<Branch> branches = [];
        if (hasSubject && ReadBlock() is { Count: > 0 } first)
            branches.Add(new(null, false, first));

        while (TakeDash())
        {
            var where = scan.Here;
            var start = scan.At;
            var isElse = scan.TakeWord("else");
            var condition = isElse ? null : ReadTerm();
            if (!(isElse || condition is not null) || !scan.SkipSpaces().Take(":"))
            {
                scan.At = start;
                isElse = false;
                condition = null;
            }

            // A dash with no condition is the else, unless it is the first branch under a condition of the whole.
            isElse |= condition is null && (branches.Count > 0 || !hasSubject);
            if (branches is [.., { IsElse: true } early])
                Report(Problems.LikelyMistake.At(early.Where, "This branch has no condition, so those after it are never taken.",
                    "Is a ':' missing?"));
            else if (condition is not null && branches is [{ Condition: null }, ..])
                Report(Problems.LikelyMistake.At(where, "Only '- else:' can follow the lines for when the condition is true.",
                    "Is a ':' missing from the branch before?"));

            branches.Add(new(condition, isElse, ReadBlock()) { Where = where });
        }

        return branches.Count > 0 ? branches : throw scan.Expected("the lines of the condition");
    }

    private bool TakeDash()
    {
        scan.SkipBlankLines();
        if (!SeesDash)
            return false;

        scan.At++;
        scan.SkipSpaces();
        if (SeesDash && scan[1] is ' ' or '\t' or '-')
            throw scan.Fault("A gather cannot stand inside braces. Use a single dash for a branch.");

        return true;
    }
}
