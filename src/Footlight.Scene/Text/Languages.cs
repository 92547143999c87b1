namespace Footlight.Scene;

/// <summary>What a language tag, such as <c>zh-TW</c>, says about how text is set.</summary>
internal static class Languages
{
    private static readonly string[] HanStyles = ["JP", "KR", "SC", "TC", "HK"];

    public static bool IsRightToLeft(string? language) => PartsOf(language) switch
    {
        [_, "arab" or "hebr", ..] => true,
        [_, "latn" or "cyrl" or "deva", ..] => false,
        [var name, ..] => name is "ar" or "he" or "iw" or "fa" or "ur" or "ps" or "yi" or "dv" or "ckb" or "sd" or "ug",
        _ => false,
    };

    /// <summary>How the language writes Chinese characters, as the names of fonts have it.</summary>
    public static string HanStyleOf(string? language) => PartsOf(language) switch
    {
        ["ko", ..] => "KR",
        ["zh", "hans", ..] => "SC",
        ["yue", ..] or ["zh", .., "hk" or "mo"] => "HK",
        ["zh", "hant" or "tw", ..] => "TC",
        ["zh", ..] => "SC",
        _ => "JP",
    };

    /// <summary>How well a font stands in for letters that another lacks. The lowest is tried first.</summary>
    public static int RankOf(FontFile font, string? language)
    {
        if (font.Path.Split('/') is ["locales", var locale, ..])
            return locale.Equals(language, StringComparison.OrdinalIgnoreCase) ? 0 : 3;

        var style =
            Array.Find(HanStyles, each => font.Family.Split('-', '[')[0].EndsWith(each, StringComparison.OrdinalIgnoreCase));
        return style is null || style == HanStyleOf(language) ? 1 : 2;
    }

    private static string[] PartsOf(string? language) => (language ?? "").ToLowerInvariant().Split('-', '_');
}
