namespace Footlight.Studio;

/// <summary>The calls that are about the open game. Each is a few words on top of what a verb does.</summary>
internal static class GameCalls
{
    public static void AddTo(Calls calls, Desk desk)
    {
        void Add<T>(string name, Func<Project, T, object?> call) =>
            calls.Add<T>(name, (arguments, exchange) => call(desk[exchange.Query["game"]], arguments));

        Add<NoArguments>("files", (project, _) => FileList.Of(project));
        Add<OneFile>("read", (project, file) => project.Texts.Read(file.Path));
        Add<OneFile>("version", (project, file) => project.Texts.VersionOf(file.Path));
        Add<NewFile>("create", (project, file) => FileList.Create(project, file.Path, file.Text));
        Add<Edit>("save", (project, edit) => project.Texts.Save(edit.Path, edit.Text, edit.Version));
        Add<OneFile>("dropDraft", (project, file) => project.Texts.Drafts.Drop(file.Path));
        Add<Renaming>("rename", (project, renaming) => FileList.Rename(project, renaming.Path, renaming.To));
        Add<OneFile>("remove", (project, file) => FileList.Remove(project, file.Path));
        Add<Renaming>("restore", (project, renaming) => FileList.Restore(project, renaming.Path, renaming.To));
        Add<OneFile>("copyScreen", (project, file) => FileList.CopyScreen(project, file.Path));

        Add<NoArguments>("preview", (project, _) => project.Preview.Start());
        Add<Replays.Line>("playFrom", (project, line) => new Replays(project.Request).From(line));
        Add<Replays.Journey>("replay", (project, journey) => new Replays(project.Request).Along(journey));
        Add<Replays.Retracing>("retrace", (project, retracing) => new Replays(project.Request).Again(retracing));

        Add<NoArguments>("settings", (project, _) => SettingsForm.Of(project));
        Add<SettingsForm.Change>("set", SettingsForm.Apply);
        Add<NoArguments>("assets", (project, _) => AssetList.Of(project));
        Add<Exploring>("explore", (project, exploring) => Explore(project, exploring.Seconds));

        Add<NoArguments>("languages", (project, _) => Translations.Languages(project.Open()));
        Add<Language>("translation", (project, language) => new Translations(project, language.Locale).List());
        Add<Language>("addLanguage", (project, language) => new Translations(project, language.Locale).Create());
        Add<Translations.Change>("translate", (project, change) => new Translations(project, change.Locale).Apply(change));

        Add<NoArguments>("targets", (_, _) => BuildTarget.Names);
        Add<Shipping.Order>("build", Shipping.Build);
    }

    private static Datum.Table Explore(Project project, double seconds)
    {
        var game = project.Request.Open();
        var terminal = Narrator.TerminalFor(_ => { }) with
        {
            Progress = (share, caption) => project.Pages.Tell("exploring", new { share, caption }),
        };

        var limit = TimeSpan.FromSeconds(Math.Clamp(seconds, 1, 3600));
        return HtmlReport.DataOf(Explorer.Run(game, project.Request.StartOf(game), limit, terminal));
    }

    private sealed record OneFile(string Path);

    private sealed record NewFile(string Path, string Text);

    private sealed record Edit(string Path, string Text, string? Version);

    private sealed record Renaming(string Path, string To);

    private sealed record Exploring(double Seconds);

    private sealed record Language(string Locale);
}
