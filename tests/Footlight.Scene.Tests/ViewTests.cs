namespace Footlight.Scene.Tests;

public sealed class ViewTests : SceneTest
{
    private readonly Dictionary<string, Node> nodes = [];
    private readonly List<string> clicked = [];

    private string Focused => Scene.Focus.Current?.Accessible.Label;

    [Fact]
    public void A_row_shares_its_spare_room_between_growers()
    {
        Show(() => new Row
        {
            Padding = 10,
            Gap = 10,
            Height = 100,
            Children = [
                Cell("a") with { Width = 60, Height = 20 },
                Cell("b") with { Grow = 1, AlignY = Align.Stretch },
                Cell("c") with { Grow = 2, Height = 10, AlignY = Align.End },
            ],
        });
        Assert.Equal([new(10, 40, 60, 20), new(80, 10, 100, 80), new Rect(190, 80, 200, 10)], Areas("a", "b", "c"));
    }

    [Fact]
    public void Boxes_align_wrap_and_leave_the_flow()
    {
        Show(() => new Row
        {
            Wrap = true,
            Gap = 10,
            Width = 100,
            AlignX = Align.End,
            AlignY = Align.End,
            Children = [
                Cell("a") with { Width = 60, AspectRatio = 2 },
                Cell("b") with { Width = Length.Percent(50), Height = 10 },
                Cell("c") with { At = (Length.Fill, 0), Anchor = new(1, 0), Width = 8, Height = 8 },
            ],
        });
        Assert.Equal([new(300, 250, 60, 30), new(300, 290, 50, 10), new Rect(392, 250, 8, 8)], Areas("a", "b", "c"));
    }

    [Fact]
    public void A_wrapped_label_pushes_down_what_follows()
    {
        Show(() => new Column { Width = 50, Children = [new Label("ferry ferry ferry") { LineHeight = 1 }, Cell("a")] });
        Assert.Equal(48, Areas("a")[0].Y, 0.01);
    }

    [Fact]
    public void Keyed_children_keep_their_nodes_and_focus_when_reordered()
    {
        string[] order = ["a", "b", "c"];
        var view = Show(() => new Column { Children = [.. order.Select(Button)] });
        var first = nodes["a"];
        Host.Press(Key.Down);
        order = ["c", "a"];
        view.Refresh();
        Wait(0);
        Assert.Equal((first, null, "a"), (nodes["a"], nodes["b"], Focused));
        Assert.Equal(["c", "a"], Scene.Focus.Controls().Select(node => node.Accessible.Label));
    }

    [Fact]
    public void A_click_is_used_up_and_a_disabled_button_does_nothing()
    {
        Show(() => new Column { Children = [Button("a"), Button("b") with { Disabled = true }] });
        Assert.True(Host.Click(new(5, 5)));
        Assert.True(Host.Click(new(5, 45)));
        Assert.False(Host.Click(new(5, 200)));
        Assert.False(Host.Press(Key.Space));
        Assert.Equal(["a"], clicked);
    }

    [Fact]
    public void Arrows_and_the_gamepad_move_by_direction_and_wrap()
    {
        Show(() => new Row { Wrap = true, Children = [.. "abcd".Select(c => Button($"{c}") with { Width = 200 })] });
        List<string> visited = [];
        foreach (var key in new[] { Key.Down, Key.Right, Key.Down, Key.Left, Key.Down, Key.Up, Key.Up })
        {
            Host.Press(key);
            visited.Add(Focused);
        }
        Assert.Equal(["a", "b", "d", "c", "a", "c", "a"], visited);
        Host.Send(new GamepadInput(GamepadButton.Right));
        Host.Send(new GamepadInput(GamepadButton.South));
        Assert.Equal(["b"], clicked);
    }

    [Fact]
    public void A_modal_confines_input_and_gives_focus_back()
    {
        var isOpen = false;
        Show(() => new Column
        {
            Children = [
                Button("open") with { OnClick = () => isOpen = true },
                isOpen
                    ? new Column { Modal = true, OnCancel = () => isOpen = false, Children = [Button("yes"), Button("no")] }
                    : null,
            ],
        });
        Host.Press(Key.Tab);
        Host.Press(Key.Enter);
        Assert.Equal("yes", Focused);
        Assert.Equal(2, Scene.Focus.Controls().Count);
        Host.Press(Key.Tab);
        Host.Press(Key.Tab);
        Assert.Equal("yes", Focused);
        Host.Press(Key.Escape);
        Assert.Equal("open", Focused);
    }

