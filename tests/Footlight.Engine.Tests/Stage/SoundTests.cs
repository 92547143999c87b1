namespace Footlight.Engine.Tests;

public sealed class SoundTests
{
    [Fact]
    public void Music_leads_in_loops_and_fades()
    {
        using var play = Stage("@bgm A intro:B fade:2\nOne.\n@stopBgm fade:2\nTwo.");
        var music = Assert.Single(play.Sounds);
        Assert.Equal(("audio/A.ogg", "audio/B.ogg", true), (music.Request.File, music.Request.Intro, music.Loop));
        Assert.Equal(0.4, play.Wait(0.9).Sounds[0].Volume, 0.02);
        Assert.Equal(0.4, play.Wait(2).Next().Wait(1).Sounds[0].Volume, 0.02);
        Assert.Empty(play.Wait(1.2).Playing);
    }

    [Fact]
    public void Rollback_brings_back_loops_without_restarting_what_goes_on()
    {
        using var play = Stage("@bgm A\n@sfx B loop!\nOne.\n@stopSfx\n@sfx C\nTwo.");
        play.Next().Wait(1).Press(Key.B).Wait(1);
        Assert.Equal(["audio/A.ogg", "audio/B.ogg"], play.Playing.Select(sound => sound.Request.File));
        Assert.Single(play.Sounds, sound => sound.Request.File == "audio/A.ogg");
    }

    [Theory]
    [InlineData("prevent", 1)]
    [InlineData("prevent_character", 2)]
    [InlineData("allow", 3)]
    public void Voices_overlap_as_the_game_says(string policy, int heard)
    {
        using var play = Stage("@voice A authorId:Ann\n@voice B authorId:Bo\n@voice C authorId:Ann\nOne.",
            $"[audio]\nvoice_overlap = \"{policy}\"");
        Assert.Equal(heard, play.Wait(1).Playing.Count());
    }

    [Fact]
    public void A_line_plays_the_clip_that_is_named_after_it()
    {
        using var play = new Screenplay(MemoryFiles.Of("One.|#a1|\nTwo.").With("voice/Entry/a1.ogg", "")
            .With("voice/Entry/2.0.ogg", "").Load());
        Assert.Equal(["voice/Entry/a1.ogg", "voice/Entry/2.0.ogg"], play.Next().Sounds.Select(sound => sound.Request.File));
    }

    [Fact]
    public void A_group_scales_the_volume()
    {
        using var play = Stage("@sfx A group:Rain volume:0.5\nOne.", "[audio.groups]\nRain = 0.5");
        Assert.Equal(0.25, play.Sounds[0].Volume, 0.001);
    }

    private static Screenplay Stage(string script, string config = "") =>
        new(MemoryFiles.Of(script, config: config).With("audio/A.ogg", "").With("audio/B.ogg", "")
            .With("audio/C.ogg", "").Load());
}
