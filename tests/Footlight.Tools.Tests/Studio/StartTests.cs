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
