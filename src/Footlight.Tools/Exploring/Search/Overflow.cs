using System.Collections.Concurrent;
using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>
/// Finds the lines that do not fit their box. Laying text out is slow, so it is done last, and only for long lines.
/// </summary>
internal sealed class Overflow(Game game)
{
    private const int MostMeasured = 4000;

    // Below this many narrow letters, a line fits every built-in printer.
    private readonly double harmless = 110 * Math.Pow(36 / game.Config.Theme.TextSize, 2);
    private readonly ConcurrentDictionary<Diagnostic, (StoryState State, int Width)> suspects = [];

    /// <summary>The finding that a line will be, should it turn out not to fit. Null for one that surely fits.</summary>
    public Diagnostic? Suspect(Beat.Said line, StoryState state)
    {
        var width = state.LastLine?.Parts.Any(part => part.Wording.Contains("<size", StringComparison.OrdinalIgnoreCase)) == true
            ? 1000
            : 0;
        foreach (var c in line.Text)
            width += c == '\n' ? 40 : c >= '\u2E80' ? 2 : 1;

        if (width <= harmless)
            return null;

        var finding = Problems.TextOverflow.At(line.At.Source,
            "This line does not fit its box, so it is shown on several pages.", "Split it.");
        suspects.AddOrUpdate(finding, (state, width), (_, known) => known.Width < width ? (state, width) : known);
        return finding;
    }

    /// <summary>Those of the suspects that really do not fit.</summary>
    /// <param name="hasTime">Asked before each is measured. Once it says no, the rest count as fitting.</param>
    public HashSet<Diagnostic> Confirm(Func<bool> hasTime)
    {
        if (suspects.IsEmpty)
            return [];

        using var session = new GameSession(game, keepsHistory: false);
        using var host = new OffscreenHost((int)game.Config.Resolution.X, (int)game.Config.Resolution.Y, game.Files.Open);
        var preview = host.Start(new StagePreview(host, session));

        // A printer that fills up line by line turns pages by design.
        bool Overflows(StoryState state)
        {
            if (state.Get(ActorSort.Printers.State).Actors.Any(printer =>
                printer.IsVisible && !PrinterKinds.Clears(printer.Id, game)))
                return false;

            var textAlone = state.Reset(key => key != Pages.Key && key != ActorSort.Printers.State);
            session.Player.Load(
                textAlone with { Main = new() { Pause = new(PauseKind.Continue) }, SideTracks = [], Options = [] }, []);
            host.Advance(TimeSpan.Zero);
            return preview.PageCount > 1;
        }

        return [.. suspects.OrderByDescending(each => each.Value.Width)
            .ThenBy(each => each.Key.Where.File, StringComparer.Ordinal).ThenBy(each => each.Key.Where.Line)
            .Take(MostMeasured).TakeWhile(_ => hasTime())
            .Where(each => Overflows(each.Value.State)).Select(each => each.Key)];
    }
}
