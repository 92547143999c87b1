namespace Footlight.Engine.Tests;

/// <summary>What keys of <c>game.toml</c> do to a game in play.</summary>
public sealed class ConfigurationTests
{
    [Theory]
    [InlineData("1.21", "", false), InlineData("1.21", "wait_by_default = true", true)]
    [InlineData("1.19", "", true), InlineData("1.19", "wait_by_default = false", false)]
    public void A_command_that_takes_time_holds_the_script_as_the_game_says(string dialect, string config, bool holds)
    {
        using var play = new Screenplay(MemoryFiles.Of("@camera zoom:0.5 time:2\nOne.", dialect, config).Load());
        Assert.Equal(holds ? null : "One.", play.Wait(1.5).Line);
        Assert.Equal("One.", play.Wait(1).Line);
    }

    [Theory, InlineData(0, "Five."), InlineData(1, "Four."), InlineData(3, "Two."), InlineData(9, "One.")]
    public void The_player_can_roll_back_just_so_many_steps(int steps, string earliest)
    {
        var files = MemoryFiles.Of("One.\nTwo.\nThree.\nFour.\nFive.", config: $"rollback_steps = {steps}");
        using var play = new Screenplay(files.Load());
        Assert.Equal(earliest, play.Next(4).Press(Key.B, Key.B, Key.B, Key.B, Key.B, Key.B).Line);
    }

    [Fact]
    public void Only_a_character_s_own_lines_have_its_text_color()
    {
        var files = MemoryFiles.Of("Ann: MMMM\nBo: MMMM\nMMMM", config: "characters.Ann.text_color = '#00ff00'");
        using var play = new Screenplay(files.Load(), width: 1280, height: 720);
        bool ShowsGreen()
        {
            using var frame = play.Wait(1).Host.Capture();
            play.Next();
            return frame.Pixels.Count(pixel => pixel is { Red: < 16, Green: > 240, Blue: < 16 }) > 50;
        }

        Assert.Equal([true, false, false], [ShowsGreen(), ShowsGreen(), ShowsGreen()]);
    }

    [Fact]
    public void A_message_sound_is_heard_only_while_its_character_s_letters_appear()
    {
        const string Words = "Thirty letters, more or less.";
        var files = MemoryFiles.Of($"Ann: {Words}\nBo: {Words}", config: "characters.Ann.message_sound = 'Tick'");
        using var play = new Screenplay(files.With("audio/Tick.ogg", "").Load());
        var heard = play.Wait(3).Sounds.Count;
        Assert.InRange(heard, 2, Words.Length / 3);
        Assert.All(play.Sounds, sound => Assert.Equal(("audio/Tick.ogg", false), (sound.Request.File, sound.Loop)));
        Assert.Equal(heard, play.Wait(3).Next().Wait(3).Sounds.Count);
    }

    // Each picture takes 8.3 MB when it is decoded.
    [Theory, InlineData(0, "A"), InlineData(10, "AB"), InlineData(20, "ABC"), InlineData(128, "ABCD")]
    public void The_nearest_pictures_are_loaded_ahead_as_far_as_the_budget_goes(int megabytes, string loaded)
    {
        var script = string.Concat("ABCD".Select(name => $"@back {name}\nLine.\n"));
        var files = MemoryFiles.Of(script, config: $"stage.picture_budget = {megabytes}");
        foreach (var name in "ABCD")
            files.WithPicture($"backgrounds/{name}", 0xFF336699, 1920, 1080);

        var watched = new WatchedFiles(files);
        using var play = new Screenplay(GameFolder.Load(watched)).Wait(1);
        Assert.Equal(loaded, string.Concat(watched.Pictures.Order()));
    }

    private sealed class WatchedFiles(MemoryFiles files) : IGameFiles
    {
        public System.Collections.Concurrent.ConcurrentBag<string> Pictures { get; } = [];

        public IReadOnlyCollection<string> Paths => files.Paths;

        public Stream Open(string path)
        {
            if (Path.GetExtension(path) == ".png")
                Pictures.Add(Path.GetFileNameWithoutExtension(path));
            return files.Open(path);
        }
    }
}
