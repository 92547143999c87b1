namespace Footlight.Scene.Tests;

/// <summary>Layout over a shaper in which every UTF-16 unit is 10 wide.</summary>
public sealed class TextTests
{
    private static readonly TextStyle Plain = new() { Size = 10 };

    [Theory]
    [InlineData("the last ferry", 80, "the last|ferry")]
    [InlineData("a well-known one", 70, "a well-|known|one")]
    [InlineData("one\n\ntwo", 99, "one||two")]
    [InlineData("go unbreakable", 50, "go|unbre|akabl|e")]
    [InlineData("あいう。えお", 30, "あい|う。え|お")]
    [InlineData("あい「うえ」", 30, "あい|「う|え」")]
    [InlineData("あいちょっと", 40, "あい|ちょっと")]
    [InlineData("oh quoi ?", 70, "oh|quoi ?")]
    [InlineData("il dit « oui »", 100, "il dit|« oui »")]
    [InlineData("pay $12.50, or 5%", 90, "pay|$12.50,|or 5%")]
    [InlineData("他说“你好”吧", 30, "他说|“你|好”吧")]
    [InlineData("한국어 문장입니다", 70, "한국어|문장입니다")]
    public void Lines_break_where_the_script_allows(string text, float width, string lines) =>
        Assert.Equal(lines, Visual(new TextNode(new Ruler(), text, Plain) { Width = width }));

    [Theory]
    [InlineData("ab אב גד cd", "ab גד אב cd")]
    [InlineData("אב ab cd גד", "גד ab cd אב")]
    [InlineData("אב 12.5% גד!", "גד! 12.5% אב")]
    [InlineData("אב ab (cd) גד", "גד ab (cd) אב")]
    public void Words_are_ordered_by_direction(string text, string leftToRight) =>
        Assert.Equal(leftToRight, Visual(new TextNode(new Ruler(), text, Plain)));

    [Theory]
    [InlineData("he", "ab אב", "אב ab")]
    [InlineData("he", "ab cd", "ab cd")]
    [InlineData("en", "ab אב", "ab אב")]
    [InlineData("ar", "اب 10-20", "20-10 اب")]
    [InlineData("en", "\u2068אב\u2069 12 ab", "אב 12 ab")]
    public void The_language_gives_the_direction_and_an_isolate_keeps_its_own(string language, string text, string leftToRight) =>
        Assert.Equal(leftToRight, Visual(new TextNode(new Ruler { Language = language }, text, Plain)));

    [Fact]
    public void An_indent_hangs_and_a_rise_lifts()
    {
        var hanging = Plain with { Indent = new(30, 0) };
        var node = new TextNode(
            new Ruler())
        { Width = 80, Spans = [new("*", Plain), new("ab cd ef", hanging), new("2", hanging with { Rise = 3 })] };
        var runs = Runs(node);
        Assert.Equal([0, 30, 60, 30, 50], runs.Select(run => run.X));
        Assert.Equal(3, runs[3].Y - runs[4].Y, 0.01f);
    }

    [Fact]
    public void A_bold_word_keeps_its_place_in_a_right_to_left_line_which_starts_on_the_right()
    {
        var node = new TextNode(new Ruler())
        {
            Width = 200,
            Spans = [new("אב ", Plain), new("גד", Plain with { Bold = true }), new(" הו", Plain)],
        };
        Assert.Equal("הו גד אב", Visual(node));
        Assert.Equal(200, node.CaretAt(0).X);
    }

    [Fact]
    public void Revealing_never_moves_a_word()
    {
        var node = new TextNode(new Ruler(), "the last ferry left", Plain) { Width = 100 };
        var whole = Runs(node);
        for (node.Reveal = 0; node.Reveal < 20; node.Reveal += 0.7f) Assert.Equal(whole[..Runs(node).Count], Runs(node));
        node.Reveal = 9.5f;
        Assert.Equal("the last|ferry", Visual(node));
    }

    [Fact]
    public void Pages_cover_every_grapheme_once()
    {
        var node = new TextNode(new Ruler(), "aa bb cc dd ee\n", Plain) { Width = 20, LineHeight = 1, PageHeight = 25, Page = 1 };
        Assert.Equal([(0, 6), (6, 12), (12, 15)], node.Pages.Select(page => (page.Start, page.End)));
        Assert.Equal("cc|dd", Visual(node));
    }

