using System.Collections.Concurrent;
using System.Text;

namespace Footlight.Engine;

/// <summary>The appearances that a sprite sheet has: its animations, its frames, and each series of numbered frames.</summary>
internal sealed class SheetNames
{
    private readonly ConcurrentDictionary<string, string[]?> ofFile = [];

    /// <summary>
    /// Reads a sheet, and makes an animation of each series such as <c>Walk_01</c>, <c>Walk_02</c> that has none.
    /// </summary>
    /// <exception cref="FormatException">The sheet is malformed.</exception>
    public static SpriteSheet Parse(Texture texture, string json)
    {
        var sheet = SpriteSheet.Parse(texture, json);
        if (sheet.Animations.Count > 0)
            return sheet;

        var taken = In(sheet).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var series in sheet.Frames.Index().GroupBy(frame => SeriesOf(frame.Item.Stem ?? "").Name))
        {
            if (series.Key.Length > 0 && series.Count() > 1 && !taken.Contains(series.Key))
                sheet.Define(series.Key,
                    new([.. series.OrderBy(frame => SeriesOf(frame.Item.Stem!).Number).Select(frame => frame.Index)]));
        }

        return sheet;
    }

    public static IEnumerable<string> In(SpriteSheet sheet) =>
        sheet.Animations.Keys.Concat(sheet.Frames.Select(frame => frame.Stem).OfType<string>());

    /// <summary>The fault of asking a sheet for what it lacks. One that cannot be read is reported when it is shown.</summary>
    public static StoryException? Lack(Game game, string file, string appearance) =>
        game.Derived(_ => new SheetNames()).ofFile.GetOrAdd(file, Read, game) is { } names
        && !names.Contains(appearance, StringComparer.OrdinalIgnoreCase)
            ? new(Problems.MissingAsset, $"{file} has no animation or frame called '{appearance}'.", Spelling.Suggest(appearance, names))
            : null;

    private static string[]? Read(string file, Game game)
    {
        try
        {
            using var blank = new PixelTexture(1, 1);
            return [.. In(Parse(blank, Encoding.UTF8.GetString(GameLoader.ReadAll(game.Files, file)).TrimStart('\uFEFF')))];
        }
        catch (Exception fault) when (fault is FormatException or IOException or StoryException)
        {
            return null;
        }
    }

    private static (string Name, long Number) SeriesOf(string frame)
    {
        var name = frame.AsSpan().TrimEnd("0123456789");
        return long.TryParse(frame.AsSpan(name.Length), out var number) ? (name.TrimEnd(" _-/.").ToString(), number) : ("", 0);
    }
}
