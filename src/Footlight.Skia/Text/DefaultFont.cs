namespace Footlight.Skia;

/// <summary>The typeface that text has unless it asks for another: Inter, under the SIL Open Font License.</summary>
public static class DefaultFont
{
    /// <summary>Its family name.</summary>
    public const string Family = "Inter";

    /// <summary>The TrueType file of its regular or its bold face.</summary>
    public static byte[] Read(bool bold)
    {
        using var stream = typeof(DefaultFont).Assembly.GetManifestResourceStream(bold
            ? "Inter-SemiBold.ttf"
            : "Inter-Regular.ttf")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
