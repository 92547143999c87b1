using System.Numerics;

namespace Footlight.Scene.Tests;

/// <summary>Layout is held against Chromium in the web tests.</summary>
public sealed class HtmlTests : SceneTest
{
    private const uint Lime = 0x00FF00, Blue = 0x0000FF, Black = 0;

    private View view;

    [Theory]
    [InlineData("div { background: red } .a { background: lime }", Lime)]
    [InlineData("#x { background: lime } div.a.b { background: red }", Lime)]
    [InlineData(".a { background: red } .b { background: lime }", Lime)]
    [InlineData("div { background: lime !important } #x { background: red }", Lime)]
    [InlineData("div { background: lime; background: nonsense }", Lime)]
    [InlineData("div { background: red; background: var(--missing) }", Black)]
    [InlineData(":root { --one: var(--two); --two: #0f0 } div { background: var(--one) }", Lime)]
    [InlineData(":root { --one: var(--two); --two: var(--one) } div { background: var(--one, lime) }", Lime)]
    [InlineData("body { color: hsl(120 100% 50%) } div { background: currentcolor }", Lime)]
    [InlineData("div { background: color-mix(in srgb, rgb(0, 255, 0) 100%, red) }", Lime)]
    [InlineData("body > div:not(.c):first-child:nth-child(odd)[id=x] { background: lime } p div { background: red }", Lime)]
    [InlineData("@media (orientation: landscape) and (width >= 400px) { div { background: lime } }", Lime)]
    [InlineData("@media (pointer: coarse), (prefers-contrast: more) { div { background: red } }", Black)]
    [InlineData("/* { */ div::after { content: ''; position: absolute; inset: 0; background: lime }", Lime)]
    [InlineData("div { background: linear-gradient(to right, lime 50%, red 50%) }", Lime)]
    [InlineData("div { background: red; transform: translateX(calc(50% + 1px)) }", Black)]
    [InlineData("div { background: red; border-radius: 50%; scale: .5 }", Black)]
    [InlineData("div { border-left: 30px solid lime; border-top: 2px solid red }", Lime)]
    [InlineData("div { box-shadow: inset 0 0 0 40px lime }", Lime)]
    [InlineData("div { box-shadow: 5px 5px 4px red }", Black)]
    public void The_cascade_decides_what_is_painted(string css, uint expected)
    {
        Show("div { width: 100px; height: 100px }" + css, () => [new("div") { Class = "a b", Attributes = With("id", "x") }]);
        Assert.Equal(expected, ColorAt(20, 20));
    }

    [Fact]
    public void A_higher_z_index_is_in_front_but_Tab_keeps_the_order_of_the_tags()
    {
        Show(
            "button { position: absolute; width: 50px; height: 50px; background: red } .top { z-index: 2; background: lime }",
            () => [new("button") { Class = "top", Children = ["One"] }, new("button") { Children = ["Two"] }]);
        Assert.Equal(Lime, ColorAt(3, 3));
        Assert.Equal(["One", "Two"], Scene.Focus.Controls().Select(node => node.Accessible.Label));
    }

    [Fact]
    public void A_transition_runs_on_hover_and_then_nothing_is_drawn()
    {
        Show(
            "div { height: 50px; background: red; transition: background-color 1s linear } div:hover { background: blue }",
            () => [new("div")]);
        Point(PointerAction.Move, 10, 10);
        Wait(0.1);
        Wait(0.4);
        Assert.InRange(ColorAt(10, 10) >> 16, 126u, 129u);
        Wait(0.6);
        Assert.Equal(Blue, ColorAt(10, 10));
        Assert.False(Wait(1));
    }

    [Fact]
    public void Key_frames_move_a_box_and_its_neighbours()
    {
        var ends = 0;
        Show(
            "@keyframes grow { from { height: 0 } 50% { height: 80px } } div { height: 100px; animation: grow 2s linear }",
            () => [new("div") { OnEnded = () => ends++ }, new("button") { Children = ["Go"] }]);
        Wait(0.1);
        Wait(0.4);
        Near(new(0, 40), Control("Go").FocusBounds.Position);
        Wait(1);
        Near(new(0, 90), Control("Go").FocusBounds.Position);
        Wait(1);
        Wait(1);
        Assert.Equal(1, ends);
    }

