using System.Globalization;

namespace Footlight.Story;

/// <summary>What a <see cref="Value"/> holds.</summary>
public enum ValueKind
{
    /// <summary>Nothing: the value of a variable that was never set. It counts as false, 0 or empty text.</summary>
    Unset,

    /// <summary>True or false.</summary>
    Boolean,

    /// <summary>A number.</summary>
    Number,

    /// <summary>A string.</summary>
    Text,
}

/// <summary>The value of a variable or an expression.</summary>
public readonly record struct Value : IData<Value>
{
    private readonly double number;
    private readonly string? text;

    private Value(ValueKind kind, double number, string? text = null)
    {
        Kind = kind;
        this.number = number;
        this.text = text;
    }

    static DataShape<Value> IData<Value>.Shape { get; } = DataShapes.Simple(null, Write, Read);

    /// <summary>What the value holds.</summary>
    public ValueKind Kind { get; }

    /// <summary>Whether this is text that the player typed, in which nothing is ever read as a tag.</summary>
    public bool IsVerbatim => Kind == ValueKind.Text && number != 0;

    /// <summary>The value as a condition. Zero, empty text, and the texts "false" and "0" are false.</summary>
    public bool IsTrue => AsNumber is { } value ? value != 0 : text!.Length > 0;

    /// <summary>The value as a number, or null for text that is not one. True and false, also as text, are 1 and 0.</summary>
    public double? AsNumber => Kind != ValueKind.Text ? number
        : bool.TryParse(text, out var flag) ? (flag ? 1 : 0)
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) && double.IsFinite(parsed)
            ? parsed
        : null;

    /// <summary>Wraps a number.</summary>
    public static implicit operator Value(double value) => new(ValueKind.Number, value);

    /// <summary>Wraps true or false.</summary>
    public static implicit operator Value(bool value) => new(ValueKind.Boolean, value ? 1 : 0);

    /// <summary>Wraps a string; null gives the unset value.</summary>
    public static implicit operator Value(string? value) => value is null ? default : new(ValueKind.Text, 0, value);

    /// <summary>Wraps text that the player typed.</summary>
    public static Value Verbatim(string text) => new(ValueKind.Text, 1, text);

    /// <summary>The value as a number.</summary>
    /// <exception cref="StoryException">It is text that is not a number.</exception>
    public double ToNumber() => AsNumber ?? throw new StoryException(Problems.WrongType, $"The text \"{text}\" is not a number.");

    /// <summary>The value as the player sees it. Numbers have at most 15 digits, so that 0.1 + 0.2 shows as 0.3.</summary>
    public override string ToString() => Kind switch
    {
        ValueKind.Text => text!,
        ValueKind.Number => (number + 0.0).ToString("G15", CultureInfo.InvariantCulture),
        ValueKind.Boolean => number != 0 ? "true" : "false",
        _ => "",
    };

    private static Datum Write(Value value) => value.Kind switch
    {
        ValueKind.Text => value.IsVerbatim ? Datum.Of(("typed", value.text!)) : value.text!,
        ValueKind.Number => double.IsFinite(value.number) ? value.number : Datum.Of(("number", value.number)),
        ValueKind.Boolean => value.IsTrue,
        _ => new Datum.Nothing(),
    };

    private static Value Read(Datum datum) => datum switch
    {
        Datum.Text text => text.Value,
        Datum.Number number => number.Value,
        Datum.Flag flag => flag.Value,
        Datum.Nothing => default(Value),
        _ when datum["typed"] is Datum.Text typed => Verbatim(typed.Value),
        _ when datum["number"] is { } unusual => DataShapes.Double.Read(unusual),
        _ => throw DataException.Expected("a number, text, true or false", datum),
    };
}
