using System.Text.RegularExpressions;

namespace Footlight.Ink.Tests;

public sealed class TranslationTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void No_word_of_a_generated_story_is_left_in_its_own_language()
    {
        foreach (var seed in Fuzz.Seeds(150))
        {
            // Words of letters alone, so that two which are joined are one word. A printed condition is no word of the story.
            var source = Regex.Replace(RandomStory.Write(seed, shuffles: true), @"\bw(\d+)",
                word => "w" + string.Concat(word.Groups[1].Value.Select(digit => (char)(digit - '0' + 'k'))));
            folder.Write("scripts/Entry.ink", source);
            AssertAllIsTranslated(plays: 2, $"the story of seed {seed}");
        }
    }

    [Fact]
    public void No_word_of_The_Intercept_is_left_in_English()
    {
        folder.Write("scripts/Entry.ink",
            File.ReadAllText(Repository.Shared("cases/ink-stories/the-intercept/TheIntercept.ink")));
        AssertAllIsTranslated(plays: 60, "The Intercept");
    }

    [Theory]
    [InlineData("LIST bag = (rope), (lamp)\nYou carry {bag}.", "You carry {bag}.=Du hast {bag} dabei.;rope=Seil;lamp=Lampe",
        "Du hast Seil, Lampe dabei.")]
    [InlineData("VAR n = 2\n{n} point{n > 1:s} left", "{n} point{1} left=noch {n} Punkt{1};s=e", "noch 2 Punkte")]
    [InlineData("VAR n = 2\nHi. <>\n{n} left.", "Hi.=Hallo.;{n} left.=Noch {n}.", "Hallo. Noch 2.")]
    [InlineData("VAR who = \"Ida\"\n{who}: Come in.", "{who}: Come in.={who}: Herein.", "Herein.")]
    [InlineData("* Ida: Let us go.\n- -> END", "Ida: Let us go.=Ida: Gehen wir.", "Gehen wir.")]
    [InlineData("VAR name = \"\"\n# set name=\"Will Roe\"\nA.\n{name} waits.\n* [Will] -> END", "{name} waits.=Es wartet {name}.;Will=Wille",
        "Es wartet Will Roe.")]
    [InlineData("One {true:-> on} two\n== on\nthree\n-> END", "One {1} two=Eins {1} zwei;three=drei", "Eins drei")]
    public void A_line_that_is_put_together_reads_as_the_translator_meant(string source, string translations, string last)
    {
        folder.Write("game.toml", "[characters.Ida]");
        folder.Write("scripts/Entry.ink", source);
        var known = translations.Split(';').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        Translate(wording => known.GetValueOrDefault(wording, ""));
        Assert.Equal(last, Shown("--choose", "1").Last(text => text != "Wille"));
    }

    private void AssertAllIsTranslated(int plays, string what)
    {
        // Each letter outside a tag or a placeholder becomes a Cyrillic one.
        Translate(wording => Regex.Replace(wording, "<[^>]*>|{[^}]*}|[A-Za-zé]",
            found => found.Length > 1 ? found.Value : $"{(char)('а' + (found.Value[0] % 32))}"));
        for (var seed = 0; seed < plays; seed++)
        {
            var shown = Shown("--random", "--seed", $"{seed}");
            Assert.NotEmpty(shown);
            var left = shown.FindAll(text => Regex.IsMatch(Regex.Replace(text, "true|false", ""), "[A-Za-zé]"));
            Assert.True(left.Count == 0, $"{string.Join('\n', left)}\nin play {seed} of {what}");
        }
    }

    private void Translate(Func<string, string> translate)
    {
        if (Directory.Exists(folder["locales"]))
            Directory.Delete(folder["locales"], recursive: true);

        Assert.Equal(0, Tool.Run("translate", folder.Path, "--locale", "de").Status);
        var entries = Engine.PoReader.Read(Engine.GameFolder.Load(folder.Path), "locales/de.po", _ => { });
        folder.Write("locales/de.po", Tools.PoWriter.Write(
            entries.Select(entry => entry.IsHeader ? entry : entry with { Translation = translate(entry.Source) })));
    }

    /// <summary>The lines and captions of a run in the translation.</summary>
    private List<string> Shown(params string[] flags) =>
    [
        .. from line in Tool.Run(["run", folder.Path, "--locale", "de", "--json", .. flags]).Out.Split('\n')
           where line.Length > 0
           let happened = System.Text.Json.Nodes.JsonNode.Parse(line)
           from shown in (string)happened["type"] == "line" ? [happened] : happened["options"]?.AsArray().ToArray() ?? []
           select (string)shown["text"],
    ];
}
