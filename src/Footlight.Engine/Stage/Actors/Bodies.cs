namespace Footlight.Engine;

/// <summary>One picture, or several layers that fade as one. Each may have a twin that shows on and off during speech.</summary>
internal sealed class PictureBody : ActorBody
{
    private const double MouthMovesPerSecond = 7;

    private readonly ActorContext actor;
    private readonly List<(Sprite Sprite, Texture Still, Texture? Talking)> layers = [];
    private PlaceholderBody? standIn;

    public PictureBody(ActorContext actor, string?[] names)
    {
        this.actor = actor;
        IsGroup = names.Length > 1;
        foreach (var name in names)
        {
            if (actor.Picture(actor.Appearances.AssetOf(name)) is not { } texture)
                continue;

            var sprite = Add(new Sprite(texture) { Anchor = actor.Anchor });
            if (name is not null && actor.Config.LayerOffsets.Has(name))
            {
                sprite.Anchor = new(0.5f);
                sprite.Position = actor.Config.LayerOffsets[name] * new Vector2(1, -1);
            }

            layers.Add((sprite, texture, actor.Picture(actor.Appearances.AssetOf(name + Appearances.Talking))));
        }
    }

    public override Vector2 Size
    {
        get
        {
            var size = standIn?.Size ?? default;
            foreach (var layer in layers)
                size = Vector2.Max(size, layer.Still.Size);

            return size;
        }
    }

    public override void Tick(double time, bool isSpeaking)
    {
        var isOpen = isSpeaking && time * MouthMovesPerSecond % 1 < 0.55;
        foreach (var (sprite, rest, talking) in layers)
            sprite.Texture = isOpen && talking is { IsReady: true } ? talking : rest;

        if (standIn is null && layers is [{ Still.State: LoadState.Failed }])
            standIn = Add(new PlaceholderBody(actor));
    }
}

/// <summary>A video. It loops unless its name ends in <c>NoLoop</c>.</summary>
internal sealed class VideoBody : ActorBody
{
    private readonly ActorContext actor;
    private readonly string file;
    private readonly Video video;
    private PlaceholderBody? standIn;

    public VideoBody(ActorContext actor, string file)
    {
        this.actor = actor;
        this.file = file;
        video = actor.Host.PlayVideo(file,
            repeat: !Path.GetFileNameWithoutExtension(file).EndsWith("NoLoop", StringComparison.OrdinalIgnoreCase));
        Add(new Sprite(video) { Anchor = actor.Anchor });
    }

    public override Vector2 Size => standIn?.Size ?? video.Size;

    public override void Tick(double time, bool isSpeaking)
    {
        video.Volume = actor.Files.VolumeOf(actor.Appearances.Sort == ActorSort.Characters
            ? Channel.Voice
            : Channel.Music);
        if (standIn is not null || video.State != LoadState.Failed)
            return;

        actor.Files.ReportBadFile(file, video.Failure ?? "");
        standIn = Add(new PlaceholderBody(actor));
    }

    public override void Dispose()
    {
        video.Dispose();
        base.Dispose();
    }
}

/// <summary>A sprite sheet, <c>Id.png</c> with <c>Id.json</c>, whose animations are the actor's appearances.</summary>
internal sealed class SheetBody : ActorBody
{
    private readonly AnimatedSprite sprite;
    private readonly string? rest;
    private readonly string? talking;
    private bool wasSpeaking;

    private SheetBody(ActorContext actor, SpriteSheet sheet, string file)
    {
        string? Named(string? name) =>
            sheet.Animations.Keys.FirstOrDefault(each => each.Equals(name, StringComparison.OrdinalIgnoreCase));

        rest = Named(actor.State.Appearance ?? "Default") ?? sheet.Animations.Keys.FirstOrDefault();
        talking = Named(rest + Appearances.Talking);
        if (actor.State.Appearance is { } asked && Named(asked) is null)
            actor.Files.ReportBadFile(file, $"it has no animation called '{asked}'");

        sprite = Add(new AnimatedSprite(sheet) { Anchor = actor.Anchor });
        sprite.GoToAndPlay(rest);
    }

    public override Vector2 Size => sprite.Sheet.Frames[0].Size;

    public static ActorBody Create(ActorContext actor, string file)
    {
        try
        {
            if (actor.Files.ReadText(file) is { } json
                && actor.Picture(new Asset(actor.State.Id, Media.Picture, actor.Appearances.Sort.Name)) is { } texture)
                return new SheetBody(actor, SpriteSheet.Parse(texture, json), file);
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException)
        {
            actor.Files.ReportBadFile(file, fault.Message);
        }
        return new PlaceholderBody(actor);
    }

    public override void Tick(double time, bool isSpeaking)
    {
        if (talking is not null && isSpeaking != wasSpeaking)
            sprite.GoToAndPlay(isSpeaking ? talking : rest);

        wasSpeaking = isSpeaking;
    }
}