    [Fact]
    public void An_element_that_leaves_stays_until_it_has_stopped_moving()
    {
        var isThere = true;
        Show(
            "div { height: 50px; background: lime; transition: translate 1s } div:leaving { translate: 0 -9px }",
            () => [isThere ? new("div") : null]);
        isThere = false;
        view.Refresh();
        Wait(0.5);
        Assert.Equal(Lime, ColorAt(10, 10));
        Wait(1);
        Assert.Equal(Black, ColorAt(10, 10));
    }

    [Fact]
    public void Controls_work_by_pointer_and_by_keyboard_and_are_named_by_their_labels()
    {
        Dictionary<string, string> values = new() { ["range"] = "50", ["checkbox"] = "false", ["text"] = "" };
        Tag Field(string type) => new("label")
        {
            Children = [
                type,
                new("input")
                {
                    Attributes = With("type", type, "step", "10", values[type] == "true" ? "checked" : "value", values[type]),
                    OnChange = value => values[type] = value,
                },
            ],
        };
        Show("label { display: block }", () => [Field("range"), Field("checkbox"), Field("text")]);

        Host.Press(Key.Tab);
        Host.Press(Key.Right);
        Host.Press(Key.Tab);
        Host.Press(Key.Space);
        Host.Press(Key.Tab);
        Host.Send(new TextInput("<b>"));
        Assert.Equal(["60", "true", "<b>"], values.Values);
        Assert.Equal([Role.Slider, Role.Toggle, Role.TextField], values.Keys.Select(name => Control(name).Accessible.Role));

        Host.Click(Control("range").FocusBounds.Position + new Vector2(2));
        Host.Click(new(2, Control("checkbox").FocusBounds.Center.Y));
        Assert.Equal(["0", "false", "<b>"], values.Values);
    }

    [Fact]
    public void A_dialog_keeps_the_pointer_and_closes_on_a_click_beside_its_content()
    {
        List<string> heard = [];
        Show("p { margin: 100px; height: 50px; background: red }", () =>
        [
            new("button") { Children = ["Behind"], OnClick = () => heard.Add("behind") },
            new("dialog") { Children = [new("p")], OnCancel = () => heard.Add("cancel") },
        ]);
        Host.Click(new(150, 120));
        Assert.Empty(heard);
        Host.Click(new(5, 5));
        Host.Press(Key.Escape);
        Assert.Equal(["cancel", "cancel"], heard);
    }

    [Fact]
    public void A_box_that_scrolls_keeps_the_focus_in_view()
    {
        Show(
            "div { height: 100px; overflow-y: auto } button { display: block; height: 40px }",
            () => [new("div") { Children = [.. "abcdefgh".Select(name => new Tag("button") { Children = [$"{name}"] })] }]);
        Host.Press(Key.Up);
        Wait(2);
        Assert.Equal(100, Control("h").FocusBounds.Bottom, 0.5);
    }

    [Fact]
    public void A_cursor_picture_takes_the_place_of_the_pointer()
    {
        using var folder = new TempFolder();
        var file = Path.Combine(folder.Path, "arrow.png");
        Scene.Background = Color.Hex(Lime);
        File.WriteAllBytes(file, Host.CapturePng());
        Scene.Background = Color.Black;
        Show($":root {{ cursor: url('{file.Replace('\\', '/')}') 10 10, auto }}", () => []);
        Point(PointerAction.Move, 100, 100);
        Assert.Equal([Black, Lime], [ColorAt(85, 85), ColorAt(95, 95)]);
        Assert.Equal(Cursor.Hidden, Host.Cursor);
    }

