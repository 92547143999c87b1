using System.Numerics;
using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>A sprite of the interface that has been brought.</summary>
/// <param name="Path">Its file in the game.</param>
/// <param name="Size">In its own pixels.</param>
/// <param name="Border">The edges that are not stretched: left, bottom, right and top.</param>
/// <param name="PixelsPerUnit">Its density.</param>
/// <param name="Mean">The mean of its pixels.</param>
internal sealed record InterfacePicture(string Path, Vector2 Size, Vector4 Border, float PixelsPerUnit, Color Mean);

/// <summary>Brings the pictures, fonts and sounds that prefabs refer to, each once and under a plain name.</summary>
internal sealed class InterfaceFiles(UnityProject project, MediaFiles media, ImportReport report)
{
    private readonly Dictionary<(string Guid, string Id, Color Tint), InterfacePicture?> pictures = [];
    private readonly Dictionary<string, string?> families = [];
    private readonly Dictionary<string, string?> sounds = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A name with only letters, digits and underscores, which needs no quoting in CSS or a command.</summary>
    public static string Plain(string name) =>
        string.Concat(name.Where(letter => char.IsLetterOrDigit(letter) || letter == '_').Take(60));

    /// <summary>Whether a reference leads to a file of the author's.</summary>
    public bool IsOwn(UnityValue reference) => project.Find(reference["guid"].Text) is { } file && !project.IsInPackage(file);

    /// <summary>
    /// A sprite multiplied by a colour. Null for one of Unity's or Naninovel's own, and for one that cannot be read.
    /// </summary>
    public InterfacePicture? Picture(UnityValue reference, Color tint)
    {
        var key = (reference["guid"].Text, reference.Id, tint);
        if (pictures.TryGetValue(key, out var known))
            return known;

        using var sprite = IsOwn(reference) ? UnitySprite.Of(reference, project, media) : null;
        if (sprite is null)
            return pictures[key] = null;

        var name = FreeName("pictures/", sprite.File, tint == Color.White ? "" : "-" + Styles.Paint(tint)[1..]);
        var isCopy = sprite.IsUnchangedBy(Matrix3x2.Identity, tint) && AssetIndex.MediaOf(sprite.File) == Media.Picture;
        var path = name + (isCopy ? Path.GetExtension(sprite.File).ToLowerInvariant() : ".png");
        return pictures[key] = media.Copy(sprite, name, Matrix3x2.Identity, tint)
            ? new(path, sprite.Size, sprite.Border, sprite.PixelsPerUnit, sprite.MeanColor() * tint)
            : null;
    }

    /// <summary>The family of a font or of a TextMesh Pro asset. Null for one that is not the author's, or has no file.</summary>
    public string? Family(UnityValue reference) => IsOwn(reference) ? Family(project.Find(reference["guid"].Text)!) : null;

    /// <inheritdoc cref="Family(UnityValue)"/>
    public string? Family(string asset)
    {
        if (SourceOf(asset) is not { } file)
            return null;
        if (families.TryGetValue(file, out var known))
            return known;

        using var face = project.IsUsable(file) ? SkiaSharp.SKTypeface.FromFile(project.FullPath(file)) : null;
        if (face is null)
        {
            report.Add(Loss.Font, file, "it cannot be read as a font");
            return families[file] = null;
        }

        var name = FreeName("fonts/", file.Replace("-Regular.", "."), "");
        return families[file] = media.Copy(file, name) ? name["fonts/".Length..] : null;
    }

    /// <summary>
    /// The font file behind a font asset. Null where it is not the author's or, with a word in the report, is missing.
    /// </summary>
    public string? SourceOf(string asset)
    {
        if (AssetIndex.MediaOf(asset) == Media.Font)
            return asset;

        // These assets hold a whole atlas, so they are searched and not parsed.
        var text = project.Peek(asset);
        var at = text.IndexOf("ourceFontFileGUID: ", StringComparison.Ordinal);
        var guids = at < 0 ? [] : text[at..].Split("ourceFontFileGUID: ").Select(rest => rest[..Math.Min(32, rest.Length)]);
        var stem = Plain(Path.GetFileNameWithoutExtension(asset).Split("SDF")[0]);
        var file = guids.Select(project.Find).FirstOrDefault(found => found is not null)
            ?? project.Files.FirstOrDefault(other => AssetIndex.MediaOf(other) == Media.Font
                && Plain(Path.GetFileNameWithoutExtension(other)).Equals(stem, StringComparison.OrdinalIgnoreCase));
        if (file is null && !asset.Contains("TextMesh Pro", StringComparison.Ordinal))
            report.Add(Loss.Font, asset, "the font that it was made from is not in the project");

        return file is null || project.IsInPackage(file) || AssetIndex.MediaOf(file) != Media.Font ? null : file;
    }

    /// <summary>The name that a command plays a clip by.</summary>
    public string? Sound(UnityValue reference)
    {
        if (!IsOwn(reference) || project.Find(reference["guid"].Text) is not { } file || !MediaFiles.IsMedia(file))
            return null;
        if (sounds.TryGetValue(file, out var known))
            return known;

        var name = FreeName("audio/Interface/", file, "");
        return sounds[file] = media.Copy(file, name) ? name["audio/".Length..] : null;
    }

    private string FreeName(string folder, string file, string suffix)
    {
        var stem = Plain(Path.GetFileNameWithoutExtension(file)) is { Length: > 0 } plain ? plain : "Unnamed";
        return Numbering.FreeName(folder + stem, name => names.Add(name + suffix)) + suffix;
    }
}
