namespace Footlight.Engine;

/// <summary>The screens that the engine has. Scripts know them by these names with <c>UI</c> after them.</summary>
public enum BuiltInScreen
{
    /// <summary>The title menu.</summary>
    Title,

    /// <summary>The pause menu.</summary>
    Pause,

    /// <summary>The settings.</summary>
    Settings,

    /// <summary>The save slots.</summary>
    SaveLoad,

    /// <summary>The lines that have been read.</summary>
    Backlog,

    /// <summary>The gallery of pictures.</summary>
    CGGallery,

    /// <summary>The tips.</summary>
    Tips,
}

/// <summary>
/// What a script asks of the application around the story. It comes in the middle of a step, so deal with it once the call
/// of the <see cref="StoryPlayer"/> has returned.
/// </summary>
public abstract record InterfaceCue
{
    private protected InterfaceCue() { }

    /// <summary>Open or close one of the engine's screens.</summary>
    /// <param name="Menu">The screen.</param>
    /// <param name="IsShown">Whether to open it.</param>
    public sealed record ShowMenu(BuiltInScreen Menu, bool IsShown) : InterfaceCue;

    /// <summary>Show a notice that goes away by itself.</summary>
    /// <param name="Text">The notice.</param>
    /// <param name="Appearance">The look that the script named, if any.</param>
    /// <param name="Seconds">How long it stays, if the script said.</param>
    public sealed record Toast(StoryText Text, string? Appearance, float? Seconds) : InterfaceCue;

    /// <summary>Start or stop skipping.</summary>
    /// <param name="IsOn">Whether to start.</param>
    public sealed record Skip(bool IsOn) : InterfaceCue;

    /// <summary>Make an autosave.</summary>
    /// <param name="Snapshot">What to save: the game as it was at the command, whatever has run since.</param>
    public sealed record Save(Snapshot Snapshot) : InterfaceCue;

    /// <summary>Go back to the title. The story has ended.</summary>
    public sealed record ExitToTitle : InterfaceCue;

    /// <summary>Open an address in the player's browser.</summary>
    /// <param name="Address">A web or mail address.</param>
    public sealed record OpenUrl(string Address) : InterfaceCue;
}
