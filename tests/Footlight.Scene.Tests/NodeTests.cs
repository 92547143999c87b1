using System.Numerics;

namespace Footlight.Scene.Tests;

public sealed class NodeTests : SceneTest
{
    [Fact]
    public void A_cycle_is_refused_by_name()
    {
        var outer = new Node { Name = "outer" };
        var inner = outer.Add(new Node());
        Assert.Contains("'outer'", Assert.Throws<InvalidOperationException>(() => inner.Add(outer)).Message);
        Assert.Throws<InvalidOperationException>(() => outer.Add(outer));
    }

    [Fact]
    public void Children_are_ordered_by_depth_then_arrival()
    {
        Node a = Scene.Add(new Node { Z = 1 }), b = Scene.Add(new Node()), c = Scene.Add(new Node());
        Assert.Equal([b, c, a], Scene.Children);
        a.Z = 0;
        Assert.Equal([a, b, c], Scene.Children);
    }

    [Fact]
    public void A_frame_is_asked_for_only_when_something_that_shows_has_changed()
    {
        var hidden = Scene.Add(new Node { Visible = false });
        Panel shown = Scene.Add(Square(0, 0)), inside = hidden.Add(Square(0, 0));
        Host.Record();
        (shown.X, inside.X) = (0, 10);
        Assert.False(Wait(1));
        hidden.Visible = true;
        Assert.True(Wait(0));
    }

    [Fact]
    public void A_cache_is_painted_again_when_its_content_changes_but_not_when_it_moves()
    {
        var cached = Scene.Add(new Node { CacheAsTexture = true });
        var child = cached.Add(Square(0, 0));
        Host.Capture().Dispose();
        (cached.X, cached.Alpha) = (20, 0.5f);
        Assert.Equal(DrawKind.Picture, Assert.Single(Host.Record().Ops.ToArray()).Kind);
        child.X = 5;
        Assert.Equal(DrawKind.BeginLayer, Host.Record().Ops[0].Kind);
    }

    [Fact]
    public void A_culled_node_comes_back_when_its_child_moves_into_sight()
    {
        var child = Scene.Add(new Node { Cull = true }).Add(Square(900, 0));
        Assert.Equal(0, Host.Record().Ops.Length);
        child.X = 0;
        Assert.True(Wait(0));
        Assert.Equal(1, Host.Record().Ops.Length);
    }

    [Fact]
    public void Points_go_from_local_to_global_to_local()
    {
        var turned = Scene.Add(new Node { Position = new(100, 0), Rotation = MathF.PI / 2, Scale = new(2) });
        var other = Scene.Add(new Node { Position = new(50, 5) });
        Near(new(100, 20), turned.ToGlobal(new(10, 0)));
        Near(new(50, 15), other.ToLocal(new(10, 0), from: turned));
        turned.Scale = new(0, 1);
        Assert.Null(turned.ToLocal(Vector2.One));
    }

    [Fact]
    public void A_frame_of_sprites_text_and_layers_allocates_nothing()
    {
        var group = Scene.Add(new Node
        {
            IsGroup = true,
            Alpha = 0.5f,
            Blur = 2,
            Filters = [new(new("vec4 effect(vec2 uv) { return input0(uv); }"))],
        });
        var sprite = group.Add(new Sprite(new PixelTexture(4, 4)));
        var text = Scene.Add(new TextNode(Host.Text, "The last ferry left at nine.", new() { Wave = 0.1f }) { Width = 100 });
        Scene.Add(new View(Host, _ => new Row { Children = [new Label("Save") { OnClick = () => { } }] }) { Size = Scene.Size });
        Point(PointerAction.Move, 5, 5);
        using var list = new DrawList();
        long Frames()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < 60; i++)
            {
                (sprite.X, text.Reveal) = (i, i / 2f);
                Scene.Update(TimeSpan.FromMilliseconds(16));
                Scene.Record(list);
            }
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Frames();
        Assert.Equal(0, Frames());
    }

    [Fact]
    public void Systems_run_by_priority_and_keep_sprites_in_step()
    {
        Dictionary<int, Vector2> places = new() { [1] = new(5, 5), [2] = new(9, 9) };
        var sync =
            Scene.Systems.Add(new SpriteSync<int, Vector2>("sync", Scene, places, (place, sprite) => sprite.Position = place));
        var mover = Scene.Systems.Add(new Mover(places));
        Wait(0);
        Assert.Equal(6, sync[1].X);

        mover.Enabled = false;
        places.Remove(2);
        Wait(0);
        Assert.Equal(6, Assert.Single(Scene.Children).X);
        Assert.Throws<InvalidOperationException>(() => Scene.Systems.Add(new Mover(places)));
        Assert.True(Scene.Systems.Remove("sync"));
        Assert.Empty(Scene.Children);
    }

    [Theory]
    [InlineData("M0 0h10v10h-10z", 0, 0, 10, 10)]
    [InlineData("m1-1 2.5.5,0 4", 1, -1, 2.5, 4.5)]
    [InlineData("M0 0A5 5 0 0 1 10 0", 0, -5, 10, 5)]
    [InlineData("M0 0a5 5 0 0010 0", 0, 0, 10, 5)]
    [InlineData("M0 0A10 10 0 1 1 10 10", 0, -10, 20, 20)]
    [InlineData("M0 0Q5 10 10 0T20 0", 0, -5, 20, 10)]
    public void Svg_path_data_is_read(string path, float x, float y, float width, float height)
    {
        Near(new(x, y), Outline.Parse(path).Bounds.Position);
        Near(new(width, height), Outline.Parse(path).Bounds.Size);
    }

    [Fact]
    public void Bad_path_data_names_the_place() =>
        Assert.Contains("character 7", Assert.Throws<FormatException>(() => Outline.Parse("M0 0 Lx")).Message);

    [Theory]
    [InlineData("#f80", 1)]
    [InlineData("#ff880033", 0.2f)]
    public void Colours_are_read(string text, float alpha)
    {
        Assert.True(Color.TryParse(text, out var color));
        Assert.Equal(Color.Hex(0xff8800, alpha), color);
        Assert.False(Color.TryParse(text + "zz", out _));
    }

    private sealed class Mover(Dictionary<int, Vector2> places) : FrameSystem("mover")
    {
        protected internal override void Update(TimeSpan elapsed) => places[1] += Vector2.UnitX;
    }
}
