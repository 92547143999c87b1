namespace Footlight.Desktop.Tests;

public sealed class StorageTests : IDisposable
{
    private readonly TempFolder folder = new();

    private FolderStorage Storage => new(folder["saves"]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_write_replaces_the_content_and_keeps_the_copy_before()
    {
        Assert.Empty(Storage.List());
        Storage.Write("slot-1", "one"u8);
        Storage.Write("slot-1", "two"u8);
        Assert.Equal(["slot-1"], Storage.List());
        Assert.Equal("two"u8, Storage.Read("slot-1"));
        Assert.Equal("one", File.ReadAllText(folder["saves/slot-1.json.previous"]));
        Assert.Equal("one"u8, Storage.ReadPrevious("slot-1"));

        Storage.Delete("slot-1");
        Assert.Null(Storage.Read("slot-1"));
        Assert.Empty(Directory.GetFiles(Storage.Folder));
    }

    [Fact]
    public void A_failed_write_says_why_and_loses_nothing()
    {
        Storage.Write("slot-1", "one"u8);
        Directory.CreateDirectory(folder[$"saves/slot-1.json.{Environment.ProcessId}.draft"]);
        Assert.Contains("cannot be written to", Assert.Throws<IOException>(() => Storage.Write("slot-1", "two"u8)).Message);
        Assert.Equal("one"u8, Storage.Read("slot-1"));
    }

    [Fact]
    public void The_drafts_of_games_that_have_ended_are_cleared()
    {
        var stray = folder.Write($"saves/quick.json.{int.MaxValue}.draft", "half");
        var inUse = folder.Write($"saves/quick.json.{Environment.ProcessId}.draft", "half");
        Assert.Empty(Storage.List());
        Assert.False(File.Exists(stray));
        Assert.True(File.Exists(inUse));
    }

    [Theory, InlineData("../up"), InlineData("a:b 100%"), InlineData("セーブ")]
    public void Any_name_stays_inside_the_folder(string name)
    {
        Storage.Write(name, "x"u8);
        Assert.Equal([name], Storage.List());
        Assert.Empty(Directory.GetFiles(folder.Path));
    }
}