    [Fact]
    public void A_scroll_follows_the_wheel_a_drag_and_the_focus()
    {
        Show(() => new Scroll { Height = 100, Children = [.. Enumerable.Range(0, 20).Select(i => Button($"{i}"))] });
        Assert.True(Host.Send(new WheelInput(new(5, 5), new(0, 2))));
        Wait(1);
        Assert.Equal(-40, Areas("0")[0].Y, 0.01);

        Point(PointerAction.Down, 5, 80, id: 1);
        Point(PointerAction.Move, 5, 20, id: 1);
        Point(PointerAction.Up, 5, 20, id: 1);
        Assert.Equal(-100, Areas("0")[0].Y, 0.01);
        Assert.Empty(clicked);

        Host.Press(Key.Up);
        Wait(1);
        Assert.Equal(100, Areas("19")[0].Bottom, 0.01);
    }

    [Fact]
    public void A_slider_is_dragged_beyond_its_edge_and_adjusted_by_keys()
    {
        var level = 0f;
        Show(() => new Box { Width = 100, Height = 20, OnDrag = at => level = at.X, OnAdjust = step => level += step / 4f });
        Point(PointerAction.Down, 25, 5);
        Assert.Equal(0.25f, level);
        Point(PointerAction.Move, 300, 200);
        Point(PointerAction.Up, 300, 200);
        Host.Press(Key.Tab);
        Host.Press(Key.Left);
        Assert.Equal(0.75f, level);
    }

    [Fact]
    public void A_field_edits_by_grapheme_with_an_ime()
    {
        var (text, isDone) = ("", false);
        Show(() => isDone
            ? null
            : new TextField(text, typed => text = typed) { AutoFocus = true, MaxLength = 4, OnSubmit = () => isDone = true });
        Assert.NotNull(Host.TextInputArea);
        Host.Send(new TextInput("a👩‍👧"));
        Host.Press(Key.Backspace);
        Host.Send(new CompositionInput("にほ"));
        Host.Press(Key.Enter);
        Assert.Equal(("a", false), (text, isDone));
        Host.Send(new TextInput("日本語です"));
        Assert.Equal("a日本語", text);
        Host.Press(Key.Home);
        Host.Press(Key.Right, Modifiers.Shift);
        Host.Send(new TextInput("b"));
        Host.Press(Key.Enter);
        Assert.Equal(("b日本語", true, null), (text, isDone, Host.TextInputArea));
    }

    [Fact]
    public void An_element_fades_in_and_out_and_then_rests()
    {
        var isShown = true;
        var view = Show(() => isShown ? Button("a") with { Enter = new() { Opacity = 0 }, Exit = new() { Opacity = 0 } } : null);
        var node = nodes["a"];
        Assert.Equal(0, node.Alpha);
        Wait(1);
        Host.Record();
        Assert.Equal((1, false), (node.Alpha, Wait(1)));

        isShown = false;
        view.Refresh();
        Wait(0);
        Wait(0.05);
        Assert.InRange(node.Alpha, 0.01, 0.99);
        Assert.False(Host.Click(new(5, 5)));
        Wait(1);
        Assert.Null(node.Root);
    }

    [Fact]
    public void A_used_texture_is_laid_out_when_it_arrives_and_released_when_dropped()
    {
        var (file, texture) = (Host.CapturePng(), default(Texture));
        var view = Scene.Add(new View(Host, v =>
            file is null ? null : new Row { Children = [new Picture(texture = v.UseTexture(file)) { Height = 30 }, Cell("a")] }));
        view.Size = Scene.Size;
        Wait(0);
        Assert.Equal(40, Areas("a")[0].X, 0.01);
        file = null;
        view.Refresh();
        Wait(0);
        Assert.Equal(LoadState.Released, texture.State);
    }

    private View Show(Func<Element> render)
    {
        var view = Scene.Add(new View(Host, _ => render()) { Size = Scene.Size });
        Wait(0);
        return view;
    }

    private Box Cell(string name) => new() { Key = name, Ref = node => nodes[name] = node };

    private Box Button(string name) =>
        Cell(name) with { Height = 40, OnClick = () => clicked.Add(name), Children = [new Label(name)] };

    private Rect[] Areas(params string[] names) => [.. names.Select(name => nodes[name].FocusBounds)];
}
