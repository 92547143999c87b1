namespace Footlight.Tools.Tests;

public sealed class StartTests : IDisposable
{
    private readonly OpenStudio studio = new();

    public StartTests() => studio.Write("game.toml", "title = 'First'");

    public void Dispose() => studio.Dispose();

    [Theory, InlineData("%"), InlineData(" % "), InlineData("\"%\""), InlineData("'%' "), InlineData("file://%")]
    public void A_folder_may_be_pasted_as_a_file_manager_gives_it(string form)
    {
        var parent = studio.Around["my games"];
        studio.Call("new", new { name = "Second", parent = form.Replace("%", parent), look = "default" });
        Assert.True(File.Exists(Path.Combine(parent, "Second", "game.toml")));

        studio.Call("open", new { path = form.Replace("%", studio.Root) });
        Assert.Equal(studio.Root, (string)studio.Call("studio")["game"]["root"]);
    }

    [Fact]
    public void An_empty_field_is_asked_for()
    {
        Assert.Equal("Name a folder.", studio.Refusal("open", new { path = " " }));
        Assert.Equal("Name a folder.", studio.Refusal("new", new { name = "Second", parent = "", look = "default" }));
        Assert.Equal("Name a folder.", studio.Refusal("import", new { project = "", name = "Second", parent = studio.Around.Path }));
    }

    [Fact]
    public void A_file_in_the_way_and_a_name_too_long_are_named()
    {
        var file = studio.Around.Write("Notes", "");
        string Refusal(string name, string parent) => studio.Refusal("new", new { name, parent, look = "default" });
        Assert.StartsWith($"'{file}' is a file.", Refusal("Second", file));
        Assert.StartsWith($"'{file}' is a file.", Refusal("Notes", studio.Around.Path));
        Assert.Contains("1 to 80 letters", Refusal(new('港', 100), studio.Around.Path));
        Assert.Equal($"'{file}' is not a folder.", studio.Refusal("folders", new { path = file }));
    }

    [Fact]
    public void An_import_takes_its_name_as_its_title_and_leaves_out_an_earlier_one()
    {
        studio.Around.Write("Unity/Assets/Entry.nani", "Hello.");
        var project = studio.Around["Unity"];
        studio.Call("import", new { project, name = "First try", parent = project });
        var again = studio.Call("import", new { project, name = "Second try", parent = project });
        Assert.Contains(": 1 script.", (string)again["report"]);
        Assert.Equal("Second try", GameFolder.Load((string)again["folder"]).Title);
    }

    [Fact]
    public void No_game_is_made_inside_another()
    {
        var wish = new { name = "Second", parent = Path.Combine(studio.Root, "scripts"), look = "default" };
        Assert.Contains($"inside the game in '{studio.Root}'", studio.Refusal("new", wish));
        Assert.False(Directory.Exists(Path.Combine(wish.parent, "Second")));
    }

    [Fact]
    public void A_folder_above_or_within_a_game_is_not_opened_as_one()
    {
        Assert.Contains("Open 'game' there", studio.Refusal("open", new { path = studio.Around.Path }));
        Assert.Contains($"part of the game in '{studio.Root}'",
            studio.Refusal("open", new { path = Path.Combine(studio.Root, "scripts") }));
    }
}
