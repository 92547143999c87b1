namespace Footlight.Scene.Tests;

public sealed class ManualTests : SceneTest
{
    [Fact]
    public void Every_example_in_the_manual_is_compiled()
    {
        static string Flat(string code) => string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        var compiled = Flat(File.ReadAllText(Repository.PathOf("tests/Footlight.Scene.Tests/ManualExamples.cs")));
        var examples = File.ReadAllText(Repository.PathOf("docs/scene.md")).Split("```csharp")[1..];
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(Flat(example.Split("```")[0]), compiled));
    }

    [Fact]
    public void The_examples_run_and_draw()
    {
        foreach (var example in ManualExamples.All) example(Host, Scene, new PixelTexture(128, 64));
        Wait(1);
        Assert.NotEmpty(Host.CapturePng());
        Assert.DoesNotContain(Host.Record().Resources.ToArray(), resource => resource is Shader { Failure: not null });
    }
}
