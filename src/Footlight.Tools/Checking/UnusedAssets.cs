using System.IO.Enumeration;

namespace Footlight.Tools;

/// <summary>Finds the pictures, sounds and videos that nothing in the story can name. In doubt, a file counts as used.</summary>
internal static class UnusedAssets
{
    private static readonly string[] Folders = ["backgrounds", "characters", "audio", "voice", "movies"];

    public static IEnumerable<Diagnostic> Find(Game game, ScriptFacts[] facts)
    {
        // One script on its own, and a game's own code, may rightly leave files unnamed.
        if (game.Files is GameFolder { IsOneScript: true }
            || game.Files.Paths.Any(path => path.StartsWith("code/", StringComparison.OrdinalIgnoreCase)))
            return [];

        // A value such as Odile.{mood} may name any file that it could match. One that is all expression could name them all.
        string[] patterns = [.. facts.SelectMany(script => script.ComputedValues).Where(value => !value.Contains(',')).Distinct()
            .SelectMany(value => new[] { $"*/{value.Replace('.', '/')}", $"*/{value.Split('.')[0]}" })];

        return from asset in Unnamed(game, facts.SelectMany(script => script.Uses))
               where !patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, "/" + asset.Name))
               select Problems.UnusedAsset.At(new(asset.File), "Nothing in the story names this file.");
    }

    /// <summary>The files that nothing names outright. A computed name or the game's code may still lead to one.</summary>
    public static IEnumerable<(string Name, string File)> Unnamed(Game game, IEnumerable<FileUse> uses)
    {
        HashSet<string> used =
        [
            .. uses.Select(use => use.File),
            .. ConfigCheck.NamedAssets(game).Select(named => named.Asset.In(game.Assets)).OfType<string>(),
            .. TranslationCheck.ListedClips(game, _ => { }).Select(entry => Asset.Voice(entry.Translation).In(game.Assets))
                .OfType<string>(),
            .. Gallery.Items(game).Select(item => item.File),
            .. game.Scenario.Scripts.SelectMany(script => game.Assets.In($"voice/{script.Name}", Media.Sound))
                .Select(clip => clip.File),
            .. game.All<ActorSort>().SelectMany(sort => UsedByConfig(game, sort)),
        ];

        return Folders.SelectMany(folder => game.Assets.In(folder, Media.Picture | Media.Sound | Media.Video))
            .Where(asset => !used.Contains(asset.File) && !Appearances.IsTwin(asset.Name))
            .Where(asset => !asset.Name.Equals("Title", StringComparison.OrdinalIgnoreCase));
    }

    private static IEnumerable<string> UsedByConfig(Game game, ActorSort sort) => sort.Table(game.Config).Names
        .Select(id => new Appearances(game, sort, id))
        .SelectMany(actor => actor.IsLayered || !actor.UsesFiles || !actor.Config.Idle.IsEmpty
            ? actor.All.Select(layer => layer.File)
            : actor.Config.Poses.Select(pose => actor.AssetOf(pose.Value.Appearance).In(game.Assets)).OfType<string>());
}
