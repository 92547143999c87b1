using System.Runtime.InteropServices.JavaScript;

namespace Footlight.Web;

/// <summary>
/// Every call into the page. Each name is a service that <c>Page/start.js</c> makes, and one of its methods.
/// </summary>
internal static partial class Js
{
    private const string Module = "footlight";

    [JSImport("loop.start", Module)]
    public static partial void StartLoop(
        [JSMarshalAs<JSType.Function<JSType.Number, JSType.Boolean>>] Func<double, bool> frame,
        [JSMarshalAs<JSType.Function<JSType.String, JSType.String, JSType.Boolean>>] Func<string, string, bool> hear,
        double idleMilliseconds);

    [JSImport("painter.paint", Module)]
    public static partial void Paint([JSMarshalAs<JSType.MemoryView>] Span<int> frame);

    [JSImport("painter.toJpeg", Module)]
    public static partial byte[] PaintToJpeg([JSMarshalAs<JSType.MemoryView>] Span<int> frame);

    [JSImport("painter.beginJpeg", Module)]
    public static partial void BeginJpeg(
        [JSMarshalAs<JSType.MemoryView>] Span<int> frame, [JSMarshalAs<JSType.Function<JSType.String>>] Action<string?> done);

    [JSImport("painter.compile", Module)]
    public static partial string? Compile(int id);

    [JSImport("painter.release", Module)]
    public static partial void Release(int id);

    [JSImport("resources.loadPicture", Module)]
    public static partial void LoadPicture(
        int id, string? path, byte[]? file, int maxSide,
        [JSMarshalAs<JSType.Function<JSType.Number, JSType.Number, JSType.String>>] Action<int, int, string?> done);

    [JSImport("resources.showFrameAt", Module)]
    public static partial int ShowFrameAt(int id, double seconds);

    [JSImport("resources.alphaAt", Module)]
    public static partial double AlphaAt(int id, double u, double v);

    [JSImport("resources.setPixels", Module)]
    public static partial void SetPixels(int id, int width, int height, [JSMarshalAs<JSType.MemoryView>] Span<byte> rgba);

    [JSImport("resources.setPixelated", Module)]
    public static partial void SetPixelated(int id, bool isPixelated);

    [JSImport("resources.addLayer", Module)]
    public static partial void AddLayer(int id);

    [JSImport("resources.addOutline", Module)]
    public static partial void AddOutline(int id, byte[] verbs, double[] points);

    [JSImport("resources.addShader", Module)]
    public static partial void AddShader(int id, string source, string[] names, int[] sizes);

    [JSImport("resources.playVideo", Module)]
    public static partial void PlayVideo(
        int id, string path, bool repeat,
        [JSMarshalAs<JSType.Function<JSType.Number, JSType.Number, JSType.String>>] Action<int, int, string?> shown,
        [JSMarshalAs<JSType.Function>] Action ended);

    [JSImport("resources.setVideoVolume", Module)]
    public static partial void SetVideoVolume(int id, double volume);

    [JSImport("text.shape", Module)]
    public static partial double Shape(int id, string text, string? family, double size,
        bool isBold, bool isItalic, bool isRightToLeft);

    [JSImport("text.setLanguage", Module)]
    public static partial void SetLanguage(string? language, string hanStyle, string[] families);

    [JSImport("text.findWords", Module)]
    public static partial int[] FindWords(string text);

    [JSImport("text.advanceTo", Module)]
    public static partial double AdvanceTo(int id, int index);

    [JSImport("text.loadFont", Module)]
    public static partial void LoadFont(
        string family, string path, bool isBold, bool isItalic,
        [JSMarshalAs<JSType.Function<JSType.String>>] Action<string?> done);

    [JSImport("audio.play", Module)]
    public static partial void PlaySound(
        int id, string path, string? intro, bool repeats, double volume,
        [JSMarshalAs<JSType.Function<JSType.String>>] Action<string?> ended);

    [JSImport("audio.adjust", Module)]
    public static partial void AdjustSound(int id, double volume, double pitch, double pan, bool repeats);

    [JSImport("audio.loudnessOf", Module)]
    public static partial double LoudnessOf(int id);

    [JSImport("audio.stop", Module)]
    public static partial void StopSound(int id);

    [JSImport("files.listIfChanged", Module)]
    public static partial string? ListFilesIfChanged();

    [JSImport("files.isHere", Module)]
    public static partial bool IsFileHere(string path);

    [JSImport("files.fetch", Module)]
    public static partial void FetchFile(string path);

    [JSImport("files.expect", Module)]
    public static partial void ExpectFiles(string[] paths);

    [JSImport("delivery.listen", Module)]
    public static partial void ListenToDelivery(
        [JSMarshalAs<JSType.Function<JSType.Number, JSType.Number, JSType.Number>>] Action<int, double, double> listener);

    [JSImport("offline.setKeepsAll", Module)]
    public static partial void KeepAll(bool isOn);

    [JSImport("files.read", Module)]
    public static partial byte[]? ReadFile(string path);

    [JSImport("storage.list", Module)]
    public static partial string[] ListStored();

    [JSImport("storage.read", Module)]
    public static partial byte[]? ReadStored(string name);

    [JSImport("storage.readPrevious", Module)]
    public static partial byte[]? ReadPreviousStored(string name);

    [JSImport("storage.write", Module)]
    public static partial void WriteStored(
        string name, byte[] content, [JSMarshalAs<JSType.Function<JSType.String>>] Action<string> done);

    [JSImport("storage.delete", Module)]
    public static partial void DeleteStored(string name);

    [JSImport("storage.secure", Module)]
    public static partial void SecureStored();

    [JSImport("input.setTyping", Module)]
    public static partial void SetTyping(bool isOn, double x, double y, double width, double height);

    [JSImport("access.mirror", Module)]
    public static partial void Mirror(string[] fields, int focusedId);

    [JSImport("access.announce", Module)]
    public static partial void Announce(string text);

    [JSImport("page.setCursor", Module)]
    public static partial void SetCursor(int cursor);

    [JSImport("page.hasTouchScreen", Module)]
    public static partial bool HasTouchScreen();

    [JSImport("page.memoryShare", Module)]
    public static partial double MemoryShare();

    [JSImport("page.reload", Module)]
    public static partial void Reload();

    [JSImport("page.languages", Module)]
    public static partial string Languages();

    [JSImport("page.isFullScreen", Module)]
    public static partial bool IsFullScreen();

    [JSImport("page.setFullScreen", Module)]
    public static partial void SetFullScreen(bool isOn);

    [JSImport("page.openUrl", Module)]
    public static partial void OpenUrl(string url);

    [JSImport("page.exportFile", Module)]
    public static partial void ExportFile(string name, byte[] content);

    [JSImport("page.importFile", Module)]
    public static partial void ImportFile(
        [JSMarshalAs<JSType.Function<JSType.String, JSType.String>>] Action<string?, string?> done);
}
