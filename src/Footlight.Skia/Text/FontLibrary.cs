using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>
/// Finds a face for each character: the family asked for, then the default, the loaded fonts, and the system's. Among
/// the last two, those that suit the language come first, and for an emoji those in colour.
/// </summary>
internal sealed class FontLibrary : IDisposable
{
    /// <summary>Before its first typeface Skia reads every font on the system. A window can open meanwhile.</summary>
    private readonly Task<List<Face>> loaded = Task.Factory.StartNew(() => new List<Face>
    {
        new(Read(DefaultFont.Read(bold: false)), new(DefaultFont.Family, "")),
        new(Read(DefaultFont.Read(bold: true)), new(DefaultFont.Family, "", IsBold: true)),
    }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private readonly Dictionary<(string Family, bool Bold, bool Italic), Face?> installed = [];
    private readonly Dictionary<int, string?> fallbacks = [];
    private List<Face>? ranked;
    private string[]? systemFamilies;

    public string? Language
    {
        get;
        set
        {
            if (field == value)
                return;

            field = value;
            ranked = null;
            systemFamilies = null;
            fallbacks.Clear();
        }
    }

    private List<Face> Faces => loaded.Result;

    private List<Face> Ranked =>
        ranked ??= [.. Faces.OrderBy(face => face.File.Path.Length == 0 ? -1 : Languages.RankOf(face.File, Language))];

    /// <exception cref="InvalidDataException">The bytes are not a font.</exception>
    public void Add(FontFile file, byte[] bytes)
    {
        var typeface = Read(bytes);
        Faces.Add(new(typeface, file));
        if (!file.IsBold && Face.CanBeBold(typeface))
            Faces.Add(new(typeface, file with { IsBold = true }));

        ranked = null;
    }

    public Face For(Font font, int codePoint, bool isEmoji)
    {
        var asked = font.Family is { } family ? Loaded(family, font) ?? Installed(family, font) : null;
        var isAskedAble = asked?.Has(codePoint) == true;
        if (isEmoji && !(isAskedAble && asked!.HasColour) && InColour(codePoint) is { } coloured)
            return coloured;
        if (isAskedAble)
            return asked!;
        if (Ranked.Find(face => face.Has(codePoint)) is { } any)
            return Loaded(any.File.Family, font) is { } styled && styled.Has(codePoint) ? styled : any;
        if (!fallbacks.TryGetValue(codePoint, out var fallback))
            fallbacks[codePoint] = fallback = FindSystemFamily(codePoint);

        return (fallback is null ? null : Installed(fallback, font)) ?? asked ?? Faces[0];
    }

    public void Dispose()
    {
        foreach (var face in Faces.Concat(installed.Values))
            face?.Dispose();
    }

    private static SKTypeface Read(byte[] bytes)
    {
        using var data = SKData.CreateCopy(bytes);
        return SKTypeface.FromData(data)
            ?? throw new InvalidDataException("It is not a TrueType or OpenType font, or is damaged.");
    }

    /// <summary>Some fonts borrow a letter or two from another script, and lack the marks that go with them.</summary>
    private static bool KnowsScript(Face face, int codePoint) => Enumerable.Range(codePoint & ~127, 128).Count(face.Has) >= 32;

    private Face? InColour(int codePoint)
    {
        string[] usual = ["Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji", "Twemoji"];
        return Ranked.Concat(usual.Select(family => Installed(family, default)))
            .FirstOrDefault(face => face is { HasColour: true } && face.Has(codePoint));
    }

    private Face? Loaded(string family, Font font) => Faces
        .Where(face => face.File.Family.Equals(family, StringComparison.OrdinalIgnoreCase))
        .Reverse()
        .MinBy(face => (face.File.IsBold == font.IsBold ? 0 : 1) + (face.File.IsItalic == font.IsItalic ? 0 : 2));

    private Face? Installed(string family, Font font)
    {
        var key = (family, font.IsBold, font.IsItalic);
        if (installed.TryGetValue(key, out var face))
            return face;

        var style = font.IsBold ? (font.IsItalic ? SKFontStyle.BoldItalic : SKFontStyle.Bold)
            : font.IsItalic ? SKFontStyle.Italic : SKFontStyle.Normal;
        if (SKFontManager.Default.MatchFamily(family, style) is not { } typeface)
            return installed[key] = null;

        var isBold = Face.CanBeBold(typeface) ? font.IsBold : typeface.FontWeight >= 600;
        return installed[key] = new(typeface, new(typeface.FamilyName, "", isBold, typeface.IsItalic));
    }

    /// <summary>
    /// Windows and macOS answer this themselves. Skia without fontconfig does not, so the families are tried in turn.
    /// </summary>
    private string? FindSystemFamily(int codePoint)
    {
        if (SKFontManager.Default.MatchCharacter(null, Language is null ? [] : [Language], codePoint) is { } match)
            return match.FamilyName;

        systemFamilies ??= [.. SKFontManager.Default.FontFamilies.OrderBy(Preference)
            .ThenBy(name => name, StringComparer.Ordinal)];
        var able = systemFamilies.Where(family => Installed(family, default)?.Has(codePoint) == true);
        return able.FirstOrDefault(family => KnowsScript(Installed(family, default)!, codePoint)) ?? able.FirstOrDefault();
    }

    private int Preference(string family)
    {
        var isSans = family.Contains("Sans", StringComparison.Ordinal) && !family.Contains("Mono", StringComparison.Ordinal);
        var isUsual = family is "Noto Sans" or "Noto Sans Arabic" or "Noto Sans Hebrew" or "Noto Color Emoji"
            || (isSans && family.EndsWith(" " + Languages.HanStyleOf(Language), StringComparison.Ordinal));
        return isUsual ? 0
            : isSans && family.StartsWith("Noto", StringComparison.Ordinal) ? 1
            : family.Contains("Sans", StringComparison.Ordinal) ? 2
            : 3;
    }
}
