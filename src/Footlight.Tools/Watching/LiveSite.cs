using System.Collections.Specialized;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Footlight.Tools;

/// <summary>
/// A game's site that follows its folder. <c>Page/watch.js</c> asks it what has changed, and waits for the answer.
/// </summary>
internal sealed class LiveSite : ISite
{
    private readonly GameRequest _request;
    private readonly Terminal _terminal;
    private readonly Revisions _revisions;
    private readonly FolderWatcher _watcher;
    private readonly Lock _gate = new();
    private TaskCompletionSource _news = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Edition _edition;
    private IReadOnlyList<string> _errors = [];
    private int _version;

    /// <exception cref="UsageException">The game cannot be built or watched.</exception>
    public LiveSite(GameRequest request, Game game, Terminal terminal)
    {
        (_request, _terminal, _revisions) = (request, terminal, new(request, game, terminal.Report));
        _edition = Build(game);
        _revisions.Rehearse();
        _watcher = new(request.Files(), Follow);
    }

    public string? FileOf(string name) => _edition.Output.FileOf(name);

    public async Task<string?> Ask(string name, NameValueCollection query)
    {
        if (name != "changes") return null;
        var seen = int.TryParse(query["after"], CultureInfo.InvariantCulture, out var number) ? number : -1;
        var news = _news.Task;
        if (query["edition"] == _edition.Id && seen == _version) await news.ConfigureAwait(false);
        lock (_gate)
        {
            var changes = _edition.Changes.Where(change => change.Value.Version > seen);
            return new JsonObject
            {
                ["edition"] = _edition.Id,
                ["version"] = _version,
                ["errors"] = new JsonArray([.. _errors.Select(error => (JsonNode)error)]),
                ["files"] =
                    new JsonObject(changes.Select(change => KeyValuePair.Create(change.Key, change.Value.Entry?.DeepClone()))),
            }.ToJsonString();
        }
    }

    public void Dispose()
    {
        _watcher.Dispose();
        _edition.Output.Dispose();
    }

    private PlayerRecipe RecipeOf(Game game) =>
        PlayerRecipe.For(game, BuildTarget.Web) with { SkipsTitle = _request.Start is not null, IsWatched = true };

    private Edition Build(Game game) =>
        new(RecipeOf(game), GameBuild.Assemble(_request, game, RecipeOf(game), Polish.None, _terminal));

    private void Follow(IReadOnlySet<string> touched)
    {
        var before = _revisions.Good;
        var (game, errors) = _revisions.Next(touched);
        var (edition, entries) = (_edition, new Dictionary<string, JsonObject?>());
        try
        {
            if (game is not null && RecipeOf(game) != edition.Recipe) edition = Build(game);
            else if (game is not null) entries = EntriesOf(game, before);
        }
        catch (Exception fault) when (fault is UsageException or IOException) { errors = [fault.Message]; }

        lock (_gate)
        {
            if (edition != _edition) _edition.Output.Dispose();
            (_edition, _errors, _version) = (edition, errors, _version + 1);
            foreach (var (path, entry) in entries) edition.Changes[path] = (_version, entry);
        }
        Interlocked.Exchange(ref _news, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }

    /// <summary>What the page needs of each file that has changed: its text or its address, or null if it is gone.</summary>
    private Dictionary<string, JsonObject?> EntriesOf(Game game, Game before)
    {
        var entries = before.Files.Paths.Except(game.Files.Paths).ToDictionary(AssetIndex.Compose, _ => (JsonObject?)null);
        HashSet<string> changed = [.. _revisions.Changed.Select(AssetIndex.Compose)];

        // The built configuration also states the dialect and the start, which the scripts may decide.
        if (changed.Contains("game.toml", StringComparer.OrdinalIgnoreCase) || StatedOf(game) != StatedOf(before))
            changed.Add("game.json");
        var content = new GameContent(_request, game, BuildTarget.Web, Polish.None);
        foreach (var file in content.Files.Where(file => changed.Contains(file.Path)))
        {
            entries[file.Path] = file.Part == Part.Scripts
                ? new() { ["text"] = Encoding.UTF8.GetString(file.Make().Bytes) }
                : new WebSite(_edition.Output).Add(file);
        }
        return entries;
    }

    private (Dialect, string) StatedOf(Game game) => (game.Scenario.Dialect, _request.StartOf(game).Script.Name);

    /// <summary>One whole build, and the files that have changed since. Only a change to the player needs another.</summary>
    private sealed class Edition(PlayerRecipe recipe, OutputFolder output)
    {
        public string Id { get; } = Guid.NewGuid().ToString("N");

        public PlayerRecipe Recipe => recipe;

        public OutputFolder Output => output;

        public Dictionary<string, (int Version, JsonObject? Entry)> Changes { get; } = [];
    }
}
