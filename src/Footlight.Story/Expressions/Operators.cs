namespace Footlight.Story;

/// <summary>An operator between two values.</summary>
/// <param name="Symbol">How it is written. A space stands for any white space.</param>
/// <param name="Level">Higher binds tighter.</param>
/// <param name="Apply">What it does.</param>
/// <param name="StopsAt">The truth of the left side at which the right side is not evaluated.</param>
internal sealed record Operator(string Symbol, int Level, Func<Value, Value, Value> Apply, bool? StopsAt = null)
{
    public bool IsOr => Level is 1 or 3;

    public bool IsAnd => Level is 2 or 5;

    public bool IsComparison => Level is 6 or 7;

    /// <summary>Whether it asks which of two values comes first.</summary>
    public bool IsOrdering => Level is 7;
}

/// <summary>What operators do. Values convert where they can, in every dialect, because real scripts rely on it.</summary>
internal static class Operators
{
    public const int PowerLevel = 11;
    private const double Tolerance = 0.00001;

    // In each table a symbol stands before the shorter ones that it starts with.
    private static readonly Operator[] Common =
    [
        new("is not", 6, (a, b) => !AreEqual(a, b)),
        new("is above", 7, (a, b) => Compare(a, b) > 0),
        new("is below", 7, (a, b) => Compare(a, b) < 0),
        new("is at least", 7, (a, b) => Compare(a, b) >= 0),
        new("is at most", 7, (a, b) => Compare(a, b) <= 0),
        new("is", 6, (a, b) => AreEqual(a, b)),
        new("==", 6, (a, b) => AreEqual(a, b)),
        new("=", 6, (a, b) => AreEqual(a, b)),
        new("!=", 6, (a, b) => !AreEqual(a, b)),
        new("<>", 6, (a, b) => !AreEqual(a, b)),
        new("<<", 8, (a, b) => Bits(a) << Bits(b)),
        new(">>", 8, (a, b) => Bits(a) >> Bits(b)),
        new("<=", 7, (a, b) => Compare(a, b) <= 0),
        new(">=", 7, (a, b) => Compare(a, b) >= 0),
        new("<", 7, (a, b) => Compare(a, b) < 0),
        new(">", 7, (a, b) => Compare(a, b) > 0),
        new("+", 9, Add),
        new("-", 9, (a, b) => a.ToNumber() - b.ToNumber()),
        new("*", 10, (a, b) => a.ToNumber() * b.ToNumber()),
        new("/", 10, (a, b) => a.ToNumber() / b.ToNumber()),
        new("%", 10, (a, b) => a.ToNumber() % b.ToNumber()),
    ];

    private static readonly Operator[] Logical =
    [
        new("||", 1, Or), new("|", 1, Or), new("or", 1, Or),
        new("&&", 2, And), new("&", 2, And), new("and", 2, And),
        new("^", PowerLevel, (a, b) => Math.Pow(a.ToNumber(), b.ToNumber())),
        .. Common,
    ];

    private static readonly Operator[] Bitwise =
    [
        new("||", 1, Or, StopsAt: true), new("or", 1, Or, StopsAt: true),
        new("&&", 2, And, StopsAt: false), new("and", 2, And, StopsAt: false),
        new("|", 3, (a, b) => LikeOperands(a, b, Bits(a) | Bits(b))),
        new("^", 4, (a, b) => LikeOperands(a, b, Bits(a) ^ Bits(b))),
        new("&", 5, (a, b) => LikeOperands(a, b, Bits(a) & Bits(b))),
        .. Common,
    ];

    public static Operator[] Of(Dialect dialect) => dialect.HasBitOperators ? Bitwise : Logical;

    public static int Bits(Value value) => (int)value.ToNumber();

    public static bool AreEqual(Value a, Value b) => Compare(a, b) == 0;

    public static Value Join(Value a, Value b)
    {
        var text = a.ToString() + b.ToString();
        if (text.Length > Limits.LineLength)
            throw new StoryException(Problems.WrongType, $"This text has grown past {Limits.LineLength} characters.");

        return a.IsVerbatim || b.IsVerbatim ? Value.Verbatim(text) : text;
    }

    private static Value Or(Value a, Value b) => a.IsTrue || b.IsTrue;

    private static Value And(Value a, Value b) => a.IsTrue && b.IsTrue;

    private static Value LikeOperands(Value a, Value b, int bits) =>
        a.Kind == ValueKind.Number || b.Kind == ValueKind.Number ? bits : (Value)(bits != 0);

    // Older versions stored every variable as text, so "3" + 1 is 4. Two texts are always joined.
    private static Value Add(Value a, Value b) =>
        !AreBothText(a, b) && a.AsNumber is { } x && b.AsNumber is { } y ? x + y : Join(a, b);

    /// <summary>Null where either side is NaN, which makes every comparison but "not equal" false.</summary>
    private static int? Compare(Value a, Value b)
    {
        if (AreBothText(a, b) || a.AsNumber is not { } x || b.AsNumber is not { } y)
            return string.CompareOrdinal(a.ToString(), b.ToString());

        return x == y || Math.Abs(x - y) < Tolerance ? 0 : x < y ? -1 : x > y ? 1 : null;
    }

    private static bool AreBothText(Value a, Value b) =>
        (a.Kind, b.Kind) is (ValueKind.Text, ValueKind.Text or ValueKind.Unset) or (ValueKind.Unset, ValueKind.Text);
}
