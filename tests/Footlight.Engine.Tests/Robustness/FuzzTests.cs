using System.IO.Compression;
using System.Text;

namespace Footlight.Engine.Tests;

/// <summary>Feeds the readers seeded rubbish. <c>FOOTLIGHT_FUZZ=100</c> makes each test a hundred times as long.</summary>
public sealed class FuzzTests
{
    private static readonly string[] Marks =
        [.. "@ # ; : . , \" “ ” ' \\ { } [ ] < > | ! * ( ) = + - / % & ? ^ |# |#& <@ <: </ [< [>] [-] [] ... 0 -1 1e38 99999999999 true \t \n \r \u3000 \u200B \uD83D 東 ع \u0301"
            .Split(' '), " ", "\n    ", "\n        "];

    private static readonly string[] Lines =
        [.. Directory.GetFiles(Repository.PathOf("samples"), "*.nani", SearchOption.AllDirectories)
            .Order().SelectMany(File.ReadLines)];

    private static readonly CommandDefinition[] Commands = [.. Game.CreateCatalog().Commands];

    [Fact]
    public void Any_script_compiles_checks_plays_and_saves()
    {
        foreach (var seed in Fuzz.Seeds(1500))
        {
            var random = new Random(seed);
            var source = Mutated(Script(random), random);
            Holds(seed, source, () => Read(MemoryFiles.Of(source, $"1.{random.Next(13, 23)}").Load(), random));
        }
    }

    [Fact]
    public void Any_script_can_be_shown()
    {
        foreach (var seed in Fuzz.Seeds(60))
        {
            var random = new Random(~seed);
            var source = Mutated(Script(random), random);
            Holds(seed, source, () =>
            {
                using var play = new Screenplay(MemoryFiles.Of(source).WithPicture("backgrounds/Quay", 0xFF336699).Load(),
                    width: 64, height: 36);
                for (var i = 0; i < 12; i++)
                    play.Press(random.GetItems([Key.Enter, Key.Enter, Key.Enter, Key.D1, Key.B], 1)).Host.Record();
                Assert.DoesNotContain(play.Problems, problem => problem.Code == "game-code");
            });
        }
    }

    [Fact]
    public void Any_expression_has_a_value_or_a_diagnostic()
    {
        string[] words = [.. Marks, "a", "1", "2.5", "\"x\"", " and ", " is not ", " then ",
            " else ", "<<", "~", "random(", "round(", "log(", "if(", "getName(", "hasPlayed("];
        var play = Playthrough.Of("Hi.");
        foreach (var seed in Fuzz.Seeds(8000))
        {
            var random = new Random(seed);
            var code =
                string.Concat(
                    random.GetItems(
                        random.Next(2) == 0
                            ? words
                            : [.. words[^15..], "(", ")", ",", "+", "-", "1e38", "*", "/", "0"], random.Next(1, 10)));
            play.Session.Player.Evaluate(code);
            Assert.True(play.Problems.TrueForAll(problem => problem.Code != "game-code"),
                $"{code}: {play.Problems.LastOrDefault()}");
            play.Problems.Clear();
        }
    }

    [Fact]
    public void Any_tags_can_be_laid_out()
    {
        string[] words =
        [
            .. Marks,
            .. "word <b> </b> <size= <size=0> <size=900%> <color= <alpha= <ruby= <ruby=\"r\"> </ruby> <tip=a> <link= <sprite= <font= <cspace= <wave> <br> <-> </a/b> <noparse> NaN em px"
                .Split(
                ' '),
        ];
        using var play = new Screenplay(MemoryFiles.Of("@stop").Load(), width: 64, height: 36);
        foreach (var seed in Fuzz.Seeds(1500))
        {
            var random = new Random(seed);
            var text = string.Concat(random.GetItems(words, random.Next(1, 24)));
            Holds(seed, text, () =>
            {
                var shown = RichText.Read(play.View.Session.Show(new StoryText(text)), new(), new(new(), new()), _ => null);
                Assert.True(
                    float.IsFinite(new TextNode(play.Host.Text) { Spans = shown.Spans, PageHeight = 100 }.Measure(300).Y));
            });
        }
    }

