namespace Footlight.Story;

/// <summary>The cue that pieces of the state were reset, and are to be shown as they now are with no transition.</summary>
public sealed record ResetCue;

/// <summary>Puts parts of the game back as they are in a new one. The player cannot roll back past it.</summary>
/// <example>@resetState only:ICharacterManager,IAudioManager</example>
internal sealed class ResetState : Command
{
    internal static readonly string[] Variables = ["variables", "ICustomVariableManager", "IVariableManager"];

    /// <summary>The parts to leave alone. Unless it names <c>IScriptPlayer</c>, the script stops too.</summary>
    [Nameless] public IReadOnlyList<string?>? Exclude { get; init; }

    /// <summary>The only parts to reset.</summary>
    public IReadOnlyList<string?>? Only { get; init; }

    public override void Run(StoryContext story)
    {
        bool Resets(IEnumerable<string> names) =>
            Exclude is null && Only is not null ? Lists(Only, names) : !Lists(Exclude, names);

        // Blocks are ended first, while what their commands set up is still there.
        var stops = Resets(["IScriptPlayer"]);
        if (stops)
        {
            story.EndOtherWork();
            story.LeaveAllBlocks();
        }

        Apply(story, Resets);
        if (Resets(Variables))
            story.State = story.State with { Variables = story.Runtime.Options.FirstVariables, Constants = default };
        if (stops)
            story.Stop();
    }

    /// <summary>Applies the <c>reset</c> of a jump. Variables survive it, as in Naninovel.</summary>
    public static void OnLeaving(StoryContext story, Place target, IReadOnlyList<string?>? kept)
    {
        if (kept is not (null or ["-"]) && target.Script != story.Here.Script)
            Apply(story, names => !Lists(kept, names), stageOnly: true);
    }

    private static void Apply(StoryContext story, Func<IEnumerable<string>, bool> resets, bool stageOnly = false)
    {
        var state = story.State.Reset(key => !key.BelongsToPlayer && (key.IsPresentation || !stageOnly)
            && resets([key.Name, .. key.Aliases]));
        story.State = state with
        {
            Options = resets(["IChoiceHandlerManager"]) ? [] : state.Options,
            Chapter = state.Chapter + 1,
        };
        story.Cue(new ResetCue());
    }

    private static bool Lists(IReadOnlyList<string?>? list, IEnumerable<string> names) =>
        list is not null && names.Any(name => list.Contains(name, StringComparer.OrdinalIgnoreCase));
}
