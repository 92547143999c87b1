using System.Globalization;

namespace Footlight.Story;

/// <summary>The simple parameter types, and the ways to combine them.</summary>
public static class ParameterTypes
{
    /// <summary>Any text.</summary>
    public static ParameterType<string> String { get; } = new("string", text => text);

    /// <summary><c>true</c> or <c>false</c>, in any case.</summary>
    public static ParameterType<bool> Boolean { get; } =
        new("boolean", text => bool.TryParse(text, out var flag) ? flag : throw Mismatch(text, "true or false"))
        {
            Choices = ["true", "false"],
        };

    /// <summary>A finite number. A decimal comma and C#'s <c>f</c> suffix are forgiven.</summary>
    public static ParameterType<double> Double { get; } = new("decimal", ReadNumber);

    /// <inheritdoc cref="Double"/>
    public static ParameterType<float> Single { get; } = new("decimal", text => (float)ReadNumber(text));

    /// <summary>A whole number.</summary>
    public static ParameterType<int> Integer { get; } =
        new("integer", text =>
            ReadNumber(text) is var number && number == (int)number ? (int)number : throw Mismatch(text, "a whole number"));

    /// <summary>The parameter type of a type that has one.</summary>
    public static ParameterType<T> Of<T>() where T : IParameter<T> => T.Type;

    /// <summary>An enumeration, written by name in any case.</summary>
    public static ParameterType<T> Choice<T>(string[] names, T[] values) => new(string.Join(" or ", names), text =>
        Array.FindIndex(names, name => DataShapes.SameKey(name, text)) is >= 0 and var index
            ? values[index]
            : throw Mismatch(text, $"one of {string.Join(", ", names)}"))
    {
        Choices = names,
    };

    /// <summary>A value that may be left out of a list or a named pair.</summary>
    public static ParameterType<T?> Optional<T>(ParameterType<T> type) where T : struct =>
        new(type.Name, (text, dialect) => type.Read(text, dialect))
        {
            Check = (value, check) => type.Check?.Invoke(value!.Value, check),
        };

    /// <summary>A name, a dot and a value.</summary>
    public static ParameterType<Named<T>> Named<T>(ParameterType<T> type) => new($"named {type.Name}", (text, dialect) =>
    {
        var parts = Split(text, '.', most: 2);
        return new(parts[0].Length > 0 ? parts[0] : null,
            parts is [_, { Length: > 0 } value] ? type.Read(value, dialect) : default);
    });

    /// <summary>Values separated by commas. One that is left out has the type's default.</summary>
    public static ParameterType<IReadOnlyList<T>> ListOf<T>(ParameterType<T> type) => new($"{type.Name} list", (text, dialect) =>
        Split(text, ',', int.MaxValue).ConvertAll(item => Unquote(item) is { Length: > 0 } value
            ? type.Read(value, dialect)
            : default!))
    {
        Check = (items, check) =>
        {
            foreach (var item in items)
                if (item is not null)
                    type.Check?.Invoke(item, check);
        },
    };

    private static double ReadNumber(string text) =>
        double.TryParse(text.Replace(',', '.').AsSpan().Trim().TrimEnd('f'), NumberStyles.Float,
            CultureInfo.InvariantCulture, out var number)
        && float.IsFinite((float)number)
            ? number
            : throw Mismatch(text, "a number");

    private static List<string> Split(string text, char separator, int most)
    {
        List<string> parts = [];
        var start = 0;
        for (var i = 0; i <= text.Length; i++)
        {
            if (i < text.Length && (text[i] != separator || (i > 0 && text[i - 1] == '\\') || parts.Count == most - 1))
                continue;

            var part = text[start..i].Trim();
            parts.Add(part.Contains('\\') ? part.Replace($"\\{separator}", $"{separator}") : part);
            start = i + 1;
        }

        return parts;
    }

    private static string Unquote(string item) => item is ['"', .. var inner, '"'] ? inner : item;

    private static StoryException Mismatch(string text, string wanted) => new(Problems.WrongType, $"'{text}' is not {wanted}.");
}
