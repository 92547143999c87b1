using System.Globalization;

namespace Footlight.Tools;

/// <summary>
/// What a patch will do to the saves that players have: each is made in the old version, and loaded in the new.
/// </summary>
internal sealed class PatchReport
{
    private const int MostScenesNamed = 4;

    private readonly Game game;
    private readonly Game old;
    private readonly List<Trial> trials;
    private readonly List<UnsetVariable> unset;

    /// <exception cref="UsageException">The old version cannot be played.</exception>
    public PatchReport(Game game, Game old)
    {
        this.game = game;
        this.old = old;
        using var tour = new SaveTour(old);
        try
        {
            trials = LoadEach([.. Thinned(tour.States())]);
        }
        catch (StoryException fault)
        {
            throw new UsageException($"--against: The old version cannot be played. {fault.Message}", fault);
        }
        unset = FindUnset();
    }

    public IEnumerable<Diagnostic> Problems =>
    [
        .. old.Id == game.Id ? [] : new[] { OtherId() },
        .. ApproximateScenes.Select(Describe),
        .. unset.Select(Describe),
        .. SavesConfigCheck.Against(game, old),
    ];

    /// <summary>What was taken for a rename, for the author to confirm.</summary>
    public IEnumerable<string> Guesses => trials.SelectMany(trial => trial.Guesses).Distinct();

    public string Summary => string.Create(CultureInfo.InvariantCulture,
        $"Of {trials.Count:N0} saves made in the old version, {Count(Match.Exact):N0} load as exact, "
            + $"{Count(Match.Moved):N0} as moved and {Count(Match.Approximate):N0} as approximate.");

    private IEnumerable<IGrouping<string, Trial>> ApproximateScenes =>
        trials.Where(trial => trial.Match == Match.Approximate).GroupBy(trial => trial.Scene);

    public Datum ToJson() => Datum.Of(
        ("saves", trials.Count),
        ("exact", Count(Match.Exact)),
        ("moved", Count(Match.Moved)),
        ("approximate", Count(Match.Approximate)),
        ("approximateScenes", Texts(ApproximateScenes.Select(scene => scene.Key))),
        ("unsetVariables", Texts(unset.Select(variable => variable.Name))),
        ("guesses", Texts(Guesses)));

    private static Datum.Sequence Texts(IEnumerable<string> texts) => new([.. texts.Select(text => (Datum)text)]);

    private static string SceneOf(Place place)
    {
        var script = place.Script;
        var first = script.Lines[script.SceneOf(script.LineOf(place.Step))];
        var label = first.StartsScene ? script.Labels.FirstOrDefault(each => each.Value == first.FirstStep).Key : null;
        return label is null ? script.Name : $"{script.Name}#{label}";
    }

    private int Count(Match match) => trials.Count(trial => trial.Match == match);

    /// <summary>
    /// In a script that has not changed, the saves between two commands all fare alike, so one stands for them.
    /// </summary>
    private IEnumerable<StoryState> Thinned(IEnumerable<StoryState> states)
    {
        StoryState? last = null;
        foreach (var state in states)
        {
            var script = state.Main.At.Script;
            var isAlike = last is not null && game.Scenario[script.Name]?.SourceHash == script.SourceHash
                && last.Main.At.Script == script && last.Main.Frames == state.Main.Frames
                && state.Options.IsEmpty && last.Variables.Count == state.Variables.Count
                && game.Catalog.All<ActorSort>().All(sort => last.Get(sort.State) == state.Get(sort.State))
                && last.Get(SoundState.Key) == state.Get(SoundState.Key)
                && script.SceneOf(script.LineOf(last.Main.At.Step)) == script.SceneOf(script.LineOf(state.Main.At.Step));
            if (!isAlike)
                yield return last = state;
        }
    }

    private List<Trial> LoadEach(List<StoryState> states)
    {
        var loaded = new Trial[states.Count];
        Parallel.For(0, states.Count, () => new GameSession(game, keepsHistory: false), (index, _, session) =>
        {
            loaded[index] = Load(states[index], session);
            return session;
        }, session => session.Dispose());
        return [.. loaded];
    }

    private Trial Load(StoryState state, GameSession session)
    {
        var at = state.Main.At;
        try
        {
            var saved = session.Read(new SaveInProgress(old, new(state, [])).Seal());
            return new(at, SceneOf(at), saved.Match, saved.Doubts, saved.Snapshot.State) { Guesses = saved.Guesses };
        }
        catch (SaveException fault)
        {
            return new(at, SceneOf(at), Match.Approximate, [$"It does not load at all. {fault.Message}"], new());
        }
    }

    /// <summary>The new variables that are set in lines which a save may have passed, and read in lines yet to come.</summary>
    private List<UnsetVariable> FindUnset()
    {
        using var before = new GameSession(old, keepsHistory: false);
        using var today = new GameSession(game, keepsHistory: false);
        var renames = new Renames(game.Config.Saves.Variables);
        var known =
            new VariableFlow(old, before.Services).Written.Concat(old.Config.Variables.Names).Select(name => renames[name]);
        var flow = new VariableFlow(game, today.Services);

        // Ink declares its variables, so each has a value. A script's own go by their short name, since it may have been renamed.
        static string Short(string name) => name[Math.Max(0, name.LastIndexOf('.'))..];
        List<UnsetVariable> found = [];
        foreach (var name in flow.Written.ExceptBy(known.Select(Short), Short, StringComparer.OrdinalIgnoreCase))
        {
            if (flow.FirstWrite(name).Script.Menus is null || game.Config.Variables.Has(name))
                continue;

            var places = flow.WhereItMatters(name);
            var scenes = trials.Where(trial => !trial.State.Variables.Has(name) && places.Contains(trial.State.Main.At))
                .Select(trial => trial.Scene).Distinct().ToList();
            if (scenes.Count > 0)
                found.Add(new(name, flow.FirstWrite(name), scenes));
        }
        return found;
    }

    private Diagnostic OtherId() => Story.Problems.ApproximateSave.At(
        new("game.toml", (game.ConfigData["id"] ?? game.ConfigData["title"])?.Line ?? 0),
        $"The old version keeps its saves under '{old.Id}', and this one looks under '{game.Id}', so players will find none.",
        $"Give id = \"{old.Id}\" in game.toml.");

    private Diagnostic Describe(IGrouping<string, Trial> scene)
    {
        var first = scene.First();
        var all = trials.Count(trial => trial.Scene == scene.Key);
        var reasons = string.Join(' ', scene.SelectMany(trial => trial.Doubts).Distinct().Take(3));
        var where = first.State.Main.At is { Exists: true } today ? today.Source : new("game.toml");
        return Story.Problems.ApproximateSave.At(where,
            $"{scene.Count()} of {all} saves in {scene.Key} will be approximate, the first from old line {first.At.Source.Line}. {reasons}");
    }

    private static Diagnostic Describe(UnsetVariable variable)
    {
        var more = variable.Scenes.Count > MostScenesNamed ? $" and {variable.Scenes.Count - MostScenesNamed} more" : "";
        return Story.Problems.UnsetVariable.At(variable.Where.Source,
            $"'{variable.Name}' will be unset in saves from {string.Join(", ", variable.Scenes.Take(MostScenesNamed))}{more}, which may have passed this line.",
            "Give it a first value under [variables], its old name under [saves.variables], or a value in after_load.");
    }

    private sealed record Trial(Place At, string Scene, Match Match, IReadOnlyList<string> Doubts, StoryState State)
    {
        public IReadOnlyList<string> Guesses { get; init; } = [];
    }

    private sealed record UnsetVariable(string Name, Place Where, List<string> Scenes);
}
