using static Footlight.Scene.PointerAction;

namespace Footlight.Scene.Tests;

public sealed class PointerTests : SceneTest
{
    private readonly List<string> heard = [];

    [Fact]
    public void A_tap_bubbles_until_it_is_handled()
    {
        var parent = Listen(Scene.Add(new Node()), "parent", Pointer.Tap);
        var child = Listen(parent.Add(Square(0, 0)), "child", Pointer.Tap);
        Assert.False(Host.Click(new(5, 5)));
        child.On(Pointer.Tap, e => e.Handled = true);
        Assert.True(Host.Click(new(5, 5)));
        Assert.Equal(["child Tap", "parent Tap", "child Tap"], heard);
    }

    [Fact]
    public void Enter_and_leave_ignore_moves_between_children()
    {
        var parent = Listen(Scene.Add(new Node()), "parent", Pointer.Enter, Pointer.Leave, Pointer.Over, Pointer.Out);
        parent.Add(Square(0, 0));
        parent.Add(Square(50, 0));
        foreach (var x in new[] { 5, 55, 200 }) Point(Move, x, 5);
        Assert.Equal(["parent Over", "parent Enter", "parent Out", "parent Over", "parent Out", "parent Leave"], heard);
    }

    [Fact]
    public void A_press_that_ends_elsewhere_is_no_tap()
    {
        Listen(Scene.Add(Square(0, 0)), "a", Pointer.Tap, Pointer.Up, Pointer.UpOutside);
        Point(Down, 5, 5);
        Point(Up, 200, 5);
        Assert.Equal(["a UpOutside"], heard);
    }

    [Theory, InlineData(0.2, 1), InlineData(0.6, 0)]
    public void A_double_click_must_be_quick(double seconds, int count)
    {
        Listen(Scene.Add(Square(0, 0)), "a", Pointer.DoubleClick);
        Host.Click(new(5, 5));
        Wait(seconds);
        Host.Click(new(5, 5));
        Assert.Equal(count, heard.Count);
    }

    [Fact]
    public void Two_fingers_drag_two_nodes_in_their_parents_units()
    {
        var zoomed = Scene.Add(new Node { Scale = new(2) });
        Panel a = zoomed.Add(Square(0, 0)), b = zoomed.Add(Square(100, 0));
        foreach (var node in new[] { a, b }) Listen(node, "", Pointer.Tap).On(Pointer.Drag, e => node.Position += e.Delta);
        Point(Down, 10, 10, id: 1);
        Point(Down, 210, 10, id: 2);
        Point(Move, 30, 10, id: 1);
        Point(Move, 210, 110, id: 2);
        Point(Up, 30, 10, id: 1);
        Near(new(10, 0), a.Position);
        Near(new(100, 50), b.Position);
        Assert.Empty(heard);
    }

    [Fact]
    public void Clear_pixels_hit_areas_clips_and_masks_decide_what_is_hit()
    {
        var texture = new PixelTexture(2, 1);
        texture.Write([0, 0, 0, 0, 9, 9, 9, 255]);
        var sprite = Scene.Add(new Sprite(texture) { Size = new(100), HitAlpha = 0.5f, Cursor = Cursor.Hand });
        Assert.Null(Scene.HitTest(new(10, 10)));
        Assert.Same(sprite, Scene.HitTest(new(60, 10)));
        sprite.HitArea = Outline.Ellipse(new(0, 0, 100, 100));
        Assert.Null(Scene.HitTest(new(98, 2)));
        Assert.Same(sprite, Scene.HitTest(new(20, 50)));
        sprite.Mask = Square(50, 25);
        Assert.Null(Scene.HitTest(new(20, 50)));
        Scene.Clip = new(0, 0, 55, 300);
        Assert.Null(Scene.HitTest(new(60, 50)));
    }

    [Fact]
    public void The_cursor_follows_a_node_that_moves_under_a_still_mouse()
    {
        var node = Scene.Add(Square(100, 0));
        node.Cursor = Cursor.Hand;
        Point(Move, 5, 5);
        Assert.Equal(Cursor.Arrow, Host.Cursor);
        node.X = 0;
        Wait(0);
        Assert.Equal(Cursor.Hand, Host.Cursor);
    }

    private Node Listen(Node node, string name, params Pointer[] kinds)
    {
        foreach (var kind in kinds) node.On(kind, e => heard.Add($"{name} {e.Kind}"));
        return node;
    }
}
