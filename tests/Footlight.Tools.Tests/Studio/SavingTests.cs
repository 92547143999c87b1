using System.Text;

namespace Footlight.Tools.Tests;

/// <summary>Nothing is lost.</summary>
public sealed class SavingTests : IDisposable
{
    private const string Entry = OpenStudio.Entry;

    private readonly OpenStudio studio = new();

    public void Dispose() => studio.Dispose();

    [Fact]
    public void A_save_replaces_the_file_whole_and_never_writes_into_it()
    {
        using var reader = new StreamReader(new FileStream(
            Path.Combine(studio.Root, Entry), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));

        studio.Save(Entry, _ => "Goodbye.\n");
        Assert.Equal("Hello.\n", reader.ReadToEnd());
        Assert.Equal("Goodbye.\n", studio.Read(Entry));
        Assert.Single(Directory.GetFiles(Path.Combine(studio.Root, "scripts")));
    }

    [Theory]
    [InlineData("utf-8", "", "\n", "Café")]
    [InlineData("utf-8", "\uFEFF", "\r\n", "Cafe\u0301")]
    [InlineData("utf-16", "\uFEFF", "\r\n", "港の灯")]
    [InlineData("utf-16BE", "", "\r", "Café")]
    [InlineData("windows-1252", "", "\r\n", "Un café très noir")]
    [InlineData("windows-1251", "", "\r\n", "Привет, как дела")]
    [InlineData("shift_jis", "", "\r\n", "こんにちは、みなさん")]
    public void A_save_keeps_the_encoding_and_the_line_endings(string name, string mark, string ending, string words)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var file = studio.Write(Entry, encoding.GetBytes($"{mark}{words}.{ending}Two.{ending}"));
        Assert.Equal($"{words}.\nTwo.\n", (string)studio.Call("read", new { path = Entry })["text"]);
        studio.Save(Entry, text => text + $"{words}!\n");
        Assert.Equal(encoding.GetBytes($"{mark}{words}.{ending}Two.{ending}{words}!{ending}"), File.ReadAllBytes(file));
    }

    [Fact]
    public void Each_line_of_a_file_with_mixed_endings_keeps_its_own()
    {
        studio.Write(Entry, "One\r\nTwo\nThree\r\nFour");
        studio.Save(Entry, text => "New\n" + text);
        Assert.Equal("New\r\nOne\r\nTwo\nThree\r\nFour", studio.Read(Entry));
    }

    [Fact]
    public void A_letter_that_the_encoding_lacks_is_refused_and_the_text_is_kept()
    {
        byte[] before = [.. "Un caf"u8, 0xE9, .. ".\n"u8];
        var file = studio.Write(Entry, before);
        var version = (string)studio.Call("version", new { path = Entry });
        Assert.Contains("windows-1252, which has no '港'", studio.Refusal("save", new { path = Entry, text = "Un 港.", version }));
        Assert.Equal(before, File.ReadAllBytes(file));
        Assert.Equal("Un 港.", (string)studio.Call("read", new { path = Entry })["draft"]["text"]);
    }

    [Fact]
    public void A_clash_overwrites_nothing_and_the_text_outlasts_the_server()
    {
        var version = (string)studio.Call("version", new { path = Entry });
        studio.Write(Entry, "Theirs.");
        Assert.True((bool)studio.Call("save", new { path = Entry, text = "Mine.", version })["isClash"]);
        Assert.Equal("Theirs.", studio.Read(Entry));

        studio.Restart();
        Assert.Equal(Entry, (string)studio.Call("files")["drafts"][0]);
        Assert.Equal("Mine.", (string)studio.Call("read", new { path = Entry })["draft"]["text"]);
        studio.Save(Entry, _ => "Ours.");
        Assert.Empty(studio.Call("files")["drafts"].AsArray());
    }

    [Fact]
    public async Task A_file_that_is_removed_or_replaced_goes_to_the_trash()
    {
        studio.Write("backgrounds/Hill.jpg", "Old");
        Task<HttpResponseMessage> Drop(string query) => studio.Client.PutAsync(
            $"{studio.Address}games/{studio.GameId}/backgrounds/Hill.png{query}", new StringContent("New"),
            TestContext.Current.CancellationToken);

        await Drop("");
        Assert.Equal(["Old"], Directory.GetFiles(Path.Combine(studio.Root, "backgrounds")).Select(File.ReadAllText));
        await Drop("?replace=yes");
        Assert.Equal(["New"], Directory.GetFiles(Path.Combine(studio.Root, "backgrounds")).Select(File.ReadAllText));

        Assert.Contains("already", studio.Refusal("create", new { path = Entry, text = "" }));
        studio.Call("create", new { path = "scripts/Other.nani", text = "Other" });
        Assert.Contains("already", studio.Refusal("rename", new { path = "scripts/Other.nani", to = Entry }));
        Assert.Contains("No jump could name", studio.Refusal("create", new { path = "scripts/Act #1.nani", text = "" }));
        var trashed = (string)studio.Call("remove", new { path = "scripts/Other.nani" });
        studio.Call("restore", new { path = trashed, to = "scripts/Other.nani" });
        studio.Call("remove", new { path = "scripts/Other.nani" });
        Assert.Equal(["Old", "Other"], Directory.GetFiles(Path.Combine(studio.Root, ".trash")).Select(File.ReadAllText).Order());
    }

    [Fact]
    public void A_setting_that_was_changed_elsewhere_is_left_and_the_others_are_taken_up()
    {
        studio.Write("game.toml", "title = \"Theirs\" # Mind\r\n");
        Assert.Contains("changed elsewhere",
            studio.Refusal("set", new { path = new[] { "title" }, value = "Mine", before = "Old" }));
        studio.Call("set", new { path = new[] { "author" }, value = "Me", before = (string)null });
        Assert.Equal("title = \"Theirs\" # Mind\r\nauthor = \"Me\"\r\n", studio.Read("game.toml"));
    }

    [Fact]
    public void A_translation_keeps_its_file_as_it_is_and_gives_way_to_one_made_elsewhere()
    {
        var file = studio.Write("locales/fr.po", Encoding.Latin1.GetBytes("""
            msgid ""
            msgstr "Content-Type: text/plain; charset=ISO-8859-1\n"

            # À revoir
            msgid "Settings"
            msgstr "Réglages"
            """.ReplaceLineEndings("\r\n")));

        var context = (string)studio.Call("translation", new { locale = "fr" })[0]["context"];
        string Translate(string translation) =>
            (string)studio.Call("translate",
                new { locale = "fr", context, source = "Hello.", before = "", translation })["translation"];

        Assert.Equal("Allô.", Translate("Allô."));
        Assert.Equal("Allô.", Translate("Salut."));
        var text = Encoding.Latin1.GetString(File.ReadAllBytes(file));
        Assert.All(["msgstr \"Allô.\"\r\n", "# À revoir\r\n", "Réglages", "ISO-8859-1"], part => Assert.Contains(part, text));
        Assert.Contains("Allô.", Tool.Run("run", studio.Root, "--locale", "fr").Out);

        studio.Write(Entry, "Hello!\n");
        Assert.True((bool)studio.Call("translation", new { locale = "fr" })[0]["isFuzzy"]);
    }
}
