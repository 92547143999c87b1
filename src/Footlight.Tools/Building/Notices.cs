using System.Text;

namespace Footlight.Tools;

/// <summary>
/// The licences that a build has to carry. They come from the project's THIRD-PARTY-NOTICES.md, from the packages, and from
/// the texts beside the game's fonts.
/// </summary>
internal static class Notices
{
    public const string FileName = "THIRD-PARTY-NOTICES.txt";

    private static readonly string[] TextExtensions = ["", ".txt", ".md", ".html", ".htm", ".rtf", ".license"];
    private static readonly string[] LicenceWords = ["licen", "OFL", "copying", "copyright", "notice"];

    public static byte[] Of(PlayerProgram player, BuildTarget target, IGameFiles files) => Write(
        "This game includes the following software.",
        [
            .. Listed(target.IsWeb ? "web builds" : "desktop builds"),
            .. Packaged(player),
            .. FontLicences(files).Select(path => (path, Read(files, path))),
        ]);

    /// <summary>Those of the tool's download, which has all that a desktop player has.</summary>
    public static byte[] OfTool(PlayerProgram desktopPlayer) =>
        Write("Footlight includes the following software.", [.. Listed("the tool"), .. Packaged(desktopPlayer)]);

    private static byte[] Write(string heading, List<(string Name, string Text)> notices)
    {
        var text = new StringBuilder(heading + "\n");
        foreach (var (name, notice) in notices.Prepend(("Footlight", Embedded.ReadText("Notices/LICENSE"))))
            text.Append("\n\n======== ").Append(name).Append(" ========\n\n")
                .Append(notice.Trim().ReplaceLineEndings("\n")).Append('\n');

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    /// <summary>The sections whose first paragraph says that they are in a product.</summary>
    private static IEnumerable<(string Name, string Text)> Listed(string product) =>
        Embedded.ReadText("Notices/THIRD-PARTY-NOTICES.md").ReplaceLineEndings("\n").Split("\n## ").Skip(1)
            .Select(section => section.Split("\n\n", 3))
            .Where(parts => parts[1].Contains(product, StringComparison.Ordinal))
            .Select(parts => (parts[0], parts[2].Replace("```text\n", "").Replace("\n```", "")));

    private static IEnumerable<(string Name, string Text)> Packaged(PlayerProgram player) =>
        Directory.GetFiles(player.Notices).Order(StringComparer.Ordinal)
            .Select(path => (Path.GetFileNameWithoutExtension(path), File.ReadAllText(path)));

    /// <summary>Every text in a folder of fonts, and any that is named as a licence beside a font elsewhere.</summary>
    private static IEnumerable<string> FontLicences(IGameFiles files)
    {
        var besideFonts = files.Paths.Where(path => AssetIndex.MediaOf(path) == Media.Font)
            .Select(Path.GetDirectoryName).ToHashSet();
        return files.Paths.Where(path => TextExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            .Where(path => IsAmongFonts(path) || (IsNamedAsLicence(path) && besideFonts.Contains(Path.GetDirectoryName(path))))
            .Order(StringComparer.Ordinal);
    }

    private static bool IsAmongFonts(string path) => path.ToLowerInvariant().Split('/') is
        ["fonts", _, ..] or ["locales", _, "fonts", _, ..];

    private static bool IsNamedAsLicence(string path) =>
        LicenceWords.Any(word => Path.GetFileName(path).Contains(word, StringComparison.OrdinalIgnoreCase));

    private static string Read(IGameFiles files, string path)
    {
        try
        {
            return TextDecoder.Decode(GameLoader.ReadAll(files, path), path, null, _ => { });
        }
        catch (StoryException fault)
        {
            throw new UsageException($"{path}: {fault.Message} Each text beside a font is shipped as its licence.", fault);
        }
    }
}
