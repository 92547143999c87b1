namespace Footlight.Story;

/// <summary>
/// Takes what can be known of a step without running it. A step describes itself once, and each tool overrides the parts
/// it cares for: <c>check</c> the problems, the preloader the files, <c>translate</c> the texts, <c>explore</c> the variables.
/// </summary>
/// <param name="scenario">The story.</param>
/// <param name="services">What commands can ask for with <see cref="Service{T}"/>.</param>
public class CheckContext(Scenario scenario, IServiceProvider? services = null)
{
    /// <summary>The story.</summary>
    public Scenario Scenario { get; } = scenario;

    /// <summary>The step that is describing itself.</summary>
    public Place Here { get; private set; }

    /// <summary>The part of the source that is being described. A script narrows it to a command or a value.</summary>
    public SourceSpan Where { get; set; }

    internal CommandCall? Call { get; set; }

    /// <summary>Whether a parameter of the command being checked is null only because its value is computed in play.</summary>
    public bool IsComputed(string parameter) => Call?.Computes(parameter) == true;

    /// <summary>Has a step describe itself.</summary>
    public void Visit(Place place)
    {
        Here = place;
        Where = place.Source;
        place.Script.Check(place.Step, this);
    }

    /// <summary>One of the game's services.</summary>
    /// <exception cref="InvalidOperationException">There is none of that type.</exception>
    public T Service<T>() where T : class => Services.Require<T>(services);

    /// <summary>Reports a problem at <see cref="Where"/>.</summary>
    public void Report(ProblemKind kind, string message, string? fix = null) => Report(kind.At(Where, message, fix));

    /// <summary>Reports a problem.</summary>
    public virtual void Report(Diagnostic problem) { }

    /// <summary>The step may jump to an endpoint, which is reported if it leads nowhere.</summary>
    public void JumpsTo(Endpoint endpoint)
    {
        if (Scenario.Find(endpoint, Here.Script) is { } place)
            Names(endpoint, place);
        else
            Report(Scenario.Explain(endpoint, Here.Script).At(Where));
    }

    /// <summary>The step names, at <see cref="Where"/>, a place that play may go on at.</summary>
    internal virtual void Names(Endpoint endpoint, Place target) => MayGoTo(target);

    /// <summary>Play may go on at another place.</summary>
    public virtual void MayGoTo(Place place) { }

    /// <summary>Play may go on at a place that is known only when the step runs.</summary>
    public virtual void MayGoAnywhere() { }

    /// <summary>Play never goes on from here to the next step, unless the command has a condition.</summary>
    public void Leaves()
    {
        if (Call?.IsConditional != true)
            NeverContinues();
    }

    /// <summary>Play never goes on from here to the next step.</summary>
    protected virtual void NeverContinues() { }

    /// <summary>The step reads a variable.</summary>
    public virtual void Reads(string variable) { }

    /// <summary>The step may set a variable; null where its name is computed.</summary>
    public virtual void Writes(string? variable) { }

    /// <summary>The step shows a text to the player, which makes it one to translate.</summary>
    public virtual void Shows(StoryText text, string? speaker = null) { }

    /// <summary>The step needs a file, given by its path in the game folder. It is preloaded, and counts as used.</summary>
    public virtual void Needs(string file) { }

    /// <summary>
    /// The step computes a value, which may name a file. <paramref name="pattern"/> has <c>*</c> for each expression.
    /// </summary>
    public virtual void Computes(string pattern) { }

    // The explorer tells kinds of use apart, to know which variables can still decide anything.
    internal virtual void Compares(string variable, Value constant, bool isByOrder) => Reads(variable);

    internal virtual void Displays(string variable) => Reads(variable);

    internal virtual void Calls(string function, int argumentCount) { }

    internal virtual void Returns() { }

    internal virtual void ResumesElsewhere() { }

    /// <summary>The step makes a variable one that all playthroughs share; null where its name is computed.</summary>
    internal virtual void Shares(string? variable) { }

    internal virtual void Runs(CommandCall call) { }

    /// <summary>Takes a line with no values in it as it stands, or else says that it wants a <see cref="StoryText"/>.</summary>
    internal virtual bool TakesPlain(ReadOnlySpan<char> text, string? speaker) => false;

    /// <summary>
    /// The step sets a variable to what the player types, and the kind of its old value decides what may be typed.
    /// </summary>
    internal virtual void Asks(string variable) => Writes(variable);

    /// <summary>The step may lead to commands that cannot be known before play.</summary>
    internal virtual void MayDoAnything() { }

    /// <param name="variable">The variable; null where its name is computed.</param>
    /// <param name="value">What it is given, or combined with.</param>
    /// <param name="combine">The operator that combines the old value with that one, if any.</param>
    internal virtual void Assigns(string? variable, Expression? value, Operator? combine)
    {
        value?.Check(this);
        Writes(variable);
    }
}
