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
            yield break;

        HashSet<string> used =
        [
            .. facts.SelectMany(script => script.Uses).Select(use => use.File),
            .. ConfigCheck.NamedAssets(game).Select(named => named.Asset.In(game.Assets)).OfType<string>(),
            .. TranslationCheck.ListedClips(game, _ => { }).Select(entry => Asset.Voice(entry.Translation).In(game.Assets))
                .OfType<string>(),
            .. Gallery.Items(game).Select(item => item.File),
            .. game.Scenario.Scripts.SelectMany(script => game.Assets.In($"voice/{script.Name}", Media.Sound))
                .Select(clip => clip.File),
            .. game.All<ActorSort>().SelectMany(sort => UsedByConfig(game, sort)),
        ];

        // A value such as Odile.{mood} may name any file that it could match. One that is all expression could name them all.
        string[] patterns = [.. facts.SelectMany(script => script.ComputedValues).Where(value => !value.Contains(',')).Distinct()
            .SelectMany(value => new[] { $"*/{value.Replace('.', '/')}", $"*/{value.Split('.')[0]}" })];
        foreach (var folder in Folders)
        {
            foreach (var (name, file) in game.Assets.In(folder, Media.Picture | Media.Sound | Media.Video))
            {
                if (used.Contains(file) || Appearances.IsTwin(name)
                    || name.Equals("Title", StringComparison.OrdinalIgnoreCase)
                    || patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, "/" + name)))
                    continue;

                yield return Problems.UnusedAsset.At(new(file), "Nothing in the story names this file.");
            }
        }
    }

    private static IEnumerable<string> UsedByConfig(Game game, ActorSort sort) => sort.Table(game.Config).Names
        .Select(id => new Appearances(game, sort, id))
        .SelectMany(actor => actor.IsLayered || !actor.UsesFiles || !actor.Config.Idle.IsEmpty
            ? actor.All.Select(layer => layer.File)
            : actor.Config.Poses.Select(pose => actor.AssetOf(pose.Value.Appearance).In(game.Assets)).OfType<string>());
}
