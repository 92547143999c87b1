using System.Collections.Concurrent;

namespace Footlight.Engine;

/// <summary>A screen as it will show: its template, with the parts that go with it.</summary>
/// <param name="Template">The game's own, or a built-in one.</param>
/// <param name="Parts">The parts that it uses at any depth, by their names.</param>
/// <param name="Problems">What is wrong with the game's files for it, whether or not those are the ones that show.</param>
internal sealed record LinkedScreen(ScreenTemplate Template, Dictionary<string,
    ScreenTemplate> Parts, List<Diagnostic> Problems)
{
    public IEnumerable<ScreenTemplate> Templates => Parts.Values.Append(Template);
}

/// <summary>A game's screens, compiled as they are needed. In place of a broken one, it gives the built-in one.</summary>
internal sealed class ScreenLibrary(Game game)
{
    private readonly ConcurrentDictionary<ScreenFile, ScreenTemplate> templates = new(ReferenceEqualityComparer.Instance);
    private readonly ConcurrentDictionary<string, LinkedScreen?> linked = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, bool> passive = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The engine's own commands, which built-in screens run even where the game has replaced some.</summary>
    private Catalog EngineCommands =>
        field ??= game.Catalog.ReplacesCommands ? Game.CreateCatalog() : game.Catalog;

    public static ScreenLibrary Of(Game game) => game.Derived(static game => new ScreenLibrary(game));

    /// <summary>The screen of a key such as <c>TitleUI</c> or <c>printers/Chat</c>, or null where there is none.</summary>
    public LinkedScreen? Find(string key) => linked.TryGetValue(key, out var screen) ? screen : linked.GetOrAdd(key, Link);

    public ScreenTemplate Compile(ScreenFile file) => templates.GetOrAdd(
        file,
        _ => new TemplateCompiler(file, file.IsBuiltIn ? EngineCommands : game.Catalog, game.Scenario.Dialect).Compile());

    /// <summary>
    /// Whether nothing in a screen, or in those that it opens, can get a story that has stopped going again.
    /// </summary>
    public bool IsPassive(string name) => passive.GetOrAdd(name, _ =>
        Find(name)?.Template.File.Meta("passive") is { } stated ? stated != "false" : !MovesOn(name, name, []));

    /// <summary>The game's own file with its parts, broken or not.</summary>
    public LinkedScreen LinkAsWritten(ScreenFile file) => Link(file, usesOwnParts: true, out _);

    private bool MovesOn(string name, string first, HashSet<string> seen)
    {
        if (!seen.Add(name.ToLowerInvariant()) || Find(name) is not { } screen)
            return false;

        // Closing a screen that the first has opened only leads back to the first.
        return screen.Templates.SelectMany(template => template.Handlers).Any(handler =>
            (handler.MovesOn(first, game)
                && (name == first || handler.Calls.Any(call => call.Definition.Name is not ("close" or "hideUI"))))
            || handler.Opened.Any(other => MenuPages.Find(other, game) is null && MovesOn(other, first, seen)));
    }

    private LinkedScreen? Link(string key)
    {
        var builtIn = BuiltInScreenFiles.Find(key);
        if ((game.Screens[key] ?? builtIn) is not { } file)
            return null;

        var screen = Link(file, usesOwnParts: true, out var isBroken);
        builtIn ??= key.StartsWith(ScreenFiles.Printers, StringComparison.OrdinalIgnoreCase)
            ? BuiltInScreenFiles.Find("printers/Dialogue")
            : key.StartsWith(ScreenFiles.Choices, StringComparison.OrdinalIgnoreCase)
                ? BuiltInScreenFiles.Find("choices/ButtonList")
            : null;
        return isBroken && builtIn is not null
            ? Link(builtIn, usesOwnParts: false, out _) with { Problems = screen.Problems }
            : screen;
    }

    private LinkedScreen Link(ScreenFile file, bool usesOwnParts, out bool isBroken)
    {
        var screen = new LinkedScreen(Compile(file), new(StringComparer.OrdinalIgnoreCase), []);
        AddParts(screen.Template, screen, usesOwnParts, [file.Key]);
        var isPrinter = file.Key.StartsWith(ScreenFiles.Printers, StringComparison.OrdinalIgnoreCase);
        if (isPrinter && file.Meta("separates") is null && !screen.Templates.Any(template => template.HasReveal))
            screen.Problems.Add(Problems.Syntax.At(new(file.Path),
                "This printer has nowhere to show its text.", "Add <reveal></reveal>."));

        isBroken = screen.Problems.Count > 0 || screen.Templates.Any(template => template.IsBroken);
        screen.Problems.AddRange(screen.Templates.SelectMany(template => template.Problems));
        return screen;
    }

    private void AddParts(ScreenTemplate template, LinkedScreen screen, bool usesOwnParts, List<string> path)
    {
        foreach (var use in template.PartUses)
        {
            var name = use["name"]!.Value.Wording;
            var key = ScreenFiles.Parts + name;
            if (path.FindIndex(earlier => earlier.Equals(key, StringComparison.OrdinalIgnoreCase)) is >= 0 and var start)
            {
                var circle = string.Join(" > ", path[start..].Append(key));
                screen.Problems.Add(Problems.EndlessLoop.At(use.Where,
                    $"This part includes itself: {circle}.", "Take one of them out."));
            }
            else if (((usesOwnParts ? game.Screens[key] : null) ?? BuiltInScreenFiles.Find(key)) is not { } file)
            {
                var names = game.Screens.Keys.Concat(BuiltInScreenFiles.Keys)
                    .Where(each => each.StartsWith(ScreenFiles.Parts, StringComparison.OrdinalIgnoreCase))
                    .Select(each => each[ScreenFiles.Parts.Length..]);
                var fix = Spelling.Suggest(name, names) ?? $"Add {ScreenFiles.Folder}{key}.html.";
                screen.Problems.Add(Problems.MissingTarget.At(use.Where, $"There is no part called '{name}'.", fix));
            }
            else if (path.Count >= Limits.Nesting)
            {
                screen.Problems.Add(
                    Problems.EndlessLoop.At(use.Where, $"Parts are nested more than {Limits.Nesting} deep here."));
            }
            else if (screen.Parts.TryAdd(name, Compile(file)))
            {
                AddParts(screen.Parts[name], screen, usesOwnParts, [.. path, key]);
            }
        }
    }
}