    [Theory, InlineData("the last ferry left", "the last…"), InlineData("unbreakable", "unbreakab…"), InlineData("fits", "fits")]
    public void Text_beyond_the_last_line_gives_way_to_an_ellipsis(string text, string shown) =>
        Assert.Equal(shown, Visual(new TextNode(new Ruler(), text, Plain) { Width = 100, MaxLines = 1 }));

    [Fact]
    public void Graphemes_are_what_a_reader_would_count() =>
        Assert.Equal(4, new TextNode(new Ruler(), "e\u0301👩‍👩‍👧\r\nx", Plain).GraphemeCount);

    [Fact]
    public void Only_a_revealed_link_is_hit()
    {
        var node = new TextNode(new Ruler()) { Spans = [new("see ", Plain), new("this", Plain with { Link = "tip" })] };
        Assert.Equal((null, "tip"), (node.LinkAt(new(15, 5)), node.LinkAt(new(55, 5))));
        node.Reveal = 2;
        Assert.Null(node.LinkAt(new(55, 5)));
    }

    [Fact]
    public void Ruby_makes_room_for_itself()
    {
        var node = new TextNode(new Ruler()) { LineHeight = 1, Spans = [new("東", Plain) { Ruby = "ひがし" }] };
        Assert.Equal(30, node.Size.X);
        Assert.True(node.Size.Y > 15);
    }

    [Fact]
    public void Any_text_fits_any_width_and_loses_nothing()
    {
        var random = new Random(7);
        string[] parts = ["a", "word", " ", " ", "\n", "あ", "。", "אב", "12", "(", ")", "-"];
        for (var round = 0; round < 500; round++)
        {
            var text = string.Concat(random.GetItems(parts, random.Next(20)));
            var node = new TextNode(new Ruler(), text, Plain) { Width = random.Next(10, 120) };
            Assert.True(node.Size.X <= node.Width, text);
            Assert.Equal(text.Count(c => !char.IsWhiteSpace(c)), Runs(node).Sum(run => run.Text.Length));
        }
    }

    private static List<(string Text, float X, float Y)> Runs(TextNode node)
    {
        using var list = new DrawList();
        list.Reset(999, 999);
        node.Render(list);
        return [.. list.Ops.ToArray().Select(op => (((Ruler.Run)list.Resources[op.Resource]).Text, op.Area.X, op.Area.Y))];
    }

    /// <summary>The words from left to right, with a bar between lines.</summary>
    private static string Visual(TextNode node)
    {
        var runs = Runs(node).OrderBy(run => run.Y).ThenBy(run => run.X).ToList();
        return string.Concat(runs.Select((run, i) => (i == 0 ? ""
            : run.Y > runs[i - 1].Y ? new string('|', (int)MathF.Round((run.Y - runs[i - 1].Y) / (10 * node.LineHeight)))
            : run.X > runs[i - 1].X + 10 * runs[i - 1].Text.Length ? " " : "") + run.Text));
    }

    [Fact]
    public void Plain_words_are_cut_as_the_rules_cut_them()
    {
        var random = new Random(1);
        TextSpan Span() => new(random.GetString("aaabbZZ17    ,.:;!?'", random.Next(7)), TextStyle.Default);
        var plain = 0;
        for (var round = 0; round < 20_000; round++)
        {
            TextSpan[] spans = [Span(), Span()];
            if (PlainWords.Cut(spans, 256) is not { } pieces) continue;
            Assert.Equal(Segmenter.CutByRules(spans, null, new Ruler()), pieces);
            plain++;
        }
        Assert.InRange(plain, 3000, 20_000);
    }

    private sealed class Ruler : TextShaper
    {
        protected override TextRun CreateRun(string text, Font font, bool isRightToLeft) => new Run(text);

        public sealed class Run(string text) : TextRun(10 * text.Length)
        {
            public string Text => text;

            public override float AdvanceTo(int index) => 10 * index;
        }
    }
}
