using System.Globalization;

namespace Footlight.Ink;

/// <summary>The arguments of a tag, by the names in its action's syntax. They have been checked against their types.</summary>
/// <remarks>Asking for a name that the syntax lacks throws <see cref="KeyNotFoundException"/>.</remarks>
public sealed class ActionArguments
{
    private readonly Dictionary<string, string?> values;

    internal ActionArguments(List<string> words, Dictionary<string, string?> values, List<string> rest)
    {
        Words = words;
        this.values = values;
        Rest = rest;
    }

    /// <summary>The whole tag, cut at spaces outside double quotes.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>The words that a final <c>...</c> took.</summary>
    public IReadOnlyList<string> Rest { get; }

    /// <summary>An argument as text: what was given, else its default, else empty.</summary>
    public string this[string name] => values[name] ?? "";

    /// <summary>So many seconds, minutes or hours as seconds. Null for any other unit.</summary>
    public static double? Seconds(double amount, string unit) => unit.ToLowerInvariant() switch
    {
        "s" or "second" or "seconds" => amount,
        "min" or "minute" or "minutes" => amount * 60,
        "h" or "hour" or "hours" => amount * 3600,
        _ => null,
    };

    /// <summary>Whether an argument was given or has a default.</summary>
    public bool Has(string name) => values[name] is not null;

    /// <summary>A number; 0 if there is none.</summary>
    public float Float(string name) => ParseFloat(this[name]) ?? 0;

    /// <summary>A whole number; 0 if there is none.</summary>
    public int Int(string name) => int.TryParse(this[name], CultureInfo.InvariantCulture, out var number) ? number : 0;

    /// <summary>A boolean or a flag; false if there is none.</summary>
    public bool Flag(string name) => bool.TryParse(this[name], out var flag) && flag;

    /// <summary>A colour; white if there is none.</summary>
    public Color Color(string name) => Tint.Parse(this[name]) ?? Tint.White;

    internal static float? ParseFloat(string text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && float.IsFinite(number)
            ? number
            : null;
}
