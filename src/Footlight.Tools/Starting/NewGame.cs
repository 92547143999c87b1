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
                path == "game.toml" ? Titled(content.ToArray(), folder) : content.ToArray());
        }
    }

    // Saves are kept under the title, so each new game gets one of its own. A JSON string is a TOML string too.
    private static byte[] Titled(byte[] config, string folder)
    {
        var title =
            Encoding.UTF8.GetString(Json.Write(Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)))));
        var lines = Encoding.UTF8.GetString(config).Split('\n');
        return Encoding.UTF8.GetBytes(string.Join('\n',
            lines.Select(line => line.StartsWith("title =", StringComparison.Ordinal) ? $"title = {title}" : line)));
    }
}
