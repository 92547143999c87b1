using Footlight.Motion;
using Footlight.Scene;
using static Footlight.Playground.Palette;

namespace Footlight.Playground;

internal static class TextPage
{
    private const string Ferry = "The last ferry left at nine, and the harbour lamps went out one by one behind it.";
    private static readonly TextStyle Body = new() { Size = 20 };
    private static readonly Property<TextNode, float> Reveal = new("reveal", text => text.Reveal,
        (text, value) => text.Reveal = value);

    public static void Fill(Board board)
    {
        TextNode Show(string title, params TextSpan[] spans) =>
            board.Card(title).Add(new TextNode(board.Host.Text) { Position = new(14, 4), Width = 270, Spans = spans });

        Show("Styles", new("Plain, ", Body), new("bold, ", Body with { Bold = true }),
            new("italic, ", Body with { Italic = true }),
            new("coloured, ", Body with { Color = Coral }), new("large, ", Body with { Size = 32 }),
            new("faint, ", Body with { Alpha = 0.4f }),
            new("under a line", Body with { Underline = true }), new(", ", Body), new("struck out", Body with { Strike = true }),
            new(" and ", Body), new("SPACED", Body with { Spacing = 0.2f }));
        Show("Centred", new TextSpan(Ferry, Body)).Align = TextAlign.Center;
        board.Animator.Play(Tween.Between(Show("Soft reveal", new TextSpan(Ferry, Body)), Reveal, 0, Ferry.Length, 2)
            .Then(Timeline.Wait(1)).Repeat());
        Show("Wave and shake", new("The sea was ", Body), new("rolling gently", Body with { Wave = 0.12f, Color = Sea }),
            new(", and he was ", Body), new("quite terrified", Body with { Shake = 0.04f, Color = Coral }), new(".", Body));

        Show("Japanese, with ruby", new TextSpan("最終", Body) { Ruby = "さいしゅう" }, new("のフェリーは九時に出た。「もう、", Body),
            new TextSpan("港", Body) { Ruby = "みなと" }, new("の灯りも消えたよ」と彼女は言った。", Body));
        Show("Arabic and Hebrew", new("غادرت ", Body), new("السفينة", Body with { Bold = true, Color = Gold }),
            new(" الأخيرة في الساعة 9 (مساءً).\nהמעבורת Marie יצאה בתשע.", Body));
        Show("Devanagari, Tamil and Korean",
            new TextSpan("आख़िरी नाव नौ बजे निकली।\nகடைசிப் படகு புறப்பட்டது.\n마지막 배는 아홉 시에 떠났다.", Body));

        var lamp = Paint(32, 32, (x, y) => Gold.Fade(Math.Clamp(15 - Math.Abs(x - 15.5f) - Math.Abs(y - 15.5f), 0, 1)));
        var linked = Show("Links and pictures", new("Light the ", Body), TextSpan.Picture(lamp, Body),
            new(" before you ask the ", Body),
            new("tidewaiter", Body with { Link = "A customs officer.", Underline = true, Color = Sky }), new(".", Body));
        var tip = board.Caption(linked.Parent!, "");
        linked.On(Pointer.Move, e => tip.Text = linked.LinkAt(e.Local) ?? "");

        var paged = Show("Pages", new TextSpan($"{Ferry} {Ferry} {Ferry}", Body));
        paged.PageHeight = 150;
        board.Animator.Play(Timeline.Wait(2)
            .Then(Timeline.Call(() => paged.Page = (paged.Page + 1) % paged.Pages.Count)).Repeat());

        var stroked = Show("Stroke", new TextSpan("Last call!", new() { Size = 48, Bold = true }));
        (stroked.Stroke, stroked.StrokeWidth, stroked.Color) = (Coral, 3, Night);
        Show("Shadow", new TextSpan("Last call!", new() { Size = 48, Bold = true })).Shadow = new(Sky, 4, new(2, 4));
        Show("Two lines at most", new TextSpan(Ferry, Body)).MaxLines = 2;
    }
}
