using System.Security.Cryptography;
using System.Text;

namespace Footlight.Tools;

/// <summary>Makes a small game that plays at once.</summary>
internal static class NewGame
{
    private const string Template = "Template/";

    /// <exception cref="UsageException">The folder has something in it, or cannot be written.</exception>
    public static void Create(string folder)
    {
        if (File.Exists(folder)
            || (Directory.Exists(folder)
                && Directory.EnumerateFileSystemEntries(folder).Any(entry => !Path.GetFileName(entry).StartsWith('.'))))
            throw new UsageException($"'{folder}' is not empty. Name a new folder, so that nothing is overwritten.");

        var assembly = typeof(NewGame).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Template, StringComparison.Ordinal)))
        {
            using var content = new MemoryStream();
            assembly.GetManifestResourceStream(resource)!.CopyTo(content);
            var path = resource[Template.Length..].Replace('\\', '/');
            AtomicFile.Write(Path.Combine(folder, path),
                path == "game.toml" ? Named(content.ToArray(), folder) : content.ToArray());
        }
    }

    // A JSON string is a TOML string too.
    private static byte[] Named(byte[] config, string folder)
    {
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var title = Encoding.UTF8.GetString(Json.Write(name));
        var lines = Encoding.UTF8.GetString(config).Split('\n').Select(line => line.Split(' ')[0] switch
        {
            "title" => $"title = {title}",
            "id" => $"id = \"{NewId(name)}\"",
            _ => line,
        });
        return Encoding.UTF8.GetBytes(string.Join('\n', lines));
    }

    // Games on one site share their storage, and two authors may well choose one title.
    private static string NewId(string name)
    {
        var words = string.Concat(name.ToLowerInvariant().Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        var random = RandomNumberGenerator.GetHexString(10, lowercase: true);
        return string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(4).Append(random));
    }
}
