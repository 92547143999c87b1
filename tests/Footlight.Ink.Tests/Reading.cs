using Footlight.Tools;

namespace Footlight.Ink.Tests;

/// <summary>Reads a game as text: lines joined by <c>|</c>, speakers in brackets, options after <c>*</c>.</summary>
internal sealed class Reading
{
    private readonly StoryReader reader;

    public Reading(Game game, IStoryListener stage = null)
    {
        reader = new(Session = new(game) { Listener = stage });
        Session.Problem += Problems.Add;
        reader.NewGame();
    }

    public GameSession Session { get; }

    public StoryState State => Session.Player.State;

    public List<Diagnostic> Problems { get; } = [];

    /// <summary>Whether it saves and loads after every beat.</summary>
    public bool Reloads { get; init; }

    /// <summary>A game of one story, with a character, two backgrounds and a sound.</summary>
    public static Game Of(string ink, params IExtension[] extensions) => Of(extensions, ("scripts/Entry.ink", ink));

    public static Game Of(IExtension[] extensions, params (string Path, string Text)[] files)
    {
        using var folder = new TempFolder();
        foreach (var asset in (string[])["characters/Ana/Default.png", "characters/Ana/Cross.png",
            "backgrounds/Dock.png", "audio/Waves.ogg"])
            folder.Write(asset, "");
        foreach (var (path, text) in files) folder.Write(path, text);
        return GameFolder.Load(folder.Path,
            new() { Catalog = extensions.Aggregate(InkLanguage.AddTo(Game.CreateCatalog()), (all, each) => all.Add(each)) });
    }

    public static IEnumerable<Diagnostic> Check(Game game) =>
        CheckReport.Of(game, opensMedia: false).Problems.Where(problem => problem.Code != "unused-asset");

    public Match Load(byte[] save)
    {
        var loaded = Session.Read(save);
        reader.Load(loaded);
        return loaded.Match;
    }

    public bool RollBack() => reader.RollBack();

    public string Next() => Describe(reader.Next());

    /// <summary>Reads to the end, or to the first menu for which no pick is left.</summary>
    public string Read(params int[] picks)
    {
        List<string> beats = [];
        for (var picked = 0; reader.Next() is var beat && beat is not Beat.Ended { Fault: null };)
        {
            beats.Add(Describe(beat));
            if (beat is Beat.Ended) break;
            if (Reloads) Assert.Equal((Match.Exact, beats[^1]), (Load(Session.Save()), Next()));
            if (beat is Beat.Asked) Session.Player.Answer("<b>Al");
            if (beat is not Beat.Menu) continue;
            if (picked == picks.Length) break;
            Session.Player.Choose(picks[picked++] - 1);
        }
        return string.Join('|', beats);
    }

    private static string Describe(Beat beat) => beat switch
    {
        Beat.Said line => line.Speaker is null ? line.Text : $"[{line.Speaker}] {line.Text}",
        Beat.Menu menu => string.Join('|', menu.Options.Select(option => $"* {option.Text}")),
        Beat.Ended ended => ended.Fault ?? "END",
        _ => "?",
    };
}
