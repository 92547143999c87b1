namespace Footlight.Engine.Tests;

/// <summary>A game whose sounds and translations arrive when the test says so.</summary>
public sealed class DownloadTests
{
    [Fact]
    public void The_sounds_and_voices_of_the_next_lines_are_asked_for_ahead_in_the_players_language()
    {
        var files = new SlowFiles("One.\nTwo.\n@sfx Door\n@bgm Tune\nThree.", "voice/Entry/2.0.ogg",
            "locales/fr/voice/Entry/2.0.ogg");
        using var game = new Screenplay(GameFolder.Load(files), languages: ["fr"]);
        Assert.Equal(["locales/fr/voice/Entry/2.0.ogg", "audio/Door.ogg", "audio/Tune.ogg"], files.Expected);
    }

    [Fact]
    public void A_line_waits_for_its_sound_and_says_so()
    {
        var files = new SlowFiles("@sfx Door\nOne.");
        using var game = new Screenplay(GameFolder.Load(files)).Wait(1).Shot("waiting");
        Assert.Equal(["Loading…"], game.Host.Announcements);

        files.Arrived.Add("audio/Door.ogg");
        Assert.Equal("One.", game.Wait(5).Host.Announcements[^1]);
        Assert.Single(game.Playing);
        Assert.DoesNotContain("Loading…", game.Controls);
    }

    [Fact]
    public void A_late_effect_is_dropped_soon_and_a_late_voice_with_its_line_but_music_never()
    {
        var files = new SlowFiles("@bgm Tune\n@sfx Door\nOne.\nTwo.", "voice/Entry/3.0.ogg");
        using var game = new Screenplay(GameFolder.Load(files)).Wait(3);
        Assert.Equal("One.", game.Host.Announcements[^1]);
        Assert.Equal(["audio/Tune.ogg", "voice/Entry/3.0.ogg"], game.Playing.Select(sound => sound.Request.File));
        Assert.Equal(["audio/Tune.ogg"], game.Next().Wait(0.1).Playing.Select(sound => sound.Request.File));
    }

    [Fact]
    public void With_no_connection_no_line_waits_for_a_sound()
    {
        var files = new SlowFiles("@sfx Door\nOne.") { Delivery = Delivery.IsFailing };
        using var game = new Screenplay(GameFolder.Load(files));
        Assert.Equal(["One."], game.Host.Announcements);
    }

    [Fact]
    public void A_new_version_is_offered_once_and_saves_before_it_loads()
    {
        var files = new SlowFiles("One.\nTwo.") { Delivery = Delivery.IsOutdated };
        using (var declined = new Screenplay(GameFolder.Load(files)).Click("Cancel").Wait(30))
            Assert.DoesNotContain("Reload", declined.Controls);

        using var game = new Screenplay(GameFolder.Load(files));
        var storedFirst = false;
        files.OnReload = () => storedFirst = game.View.Flow.Saves.Slots.Latest is not null;
        game.Click("Reload");
        Assert.True(storedFirst);
    }

    [Fact]
    public void The_settings_offer_to_keep_the_game_only_where_that_can_be_done()
    {
        var files = new SlowFiles("One.");
        using var game = new Screenplay(GameFolder.Load(files), skipsTitle: false, width: 1280, height: 720).Click("Settings");
        Assert.DoesNotContain(game.Controls, name => name.StartsWith("Keep on", StringComparison.Ordinal));

        files.Delivery = Delivery.CanKeep;
        game.Wait(0.1).Shot("offline").Click("Keep on this device");
        Assert.Equal(Delivery.CanKeep | Delivery.KeepsAll, files.Delivery);
    }

    private sealed class SlowFiles(string script, params string[] clips) : IRemoteFiles
    {
        private readonly MemoryFiles files = clips.Concat(["audio/Door.ogg", "audio/Tune.ogg"])
            .Aggregate(MemoryFiles.Of(script), (all, clip) => all.With(clip, ""));

        public HashSet<string> Arrived { get; } = [];

        public IReadOnlyList<string> Expected { get; private set; }

        public Action OnReload { get; set; }

        public Delivery Delivery { get; set; }

        public double Bytes => 12e6;

        public double KeptShare => 0.25;

        public IReadOnlyCollection<string> Paths => files.Paths;

        public Stream Open(string path) => files.Open(path);

        public bool IsHere(string path) => Arrived.Contains(path);

        public void Fetch(string path) => Arrived.Add(path);

        public void Expect(IReadOnlyList<string> sounds) => Expected = sounds;

        public void KeepAll(bool isOn) => Delivery = Delivery.CanKeep | (isOn ? Delivery.KeepsAll : Delivery.None);

        public void Reload() => OnReload();
    }
}
