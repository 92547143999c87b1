using Footlight.Watch;

namespace Footlight.Tools;

/// <summary>Opens a game again after each edit, and holds back one that brings new errors.</summary>
internal sealed class Revisions(GameRequest request, Game first, Action<Diagnostic> report)
{
    /// <summary>The files that have changed since the last good revision.</summary>
    private readonly HashSet<string> unsettled = [];

    /// <summary>
    /// Whether a <c>.nani</c> script plays with its errors, as a draft must where nobody decides when to save. The engine skips a
    /// line that it cannot read, and stops at a jump that leads nowhere.
    /// </summary>
    public bool PlaysDrafts { get; init; }

    /// <summary>The last revision that could be played.</summary>
    public Game Good { get; private set; } = first;

    /// <summary>The files in which <see cref="Good"/> differs from the good revision before it.</summary>
    public IReadOnlySet<string> Changed { get; private set; } = new HashSet<string>();

    /// <summary>
    /// Checks a script in the background, so that the first edit does not wait for that code to be compiled.
    /// </summary>
    public void Rehearse()
    {
        var game = Good;
        if (game.Scenario.Scripts is [var script, ..])
            Task.Run(() => ScriptFacts.Of(script, game));
    }

    /// <param name="touched">The paths, within the game, of the files that were written, added or removed.</param>
    public Revision Next(IEnumerable<string> touched)
    {
        unsettled.UnionWith(touched);
        try
        {
            var game = request.Open();
            unsettled.UnionWith(game.Files.Paths.Except(Good.Files.Paths));
            if (NewErrors(game) is { Count: > 0 } errors)
            {
                errors.ForEach(report);
                return new(null, errors.ConvertAll(error => error.ToString()));
            }

            request.StartOf(game, ask: scripts => scripts[0]);
            Good = game;
            Changed = unsettled.ToHashSet();
            unsettled.Clear();
            return new(game, []);
        }
        catch (Exception fault) when (fault is UsageException or StoryException)
        {
            return new(null, [fault.Message]);
        }
    }

    /// <summary>
    /// An error that was there before does not count, or an unwritten scene would hold up every edit near a jump to it.
    /// </summary>
    private List<Diagnostic> NewErrors(Game game)
    {
        var errors = ErrorsOf(game).ToList();
        if (errors.Count == 0)
            return errors;

        foreach (var old in ErrorsOf(Good))
        {
            var same = errors.FindIndex(error => (error.Where.File, error.Message) == (old.Where.File, old.Message));
            if (same >= 0)
                errors.RemoveAt(same);
        }

        return errors;
    }

    /// <summary>
    /// Only the edited scripts are checked, so the time does not grow with the game. An ink file may be part of any story.
    /// </summary>
    private IEnumerable<Diagnostic> ErrorsOf(Game game)
    {
        static bool IsInk(string file) => file.EndsWith(".ink", StringComparison.OrdinalIgnoreCase);
        var edited = game.Scenario.Scripts.Where(script =>
            IsInk(script.File) ? unsettled.Any(IsInk) : unsettled.Contains(script.File) && !PlaysDrafts);
        var ofScreens = unsettled.Any(ScreenFiles.IsInFolder) ? ScreenFacts.Of(game).Problems : [];
        return game.Diagnostics.Concat(ofScreens).Concat(edited.SelectMany(script => ScriptFacts.Of(script, game).Problems))
            .Where(problem => problem.Severity == Severity.Error).Distinct();
    }
}
