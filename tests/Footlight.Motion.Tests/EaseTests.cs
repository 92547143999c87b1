namespace Footlight.Motion.Tests;

public class EaseTests
{
    public static TheoryData<string> Continuous { get; } =
        [.. Ease.All.Select(ease => ease.Name), "spring(100, 20, 1)", "spring(10, 50, 1)", "spring(300, 2, 2)"];

    [Theory, MemberData(nameof(Continuous))]
    public void An_ease_has_no_jump_at_either_end_or_between(string name)
    {
        Assert.True(Ease.TryParse(name.ToUpperInvariant(), out var ease));
        Assert.Equal((0, 1), (ease.Apply(0), ease.Apply(1)));
        var tolerance = name.Contains("Circ", StringComparison.Ordinal) ? 1e-3f : 2e-5f;
        Assert.Equal(0, ease.Apply(1e-7f), tolerance);
        Assert.Equal(1, ease.Apply(0.9999999f), tolerance);
        for (var i = 0; i < 10_000; i++) Assert.Equal(ease.Apply(i / 1e4f), ease.Apply((i + 1) / 1e4f), 0.025f);
    }

    [Theory]
    [InlineData("easeInQuad", 0.5f, 0.25f), InlineData("OutCubic", 0.5f, 0.875f), InlineData("InOutQuint", 0.25f, 0.015625f)]
    [InlineData("SmoothStep", 0.25f, 0.15625f), InlineData("InBack", 0.5f, -0.0877f), InlineData("OutBounce", 0.5f, 0.765625f)]
    [InlineData("ease", 0.5f, 0.8024f), InlineData("cubic-bezier(0, 0, 1, 1)", 0.3f, 0.3f), InlineData("InSine", 0.5f, 0.2929f)]
    [InlineData("steps(4)", 0.3f, 0.25f), InlineData("steps-start(4)", 0.3f, 0.5f)]
    public void An_ease_found_by_name_has_the_known_value(string name, float progress, float expected)
    {
        Assert.True(Ease.TryParse(name, out var ease));
        Assert.Equal(expected, ease.Apply(progress), 1e-3f);
    }

    [Theory, InlineData(null), InlineData("wobbly"), InlineData("steps(0)"), InlineData("steps(x)")]
    [InlineData("cubic-bezier(2,0,1,1)"), InlineData("spring(1,NaN,1)"), InlineData("steps(")]
    public void Other_text_is_not_an_ease(string? text) => Assert.False(Ease.TryParse(text, out _));

    [Fact]
    public void A_game_finds_its_own_ease_by_name()
    {
        Assert.True(new MotionNames().Add(Ease.Create("Root", MathF.Sqrt)).TryGetEase("root", out var ease));
        Assert.Equal(0.5f, ease.Apply(0.25f));
    }
}
