using System.Numerics;

namespace Footlight.Engine.Tests;

/// <summary>A player who does anything at all. <c>FOOTLIGHT_SOAK=100000</c> sets the number of inputs.</summary>
[Collection(nameof(SoakTests))]
[CollectionDefinition(nameof(SoakTests), DisableParallelization = true)]
public sealed class SoakTests(ITestOutputHelper output)
{
    private static readonly Key[] Keys =
        [Key.Enter, Key.Space, Key.B, Key.S, Key.A, Key.H, Key.L, Key.Escape, Key.Up, Key.Down,
            Key.Left, Key.Right, Key.Tab, Key.D1, Key.D2, Key.D3, Key.D4, Key.D5, Key.F9];

    [Theory]
    [InlineData("tidewaiter")]
    [InlineData("showcase")]
    public void Random_inputs_end_with_no_exception_and_flat_memory(string sample)
    {
        var inputs = int.TryParse(Environment.GetEnvironmentVariable("FOOTLIGHT_SOAK"), out var count) ? count : 1500;
        using var play = new Screenplay(GameFolder.Load(Repository.PathOf($"samples/{sample}")),
            skipsTitle: false, width: 1280, height: 720);
        var (random, heaps, lines) = (new Random(1), new List<long>(), new HashSet<string>());
        for (var input = 1; input <= inputs; input++)
        {
            Act(play, random);
            play.Wait(random.Next(4) == 0 ? 0.4 : 0.03).Host.Record();
            lines.Add(play.Line);
            play.Sounds.RemoveAll(sound => sound.IsStopped || (sound.HasEnded = !sound.Loop));
            play.Host.Announcements.Clear();
            if (input % (inputs / 4) == 0) heaps.Add(GC.GetTotalMemory(forceFullCollection: true) >> 20);
        }
        output.WriteLine(
            $"{inputs} inputs, {lines.Count} different lines. Heap after each quarter, in MB: {string.Join(", ", heaps)}.");
        Assert.True(lines.Count > 15, "The player must get somewhere.");
        Assert.True(heaps[^1] < heaps[1] + 12, $"The heap grew: {string.Join(", ", heaps)} MB.");
        Assert.DoesNotContain(play.Problems, problem => !problem.Message.Contains("ffmpeg"));
    }

    private static void Act(Screenplay play, Random random)
    {
        var scene = play.View.Root;
        switch (random.Next(200))
        {
            case < 100:
                play.Host.Press(play.View.Flow.Page is not null && random.Next(3) == 0 ? Key.Escape : Key.Enter);
                break;
            case < 145: play.Host.Press(random.GetItems(Keys, 1)[0]); break;
            case < 165: play.Host.Click(new Vector2(random.NextSingle(), random.NextSingle()) * scene.Size); break;
            case < 185 when scene.Focus.Controls() is { Count: > 0 } controls:
                play.Host.Click(controls[random.Next(controls.Count)].WorldBounds.Center);
                break;
            case < 193: play.Host.Send(new GamepadInput((GamepadButton)random.Next(12), random.Next(2) == 0)); break;
            case < 197: play.Host.Press(Key.F5); break;
            default: play.Application.Resize(random.Next(1, 1400), random.Next(1, 1000), 1); break;
        }
    }
}
