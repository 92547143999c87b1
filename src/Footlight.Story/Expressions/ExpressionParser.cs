using System.Text;

namespace Footlight.Story;

/// <summary>Compiles expressions by precedence climbing. Braces group like parentheses.</summary>
internal sealed class ExpressionParser(string code, Dialect dialect)
{
    private readonly Operator[] operators = Operators.Of(dialect);
    private int depth;

    public CodeReader Reader { get; } = new(code);

    public Expression ReadWhole()
    {
        var expression = Read();
        return Reader.AtEnd ? expression : throw Reader.Unexpected("an operator");
    }

    public Expression Read() => Nested(() =>
    {
        var condition = ReadOperators(0);
        if (!Reader.Take("?") && !Reader.Take("then"))
            return condition;

        var whenTrue = Read();
        if (!Reader.Take("else"))
            Reader.Expect(":");

        return new Conditional(condition, whenTrue, Read());
    });

    private Expression ReadOperators(int leastLevel)
    {
        var first = ReadUnary();
        List<(Operator, Expression)>? rest = null;
        while (TakeOperator(leastLevel) is { } op)
        {
            var rightLevel = op.Level == Operators.PowerLevel ? op.Level : op.Level + 1;
            (rest ??= []).Add((op, Nested(() => ReadOperators(rightLevel))));
        }

        return rest is null ? first : new Chain(first, rest);
    }

    private Operator? TakeOperator(int leastLevel)
    {
        if (Reader.AtEnd)
            return null;

        var start = Reader.Position;
        foreach (var op in operators)
        {
            if (!Reader.Take(op.Symbol))
                continue;
            if (op.Level >= leastLevel)
                return op;

            break;
        }

        Reader.Position = start;
        return null;
    }

    private Expression ReadUnary()
    {
        Func<Value, Value>? apply =
            Reader.Take("!") || Reader.Take("not") ? value => !value.IsTrue
            : Reader.Take("-") ? value => -value.ToNumber()
            : Reader.Take("+") ? value => value.ToNumber()
            : Reader.Take("~") ? value => ~Operators.Bits(value)
            : null;
        return apply is null ? ReadOperand() : new Unary(apply, Nested(() => ReadOperators(Operators.PowerLevel)));
    }

    private Expression ReadOperand()
    {
        if (Reader.Take("("))
            return ReadUpTo(")");
        if (Reader.Take("{"))
            return ReadUpTo("}");
        if (Reader.TakeNumber() is { } number)
            return new Constant(number);
        if (Reader.Take("\\\""))
            return ReadString("\\\"");
        if (Reader.Take("\""))
            return ReadString("\"");
        if (Reader.Take("'"))
            return ReadString("'");
        if (Reader.Take("“"))
            return ReadString("”");
        if (Reader.Take("‘"))
            return ReadString("’");

        var name = Reader.TakeName() ?? throw Reader.Unexpected("a value");
        if (bool.TryParse(name, out var flag))
            return new Constant(flag);
        if (!Reader.Take("("))
            return new VariableRead(name);

        List<Expression> arguments = [];
        while (!Reader.Take(")"))
        {
            if (arguments.Count > 0 && !Reader.Take(","))
                throw Reader.Unexpected("',' or ')'");

            arguments.Add(Read());
        }

        return name.Equals("if", StringComparison.OrdinalIgnoreCase) && arguments is [var condition, var whenTrue, var whenFalse]
            ? new Conditional(condition, whenTrue, whenFalse)
            : new FunctionCall(name, [.. arguments]);
    }

    private Expression ReadUpTo(string close)
    {
        var inner = Read();
        Reader.Expect(close);
        return inner;
    }

    private Expression ReadString(string close)
    {
        var text = new StringBuilder();
        List<Expression> parts = [];
        while (!code.AsSpan(Reader.Position).StartsWith(close))
        {
            if (Reader.Position >= code.Length)
                throw Reader.Unexpected("a closing quote");

            var next = code[Reader.Position++];
            if (next == '{')
            {
                parts.Add(new Constant(text.ToString()));
                parts.Add(ReadUpTo("}"));
                text.Clear();
                continue;
            }

            if (next == '\\' && dialect.DoublesQuoteEscapes && code.AsSpan(Reader.Position).StartsWith("\\\""))
                Reader.Position++;
            if (next == '\\' && Reader.At(Reader.Position) is '"' or '\'' or '\\' or '{' or '}' or '[' or ']')
                next = code[Reader.Position++];

            text.Append(next);
        }

        Reader.Position += close.Length;
        var last = new Constant(text.ToString());
        return parts.Count == 0 ? last : new Interpolation([.. parts, last]);
    }

    private Expression Nested(Func<Expression> read)
    {
        if (++depth > Limits.Nesting)
            throw new StoryException(Problems.Syntax, $"This expression is nested more than {Limits.Nesting} deep.");

        var expression = read();
        depth--;
        return expression;
    }
}
