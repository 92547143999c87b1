namespace Footlight.Ink;

/// <summary>
/// A built-in tag that is another way to write some of the game's commands, which then check and run themselves.
/// </summary>
internal abstract class CommandTag(string syntax) : InkAction(syntax)
{
    public override void Check(ActionArguments arguments, CheckContext check)
    {
        foreach (var order in Translate(arguments, check.Service<Game>()))
            order.Check(check);
    }

    public override ActionResult Execute(ActionContext action)
    {
        foreach (var order in Translate(action.Arguments, action.Story.Service<Game>()))
            order.Run(action.Story);

        return ActionResult.Ok;
    }

    protected abstract IEnumerable<Order> Translate(ActionArguments arguments, Game game);
}

/// <summary>The <c>key value</c> pairs that end one of Pixi'VN's tags.</summary>
internal sealed class Pairs
{
    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads words as pairs. Where there is one too many, the first stands by itself.</summary>
    public Pairs(IReadOnlyList<string> words)
    {
        if (words.Count % 2 == 1)
            Leading = words[0];

        for (var i = words.Count % 2; i < words.Count; i += 2)
            values[words[i]] = words[i + 1];
    }

    public string? Leading { get; }

    public string? this[string key] => values.GetValueOrDefault(key);

    public float? Number(string key) => ActionArguments.ParseFloat(this[key] ?? "");

    /// <summary>
    /// An error for a number that is none, or a warning for a key that is neither a number's nor one of the others.
    /// </summary>
    public ActionResult Validate(string[] numbers, params string[] others) =>
        Array.Find(numbers, key => this[key] is not null && Number(key) is null) is { } bad ? ActionResult.BadNumber(this[bad]!)
        : values.Keys.Except([.. numbers, .. others], StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown
            ? ActionResult.Warn("'{0}' has no effect in this tag.", unknown)
            : ActionResult.Ok;
}
