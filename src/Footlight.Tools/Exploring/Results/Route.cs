using static System.FormattableString;

namespace Footlight.Tools;

/// <summary>What <c>run</c> needs to get to a finding.</summary>
/// <param name="Items">For <c>--choose</c>.</param>
/// <param name="Seed">For <c>--seed</c>; null where none was found that has the luck.</param>
/// <param name="Inputs">For <c>--input</c>, where the usual answer will not do.</param>
/// <param name="Start">For <c>--start</c>, where the way begins at the title.</param>
/// <param name="Words">How many words its last playthrough has.</param>
internal sealed record Route(IReadOnlyList<RouteItem> Items, long? Seed, List<string> Inputs, string? Start, int Words)
{
    /// <summary>The route to what every run meets at once.</summary>
    public static Route None { get; } = new([], 0, [], null, 0);

    public IReadOnlyList<KeyValuePair<string, Datum>> Json => Datum.Of(
        ("choose", new Datum.Sequence(
            [.. Items.Select(item => item is RouteItem.Choice choice ? choice.Number : (Datum)item.ToString())])),
        ("seed", Seed is { } seed ? (Datum)seed : new Datum.Nothing()),
        ("input", Inputs.Count > 0 ? new Datum.Sequence([.. Inputs.Select(input => (Datum)input)]) : null),
        ("start", Start is null ? null : (Datum)Start)).Members;

    /// <summary>The route along some edges.</summary>
    /// <param name="path">The edges.</param>
    /// <param name="moments">When each of its unusual moves is made, in order; null where that is not known.</param>
    /// <param name="seed">The seed with which the story's own dice take it.</param>
    /// <param name="title">The name of the title script, if there is one.</param>
    public static Route Along(List<Edge> path, IEnumerable<Moment>? moments, long? seed, string? title)
    {
        var due = new Queue<Moment>(moments ?? []);
        var restarts = path.Skip(1).Any(edge => edge.Act is Act.Start);
        List<RouteItem> items = [];
        foreach (var edge in path)
        {
            if (ChoiceOf(edge) is { } number)
                items.Add(new RouteItem.Choice(number));
            if (edge.Act is Act.Start { Title: { } item } && restarts)
                items.Add(item);
            if (edge.Act is Act.Aside aside && due.TryDequeue(out var moment))
                items.Add(new RouteItem.Aside(moment, aside.Move));
        }

        // --start would hold for every playthrough of the run, so it serves only where there is one.
        var start = path is [{ Act: Act.Start { Title: { } first } }, ..] && !restarts
            ? title + (first.Label is null ? "" : $"#{first.Label}")
            : null;
        List<string> answers = [.. path.Select(edge => (edge.Act.Made as Move.Answer)?.Text).OfType<string>()];
        var words = path.Skip(Math.Max(0, path.FindLastIndex(edge => edge.Act is Act.Start))).Sum(edge => edge.Words);
        return new(items, seed, answers.TrueForAll(each => each == Answers.Usual) ? [] : answers, start, words);
    }

    /// <summary>The number that a run is given for an edge, if it asks for one there.</summary>
    public static int? ChoiceOf(Edge edge) => edge.Act switch
    {
        Act.Reply { Move: Move.Pick pick } => pick.Index + 1,
        Act.Reply { Move: Move.Press press } => press.Index + 1,
        Act.Start when edge.From != StateGraph.Root => 0,
        _ => edge.Act == Act.Decline ? 0 : null,
    };

    /// <summary>The options, to paste into a shell.</summary>
    public override string ToString()
    {
        string?[] options =
        [
            Start is null ? null : $"--start {Quoted(Start)}",
            Items.Count > 0 ? $"--choose {Quoted(string.Join(',', Items))}" : null,
            .. Inputs.Select(input => $"--input {Quoted(input)}"),
            Seed is null ? "(with a luck that no seed was found for)" : Seed == 0 ? null : Invariant($"--seed {Seed}"),
        ];
        return string.Join(' ', options.OfType<string>().DefaultIfEmpty("(no picks)"));
    }

    private static string Quoted(string text) =>
        text.Length > 0 && text.All(c => char.IsLetterOrDigit(c) || c is ',' or '.' or '@')
            ? text
            : $"'{text.Replace("'", "'\\''")}'";
}
