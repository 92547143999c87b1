namespace Footlight.Story;

/// <summary>Sets variables, making them as needed. A name that starts with <c>g_</c> is shared by all playthroughs.</summary>
/// <example>@set coins=3;soaked=false</example>
[Command("set"), Alias("SetCustomVariable")]
internal sealed class SetVariable : Command
{
    /// <summary>
    /// Assignments with <c>=</c>, <c>+=</c>, <c>-=</c>, <c>*=</c>, <c>/=</c>, <c>++</c>, <c>--</c> or <c>?=</c>.
    /// </summary>
    [Nameless] public required Assignments Expression { get; init; }

    /// <summary>The value for each name that has none of its own.</summary>
    [Alias("value")] public Expression? To { get; init; }

    /// <summary>A prefix for each name that has none.</summary>
    public string? Scope { get; init; }

    /// <summary>Sets only the variables that are not set yet.</summary>
    [Alias("initialize")] public bool Init { get; init; }

    /// <summary>Like <c>init</c>, and all playthroughs share the variables from then on.</summary>
    public bool Meta { get; init; }

    /// <summary>Like <c>init</c>, and the variables cannot be changed afterwards.</summary>
    [Alias("constant")] public bool Const { get; init; }

    private Assignments.Declaration Declaration => new(To, Scope, Init || Meta || Const, Meta, Const);

    public override void Run(StoryContext story) => Expression.Run(story, Declaration);

    public override void Check(CheckContext check) => Expression.Check(check, Declaration);
}
