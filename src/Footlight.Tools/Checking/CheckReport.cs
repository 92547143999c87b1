using System.Text;

namespace Footlight.Tools;

/// <summary>Every problem that can be seen without playing, and the size of the story.</summary>
internal sealed record CheckReport(Game Game, IReadOnlyList<Diagnostic> Problems, int Lines, int Words)
{
    public bool HasErrors => Problems.Any(problem => problem.Severity == Severity.Error);

    /// <summary>What the game will do to the saves of an older version, if one was given.</summary>
    public PatchReport? Patch { get; private init; }

    /// <summary>Each place where a script or a screen names a file.</summary>
    public IEnumerable<FileUse> Uses { get; private init; } = [];

    /// <param name="game">The game.</param>
    /// <param name="old">An older version, whose saves are to be tried.</param>
    /// <param name="opensMedia">Whether the headers of pictures, sounds, films and fonts are read.</param>
    public static CheckReport Of(Game game, Game? old = null, bool opensMedia = true)
    {
        var patch = old is null ? null : new PatchReport(game, old);
        var scripts = game.Scenario.Scripts;
        var facts = new ScriptFacts[scripts.Count];
        Parallel.For(0, facts.Length, i => facts[i] = ScriptFacts.Of(scripts[i], game));
        facts = [.. facts, ScreenFacts.Of(game)];

        // A game's code need not say what it sets or starts, so a name that it has at all is taken to be given there.
        var code = new Lazy<List<string>>(() =>
            [.. game.Files.Paths.Where(GameCode.IsSource).Select(
                file => Encoding.UTF8.GetString(GameLoader.ReadAll(game.Files, file)))]);
        bool IsInCode(string name) => code.Value.Exists(text => text.Contains($"\"{name}\"", StringComparison.OrdinalIgnoreCase));

        IEnumerable<Diagnostic> problems =
        [
            .. game.Diagnostics,
            .. ConfigCheck.Run(game),
            .. TranslationCheck.Run(game),
            .. facts.SelectMany(script => script.Problems),
            .. UnsetVariables(game, facts, IsInCode),
            .. StoryNames.Check(game, Array.ConvertAll(facts, script => script.Naming), IsInCode),
            .. opensMedia ? MediaCheck.Run(game) : [],
            .. SavesConfigCheck.Run(game, facts.SelectMany(script => script.Written)),
            .. patch?.Problems ?? [],
            .. UnusedAssets.Find(game, facts),
        ];

        // Until the game's code compiles, all that it declares is unknown, and saying so would bury the cause.
        if (GameCode.WasSkipped(game) || game.Options.Problems.Any(problem => problem.Severity == Severity.Error))
            problems = problems.Where(problem => !problem.Code.StartsWith("unknown-", StringComparison.Ordinal));

        var ordered = problems.Distinct().OrderBy(problem => problem.Where.File, StringComparer.Ordinal)
            .ThenBy(problem => (problem.Where.Line, problem.Where.Column));
        var lines = game.Sources.Sum(source => CountLines(source.Text));
        return new(game, [.. ordered], lines, facts.Sum(script => script.Words))
        {
            Patch = patch,
            Uses = facts.SelectMany(script => script.Uses),
        };
    }

    public Datum ToJson() => Datum.Of(
        ("dialect", Game.Scenario.Dialect.ToString()),
        ("dialectReason", Game.DialectReason is { } reason ? (Datum)reason : null),
        ("scripts", Game.Scenario.Scripts.Count),
        ("lines", Lines),
        ("words", Words),
        ("against", Patch?.ToJson()),
        ("problems", new Datum.Sequence([.. Problems.Select(problem => new Datum.Table(ProblemPrinter.JsonOf(problem)))])));

    public void Print(Terminal terminal)
    {
        static string Count(int number, string noun) =>
            FormattableString.Invariant($"{number:N0} {noun}{(number == 1 ? "" : "s")}");

        var printer = new ProblemPrinter(Game, terminal.Out, terminal.OutHasColor);
        foreach (var problem in Problems)
            printer.Print(problem);

        if (Game.DialectReason is { } reason
            && Game.Sources.Any(source => source.File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase)))
            terminal.Out.WriteLine(Terminal.Safe(
                $"Read as Naninovel {Game.Scenario.Dialect}, because {reason}. To choose, give 'dialect' in game.toml."));

        foreach (var line in Patch?.Guesses.Append(Patch.Summary) ?? [])
            terminal.Out.WriteLine(Terminal.Safe(line));

        var errors = Problems.Count(problem => problem.Severity == Severity.Error);
        terminal.Out.WriteLine($"{Count(Game.Scenario.Scripts.Count, "script")}, {Count(Lines, "line")}, {Count(Words, "word")}: "
            + (Problems.Count == 0
                ? "no problems."
                : $"{Count(errors, "error")}, {Count(Problems.Count - errors, "warning")}."));
    }

    private static IEnumerable<Diagnostic> UnsetVariables(Game game, ScriptFacts[] facts, Func<string, bool> isInCode)
    {
        if (facts.Any(script => script.WritesComputedNames))
            yield break;

        HashSet<string> known =
            new([.. facts.SelectMany(script => script.Written), .. game.Config.Variables.Names, .. game.Config.Text.Names],
                StringComparer.OrdinalIgnoreCase);
        if (game.Config.Saves.AfterLoad is not null)
            known.Add(AfterLoad.VersionVariable);

        string[] written = [.. known];
        foreach (var (name, where) in facts.SelectMany(script => script.Read))
        {
            if (known.Add(name) && !isInCode(name))
                yield return Story.Problems.UnsetVariable.At(where,
                    $"Nothing sets '{name}', so it is always false, 0 or empty.", Spelling.Suggest(name, written));
        }
    }

    private static int CountLines(ReadOnlySpan<char> text) =>
        text.Count('\n') + text.Count('\r') - text.Count("\r\n") + (text is [.., not ('\n' or '\r')] ? 1 : 0);
}
