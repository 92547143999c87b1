using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>Checks that the new names under <c>[saves]</c> lead somewhere, since a wrong one fails only for players.</summary>
internal static partial class SavesConfigCheck
{
    public static IEnumerable<Diagnostic> Run(Game game, IEnumerable<string> variables)
    {
        var config = game.Config.Saves;
        SourceSpan Where(params string[] keys) => PlaceOf(game, keys);

        if (config.AfterLoad is { Length: > 0 } label && game.Scenario.Find(new(label)) is null)
            yield return game.Scenario.Explain(new(label), null).At(Where("after_load"));

        var names = variables.Concat(game.Config.Variables.Names).ToList();
        var newVariables = new Renames(config.Variables);
        foreach (var old in config.Variables.Names)
            if (newVariables[old] is { Length: > 0 } name && !names.Contains(name, StringComparer.OrdinalIgnoreCase)
                && !IsMentioned(name, game))
                yield return Problems.UnknownName.At(Where("variables", old),
                    $"The game has no variable called '{name}'.", Spelling.Suggest(name, names) ?? OldFirst);

        var newActors = new Renames(config.Actors);
        foreach (var old in config.Actors.Names)
            if (newActors[old] is var id && !IsMentioned(id, game) && !HasPath($"characters/{id}", game))
                yield return Problems.UnknownName.At(Where("actors", old), $"The game has no actor called '{id}'.", OldFirst);

        var paths = config.Files.Aggregate(default(NameMap<string>), (all, each) =>
            all.With(OldNames.WithoutExtension(each.Key), OldNames.WithoutExtension(each.Value)));
        foreach (var old in config.Files.Names)
            if (new Renames(paths)[OldNames.WithoutExtension(old)] is var path && !HasPath(path, game))
                yield return Problems.UnknownName.At(Where("files", old),
                    $"The game has no file or folder called '{path}'.", $"{OldFirst} Give each from the game's folder.");
    }

    /// <summary>Finds new renames of what the old version never had, and unlockables that it had and that are gone.</summary>
    public static IEnumerable<Diagnostic> Against(Game game, Game old)
    {
        var config = game.Config.Saves;
        foreach (var (table, names) in new[]
        {
            ("variables", config.Variables.Names.Except(old.Config.Saves.Variables.Names).Except(old.Config.Variables.Names)),
            ("actors", config.Actors.Names.Except(old.Config.Saves.Actors.Names)),
        })
        {
            foreach (var name in names.Where(name => !IsMentioned(name, old)))
                yield return Problems.UnknownName.At(PlaceOf(game, table, name),
                    $"The old version has nothing called '{name}'.", OldFirst);
        }

        var ids = old.Sources.SelectMany(source => UnlockCommand().Matches(source.Text)).Select(found => found.Groups[1].Value);
        var renames = new OldNames(game, OldNames.InForce(old));
        foreach (var id in ids.Distinct().Where(id => id != "all"))
        {
            var today =
                renames.Apply(new() { Unlockables = default(NameMap<bool>).With(id, true) }).Unlockables.Names.FirstOrDefault();
            if (today is not null && !game.Sources.Any(source => SaveUpgrade.HasWord(source.Text, today)))
                yield return Problems.ApproximateSave.At(PlaceOf(game),
                    $"Players may have unlocked '{id}', which no script names now.",
                    "If it was renamed, say so under [saves.unlockables].");
        }
    }

    [GeneratedRegex("""[@\[#] ?unlock +(?:id:)?["]?([^\s"\]{*]+)(?=[\s"\]]|$)""", RegexOptions.IgnoreCase)]
    private static partial Regex UnlockCommand();

    private static SourceSpan PlaceOf(Game game, params string[] keys) =>
        new("game.toml", keys.Aggregate(game.ConfigData["saves"], (table, key) => table?[key])?.Line ?? 0);

    private static string OldFirst => "Write the old name first: old = \"new\".";

    private static bool IsMentioned(string name, Game game) =>
        game.Files.Paths.Any(GameCode.IsSource)
        || game.Sources.Any(source => SaveUpgrade.HasWord(source.Text, name[(name.LastIndexOf('.') + 1)..]));

    private static bool HasPath(string path, Game game) => game.Scenario[path] is not null || game.Files.Paths.Any(file =>
        (OldNames.WithoutExtension(file) + "/").StartsWith(path + "/", StringComparison.OrdinalIgnoreCase));
}
