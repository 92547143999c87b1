using System.Numerics;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>Brings the pictures of characters and backgrounds, whichever way Unity draws them.</summary>
internal sealed class ActorArt(UnityProject project, MediaFiles media, ImportReport report)
{
    /// <param name="actor">The actor.</param>
    /// <param name="resources">Its resources: one for each appearance, or one that holds them all.</param>
    /// <param name="table">Its settings, which may have to change to suit.</param>
    public void Import(UnityActor actor, List<Placed> resources, TomlTable table)
    {
        var whole = resources.Find(resource =>
            resource is { Locale: null, File: { } file }
                && (!MediaFiles.IsMedia(file) || (actor.Is("Layered") && LayeredPicture.Is(file, project)))
            && !resource.Name.Contains('/'));
        var appearances = resources.FindAll(resource => resource != whole);
        if (whole?.File is { } holder)
        {
            var isPrefab = holder.EndsWith(".prefab", StringComparison.OrdinalIgnoreCase) || LayeredPicture.Is(holder, project);
            if (isPrefab && !actor.Is("Generic") && !actor.Is("Live2D")
                && new LayeredPrefab(holder, project, media, report).Import(actor, table))
                return;
            if (!isPrefab)
                appearances.AddRange(DicedFrom(whole));
        }

        var isUnityBound = whole is not null
            || !(actor.Implementation == "" || actor.Is("Sprite") || actor.Is("Video") || table["kind"] is not null);
        if (CopyAll(actor, appearances, table) > 0 || !isUnityBound)
            return;

        report.Add(Loss.Actor, actor.Id, $"{actor.Implementation} {whole?.File}".Trim());
        table["kind"] = "placeholder";
    }

    // A diced atlas keeps the folder of the pictures that it was cut from.
    private IEnumerable<Placed> DicedFrom(Placed atlas) =>
        from field in project.Asset(atlas.File!).Members
        let folder = project.Find(field.Value["guid"].Text)
        where folder is not null && project.IsFolder(folder)
        from file in project.Files
        where file.StartsWith(folder + "/", StringComparison.Ordinal) && MediaFiles.IsPicture(file)
        let path = Path.ChangeExtension(file[(folder.Length + 1)..], null)
        let name = project.Asset(atlas.File!)["prependSubfolderNames"].Flag == true
            ? path.Replace('/', '.')
            : Path.GetFileName(path)
        select atlas with { Name = $"{atlas.Name}/{name}", File = file };

    // Pictures that Unity shrinks alike keep all their pixels, and the actor's density makes up for it. Others are shrunk too.
    private int CopyAll(UnityActor actor, List<Placed> appearances, TomlTable table)
    {
        var keepsSize = actor.IsCharacter || actor.Metadata["MatchMode"].Number == (int)MatchMode.Disable;
        var files = appearances.FindAll(each => each.File is not null && MediaFiles.IsMedia(each.File));
        var shrinks = files.ConvertAll(each => keepsSize ? media.ShrinkOf(each.File!) : 1);
        var isEven = shrinks.Count > 0 && shrinks.Max() - shrinks.Min() < 0.001f;
        if (isEven && shrinks[0] < 1)
            table["pixels_per_unit"] = Math.Min(10000, ActorSettings.PixelsPerUnitOf(actor.Metadata) / shrinks[0]);

        foreach (var other in appearances.Except(files))
            report.Add(other.File is null ? Loss.Absent : Loss.Format, other.File ?? other.Destination);

        return files.Zip(shrinks).Count(each => isEven || each.Second == 1
            ? media.Copy(each.First.File!, each.First.Destination)
            : Shrink(each.First, each.Second));
    }

    private bool Shrink(Placed picture, float scale)
    {
        if (media.Decode(picture.File!) is not { } image)
            return false;

        using var sprite = new UnitySprite(picture.File!, image, SKRect.Create(image.Width, image.Height), default, 1);
        return media.Copy(sprite, picture.Destination, Matrix3x2.CreateScale(scale), Scene.Color.White);
    }
}
