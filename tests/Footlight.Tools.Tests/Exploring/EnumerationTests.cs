using System.Text;

namespace Footlight.Tools.Tests;

public sealed class EnumerationTests
{
    [Fact]
    public void Explore_finds_just_the_lines_and_endings_that_trying_every_list_of_picks_finds()
    {
        using var folder = new TempFolder();
        folder.Write("game.toml", "dialect = \"1.21\"");
        var missed = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var source = Generate(new(seed));
            folder.Write("Entry.nani", source);
            var game = GameFolder.Load(folder.Path);
            var (lines, endings) = (new SortedSet<int>(), new SortedDictionary<int, int>());
            Enumerate(game, [], lines, endings);

            var result = Explorer.Run(game, game.Start.Value, TimeSpan.FromMinutes(1));
            var texts = result.Lines.Where(line => source.Split('\n')[line.Where.Line - 1].Trim()
                .StartsWith("Line", StringComparison.Ordinal)).ToList();
            Assert.True(result.IsComplete, source);
            Assert.True(lines.SequenceEqual(texts.Where(line => line.IsReached).Select(line => line.Where.Line)), source);
            Assert.True(
                endings.SequenceEqual(
                    result.Endings.Select(end => KeyValuePair.Create(end.What.Where.Line, end.Route.Items.Count))), source);
            missed += texts.Count - lines.Count;
        }
        Assert.True(missed > 300, "The stories must have lines that cannot be reached.");
    }

    /// <summary>
    /// Plays from the start for each list of picks, with no forking and no merging. An ending gets its fewest picks.
    /// </summary>
    private static void Enumerate(Game game, int[] picks, SortedSet<int> lines, SortedDictionary<int, int> endings)
    {
        using var session = new GameSession(game, keepsHistory: false);
        var (reader, made) = (new StoryReader(session), 0);
        reader.NewGame();
        for (var beat = reader.Next(); beat is not Beat.Ended; beat = reader.Next())
        {
            if (beat is Beat.Said line) lines.Add(line.At.Source.Line);
            else if (made < picks.Length) session.Player.Choose(picks[made++]);
            else
            {
                foreach (var (pick, option) in ((Beat.Menu)beat).Options.Index())
                    if (!option.IsLocked) Enumerate(game, [.. picks, pick], lines, endings);
                return;
            }
        }
        var end = session.Player.State.Main.At.Source.Line;
        endings[end] = Math.Min(picks.Length, endings.GetValueOrDefault(end, int.MaxValue));
    }

    private static string Generate(Random random)
    {
        const int Scenes = 6;
        string Pick(params string[] items) => items[random.Next(items.Length)];
        string Name() => Pick("a", "b", "c", "d");
        string Condition() =>
            Pick($"{Name()}{Pick(">", "<", "==", "!=")}{random.Next(3)}", $"{Name()}>{Name()}", $"{Name()}>0&&{Name()}<2");
        string Assignment() => Name() + Pick("++", "++", "--", $"={random.Next(3)}", $"={Name()}+1");

        var text = new StringBuilder();
        for (var scene = 0; scene < Scenes; scene++)
        {
            string Later() => $"#S{random.Next(scene + 1, Scenes + 1)}";
            string Option() =>
                "@choice Go" + Pick($" set:{Assignment()}", $" set:{Assignment()}", $" goto:{Later()}",
                    $"\n    Line {{{Name()}}}\n    @set {Assignment()}",
                    $" if:{Condition()} set:{Assignment()}", $" lock:{Condition()} gosub:#Sub");
            text.Append($"# S{scene}\nLine\n@choice Go set:{Assignment()}\n{Option()}\n{Option()}\n");
            text.Append(Pick($"@if {Condition()}\n    Line\n@else\n    Line\n",
                $"@goto {Later()} if:{Condition()}\n", $"@if {Condition()}\n    Line\n    @stop\n",
                "@gosub #Sub\n", $"@set turns++\n@goto #S{scene} if:turns<2\n"));
        }
        return text.Append($"# S{Scenes}\nLine\n@stop\n# Sub\n@if {Condition()}\n    Line\n    @set {Assignment()}\n@return\n")
            .ToString();
    }
}
