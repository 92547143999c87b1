namespace Footlight.Engine.Tests;

public sealed class LetteringTests
{
    [Fact]
    public void A_style_starts_and_ends_within_a_line_and_survives_a_load()
    {
        using var play = Show("A [style b]B[style i] C[style default] D");
        play.Wait(1).Press(Key.F5, Key.F9);
        Assert.Equal([("A ", false, false), ("B", true, false), (" C", false, true), (" D", false, false)],
            TextOf(play).Spans.Select(span => (span.Text, span.Style.Bold, span.Style.Italic)));
    }

    [Fact]
    public void Tags_raise_lower_mark_space_and_change_case()
    {
        using var play = Show("x<sup>a</sup><sub>b</sub><voffset=1em>c</voffset><mark=#f00>d</mark><smallcaps>Ef</smallcaps><uppercase>é</uppercase><space=2em>g");
        var text = TextOf(play.Wait(1));
        var size = text.Spans[0].Style.Size;
        Assert.Equal("xabcdEFÉ\u00A0g", text.Text);
        Assert.Equal([0, 0.35, -0.14, 1], text.Spans.Take(4).Select(span => Math.Round(span.Style.Rise / size, 2)));
        Assert.Equal(new Color(1, 0, 0), text.Spans[4].Style.Highlight);
        Assert.True(text.Spans[5].Style.Size == size && text.Spans[6].Style.Size < size);
        Assert.Equal(2 * size, text.CaretAt(9).X - text.CaretAt(8).X, 0.01f);
    }

    [Theory]
    [InlineData("ar", "Alex", "{name}، تعال إلى هنا.", true)]
    [InlineData("en", "אלכס", "{name}, come here.", false)]
    public void A_name_of_the_other_direction_does_not_turn_its_line(string language, string name, string line, bool startsOnRight)
    {
        using var play = Show($"@set name=\"{name}\"\n{line}", language);
        var text = TextOf(play.Wait(1));
        Assert.Equal(startsOnRight, text.CaretAt(3).X > text.CaretAt(text.GraphemeCount).X);
    }

    [Fact]
    public void Thai_breaks_between_its_words()
    {
        string[] words = ["ตลาด", "อาหาร", "ทะเล", "ประเทศ", "เวลา"];
        using var play = Show(string.Concat(words), "th");
        var text = TextOf(play.Wait(1));
        var starts = Enumerable.Range(0, words.Length).Select(count => string.Concat(words[..count]).Length).ToList();
        for (var share = 0.35f; share < 0.9f; share += 0.1f)
        {
            var narrow = new TextNode(play.Host.Text) { Spans = text.Spans, Width = text.Size.X * share, PageHeight = 1 };
            Assert.All(narrow.Pages, page => Assert.Contains(page.Start, starts));
        }
    }

    [Fact]
    public void Chinese_characters_take_the_forms_of_the_language_and_emoji_their_colours()
    {
        Assert.Equal(Picture("<font=\"Noto Sans CJK SC\">直骨", "zh-CN"), Picture("直骨", "zh-CN"));
        Assert.NotEqual(Picture("直骨", "ja"), Picture("直骨", "zh-CN"));
        Assert.Contains(Picture("❤️", "en"), pixel => pixel is { Red: > 200, Green: < 100 });

        static SkiaSharp.SKColor[] Picture(string line, string language)
        {
            using var play = Show(line, language);
            using var frame = play.Wait(1).Host.Capture();
            return frame.Pixels;
        }
    }

    private static TextNode TextOf(Screenplay play) => play.View.Presenter.Printers.Latest.Text;

    private static Screenplay Show(string script, string language = "en") => new(MemoryFiles.Of(script, config: $"language = \"{language}\"").Load());
}
