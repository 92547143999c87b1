namespace Footlight.Engine.Tests;

public sealed class StorageTests
{
    private const string Routes = """
        Which way will you go?
        @choice North
            @set g_north=true;g_best=7
            @unlock CG/North
            The north road is cold.
        @choice South
            @set g_south=true;g_best=4
            @unlock CG/South
            The south road is dusty.
        """;

    private readonly SlowStorage storage = new();

    [Fact]
    public void Two_windows_join_their_progress_read_marks_and_settings()
    {
        var game = MemoryFiles.Of(Routes, config: "[variables]\ng_north = false\ng_south = false").Load();
        using Screenplay first = Open(game), second = Open(game);
        first.Next().Click("North").View.Settings = new() { MusicVolume = 0.5f };
        second.Next().Click("South").View.Settings = new() { HighContrast = true };
        first.View.Suspend();
        second.View.Suspend();
        Assert.True(first.Wait(1.1).View.Session.Player.Progress.Globals["g_south"].IsTrue);

        using var later = Open(game);
        var player = later.View.Session.Player;
        Assert.Equal("g_best=7 g_north=true g_south=true", string.Join(' ', player.Progress.Globals.Select(each => $"{each.Key}={each.Value}")));
        Assert.Equal(["CG/North", "CG/South"], player.Progress.Unlockables.Names);
        Assert.Equal(new Settings { MusicVolume = 0.5f, HighContrast = true }, later.View.Settings);
        Assert.Equal(["The north road is cold.", "The south road is dusty."], LinesRead(later).Where(line => line.Contains("road")));
    }

    [Fact]
    public void A_write_that_another_window_has_forestalled_is_merged_and_made_again()
    {
        var game = MemoryFiles.Of(Routes).Load();
        using Screenplay first = Open(game), second = Open(game);
        first.Next().Click("North").View.Suspend();
        var theirs = storage.Read("progress");
        storage.Delete("progress");
        storage.Rival = ("progress", theirs);
        second.Next().Click("South").View.Suspend();
        using var later = Open(game);
        Assert.Equal(["CG/North", "CG/South"], later.View.Session.Player.Progress.Unlockables.Names);
    }

    [Fact]
    public void A_slot_that_another_window_has_saved_to_is_not_replaced_unseen()
    {
        var game = MemoryFiles.Of("One.\nTwo.\nThree.").Load();
        using Screenplay first = Open(game), second = Open(game);
        first.Next().Press(Key.F5).View.Suspend();
        second.Press(Key.F5).View.Suspend();
        Assert.Equal("Two.", LineIn("quick"));
        Assert.Equal(["Two.", "One."], new[] { "auto-left-1", "auto-left-2" }.Select(LineIn));
        second.Click("Replace");
        Assert.Equal("One.", LineIn("quick"));
    }

    [Fact]
    public void Two_windows_that_are_left_at_one_moment_take_a_slot_each()
    {
        var game = MemoryFiles.Of("One.\nTwo.").Load();
        using Screenplay first = Open(game), second = Open(game);
        first.View.Suspend();
        storage.Rival = ("auto-left-1", storage.Read("auto-left-1"));
        storage.Delete("auto-left-1");
        second.Next().View.Suspend();
        Assert.Equal(["One.", "Two."], Autosaves.Select(LineIn));
    }

    [Fact]
    public void Progress_is_stored_at_once_at_an_ending()
    {
        using var play = Open(MemoryFiles.Of("One.\n@unlock Endings/Sea").Load());
        play.Next().Wait(0.2);
        Assert.Contains("progress", storage.List());
    }

    [Fact]
    public void Leaving_a_game_that_cannot_be_saved_promises_nothing()
    {
        storage.IsFull = true;
        using var play = Open(MemoryFiles.Of("One.").Load());
        play.Press(Key.F5, Key.Escape).Click("Title");
        Assert.Contains("cannot be saved", $"{play.View.Flow.Notices.Confirmation.Question}");
    }

