namespace Footlight.Engine;

/// <summary>What a menu's command asks of the application.</summary>
internal abstract record MenuCue : InterfaceCue
{
    /// <summary>Open or close a page of the menus.</summary>
    public sealed record ShowPage(string Name, bool IsShown) : MenuCue;

    /// <summary>Start a new game; with no place, where the game starts.</summary>
    public sealed record NewGame(Place? Start) : MenuCue;

    /// <summary>Load the latest save.</summary>
    public sealed record LoadLatest : MenuCue;

    /// <summary>Save to a slot.</summary>
    public sealed record SaveTo(string Slot) : MenuCue;

    /// <summary>Load the save in a slot.</summary>
    public sealed record LoadFrom(string Slot) : MenuCue;

    /// <summary>Empty a slot.</summary>
    public sealed record Delete(string Slot) : MenuCue;

    /// <summary>Give the player a save as a file; with no slot, the game as it stands.</summary>
    public sealed record Export(string? Slot) : MenuCue;

    /// <summary>Let the player pick a save file.</summary>
    public sealed record Import : MenuCue;

    /// <summary>Go back to a line; with none, by one step.</summary>
    public sealed record RollBack(int? Line) : MenuCue;

    /// <summary>Play a scene by itself.</summary>
    public sealed record Replay(Place Start) : MenuCue;

    /// <summary>Go to the title from a game that is not over, and keep that game.</summary>
    public sealed record LeaveToTitle : MenuCue;

    /// <summary>Close the game.</summary>
    public sealed record Quit : MenuCue;

    /// <summary>Switch auto-play.</summary>
    public sealed record Auto(bool IsOn) : MenuCue;

    /// <summary>Change one of the player's settings.</summary>
    public sealed record Setting(string Name, Value Value) : MenuCue;

    /// <summary>Give an action the next key that is pressed; with no action, put back every key.</summary>
    public sealed record Rebind(string? Action) : MenuCue;

    /// <summary>Play the voice of a line again.</summary>
    public sealed record PlayVoice(int Line) : MenuCue;

    /// <summary>Pick an option.</summary>
    public sealed record Pick(Option Option) : MenuCue;

    /// <summary>Answer the open prompt, or say yes to the open question.</summary>
    public sealed record Answer(string Text) : MenuCue;

    /// <summary>Ask the player, and run something on a yes.</summary>
    public sealed record Confirm(string Question, string Verb, Action? Yes = null) : MenuCue;
}
