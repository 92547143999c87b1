namespace Footlight.Engine;

/// <summary>A screen, printer, handler or button that is written in HTML.</summary>
internal interface IMarkupScreen : INamedExtension
{
    /// <summary>That of its file, such as <c>printers/Chat</c>.</summary>
    string Key { get; }
}

/// <summary>
/// The names of the screens that the application opens. A page of the menu holds the story up, is not saved with it,
/// and takes
/// the place of any other page.
/// </summary>
internal static class MenuPages
{
    public const string Pause = "PauseUI", Backlog = "BacklogUI", Settings =
        "SettingsUI", Gallery = "CGGalleryUI", Tips = "TipsUI";

    /// <summary>One screen, which is opened by one of two names.</summary>
    public const string SaveLoad = "SaveLoadUI", Save = "SaveUI", Load = "LoadUI";

    public const string Title = "TitleUI", Splash = "SplashUI", Toolbar = "ToolbarUI", End = "EndUI", Fault = "FaultUI";
    public const string Confirmation = "ConfirmationUI", Question = "VariableInputUI", Toasts = "ToastUI", Waiting = "WaitUI";

    public static readonly string[] Known = [Pause, Backlog, Settings, Gallery, Tips, SaveLoad, Save, Load, Title];

    private static readonly string[] Automatic = [Splash, Toolbar, End, Fault, Confirmation, Question, Toasts, Waiting];

    /// <summary>The proper name of a page or of the title menu, or null for a screen of any other kind.</summary>
    public static string? Find(string name, Game game)
    {
        var screen = game.Find<IScreen>(name);
        var known = Array.Find(Known, each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (known is not null)
            return known is Save or Load && screen is not null ? null : known;

        var file = screen is IMarkupScreen ? game.Screens[name] ?? BuiltInScreenFiles.Find(name) : null;
        return (file?.Meta("page") ?? (file is null ? null : BuiltInScreenFiles.Find(name)?.Meta("page"))) is null
            ? null
            : screen!.Name;
    }

    /// <summary>Whether a screen comes and goes by itself.</summary>
    public static bool IsAutomatic(string name) => Automatic.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The screen that shows a page.</summary>
    public static string ScreenOf(string page) => page is Save or Load ? SaveLoad : page;
}
