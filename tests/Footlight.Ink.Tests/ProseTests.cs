using System.Numerics;
using Footlight.Engine.Tests;
using Footlight.Tools;

namespace Footlight.Ink.Tests;

public sealed class ProseTests : IDisposable
{
    private const string Sentence = "The tide came in over the flats, and nobody on the quay thought to mention it. ";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1280, 720)]
    [InlineData(390, 844)]
    public void The_sample_is_read_to_its_end_by_its_options_alone(int width, int height)
    {
        using var play = Open(Repository.PathOf("samples/prose/Ledger.ink"), width, height, skipsTitle: false);
        play.Shot($"prose-title-{width}").Click("New").Wait(2).Shot($"prose-start-{width}");
        foreach (var option in (string[])["Read the ledger", "Pay your fare", "Hand over"])
            ReadDown(play).Shot($"prose-{option[..3]}-{width}").Click(option).Wait(2);

        ReadDown(play).Shot($"prose-end-{width}");
        Assert.Contains("Title", play.Controls);
        Assert.Empty(play.Problems);
        Assert.Equal(("The Ferry Ledger", "ledger"), (play.View.Session.Game.Title, play.View.Session.Game.Id));
    }

    [Theory]
    [InlineData(1280, 720)]
    [InlineData(390, 844)]
    public void The_Intercept_is_read_with_the_keyboard(int width, int height)
    {
        using var play = Open(Repository.Shared("cases/ink-stories/the-intercept/TheIntercept.ink"), width, height);
        for (var turn = 0; turn < 9; turn++)
            ReadDown(play.Wait(2)).Shot($"intercept-{turn}-{width}").Press(Key.Enter, Key.Enter);

        Assert.InRange(play.State.LastLine.Number, 25, 200);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void Paragraphs_come_until_the_window_is_full_and_none_is_passed_unseen()
    {
        using var play = Story(string.Concat(Enumerable.Range(1, 60).Select(number => $"{number} {Sentence}{Sentence}\n")));
        var last = 0;
        for (var clicks = 0; !play.Wait(3).View.Flow.HasEnded; clicks++)
        {
            Assert.InRange(play.State.LastLine.Number - last, 0, 10);
            Assert.InRange(clicks, 0, 25);
            last = play.State.LastLine.Number;
            Assert.Equal(last, play.Wait(3).State.LastLine.Number);
            play.Host.Click(new Vector2(320, 150));
        }

        Assert.InRange(60 - last, 0, 10);
    }

    [Fact]
    public void A_page_is_not_cleared_before_it_is_read_and_a_restart_forgets_everything()
    {
        using var play = Story("VAR n = 0\n~ n++\nOne {n}.\n# CLEAR\nTwo.\n* [Again]\n# RESTART\n-> END");
        Assert.Equal(["One 1."], Page(play.Wait(3)));
        Assert.Equal(["Two."], Page(play.Press(Key.Enter).Wait(1)));
        Assert.Equal(["One 1."], Page(play.Click("Again").Wait(1)));
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void Going_back_returns_to_the_menu_before_and_the_wheel_never_does()
    {
        using var play = Story("One.\n* [Left]\nTwo.\nThree.\nFour.\n- * [Right]\n- -> END");
        play.Wait(1).Click("Left").Wait(1).Host.Send(new WheelInput(new(320, 100), new(0, -20)));
        Assert.Contains("Right", play.Wait(1).Controls);
        Assert.Contains("Left", play.Click("Back").Wait(2).Controls);
        Assert.Equal(["One."], Page(play));
    }

    [Fact]
    public void A_swipe_to_the_right_goes_back_on_a_page_that_scrolls()
    {
        using var play = Story($"One.\n* [Left]\n{string.Concat(Enumerable.Repeat(Sentence, 30))}\n- -> END");
        play.Wait(1).Click("Left").Wait(1);
        foreach (var (action, x) in new[] { (PointerAction.Down, 200), (PointerAction.Move, 300), (PointerAction.Up, 420) })
            play.Host.Send(new PointerInput(action, new(x, 150), Id: 1));

        Assert.Contains("Left", play.Wait(1).Controls);
    }

    [Fact]
    public void A_class_reaches_the_games_style_sheet_and_is_kept_in_a_save()
    {
        folder.Write("screens/look.css", ".alarm { height: 200vh; background: #ff0000 }");
        using var play = Story("Run. # CLASS: alarm\n* [Go]\n- -> END");
        Assert.Equal(0xFF0000u, play.Wait(2).ColorAt(50, 60));
        var session = play.View.Session;
        Assert.Equal("alarm", session.Read(session.Save()).Snapshot.State.Get(Pages.Key)["Prose"][0].Class);
    }

    [Fact]
    public void Options_show_before_any_line_has()
    {
        using var play = Story("* [Begin]\nBegun.\n-> END");
        Assert.Equal("Begun.", play.Shot("prose-bare").Click("Begin").Wait(1).Line);
    }

    [Theory]
    [InlineData("", "", "Prose")]
    [InlineData("game.toml", "title = \"Mine\"\n[theme]\naccent = \"#00f\"", "Prose")]
    [InlineData("game.toml", "[characters.Ana]", "Dialogue")]
    [InlineData("game.toml", "[stage]\nprinter = \"Chat\"", "Chat")]
    [InlineData("backgrounds/Dock.png", "", "Dialogue")]
    [InlineData("Other.nani", "Hi.", "Dialogue")]
    public void Only_a_story_with_no_stage_is_set_as_prose(string file, string content, string printer)
    {
        folder.Write("Entry.ink", "Hello.");
        if (file.Length > 0)
            folder.Write(file, content);

        Assert.Equal(printer, new GameRequest(folder.Path).Open().Config.Stage.Printer);
    }

    [Theory]
    [InlineData("")]
    [InlineData("[stage]\nprinter = \"Dialogue\"")]
    public void Shots_show_every_page_of_a_long_line(string settings)
    {
        folder.Write("game/game.toml", settings);
        folder.Write("game/Entry.ink",
            string.Concat(Enumerable.Range(1, 30).Select(number => $"{number} {Sentence}")) + "\nShort.");
        Assert.Equal(0, Tool.Run("run", folder["game"], "--shots", folder["shots"]).Status);
        var shots = Directory.GetFiles(folder["shots"]).Order(StringComparer.Ordinal).ToList();
        Assert.Equal(["0001.png", "0001_2.png"], shots.Take(2).Select(Path.GetFileName));
        Assert.Equal("0002.png", Path.GetFileName(shots[^1]));
        Assert.Distinct(shots.Select(file => Convert.ToHexString(File.ReadAllBytes(file))));
    }

    private static Screenplay Open(string path, int width = 640, int height = 360, bool skipsTitle = true)
    {
        var play = new Screenplay(new GameRequest(path).Open(), skipsTitle, width: width, height: height);
        if (width < height)
            play.Host.Send(new PointerInput(PointerAction.Up, default, Id: 1));

        return play;
    }

    private static Screenplay ReadDown(Screenplay play)
    {
        while (play.View.Presenter.Page is { HasMoreBelow: true } || play.State.Main.Pause.Kind == PauseKind.Continue)
            play.Press(Key.Enter).Wait(2);

        return play;
    }

    private static IEnumerable<string> Page(Screenplay play) =>
        play.View.Presenter.Printers.Latest.Messages.Select(each => each.Text);

    private Screenplay Story(string ink)
    {
        folder.Write("Entry.ink", ink);
        return Open(folder.Path);
    }
}
