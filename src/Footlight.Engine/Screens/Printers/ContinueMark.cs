namespace Footlight.Engine;

/// <summary>A small arrow after the text. It fades in and then stays still, so that a line at rest draws no frames.</summary>
internal sealed class ContinueMark : Node
{
    private static readonly Outline Arrow = Outline.Parse("M0-6h16l-8 11z");
    private Color color;

    public void Show(TextNode text, int after, bool isOn, Color accent, double seconds)
    {
        Change(ref color, accent);
        Alpha = isOn && after > 0 ? Math.Min(1, Alpha + ((float)seconds * 5)) : 0;
        if (Alpha <= 0)
            return;

        var caret = text.CaretAt(after);
        var isRightToLeft = text.CaretAt(after - 1) is var before && before.Y == caret.Y && before.X > caret.X;
        Position = new(caret.X + ((isRightToLeft ? -30 : 14) * Scale.X), caret.Y + (caret.Height * 0.58f));
    }

    protected override void OnDraw(DrawList list) => list.Shape(Arrow, color);
}
