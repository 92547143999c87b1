using System.Globalization;

namespace Footlight.Motion;

/// <summary>Lists of numbers as comma-separated text that reads back exactly, in any culture.</summary>
internal static class NumberText
{
    public static string Format(params float[] numbers) =>
        string.Join(", ", Array.ConvertAll(numbers, number => number.ToString(CultureInfo.InvariantCulture)));

    public static float[] Parse(string text) =>
        text.Length == 0 ? [] : Array.ConvertAll(text.Split(','), part => float.Parse(part, CultureInfo.InvariantCulture));
}