    [Fact]
    public void Leaving_has_one_slot_of_its_own()
    {
        using var play = Open(MemoryFiles.Of("Before.\n@choice Left\nOne.\nTwo.\nThree.\nFour.\nFive.\nSix.\nSeven.").Load());
        play.Next().View.Suspend();
        Assert.Equal(["auto-1"], Autosaves);
        play.Click("Left");
        for (var line = 0; line < 6; line++)
            play.Next().View.Suspend();
        Assert.Equal(["Before.", "Seven."], Autosaves.Select(LineIn));
    }

    [Fact]
    public void An_autosave_is_of_the_moment_that_asked_for_it_and_is_there_when_it_is_looked_for()
    {
        using var play = Open(MemoryFiles.Of("One.\n@save\nTwo.\nThree.").Load());
        play.Next(2);
        Assert.Equal("One.", play.View.Flow.Saves.Slots.Latest.Summary.Line);
    }

    [Fact]
    public void The_game_can_be_saved_and_loaded_at_a_prompt()
    {
        using var play = Open(MemoryFiles.Of("@input name\nHello, {name}.").Load());
        play.Wait(0.5).Press(Key.F5).Click("OK");
        Assert.Null(play.State.Question);
        Assert.Equal("name", play.Press(Key.F9).State.Question.Variable);
    }

    [Theory, InlineData("progress"), InlineData("settings"), InlineData("quick")]
    public void A_damaged_file_gives_way_to_its_previous_copy_and_the_player_is_told(string name)
    {
        var game = MemoryFiles.Of("@set g_n?=1\nOne.\n@set g_n=2\nTwo.").Load();
        using (var earlier = Open(game))
        {
            earlier.View.Settings = new() { MusicVolume = 0.1f };
            earlier.Press(Key.F5).View.Suspend();
            earlier.View.Settings = new() { MusicVolume = 0.2f };
            earlier.Next().Press(Key.F5).View.Suspend();
        }
        storage.Files[name] = storage.Files[name][..40];

        using var play = Open(game).Press(Key.F9);
        Assert.Equal(name == "progress" ? 1 : 2, play.View.Session.Player.Progress.Globals["g_n"]);
        Assert.Equal(name == "settings" ? 0.1f : 0.2f, play.View.Settings.MusicVolume);
        Assert.Equal(name == "quick" ? "One." : "Two.", play.Line);
        Assert.Contains("damaged", Assert.Single(play.View.Flow.Notices.Toasts).Text.Wording);

        play.View.Suspend();
        using var later = Open(game);
        Assert.Empty(later.View.Flow.Notices.Toasts);
        Assert.Equal(play.View.Settings, later.View.Settings);
        Assert.Equal(40, storage.Files[name].Length);
    }

    [Fact]
    public void What_could_not_be_stored_is_stored_once_there_is_room()
    {
        var game = MemoryFiles.Of(Routes).Load();
        storage.IsFull = true;
        using var play = Open(game);
        play.View.Settings = new() { HighContrast = true };
        play.Next().Click("North").View.Suspend();
        storage.IsFull = false;
        play.View.Suspend();

        using var later = Open(game);
        Assert.True(later.View.Settings.HighContrast && later.View.Session.Player.Progress.Unlockables["CG/North"]);
        Assert.Contains("The north road is cold.", LinesRead(later));
        Assert.Equal("The north road is cold.", LineIn("auto-left-1"));
    }

    [Fact]
    public void Read_marks_are_stored_a_page_at_a_time_and_their_old_pages_go_after_an_edit()
    {
        var story = string.Join('\n', Enumerable.Range(0, 1500).Select(line => $"This is the line that is number {line}."));
        using (var play = Open(MemoryFiles.Of(story).Load()))
        {
            for (var line = 0; line < 1200; line++)
                play.View.Session.Player.Continue();
            play.View.Flush();
            storage.Written.Clear();
            play.Next().View.Flush();
            Assert.StartsWith("marks-", Assert.Single(storage.Written));
        }

        var edited = MemoryFiles.Of("A new first line.\n" + story).Load();
        using (var play = new Screenplay(edited, skipsTitle: false, storage))
            play.View.Flush();
        using var later = new Screenplay(edited, skipsTitle: false, storage);
        Assert.Equal(story.Split('\n')[..1202], LinesRead(later));
        Assert.Equal(3, storage.List().Count(name => name.StartsWith("marks-", StringComparison.Ordinal)));
    }

