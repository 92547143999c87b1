namespace Footlight.Engine;

internal enum AnswerType
{
    String,
    Numeric,
    Boolean,
}

/// <summary>
/// Asks the player for text, and puts the answer in a variable. Up to 1.20, a <c>@stop</c> does the waiting.
/// </summary>
/// <example>@input shipName summary:"Name the boat."</example>
[Command("input"), Alias("InputCustomVariable")]
[Role(CommandRole.Input)]
internal sealed class InputVariable : Command
{
    /// <summary>The variable.</summary>
    [Nameless] public required string VariableName { get; init; }

    /// <summary>What the answer must be. By default, what the variable holds now.</summary>
    [Alias("variableType")] public AnswerType? Type { get; init; }

    /// <summary>The question.</summary>
    public StoryText? Summary { get; init; }

    /// <summary>What the field holds at first. By default, the variable's value.</summary>
    [Alias("predefinedValue")] public StoryText? Value { get; init; }

    /// <summary>The fewest characters that a text may have.</summary>
    public int Min { get; init; }

    /// <summary>The most characters that a text may have.</summary>
    public int? Max { get; init; }

    /// <summary>The only characters that a text may have, with ranges as in <c>"A-Za-z -"</c>.</summary>
    public string? Letters { get; init; }

    /// <summary>Lets the story go on while the field is open.</summary>
    [Alias("skipPlayerStop")] public bool Nostop { get; init; }

    /// <summary>It has no effect: play always goes on after the answer.</summary>
    [Alias("playOnSubmit")] public bool Play { get; init; } = true;

    public override void Run(StoryContext story)
    {
        var current = story[VariableName];
        var kind = Type switch
        {
            AnswerType.Numeric => ValueKind.Number,
            AnswerType.Boolean => ValueKind.Boolean,
            null when current.Kind != ValueKind.Unset && story.Scenario.Dialect.InputKeepsKind => current.Kind,
            _ => ValueKind.Text,
        };
        story.State =
            story.State with
            {
                Question = new()
                {
                    Variable = VariableNames.Qualify(VariableName, story.Here.Script),
                    Kind = kind,
                    Prompt = Summary,
                    Initial = Value?.ToString() ?? current.ToString(),
                    MinLength = Math.Clamp(Min, 0, Math.Clamp(Max ?? 200, 1, 200)),
                    MaxLength = Max is { } most ? Math.Clamp(most, 1, 200) : null,
                    Letters = Letters is "" ? null : Letters,
                },
            };
        if (story.Scenario.Dialect.PromptsHalt && !Nostop)
            story.Stop();
    }

    public override void Check(CheckContext check)
    {
        check.Asks(VariableNames.Qualify(VariableName, check.Here.Script));
        if (!Play)
            check.Report(Problems.UnityOnly, "'play:false' has no effect here: play always goes on after the answer.");
    }
}
