namespace Footlight.Ink.Tests;

/// <summary>
/// Saves throughout random stories, patches them, and holds each load against a player who made the
/// same picks in the patched story from its start.
/// </summary>
public sealed class PatchPropertyTests(ITestOutputHelper output)
{
    private const int BeatsForEachSave = 6;

    // In these a scene is moved or renamed while its word-for-word twin moves to where it was.
    private static readonly int[] SeedsWithMovedTwins = [871, 1172];

    [Theory, InlineData("nani"), InlineData("ink")]
    public void After_a_patch_all_is_as_for_a_new_player_or_the_load_says_approximate(string language)
    {
        PlotWriter Writer(Plot plot) => language == "ink" ? new InkWriter(plot) : new NaniWriter(plot);

        var surviving = 0;
        var carried = 0;
        foreach (var seed in Fuzz.Seeds(150).Union(SeedsWithMovedTwins))
        {
            using var old = new Visitor(Writer(new(seed)));
            using var today = new Visitor(Writer(new Plot(seed).Patch(seed + 1)));
            foreach (var save in old.SaveHereAndThere(new(seed)))
            {
                var expected = today.PlayTo(save) ? today.ReadOn(seed) : null;
                var loaded = today.Load(save, old);
                var actual = today.ReadOn(seed);
                var isSure = loaded.Match != Match.Approximate;
                var isRight = isSure ? actual == expected : actual.Contains(Visitor.BeatMark);
                Assert.True(isRight && today.Errors.Count == 0,
                    $"Seed {seed}, {save.Beat}: {loaded.Match} {string.Join(' ', today.Errors)}\n{expected}\n\n{actual}\n{old}\n======\n{today}");
                surviving += expected is null ? 0 : 1;
                carried += isSure ? 1 : 0;
            }
        }

        output.WriteLine($"{carried} of {surviving} saves whose line survived were carried over whole.");
        Assert.True(carried >= surviving * 0.9, $"Only {carried} of {surviving} were carried over whole.");
    }

    /// <summary>A save, with the picks that led to it, and which showing of which line or menu it was made at.</summary>
    private sealed record Save(byte[] File, int[] Picks, string Beat, int Showing);

    private sealed class Visitor : IDisposable
    {
        public const string BeatMark = "\n> ";

        private readonly PlotWriter writer;
        private readonly GameSession session;
        private readonly StoryReader reader;
        private Beat pending;

        public Visitor(PlotWriter writer)
        {
            this.writer = writer;
            session = new(writer.Load());
            session.Problem += problem => Errors.AddRange(problem.Severity == Severity.Error ? [problem] : []);
            reader = new(session);
        }

        public List<Diagnostic> Errors { get; } = [];

        private List<int> OptionIds => [.. session.Player.State.Options.Select(option => writer.IdAt(option.At))];

        public List<Save> SaveHereAndThere(Random random)
        {
            List<Save> saves = [];
            List<int> picks = [];
            Dictionary<string, int> showings = [];
            reader.NewGame();
            for (var beat = reader.Next(); beat is not Beat.Ended; beat = reader.Next())
            {
                var name = NameOf(beat);
                showings[name] = showings.GetValueOrDefault(name) + 1;
                if (random.Next(beat is Beat.Menu ? 2 : BeatsForEachSave) == 0)
                    saves.Add(new(session.Save(), [.. picks], name, showings[name]));
                if (beat is not Beat.Menu)
                    continue;
                picks.Add(OptionIds[random.Next(OptionIds.Count)]);
                session.Player.Choose(OptionIds.IndexOf(picks[^1]));
            }
            Assert.Empty(Errors);
            return saves;
        }

        /// <summary>Makes a save's picks in a new game, and says whether that comes to its line.</summary>
        public bool PlayTo(Save save)
        {
            Queue<int> picks = new(save.Picks);
            reader.NewGame();
            for (var showings = 0; (pending = reader.Next()) is not Beat.Ended;)
            {
                if (NameOf(pending) == save.Beat && ++showings == save.Showing)
                    return true;
                if (pending is Beat.Menu && picks.Count == 0)
                    break;
                if (pending is Beat.Menu)
                    session.Player.Choose(OptionIds.IndexOf(picks.Dequeue()));
            }
            return false;
        }

        public LoadedGame Load(Save save, Visitor old)
        {
            var loaded = session.Read(save.File);
            reader.Load(loaded);
            pending = reader.Next();

            // Ink shows the lines that have been added between the last one read and the open menu.
            while (save.Beat == "menu" && pending is Beat.Said line && !old.writer.Has(writer.IdAt(line.At)))
                pending = reader.Next();
            return loaded;
        }

        /// <summary>Every variable now, the rest of the playthrough, and every variable at its end.</summary>
        public string ReadOn(int seed)
        {
            var random = new Random(seed);
            var record = Variables();
            for (; pending is not Beat.Ended; pending = reader.Next())
            {
                var menu = pending as Beat.Menu;
                record += BeatMark + (menu is null ? TextOf((Beat.Said)pending) : string.Join(" | ", menu.Options.Select(each => each.Text)));
                if (menu is not null)
                    session.Player.Choose(random.Next(menu.Options.Count));
            }
            return $"{record}\n{Variables()}";
        }

        public void Dispose() => session.Dispose();

        public override string ToString() => writer.ToString();

        // A line that shows a value keeps the words that it was saved with, so the first is known by its id alone.
        private string TextOf(Beat.Said line) => char.IsDigit(line.Text[^1]) ? $"{NameOf(line)} {line.Text.Split(' ')[^1]}" : NameOf(line);

        private string NameOf(Beat beat) => beat is Beat.Said line ? $"line {writer.IdAt(line.At)}" : "menu";

        private string Variables() => string.Join(' ', session.Player.State.Variables.Select(each => $"{each.Key}={each.Value}"));
    }
}
