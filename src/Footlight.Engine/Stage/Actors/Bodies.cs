namespace Footlight.Engine;

/// <summary>One picture, or several layers that fade as one. Each may have twins for speaking and blinking.</summary>
internal sealed class PictureBody : ActorBody
{
    private readonly ActorContext actor;
    private readonly List<Layer> layers = [];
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

            Texture? Twin(string twin) => actor.Picture(actor.Appearances.TwinOf(name, twin));
            layers.Add(new(sprite, texture, Twin(Appearances.Talking), Twin(Appearances.TalkingLoudly),
                Twin(Appearances.Blinking), Twin(Appearances.Talking + Appearances.Blinking)));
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
        foreach (var layer in layers)
        {
            var mouth = Mouth > Features.WideOpen ? layer.Loud ?? layer.Talking : Mouth > Features.Open ? layer.Talking : null;
            var twin = !IsBlinking ? mouth : mouth is null ? layer.Blinking : layer.TalkingAndBlinking ?? mouth;
            layer.Sprite.Texture = twin is { IsReady: true } ? twin : layer.Still;
        }

        if (standIn is null && layers is [{ Still.State: LoadState.Failed }])
            standIn = Add(new PlaceholderBody(actor));
    }

    private sealed record Layer(
        Sprite Sprite, Texture Still, Texture? Talking, Texture? Loud, Texture? Blinking, Texture? TalkingAndBlinking);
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

/// <summary>A sprite sheet, <c>Id.png</c> with <c>Id.json</c>, whose animations and frames are the actor's appearances.</summary>
internal sealed class SheetBody : ActorBody
{
    private readonly AnimatedSprite sprite;
    private readonly string? rest, talking, loud, blinking;
    private string? shown;

    private SheetBody(ActorContext actor, SpriteSheet sheet)
    {
        string? Named(string? name) =>
            SheetNames.In(sheet).FirstOrDefault(each => each.Equals(name, StringComparison.OrdinalIgnoreCase));

        // Frames that are only numbered are one film.
        rest = Named(actor.State.Appearance) ?? Named("Default")
            ?? SheetNames.In(sheet).FirstOrDefault(name => sheet.Animations.ContainsKey(name) || !name.All(char.IsAsciiDigit));
        talking = Named(rest + Appearances.Talking);
        loud = Named(rest + Appearances.TalkingLoudly);
        blinking = Named(rest + Appearances.Blinking);
        sprite = Add(new AnimatedSprite(sheet) { Anchor = actor.Anchor });
        sprite.GoToAndPlay(shown = rest);
        Size = sprite.Frame!.Size;
    }

    public override Vector2 Size { get; }

    public static ActorBody Create(ActorContext actor, string file)
    {
        try
        {
            if (actor.Files.ReadText(file) is { } json
                && actor.Picture(new Asset(actor.State.Id, Media.Picture, actor.Appearances.Sort.Name)) is { } texture)
                return new SheetBody(actor, SheetNames.Parse(texture, json));
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException)
        {
            actor.Files.ReportBadFile(file, fault.Message);
        }
        return new PlaceholderBody(actor);
    }

    public override void Tick(double time, bool isSpeaking)
    {
        // An animation of talking moves the mouth by itself.
        var isTalking = talking is not null && sprite.Sheet.Animations.ContainsKey(talking)
            ? isSpeaking && !IsBetweenWords
            : Mouth > Features.Open;
        var mouth = Mouth > Features.WideOpen && loud is not null ? loud : isTalking ? talking : null;
        var wanted = mouth ?? (IsBlinking ? blinking : null) ?? rest;
        if (wanted != shown)
            sprite.GoToAndPlay(shown = wanted);
    }
}
