using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using Footlight.Engine.Tests;
using Footlight.Ink;

namespace Footlight.Tools.Tests;

/// <summary>Seeded damage to what goes into a build, and to what comes out of one.</summary>
public sealed class BuildFuzzTests : IDisposable
{
    private const string Nani = """
        ; A note
        # Top ; here
        @set a=1;b="x;y" ; both
        Ann: One; two {a}.[wait 0.1] ; still text
        @print "Three; four" author:Bo ; said
        @choice "Left; quick" goto:#End set:a=2;c=3 ; away
        @choice Right ; stay
            ; within
            @if a>0 ; so
                Five {b}.
            @else ; or
                Six.
        @set a = a + 1 ; b = "late"
        @goto #End if:a>1 ; on
        # End
        Seven {a} {b} {c}.
        """;

    private const string Ink = """
        // A note
        VAR a = 4 /* four */ / 2
        TODO: mend this
        One {a} /* within */ two. // after
        /* Two
        lines */ Three \/\/ four. # tag // note
        * [Left /* or */] Five. <> // glue
          TODO later
        * Right -> End
        - {a > 1:
            Six.
          - else: // never
            TODO-list
        }
        ~ temp b = "x/y" // text
        {b} -> End
        == End /* knot */
        Seven. -> END
        """;

    /// <summary>Loads each file as the page does: in pieces through a worker, and then at once if that fails.</summary>
    private const string LoadBundles = """
        import { readFileSync } from 'node:fs';
        import { Bundles } from './bundles.js';
        import { Unpacker } from './lzma.js';
        globalThis.Worker = class {
          postMessage(data) {
            try {
              if (typeof data === 'number') this.unpacker = new Unpacker(data);
              const content = typeof data === 'number' ? null : this.unpacker.add(data);
              if (content) this.onmessage({ data: content });
            } catch { this.onerror(); }
          }
          terminate() {}
        };
        for (const line of readFileSync('files.txt', 'utf8').split('\n')) {
          const file = new Uint8Array(Buffer.from(line, 'base64'));
          const download = async (url, { onPiece }) => {
            for (let at = 0; at < file.length; at += 100) onPiece(file.subarray(at, at + 100));
            return file;
          };
          const loading = new Bundles({ download }, '').load({ url: 'a', bytes: file.length || 1, isPacked: true });
          console.log(await loading.then(content => content.length, () => -1));
        }
        """;

    private static readonly string[] Values =
        ["-1", "0", "1", "99999", "2147483647", "1e30", "0.5", "\"\"", "\"x\"", "null", "[]", "{}"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory, InlineData("nani"), InlineData("ink")]
    public void Any_script_plays_the_same_without_its_comments(string language)
    {
        string[] marks =
            [";", " ; ", "\"", "\\", "/", "//", "/*", "*/", "*", "TODO", "{", "}", "[", "]", ":", "@", " ", "\t", "\n", "\r"];
        Fuzz.Run(400, random => Fuzz.Mangle(language == "ink" ? Ink : Nani, random, marks), (script, random) =>
        {
            var dialect = random.GetItems(["1.17", "1.20", "1.21"], 1)[0];
            Game Load(string text) => new MemoryFiles().With($"scripts/Entry.{language}", text)
                .With("game.toml", $"dialect = '{dialect}'").Load(InkLanguage.AddTo(Game.CreateCatalog()));

            var written = Load(script);
            var shipped = Load(Comments.OutOf(written.Sources[0], written.Scenario));
            foreach (var pick in new[] { 1, 2 })
            {
                Assert.Equal(
                    new Playthrough(written).Play(Replay.Straight, Picks(written, pick)).Transcript,
                    new Playthrough(shipped).Play(Replay.Straight, Picks(written, pick)).Transcript);
            }
        });
    }

    [Fact]
    public void Any_style_sheet_has_the_same_declarations_without_its_comments()
    {
        const string Sheet =
            "/* a */ p /* b */ > b { color: /* c\n */ red; content: 'd/' /* e */; background: url(f/g.png) } i { top: 0 }";
        static IEnumerable<string> Declarations(string css) => SheetCheck.DeclarationsOf(new(css), [])
            .Select(each => string.Concat($"{each.Name}:{each.Value}".Where(letter => !char.IsWhiteSpace(letter))));

        Fuzz.Run(2000, random => Fuzz.Mangle(Sheet, random, "/*", "*/", "/", "*", "'", "\"", "\\", "url(", ")", "\n"),
            (css, _) => Assert.Equal(Declarations(css), Declarations(Comments.OutOfCss(css))));
    }

