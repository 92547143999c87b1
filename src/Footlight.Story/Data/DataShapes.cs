using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;

namespace Footlight.Story;

/// <summary>The shapes of simple values and collections, from which the source generator builds those of records.</summary>
public static class DataShapes
{
    /// <summary>A string.</summary>
    public static DataShape<string> Text { get; } = Simple<string>("string",
        value => value, datum => datum is Datum.Text text ? text.Value : throw DataException.Expected("text in quotes", datum));

    /// <summary>True or false.</summary>
    public static DataShape<bool> Flag { get; } = Simple("boolean",
        value => value, datum => datum is Datum.Flag flag ? flag.Value : throw DataException.Expected("true or false", datum));

    /// <summary>A double-precision number.</summary>
    public static DataShape<double> Double { get; } = Simple("number", value => value, ReadNumber);

    /// <summary>A single-precision number, written with no more digits than it has.</summary>
    public static DataShape<float> Single { get; } = Simple("number",
        value => double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
        datum => (float)ReadNumber(datum));

    /// <summary>A whole number.</summary>
    public static DataShape<int> Integer { get; } = Simple("integer", value => value,
        datum => datum is Datum.Number { Value: var number } && number == (int)number
            ? (int)number
            : throw DataException.Expected("a whole number", datum));

    /// <summary>Two numbers in a list.</summary>
    public static DataShape<Vector2> Vector2 { get; } = Described<Vector2>(() => VectorSchema(2),
        value => ListOf(Single).Write([value.X, value.Y]), datum => new(ReadNumbers(datum, 2)));

    /// <summary>Three numbers in a list.</summary>
    public static DataShape<Vector3> Vector3 { get; } = Described<Vector3>(() => VectorSchema(3),
        value => ListOf(Single).Write([value.X, value.Y, value.Z]), datum => new(ReadNumbers(datum, 3)));

    /// <summary>Data that is kept as it is.</summary>
    public static DataShape<Datum> Raw { get; } = Simple<Datum>(null, value => value, datum => datum);

    /// <summary>The shape of a type that has one.</summary>
    /// <remarks>It is looked up on use, so that a record can hold, through others, one of its own type.</remarks>
    public static DataShape<T> Of<T>() where T : IData<T> =>
        new Delegated<T>(value => T.Shape.Write(value), (datum, report) => T.Shape.Read(datum, report), () => T.Shape.Schema());

    /// <summary>A shape made of two functions.</summary>
    /// <param name="schemaType">The JSON Schema type of the data, or null where it has several.</param>
    /// <param name="write">Makes data of a value.</param>
    /// <param name="read">Makes a value of data, or throws <see cref="DataException"/>.</param>
    public static DataShape<T> Simple<T>(string? schemaType, Func<T, Datum> write, Func<Datum, T> read) =>
        new Delegated<T>(write, (datum, _) => read(datum),
            () => schemaType is null ? Datum.Of() : Datum.Of(("type", schemaType)));

    /// <summary>An enumeration, written by name.</summary>
    public static DataShape<T> Choice<T>(string[] names, T[] values) => new Delegated<T>(
        value => names[Math.Max(0, Array.IndexOf(values, value))],
        (datum, _) => datum is Datum.Text text && Array.FindIndex(names, name => SameKey(name, text.Value)) is >= 0 and var index
            ? values[index]
            : throw DataException.Expected($"one of {string.Join(", ", names)}", datum),
        () => Datum.Of(("enum", new Datum.Sequence(Array.ConvertAll(names, name => (Datum)name)))));

    /// <summary>A value that may be absent.</summary>
    public static DataShape<T?> Optional<T>(DataShape<T> shape) where T : struct => new Delegated<T?>(
        value => value is { } present ? shape.Write(present) : new Datum.Nothing(),
        (datum, report) => datum is Datum.Nothing ? null : shape.Read(datum, report),
        shape.Schema);

    /// <summary>An object that may be null.</summary>
    public static DataShape<T?> OrNull<T>(DataShape<T> shape) where T : class => new Delegated<T?>(
        value => value is null ? new Datum.Nothing() : shape.Write(value),
        (datum, report) => datum is Datum.Nothing ? null : shape.Read(datum, report),
        shape.Schema);

    /// <summary>A list.</summary>
    public static DataShape<ImmutableArray<T>> ListOf<T>(DataShape<T> item) => new Delegated<ImmutableArray<T>>(
        values => new Datum.Sequence(values.IsDefault ? [] : [.. values.Select(item.Write)]),
        (datum, report) => datum is Datum.Sequence list
            ? [.. list.Items.Select(each => item.Read(each, report))]
            : throw DataException.Expected("a list in square brackets", datum),
        () => Datum.Of(("type", "array"), ("items", item.Schema())));

    /// <summary>Values by name.</summary>
    public static DataShape<NameMap<T>> MapOf<T>(DataShape<T> item) => new Delegated<NameMap<T>>(
        values => new Datum.Table([.. values.Select(pair => KeyValuePair.Create(pair.Key, item.Write(pair.Value)))]),
        (datum, report) =>
        {
            var values = default(NameMap<T>);
            foreach (var (key, member) in (datum as Datum.Table ?? throw DataException.Expected("a table", datum)).Members)
            {
                try
                { values = values.With(key, item.Read(member, report)); }
                catch (DataException fault) when (report is not null) { report(fault); }
            }

            return values;
        },
        () => Datum.Of(("type", "object"), ("additionalProperties", item.Schema())));

    // People write wait_by_default, wait-by-default and waitByDefault; all are one key.
    internal static bool SameKey(string a, string b) =>
        a == b || string.Equals(Bare(a), Bare(b), StringComparison.OrdinalIgnoreCase);

    internal static DataShape<T> Described<T>(Func<Datum.Table> schema, Func<T, Datum> write, Func<Datum, T> read) =>
        new Delegated<T>(write, (datum, _) => read(datum), schema);

    private static Datum.Table VectorSchema(int count) =>
        Datum.Of(("type", "array"), ("items", Double.Schema()), ("minItems", count), ("maxItems", count));

    private static string Bare(string key) => key.Replace("_", "").Replace("-", "");

    private static float[] ReadNumbers(Datum datum, int count) => datum is Datum.Sequence list && list.Items.Count == count
        ? [.. list.Items.Select(item => Single.Read(item))]
        : throw DataException.Expected($"{count} numbers in square brackets", datum);

    private static double ReadNumber(Datum datum) => datum switch
    {
        Datum.Number number => number.Value,
        Datum.Text { Value: "NaN" or "Infinity" or "-Infinity" } text => double.Parse(text.Value, CultureInfo.InvariantCulture),
        _ => throw DataException.Expected("a number", datum),
    };

    private sealed class Delegated<T>(Func<T, Datum> write, Func<Datum, Action<DataException>?, T> read, Func<Datum.Table> schema)
        : DataShape<T>
    {
        public override Datum Write(T value) => write(value);

        public override T Read(Datum datum, Action<DataException>? report = null) => read(datum, report);

        public override Datum.Table Schema() => schema();
    }
}
