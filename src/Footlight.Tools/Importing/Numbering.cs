namespace Footlight.Tools;

internal static class Numbering
{
    /// <summary>The stem if it is free, and otherwise the stem with the lowest number from 2 that is.</summary>
    public static string FreeName(string stem, Func<string, bool> isFree, string separator = "")
    {
        var name = stem;
        for (var number = 2; !isFree(name); number++)
            name = FormattableString.Invariant($"{stem}{separator}{number}");

        return name;
    }
}