    [Theory, InlineData(1), InlineData(2)]
    public void Any_save_with_a_good_checksum_is_refused_or_plays(int version)
    {
        var folder = Repository.PathOf($"tests/Footlight.Engine.Tests/Saves/Version{version}");
        var story = File.ReadAllText($"{folder}/Entry.nani");
        Game[] games = [GameFolder.Load($"{folder}/Entry.nani"), MemoryFiles.Of(story.Replace("Fare", "Toll")).Load()];
        var save = Envelope.Open("save", File.ReadAllBytes($"{folder}/quick.json"), content => content);
        var progress = Envelope.Open("progress", File.ReadAllBytes($"{folder}/progress.json"), content => content);
        foreach (var seed in Fuzz.Seeds(500))
        {
            var (random, storage) = (new Random(seed), new MemoryStorage());
            storage.Write("quick", Envelope.Seal("save", Mutated(save, random)));
            storage.Write("progress", Envelope.Seal("progress", Mutated(progress, random)));
            Holds(seed, "", () =>
            {
                using var play = new Screenplay(games[seed % 2], storage: storage, width: 64, height: 36);
                play.Press(Key.F9, Key.D1, Key.Enter, Key.Enter, Key.B, Key.B, Key.B, Key.L, Key.Escape, Key.F5).View.Suspend();
            });
        }
    }

