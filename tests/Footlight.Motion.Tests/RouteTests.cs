namespace Footlight.Motion.Tests;

public class RouteTests : Rig
{
    private static readonly Route Corner = Route.From(default, new(30, 0), new(30, 40));

    [Fact]
    public void A_curve_is_followed_at_constant_speed()
    {
        var route = Route.From(default).CurveTo(new(1, 0), new(2, 0), new(300, 300)).CurveTo(new(400, 400), new(600, 0));
        for (var i = 0; i < 200; i++)
            Assert.Equal(route.Length / 200, Vector2.Distance(route.PointAt(i / 200f), route.PointAt((i + 1) / 200f)), 0.1f);
    }

    [Fact]
    public void An_arc_has_the_length_of_its_circle()
    {
        var half = Route.From(new(100, 0)).ArcAround(default, MathF.PI);
        Assert.Equal(100 * MathF.PI, half.Length, 0.02f);
        ExpectNear(new(0, 100), half.PointAt(0.5f));
    }

    [Fact]
    public void A_closed_route_goes_round_again() => ExpectNear(new(30, 0), Corner.Close().PointAt(1.25f));

    [Fact]
    public void A_part_keeps_the_corners_inside_it() =>
        Assert.Equal([new(7, 0), new(30, 0), new(30, 5)], Corner.Part(0.1f, 0.5f).Points.ToArray());

    [Fact]
    public void A_route_with_no_length_is_a_point() =>
        Assert.Equal(Vector2.One, Route.From(Vector2.One).LineTo(Vector2.One).Part(0, 0.5f).PointAt(0.5f));

    [Fact]
    public void A_follower_faces_the_way_it_goes()
    {
        Animator.Play(Tween.Along(Thing, Corner, 7, facing: true, backwards: true));
        Run(1);
        ExpectNear(new(30, 30), Thing.Position);
        Assert.Equal(-MathF.PI / 2, Thing.Rotation, 1e-4f);
    }
}
