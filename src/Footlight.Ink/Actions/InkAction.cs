namespace Footlight.Ink;

/// <summary>What an action may touch.</summary>
public enum ActionSide
{
    /// <summary>It changes the state, and always runs, also with no stage.</summary>
    Story,

    /// <summary>It runs only where there is a stage, and cannot change the state.</summary>
    Presentation,
}

/// <summary>
/// A tag command. Derive from it in a game's code, and the source generator registers it. One instance serves every run, so keep
/// what changes in the story's state. A game's action comes before a built-in one, and any action before a command.
/// </summary>
public abstract class InkAction : IExtension
{
    /// <summary>
    /// Declares an action by its syntax, such as <c>tp &lt;x:float&gt; (y:float) [mode:string=walk] [--block]</c>.
    /// </summary>
    /// <remarks>
    /// After the keywords come required values in <c>&lt;&gt;</c>, optional ones in <c>()</c>, and named ones and flags in
    /// <c>[]</c>. Types are <c>string</c>, <c>int</c>, <c>float</c>, <c>boolean</c>, <c>color</c>, or words such as
    /// <c>in|out</c>. A final <c>...</c> accepts any further words.
    /// </remarks>
    /// <exception cref="ArgumentException">The syntax is malformed.</exception>
    protected InkAction(string syntax)
    {
        Syntax = syntax;
        Grammar = new(syntax);
    }

    /// <summary>Its keywords.</summary>
    public string Id => string.Join(' ', Grammar.Keywords);

    /// <summary>How it is written, for parsing and for help.</summary>
    public string Syntax { get; }

    /// <summary>What it may touch.</summary>
    public ActionSide Side { get; init; }

    /// <summary>Whether it is skipped, with a warning, while no background is showing.</summary>
    public bool NeedsScene { get; init; }

    internal ActionSyntax Grammar { get; }

    /// <summary>Whether a tag is this action's. By default, that is when it starts with the keywords, in any case.</summary>
    /// <param name="words">The tag, cut at spaces outside double quotes.</param>
    public virtual bool Matches(IReadOnlyList<string> words) =>
        words.Take(Grammar.Keywords.Count).SequenceEqual(Grammar.Keywords, StringComparer.OrdinalIgnoreCase);

    /// <summary>Checks arguments that fit the syntax. <c>check</c> calls it too, for a tag with no expression in it.</summary>
    /// <returns>Only <see cref="ActionResult.Ok"/> and a warning let it go on to <see cref="Execute"/>.</returns>
    public virtual ActionResult Validate(ActionArguments arguments) => ActionResult.Ok;

    /// <summary>Names the files and variables that it uses, before play.</summary>
    public virtual void Check(ActionArguments arguments, CheckContext check) { }

    /// <summary>Does the work. After an error, the state is as it was before.</summary>
    public abstract ActionResult Execute(ActionContext action);

    internal static InkAction? For(string tag, Catalog catalog)
    {
        var words = ActionSyntax.Split(tag);
        return catalog.All<InkAction>().LastOrDefault(action => action.Matches(words));
    }
}

/// <summary>
/// An action that goes on after <see cref="InkAction.Execute"/>, until it ends itself or is stopped. A run is only its tag and
/// its <see cref="ActionContext.Values"/>, kept in the state, so it saves and rolls back. A new run replaces one in its slot.
/// </summary>
/// <inheritdoc/>
public abstract class LastingAction(string syntax) : InkAction(syntax)
{
    /// <summary>How often <see cref="Tick"/> is called in a second of the story's clock.</summary>
    public const int TicksPerSecond = 20;

    /// <summary>The name that a run is listed, replaced and stopped by. By default there is one run at a time.</summary>
    public virtual string SlotOf(ActionArguments arguments) => Id;

    /// <summary>The fixed-rate tick. Call <see cref="ActionContext.End"/> when it is over.</summary>
    public virtual void Tick(ActionContext action) { }

    /// <summary>The in-between tick: one of the values as it is to be drawn, part of the way from one tick to the next.</summary>
    public virtual float Between(int index, float previous, float current, float fraction) =>
        float.Lerp(previous, current, fraction);

    /// <summary>Draws one frame over the scene and under the interface. Work it out from the arguments alone.</summary>
    public virtual void Draw(DrawList list, ActionFrame frame) { }

    /// <summary>Cleans up after a run that was stopped or replaced before it ended.</summary>
    public virtual void Stopped(ActionContext action) { }

    /// <summary>Cleans up after a run, however it ended. For one that was stopped, it follows <see cref="Stopped"/>.</summary>
    public virtual void Ended(ActionContext action) { }
}

/// <summary>What a lasting action is drawn from.</summary>
/// <param name="Arguments">The arguments of its tag.</param>
/// <param name="Area">The scene, in its pixels.</param>
/// <param name="Seconds">The time since it began.</param>
/// <param name="Values">Its values, as <see cref="LastingAction.Between"/> smoothed them.</param>
public readonly record struct ActionFrame(ActionArguments Arguments, Rect Area, double Seconds, IReadOnlyList<float> Values);
