namespace Footlight.Ink;

/// <summary>
/// The operators and pure built-in functions. Those from <see cref="Negate"/> on take one value; the rest take two.
/// </summary>
internal enum Operator
{
    Add, Subtract, Multiply, Divide, Remainder, Equal, NotEqual, Less, Greater, AtMost, AtLeast, And, Or,
    Has, HasNot, Intersect, Min, Max, Power,
    Negate, Not, Floor, Ceiling, Int, Float, ListMin, ListMax, ListAll, ListCount, ListValue, ListInvert,
}

internal static class Operators
{
    /// <summary>Their names in compiled stories, in the order of <see cref="Operator"/>.</summary>
    private static readonly string[] Names =
    [
        "+", "-", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "?", "!?", "L^", "MIN", "MAX", "POW",
        "_",
        "!", "FLOOR", "CEILING", "INT", "FLOAT", "LIST_MIN", "LIST_MAX", "LIST_ALL", "LIST_COUNT", "LIST_VALUE", "LIST_INVERT",
    ];

    public static Operator? Named(string name) => Array.IndexOf(Names, name) is >= 0 and var index ? (Operator)index : null;

    public static bool IsUnary(this Operator op) => op >= Operator.Negate;

    public static InkValue Apply(Operator op, InkValue value) => value.Kind switch
    {
        InkKind.Bool or InkKind.Int => OnInt(op, value.Bits),
        InkKind.Float => OnFloat(op, value.Float),
        InkKind.List => OnList(op, value.List),
        _ => None,
    } ?? throw Refusal(op, value.Description);

    public static InkValue Apply(Operator op, InkValue a, InkValue b) => (a.Kind, b.Kind) switch
    {
        (InkKind.Bool or InkKind.Int, InkKind.Bool or InkKind.Int) => OnInts(op, a.Bits, b.Bits),
        (InkKind.Void, _) or (_, InkKind.Void) => None,
        ( <= InkKind.Float, <= InkKind.Float) => OnFloats(op, a.Float, b.Float),
        ( <= InkKind.String, <= InkKind.String) => OnStrings(op, a.ToString(), b.ToString()),
        (InkKind.List, _) or (_, InkKind.List) when op == Operator.And => a.IsTrue && b.IsTrue,
        (InkKind.List, _) or (_, InkKind.List) when op == Operator.Or => a.IsTrue || b.IsTrue,
        (InkKind.List, InkKind.List) => OnLists(op, a.List, b.List),
        (InkKind.List, InkKind.Int) when op is Operator.Add or Operator.Subtract =>
            InkValue.Of(a.List.Shift(op == Operator.Add ? b.Bits : -b.Bits)),
        (InkKind.Target, InkKind.Target) when op is Operator.Equal or Operator.NotEqual => a == b == (op == Operator.Equal),
        _ => None,
    } ?? throw Refusal(op, $"{a.Description} and {b.Description}");

    private static InkValue? None => default(InkValue?);

    private static InkValue? OnInt(Operator op, int a) => op switch
    {
        Operator.Negate => -a,
        Operator.Not => a == 0,
        Operator.Floor or Operator.Ceiling or Operator.Int => a,
        Operator.Float => (float)a,
        _ => None,
    };

    private static InkValue? OnFloat(Operator op, float a) => op switch
    {
        Operator.Negate => -a,
        Operator.Not => a == 0,
        Operator.Floor => MathF.Floor(a),
        Operator.Ceiling => MathF.Ceiling(a),
        Operator.Int => (int)a,
        Operator.Float => a,
        _ => None,
    };

    private static InkValue? OnList(Operator op, ItemSet a) => op switch
    {
        Operator.Not => a.Items.Length == 0 ? 1 : 0,
        Operator.ListMin => InkValue.Of(ItemSet.Of(a.Lowest)),
        Operator.ListMax => InkValue.Of(ItemSet.Of(a.Highest)),
        Operator.ListAll => InkValue.Of(a.All()),
        Operator.ListInvert => InkValue.Of(a.Inverse()),
        Operator.ListCount => a.Items.Length,
        Operator.ListValue => a.Highest?.Number ?? 0,
        _ => None,
    };

    private static InkValue? OnInts(Operator op, int a, int b) => op switch
    {
        Operator.Add => a + b,
        Operator.Subtract => a - b,
        Operator.Multiply => a * b,
        Operator.Divide or Operator.Remainder when b == 0 =>
            throw new StoryException(Problems.WrongType, "This divides by zero."),
        // In 64 bits, the lowest int over -1 wraps instead of throwing.
        Operator.Divide => (int)((long)a / b),
        Operator.Remainder => (int)((long)a % b),
        Operator.Min => Math.Min(a, b),
        Operator.Max => Math.Max(a, b),
        _ => OnNumbers(op, a, b),
    };

    private static InkValue? OnFloats(Operator op, float a, float b) => op switch
    {
        Operator.Add => a + b,
        Operator.Subtract => a - b,
        Operator.Multiply => a * b,
        Operator.Divide => a / b,
        Operator.Remainder => a % b,
        Operator.Min => Math.Min(a, b),
        Operator.Max => Math.Max(a, b),
        _ => OnNumbers(op, a, b),
    };

    private static InkValue? OnNumbers(Operator op, double a, double b) => op switch
    {
        Operator.Equal => a == b,
        Operator.NotEqual => a != b,
        Operator.Less => a < b,
        Operator.Greater => a > b,
        Operator.AtMost => a <= b,
        Operator.AtLeast => a >= b,
        Operator.And => a != 0 && b != 0,
        Operator.Or => a != 0 || b != 0,
        Operator.Power => (float)Math.Pow(a, b),
        _ => None,
    };

    private static InkValue? OnStrings(Operator op, string a, string b) => op switch
    {
        Operator.Add when a.Length + b.Length > Limits.LineLength =>
            throw new StoryException(Problems.EndlessLoop, $"This text has grown past {Limits.LineLength} characters."),
        Operator.Add => a + b,
        Operator.Equal => a == b,
        Operator.NotEqual => a != b,
        Operator.Has => a.Contains(b, StringComparison.Ordinal),
        Operator.HasNot => !a.Contains(b, StringComparison.Ordinal),
        _ => None,
    };

    private static InkValue? OnLists(Operator op, ItemSet a, ItemSet b) => op switch
    {
        Operator.Add => InkValue.Of(a.Union(b)),
        Operator.Subtract => InkValue.Of(a.Except(b)),
        Operator.Intersect => InkValue.Of(a.Intersect(b)),
        Operator.Has => a.HasAll(b),
        Operator.HasNot => !a.HasAll(b),
        Operator.Equal => a.Equals(b),
        Operator.NotEqual => !a.Equals(b),
        Operator.Greater => a.IsAbove(b),
        Operator.Less => b.IsAbove(a),
        Operator.AtLeast => a.IsAtLeast(b),
        Operator.AtMost => b.IsAtLeast(a),
        _ => None,
    };

    private static StoryException Refusal(Operator op, string operands)
    {
        var name = op switch { Operator.Negate => "-", Operator.Intersect => "^", _ => Names[(int)op] };
        return new(Problems.WrongType, $"'{name}' cannot be used on {operands}.");
    }
}
