using System.Numerics;

namespace Footlight.Scene;

/// <summary>The paths of an <c>svg</c>, fitted into its box.</summary>
internal sealed class DrawingContent : TagContent
{
    private static readonly Rect UsualView = new(0, 0, 300, 150);

    private Rect view = UsualView;
    private string? viewBox;

    public override float Ratio => view.Width / view.Height;

    public override bool IsReplaced => true;

    public override Widths MeasureWidths() => new(view.Width, view.Width);

    public override Flow LayOut(Room room) => new(view.Height);

    public override void Apply(TagNode node)
    {
        if (node.Tag["viewbox"] == viewBox)
            return;

        viewBox = node.Tag["viewbox"];
        view = Term.Read(viewBox?.Replace(',', ' ') ?? "") is [var x, var y, { Number: > 0 } width, { Number: > 0 } height]
            ? new(x.Number, y.Number, width.Number, height.Number)
            : UsualView;
    }

    public override void Draw(TagNode node, DrawList list, Rect area)
    {
        var scale = area.Size / view.Size;
        if (node.Tag["preserveaspectratio"] != "none")
            scale = new(Math.Min(scale.X, scale.Y));

        var outer = list.Transform;
        list.Transform = Matrix3x2.CreateTranslation(-view.Center) * Matrix3x2.CreateScale(scale)
            * Matrix3x2.CreateTranslation(area.Center) * outer;
        foreach (var path in node.Items)
        {
            if (path.Tag["d"] is not { } data || path.IsAbsent || node.Document.Viewport.OutlineOf(data) is not { } outline)
                continue;

            var opacity = path.Style[Css.Opacity];
            list.Shape(outline, path.Style[Css.Fill].Fade(opacity));
            if (path.Style[Css.StrokeWidth] is > 0 and var width)
                list.Shape(outline, path.Style[Css.Stroke].Fade(opacity), width);
        }

        list.Transform = outer;
    }
}
