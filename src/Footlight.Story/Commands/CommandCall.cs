namespace Footlight.Story;

/// <summary>One use of a command in a script, with its arguments bound. Every script language runs commands through it.</summary>
public sealed partial class CommandCall
{
    private readonly BoundArgument?[] arguments;
    private Condition? condition;

    // The 'wait' of a command that declares none.
    private BoundArgument? wait;

    // Kept only by a call that may run in the background, to be run again after a load.
    private IReadOnlyList<Argument>? written;
    private Command? constant;

    private CommandCall(CommandDefinition definition, BoundArgument?[] arguments, SourceSpan where)
    {
        Definition = definition;
        this.arguments = arguments;
        Where = where;
    }

    /// <summary>The command.</summary>
    public CommandDefinition Definition { get; }

    /// <summary>Where it was written.</summary>
    public SourceSpan Where { get; }

    /// <summary>Whether it has an <c>if</c> or <c>unless</c>.</summary>
    public bool IsConditional => condition is not null;

    /// <summary>The call as a script would have it, without its conditions. Null where its arguments were not kept.</summary>
    internal string? Text => written is null
        ? null
        : string.Join(' ', written.Where(argument => argument.Name is null || !IsCondition(argument.Name))
            .OrderBy(argument => argument.Name is not null)
            .Select(argument => argument.Name is null ? argument.Value : $"{argument.Name}:{argument.Value}")
            .Prepend(Definition.Name));

    /// <summary>An argument for each parameter. One that was not given has null.</summary>
    internal ReadOnlySpan<BoundArgument?> Arguments => arguments;

    /// <summary>Whether its <c>if</c> and <c>unless</c> let it run.</summary>
    public bool Holds(StoryContext story) => condition?.Holds(story) ?? true;

    /// <summary>Runs it, if its condition holds.</summary>
    public void Run(StoryContext story)
    {
        if (Holds(story))
            Execute(story);
    }

    /// <summary>Describes its arguments, and has the command check itself.</summary>
    public void Check(CheckContext check)
    {
        check.Where = Where;
        condition?.Check(check);
        wait?.Check(check);
        check.Runs(this);
        Check(check, replacement: null);
    }

    /// <summary>Today's wording of a text that this call showed before an edit, or null.</summary>
    public StoryText? Reword(StoryText saved)
    {
        // Of several texts, the saved one could be any, so only a call with one is reworded.
        var texts = Array.FindAll(arguments, argument => argument?.Parameter.Type.Syntax == ValueSyntax.Text);
        return texts switch
        {
            [var only] => only?.Template?.Reword(saved),
            [] => Original?.Reword(saved),
            _ => null,
        };
    }

    /// <summary>Whether a parameter's value has an expression in it, and so is null while the command is being checked.</summary>
    internal bool Computes(string parameter) =>
        Definition.IndexOf(parameter) is >= 0 and var index && arguments[index] is { IsComputed: true };

    /// <summary>What the script said with <c>wait</c>, to a command that has no such parameter of its own.</summary>
    internal bool? SharedWait(StoryContext story) => (bool?)wait?.Evaluate(story.Here, story);

    /// <summary>Runs it, whatever its condition.</summary>
    internal void Execute(StoryContext story)
    {
        if (Original is not null && story.Block?.Call == this)
            ReplacedBlocks.Begin(story);

        story.RunAs(this);
    }

    /// <summary>Makes the command. With no story, an argument that has to be computed is null.</summary>
    internal Command Create(Place here, StoryContext? story)
    {
        if (constant is not null)
            return constant;

        var values = new object?[arguments.Length];
        var isConstant = true;
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = arguments[i]?.Evaluate(here, story);
            isConstant &= arguments[i] is not { IsComputed: true };
        }

        var command = Definition.Create(values);
        if (isConstant && story is not null)
            constant = command;

        return command;
    }

    private void Check(CheckContext check, CommandCall? replacement)
    {
        var isComplete = FindLack() is null;
        foreach (var argument in arguments)
        {
            if (argument is null)
                continue;

            if (replacement?.HasRead(argument) != true)
                argument.Check(check);
            isComplete &= !(argument.IsComputed && argument.Parameter is { IsRequired: true, Type.Syntax: ValueSyntax.Plain });
        }

        check.Where = Where;
        check.Call = this;
        if (isComplete)
            Create(check.Here, null).Check(check);

        check.Call = null;
        Original?.Check(check, this);
    }

    private bool HasRead(BoundArgument argument) =>
        Array.Exists(arguments, own => own?.Where == argument.Where && own.Parameter.Type.Name == argument.Parameter.Type.Name);

    private sealed record Condition(Expression Expression, bool Wanted, Condition? Also)
    {
        public static bool? Polarity(string name) => name.ToLowerInvariant() switch
        {
            "if" or "conditionalexpression" => true,
            "unless" or "invertedconditionalexpression" => false,
            _ => null,
        };

        public bool Holds(StoryContext story) => (Also?.Holds(story) ?? true) && Expression.Evaluate(story).IsTrue == Wanted;

        public void Check(CheckContext check)
        {
            Also?.Check(check);
            Expression.Check(check);
        }
    }
}
