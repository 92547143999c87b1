using Footlight.Engine.Tests;

namespace Footlight.Tools.Tests;

public class LanguageChangeTests
{
    private static string OnScreen(Screenplay play) => Markup.Plain(play.View.Presenter.Printers.Latest.Messages[^1].Text);

    [Fact]
    public void The_language_changes_in_mid_line_backlog_included()
    {
        using var play = new Screenplay(Screenplay.Sample, width: 1280, height: 720);
        play.Next().Wait(0.3).Click("Menu").Click("Settings").Click("Français").Shot("french-settings");
        Assert.Contains("Vitesse du texte", play.Controls);
        Assert.StartsWith("Vos fonctions", OnScreen(play));
        Assert.Contains(play.Click("Historique").Shot("french-backlog").Controls,
            label => label.StartsWith("Le bureau de poste", StringComparison.Ordinal));

        play.View.Suspend();
        using var again =
            new Screenplay(Screenplay.Sample, skipsTitle: false, storage: play.Storage, width: 1280, height: 720);
        Assert.Contains("Nouvelle partie", again.Shot("french-title").Controls);
    }

    [Fact]
    public void Pictures_and_fonts_follow_the_language_there_and_back()
    {
        var files = MemoryFiles.Of("@back Sign time:0\nMMMMMMMMMM", config: "theme.font = 'Body'")
            .WithPicture("backgrounds/Sign", 0xFFFF0000).WithPicture("locales/fr/backgrounds/Sign", 0xFF0000FF)
            .With("fonts/Body.ttf", Skia.DefaultFont.Read(bold: false))
            .With("locales/fr/fonts/Body.ttf", Skia.DefaultFont.Read(bold: true));
        using var play = new Screenplay(files.Load());
        (uint Color, float Width) In(string language)
        {
            play.View.Settings = play.View.Settings with { Language = language };
            return (play.Wait(1).ColorAt(50, 80), play.View.Presenter.Printers.Latest.Text.CaretAt(10).X);
        }

        var (own, french) = (In(null), In("fr"));
        Assert.Equal((0xFF0000u, 0x0000FFu), (own.Color, french.Color));
        Assert.True(french.Width > own.Width);
        Assert.Equal(own, In(null));
    }
}
