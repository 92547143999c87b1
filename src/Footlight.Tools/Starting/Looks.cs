namespace Footlight.Tools;

/// <summary>The ready looks. Each is a folder of screens and fonts, with the <c>[theme]</c> that goes with them.</summary>
internal static class Looks
{
    private const string Folder = "Looks/", Theme = "theme.toml";

    private static readonly Dictionary<string, string> Resources = typeof(Looks).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .ToDictionary(name => name[Folder.Length..].Replace('\\', '/'));

    public static string[] Names { get; } = [.. Resources.Keys.Select(path => path.Split('/')[0]).Distinct().Order()];

    /// <summary>The look that a user means; null for the default one, which has no files.</summary>
    /// <exception cref="UsageException">There is no such look.</exception>
    public static string? Find(string name) => name.Equals("default", StringComparison.OrdinalIgnoreCase)
        ? null
        : Names.FirstOrDefault(look => look.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException($"There is no look called '{name}'. There are: default, {string.Join(", ", Names)}.");

    /// <summary>Some of the looks' files, each by its path in a game.</summary>
    public static IEnumerable<(string Path, Func<Stream> Open)> FilesStartingWith(string start) =>
        from resource in Resources
        let path = resource.Key.Split('/', 2)[1]
        where path.StartsWith(start, StringComparison.Ordinal)
        select (path, (Func<Stream>)(() => typeof(Looks).Assembly.GetManifestResourceStream(resource.Value)!));

    /// <summary>Gives a look to a game that <see cref="NewGame"/> has just made.</summary>
    public static void Apply(string look, string folder)
    {
        foreach (var (path, resource) in Resources.Where(each => each.Key.StartsWith($"{look}/", StringComparison.Ordinal)))
        {
            using var content = new MemoryStream();
            typeof(Looks).Assembly.GetManifestResourceStream(resource)!.CopyTo(content);
            var file = path[(look.Length + 1)..];
            if (file == Theme)
                ReplaceTheme(Path.Combine(folder, "game.toml"), content.ToArray());
            else
                AtomicFile.Write(Path.Combine(folder, file), content.ToArray());
        }
    }

    private static void ReplaceTheme(string configPath, byte[] theme)
    {
        var config = File.ReadAllBytes(configPath).AsSpan();
        var start = config.IndexOf("[theme]"u8);
        var end = start + config[start..].IndexOf("\n\n"u8) + 1;
        AtomicFile.Write(configPath, (byte[])[.. config[..start], .. theme, .. config[end..]]);
    }
}