    [Fact]
    public void A_selector_matches_what_trying_every_ancestor_and_sibling_matches()
    {
        const int Count = 24;
        var matched = 0;
        foreach (var random in Fuzz.Seeds(300).Select(seed => new Random(seed)))
        {
            int[] parents = [.. Enumerable.Range(0, Count).Select(i => Math.Max(-1, i - random.Next(1, 5)))];
            var classes = random.GetItems(['a', 'b'], Count);
            var wanted = random.GetItems(['a', 'b'], random.Next(2, 5));
            var combinators = random.GetItems([' ', '>', '+', '~'], wanted.Length);

            IEnumerable<int> Children(int parent) => Enumerable.Range(0, Count).Where(i => parents[i] == parent);
            IEnumerable<int> Ancestors(int i) => parents[i] < 0 ? [] : Ancestors(parents[i]).Prepend(parents[i]);
            IEnumerable<int> Earlier(int i) => Children(parents[i]).Where(sibling => sibling < i).Reverse();
            bool Matches(int i, int step) => classes[i] == wanted[step] && (step == 0
                || (combinators[step] is ' ' or '>' ? Ancestors(i) : Earlier(i))
                    .Take(combinators[step] is '>' or '+' ? 1 : Count).Any(other => Matches(other, step - 1)));
            Tag TagOf(int i) => new("div")
            {
                Class = $"{classes[i]}",
                Style = $"left: {4 * (i - Math.Max(0, parents[i]))}px",
                Children = [.. Children(i).Select(TagOf)],
            };

            var selector = string.Concat(wanted.Select((name, step) => $"{combinators[step]}.{name}"))[1..];
            Show($"div {{ position: absolute; top: 0; width: 4px; height: 4px }} {selector} {{ background: lime }}",
                () => [.. Children(-1).Select(TagOf)]);
            using var frame = Host.Capture();
            var lit = Enumerable.Range(0, Count).Where(i => frame.GetPixel((4 * i) + 2, 2).Green > 0).ToList();
            Assert.Equal(Enumerable.Range(0, Count).Where(i => Matches(i, wanted.Length - 1)), lit);
            matched += lit.Count;
            view.Remove();
        }

        Assert.True(matched > 300, "The selectors must match something.");
    }

    [Fact]
    public void No_damage_to_a_sheet_throws()
    {
        const string Sheet = """
            :root { --a: 4px; font: bold 12px/1.2 "A", b } @keyframes k { 0%, to { width: 3em; transform: rotate(1turn) } }
            div { display: grid; grid-template-columns: repeat(auto-fill, minmax(9px, 1fr)) 2fr; gap: var(--a); aspect-ratio: 2/1 }
            p { display: flex; flex: 1 1 20%; grid-area: 2 / -1 / span 2; margin: calc(2 * (1px + 3%)) auto; animation: k 1s infinite }
            p:not(:hover) > b::before { content: "x"; position: absolute; border: 2px solid; border-left-color: red; padding: 1em }
            b { background: radial-gradient(circle at 0 0, red, blue 20%) 0 0 / 5px 5px; box-shadow: 0 1px 2px; overflow: auto }
            """;
        foreach (var seed in Fuzz.Seeds(300))
        {
            var css = Fuzz.Mangle(Sheet, new(seed), "0", "-1", "1e30", "9", "2",
                "(", ")", "{", "}", "px", "%", "auto", "\"", "\\", "/");
            Show(css, () =>
                [new("div") { Children = [new("p") { Children = ["a ", new("b") { Children = ["b"] }] }, new("p")] }]);
            Wait(0.3);
            Assert.True(Host.Record().Ops.Length < 100_000, css);
            view.Remove();
        }
    }

    private static Dictionary<string, string> With(params string[] namesAndValues) =>
        namesAndValues.Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private void Show(string css, Func<Tag[]> render)
    {
        var sheet = new StyleSheet(css);
        view = Scene.Add(new View(Host, _ => new Html(sheet) { Children = render() }) { Size = Scene.Size });
        Wait(0);
    }

    private Node Control(string name) => Scene.Focus.Controls().Single(node => node.Accessible.Label == name);

    private uint ColorAt(int x, int y)
    {
        using var frame = Host.Capture();
        return (uint)frame.GetPixel(x, y) & 0xFFFFFF;
    }
}
