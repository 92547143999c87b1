namespace Footlight.Engine;

/// <summary>Changes one of the player's settings.</summary>
/// <example>@setting musicVolume to:0.5</example>
[Command("setting")]
internal sealed class ChangeSetting : Command
{
    public const string OfVoice = "voice.", OfGroup = "group.";

    /// <summary>
    /// The setting, as screens read it under <c>settings</c>; or <c>voice.Speaker</c> or <c>group.Name</c> for a
    /// volume.
    /// </summary>
    [Nameless]
    public required string Name { get; init; }

    /// <summary>An expression for its new value.</summary>
    public required Expression To { get; init; }

    private StoryException? Unknown
    {
        get
        {
            var known = ScreenSchema.FieldsOf("settings");
            var isVolume = Name.StartsWith(OfVoice, StringComparison.OrdinalIgnoreCase)
                || Name.StartsWith(OfGroup, StringComparison.OrdinalIgnoreCase);
            return isVolume || known.ContainsKey(Name) ? null : new(
                Problems.UnknownName,
                $"There is no setting called '{Name}'.",
                Spelling.Suggest(Name, known.Keys) ?? $"There are: {string.Join(", ", known.Keys)}.");
        }
    }

    public override void Run(StoryContext story) =>
        story.Cue(Unknown is { } fault ? throw fault : new MenuCue.Setting(Name, To.Evaluate(story)));

    public override void Check(CheckContext check)
    {
        if (Unknown is { } fault)
            check.Report(fault.At(check.Where));
    }
}

/// <summary>Gives an action the next key that the player presses, or puts all keys back as they were.</summary>
[Command("rebind")]
internal sealed class RebindKey : Command
{
    /// <summary>The <c>action</c> of one of a screen's <c>controls</c>. With none, all are put back.</summary>
    [Nameless]
    public string? Action { get; init; }

    public override void Run(StoryContext story) => story.Cue(new MenuCue.Rebind(Action));
}
