using Footlight.Engine;

namespace Footlight.Benchmarks;

/// <summary>Playing the long story with history on and no stage, and saving and loading in its middle.</summary>
internal static class StepsBenchmark
{
    private const int Lines = 100_000, PeerLines = 5000;

    public static Result Run()
    {
        using var story = new LongStory(Lines);
        using var session = new GameSession(GameFolder.Load(story.Folder));
        var reader = new StoryReader(session);
        void Read(int lines)
        {
            for (reader.NewGame(); lines > 0;)
            {
                var beat = reader.Next();
                if (beat is Beat.Menu) session.Player.Choose(0);
                else lines -= beat is Beat.Said ? 1 : throw new InvalidOperationException("The story ended early.");
            }
        }

        var playing = Measure.Warm(9, () => Read(Lines), warmUpSeconds: 2).Milliseconds;
        var heap = GC.GetTotalMemory(forceFullCollection: true);
        for (var round = 0; round < 10; round++) Read(Lines);
        var growth = GC.GetTotalMemory(forceFullCollection: true) - heap;

        Read(Lines / 2);
        var save = session.Save();
        var saving = Measure.Warm(25, () => session.Save()).Milliseconds;
        var loading = Measure.Warm(25, () => session.Load(session.Read(save))).Milliseconds;
        return new("Pixi'VN",
            new("One line, with history on", "us", playing * 1000 / Lines, Measure.Peer("steps.js", PeerLines)?[0]),
            new("Heap growth over a million lines", "KB", growth / 1e3),
            new("Saving", "ms", saving), new("Loading", "ms", loading), new("The save's size", "KB", save.Length / 1e3));
    }
}
