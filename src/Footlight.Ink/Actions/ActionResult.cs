namespace Footlight.Ink;

/// <summary>How validating or executing an action went.</summary>
public enum ActionStatus
{
    /// <summary>The story goes on, even if the action is still running.</summary>
    Ok,

    /// <summary>It did nothing, on purpose.</summary>
    Ignored,

    /// <summary>The story waits until the lasting action ends.</summary>
    Block,

    /// <summary>Something is amiss, and the story goes on.</summary>
    Warn,

    /// <summary>It failed, and changed nothing.</summary>
    Error,
}

/// <summary>An action's answer. A message keeps its wording apart from its values, so that it can be translated.</summary>
/// <param name="Status">How it went.</param>
/// <param name="Message">Why, for a warning or an error.</param>
public sealed record ActionResult(ActionStatus Status, StoryText? Message = null)
{
    /// <inheritdoc cref="ActionStatus.Ok"/>
    public static ActionResult Ok { get; } = new(ActionStatus.Ok);

    /// <inheritdoc cref="ActionStatus.Ignored"/>
    public static ActionResult Ignored { get; } = new(ActionStatus.Ignored);

    /// <inheritdoc cref="ActionStatus.Block"/>
    public static ActionResult Block { get; } = new(ActionStatus.Block);

    /// <summary>A warning, whose wording has <c>{0}</c>, <c>{1}</c> and so on for the values.</summary>
    public static ActionResult Warn(string wording, params string[] values) => new(ActionStatus.Warn, Worded(wording, values));

    /// <summary>An error, whose wording has <c>{0}</c>, <c>{1}</c> and so on for the values.</summary>
    public static ActionResult Error(string wording, params string[] values) => new(ActionStatus.Error, Worded(wording, values));

    /// <summary>The error for an argument that is not there.</summary>
    public static ActionResult Missing(string argument) => Error("This tag needs '{0}'.", argument);

    /// <summary>The error for text that should be a number.</summary>
    public static ActionResult BadNumber(string text) => Error("'{0}' is not a number that can be used here.", text);

    /// <summary>The error for text that should be true or false.</summary>
    public static ActionResult BadBoolean(string text) => Error("'{0}' is neither true nor false.", text);

    /// <summary>The error for text that should be a colour.</summary>
    public static ActionResult BadColor(string text) => Error("'{0}' is not a colour such as ffcc00 or red.", text);

    private static StoryText Worded(string wording, string[] values) =>
        new(wording) { Values = [.. values.Select((value, index) => KeyValuePair.Create($"{index}", value))] };
}
