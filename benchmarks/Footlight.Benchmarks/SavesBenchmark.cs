using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Footlight.Desktop;
using Footlight.Engine;
using Footlight.Ink;
using Footlight.Skia;
using Footlight.Tools;
using Microsoft.Playwright;

namespace Footlight.Benchmarks;

/// <summary>
/// The size of saves, and the longest frame while a game autosaves and stores its progress, with
/// thumbnails and real storage. All 100,000 lines of the long story have been read, and it has come
/// to an epilogue in which nothing is drawn, so whatever time a frame takes is that of storing.
/// </summary>
internal static class SavesBenchmark
{
    private const int Rounds = 12;
    private const int SecondsOfRound = 3;

    private const int Budget = 16;

    private const string AutosaveCounter = """
        window.autosaves = 0;
        const add = IDBObjectStore.prototype.add;
        IDBObjectStore.prototype.add = function (content, key) {
          if (key[0].startsWith('auto')) autosaves++;
          return add.call(this, content, key);
        };
        """;

    public static async Task<Result> Run()
    {
        using var bench = new Bench();
        using var story = new LongStory();
        var epilogue = Enumerable.Range(0, Rounds * 3).Select(round => $"@wait {SecondsOfRound}\n@set g_round={round}\n@save\n");
        File.AppendAllText(story.ScriptPath(19), $"The last line.\n@hidePrinter time:0\n{string.Concat(epilogue)}");
        ReadAll(story.Folder, bench["read"]);

        List<Row> rows =
        [
            new("The sample's largest save, thumbnail aside", "KB", LargestSave(GameFolder.Load(Bench.Sample), int.MaxValue)),
            new("An ink story of 200 KB, after 500 lines", "KB", LargestSave(InkGame(bench["ink"]), 500)),
        ];
        foreach (var when in (string[])["", ", after an edit"])
        {
            var (loading, frames) = OnDesktop(story.Folder, bench["read"], bench[$"data{rows.Count}"]);
            rows.Add(new($"Desktop{when}: loading", "ms", loading));
            rows.AddRange(RowsOf($"Desktop{when}", frames));
            rows.AddRange(RowsOf($"Browser{when}", await InBrowser(bench, story.Folder, bench[$"site{rows.Count}"])));
            foreach (var file in (int[])[3, 19])
                File.WriteAllText(story.ScriptPath(file),
                    "A line that the patch adds.\n" + File.ReadAllText(story.ScriptPath(file)));
        }
        return new(null, [.. rows]);
    }

    // The processor's time leaves out waiting for a disk or a GPU, but also whatever else the machine is doing.
    private static Row[] RowsOf(string where, List<Cost> frames) =>
    [
        new($"{where}: longest frame", "ms", frames.Max(frame => frame.Elapsed)),
        new($"{where}: the same, in processor time", "ms", frames.Max(frame => frame.Processor)),
        new($"{where}: frames over {Budget} ms", "", frames.Count(frame => frame.Elapsed > Budget)),
        new($"{where}: the same, in processor time", "", frames.Count(frame => frame.Processor > Budget)),
    ];