    [Fact]
    public void What_only_looks_like_a_comment_stays_and_no_number_of_notes_cuts_a_story_short()
    {
        const string Sheet = "p { content: '/*'; background: url(a/*b.png); top: 0 } /* c */";
        Assert.Equal(["'/*'", "url(a/*b.png)", "0"], new StyleSheet(Sheet).Rules[0].Declarations.Select(each => each.Value));
        Assert.Equal(Sheet.Replace("/* c */", "/**/"), Comments.OutOfCss(Sheet));

        var ink = string.Concat(Enumerable.Repeat("TODO: secret\n", 300)) + "* [Go]\n- TODO: secret\nThe end.";
        var game = new MemoryFiles().With("Entry.ink", ink).Load(InkLanguage.AddTo(Game.CreateCatalog()));
        Assert.Equal("(Go) / The end.", new Playthrough(game).Play(Replay.Straight, 1).Transcript);
        Assert.DoesNotContain("secret", Comments.OutOf(game.Sources[0], game.Scenario));
    }

    [Theory, InlineData("1.17"), InlineData("1.20"), InlineData("1.21")]
    public void A_script_keeps_its_tabs_since_a_dialect_may_tell_them_from_spaces(string dialect)
    {
        var game = MemoryFiles.Of("@choice Go ; note\r\n\tOne.\r    Two.", dialect).Load();
        Assert.Equal("@choice Go ;\n\tOne.\n    Two.", Comments.OutOf(game.Sources[0], game.Scenario));
    }

    [Fact]
    public void Any_old_build_is_refused_or_compared()
    {
        const string Config = """{"id":"mill","dialect":"1.21","start":"Entry","variables":{"a":1}}""";
        var script = Encoding.UTF8.GetBytes(Nani);
        var contents = $$"""
            {"files":{"game.json":{"volume":0,"offset":0,"bytes":{{Config.Length}}},"a.png":{"url":"a.png"},
            "scripts/Entry.nani":{"volume":1,"offset":0,"bytes":{{script.Length}} } },"volumes":[{"url":"story.bin"}]}
            """.Replace("\n", "");
        folder.Write("new/game.toml", "id = 'mill'");
        folder.Write("new/scripts/Entry.nani", Nani.Replace("Seven", "Eight"));

        HashSet<int> statuses = [];
        Fuzz.Run(120, random => random.Next(7), (part, random) =>
        {
            string Text(int own, string text) => part == own ? Fuzz.Swap(text, random, Values) : text;
            byte[] Bytes(int own, byte[] bytes) => part == own ? Fuzz.Mangle(bytes, random) : bytes;

            var site = Text(0, """{"id":"mill","opening":{"url":"opening.bin","bytes":9}}""");
            var opening = Bytes(1, Encoding.UTF8.GetBytes($"{Text(2, contents)}\n{Text(3, Config).PadRight(Config.Length)}"));
            folder.Write("old/index.html", $"""<script type="application/json" id="site">{site}</script>""");
            folder.Write("old/opening.bin", Bytes(4, Lzma.Compress(opening)));
            folder.Write("old/story.bin", Lzma.Compress(Bytes(5, script)));
            using var zip = new MemoryStream();
            ZipFile.CreateFromDirectory(folder["old"], zip);
            folder.Write("old.zip", Bytes(6, zip.ToArray()));

            var check = Tool.Run("check", folder["new"], "--against", folder["old.zip"]);
            Assert.True(check.Status != 2 || check.Error.Contains("--against"), check.Error);
            statuses.Add(check.Status);
        });
        Assert.Superset(new HashSet<int> { 0, 2 }, statuses);
    }

    [Fact]
    public void The_page_unpacks_any_bundle_or_fails_to()
    {
        var content = File.ReadAllBytes(Repository.PathOf("docs/limits.md"));
        var whole = Lzma.Compress(content);
        Assert.Equal([content.Length, -1, -1, -1], Unpack([whole, whole[..^100], whole[..9], []]));
        foreach (var seeds in Fuzz.Seeds(1000).Chunk(1000))
        {
            var files = Array.ConvertAll(seeds, seed => Fuzz.Mangle(whole, new(seed)));
            Assert.All(Unpack(files), length => Assert.InRange(length, -1, 100 * content.Length));
        }
    }

    /// <summary>The pick, if the first menu offers it.</summary>
    private static int[] Picks(Game game, int pick) =>
        new Playthrough(game).Play(Replay.Straight).State.Options.ElementAtOrDefault(pick - 1)
            is { IsLocked: false } ? [pick] : [];

    /// <summary>The length of each file's content, or -1 where it is refused.</summary>
    private List<long> Unpack(byte[][] files)
    {
        foreach (var name in new[] { "bundles.js", "lzma.js" })
            folder.Write(name, File.ReadAllBytes(Repository.PathOf($"src/Footlight.Web/Page/{name}")));
        folder.Write("network.js", "export const downloadNow = null;");
        folder.Write("package.json", """{"type":"module"}""");
        folder.Write("files.txt", string.Join('\n', files.Select(file => Convert.ToBase64String(file))));

        var start = new ProcessStartInfo(Needs.Program("node"), [folder.Write("load.js", LoadBundles)]);
        start.WorkingDirectory = folder.Path;
        start.RedirectStandardOutput = true;
        using var node = Process.Start(start);
        var lengths = node.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(long.Parse).ToList();
        Assert.Equal(files.Length, lengths.Count);
        return lengths;
    }
}
