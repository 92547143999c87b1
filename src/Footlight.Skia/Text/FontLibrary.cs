using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>Finds a face for each character: the family asked for, then the default, any loaded font, and the system's.</summary>
internal sealed class FontLibrary : IDisposable
{
    /// <summary>Before its first typeface Skia reads every font on the system. A window can open meanwhile.</summary>
    private readonly Task<List<Face>> loaded = Task.Factory.StartNew(() => new List<Face>
    {
        Read(new(DefaultFont.Family, ""), DefaultFont.Read(bold: false)),
        Read(new(DefaultFont.Family, "", IsBold: true), DefaultFont.Read(bold: true)),
    }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private readonly Dictionary<(string Family, bool Bold, bool Italic), Face?> installed = [];
    private readonly Dictionary<int, string?> fallbacks = [];
    private string[]? systemFamilies;

    private List<Face> Faces => loaded.Result;

    /// <exception cref="InvalidDataException">The bytes are not a font.</exception>
    public void Add(FontFile file, byte[] bytes) => Faces.Add(Read(file, bytes));

    public Face For(Font font, int codePoint)
    {
        var asked = font.Family is { } family ? Loaded(family, font) ?? Installed(family, font) : null;
        if (asked?.Has(codePoint) == true)
            return asked;
        if (Faces.Find(face => face.Has(codePoint)) is { } any)
            return Loaded(any.Family, font) is { } styled && styled.Has(codePoint) ? styled : any;
        if (!fallbacks.TryGetValue(codePoint, out var fallback))
            fallbacks[codePoint] = fallback = FindSystemFamily(codePoint);

        return (fallback is null ? null : Installed(fallback, font)) ?? asked ?? Faces[0];
    }

    public void Dispose()
    {
        foreach (var face in Faces.Concat(installed.Values))
            face?.Dispose();
    }

    private static Face Read(FontFile file, byte[] bytes)
    {
        using var data = SKData.CreateCopy(bytes);
        var typeface = SKTypeface.FromData(data)
            ?? throw new InvalidDataException("It is not a TrueType or OpenType font, or is damaged.");
        return new(typeface, file.Family, file.IsBold, file.IsItalic);
    }

    private Face? Loaded(string family, Font font) => Faces
        .Where(face => face.Family.Equals(family, StringComparison.OrdinalIgnoreCase))
        .Reverse()
        .MinBy(face => (face.IsBold == font.IsBold ? 0 : 1) + (face.IsItalic == font.IsItalic ? 0 : 2));

    private Face? Installed(string family, Font font)
    {
        var key = (family, font.IsBold, font.IsItalic);
        if (installed.TryGetValue(key, out var face))
            return face;

        var style = font.IsBold ? (font.IsItalic ? SKFontStyle.BoldItalic : SKFontStyle.Bold)
            : font.IsItalic ? SKFontStyle.Italic : SKFontStyle.Normal;
        return installed[key] = SKFontManager.Default.MatchFamily(family, style) is { } typeface ? new(typeface) : null;
    }

    /// <summary>
    /// Windows and macOS answer this themselves. Skia without fontconfig does not, so the families are tried in turn.
    /// </summary>
    private string? FindSystemFamily(int codePoint)
    {
        if (SKFontManager.Default.MatchCharacter(codePoint) is { } match)
            return match.FamilyName;

        systemFamilies ??= [.. SKFontManager.Default.FontFamilies.OrderBy(Preference)
            .ThenBy(name => name, StringComparer.Ordinal)];
        var able = systemFamilies.Where(family => Installed(family, default)?.Has(codePoint) == true);
        return able.FirstOrDefault(family => KnowsScript(Installed(family, default)!, codePoint)) ?? able.FirstOrDefault();
    }

    /// <summary>Some fonts borrow a letter or two from another script, and lack the marks that go with them.</summary>
    private static bool KnowsScript(Face face, int codePoint) => Enumerable.Range(codePoint & ~127, 128).Count(face.Has) >= 32;

    private static int Preference(string family) =>
        family is "Noto Sans" or "Noto Sans Arabic" or "Noto Sans Hebrew" or "Noto Sans CJK JP" or "Noto Color Emoji" ? 0
        : family.StartsWith("Noto Sans", StringComparison.Ordinal) && !family.Contains("Mono", StringComparison.Ordinal) ? 1
        : family.Contains("Sans", StringComparison.Ordinal) ? 2
        : 3;
}
