namespace Footlight.Tools;

/// <summary>A kind of name that one line of a story gives, and another uses.</summary>
internal enum StoryName { Track, Option, Animation }

/// <summary>Finds the names that no line of the whole story gives, and the speakers that look like slips.</summary>
internal static class StoryNames
{
    /// <summary>A speaker needs no entry anywhere, so only one with this few lines can be taken for a slip.</summary>
    private const int MostLinesOfSlip = 2;

    /// <summary>Shorter names are too often one letter apart by design.</summary>
    private const int ShortestSlip = 4;

    /// <param name="game">The game.</param>
    /// <param name="scripts">The names of each script.</param>
    /// <param name="isInCode">Says whether the game's code has a name in it, and so may give it.</param>
    public static IEnumerable<Diagnostic> Check(Game game, ScriptNames[] scripts, Func<string, bool> isInCode)
    {
        var given = scripts.SelectMany(script => script.Given).GroupBy(each => each.Kind, each => each.Name)
            .ToDictionary(names => names.Key, names => names.ToHashSet(StringComparer.OrdinalIgnoreCase));

        foreach (var (kind, name, where) in scripts.SelectMany(script => script.Wanted))
        {
            var names = given.GetValueOrDefault(kind) ?? [];
            if (!names.Contains(name) && !names.Contains("*") && !isInCode(name))
                yield return Describe(kind, name, names, game).At(where);
        }

        foreach (var problem in Speakers(game, scripts))
            yield return problem;
    }

    private static StoryException Describe(StoryName kind, string name, HashSet<string> given, Game game) => kind switch
    {
        StoryName.Track => new(Problems.UnknownName, $"No @async starts a track called '{name}'.", Spelling.Suggest(name, given)),
        StoryName.Option => new(Problems.UnknownName, $"No option has the id '{name}'.", Spelling.Suggest(name, given)),
        _ when IsIdle(name, game) => new(Problems.LikelyMistake,
            $"'{name}' is only an idle animation, and those always go on, so this does nothing.",
            $"Take it out of 'idle' in game.toml, and start it with @animate and play:{name}."),
        _ => new(Problems.LikelyMistake, $"No @animate plays '{name}', so this does nothing.", Spelling.Suggest(name, given)),
    };

    private static bool IsIdle(string animation, Game game) => game.All<ActorSort>()
        .SelectMany(sort => sort.Table(game.Config))
        .Any(actor => actor.Value.Idle.Contains(animation, StringComparer.OrdinalIgnoreCase));

    private static IEnumerable<Diagnostic> Speakers(Game game, ScriptNames[] scripts)
    {
        var speakers = scripts.SelectMany(script => script.Speakers).GroupBy(each => each.Key, StringComparer.OrdinalIgnoreCase)
            .Select(same => (Id: same.Key, Lines: same.Sum(each => each.Value.Lines), same.First().Value.First)).ToList();

        var declared = new ValueOffers(game, null).Actors(ActorSort.Characters).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (id, lines, first) in speakers.Where(each => each.Lines <= MostLinesOfSlip && !declared.Contains(each.Id)))
        {
            // Numbered extras, such as Guard1 and Guard2, and several speakers at once, are no slips.
            if (id.Length >= ShortestSlip && id.All(char.IsLetter)
                && declared.FirstOrDefault(name => IsSlipOf(id, name)) is { } meant)
                yield return Problems.LikelyMistake.At(first,
                    $"'{id}' has no pictures or settings, and is very like the character {meant}.",
                    $"If this is someone else, add [characters.{id}] to game.toml.");
        }
    }

    /// <summary>Whether one letter is added, dropped or changed, or two neighbours are swapped.</summary>
    private static bool IsSlipOf(string typed, string name)
    {
        var start = typed.AsSpan().CommonPrefixLength(name);
        var first = typed.AsSpan(start);
        var second = name.AsSpan(start);
        while (first is [.., var one] && second is [.., var other] && one == other)
        {
            first = first[..^1];
            second = second[..^1];
        }

        var isSwap = first is [var a, var b] && second is [var c, var d] && a == d && b == c;
        return start > 0 && (isSwap || (first.Length <= 1 && second.Length <= 1));
    }
}
