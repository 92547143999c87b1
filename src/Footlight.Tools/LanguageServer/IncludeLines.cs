using System.Text.RegularExpressions;
using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>An <c>INCLUDE</c> line of ink.</summary>
/// <param name="At">The path as it is written.</param>
/// <param name="Main">The story's main file, from whose folder the path leads.</param>
/// <param name="File">The file that it names.</param>
internal sealed record IncludeLine(Stretch At, string Main, string File)
{
    /// <summary>What the line must say for the file's new path.</summary>
    public string PathTo(string file) => Path.GetRelativePath(Path.GetDirectoryName($"/{Main}")!, $"/{file}").Replace('\\', '/');
}

/// <summary>Finds the <c>INCLUDE</c> lines of a game's ink stories.</summary>
internal static partial class IncludeLines
{
    public static IEnumerable<IncludeLine> Of(OpenGame game) =>
        game.Game.Scenario.Scripts.Select(script => script.File).Where(OpenGame.IsInk)
            .SelectMany(main => Under(game, main, main, seen: []));

    private static IEnumerable<IncludeLine> Under(OpenGame game, string main, string file, HashSet<string> seen)
    {
        if (!game.Paths.Contains(file) || !seen.Add(file))
            yield break;

        foreach (var (line, text) in game[file].Lines.Index())
        {
            if (Pattern().Match(text).Groups["path"] is not { Success: true } path)
                continue;

            var included = Includes.Resolve(main, path.Value);
            yield return new(new(file, line, path.Index, path.Index + path.Length), main, included);
            foreach (var inner in Under(game, main, included, seen))
                yield return inner;
        }
    }

    [GeneratedRegex(@"^\s*INCLUDE\s+(?<path>\S.*?)\s*(?://|/\*|$)")]
    private static partial Regex Pattern();
}
