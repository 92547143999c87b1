namespace Footlight.Engine;

/// <summary>A speaker's picture in a printer, cropped to a rounded square.</summary>
internal static class Avatar
{
    public static Picture? Of(Texture? picture, float size, float radius) => picture is null
        ? null
        : new(picture) { Width = size, Height = size, Fit = Fit.Cover, Clip = true, Style = new() { Radius = radius } };
}
