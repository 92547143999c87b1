namespace Footlight.Engine;

/// <summary>The commands of an attribute such as <c>onclick</c>.</summary>
internal sealed class ScreenHandler
{
    /// <summary>The commands that only work the menus or make a noise, and leave the story as it is.</summary>
    private static readonly HashSet<string> Harmless = new(StringComparer.OrdinalIgnoreCase)
    {
        "newGame", "continueGame", "saveGame", "loadGame", "deleteSave",
        "exportSave", "importSave", "rollBack", "replay", "quit",
        "title", "auto", "skip", "setting", "rebind", "confirm", "replayVoice",
        "pick", "answer", "toast", "openURL", "sfx", "save",
    };

    private readonly List<CommandCall> calls = [];
    private readonly List<string> opened = [];
    private readonly List<string> closed = [];

    public IReadOnlyList<CommandCall> Calls => calls;

    /// <summary>The screens that it opens.</summary>
    public IReadOnlyList<string> Opened => opened;

    /// <summary>Reads commands, each of which starts at a word with an <c>@</c>.</summary>
    public static ScreenHandler Parse(string text, Catalog catalog, Dialect dialect,
        SourceSpan where, Action<Diagnostic> report)
    {
        var handler = new ScreenHandler();
        var words = CommandLexer.Split(text, out _);
        if (words.Count > 0 && text[words[0].Start] != '@')
        {
            report(Problems.Syntax.At(where, "A handler is script commands; there is no JavaScript.",
                text.StartsWith('“') ? "Use straight quotes, not curly ones." : "Write it as in onclick=\"@goto Town\"."));
            return handler;
        }

        for (int first = 0, next = 1; first < words.Count; first = next++)
        {
            while (next < words.Count && text[words[next].Start] != '@')
                next++;

            var start = words[first].Start + 1;
            var command = text[start..words[next - 1].End].TrimEnd(';', ' ');
            if (CommandCall.Parse(command, catalog, dialect, PlaceIn(text, start, where), report) is not { } call)
                continue;

            if (call.Definition.NeedsBlock)
                report(Problems.Syntax.At(call.Where,
                    $"@{call.Definition.Name} needs lines under it, so it cannot stand in a handler.",
                    "Jump to a label that has it."));
            else
                handler.Add(call, command);
        }

        return handler;
    }

    /// <summary>Whether a command's values are the names of screens, slots and settings, and never of files.</summary>
    public static bool NamesNoFile(CommandCall call) =>
        call.Definition.Name is "showUI" or "hideUI"
            || (call.Definition.Name != "sfx" && Harmless.Contains(call.Definition.Name));

    /// <summary>Whether it can get a story that has stopped going again, or closes the screen that holds it up.</summary>
    public bool MovesOn(string screen, Game game) => calls.Exists(call =>
        call.Definition.Name is "goto" or "gosub" or "return" or "resume" or "close"
        || closed.Contains(screen, StringComparer.OrdinalIgnoreCase)
        || CommandFacts.Of(call, game).MayJump);

    /// <summary>Whether it does anything that is saved with the game, in a screen with some variables of its own.</summary>
    public bool ChangesStory(ScreenMemory memory, Game game) => calls.Exists(call => call.Definition.Name switch
    {
        "set" => CommandFacts.Of(call, game).Written.Exists(name => name is null || !memory.Variables.ContainsKey(name)),
        "showUI" or "hideUI" =>
            opened.Count + closed.Count == 0 || opened.Concat(closed).Any(name => MenuPages.Find(name, game) is null),
        "close" => MenuPages.Find(memory.Screen, game) is null && !MenuPages.IsAutomatic(memory.Screen),
        var name => !Harmless.Contains(name),
    });

    /// <summary>Whether all that it does is set the screen's own variables.</summary>
    public bool OnlyRemembers(ScreenMemory memory, Game game) =>
        calls.TrueForAll(call => call.Definition.Name == "set") && !ChangesStory(memory, game);

    /// <summary>Runs its commands, up to a question for the player.</summary>
    /// <param name="session">The open game.</param>
    /// <param name="scope">The names that they can use.</param>
    /// <param name="asksFirst">Whether there is a player to ask. Without one, <c>@confirm</c> is taken as answered.</param>
    /// <param name="first">The command to start at.</param>
    public void Run(GameSession session, ScreenScope scope, bool asksFirst, int first = 0) => session.Player.Do(story =>
    {
        story.Locals = scope;
        for (var i = first; i < calls.Count; i++)
        {
            scope.Asking = null;
            Run(calls[i], story);
            if (scope.Asking is not { } question || !asksFirst)
                continue;

            var rest = i + 1;
            story.Cue(question with { Yes = () => Run(session, scope, asksFirst, rest) });
            return;
        }
    });

    /// <summary>A fault is the screen's, and not that of the line which the story happens to be at.</summary>
    private static void Run(CommandCall call, StoryContext story)
    {
        try
        {
            call.Run(story);
        }
        catch (StoryException fault) when (fault.Where is null)
        {
            throw new StoryException(fault.Kind, fault.Message, fault.Fix) { Where = call.Where };
        }
    }

    private static SourceSpan PlaceIn(string text, int offset, SourceSpan start)
    {
        var before = text.AsSpan(0, offset);
        return before.Contains('\n')
            ? new(start.File, start.Line + before.Count('\n'), offset - before.LastIndexOf('\n'))
            : start.Slice(offset, 0);
    }

    private void Add(CommandCall call, string command)
    {
        calls.Add(call);
        if (call.Definition.Name is "showUI" or "hideUI" && command.Split(' ') is [_, var names, ..] && !names.Contains(':'))
            (call.Definition.Name == "showUI" ? opened : closed).AddRange(names.Split(','));
    }

    /// <summary>What a command says of itself.</summary>
    private sealed class CommandFacts(Game game) : CheckContext(game.Scenario, new OnlyGame(game))
    {
        public List<string?> Written { get; } = [];

        public bool MayJump { get; private set; }

        public static CommandFacts Of(CommandCall call, Game game)
        {
            var facts = new CommandFacts(game);

            // One that cannot describe itself here might do anything.
            var guard = new CodeGuard(() => call.Where, _ => { });
            if (!guard.Try("", () => call.Check(facts)))
                facts.MayGoAnywhere();

            return facts;
        }

        public override void Writes(string? variable) => Written.Add(variable);

        public override void MayGoTo(Place place) => MayJump = true;

        public override void MayGoAnywhere() => MayJump = true;
    }

    private sealed class OnlyGame(Game game) : IServiceProvider
    {
        public object? GetService(Type serviceType) => serviceType == typeof(Game) ? game : null;
    }
}
