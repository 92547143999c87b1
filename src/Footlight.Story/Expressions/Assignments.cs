namespace Footlight.Story;

/// <summary>One or more compiled assignments, such as <c>coins--; soaked=true</c>.</summary>
public sealed class Assignments : IParameter<Assignments>
{
    private readonly List<Item> items = [];

    private Assignments() { }

    static ParameterType<Assignments> IParameter<Assignments>.Type { get; } =
        new("assignment", Parse) { Syntax = ValueSyntax.Code };

    /// <summary>Compiles assignments, which are separated by <c>;</c> or <c>,</c>.</summary>
    /// <exception cref="StoryException">They cannot be read.</exception>
    public static Assignments Parse(string code, Dialect dialect)
    {
        var assignments = new Assignments();
        var parser = new ExpressionParser(code, dialect);
        var reader = parser.Reader;
        do
        {
            if (reader.AtEnd && assignments.items.Count > 0)
                break;

            assignments.items.Add(ReadItem(parser, dialect));
        }
        while (reader.Take(";") || reader.Take(","));
        return reader.AtEnd ? assignments : throw reader.Unexpected("an operator or ';'");
    }

    /// <summary>Assigns, from left to right.</summary>
    public void Run(StoryContext story) => Run(story, new());

    /// <summary>Reports the variables that are read and set.</summary>
    public void Check(CheckContext check) => Check(check, new());

    internal void Run(StoryContext story, Declaration how)
    {
        foreach (var item in items)
        {
            var name = Scoped(item.Name.Evaluate(story), how);
            if ((item.OnlyIfUnset || how.OnlyIfUnset) && story[name].Kind != ValueKind.Unset)
                continue;

            var value = (item.Value ?? how.Value ?? throw NoValue(name)).Evaluate(story);
            story.Assign(name, item.Combine is null ? value : item.Combine.Apply(story[name], value), how.Global, how.Constant);
        }
    }

    internal void Check(CheckContext check, Declaration how)
    {
        foreach (var item in items)
        {
            item.Name.Check(check);
            if (item.Value is null && how.Value is null)
                check.Report(NoValue(item.Name.Wording).At(check.Where));

            var name = item.Name.IsConstant ? VariableNames.Qualify(Scoped(item.Name.Wording, how), check.Here.Script) : null;
            check.Assigns(name, item.Value ?? how.Value, item.Combine);
            if (how.Global)
                check.Shares(name);
        }
    }

    private static Item ReadItem(ExpressionParser parser, Dialect dialect)
    {
        var reader = parser.Reader;
        var name = Template.Parse(ReadName(reader), dialect);
        Operator Find(string symbol) => Array.Find(Operators.Of(dialect), op => op.Symbol == symbol)!;

        if (reader.Take("++"))
            return new(name, new Constant(1), Find("+"));
        if (reader.Take("--"))
            return new(name, new Constant(1), Find("-"));
        if (reader.Take("?="))
            return new(name, parser.Read(), OnlyIfUnset: true);

        foreach (var symbol in (string[])["+", "-", "*", "/", "%"])
            if (reader.Take(symbol + "="))
                return new(name, parser.Read(), Find(symbol));

        return new(name, reader.Take("=") ? parser.Read() : null);
    }

    // A name may be computed in part, as in seen{day}=true.
    private static string ReadName(CodeReader reader)
    {
        reader.Peek();
        var start = reader.Position;
        reader.TakeName();
        while (reader.At(reader.Position) == '{' && reader.Code.IndexOf('}', reader.Position) is > 0 and var close)
        {
            reader.Position = close + 1;
            while (char.IsLetterOrDigit(reader.At(reader.Position)) || reader.At(reader.Position) == '_')
                reader.Position++;
        }

        return reader.Position > start ? reader.Code[start..reader.Position] : throw reader.Unexpected("the name of a variable");
    }

    private static string Scoped(string name, Declaration how) =>
        how.Scope is null || name.Contains('.') ? name : $"{how.Scope}.{name}";

    private static StoryException NoValue(string name) =>
        new(Problems.Syntax, $"'{name}' is given no value.", $"Write '{name}=true'.");

    /// <summary>What <c>@set</c> says about all of its assignments.</summary>
    internal readonly record struct Declaration(Expression? Value, string? Scope, bool OnlyIfUnset, bool Global, bool Constant);

    private sealed record Item(Template Name, Expression? Value, Operator? Combine = null, bool OnlyIfUnset = false);
}
