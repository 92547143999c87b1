using System.Globalization;

namespace Footlight.Ink;

// Text in braces may or may not be an expression, so these give null, and not a fault, for what is none.
internal sealed partial class Parser
{
    // Longer spellings come before their prefixes. Unlike most languages, ink gives + - * / % a level each.
    private static readonly (string Text, Operator Operator, int Level)[] Infixes =
    [
        ("&&", Operator.And, 1), ("||", Operator.Or, 1), ("and", Operator.And, 1), ("or", Operator.Or, 1),
        ("==", Operator.Equal, 2), ("!=", Operator.NotEqual, 2), ("<=", Operator.AtMost, 2), (">=", Operator.AtLeast, 2),
        ("<", Operator.Less, 2), (">", Operator.Greater, 2),
        ("?", Operator.Has, 3), ("has", Operator.Has, 3), ("!?", Operator.HasNot, 3), ("hasnt", Operator.HasNot, 3),
        ("^", Operator.Intersect, 3),
        ("+", Operator.Add, 4), ("-", Operator.Subtract, 5), ("*", Operator.Multiply, 6), ("/", Operator.Divide, 7),
        ("%", Operator.Remainder, 8), ("mod", Operator.Remainder, 8),
    ];

    private int callsRead;

    private Term ExpectTerm() => ReadTerm() ?? throw scan.Expected("a value");

    private Term? ReadTerm(int aboveLevel = 0)
    {
        using var level = scan.Nest();
        if (ReadOperand() is not { } first)
            return null;

        List<(Operator, Term)>? rest = null;
        while (TakeInfix(aboveLevel) is var (op, itsLevel))
        {
            if (ReadTerm(itsLevel) is not { } operand)
                return null;

            (rest ??= []).Add((op, operand));
        }

        return rest is null ? first : new Chain(first, rest) { Where = first.Where };
    }

    private (Operator, int)? TakeInfix(int aboveLevel)
    {
        if (scan.SkipSpaces().Sees("->"))
            return null;

        foreach (var (text, op, level) in Infixes)
        {
            if (text[0] == scan.Next && level > aboveLevel && (char.IsLetter(text[0]) ? scan.TakeWord(text) : scan.Take(text)))
                return (op, level);
        }

        return null;
    }

    private Term? ReadOperand()
    {
        var start = scan.SkipSpaces().At;
        var term = scan.Take("->") ? scan.SkipSpaces().TakeDottedName() is { } target ? new TargetTerm(target) : null
            : scan.Take("-") ? ReadPrefixed(Operator.Negate)
            : scan.Take("!") || scan.TakeWord("not") ? ReadPrefixed(Operator.Not)
            : scan.Take("(") ? ReadListItems() ?? ReadBracketed()
            : scan.Take("\"") ? ReadQuoted()
            : ReadNamed() ?? ReadNumber();
        return term is null ? null : term with { Where = scan.From(start) };
    }

    private Term? ReadPrefixed(Operator op)
    {
        using var level = scan.Nest();
        return ReadOperand() switch
        {
            null => null,
            Literal literal => new Literal(Operators.Apply(op, literal.Value)),
            var operand => new Prefixed(op, operand),
        };
    }

    private Term? ReadBracketed() => ReadTerm() is { } inner && scan.SkipSpaces().Take(")") ? inner : null;

    private ListTerm? ReadListItems()
    {
        var start = scan.At;
        List<NameTerm> items = [];
        while (items.Count == 0 || scan.SkipSpaces().Take(","))
        {
            var itemStart = scan.SkipSpaces().At;
            if (scan.TakeDottedName() is not { } name || name is "true" or "false")
                break;

            items.Add(new(name) { Where = scan.From(itemStart) });
        }

        if ((items.Count > 0 || scan.Text.AsSpan(start..scan.At).IsWhiteSpace()) && scan.SkipSpaces().Take(")"))
            return new(items);

        scan.At = start;
        return null;
    }

    private QuotedText? ReadQuoted()
    {
        var outer = (isInString, isInChoice, isInTag);
        isInString = true;
        isInChoice = false;
        isInTag = false;
        var content = ReadMixedText();
        (isInString, isInChoice, isInTag) = outer;
        return scan.Take("\"") ? new(content) : null;
    }

    private Term? ReadNamed()
    {
        if (scan.TakeDottedName() is not { } name)
            return null;
        if (name is "true" or "false")
            return new Literal(name == "true");

        // Ink passes over a dot that ends a name.
        scan.Take(".");
        var end = scan.At;
        if (scan.SkipSpaces().Next != '(')
        {
            scan.At = end;
            return new NameTerm(name);
        }

        callsRead++;
        return ReadArguments() is { } arguments ? new CallTerm(name, arguments) : null;
    }

    private List<Term>? ReadArguments()
    {
        List<Term> arguments = [];
        scan.At++;
        if (scan.SkipSpaces().Take(")"))
            return arguments;

        do
        {
            if (ReadTerm() is not { } argument)
                return null;

            arguments.Add(argument);
        }
        while (scan.SkipSpaces().Take(","));
        return scan.Take(")") ? arguments : null;
    }

    private Literal? ReadNumber()
    {
        var start = scan.At;
        while (char.IsAsciiDigit(scan.Next))
            scan.At++;

        if (scan.At == start)
            return null;

        if (!scan.Take("."))
        {
            if (int.TryParse(scan.Text.AsSpan(start..scan.At), CultureInfo.InvariantCulture, out var whole))
                return new(whole);

            scan.At = start;
            return null;
        }

        while (char.IsAsciiDigit(scan.Next))
            scan.At++;

        return new(float.Parse(scan.Text.AsSpan(start..scan.At), CultureInfo.InvariantCulture));
    }
}
