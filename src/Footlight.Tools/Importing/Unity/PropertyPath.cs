using System.Globalization;

namespace Footlight.Tools;

/// <summary>Follows the paths by which a prefab changes what it nests: <c>m_Calls.Array.data[2].m_Mode</c>.</summary>
internal static class PropertyPath
{
    private const int LongestList = 1000;

    public static Datum? Get(Datum? data, string path) => Steps(path).Aggregate(data, Child);

    /// <summary>The data with one value changed, and with whatever holds it added.</summary>
    public static Datum? Set(Datum? data, string path, Datum? value) =>
        value is null || Steps(path) is not { Length: < 32 } steps ? data : Set(data, steps, value);

    private static string[] Steps(string path) => path.Replace(".Array.size", ".[size]").Replace(".Array.data[", ".[").Split('.');

    private static Datum? Child(Datum? data, string step) => IndexOf(step) is { } index
        ? (data as Datum.Sequence)?.Items.ElementAtOrDefault(index)
        : new UnityValue(data)[step].Data;

    private static Datum Set(Datum? data, ReadOnlySpan<string> steps, Datum value)
    {
        if (steps is not [var step, .. var rest])
            return value;
        if (step == "[size]")
            return new Datum.Sequence(Resized(data, (int)(new UnityValue(value).Number ?? 0)));

        var changed = Set(Child(data, step), rest, value);
        if (IndexOf(step) is not { } index)
        {
            var others = ((data as Datum.Table)?.Members ?? []).Where(member => member.Key != step);
            return new Datum.Table([KeyValuePair.Create(step, changed), .. others]);
        }

        var items = Resized(data, Math.Max(index + 1, (data as Datum.Sequence)?.Items.Count ?? 0));
        items[index] = changed;
        return new Datum.Sequence(items);
    }

    private static List<Datum> Resized(Datum? list, int count) =>
        [.. ((list as Datum.Sequence)?.Items ?? []).Concat(Enumerable.Repeat(Datum.Of(), LongestList)).Take(Math.Max(0, count))];

    private static int? IndexOf(string step) =>
        step is ['[', .. var digits, ']'] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            ? Math.Min(index, LongestList - 1)
            : null;
}
