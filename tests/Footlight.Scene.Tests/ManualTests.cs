namespace Footlight.Scene.Tests;

public sealed class ManualTests : SceneTest
{
    [Fact]
    public void Every_example_in_the_manual_is_compiled() =>
        Manual.AssertCompiled("docs/scene.md", "tests/Footlight.Scene.Tests/ManualExamples.cs");

    [Fact]
    public void The_examples_run_and_draw()
    {
        foreach (var example in ManualExamples.All) example(Host, Scene, new PixelTexture(128, 64));
        Wait(1);
        Assert.NotEmpty(Host.CapturePng());
        Assert.DoesNotContain(Host.Record().Resources.ToArray(), resource => resource is Shader { Failure: not null });
    }
}
