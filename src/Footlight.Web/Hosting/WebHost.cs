using System.Globalization;
using Footlight.Engine;
using Footlight.Scene;
using Footlight.Story;

namespace Footlight.Web;

/// <summary>Runs one application in the page that <c>footlight build --target web</c> writes.</summary>
public sealed class WebHost : IHost, IDisposable
{
    private readonly Handles handles = new();
    private readonly DrawList list = new();
    private readonly CanvasShaper shaper;
    private readonly WebPainter painter;
    private readonly ControlMirror mirror = new();
    private bool mustDraw = true;

    /// <summary>Connects to the page.</summary>
    public WebHost()
    {
        shaper = new(handles);
        painter = new(handles);
        Audio = new WebAudio();
    }

    /// <summary>The files that were built into the site.</summary>
    public IGameFiles Files { get; } = new WebFiles();

    /// <inheritdoc/>
    public bool HasTouchScreen => Js.HasTouchScreen();

    /// <inheritdoc/>
    public double MemoryShare => Js.MemoryShare();

    /// <inheritdoc/>
    public IReadOnlyList<string> Languages => Js.Languages().Split(' ');

    /// <summary>The speakers. They are silent until the first click or key press, as browsers demand.</summary>
    public IAudioOutput Audio { get; }

    /// <summary>The browser's storage, kept apart from other games on the same site.</summary>
    public IStorage Storage { get; } = new WebStorage();

    /// <inheritdoc/>
    public TextShaper Text => shaper;

    /// <inheritdoc/>
    public bool HasFastShaders => true;

    /// <inheritdoc/>
    public Cursor Cursor { get; set => Js.SetCursor((int)(field = value)); }

    /// <inheritdoc/>
    public bool IsFullScreen { get => Js.IsFullScreen(); set => Js.SetFullScreen(value); }

    /// <inheritdoc/>
    public bool CanQuit => false;

    /// <summary>Hands an application to the page and returns. The page then calls it for as long as it is open.</summary>
    public void Run(Application application) => Js.StartLoop(
        milliseconds => Frame(application, TimeSpan.FromMilliseconds(milliseconds)),
        (message, text) => Hear(application, message.Split(' '), text),
        Application.IdleInterval.TotalMilliseconds);

    /// <inheritdoc/>
    public Texture LoadTexture(string path) => new WebPicture(handles.Create(), path, null);

    /// <inheritdoc/>
    public Texture DecodeTexture(byte[] file) => new WebPicture(handles.Create(), null, file);

    /// <inheritdoc/>
    public Video PlayVideo(string path, bool repeat = false) => new WebVideo(handles.Create(), path, repeat);

    /// <inheritdoc/>
    public void LoadFont(FontFile font, Action<string?>? done = null) => shaper.Load(font, done);

    /// <inheritdoc/>
    public string? Compile(Shader shader) => painter.Compile(shader);

    /// <inheritdoc/>
    public byte[] EncodeJpeg(DrawList list) => painter.ToJpeg(list);

    Task<byte[]?> IHost.BeginJpeg(DrawList list) => painter.BeginJpeg(list);

    /// <inheritdoc/>
    public void SetTextInput(Rect? area) =>
        Js.SetTyping(area is not null, area?.X ?? 0, area?.Y ?? 0, area?.Width ?? 0, area?.Height ?? 0);

    /// <inheritdoc/>
    public void Announce(string text) => Js.Announce(text);

    /// <inheritdoc/>
    public bool OpenUrl(string url)
    {
        if (!Links.IsWebOrMail(url))
            return false;

        Js.OpenUrl(url);
        return true;
    }

    /// <inheritdoc/>
    public void ExportFile(string name, byte[] content, Action<string?>? done = null)
    {
        Js.ExportFile(name, content);
        done?.Invoke(null);
    }

    /// <inheritdoc/>
    public void ImportFile(Action<byte[]> picked, Action<string>? failed = null) => Js.ImportFile((base64, problem) =>
    {
        if (base64 is not null)
            picked(Convert.FromBase64String(base64));
        else
            failed?.Invoke(problem!);
    });

    /// <summary>Does nothing: a page cannot close itself.</summary>
    public void Quit() { }

    /// <summary>Frees the layers. A page that is closing need not.</summary>
    public void Dispose() => list.Dispose();

    private bool Frame(Application application, TimeSpan elapsed)
    {
        var draws = application.Update(elapsed) | mustDraw;
        if (draws)
        {
            application.Draw(list);
            painter.Paint(list);
        }

        mustDraw = false;
        mirror.Update(application.Scene, elapsed, draws);
        handles.ReleaseCollected();
        return draws;
    }

    /// <summary>
    /// A message is a word and some numbers, with any text apart. The numbers of enums are their C# values.
    /// </summary>
    private bool Hear(Application application, string[] words, string text)
    {
        float Number(int index) => float.Parse(words[index], CultureInfo.InvariantCulture);
        int Whole(int index) => (int)Number(index);
        switch (words[0])
        {
            case "resize":
                application.Resize(Whole(1), Whole(2), Number(3));
                return mustDraw = true;
            case "restored":
                painter.ForgetLayers();
                return mustDraw = true;
            case "suspend":
                application.Suspend();
                return true;
            case "focus" or "activate":
                return mirror.Operate(Whole(1), activates: words[0] == "activate");
        }
        return application.Handle(words[0] switch
        {
            "pointer" => new PointerInput((PointerAction)Whole(1),
                new(Number(2), Number(3)), (PointerButton)Whole(4), Whole(5)),
            "wheel" => new WheelInput(new(Number(1), Number(2)), new(Number(3), Number(4))),
            "key" => new KeyInput((Key)Whole(1), Whole(2) == 1, (Modifiers)Whole(3), Whole(4) == 1),
            "gamepad" => new GamepadInput((GamepadButton)Whole(1), Whole(2) == 1),
            "text" => new TextInput(text),
            "composition" => new CompositionInput(text),
            _ => new InputLost(),
        });
    }
}