    private static Game InkGame(string folder)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllText(Path.Combine(folder, "Entry.ink"), LongInkStory.Write());
        return GameFolder.Load(folder, new() { Catalog = InkLanguage.AddTo(Game.CreateCatalog()) });
    }

    /// <summary>The largest save at any line of five playthroughs with random picks.</summary>
    private static double LargestSave(Game game, int lines)
    {
        using var session = new GameSession(game);
        var reader = new StoryReader(session);
        var random = new Random(1);
        var largest = 0;
        for (var seed = 0UL; seed < 5; seed++)
        {
            reader.NewGame(seed);
            for (var read = 0; read < lines && reader.Next() is var beat and not Beat.Ended; read += beat is Beat.Said ? 1 : 0)
            {
                largest = Math.Max(largest, session.Save().Length);
                if (beat is Beat.Asked)
                    session.Player.Answer("Alex");
                if (beat is Beat.Menu menu)
                    session.Player.Choose(
                        random.GetItems([.. menu.Options.Index().Where(each => !each.Item.IsLocked)], 1)[0].Index);
            }
        }
        return largest / 1e3;
    }

    /// <summary>Plays to the last line, and leaves the game there.</summary>
    private static void ReadAll(string folder, string data)
    {
        var game = GameFolder.Load(folder);
        using var host = new OffscreenHost(1280, 720, game.Files.Open);
        var view =
            host.Start(new GameApplication(host, game, new() { SkipsTitle = true, Storage = new FolderStorage(data) })).View;
        var reader = new StoryReader(view.Session);
        var stage = view.Session.Listener;
        view.Session.Listener = null;
        for (var beat = reader.Next(); beat is not Beat.Said { Text: "The last line." }; beat = reader.Next())
            if (beat is Beat.Menu)
                view.Session.Player.Choose(0);
        view.Session.Listener = stage;
        view.Suspend();
    }

    private static (double Loading, List<Cost> Frames) OnDesktop(string folder, string read, string data)
    {
        // The first pass is for the JIT, which a built game has little need of.
        (double, List<Cost>) Pass(string copy, int rounds)
        {
            Child.Run("cp", "-r", read, copy);
            var game = GameFolder.Load(folder);
            var storage = new FolderStorage(copy);
            using var host = new OffscreenHost(1280, 720, game.Files.Open);
            var view = host.Start(new GameApplication(host, game, new() { Storage = storage })).View;
            var clock = Stopwatch.StartNew();
            view.Resume(view.Session.Read(storage.Read("auto-left-1")));
            var loading = clock.Elapsed.TotalMilliseconds;
            view.Session.Player.Continue();
            host.Advance(TimeSpan.FromSeconds(0.1));

            var frame = TimeSpan.FromSeconds(1 / 60.0);
            List<Cost> frames = [];
            for (var left = rounds * SecondsOfRound * 60; left > 0; left--)
            {
                var before = Measure.ThreadMilliseconds;
                clock.Restart();
                view.Update(frame);
                frames.Add(new(clock.Elapsed.TotalMilliseconds, Measure.ThreadMilliseconds - before));
                Thread.Sleep(2);
            }
            return storage.Read("auto-3") is null
                ? throw new InvalidOperationException("It did not autosave.")
                : (loading, frames);
        }

        Pass(data + "-warm", 4);
        return Pass(data, Rounds);
    }

    private static async Task<List<Cost>> InBrowser(Bench bench, string folder, string site)
    {
        Child.Run(Bench.Tool, "build", folder, "--target", "web", "-o", site);
        using var server = new SiteServer(new FolderSite(site));
        await using var browser = await bench.Chromium();
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 640, Height = 360 } });
        page.SetDefaultTimeout(180_000);

        // The game takes over what it finds in local storage.
        var read = new FolderStorage(bench["read"]);
        await page.GotoAsync(server.Address + "THIRD-PARTY-NOTICES.txt");
        await page.EvaluateAsync(
            "files => files.forEach(([name, text]) => localStorage.setItem(`footlight/a-long-story/${name}`, text))",
            read.List().Select(name => new[] { name, Encoding.UTF8.GetString(read.Read(name)!) }).ToArray());
        await page.AddInitScriptAsync(AutosaveCounter);
        await page.GotoAsync(server.Address);
        await page.GetByRole(AriaRole.Button, new() { Name = "Continue" }).DispatchEventAsync("click");
        await page.GetByRole(AriaRole.Log).GetByText("The last line.")
            .WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await Task.Delay(1500);
        await page.Keyboard.PressAsync("Enter");
        await Task.Delay(1500);
        return await Trace(page, () =>
            page.WaitForFunctionAsync($"autosaves >= {Rounds}", options: new() { PollingInterval = 1000 }));
    }

    /// <summary>Every task of the page's thread: its frames, and what the database and the thumbnail do between them.</summary>
    private static async Task<List<Cost>> Trace(IPage page, Func<Task> during)
    {
        var tools = await page.Context.NewCDPSessionAsync(page);
        List<JsonElement> events = [];
        var ended = new TaskCompletionSource();
        tools.Event("Tracing.dataCollected").OnEvent += (_, data) =>
            events.AddRange(data!.Value.GetProperty("value").EnumerateArray());
        tools.Event("Tracing.tracingComplete").OnEvent += (_, _) => ended.SetResult();
        await tools.SendAsync("Tracing.start",
            new() { ["categories"] = "-*,devtools.timeline,disabled-by-default-devtools.timeline" });
        await during();
        await tools.SendAsync("Tracing.end");
        await ended.Task;

        static string ThreadOf(JsonElement each) => $"{each.GetProperty("pid")} {each.GetProperty("tid")}";
        static double Milliseconds(JsonElement each, string key) =>
            each.TryGetProperty(key, out var value) ? value.GetDouble() / 1000 : 0;

        var byName = events.ToLookup(each => each.GetProperty("name").GetString());
        var thread = ThreadOf(byName["FireAnimationFrame"].First());
        return [.. byName["RunTask"].Where(task => ThreadOf(task) == thread)
            .Select(task => new Cost(Milliseconds(task, "dur"), Milliseconds(task, "tdur")))];
    }

    private sealed record Cost(double Elapsed, double Processor);
}
