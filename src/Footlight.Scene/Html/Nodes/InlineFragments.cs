using System.Numerics;

namespace Footlight.Scene;

/// <summary>Finds the boxes of the inline elements in a paragraph: one for each line that an element is on.</summary>
internal static class InlineFragments
{
    /// <param name="paragraph">The paragraph, laid out.</param>
    /// <param name="corner">Where it is in the document.</param>
    /// <param name="block">The element that it is in.</param>
    public static void Find(Paragraph paragraph, Vector2 corner, TagNode block)
    {
        if (paragraph.Inlines.Count == 0)
            return;

        foreach (var inline in paragraph.Inlines)
            inline.Fragments!.Clear();

        paragraph.Visit((part, area, baseline) =>
        {
            for (var inline = part.Owner; inline is not null && inline != block; inline = inline.Owner)
                Extend(inline, corner.X + area.X, area.Width, corner.Y + baseline);
        });
    }

    private static void Extend(TagNode inline, float x, float width, float baseline)
    {
        var style = inline.Style;
        var font = FontMetrics.Of(style, style.Text.Size);
        var top = baseline - font.Ascent - style.Border.Top - style[Css.Padding[Css.TopSide]].ResolveOrZero(0);
        var bottom = baseline + font.Descent + style.Border.Bottom + style[Css.Padding[Css.BottomSide]].ResolveOrZero(0);
        var added = Rect.FromEdges(x, top, x + width, bottom);
        var fragments = inline.Fragments!;
        if (fragments.Count > 0 && fragments[^1].Y == top)
            fragments[^1] = fragments[^1].Union(added);
        else
            fragments.Add(added);
    }
}
