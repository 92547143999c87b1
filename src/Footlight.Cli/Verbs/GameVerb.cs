using Footlight.Story;

namespace Footlight.Cli;

/// <summary>A verb that takes a game, with the options that all such verbs share.</summary>
internal sealed class GameVerb : System.CommandLine.Command
{
    private readonly Argument<string> game = new("GAME") { Description = "A game folder, a folder of scripts, or one script" };
    private readonly Option<string> start = new("--start") { Description = "Where to start", HelpName = "Script[#Label]" };
    private readonly Option<string> dialect = new("--dialect")
    {
        Description = "The Naninovel version of the scripts",
        HelpName = "1.18",
    };
    private readonly Option<string> locale = new("--locale") { Description = "The language", HelpName = "fr" };

    private readonly Option<bool> noCode = NoCodeOption();

    public GameVerb(string name, string description, params System.CommandLine.Option[] options) : base(name, description)
    {
        Add(game);
        foreach (var option in (System.CommandLine.Option[])[.. options, start, dialect, locale, noCode])
            Add(option);
    }

    /// <summary>Sets what the verb does, given the game that was asked for. The result is the exit status.</summary>
    public GameVerb Does(Func<GameRequest, ParseResult, int> action)
    {
        SetAction(parsed => action(new(parsed.GetRequiredValue(game))
        {
            Start = parsed.GetValue(start),
            Locale = parsed.GetValue(locale),
            SkipsCode = parsed.GetValue(noCode),
            Dialect = ReadDialect(parsed.GetValue(dialect)),
        }, parsed));
        return this;
    }

    public static Option<bool> NoCodeOption() => new("--no-code") { Description = "Neither compile nor run the game's C#" };

    public static Dialect? ReadDialect(string? version) => version is null
        ? null
        : Dialect.Parse(version) ?? throw new UsageException($"--dialect: '{version}' is not a version from 1.13 to 1.22.");
}
