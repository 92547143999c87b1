namespace Footlight.Motion.Tests;

public sealed class ValueTests : Rig
{
    [Theory]
    [InlineData("#fff", "#000", 0.5f, "#808080")]
    [InlineData("#000000", "#808080", 0.1f, "#0d0d0d")]
    [InlineData("1px solid #f00", "3px solid #0000ff00", 0.5f, "2px solid #80008080")]
    [InlineData("row #1", "row #5", 0.5f, "row #3")]
    public void Hex_colours_in_text_are_mixed_by_channel(string from, string to, float progress, string mixed) =>
        Assert.Equal(mixed, Interpolators.Text.Interpolate(from, to, progress));

    [Fact]
    public void A_value_with_nothing_in_between_changes_at_the_end_and_is_wound_back()
    {
        var frames = new[] { new Uri("file:///a"), new Uri("file:///b"), new Uri("file:///c") };
        var box = new Box<Uri> { Value = frames[0] };
        var film = Animator.Play(Tween.Keys(box, Box<Uri>.Property, new(1, frames[1]), new(2, frames[2])).Then(Timeline.Wait(9)));
        Assert.Equal([0, 1, 1, 2], new[] { 0.9, 1.0, 1.9, 2.0 }.Select(seconds =>
        {
            film.Seek(seconds);
            return Array.IndexOf(frames, box.Value);
        }));
        film.Restart();
        Assert.Same(frames[0], box.Value);
    }

    [Fact]
    public void A_flag_is_set_and_saved()
    {
        var box = new Box<bool>();
        var names = new MotionNames().Add("box", box).Add(Box<bool>.Property);
        using var other = new Animator();
        Animator.Load(other.Play(Tween.Set(box, Box<bool>.Property, true).Delay(1)).Save(names), names);
        Run(0.9);
        Assert.False(box.Value);
        Run(0.2);
        Assert.True(box.Value);
    }

    [Fact]
    public void Each_kind_of_number_gives_on_the_fast_path_what_it_gives_on_the_general_one()
    {
        Compare(Interpolators.Double, 2, 900, value => new((float)value));
        Compare(Interpolators.Int, 2, 900, value => new(value), tolerance: 2.1f);
        Compare(Interpolators.Degrees, 350, 20, value => new(value));
        Compare(Interpolators.Vector2, new(1, 2), new(-90, 40), value => new(value, 0, 0));
        Compare(Interpolators.Vector3, new(1, 2, 3), new(-90, 40, 7), value => new(value, 0));
        Compare(Interpolators.Vector4, new(1, 2, 3, 4), new(-90, 40, 7, 0), value => value);
        Compare(Interpolators.Through<Quaternion>(q => q.AsVector4(), v => v.AsQuaternion()), default, new(9, 8, 7, 6), q => q.AsVector4());

        static void Compare<T>(IInterpolator<T> interpolator, T from, T to, Func<T, Vector4> numbers, float tolerance = 0.01f)
        {
            var property = new Property<Box<T>, T>("value", box => box.Value, (box, value) => box.Value = value, interpolator);
            using var animator = new Animator();
            var fast = new Box<T>();
            var general = new Box<T>();
            animator.Play(Tween.Between(fast, property, from, to, 1, Ease.SmoothStep).PingPong(3));
            animator.Play(Tween.Between(general, property, from, to, 1, Ease.SmoothStep).PingPong(3)).Updated += () => { };
            for (var frame = 0; frame < 200; frame++)
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                animator.Update(1 / 60.0);
                Assert.True(frame is < 5 or > 50 || before == GC.GetAllocatedBytesForCurrentThread(), $"{typeof(T)} allocates.");
                Assert.True(Vector4.Distance(numbers(fast.Value), numbers(general.Value)) < tolerance, $"{typeof(T)}, frame {frame}");
            }
            Assert.Equal(to, fast.Value);
        }
    }

    private sealed class Box<T>
    {
        public static readonly Property<Box<T>, T> Property = new("value", box => box.Value, (box, value) => box.Value = value);

        public T Value { get; set; }
    }
}
