namespace Footlight.Ink;

internal sealed partial class Parser
{
    private static readonly string[] Reserved =
        ["true", "false", "not", "return", "else", "temp", "function", "VAR", "CONST", "LIST"];

    private bool TryReadDeclaration()
    {
        var where = scan.Here;
        if (scan.TakeWord("VAR"))
            ReadGlobal();
        else if (scan.TakeWord("CONST"))
            ReadConstant();
        else if (scan.TakeWord("LIST"))
            ReadList();
        else if (scan.TakeWord("EXTERNAL"))
            tree.Externals[ReadNewName("the name of a function")] = ReadParameters().Count;
        else if (scan.TakeWord("INCLUDE"))
            includes.Include(scan.TakeRestOfLine(), where);
        else if (scan.TakeWord("TODO"))
            Report(InkProblems.Todo.At(where, $"TODO: {scan.TakeRestOfLine().TrimStart(':', ' ')}"));
        else
            return false;

        return true;
    }

    private void ReadGlobal()
    {
        var (name, where) = ReadNameAndEquals();
        // Declared even if its value turns out faulty, so that each use of it is not reported as well.
        DeclareGlobal(name, new Literal(0) { Where = where });
        tree.Globals[name] = ExpectFixedTerm();
    }

    private void ReadConstant()
    {
        var (name, where) = ReadNameAndEquals();
        var value = ExpectFixedTerm();
        if (tree.Globals.TryGetValue(name, out var other)
            || (tree.Constants.TryGetValue(name, out other) && Spell(other) != Spell(value)))
            ReportTwice(name, where, other.Where);
        else
            tree.Constants[name] = value;

        static string Spell(Term term) => term switch
        {
            QuotedText text => string.Concat(text.Content.Select(piece => $"'{((TextNode)piece).Text}")),
            ListTerm list => string.Join(',', list.Items.Select(item => item.Name)),
            _ => (term with { Where = default }).ToString(),
        };
    }

    private void ReadList()
    {
        var (name, where) = ReadNameAndEquals();
        var definition = tree.Lists.Definitions[name] = new(name);
        List<ListItem> held = [];
        var number = 0;
        do
        {
            var isHeld = scan.SkipBlankLines().Take("(");
            var item = ReadNewName("the name of a list item");
            var isOpen = isHeld && !scan.SkipSpaces().Take(")");
            number = !scan.SkipSpaces().Take("=") ? number + 1
                : ReadTerm() is Literal { Value.Kind: InkKind.Int } given ? given.Value.Bits
                : throw scan.Expected("a whole number");
            if (isOpen)
                scan.Expect(")", "')'");
            if (tree.Lists.Find($"{name}.{item}") is not null)
                throw scan.Fault($"The list already has an item called '{item}'.");

            var added = tree.Lists.Add(definition, item, number);
            if (isHeld)
                held.Add(added);
        }
        while (TakeListComma());
        DeclareGlobal(name, new Literal(InkValue.Of(new ItemSet([.. held], definition))) { Where = where });
    }

    // A list may go on over several lines, with the comma at either end.
    private bool TakeListComma()
    {
        var start = scan.At;
        if (scan.SkipBlankLines().Take(","))
            return true;

        scan.At = start;
        return false;
    }

    private void DeclareGlobal(string name, Term value)
    {
        if (tree.Constants.TryGetValue(name, out var other) || tree.Globals.TryGetValue(name, out other))
            ReportTwice(name, value.Where, other.Where);

        tree.Globals[name] = value;
        tree.HomesOfGlobals[name] = scene;
    }

    private Term ExpectFixedTerm()
    {
        var term = ExpectTerm();
        return term is Literal or NameTerm or ListTerm or TargetTerm
            || (term is QuotedText text && text.Content.TrueForAll(piece => piece is TextNode))
            ? term
            : throw new SyntaxFault(Problems.Syntax.At(term.Where,
                "A first value must be a number, plain text, a constant, a list or a divert target.",
                "Work it out on a '~' line."));
    }

    private (string Name, SourceSpan Where) ReadNameAndEquals()
    {
        var start = scan.At;
        var named = (ReadNewName("a name"), scan.From(start));
        scan.Expect("=", "'=' and a value");
        return named;
    }

    private string ReadNewName(string what)
    {
        var start = scan.SkipSpaces().At;
        var name = scan.TakeName() ?? throw scan.Expected(what);
        if (Array.IndexOf(Reserved, name) >= 0 || BuiltIns.Find(name) is not null)
            Report(InkProblems.Name.At(scan.From(start), $"'{name}' means something in ink, so it cannot be used as a name."));

        return name;
    }

    private void ReportTwice(string name, SourceSpan where, SourceSpan first) =>
        Report(InkProblems.Name.At(where, $"The name '{name}' is already used at {first.File}:{first.Line}."));
}
