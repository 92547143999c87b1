using System.Globalization;

namespace Footlight.Scene;

/// <summary>The declarations that a tag's attributes stand for.</summary>
internal static class TagHints
{
    private static readonly string[] OfPictures = ["width", "height"];
    private static readonly string[] OfDrawings = ["width", "height", "fill", "stroke", "stroke-width"];

    public static string? Of(Tag tag)
    {
        if (TagRange.Of(tag) is { } range)
            return "--value:" + range.Level.ToString(CultureInfo.InvariantCulture);
        if (tag.Attributes is null)
            return null;

        var hints = tag["dir"] is ("rtl" or "ltr") and var direction ? $"direction:{direction};unicode-bidi:normal;" : null;
        foreach (var name in tag.Name is "img" or "video" ? OfPictures : tag.Name is "svg" or "path" ? OfDrawings : [])
        {
            if (tag[name] is not { Length: > 0 } value || value.Contains(';'))
                continue;

            var needsUnit = name is "width" or "height" && char.IsAsciiDigit(value[^1]);
            hints += $"{name}:{value}{(needsUnit ? "px" : "")};";
        }

        return hints;
    }
}

/// <summary>The numbers of a slider or a progress bar.</summary>
internal sealed record TagRange(double Least, double Most, double Step, double Value)
{
    /// <summary>How far along it is, from 0 to 1.</summary>
    public float Level => Most > Least ? (float)Math.Clamp((Value - Least) / (Most - Least), 0, 1) : 0;

    /// <summary>Null for any other tag.</summary>
    public static TagRange? Of(Tag tag)
    {
        if (tag.Name == "progress")
            return new(0, NumberOf(tag, "max") ?? 1, 1, NumberOf(tag, "value") ?? 0);
        if (tag.Name != "input" || tag["type"] != "range")
            return null;

        var least = NumberOf(tag, "min") ?? 0;
        var most = Math.Max(least, NumberOf(tag, "max") ?? 100);
        return new(least, most, NumberOf(tag, "step") is > 0 and var step
            ? step
            : 1, NumberOf(tag, "value") ?? ((least + most) / 2));
    }

    public static bool HasPart(Tag tag, string pseudo) =>
        Of(tag) is not null && (pseudo != "slider-thumb" || tag.Name == "input");

    public static double? NumberOf(Tag tag, string attribute) =>
        double.TryParse(tag[attribute], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : null;

    /// <summary>The step nearest to a number, as text.</summary>
    public string Nearest(double value) =>
        Math.Clamp(Least + (Math.Round((value - Least) / Step) * Step), Least, Most)
            .ToString("G12", CultureInfo.InvariantCulture);
}
