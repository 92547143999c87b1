using System.Globalization;
using System.Text;

namespace Footlight.Engine.Tests;

public sealed class EncodingTests
{
    static EncodingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", true, "Zoé: Ça va, 東京?")]
    [InlineData("utf-16", true, "Zoé: Ça va, 東京?")]
    [InlineData("utf-16", false, "Zoé: Ça va, 東京?")]
    [InlineData("utf-16BE", false, "Zoé: Ça va, 東京?")]
    [InlineData("windows-1252", false, "It’s late.")]
    [InlineData("windows-1252", false, "Zoé: Où est la fenêtre ?")]
    [InlineData("windows-1251", false, "Вера: Да, уже поздно.")]
    [InlineData("shift_jis", false, "小林: おはよう、今日は早いね。")]
    [InlineData("gb2312", false, "小林: 你好，今天来得很早。")]
    public void A_file_gives_the_same_game_in_any_encoding(string name, bool hasMark, string line)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        var game = new MemoryFiles().With("Entry.nani", Saved(line + "\r\n"))
            .With("game.toml", Saved($"title = \"{line}\"\r\n")).Load();
        Playthrough.Of(game).Reads(line);
        Assert.Equal(line, game.Title);
        Assert.Equal(name.StartsWith("utf", StringComparison.Ordinal) ? [] : ["encoding", "encoding"],
            game.Diagnostics.Select(problem => problem.Code));
    }

    [Fact]
    public void A_stated_encoding_is_used_without_a_warning()
    {
        var game = new MemoryFiles().With("Entry.nani", Encoding.GetEncoding(1250).GetBytes("Łódź"))
            .With("game.toml", "encoding = \"windows-1250\"").Load();
        Playthrough.Of(game).Reads("Łódź");
        Assert.Empty(game.Diagnostics);
    }

    [Fact]
    public void Names_match_whatever_their_accents_case_and_the_machine_s_language()
    {
        CultureInfo.CurrentCulture = new("tr-TR");
        var files = MemoryFiles.Of("@BACK CAFÉ time:0.5\n@IF 1.5>1\n    @goto E\u0301te\u0301#FIN")
            .With("backgrounds/cafe\u0301.PNG", "");
        Playthrough.Of(files.With("scripts/Été.nani", "# fin\n{1.5}").Load()).Reads("1.5");
    }

    [Fact]
    public void A_stray_zero_byte_is_named_and_does_not_make_the_file_UTF_16()
    {
        var game = MemoryFiles.Of("One line.\nAnother.\0\n").Load();
        Playthrough.Of(game).Reads("One line. / Another.");
        Assert.Equal(2, Assert.Single(game.Diagnostics).Where.Line);
    }

    [Fact]
    public void Curly_quotes_in_the_configuration_are_quotes() =>
        Assert.Equal("Ann’s day", MemoryFiles.Of("A.", config: "title\u00A0= “Ann’s day”").Load().Title);

    [Fact]
    public void Keys_in_any_alphabet_need_no_quotes_and_long_texts_are_left_alone()
    {
        var game = MemoryFiles.Of("A.", config: """"
            title = """
            Café. “Noël” = été"""
            [characters]
            美咲 = { name = "Misaki" }
            Иван.name = “Ivan”
            [characters.Zoë] # née Zoé.
            name = "Zoë. B"
            """").Load();
        Assert.Empty(game.Diagnostics);
        Assert.Equal("Café. “Noël” = été", game.Title);
        Assert.Equal(["Misaki", "Ivan", "Zoë. B"], new[] { "美咲", "Иван", "Zoë" }.Select(id => game.Config.Characters[id].Name));
    }

    [Fact]
    public void A_file_that_is_not_text_is_named_and_the_rest_loads()
    {
        var game = MemoryFiles.Of("A.").With("scripts/Junk.nani", [0, 1, 0, 0, 0, 0, 255]).Load();
        Assert.Equal("scripts/Junk.nani", Assert.Single(game.Diagnostics).Where.File);
        Playthrough.Of(game).Reads("A.");
    }
}
