using System.Text.RegularExpressions;

namespace Footlight.Tools.Tests;

public sealed partial class MassEditTests
{
    private static readonly string[] Words =
        "rain lamp stair north salt letter window cold river coat bread signal harbour boat stone garden".Split(' ');

    [Theory]
    [InlineData(10, "“{0}.”", "Entry", 0)]
    [InlineData(3, "“{0}.”", "Entry", 700)]
    [InlineData(10, "She said to me, as she always did: {0}", "Entry", 50)]
    [InlineData(10, "“{0}.”", "Main", 50)]
    public void Translations_stay_with_their_lines_through_an_edit_of_every_line(int words, string form, string name, int added)
    {
        using var game = new TempFolder();
        var random = new Random(1);
        string Line(int count) => string.Join(' ', random.GetItems(Words, count));
        var lines = Enumerable.Range(0, 2500).Select(_ => Line(words)).Distinct().ToList();
        var script = game.Write("Entry.nani", string.Join('\n', lines.Select(line => $"Ann: '{line}.'")));
        Tool.Run("translate", game.Path, "--locale", "fr");
        game.Write("locales/fr.po", Untranslated().Replace(File.ReadAllText(game["locales/fr.po"]), "$1\"FR $2\""));

        File.Delete(script);
        var edited = lines.ConvertAll(line => "Ann: " + string.Format(null, form, line));
        edited.InsertRange(1000, Enumerable.Range(0, added).Select(number => $"An added line, the {number}th."));
        game.Write($"{name}.nani", string.Join('\n', edited));
        Tool.Run("translate", game.Path, "--locale", "fr");

        var kept = Translated().Matches(File.ReadAllText(game["locales/fr.po"]));
        Assert.Equal(lines.Count, kept.Count(entry => entry.Groups[1].Value == string.Format(null, form, entry.Groups[2].Value)));
    }

    [GeneratedRegex("""(msgid "'(.+)\.'"\nmsgstr )["]["]""")]
    private static partial Regex Untranslated();

    [GeneratedRegex("""^msgid "(.+)"\nmsgstr "FR (.+)["]""", RegexOptions.Multiline)]
    private static partial Regex Translated();
}
