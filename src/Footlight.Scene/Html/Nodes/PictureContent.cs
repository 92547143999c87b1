using System.Numerics;

namespace Footlight.Scene;

/// <summary>The picture of an <c>img</c>.</summary>
internal class PictureContent : TagContent
{
    private Texture? texture;
    private Vector2 size;
    private int version;

    public override float Ratio => size.Y > 0 ? size.X / size.Y : float.NaN;

    public override bool IsReplaced => true;

    public override Widths MeasureWidths() => new(size.X, size.X);

    public override Flow LayOut(Room room) => new(size.Y);

    public override void Apply(TagNode node) => RequestPictures(node);

    public override void RequestPictures(TagNode node)
    {
        var before = texture;
        texture = TextureOf(node);
        if (texture != before)
            version = -1;

        Update(node);
    }

    public override void Update(TagNode node)
    {
        if ((texture?.Version ?? 0) == version)
            return;

        version = texture?.Version ?? 0;
        node.Invalidate();

        // While one picture gives way to another, the box keeps its size.
        if (texture?.State == LoadState.Pending || (texture?.Size ?? default) == size)
            return;

        size = texture?.Size ?? default;
        node.MarkLayout();
    }

    public override void Draw(TagNode node, DrawList list, Rect area)
    {
        if (texture is not { IsReady: true } || area.IsEmpty)
            return;

        var style = node.Style;
        var natural = texture.Size;
        var scale = area.Size / natural;
        var shown = style[Css.ObjectFit] switch
        {
            "contain" => natural * Math.Min(scale.X, scale.Y),
            "cover" => natural * Math.Max(scale.X, scale.Y),
            "scale-down" => natural * Math.Min(1, Math.Min(scale.X, scale.Y)),
            "none" => natural,
            _ => area.Size,
        };
        var whole = new Rect(area.Position + style.Get(Css.ObjectPosition).Resolve(area.Size - shown), shown);
        var radius = BoxPainter.Shrunk(BoxPainter.RadiusOf(style, node.Frame.Size), area.X);
        if (style[Css.ImageRendering] == "pixelated")
            texture.IsPixelated = true;

        var rounding = Stencil.Begin(list, area, radius != default);
        BoxPainter.DrawWithin(list, texture, whole, area);
        rounding?.Keep(area, radius);
        rounding?.End();
    }

    protected virtual Texture? TextureOf(TagNode node) =>
        node.Tag.Texture ?? (node.Tag["src"] is { Length: > 0 } address ? node.Document.Pictures[address] : null);
}

/// <summary>The film of a <c>video</c>. It starts by itself, and is silent.</summary>
internal sealed class VideoContent : PictureContent
{
    private string? address;
    private Video? video;
    private bool hasEnded;

    public override void Update(TagNode node)
    {
        base.Update(node);
        if (hasEnded || video?.HasEnded == false || address is null)
            return;

        hasEnded = true;
        node.Run(node.Tag.OnEnded);
    }

    public override void Release()
    {
        video?.Dispose();
        video = null;
        address = null;
    }

    protected override Texture? TextureOf(TagNode node)
    {
        if (node.Tag["src"] == address)
            return video;

        Release();
        hasEnded = false;
        address = node.Tag["src"];
        if (address is not null && node.Document.Files.Locate(address) is { } path)
            video = node.Document.View.Host.PlayVideo(path, repeat: node.Tag["loop"] is not null);

        return video;
    }
}
