namespace Footlight.Engine.Tests;

public sealed class TitleScriptTests
{
    private static readonly Game Game = MemoryFiles.Of("One.\nTwo.\nThree.").With("scripts/Title.nani", """
        @showUI TitleUI
        @stop
        # OnNewGame
        Welcome.
        @stop
        # OnLoad
        Welcome back.
        @stop
        # OnExit
        Farewell.
        @stop
        """).Load();

    [Fact]
    public void OnNewGame_plays_to_its_end_with_no_menu_and_then_the_game_starts()
    {
        using var play = new Screenplay(Game, skipsTitle: false);
        Assert.Equal("Welcome.", play.Click("New game").Wait(1).Line);
        Assert.DoesNotContain("New game", play.Controls);
        Assert.False(play.View.Flow.CanSave);
        Assert.Equal("One.", play.Next().Wait(1).Line);
        Assert.Equal("One.", play.Press(Key.B).Line);
    }

    [Fact]
    public void OnLoad_plays_before_a_save_is_loaded_from_the_title_and_not_in_a_game()
    {
        using var earlier = new Screenplay(Game);
        Assert.Equal("Two.", earlier.Next(2).Press(Key.F5).Next().Press(Key.F9).Line);
        earlier.View.Suspend();

        using var play = new Screenplay(Game, skipsTitle: false, earlier.Storage);
        Assert.Equal("Welcome back.", play.Click("Continue").Wait(1).Line);
        Assert.Equal("Two.", play.Next().Wait(1).Line);
    }

    [Fact]
    public void OnExit_plays_to_its_end_before_the_game_closes()
    {
        using var play = new Screenplay(Game, skipsTitle: false);
        play.View.Flow.Quit();
        Assert.Equal(("Farewell.", false), (play.Wait(1).Line, play.Host.HasQuit));
        Assert.True(play.Next().Wait(1).Host.HasQuit);
    }
}
