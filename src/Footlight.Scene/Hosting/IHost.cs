namespace Footlight.Scene;

/// <summary>The shape of the mouse pointer.</summary>
public enum Cursor
{
    /// <summary>The usual arrow.</summary>
    Arrow,
    /// <summary>A pointing hand.</summary>
    Hand,
    /// <summary>A text caret.</summary>
    Text,
    /// <summary>Something can be dragged.</summary>
    Move,
    /// <summary>No pointer is shown.</summary>
    Hidden,
}

/// <summary>
/// What a window, a browser or an off-screen renderer does for an <see cref="Application"/>. Everything, callbacks
/// included, happens on the application's thread.
/// </summary>
public interface IHost
{
    /// <summary>Shapes text.</summary>
    TextShaper Text { get; }

    /// <summary>False where shaders run on the CPU in real time, and so had better be replaced by plain fades.</summary>
    bool HasFastShaders { get; }

    /// <summary>Whether the main way to point is a finger, which needs larger controls.</summary>
    bool HasTouchScreen => false;

    /// <summary>The share of a computer's budget for pictures that the device can spare, from 0 to 1.</summary>
    double MemoryShare => 1;

    /// <summary>The languages that the user's system asks for, the most wanted first, as tags such as <c>fr-CA</c>.</summary>
    IReadOnlyList<string> Languages => [];

    /// <summary>
    /// The window's place and size while it is not full screen, as text to store and give back. Null where there is no
    /// window.
    /// </summary>
    string? WindowPlace
    {
        get => null;
        set { }
    }

    /// <summary>The mouse pointer. The scene sets it from the node under it.</summary>
    Cursor Cursor { get; set; }

    /// <summary>
    /// Whether the application fills the screen. A browser grants this only soon after a click or key press.
    /// </summary>
    bool IsFullScreen { get; set; }

    /// <summary>Whether <see cref="Quit"/> does anything. A web page cannot close itself.</summary>
    bool CanQuit { get; }

    /// <summary>Starts loading a picture and returns at once. Each call makes a texture of its own.</summary>
    Texture LoadTexture(string path);

    /// <summary>Starts decoding the bytes of a picture file, such as a thumbnail.</summary>
    Texture DecodeTexture(byte[] file);

    /// <summary>Starts playing a film.</summary>
    Video PlayVideo(string path, bool repeat = false);

    /// <summary>Starts loading a font, then calls back with null or with why it cannot be used.</summary>
    void LoadFont(FontFile font, Action<string?>? done = null);

    /// <summary>Compiles a shader now, and returns null or its <see cref="Shader.Failure"/>.</summary>
    string? Compile(Shader shader);

    /// <summary>Paints a list off screen, as a JPEG file. <see cref="SceneRoot.Thumbnail"/> is the usual way in.</summary>
    byte[] EncodeJpeg(DrawList list);

    /// <summary>Like <see cref="EncodeJpeg"/>, without waiting for the pixels. It gives null where they are lost.</summary>
    Task<byte[]?> BeginJpeg(DrawList list) => Task.FromResult<byte[]?>(EncodeJpeg(list));

    /// <summary>
    /// Turns typing on, with any IME or on-screen keyboard beside an area given in pixels. Null turns it off.
    /// </summary>
    void SetTextInput(Rect? area);

    /// <summary>Has a screen reader say something, where the host has one.</summary>
    void Announce(string text);

    /// <summary>Opens a web or mail address outside the application.</summary>
    /// <returns>False for any other kind of address, which is not opened.</returns>
    bool OpenUrl(string url);

    /// <summary>
    /// Lets the user keep a file, then calls back with null or with what went wrong. Cancelling calls nothing.
    /// </summary>
    void ExportFile(string name, byte[] content, Action<string?>? done = null);

    /// <summary>
    /// Lets the user pick a file, then calls back with its content or with what went wrong. Cancelling calls nothing.
    /// </summary>
    void ImportFile(Action<byte[]> picked, Action<string>? failed = null);

    /// <summary>Ends the application after this update.</summary>
    void Quit();
}
