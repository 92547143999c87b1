namespace Footlight.Story;

/// <summary>A branch that runs only when its condition holds.</summary>
internal abstract class Branch : Command, IBlockCommand
{
    /// <summary>The condition.</summary>
    [Nameless] public required Expression Expression { get; init; }

    protected virtual bool Wanted => true;

    public override void Run(StoryContext story)
    {
        if (Expression.Evaluate(story).IsTrue != Wanted)
            story.SkipBlock();
    }
}

/// <summary>Runs the lines under it, or those up to <c>@else</c> or <c>@endIf</c>, when a condition is true.</summary>
/// <example>
/// @if coins>4
///     Bram: Take the cabin.
/// @else
///     Bram: Deck only.
/// </example>
[Alias("BeginIf")]
[Role(CommandRole.If)]
internal sealed class If : Branch;

/// <summary>Like <c>@if</c>, when a condition is false.</summary>
[Role(CommandRole.If)]
internal sealed class Unless : Branch
{
    protected override bool Wanted => false;
}

/// <summary>A further branch of <c>@if</c>, tried when no earlier one was taken.</summary>
[Role(CommandRole.Else)]
internal sealed class ElseIf : Branch;

/// <summary>The same as <c>@elseIf</c>.</summary>
[Role(CommandRole.Else)]
internal sealed class Or : Branch;

/// <summary>The branch of <c>@if</c> that runs when no earlier one did. With <c>if:</c> it is a further condition.</summary>
[Role(CommandRole.Else)]
internal sealed class Else : Command, IBlockCommand
{
    public override void Run(StoryContext story) { }
}

/// <summary>Closes an <c>@if</c> whose lines are not indented.</summary>
[Role(CommandRole.EndIf)]
internal sealed class EndIf : Command
{
    public override void Run(StoryContext story) { }
}

/// <summary>Repeats the lines under it for as long as a condition is true.</summary>
/// <example>
/// @set knocks=0
/// @while knocks&lt;3
///     @set knocks++
/// </example>
[Role(CommandRole.Host)]
internal sealed class While : Branch, IBlockCommand
{
    public void Leave(StoryContext story) => story.MoveTo(new(story.Here.Script, story.Block!.Host));
}

/// <summary>Makes the lines under it one item, chiefly for <c>@random</c>.</summary>
[Role(CommandRole.Host)]
internal sealed class Group : Command, IBlockCommand
{
    public override void Run(StoryContext story) { }
}

/// <summary>Runs one of the lines under it, picked at random. A command whose <c>if:</c> is false is not picked.</summary>
/// <example>
/// @random weight:0.9,0.1
///     A gull cries.
///     Something else cries.
/// </example>
[Command("random"), Alias("SelectRandom")]
[Role(CommandRole.Random)]
internal sealed class PickRandom : Command, IBlockCommand
{
    /// <summary>How likely each line is, in order. Lines with no weight have 1.</summary>
    public IReadOnlyList<float?>? Weight { get; init; }

    public override void Run(StoryContext story)
    {
        var children = story.Block?.Children ?? [];
        var weights = new double[children.Count];
        for (var i = 0; i < weights.Length; i++)
            weights[i] = children[i].Call?.Holds(story) == false ? 0 : Math.Max(0, Weight?.ElementAtOrDefault(i) ?? 1);

        story.SkipBlock();
        var roll = story.Roll(weights.Length, weights) * weights.Sum();
        for (var i = 0; i < weights.Length && roll >= 0; i++)
        {
            if (weights[i] > 0)
                story.MoveTo(new(story.Here.Script, children[i].Step));

            roll -= weights[i];
        }
    }
}