    [Fact]
    public void Any_stored_or_imported_file_is_refused_or_used()
    {
        var folder = Repository.PathOf("tests/Footlight.Engine.Tests/Saves/Version2");
        var game = GameFolder.Load($"{folder}/Entry.nani");
        var files = Directory.GetFiles(folder, "*.json").Order()
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path), File.ReadAllBytes);
        var settings = new Settings { Language = "fr", Window = "1 2 300 200" };
        settings =
            settings with { Keys = settings.Keys.With("Rollback", "H"), GroupVolumes = settings.GroupVolumes.With("A", 0) };
        files["settings"] = Envelope.Seal("settings", DataShapes.Of<Settings>().Write(settings with
        {
            MasterVolume = 0.3f,
            TextSpeed = 0.3f,
            TextScale = 1.2f,
        }));

        Fuzz.Run(200, random => files.ToDictionary(file => file.Key, file => Damaged(file.Value, random)), (damaged, _) =>
        {
            var storage = new MemoryStorage();
            foreach (var (name, file) in damaged)
                storage.Write(name, file);

            using var play = new Screenplay(game, storage: storage, width: 64, height: 36);
            play.Host.FileToImport = damaged["quick"];
            play.View.Flow.Saves.Import(slot => play.View.Flow.Load($"slot-{slot}"));
            play.Wait(0.2).Press(Key.Enter, Key.B).View.Flow.ShowPage(MenuPages.Load, isShown: true);
            play.Wait(0.2).Host.Record();
            play.View.Flow.ShowPage(MenuPages.Settings, isShown: true);
            play.Wait(0.2).View.Suspend();
            Assert.DoesNotContain(play.Problems, problem => problem.Code == "game-code");
        });
    }

    /// <summary>A stored file with damage to its bytes, to its head, which has no checksum, or under a good checksum.</summary>
    private static byte[] Damaged(byte[] file, Random random)
    {
        string[] values = ["-1", "0", "1e9", "1e300", "\"\"", "\"NaN\"", "\"zz\"", "null", "true", "[]", "{}"];
        Datum Swapped(Datum data) =>
            Json.Read(Encoding.UTF8.GetBytes(Fuzz.Swap(Encoding.UTF8.GetString(Json.Write(data)), random, values)));

        var kind = ((Datum.Text)Json.Read(file.AsSpan(0, Array.IndexOf(file, (byte)'\n')))["footlight"]).Value;
        var content = Envelope.Open(kind, file, data => data);
        var summary = Envelope.Summary(kind, file);
        try
        {
            return random.Next(6) switch
            {
                0 => Fuzz.Mangle(file, random),
                1 when kind == "save" => Envelope.SealDeflated(kind, Fuzz.Mangle(Deflated(content), random), summary),
                2 or 3 when summary is not null => Envelope.Seal(kind, content, Swapped(summary)),
                _ => Envelope.Seal(kind, Swapped(content), summary),
            };
        }
        catch (FormatException)
        {
            // A swap has cut a text at an escaped quote.
            return file;
        }
    }

    private static byte[] Deflated(Datum content)
    {
        using var packed = new MemoryStream();
        using (var deflater = new DeflateStream(packed, CompressionMode.Compress))
            deflater.Write(Json.Write(content));
        return packed.ToArray();
    }

    private static void Holds(int seed, string input, Action test)
    {
        try { test(); }
        catch (Exception fault) { Assert.Fail($"Seed {seed}: {fault}\n{input}"); }
    }

    private static void Read(Game game, Random random)
    {
        var play = new Playthrough(game);
        var (check, script) = (new CheckContext(game.Scenario, play.Session.Services), game.Scenario.Scripts[0]);
        for (var step = 0; step < script.StepCount; step++) check.Visit(new(script, step));
        play.Reader.NewGame();
        for (var beats = 0; beats < 20 && play.Reader.Next() is not Beat.Ended; beats++)
        {
            if (random.Next(8) == 0) play.Session.Load(play.Session.Read(play.Session.Save()));
            if (play.State.Options is [{ IsLocked: false }, ..]) play.Session.Player.Choose(0);
            else if (play.State.Question is not null) play.Session.Player.Answer("1");
        }
        Assert.DoesNotContain(play.Problems, problem => problem.Code == "game-code");
    }

    // Half of the lines are the samples' own, and half are any command with any of its parameters.
    private static string Script(Random random) => string.Join('\n', Enumerable.Range(0, random.Next(1, 14)).Select(_ =>
    {
        string Value() =>
            string.Join(',',
                random.GetItems(["", "0", "1", "-1", "0.5", "1e30", "true", "*", "Quay", "Ann.x", "Rain", "#A", "{a}", "Chat"],
                    random.Next(1, 3)));
        var command = random.GetItems(Commands, 1)[0];
        var arguments = command.Parameters.Where(each => each.IsRequired || random.Next(4) == 0)
            .Select(each => $"{each.Name}:{Value()}");
        return (random.Next(4) == 0 ? "    " : "")
            + (random.Next(2) == 0 ? random.GetItems(Lines, 1)[0] : $"@{command.Name} {string.Join(' ', arguments)}");
    }));

    private static string Mutated(string text, Random random)
    {
        for (var edits = random.Next(5); edits > 0 && text.Length > 0; edits--)
            text = random.Next(text.Length) is var at && random.Next(3) == 0
                ? text.Remove(at, 1)
                : text.Insert(at, random.GetItems(Marks, 1)[0]);
        return text;
    }

    private static Datum Mutated(Datum datum, Random random) =>
        random.Next(datum is Datum.Table or Datum.Sequence ? 500 : 90) == 0
            ? random.GetItems<Datum>(
                [-1, 0, 1, 3, 1e9, 1e300, "", "NaN", "../x", "Fault", "Task", true, new Datum.Nothing(),
                    Datum.Of(), new Datum.Sequence([])], 1)[0]
            : datum switch
            {
                Datum.Table table =>
                    new Datum.Table([.. table.Members.Where(_ => random.Next(300) > 0)
                        .Select(each => KeyValuePair.Create(each.Key, Mutated(each.Value, random)))]),
                Datum.Sequence list => new Datum.Sequence([.. list.Items.Select(item => Mutated(item, random))]),
                _ => datum,
            };
}
