using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>An <see cref="AsyncCommand"/> that no track waits for.</summary>
/// <param name="Text">The command as a script would have it.</param>
/// <param name="At">The step that started it.</param>
[Data]
internal sealed partial record BackgroundCommand(string Text, Place At);

/// <summary>The commands that are running in the background. Each runs again when a state that lists it is loaded.</summary>
[Data]
internal sealed partial record BackgroundCommands
{
    public static StateKey<BackgroundCommands> Key { get; } = new("background_commands", new()) { BelongsToPlayer = true };

    public ImmutableArray<BackgroundCommand> Running { get; init; } = [];

    public static StoryState With(StoryState state, BackgroundCommand command) =>
        state.With(Key, new() { Running = state.Get(Key).Running.Add(command) });

    public static StoryState Without(StoryState state, BackgroundCommand command) =>
        state.With(Key, new() { Running = state.Get(Key).Running.Remove(command) });

    public static StoryState WithoutAny(StoryState state) => state.Parts[Key] is null ? state : state.Reset(key => key == Key);
}
