using Footlight.Scene;

namespace Footlight.Playground;

/// <summary>The colours, shapes and one control that the pages share.</summary>
internal static class Palette
{
    public static readonly Color Night = Color.Hex(0x11141f), Slate = Color.Hex(0x1d2233), Mist = Color.Hex(0x9aa4c0);
    public static readonly Color Gold = Color.Hex(0xf2b84b), Coral = Color.Hex(0xef6f6c),
        Sea = Color.Hex(0x4cc2b8), Sky = Color.Hex(0x6c9bf2);

    public static readonly Outline Star = Outline.Parse("M0-40 11-14 39-12 17 6 24 33 0 18-24 33-17 6-39-12-11-14z");
    public static readonly Outline Arrow = Outline.Parse("M14 0-10 9-5 0-10-9z");

    public static Label Button(string text, Action click, bool isSelected = false) => new(text, new() { Size = 15 })
    {
        OnClick = click,
        Padding = new(14, 8),
        TextAlign = TextAlign.Center,
        Style = new()
        {
            Radius = 8,
            Background = isSelected ? Gold : Color.White.Fade(0.08f),
            Foreground = isSelected ? Night : Color.White,
        },
        Hover = isSelected ? null : new() { Background = Color.White.Fade(0.2f) },
        Focused = new() { Border = Color.White, BorderWidth = 2 },
        Pressed = new() { Scale = 0.96f },
    };

    public static Panel Dot(Color color, float x, float y, float size = 24) =>
        new() { Position = new(x, y), Size = new(size), Anchor = new(0.5f), Radius = size, Fill = color };

    public static Panel Tile(Brush fill, float x, float y, float size = 56) =>
        new() { Position = new(x, y), Size = new(size), Anchor = new(0.5f), Radius = size / 6, Fill = fill };

    /// <summary>A texture painted pixel by pixel.</summary>
    public static PixelTexture Paint(int width, int height, Func<int, int, Color> color)
    {
        var bytes = new byte[width * height * 4];
        for (var i = 0; i < width * height; i++)
        {
            var (r, g, b, a) = color(i % width, i / width);
            ((ReadOnlySpan<byte>)[(byte)(r * a * 255), (byte)(g * a * 255), (byte)(b * a * 255), (byte)(a * 255)]).CopyTo(
                bytes.AsSpan(i * 4));
        }
        var texture = new PixelTexture(width, height);
        texture.Write(bytes);
        return texture;
    }
}
