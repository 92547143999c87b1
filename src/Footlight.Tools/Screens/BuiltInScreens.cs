using System.Text;

namespace Footlight.Tools;

/// <summary>The sources of Footlight's own screens. The engine carries only what they compile to.</summary>
internal static class BuiltInScreens
{
    private const string Folder = "Screens/", Extension = ".html";

    private static readonly Dictionary<string, string> Resources = typeof(BuiltInScreens).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .ToDictionary(name => name[Folder.Length..^Extension.Length].Replace('\\', '/'), StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Keys => Resources.Keys.Order(StringComparer.Ordinal);

    public static string SourceOf(string key)
    {
        using var reader = new StreamReader(typeof(BuiltInScreens).Assembly.GetManifestResourceStream(Resources[key])!);
        return reader.ReadToEnd();
    }

    /// <summary>What the engine's <c>compiled.txt</c> must hold.</summary>
    /// <exception cref="InvalidOperationException">The markup of one is broken.</exception>
    public static string Compile(Func<string, string> sourceOf) => string.Concat(Keys.Select(key =>
    {
        var root = new HtmlReader(sourceOf(key), key, problem => throw new InvalidOperationException(problem.ToString()))
            .Read();
        return $"{key} {Encoding.UTF8.GetString(Json.Write(Bare(root).ToData()))}\n";
    }));

    /// <summary>Without its places, which would change with every edit, and the indentation between its elements.</summary>
    private static MarkupNode Bare(MarkupNode node) => node with
    {
        Line = 0,
        Children = [.. node.Children.Where(child => !(child.Text.Contains('\n') && child.Text.Trim().Length == 0))
            .Select(Bare)],
    };
}
