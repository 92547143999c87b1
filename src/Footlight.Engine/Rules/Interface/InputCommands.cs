namespace Footlight.Engine;

/// <summary>Switches the player's actions off or on. That is saved with the game.</summary>
/// <example>@processInput set:Rollback.false</example>
internal sealed class ProcessInput : Command
{
    /// <summary>All of them. Menus and text fields still work.</summary>
    [Nameless] public bool? InputEnabled { get; init; }

    /// <summary>
    /// Single actions, as <c>Action.false</c>: Continue, Rollback, Skip, AutoPlay, ToggleUI, ShowBacklog or Pause.
    /// </summary>
    [Alias("setEnabled")] public IReadOnlyList<Named<bool?>?>? Set { get; init; }

    public override void Run(StoryContext story)
    {
        var state = story.Get(InterfaceState.Key);
        foreach (var item in Set ?? [])
            if (item?.Name is { } action)
                state = state with { Actions = state.Actions.With(action, item.Value ?? true) };

        story.Set(InterfaceState.Key, state with { IgnoresInput = !InputEnabled ?? state.IgnoresInput });
    }
}

/// <summary>Switches skipping on or off.</summary>
internal sealed class Skip : Command
{
    /// <summary>On or off.</summary>
    [Nameless] public bool Enable { get; init; } = true;

    public override void Run(StoryContext story) => story.Cue(new InterfaceCue.Skip(Enable));
}
