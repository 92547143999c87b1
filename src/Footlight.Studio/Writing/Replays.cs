using System.Buffers;
using Footlight.Watch;

namespace Footlight.Studio;

/// <summary>Plays the story unseen up to a line, and gives the preview a save to go on from.</summary>
internal sealed class Replays(GameRequest request)
{
    private static readonly TimeSpan SearchTime = TimeSpan.FromSeconds(12);
    private static readonly SearchValues<char> Marks = SearchValues.Create("@#~[{=>");

    /// <summary>Gets to a line from a new game, or else from the label above it.</summary>
    /// <exception cref="UsageException">There is no way there.</exception>
    public Arrival From(Line line)
    {
        var game = request.Open();
        var destination = Destination.At(game, line.File, line.Number)
            ?? throw new UsageException($"{line.File} has nothing to play yet.");

        if (Search(game, game.Starts[0], destination, line, null) is { } arrival)
            return arrival;

        var script = destination.Start.Script;
        var label = script.Labels.Where(each => each.Value <= destination.Start.Step).OrderBy(each => each.Value).LastOrDefault();
        var name = label.Key is null ? script.Name : $"{script.Name}#{label.Key}";
        var written = name.Replace("#", $"{game.Scenario.Dialect.LabelMark}");
        var near = Search(game, new(script, label.Value), destination, line, name) ?? throw new UsageException(
            $"No way was found to line {destination.Finding.Where.Line}, from a new game or from {written}. "
            + "A condition or a jump is in the way.");

        return near with
        {
            Note =
            $"No way was found from a new game to this line, so it plays from {written} with an empty stage."
        };
    }

    /// <summary>Follows a route that <c>explore</c> has given.</summary>
    /// <exception cref="UsageException">The story has changed, so that the route no longer fits.</exception>
    public Arrival Along(Journey journey)
    {
        var items = (journey.Route["choose"] as Datum.Sequence)?.Items.Select(TextOf) ?? [];
        var inputs = (journey.Route["input"] as Datum.Sequence)?.Items.Select(TextOf) ?? [];
        var route = new Route(
            RouteItem.ParseList(string.Join(',', items)),
            (long?)(journey.Route["seed"] as Datum.Number)?.Value,
            [.. inputs],
            (journey.Route["start"] as Datum.Text)?.Value,
            Words: 0);

        return Play(route, journey.To) ?? throw new UsageException("This route no longer leads there. Explore the story again.");
    }

    /// <summary>
    /// Makes the player's own picks again, so that a command which was edited above the line takes effect. Gives no save if only
    /// words have changed, or if the picks no longer lead to the line.
    /// </summary>
    public object Again(Retracing retracing)
    {
        var commands = HashOfCommands(request.Open());
        var route = new Route(
            [.. retracing.Trail.Where(step => step.Pick > 0).Select(step => new RouteItem.Choice(step.Pick))],
            retracing.Seed,
            [.. retracing.Trail.Where(step => step.Pick == 0).Select(step => step.Text)],
            retracing.Start,
            Words: 0);

        return new { commands, arrival = commands == retracing.Commands ? null : Play(route, retracing.To) };
    }

    private static string TextOf(Datum item) => item is Datum.Number number ? $"{number.Value}" : ((Datum.Text)item).Value;

    /// <summary>A hash of the configuration, and of all lines that may be more than words.</summary>
    private static string HashOfCommands(Game game)
    {
        var hash = new HashCode();
        hash.AddBytes(Json.Write(game.ConfigData));
        foreach (var source in game.Sources)
        {
            foreach (var line in source.Text.AsSpan().EnumerateLines())
            {
                var speaker = line[..Math.Max(0, line.IndexOf(':'))];
                if (line.ContainsAny(Marks))
                    hash.Add(string.GetHashCode(line));
                else if (speaker.Contains('.'))
                    hash.Add(string.GetHashCode(speaker));
            }
        }

        return $"{hash.ToHashCode()}";
    }

    private Arrival? Search(Game game, Place start, Destination destination, Line line, string? startName) =>
        Explorer.FindRoute(game, start, destination, SearchTime) is { } route
            ? Play(route with { Start = route.Start ?? startName }, line with { Number = destination.Finding.Where.Line })
            : null;

    /// <summary>Gives null where the route does not lead to the line.</summary>
    private Arrival? Play(Route route, Line line)
    {
        var game = (request with { Start = route.Start }).Open();
        var options = new RunOptions { Route = route.Items, Seed = route.Seed ?? 0, Inputs = route.Inputs };
        using var run = new StoryRun(game, options, new(Narrator.TerminalFor(_ => { }), asJson: false));
        var player = run.Session.Player;
        var lookout = new Lookout(run, Destination.At(game, line.File, line.Number), line);
        var trail = new Trail();
        trail.Follow(run.Session);
        try
        {
            if (!run.Begin(request with { Start = route.Start }))
                return null;

            run.Play();
        }
        catch (UsageException)
        {
            return null;
        }

        if (!lookout.HasArrived)
            return null;

        // A story that is over cannot be saved, so it is shown at its last line.
        if (lookout.HasOvershot || run.Session.Driver.HasEnded || player.State.Main.Pause.Kind == PauseKind.Fault)
            player.RollBack();

        trail.Rewind(player.State);
        var progress = DataShapes.Of<Progress>().Write(player.Progress);
        return new(run.Session.Save(), progress, trail.Write(), options.Seed, route.Start, HashOfCommands(game));
    }

    /// <summary>A line of a file, counted from 1.</summary>
    internal sealed record Line(string File, int Number);

    internal sealed record Journey(Datum Route, Line To);

    /// <param name="Trail">The player's picks and answers.</param>
    /// <param name="Seed">The seed that they played with.</param>
    /// <param name="Start">Where they started, if not with a new game.</param>
    /// <param name="To">Where they are.</param>
    /// <param name="Commands">The hash that came with the last replay, if there was one.</param>
    internal sealed record Retracing(Step[] Trail, long Seed, string? Start, Line To, string? Commands);

    /// <summary>A pick, counted from 1, or with 0 an answer.</summary>
    internal sealed record Step(int Pick, string Text);

    /// <summary>What the preview needs to go on from a line.</summary>
    internal sealed record Arrival(byte[] Save, Datum Progress, Datum Trail, long Seed, string? Start, string Commands)
    {
        /// <summary>What the writer should know of how it got there.</summary>
        public string? Note { get; init; }
    }
}
