using System.Diagnostics;
using Footlight.Desktop;
using Footlight.Engine;
using Footlight.Scene;
using Footlight.Skia;

namespace Footlight.Benchmarks;

/// <summary>Playing the long story with history on and no stage, and saving and loading in its middle as a player does.</summary>
internal static class StepsBenchmark
{
    private const int Lines = 100_000, PeerLines = 5000, WarmUp = 4;

    public static Result Run()
    {
        using var story = new LongStory(Lines);
        using var session = new GameSession(GameFolder.Load(story.Folder));
        var reader = new StoryReader(session);
        void Play(int lines)
        {
            reader.NewGame();
            Read(session, reader, lines);
        }

        var playing = Measure.Warm(9, () => Play(Lines), WarmUp).Milliseconds;
        Play(Lines / 2);
        var save = session.Save();
        return new("Pixi'VN",
        [
            new("One line, with history on", "us", playing * 1000 / Lines, Measure.Peer("steps.js", PeerLines)?[0]),
            new("Saving the state alone", "ms", Measure.Warm(25, () => session.Save(), WarmUp).Milliseconds),
            new("Loading the state alone", "ms", Measure.Warm(25, () => session.Load(session.Read(save)), WarmUp).Milliseconds),
            new("The save's size", "KB", save.Length / 1e3),
            .. AsPlayer(story, save),
            .. HeapGrowth(),
        ]);
    }

    private static void Read(GameSession session, StoryReader reader, int lines)
    {
        while (lines > 0)
        {
            var beat = reader.Next();
            if (beat is Beat.Menu)
                session.Player.Choose(0);
            else
                lines -= beat is Beat.Said ? 1 : throw new InvalidOperationException("The story ended early.");
        }
    }

    private static Row[] HeapGrowth()
    {
        using var story = new LongStory(Lines);
        File.AppendAllText(story.ScriptPath(19), "@goto Part00\n");
        using var session = new GameSession(GameFolder.Load(story.Folder));
        var reader = new StoryReader(session);
        double Growth(int lines)
        {
            var heap = GC.GetTotalMemory(forceFullCollection: true);
            Read(session, reader, lines);
            return GC.GetTotalMemory(forceFullCollection: true) - heap;
        }

        reader.NewGame();
        return
        [
            new("Heap growth over the first reading, compiling included", "KB", Growth(Lines) / 1e3),
            new("Over a million more lines of the same game", "KB", Growth(Lines * 10) / 1e3),
        ];
    }

    private static Row[] AsPlayer(LongStory story, byte[] save)
    {
        var storage = new FolderStorage(Path.Combine(story.Folder, ".saves"));
        double Time(Action<GameView> prepare, Action<OffscreenHost, GameView> timed)
        {
            var game = GameFolder.Load(story.Folder);
            using var host = new OffscreenHost(1280, 720, game.Files.Open);
            var view = host.Start(new GameApplication(host, game, new() { SkipsTitle = true, Storage = storage })).View;
            prepare(view);
            host.Advance(TimeSpan.FromSeconds(5));
            var clock = Stopwatch.StartNew();
            timed(host, view);
            return clock.Elapsed.TotalMilliseconds;
        }

        var saving = Bench.Median(Enumerable.Range(0, 9).Select(_ =>
            Time(view => view.Resume(view.Session.Read(save)), (host, _) => host.Press(Key.F5))));
        foreach (var path in Directory.GetFiles(Path.Combine(story.Folder, "scripts")))
            File.WriteAllText(path, "A line that the patch adds.\n" + File.ReadAllText(path));

        var loading = Bench.Median(Enumerable.Range(0, 9).Select(_ =>
            Time(_ => { }, (_, view) => view.Resume(view.Session.Read(storage.Read("quick"))))));
        return
        [
            new("Saving to the disk, with a thumbnail", "ms", saving),
            new("Loading that in a new game, with every script edited", "ms", loading),
        ];
    }
}
