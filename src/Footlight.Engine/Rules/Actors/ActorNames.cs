namespace Footlight.Engine;

/// <summary>Finds the misspelt ids of actors before play.</summary>
internal static class ActorNames
{
    private static readonly string[] MotionCommands =
    [
        "moveActor", "spinActor", "zoomActor", "chaseActor", "tickActor", "pauseMotion", "resumeMotion", "stopMotion", "lipSync",
    ];

    /// <summary>
    /// An actor needs no files or settings, so an id without them is reported only where the story has it nowhere else.
    /// The lines of motion commands do not count, as those bring no actor on.
    /// </summary>
    public static void Check(IEnumerable<string?> ids, CheckContext check, bool isMotion = false)
    {
        var game = check.Service<Game>();
        foreach (var id in ids.OfType<string>())
        {
            if (id != "*" && AnyActor.DeclaredSortOf(id, game) is null && !IsWritten(id, isMotion ? 1 : 2, game)
                && !HasCode(game))
            {
                var known = game.Assets.In(ActorSort.Characters.Name, Media.Picture | Media.Video)
                    .Select(each => each.Name.Split('/')[0]);
                check.Report(Problems.UnknownName, $"There is no actor called '{id}'.",
                    Spelling.Suggest(id, known.Concat(game.Config.Characters.Names).Distinct()));
            }
        }
    }

    private static bool HasCode(Game game) =>
        game.Files.Paths.Any(path => path.StartsWith("code/", StringComparison.OrdinalIgnoreCase));

    private static bool IsOnMotionLine(string text, int at)
    {
        var line = text[(text.LastIndexOf('\n', at) + 1)..at];
        return MotionCommands.Any(name => line.Contains(name, StringComparison.OrdinalIgnoreCase));
    }

    private static bool IsWritten(string id, int times, Game game)
    {
        var uses = 0;
        foreach (var text in game.Sources.Select(source => source.Text))
        {
            bool IsLetter(int index) => (uint)index < text.Length && char.IsAsciiLetterOrDigit(text[index]);
            for (var at = -1; (at = text.IndexOf(id, at + 1, StringComparison.OrdinalIgnoreCase)) >= 0;)
                if (!IsLetter(at - 1) && !IsLetter(at + id.Length) && !IsOnMotionLine(text, at) && ++uses == times)
                    return true;
        }

        return false;
    }
}
