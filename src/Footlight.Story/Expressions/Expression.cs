namespace Footlight.Story;

/// <summary>A compiled expression, such as <c>coins > 3 &amp;&amp; !soaked</c>.</summary>
public abstract class Expression : IParameter<Expression>
{
    private protected Expression() { }

    static ParameterType<Expression> IParameter<Expression>.Type { get; } = new("expression", Parse)
    {
        Syntax = ValueSyntax.Code,
        Check = (expression, check) => expression.Check(check),
    };

    /// <summary>Compiles an expression.</summary>
    /// <exception cref="StoryException">It cannot be read.</exception>
    public static Expression Parse(string code, Dialect dialect) => new ExpressionParser(code, dialect).ReadWhole();

    /// <summary>Works out the value.</summary>
    /// <exception cref="StoryException">An operator or function was given a value that it cannot use.</exception>
    public abstract Value Evaluate(StoryContext story);

    /// <summary>Reports the variables that it reads and the functions that do not exist.</summary>
    public abstract void Check(CheckContext check);

    /// <summary>
    /// Whether only the kinds of its variables' values, and not the values, decide the kind of its own and any fault.
    /// </summary>
    internal virtual bool IsPlain => false;

    /// <summary>Works out the value, and how near it is to being true and false.</summary>
    internal virtual Value Weigh(StoryContext story, out Nearness nearness)
    {
        var value = Evaluate(story);
        nearness = Nearness.Of(value.IsTrue);
        return value;
    }

    private protected Value WeighOn(IScales scales, StoryContext story)
    {
        var value = Weigh(story, out var nearness);
        scales.Weighed(this, nearness);
        return value;
    }
}

internal sealed class Constant(Value value) : Expression
{
    public Value Value => value;

    internal override bool IsPlain => true;

    public override Value Evaluate(StoryContext story) => value;

    public override void Check(CheckContext check) { }
}

internal sealed class VariableRead(string name) : Expression
{
    internal override bool IsPlain => true;

    public override Value Evaluate(StoryContext story) =>
        story.Runtime.Scales is { } scales ? WeighOn(scales, story) : story[name];

    internal override Value Weigh(StoryContext story, out Nearness nearness)
    {
        var value = story[name];
        nearness = Nearness.Of(value.IsTrue);
        return value;
    }

    public override void Check(CheckContext check) => check.Reads(NameIn(check));

    public string NameIn(CheckContext check) => VariableNames.Qualify(name, check.Here.Script);
}

/// <summary>A string with expressions in braces.</summary>
internal sealed class Interpolation(Expression[] parts) : Expression
{
    internal override bool IsPlain => Array.TrueForAll(parts, part => part.IsPlain);

    public override Value Evaluate(StoryContext story)
    {
        Value text = "";
        foreach (var part in parts)
            text = Operators.Join(text, part.Evaluate(story));

        return text;
    }

    public override void Check(CheckContext check) => Array.ForEach(parts, part => part.Check(check));
}

internal sealed class Unary(Func<Value, Value> apply, Expression operand) : Expression
{
    internal override bool IsPlain => operand.IsPlain;

    public override Value Evaluate(StoryContext story) => apply(operand.Evaluate(story));

    internal override Value Weigh(StoryContext story, out Nearness nearness)
    {
        var inner = operand.Weigh(story, out nearness);
        var value = apply(inner);
        nearness = value.IsTrue == inner.IsTrue ? nearness : nearness.Opposite;
        return value;
    }

    public override void Check(CheckContext check) => operand.Check(check);
}

/// <summary>Operands joined from left to right. Flat, so that a very long sum cannot overflow the stack.</summary>
internal sealed class Chain(Expression first, List<(Operator Operator, Expression Operand)> rest) : Expression
{
    internal override bool IsPlain =>
        first.IsPlain && rest.TrueForAll(link => link.Operator.StopsAt is null && link.Operand.IsPlain);

    public override Value Evaluate(StoryContext story)
    {
        if (story.Runtime.Scales is { } scales && rest[0].Operator is { IsComparison: true } or { IsAnd: true } or { IsOr: true })
            return WeighOn(scales, story);

        var value = first.Evaluate(story);
        foreach (var (op, operand) in rest)
            value = op.StopsAt == value.IsTrue ? value.IsTrue : op.Apply(value, operand.Evaluate(story));

        return value;
    }

    internal override Value Weigh(StoryContext story, out Nearness nearness)
    {
        var value = first.Weigh(story, out nearness);
        foreach (var (op, operand) in rest)
        {
            var left = value;
            var other = Nearness.Unknown;
            var stops = op.StopsAt == left.IsTrue;
            var right = stops ? default : operand.Weigh(story, out other);
            value = stops ? left.IsTrue : op.Apply(left, right);
            nearness = op.IsComparison ? Nearness.Of(value.IsTrue, left.AsNumber, right.AsNumber)
                : value.Kind != ValueKind.Boolean ? Nearness.Of(value.IsTrue)
                : op.IsAnd ? nearness.And(other)
                : op.IsOr ? nearness.Or(other)
                : Nearness.Of(value.IsTrue);
        }

        return value;
    }

    public override void Check(CheckContext check)
    {
        if (rest[0] is ({ IsComparison: true } comparison, Constant constant) && first is VariableRead read)
            check.Compares(read.NameIn(check), constant.Value, comparison.IsOrdering);
        else
            first.Check(check);

        foreach (var (_, operand) in rest)
            operand.Check(check);
    }
}

internal sealed class Conditional(Expression condition, Expression whenTrue, Expression whenFalse) : Expression
{
    public override Value Evaluate(StoryContext story) =>
        (condition.Evaluate(story).IsTrue ? whenTrue : whenFalse).Evaluate(story);

    public override void Check(CheckContext check)
    {
        condition.Check(check);
        whenTrue.Check(check);
        whenFalse.Check(check);
    }
}

internal sealed class FunctionCall(string name, Expression[] arguments) : Expression
{
    public override Value Evaluate(StoryContext story)
    {
        var catalog = story.Scenario.Catalog;
        if (catalog.FindFunction(name, arguments.Length) is { } function)
            return story.CallFunction(function, Array.ConvertAll(arguments, argument => argument.Evaluate(story)));

        story.Report(Explain(catalog).At(story.Here.Source));
        return default;
    }

    public override void Check(CheckContext check)
    {
        var catalog = check.Scenario.Catalog;
        if (catalog.FindFunction(name, arguments.Length) is null)
            check.Report(Explain(catalog).At(check.Where));

        check.Calls(name, arguments.Length);
        Array.ForEach(arguments, argument => argument.Check(check));
    }

    private StoryException Explain(Catalog catalog)
    {
        var functions = catalog.All<FunctionDefinition>();
        return functions.LastOrDefault(function => function.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } namesake
            ? new(Problems.WrongType, $"'{name}' cannot take {arguments.Length} values.", $"Write {namesake.Signature}.")
            : new(Problems.UnknownFunction, $"There is no function called '{name}', so it counts as false, 0 or empty text.",
                Spelling.Suggest(name, functions.Select(function => function.Name)));
    }
}
