using System.Text;

namespace Footlight.Engine.Tests;

[Data]
internal sealed partial record Purse(int Coins = 0);

public sealed class SaveFormatTests
{
    // These files were written by their format version. They are never written again: each later engine must open them whole.
    [Theory, InlineData(1, false), InlineData(1, true), InlineData(2, false)]
    public void The_files_of_each_version_open_whole(int version, bool hasBeenOpenedBefore)
    {
        var fixtures = Repository.PathOf($"tests/Footlight.Engine.Tests/Saves/Version{version}");
        var game = GameFolder.Load($"{fixtures}/Entry.nani");
        var storage = new MemoryStorage();
        foreach (var file in Directory.GetFiles(fixtures, "*.json"))
            storage.Write(Path.GetFileNameWithoutExtension(file), File.ReadAllBytes(file));
        if (hasBeenOpenedBefore)
        {
            using var first = new Screenplay(game, skipsTitle: false, storage);
            first.View.Suspend();
            Assert.Null(Envelope.Open("progress", storage.Read("progress"), content => content["marks"]));
        }

        using var play = new Screenplay(game, skipsTitle: false, storage);
        Assert.Equal(Match.Exact, play.View.Session.Read(storage.Read("quick")).Match);
        Assert.Equal(new Settings { MusicVolume = 0.25f, HighContrast = true }, play.View.Settings);
        Assert.Equal(1, play.View.Session.Player.Progress.Globals["g_runs"]);
        Assert.True(play.View.Session.Player.Progress.Unlockables["CG/Quay"]);
        Assert.True(play.View.Session.Player.ReadMarks.CountIn(play.View.Session.Game.Scenario.Scripts[0]) > 10);

        play.Click("Continue");
        Assert.Equal("You have 3 coins.", play.Line);
        Assert.Equal(["Pay", "Swim"], play.State.Options.Select(option => option.Text.Wording));
        Assert.Equal(Look.Right, play.State.Get(ActorSort.Characters.State)["Odile"].Look);
        Assert.Equal((0.25f, 0.4f),
            (play.State.Get(SceneState.Key).Zoom, play.State.Get(RunningEffects.Key).Effects["Rain"].Power));
        Assert.Equal("Sway", Assert.Single(play.State.SideTracks).Name);
        Assert.Equal("Paid, with 2 left.", play.Click("Pay").Line);
        Assert.Equal("Back from the call.", play.Next().Line);
        Assert.Equal("Is that the last boat?", play.Press(Key.B, Key.B, Key.B, Key.B).Line);
    }

    [Fact]
    public void A_save_that_is_cut_short_or_changed_anywhere_is_refused()
    {
        var play = Playthrough.Of("One.\n@choice A");
        var save = play.Session.Save();
        for (var i = 0; i < save.Length - 1; i++) Assert.Throws<SaveException>(() => play.Session.Read(save.AsSpan(0, i)));
        for (var i = save.IndexOf((byte)'\n') + 1; i < save.Length - 1; i++)
        {
            byte[] changed = [.. save];
            changed[i] ^= 1;
            Assert.Contains("damaged", Assert.Throws<SaveException>(() => play.Session.Read(changed)).Message);
        }
    }

    [Fact]
    public void Files_that_cannot_be_opened_are_reported_and_left_as_they_are()
    {
        var storage = new MemoryStorage();
        var newer = Encoding.UTF8.GetBytes("{\"footlight\":\"progress\",\"version\":99}\n{}\n");
        storage.Write("progress", newer);
        storage.Write("auto-1", "half a sa"u8);
        using var play = new Screenplay(MemoryFiles.Of("@set g_n=1\nA.\n@choice B").Load(), storage: storage);
        play.Next().View.Suspend();
        Assert.Contains(play.View.Flow.Notices.Toasts, toast => toast.Text.Wording.Contains("newer version"));
        Assert.Equal(newer, storage.Read("progress"));
        Assert.Equal("half a sa"u8, storage.Read("auto-1"));
        Assert.NotNull(storage.Read("progress-2"));
    }

    [Fact]
    public void A_full_disk_is_reported_and_play_goes_on()
    {
        using var play = new Screenplay(MemoryFiles.Of("A.\nB.").Load(), storage: new FullStorage());
        Assert.Equal("The disk is full.", Assert.Single(play.Press(Key.F5).View.Flow.Notices.Toasts).Text.Wording);
        Assert.Equal("B.", play.Next().Line);
    }

    [Fact]
    public void The_state_of_an_absent_extension_is_kept_and_an_older_one_is_migrated()
    {
        static Playthrough With(params IExtension[] keys) =>
            new(MemoryFiles.Of("A.").Load(keys.Aggregate(Game.CreateCatalog(), (all, key) => all.Add(key))));
        var first = new StateKey<Purse>("purse", new());
        var second = new StateKey<Purse>("purse", new())
        {
            Version = 2,
            Migrate = (_, old) => Datum.Of(("coins", ((Datum.Number)old["coins"]).Value * 100)),
        };

        var (saver, stranger, later) = (With(first), With(), With(second));
        saver.Reader.NewGame();
        saver.Session.Player.Do(story => story.Set(first, new(3)));
        stranger.Reader.Load(stranger.Session.Read(saver.Session.Save()));
        later.Reader.Load(later.Session.Read(stranger.Session.Save()));
        Assert.Equal(300, later.State.Get(second).Coins);
        Assert.Contains("newer version", Assert.Throws<SaveException>(() => saver.Session.Read(later.Session.Save())).Message);
    }

    private sealed class FullStorage : IStorage
    {
        public IEnumerable<string> List() => [];

        public byte[] Read(string name) => null;

        public void Write(string name, ReadOnlySpan<byte> content) => throw new IOException("The disk is full.");

        public void Delete(string name) { }
    }
}
