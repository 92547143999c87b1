namespace Footlight.Engine;

/// <summary>
/// Loads the files in <c>fonts/</c>. A file's name is its family, with <c>-Bold</c> or <c>-Italic</c> for those faces.
/// </summary>
internal sealed class Fonts
{
    private readonly GameMedia media;
    private readonly Dictionary<string, string> fileOfFace = new(StringComparer.OrdinalIgnoreCase);
    private int pending;

    public Fonts(GameMedia media)
    {
        this.media = media;
        Load();
    }

    public bool IsLoading => pending > 0;

    public static FontFile Describe(string name, string file)
    {
        name = name[(name.LastIndexOf('/') + 1)..];
        var face = name[(name.LastIndexOf('-') + 1)..].ToLowerInvariant();
        var isFace = name.Contains('-') && face is "regular" or "bold" or "italic" or "bolditalic";
        return new(isFace ? name[..name.LastIndexOf('-')] : name, file, isFace && face.Contains("bold"),
            isFace && face.Contains("italic"));
    }

    /// <summary>Loads those that are not in use yet. A language's own take the place of their namesakes.</summary>
    public void Load()
    {
        media.Host.Text.Language = media.Session.Localizer.Language;
        var assets = media.Game.Assets;
        var fonts =
            assets.In($"locales/{media.Session.Localizer.Locale}/fonts", Media.Font).Concat(assets.In("fonts", Media.Font));
        foreach (var (name, file) in fonts.DistinctBy(font => font.Name, StringComparer.OrdinalIgnoreCase))
        {
            if (fileOfFace.GetValueOrDefault(name) == file)
                continue;

            fileOfFace[name] = file;
            pending++;
            media.Host.LoadFont(Describe(name, file), failure =>
            {
                pending--;
                if (failure is not null)
                    media.ReportBadFile(file, failure);
            });
        }
    }
}
