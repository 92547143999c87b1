using System.Globalization;

namespace Footlight.Tools;

/// <summary>One item of the list that <c>run --choose</c> takes and <c>explore</c> gives.</summary>
internal abstract record RouteItem
{
    /// <summary>Reads a list such as <c>2,wait@3,1</c>.</summary>
    /// <exception cref="UsageException">An item cannot be read.</exception>
    public static RouteItem[] ParseList(string list) =>
        Array.ConvertAll(list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries), text =>
            Parse(text) ?? throw new UsageException(
                $"--choose: '{text}' is not a number, or a move such as wait@3. Write the picks as in 2,1,3."));

    private static RouteItem? Parse(string text)
    {
        if (NumberOf(text) is { } number)
            return new Choice(number);
        if (text.Split('#', 2) is [Title.Word, .. var label])
            return new Title(label.FirstOrDefault());
        if (text.LastIndexOf('@') is not (> 0 and var at) || MomentOf(text[(at + 1)..]) is not { } moment)
            return null;

        return text[..at] switch
        {
            "click" => new Aside(moment, Move.ReadOn),
            "wait" => new Aside(moment, Move.Wait),
            "linger" => new Aside(moment, Lingering.Move),
            "answer" => new Aside(moment, new Move.Answer("")),
            var word when word.Split(':', 2) is ["signal", var name] => new Aside(moment, new Move.Signal(name)),
            var word when word.Split(':', 2) is ["press", var digits] && NumberOf(digits) is > 0 and var button =>
                new Aside(moment, new Move.Press(button - 1)),
            var word when NumberOf(word) is > 0 and var pick => new Aside(moment, new Move.Pick(pick - 1)),
            _ => null,
        };
    }

    private static Moment? MomentOf(string text) => Array.ConvertAll(text.Split('.'), NumberOf) switch
    {
        [{ } line] => new(line, 0),
        [{ } line, { } moves] => new(line, moves),
        _ => null,
    };

    private static int? NumberOf(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>
    /// A pick, counted from 1. At a timed menu, 0 lets the time run out; at an ending, it starts the game again.
    /// </summary>
    public sealed record Choice(int Number) : RouteItem
    {
        public override string ToString() => Number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Has the game that is about to start play its title script, from the top or from a label.</summary>
    public sealed record Title(string? Label) : RouteItem
    {
        public const string Word = "title";

        public override string ToString() => Label is null ? Word : $"{Word}#{Label}";
    }

    /// <summary>
    /// A move that a run would not make or ask about by itself. An answer's text comes from <c>--input</c>.
    /// </summary>
    public sealed record Aside(Moment At, Move Move) : RouteItem
    {
        private string Word => Move switch
        {
            Move.Pick pick => new Choice(pick.Index + 1).ToString(),
            Move.Press press => $"press:{new Choice(press.Index + 1)}",
            Move.Answer => "answer",
            Move.Signal signal => $"signal:{signal.Name}",
            _ => Move == Move.ReadOn ? "click" : Move == Move.Wait ? "wait" : "linger",
        };

        public override string ToString() =>
            FormattableString.Invariant($"{Word}@{At.Line}{(At.Moves > 0 ? $".{At.Moves}" : "")}");
    }
}
