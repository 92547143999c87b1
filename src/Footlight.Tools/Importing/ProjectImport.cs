using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>Turns a Unity project that uses Naninovel into a game folder.</summary>
internal sealed partial class ProjectImport
{
    private const int MostListed = 15;

    private readonly UnityProject project;
    private readonly GameDraft draft;
    private readonly ImportReport report;
    private readonly MediaFiles media;
    private readonly InterfaceFiles interfaceFiles;
    private readonly TomlTable config = new();
    private readonly List<ScriptSource> scripts = [];

    private ProjectImport(UnityProject project, GameDraft draft, ImportReport report)
    {
        this.project = project;
        this.draft = draft;
        this.report = report;
        media = new(project, draft, report);
        interfaceFiles = new(project, media, report);
    }

    /// <summary>Imports a project, and prints what could not be brought.</summary>
    /// <param name="source">The project, with the start and the dialect if the user gives them.</param>
    /// <param name="output">A new or empty folder.</param>
    /// <param name="terminal">Takes the report.</param>
    /// <exception cref="UsageException">There is no such project, or the game cannot be written. Nothing has been.</exception>
    public static void Run(GameRequest source, string output, Terminal terminal)
    {
        try
        {
            var report = new ImportReport();
            var project = new UnityProject(source.Path, report);
            var assets = Directory.Exists(project.FullPath("Assets")) ? project.FullPath("Assets") : project.Root;
            if (Path.GetRelativePath(assets, output) is var inner && inner.Split(Path.DirectorySeparatorChar)[0] != ".."
                && !Path.IsPathRooted(inner))
                throw new UsageException(
                    $"'{output}' is among the project's own files, which are never changed. Name a folder elsewhere.");

            using var draft = new GameDraft(output, report);
            var summary = new ProjectImport(project, draft, report).Import(source);
            draft.WriteText(ImportReport.FileName, report.Describe(summary));
            draft.Finish();
            terminal.Out.Write(Terminal.Safe(report.Describe(summary, MostListed)));
            terminal.Out.Flush();
            terminal.Error.WriteLine(
                Terminal.Safe($"\nThe report, with pictures, is {Path.Combine(output, ReportPage.FileName)}"));
            terminal.Error.WriteLine(Terminal.Safe($"To play it, run: footlight play {output}"));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"Nothing was imported. {fault.Message}", fault);
        }
    }

    private string Import(GameRequest source)
    {
        var characters = project.Configuration("Characters");
        var backgrounds = project.Configuration("Backgrounds");
        List<UnityActor> cast = UnityActor.In(characters, "characters"), scenery = UnityActor.In(backgrounds, "backgrounds");
        var texts = project.WithExtension(".nani").ToDictionary(file => file, project.ReadText);
        bool IsMentioned(string word) =>
            texts.Values.Any(text => text?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);
        var resources = new ResourceMap(project, [.. cast, .. scenery], IsMentioned).Place(Registry.Read(project, report));

        scripts.AddRange(new ScriptImport(project, media, report).Import(resources, texts));
        var settings = new ProjectSettings(project, config, report);
        var dialect = settings.Write(scripts, source.Start, source.Dialect);
        ChooseStart(resources);
        ActorSettings.Write(cast, characters["SharedPoses"], settings.PixelsPerUnit, config.Table("characters"));
        ActorSettings.Write(scenery, backgrounds["SharedPoses"], settings.PixelsPerUnit, config.Table("backgrounds"));
        ImportActors(cast, resources);
        ImportActors(scenery, resources);
        foreach (var resource in resources.Where(each => each.Folder is not ("scripts" or "characters" or "backgrounds")))
            ImportOther(resource);

        var variables = new PredefinedVariables(config, dialect, report);
        variables.Write(project);
        var handlers = new HandlerScripts(project, scripts, dialect, report);
        handlers.OwnCommands.UnionWith(new CodeStubs(draft, report).Write(project));
        var screens = ImportInterface([.. resources, .. ImportLoose(resources)], handlers, settings);
        WriteOwnScript(handlers,
            [.. variables.AtStart, .. screens.OpenAtStart.Select(name => $"@showUI {HandlerScripts.Quote(name)}")]);
        SettingsLeft.Report(project, report);
        draft.WriteText("game.toml", config.ToString());

        Game Open() => new GameRequest(draft.Root).Open(new GameFolder(draft.Root));
        var game = Open();
        Lazy<GameTexts> gameTexts = new(() => new(game));
        ImportTranslations(gameTexts, resources);
        if (game.HasVoices && game.Config.Audio.AutoVoice)
            draft.WriteText(AutoVoice.ListFile, PoWriter.Write(PoUpdate.Voices(gameTexts.Value, [])));

        game = Open();
        if (source.Start is not null)
            source.StartOf(game);

        var summary = GameReview.Summarize(game, screens.Keys.Count, report);
        draft.WriteText(ReportPage.FileName, ReportPage.Write(report, summary, game, screens.Keys));
        return summary;
    }

    /// <summary>With no start script, Naninovel plays the first that is registered.</summary>
    private void ChooseStart(List<Placed> resources)
    {
        var stories = scripts.Select(script => script.Name).Except(
            [config["title_script"] as string, config["init_script"] as string, "Title"]).ToList();
        if (config["start"] is not null || scripts.Count == 0)
            return;

        var registered = resources.Where(each => each is { Folder: "scripts", Locale: null }).Select(each => each.Name);
        config["start"] = registered.Concat(StartFinder.UsualNames).FirstOrDefault(stories.Contains)
            ?? stories.FirstOrDefault() ?? scripts[0].Name;
        if (scripts.Count > 1)
            report.Add(Loss.Start, $"The project names no start script, so the game starts with the first: {config["start"]}");
    }

    private InterfaceImport ImportInterface(List<Placed> resources, HandlerScripts handlers, ProjectSettings settings)
    {
        var documents =
            resources.Where(each => each is { Folder: "text", Locale: null, File: { } file } && !project.IsInPackage(file))
            .DistinctBy(each => each.Name).ToDictionary(each => each.Name, each => ManagedText.Read(project.Peek(each.File!)));
        string? TextOf(string document, string key) =>
            documents.GetValueOrDefault(document)?.Find(record => record.Key == key)?.Value;

        FontSettings.Write(project, resources, interfaceFiles, media, config.Table("theme"));
        var kit = new InterfaceKit(project, new(project, report), interfaceFiles, handlers, report, settings.Resolution, TextOf);
        var screens = new InterfaceImport(kit, draft, config);
        foreach (var resource in resources.Where(each => InterfaceImport.Takes(each) && IsPrefab(each.File)).OrderBy(
            each => each.Folder == "buttons"))
            screens.Add(resource);

        screens.Finish();
        return screens;
    }

    /// <summary>Writes what the screens play, and what has to happen before the story's first line.</summary>
    private void WriteOwnScript(HandlerScripts handlers, List<string> opening)
    {
        if (opening.Count > 0 && config["start"] is string start)
            config["start"] =
                $"{handlers.Name}#{handlers.Add("Start", string.Join('\n', [.. opening, $"@goto {HandlerScripts.Quote(start)}"]))}";
        if (handlers.Text is { } text)
            draft.WriteText($"scripts/{handlers.Name}.nani", text);
    }

    private static bool IsPrefab(string? file) => file?.EndsWith(".prefab", StringComparison.OrdinalIgnoreCase) == true;

    private void ImportTranslations(Lazy<GameTexts> texts, List<Placed> resources)
    {
        var documents = resources.Where(each =>
            each is { Folder: "scripts" or "text", Locale: not null, File: not null } && !project.IsInPackage(each.File));
        foreach (var language in documents.GroupBy(each => each.Locale!, StringComparer.OrdinalIgnoreCase))
        {
            var import = new TranslationImport(texts.Value, language.Key, report);
            foreach (var document in language)
                import.Add(document, project.ReadText(document.File!) ?? "");

            if (import.Finish() is { } po && draft.Claim($"locales/{language.Key}", ".po", language.Key) is { } path)
                File.WriteAllText(path, po);
        }
    }

    private void ImportActors(List<UnityActor> actors, List<Placed> resources)
    {
        var art = new ActorArt(project, media, report);
        var folder = actors[0].Folder;
        var byId = resources.Where(each => each.Folder == folder)
            .ToLookup(each => each.Name.Split('/')[0], StringComparer.OrdinalIgnoreCase);
        var unlisted = byId.Select(group => group.Key).Except(actors.Select(actor => actor.Id), StringComparer.OrdinalIgnoreCase);
        foreach (var actor in actors.Skip(1).Concat(unlisted.Select(id => actors[0] with { Id = id })))
            art.Import(actor, [.. byId[actor.Id]], config.Table(folder).Table(actor.Id));
    }

    private void ImportOther(Placed resource)
    {
        // Naninovel registers its own printers, menus and effects too. Footlight has its own of each.
        if (resource.File is not { } file || project.IsInPackage(file))
        {
            var isStock = StockPrefabs.Has(resource.Guid) || (InterfaceImport.Takes(resource) && resource.File is not null);
            if (!isStock && resource.Folder is not ("" or "text"))
                report.Add(resource.File is null ? Loss.Absent : Loss.Package, resource.File ?? resource.Destination);
        }
        else if (resource is { Folder: "text", Locale: null })
        {
            if (!ManagedText.Apply(resource.Name, ManagedText.Read(project.ReadText(file) ?? ""), config))
                report.Add(Loss.Text, file);
        }
        else if (IsPrefab(file))
        {
            if (!InterfaceImport.Takes(resource))
                report.Add(Loss.Prefab, resource.Name, file);
        }
        else if (resource.Folder == "fonts" && !MediaFiles.IsMedia(file))
        {
            if (interfaceFiles.SourceOf(file) is { } font)
                media.Copy(font, resource.Destination);
        }
        else if (MediaFiles.IsMedia(file))
        {
            media.Copy(file, resource.Folder == "" ? resource.Name : resource.Destination);
            if (resource.Folder == "voice" && Path.GetFileName(resource.Name).StartsWith('~'))
                report.Add(Loss.Voice, resource.Destination);
        }
        else if (resource.Folder is not ("" or "text"))
            report.Add(resource.Folder == "voice" && Path.GetExtension(file) == ".asset" ? Loss.Voice : Loss.Format, file);
    }

    /// <summary>
    /// Transition masks and choice buttons need no registration: scripts name them by their path in any Resources folder.
    /// </summary>
    /// <returns>The buttons that are prefabs.</returns>
    private List<Placed> ImportLoose(List<Placed> resources)
    {
        List<Placed> buttons = [];
        var files = project.Files.Select(file => (Name: Registry.InResources(file), File: file))
            .Concat(resources.Where(each => each.Folder == "").Select(each => (Name: (string?)each.Name, File: each.File ?? "")))
            .ToLookup(each => each.Name, each => each.File, StringComparer.OrdinalIgnoreCase);
        var uses = scripts.SelectMany(script => LooseName().Matches(script.Text))
            .Select(match => (IsButton: match.Groups[1].Value.Equals("button", StringComparison.OrdinalIgnoreCase),
                Name: match.Groups[2].Value.Trim('"')));
        foreach (var (isButton, name) in uses.Distinct())
        {
            foreach (var file in files[name])
            {
                if (MediaFiles.IsPicture(file))
                    media.Copy(file, $"{(isButton ? "buttons" : "masks")}/{name}");
                else if (isButton && IsPrefab(file))
                    buttons.Add(new("buttons", name, file, null));
            }
        }

        return buttons;
    }

    [GeneratedRegex("""\b(button|dissolve):("[^"\n]+"|[^\s\]]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex LooseName();
}
