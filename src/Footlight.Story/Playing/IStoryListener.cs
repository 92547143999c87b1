namespace Footlight.Story;

/// <summary>Hears what the player does beyond changing the state. A story runs just the same with no listener.</summary>
public interface IStoryListener
{
    /// <summary>A step asks for something to be presented. <paramref name="state"/> already holds the final result.</summary>
    void OnCue(object cue, StoryState state) { }

    /// <summary>The state was replaced by a new game, a load, a rollback or an undone step. Show it with no transition.</summary>
    void OnRestored(StoryState state) { }

    /// <summary>The player's click cut short a wait for an animation. Finish what is running.</summary>
    void OnHurried() { }

    /// <summary>A fault in the game was met. Each is reported once.</summary>
    void OnProblem(Diagnostic problem) { }
}
