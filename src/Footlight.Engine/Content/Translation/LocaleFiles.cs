namespace Footlight.Engine;

/// <summary>
/// Where a game keeps its languages: text in <c>locales/fr.po</c>, and pictures, sounds and fonts in <c>locales/fr/</c>.
/// </summary>
internal static class LocaleFiles
{
    private const string Folder = "locales/", Extension = ".po";

    /// <summary>The languages that have a PO file or a folder, as their files spell them.</summary>
    public static List<string> In(IGameFiles files) =>
    [
        .. files.Paths.Where(path => path.StartsWith(Folder, StringComparison.OrdinalIgnoreCase))
            .Select(path => path.Split('/') switch
            {
                [_, var file] when IsPo(file) => file[..^Extension.Length],
                [_, var tag, _, ..] => tag,
                _ => "",
            })
            .Where(tag => tag.Length > 0).Order(StringComparer.Ordinal).DistinctBy(Plain),
    ];

    public static bool IsPo(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    public static string PathOf(string locale) => Folder + locale + Extension;

    /// <summary>Where a build puts the name that a PO file gives its language, so that the menu need not load each.</summary>
    public static string NameFileOf(string po) => po + ".name";

    /// <summary>The PO file of a language, if it has one.</summary>
    public static string? Find(IGameFiles files, string locale) =>
        files.Paths.FirstOrDefault(path => IsPo(path) && AreSame(path, PathOf(locale)));

    /// <summary>Whether two tags are one, such as <c>pt-BR</c> and <c>pt_br</c>.</summary>
    public static bool AreSame(string first, string second) => Plain(first) == Plain(second);

    /// <summary>The one of some languages that is meant: the same, or else the same but for its region.</summary>
    public static string? Closest(string wanted, IReadOnlyList<string> locales) =>
        locales.FirstOrDefault(locale => AreSame(locale, wanted))
        ?? locales.FirstOrDefault(locale => Plain(locale).Split('-')[0] == Plain(wanted).Split('-')[0]);

    private static string Plain(string tag) => tag.ToLowerInvariant().Replace('_', '-');
}
