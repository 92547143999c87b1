using System.ComponentModel;
using System.Diagnostics;
using System.Numerics;
using Footlight.Skia;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>Brings a project's files into the game: as they are or, where only Unity reads their format, converted.</summary>
internal sealed class MediaFiles(UnityProject project, GameDraft draft, ImportReport report)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private (string File, LayeredPicture? Picture) lastLayered;

    public static bool IsMedia(string file) =>
        AssetIndex.MediaOf(file) is not (Media.None or Media.Data) || ConversionOf(file) is not null;

    public static bool IsPicture(string file) => AssetIndex.MediaOf(ConversionOf(file)?.Extension ?? file) == Media.Picture;

    /// <param name="file">The project's file.</param>
    /// <param name="name">Its path in the game, without an extension.</param>
    public bool Copy(string file, string name)
    {
        if (!project.IsUsable(file))
            return false;
        if (ConversionOf(file) is { } conversion)
            return Convert(file) is { } converted && Write(converted, name, conversion.Extension, file);
        if (draft.Claim(name, Path.GetExtension(file), file) is not { } path)
            return false;

        // Not File.Copy, which would keep a read-only file read-only.
        using Stream source = File.OpenRead(project.FullPath(file)), copy = new FileStream(path, FileMode.CreateNew);
        source.CopyTo(copy);
        return true;
    }

    /// <summary>Brings a sprite as it is drawn in Unity. Its file is copied where that changes nothing.</summary>
    public bool Copy(UnitySprite sprite, string name, Matrix3x2 turn, Scene.Color tint) =>
        sprite.IsUnchangedBy(turn, tint) ? Copy(sprite.File, name) : Write(sprite.Draw(turn, tint), name, ".png", sprite.File);

    /// <summary>The layers of a Photoshop file, or null with the reason reported.</summary>
    public LayeredPicture? LayersOf(string file)
    {
        if (lastLayered.File != file)
            lastLayered = (file, LayeredPicture.Open(file, project, report));

        return lastLayered.Picture;
    }

    /// <summary>The pixels of a picture, or null with the reason reported.</summary>
    public SKImage? Decode(string file)
    {
        if (!IsPicture(file))
            report.Add(Loss.Format, file);
        if (!IsPicture(file) || !project.IsUsable(file))
            return null;

        try
        {
            return (ConversionOf(file) is null ? project.ReadBytes(file) : Convert(file)) is { } bytes
                ? PictureDecoder.Decode(bytes)
                : null;
        }
        catch (InvalidDataException fault)
        {
            report.Add(Loss.Unreadable, file, fault.Message);
            return null;
        }
    }

    /// <summary>
    /// How far Unity scales a picture down to keep to its <i>Max Size</i>. That makes an actor smaller on stage.
    /// </summary>
    public float ShrinkOf(string file)
    {
        if (!project.Has(file) || AssetIndex.MediaOf(file) != Media.Picture)
            return 1;

        var settings = project.TextureSettings(file);
        var platforms = settings["platformSettings"].Items.ToList();
        var limit = platforms.Find(each => each["buildTarget"].Text == "Standalone" && each["overridden"].Flag == true)
            .Or(platforms.Find(each => each["buildTarget"].Text == "DefaultTexturePlatform"))
            .Or(settings)["maxTextureSize"].Number;
        using var codec = SKCodec.Create(project.FullPath(file));
        return codec is not null && limit > 0 ? Math.Min(1, limit.Value / Math.Max(codec.Info.Width, codec.Info.Height)) : 1;
    }

    private static (string Reader, string Extension)? ConversionOf(string file) =>
        Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".psd" or ".psb" or ".tga" or ".tif" or ".tiff" or ".bmp" or ".exr" => ("image2", ".png"),
            ".aif" or ".aiff" => ("aiff", ".flac"),
            _ => null,
        };

    private bool Write(byte[] content, string name, string extension, string source)
    {
        if (draft.Claim(name, extension, source) is not { } path)
            return false;

        File.WriteAllBytes(path, content);
        return true;
    }

    // The reader is named, so that ffmpeg cannot take the file for a playlist and open something else.
    private byte[]? Convert(string file)
    {
        if (LayeredPicture.Is(file, project))
        {
            using var whole = LayersOf(file)?.DrawAll();
            using var png = whole?.Encode();
            return png?.ToArray();
        }

        var (reader, extension) = ConversionOf(file)!.Value;
        var output = Path.Combine(draft.Root, ".converted" + extension);
        string[] arguments =
        [
            "-nostdin", "-v", "quiet", "-y", "-f", reader, .. reader == "image2" ? ["-pattern_type", "none"] : (string[])[],
            "-i", project.FullPath(file), .. reader == "image2" ? ["-update", "1"] : (string[])[], output,
        ];
        try
        {
            using var ffmpeg = Process.Start("ffmpeg", arguments);
            if (!ffmpeg.WaitForExit(Patience))
                ffmpeg.Kill();
            else if (ffmpeg.ExitCode == 0 && File.Exists(output))
                return File.ReadAllBytes(output);

            report.Add(Loss.Format, file, "ffmpeg could not convert it");
        }
        catch (Win32Exception) { report.Add(Loss.Format, file); }
        finally { File.Delete(output); }
        return null;
    }
}