    [Fact]
    public void Progress_follows_renames_once()
    {
        using (var old = Open(MemoryFiles.Of("@set g_runs=2\n@unlock CG/Quay\n@unlock Endings/1\nOne.").Load()))
            old.View.Flush();

        var game = MemoryFiles.Of("@set g_runs?=0\nOne.", config: """
            [saves]
            variables = { g_runs = "g_games" }
            unlockables = { "Endings/1" = "Endings/Sea" }
            files = { "backgrounds/CG/Quay.png" = "backgrounds/CG/Pier.png" }
            """).Load();
        for (var starts = 0; starts < 2; starts++)
        {
            using var play = Open(game);
            play.View.Flush();
            Assert.Equal(2, play.View.Session.Player.Progress.Globals["g_games"]);
            Assert.Equal(["CG/Pier", "Endings/Sea"], play.View.Session.Player.Progress.Unlockables.Names);

            // The old version may still be opened in between.
            using var stale = Open(MemoryFiles.Of("@set g_runs=9\nOne.").Load());
            stale.View.Flush();
        }
    }

    [Fact]
    public void Files_that_met_others_on_their_way_into_the_storage_are_given_a_place()
    {
        var game = MemoryFiles.Of(Routes).Load();
        using (var first = Open(game))
            first.Next().Click("North").Press(Key.F5).View.Flush();
        foreach (var name in new[] { "progress", "quick" })
        {
            storage.Files[name + "~1"] = storage.Files[name];
            storage.Delete(name);
        }

        using var play = Open(game).Wait(2.2);
        Assert.True(play.View.Session.Player.Progress.Unlockables["CG/North"]);
        Assert.Equal("The north road is cold.", LineIn("slot-1"));
        Assert.DoesNotContain(storage.List(), name => name.Contains('~'));
    }

    private IEnumerable<string> Autosaves => storage.List().Where(name => name.StartsWith("auto", StringComparison.Ordinal)).Order();

    private static IEnumerable<string> LinesRead(Screenplay play) =>
        from script in play.View.Session.Game.Scenario.Scripts
        from line in script.Lines
        where play.View.Session.Player.ReadMarks.Has(new(script, line.FirstStep))
        select line.Content.ToString();

    private Screenplay Open(Game game) => new(game, storage: storage);

    private string LineIn(string slot) => ((Datum.Text)SaveFile.Summary(storage.Read(slot))["line"]).Value;

    /// <summary>Storage like a player's: it keeps previous copies, may be full, and tells of a write only later.</summary>
    private sealed class SlowStorage : ISharedStorage
    {
        private readonly Dictionary<string, byte[]> previous = [];

        public Dictionary<string, byte[]> Files { get; } = [];

        public List<string> Written { get; } = [];

        public bool IsFull { get; set; }

        /// <summary>What another window writes just before the next write under that name.</summary>
        public (string Name, byte[] Content) Rival { get; set; }

        public IEnumerable<string> List() => [.. Files.Keys];

        public byte[] Read(string name) => Files.GetValueOrDefault(name);

        public byte[] ReadPrevious(string name) => previous.GetValueOrDefault(name);

        public void Write(string name, ReadOnlySpan<byte> content)
        {
            previous[name] = Read(name);
            Files[name] = content.ToArray();
            Written.Add(name);
        }

        public Task<bool> BeginWrite(string name, byte[] content)
        {
            if (IsFull)
                return Task.FromException<bool>(new IOException("The disk is full."));

            var isForestalled = Rival.Name == name;
            Write(name, isForestalled ? Rival.Content : content);
            Rival = isForestalled ? default : Rival;
            return Task.FromResult(!isForestalled);
        }

        public void Delete(string name) => Files.Remove(name);

        public void Secure() { }
    }
}
