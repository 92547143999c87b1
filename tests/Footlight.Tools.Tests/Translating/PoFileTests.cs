using System.Diagnostics;
using System.Text;
using static Footlight.Tools.Tests.TranslatedGame;

namespace Footlight.Tools.Tests;

public class PoFileTests
{
    private const string Script =
        "Ann: Say \"100%\" \\\\ twice.\nYes.\nA line that is long enough for gettext to wrap it when it writes the file again, été.\nYes.\nGone soon.";

    /// <summary>A game whose file has escapes, twins, a comment, a fuzzy message and an obsolete one.</summary>
    private static TranslatedGame Worn()
    {
        var count = 0;
        var game = new TranslatedGame(Script, "scripts/Act 1.nani").Translate(entry => entry.Context is null
            ? null
            : $"« {++count} »\t\"\\\n.");
        game.Edit(French, "#. Speaker", "# À revoir\n#. Speaker");
        game.Folder.Write("scripts/Act 1.nani", Script.Replace("twice", "twise").Replace("\nGone soon.", ""));
        game.Update();
        return game;
    }

    private static void Gettext(string program, params string[] arguments)
    {
        using var tool = Process.Start(new ProcessStartInfo(Needs.Program(program), arguments) { RedirectStandardError = true });
        var complaints = tool.StandardError.ReadToEnd();
        tool.WaitForExit();
        Assert.Equal((0, ""), (tool.ExitCode, complaints));
    }

    [Fact]
    public void Files_pass_msgfmt()
    {
        using var game = Worn();
        foreach (var file in (string[])[game.Folder[French], Repository.PathOf($"samples/tidewaiter/{French}")])
            Gettext("msgfmt", "--check", "-o", game.Folder["out.mo"], file);
    }

    [Theory, InlineData("--width=40"), InlineData("--sort-output"), InlineData("--no-location")]
    public void Files_survive_msgcat(string option)
    {
        using var game = Worn();
        var (text, lines) = (File.ReadAllText(game.Folder[French]), game.Read());
        Gettext("msgcat", option, "-o", game.Folder[French], game.Folder[French]);
        Assert.Equal(lines, game.Read());
        game.Update();
        Assert.Equal(text, File.ReadAllText(game.Folder[French]));
    }

    [Fact]
    public void A_file_in_another_encoding_reads_the_same()
    {
        using var game = Worn();
        var lines = game.Read();
        File.WriteAllText(game.Folder[French], File.ReadAllText(game.Folder[French]).ReplaceLineEndings("\r\n"),
            Encoding.Unicode);
        Assert.Equal(lines, game.Read());
        File.WriteAllText(game.Folder[French], File.ReadAllText(game.Folder[French]).Replace("UTF-8", "ISO-8859-1"),
            Encoding.Latin1);
        Assert.Equal(lines, game.Read());
    }

    [Fact]
    public void Whatever_is_read_of_a_damaged_file_is_written_and_read_again_unchanged()
    {
        using var game = Worn();
        var text = string.Join("\n\n",
            File.ReadAllText(game.Folder[French]).Split("\n\n").Where(block => !block.Contains("Interface:")))
            + "\nmsgid \"cat\"\nmsgid_plural \"cats\"\nmsgstr[0] \"chat\"\nmsgstr[1] \"chats\"\n";
        var texts = new GameTexts(new GameRequest(game.Folder.Path).Open());
        foreach (var seed in Fuzz.Seeds(1000))
        {
            var damaged = Fuzz.Mangle(text, new(seed), "\"", "\\", "\n", "#", "#~ ", "#| ", "#, ",
                "msgid", "msgstr", "msgctxt", "[1]", "{", "<", ":", "Yes.");
            var entries = PoReader.Read(damaged, French,
                problem => Assert.InRange(problem.Where.Line, 1, damaged.Count('\n') + 1));
            _ = TranslationCheck.Of(entries, French).Count();
            var written = PoWriter.Write(PoUpdate.Translation(texts, "fr", entries));
            var again = PoReader.Read(written, French, problem => Assert.Fail($"Seed {seed}: {problem}\n{written}"));
            Assert.Empty(entries.Where(entry => !entry.IsHeader).Select(entry => entry.Translation)
                .Except(again.Select(entry => entry.Translation)));
            Assert.Equal(written, PoWriter.Write(again));
        }
    }
}
