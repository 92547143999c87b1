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
    private readonly GameRequest request;
    private readonly Terminal terminal;
    private readonly Revisions revisions;
    private readonly FolderWatcher watcher;
    private readonly Lock gate = new();
    private TaskCompletionSource news = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Edition edition;
    private IReadOnlyList<string> errors = [];
    private int version;

    /// <exception cref="UsageException">The game cannot be built or watched.</exception>
    public LiveSite(GameRequest request, Game game, Terminal terminal, bool playsDrafts = false)
    {
        this.request = request;
        this.terminal = terminal;
        revisions = new(request, game, terminal.Report) { PlaysDrafts = playsDrafts };
        edition = Build(game);
        revisions.Rehearse();
        watcher = new(request.Files(), Follow);
    }

    public string? FileOf(string name) => edition.Output.FileOf(name);

    public async Task<string?> Ask(string name, NameValueCollection query)
    {
        if (name != "changes")
            return null;

        var seen = int.TryParse(query["after"], CultureInfo.InvariantCulture, out var number) ? number : -1;
        var news = this.news.Task;
        if (query["edition"] == edition.Id && seen == version)
            await news.ConfigureAwait(false);

        lock (gate)
        {
            var changes = edition.Changes.Where(change => change.Value.Version > seen);
            return new JsonObject
            {
                ["edition"] = edition.Id,
                ["version"] = version,
                ["errors"] = new JsonArray([.. errors.Select(error => (JsonNode)error)]),
                ["files"] =
                    new JsonObject(changes.Select(change => KeyValuePair.Create(change.Key, change.Value.Entry?.DeepClone()))),
            }.ToJsonString();
        }
    }

    public void Dispose()
    {
        watcher.Dispose();
        edition.Output.Dispose();
    }

    private PlayerRecipe RecipeOf(Game game) =>
        PlayerRecipe.For(game, BuildTarget.Web) with { SkipsTitle = request.Start is not null, IsWatched = true };

    private Edition Build(Game game) =>
        new(RecipeOf(game), GameBuild.Assemble(request, game, RecipeOf(game), Polish.None, terminal));

    private void Follow(IReadOnlySet<string> touched)
    {
        var before = revisions.Good;
        var (game, errors) = revisions.Next(touched);
        var edition = this.edition;
        var entries = new Dictionary<string, JsonObject?>();
        try
        {
            if (game is not null && RecipeOf(game) != edition.Recipe)
                edition = Build(game);
            else if (game is not null)
                entries = EntriesOf(game, before);
        }
        catch (Exception fault) when (fault is UsageException or IOException) { errors = [fault.Message]; }

        lock (gate)
        {
            if (edition != this.edition)
                this.edition.Output.Dispose();

            this.edition = edition;
            this.errors = errors;
            version = version + 1;
            foreach (var (path, entry) in entries)
                edition.Changes[path] = (version, entry);
        }
        Interlocked.Exchange(ref news, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }

    /// <summary>What the page needs of each file that has changed: its text or its address, or null if it is gone.</summary>
    private Dictionary<string, JsonObject?> EntriesOf(Game game, Game before)
    {
        var entries = before.Files.Paths.Except(game.Files.Paths).ToDictionary(ShippedPathOf, _ => (JsonObject?)null);
        HashSet<string> changed = [.. revisions.Changed.Select(ShippedPathOf)];

        // The built configuration also states the dialect and the start, which the scripts may decide.
        if (changed.Contains("game.toml", StringComparer.OrdinalIgnoreCase) || StatedOf(game) != StatedOf(before))
            changed.Add("game.json");

        var content = new GameContent(request, game, BuildTarget.Web, Polish.None);
        foreach (var file in content.Files.Where(file => changed.Contains(file.Path)))
        {
            entries[file.Path] = file.Part == Part.Scripts
                ? new() { ["text"] = Encoding.UTF8.GetString(file.Make().Bytes) }
                : new WebSite(edition.Output).Add(file);
        }

        return entries;
    }

    /// <summary>A screen is shipped compiled, under another extension.</summary>
    private static string ShippedPathOf(string path) => AssetIndex.Compose(
        ScreenFiles.IsInFolder(path) && path.EndsWith(".html", StringComparison.OrdinalIgnoreCase)
            ? ScreenFiles.Folder + path[ScreenFiles.Folder.Length..^".html".Length] + new BuiltText().ScreenExtension
            : path);

    private (Dialect, string) StatedOf(Game game) => (game.Scenario.Dialect, request.StartOf(game).Script.Name);

    /// <summary>One whole build, and the files that have changed since. Only a change to the player needs another.</summary>
    private sealed class Edition(PlayerRecipe recipe, OutputFolder output)
    {
        public string Id { get; } = Guid.NewGuid().ToString("N");

        public PlayerRecipe Recipe => recipe;

        public OutputFolder Output => output;

        public Dictionary<string, (int Version, JsonObject? Entry)> Changes { get; } = [];
    }
}
