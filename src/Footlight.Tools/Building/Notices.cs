using System.Text;

namespace Footlight.Tools;

/// <summary>
/// The licences that a build has to carry. They come from the project's THIRD-PARTY-NOTICES.md, from the packages, and from
/// the texts beside the game's fonts.
/// </summary>
internal static class Notices
{
    public const string FileName = "THIRD-PARTY-NOTICES.txt";

    public static byte[] Of(PlayerProgram player, BuildTarget target, IGameFiles files)
    {
        var ships = target.IsWeb ? "web builds" : "desktop builds";
        var listed = Embedded.ReadText("Notices/THIRD-PARTY-NOTICES.md").Split("\n## ").Skip(1)
            .Select(section => section.Split("\n\n", 3))
            .Where(parts => parts[1].Contains(ships, StringComparison.Ordinal))
            .Select(parts => (Name: parts[0], Text: parts[2].Replace("```text\n", "").Replace("\n```", "")));
        var packaged = Directory.GetFiles(player.Notices).Order(StringComparer.Ordinal)
            .Select(path => (Name: Path.GetFileNameWithoutExtension(path), Text: File.ReadAllText(path)));
        var ofFonts = files.Paths.Where(IsFontLicence).Order(StringComparer.Ordinal)
            .Select(path => (Name: Path.GetFileNameWithoutExtension(path), Text: Read(files, path)));

        var own = ("Footlight", Embedded.ReadText("Notices/LICENSE"));
        var text = new StringBuilder("This game includes the following software.\n");
        foreach (var (name, notice) in listed.Prepend(own).Concat(packaged).Concat(ofFonts))
            text.Append("\n\n======== ").Append(name).Append(" ========\n\n")
                .Append(notice.Trim().ReplaceLineEndings("\n")).Append('\n');

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static bool IsFontLicence(string path) =>
        path.StartsWith("fonts/", StringComparison.OrdinalIgnoreCase) && path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase);

    private static string Read(IGameFiles files, string path)
    {
        using var reader = new StreamReader(files.Open(path));
        return reader.ReadToEnd();
    }
}
