namespace Footlight.Engine;

/// <summary>Draws an actor from its files: a picture, a video, layers or a sprite sheet, whichever they are.</summary>
internal sealed class FileKind(string name) : ActorKind(name)
{
    public static FileKind Sprite { get; } = new("sprite");

    public static FileKind Layered { get; } = new("layered");

    public static FileKind Video { get; } = new("video");

    public static FileKind Sheet { get; } = new("sheet");

    public static FileKind Diced { get; } = new("diced");

    public override bool UsesFiles => true;

    public override ActorBody Create(ActorContext actor)
    {
        var appearances = actor.Appearances;
        var appearance = actor.State.Appearance;
        if (appearances.Sheet is { } description)
            return SheetBody.Create(actor, description);
        if (Layers.AreOn(appearance))
            return appearances.All.Any() ? new PictureBody(actor, [.. Layers.Split(appearance)]) : new PlaceholderBody(actor);

        return actor.Files.FileOf(appearances.AssetOf(appearance)) switch
        {
            null => (appearance is null && appearances.IsMain) || appearances.HasOnlyPortraits
                ? new ActorBody()
                : new PlaceholderBody(actor),
            var file when AssetIndex.MediaOf(file) == Media.Video => new VideoBody(actor, file),
            _ => new PictureBody(actor, [appearance]),
        };
    }
}

/// <summary>A speaker with no body.</summary>
internal sealed class NarratorKind() : ActorKind("narrator")
{
    public override ActorBody Create(ActorContext actor) => new();
}

/// <summary>A labelled stand-in, for writing before there is any art.</summary>
internal sealed class PlaceholderKind() : ActorKind("placeholder")
{
    public override ActorBody Create(ActorContext actor) => new PlaceholderBody(actor);
}
