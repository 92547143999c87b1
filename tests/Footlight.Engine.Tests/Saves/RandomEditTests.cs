namespace Footlight.Engine.Tests;

public sealed class RandomEditTests(ITestOutputHelper output)
{
    [Fact]
    public void Saves_survive_a_thousand_random_sets_of_edits()
    {
        var original = Draft.Write(new(1));
        var saves = SaveEverywhere(original);
        var (surviving, resumed) = (0, 0);
        for (var seed = 0; seed < 1000; seed++)
        {
            var random = new Random(seed);
            var edited = original.Edited(random);
            var play = new Playthrough(edited.Load());
            foreach (var (id, save) in random.GetItems(saves, 12))
            {
                var saved = play.Session.Read(save);
                var isRight = edited.IdAt(saved.Snapshot.State.Main.At) == id;
                Assert.True(isRight || saved.Match == Match.Approximate,
                    $"Seed {seed}: line {id} was {saved.Match} at {saved.Snapshot.State.Main.At}.");
                if (edited.Has(id)) (surviving, resumed) = (surviving + 1, resumed + (isRight ? 1 : 0));
                play.Reader.Load(saved);
                Assert.IsNotType<Beat.Menu>(play.Reader.Next());
            }
        }
        output.WriteLine($"{resumed} of {surviving} saves whose line survived resumed on it.");
        Assert.True(resumed >= surviving * 0.99, $"Only {resumed} of {surviving} resumed on their line.");
    }

    private static (int Id, byte[] Save)[] SaveEverywhere(Draft draft)
    {
        var (play, saves) = (new Playthrough(draft.Load()), new List<(int, byte[])>());
        foreach (var script in play.Session.Game.Scenario.Scripts)
        {
            play.Reader.NewGame(at: new(script, 0));
            while (play.Reader.Next() is Beat.Said line)
                saves.Add((draft.IdAt(line.At),
                    SaveFile.Write(play.Session.Player.Snapshot(), play.Session.Game.Scenario, moments: 2)));
        }
        return [.. saves];
    }

    /// <summary>A story whose lines have ids that the engine never sees, so that the test knows where each one went.</summary>
    private sealed class Draft(Dictionary<string, List<(int Id, string Text)>> files)
    {
        private static readonly string[] Words =
            ("the a of and tide letter keeper gull rope salt window ferry bell stair wind carries finds "
                + "loses old last harbour lantern evening over under never always counts opens quiet cold stove satchel").Split(
                    ' ');
        private static readonly string[] Repeated = ["...", "...", "Ann: Yes.", "Bram: No.", "@set n++"];
        private int lastId = 10_000;

        public static Draft Write(Random random) =>
            new(Enumerable.Range(0, 3).ToDictionary(file => $"Part{file}", file => Enumerable
                .Range(file * 100, 100).Select(id => (id, id % 20 == 0 ? $"# Scene{id}" : NewLine(random))).ToList()));

        public Game Load() => files.Aggregate(new MemoryFiles().With("game.toml", "dialect = \"1.21\""),
            (game, file) => game.With($"scripts/{file.Key}.nani", string.Join('\n', file.Value.Select(line => line.Text))))
            .Load();

        public int IdAt(Place place) => files[place.Script.Name].ElementAtOrDefault(place.Source.Line - 1).Id;

        public bool Has(int id) => files.Values.Any(lines => lines.Exists(line => line.Id == id));

        public Draft Edited(Random random)
        {
            var copy = new Draft(files.ToDictionary(file => file.Key, file => file.Value.ToList()));
            for (var edits = random.Next(1, 25); edits > 0; edits--) copy.Edit(random);
            return copy;
        }

        private static string NewLine(Random random) =>
            random.Next(5) == 0
                ? random.GetItems(Repeated, 1)[0]
                : $"{(random.Next(2) == 0 ? "Ann: " : "")}{string.Join(' ', random.GetItems(Words, random.Next(4, 14)))}.";

        private void Edit(Random random)
        {
            var (name, lines) = files.ElementAt(random.Next(files.Count));
            if (lines.Count == 0) return;
            var at = random.Next(lines.Count);
            var (id, text) = lines[at];
            switch (random.Next(20))
            {
                case < 6:
                    lines.InsertRange(at, Enumerable.Range(0, random.Next(1, 5)).Select(_ => (++lastId, NewLine(random))));
                    break;
                case < 10: lines.RemoveRange(at, Math.Min(random.Next(1, 4), lines.Count - at)); break;
                case < 14 when text.Length > 16: lines[at] = (id, text.Remove(random.Next(6, text.Length), 1)); break;
                case < 17 when text.Length > 16: lines[at] = (++lastId, NewLine(random)); break;
                case 17 when lines.FindLastIndex(at, IsLabel) is >= 0 and var label:
                    lines[label] = (lines[label].Id, $"# Renamed{++lastId}");
                    break;
                case 18 when lines.FindLastIndex(at, IsLabel) is >= 0 and var start: MoveScene(lines, start, random); break;
                case 19 when files.Remove(name): files[$"Renamed{++lastId}"] = lines; break;
            }
        }

        private void MoveScene(List<(int, string)> lines, int start, Random random)
        {
            var scene = lines[start..(lines.FindIndex(start + 1, IsLabel) is >= 0 and var end ? end : lines.Count)];
            lines.RemoveRange(start, scene.Count);
            if (random.Next(2) == 0) files[$"New{++lastId}"] = scene;
            else files.ElementAt(random.Next(files.Count)).Value.AddRange(scene);
        }

        private static bool IsLabel((int, string Text) line) => line.Text.StartsWith('#');
    }
}
