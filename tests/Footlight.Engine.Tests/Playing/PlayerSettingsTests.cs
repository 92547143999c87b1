namespace Footlight.Engine.Tests;

public class PlayerSettingsTests
{
    [Fact]
    public void A_key_that_is_given_to_an_action_leaves_its_old_one_and_lasts()
    {
        var game = MemoryFiles.Of("One.\nTwo.\nThree.").Load();
        using var play = new Screenplay(game, width: 1280, height: 720);
        play.Next(2).Click("Menu").Click("Settings").Click("Controls").Click("Go back:").Press(Key.H).Click("Close");
        Assert.Equal("Three.", play.Press(Key.B).Line);
        Assert.Equal("Two.", play.Press(Key.H).Line);

        play.View.Suspend();
        using var again = new Screenplay(game, storage: play.Storage, width: 1280, height: 720);
        Assert.Equal("One.", again.Next().Press(Key.H).Line);
        Assert.Contains("Go back: B, Left, PageUp",
            again.Click("Menu").Click("Settings").Click("Controls").Click("Reset the keys").Controls);
    }

    [Fact]
    public void Each_speaker_and_each_group_has_a_volume()
    {
        var files = MemoryFiles.Of(
            "@sfx Rain group:Weather loop!\n@voice Hi authorId:Ada\nAda: Hi.",
            config: "characters.Ada.name = 'Ada'\naudio.groups.Weather = 1");
        using var play =
            new Screenplay(files.With("audio/Rain.ogg", "").With("voice/Hi.ogg", "").Load(), width: 1280, height: 900);
        var before = play.Wait(1).Sounds.ConvertAll(sound => sound.Volume);
        play.Click("Menu").Click("Settings").Click("Ada");
        Assert.Equal((true, false), (play.Sounds[0].Volume == before[0], play.Sounds[1].Volume == before[1]));
        Assert.InRange(play.Click("Weather").Sounds[0].Volume, 0.01f, before[0] * 0.9f);
    }

    [Theory]
    [InlineData("Nouvelle partie", "de", "fr-CA", "en")]
    [InlineData("New game", "en-GB", "fr")]
    [InlineData("New game", "ja")]
    public void The_first_start_is_in_the_system_s_language(string caption, params string[] languages)
    {
        using var play = new Screenplay(Screenplay.Sample, skipsTitle: false, languages: languages);
        Assert.Contains(caption, play.Controls);
    }

    [Fact]
    public void A_language_that_the_player_chose_comes_before_the_system_s()
    {
        using var play = new Screenplay(Screenplay.Sample, skipsTitle: false, languages: ["fr"]);
        play.Click("Réglages").Click("English").View.Suspend();
        using var again = new Screenplay(Screenplay.Sample, skipsTitle: false, storage: play.Storage, languages: ["fr"]);
        Assert.Contains("New game", again.Controls);
    }

    [Fact]
    public void The_window_opens_where_it_was_closed()
    {
        var game = MemoryFiles.Of("One.").Load();
        using var play = new Screenplay(game);
        play.Host.WindowPlace = "10 20 800 600";
        play.View.Suspend();
        using var again = new Screenplay(game, storage: play.Storage);
        Assert.Equal("10 20 800 600", again.Host.WindowPlace);
    }
}
