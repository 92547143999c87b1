namespace Footlight.Engine;

/// <summary>The screens that the engine has. Scripts know them by these names with <c>UI</c> after them.</summary>
internal enum BuiltInScreen
{
    Title,
    Pause,
    Settings,
    SaveLoad,
    Backlog,
    CGGallery,
    Tips,
}

/// <summary>What a script asks of the application around the story.</summary>
internal abstract record InterfaceCue
{
    public sealed record ShowMenu(BuiltInScreen Menu, bool IsShown) : InterfaceCue;

    public sealed record Toast(StoryText Text, string? Appearance, float? Seconds) : InterfaceCue;

    public sealed record Skip(bool IsOn) : InterfaceCue;

    public sealed record Save(Place? At) : InterfaceCue;

    public sealed record ExitToTitle : InterfaceCue;

    public sealed record OpenUrl(string Address) : InterfaceCue;
}
