using System.Text;

namespace Footlight.Tools;

/// <summary>A file of the game, and a place that names it.</summary>
internal readonly record struct FileUse(string File, SourceSpan Where);

/// <summary>A place that a screen's handler leads to.</summary>
internal sealed record ScreenJump(string Screen, Endpoint Written, Place Target, SourceSpan Where);

/// <summary>All that one script says of itself.</summary>
internal sealed class ScriptFacts(Game game, IServiceProvider services) : CheckContext(game.Scenario, services)
{
    public List<Diagnostic> Problems { get; } = [];

    /// <summary>Each variable that is read, and where that first happens.</summary>
    public Dictionary<string, SourceSpan> Read { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HashSet<string> Written { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool WritesComputedNames { get; private set; }

    public List<FileUse> Uses { get; } = [];

    public List<ScreenJump> ScreenJumps { get; } = [];

    public HashSet<string> ComputedValues { get; } = [];

    public int Words { get; private set; }

    public ScriptNames Naming => field ??= new(game, this);

    public static ScriptFacts Of(Script script, Game game)
    {
        List<Diagnostic> ofServices = [];
        using var services = game.OpenServices(ofServices.Add);
        var facts = new ScriptFacts(game, services);
        facts.Problems.AddRange(ofServices);
        facts.Problems.AddRange(script.Diagnostics);
        for (var (step, count) = (0, script.StepCount); step < count; step++)
        {
            try
            { facts.Visit(new(script, step)); }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                facts.Report(CodeFaults.Describe(fault, facts.Where, "Checking this command"));
            }
        }

        return facts;
    }

    /// <summary>
    /// Words are what white space separates. In Chinese and Japanese, which have none, each character counts as one.
    /// </summary>
    public static int CountWords(string text) => CountPlainWords(Markup.Plain(text));

    private static int CountPlainWords(ReadOnlySpan<char> plain)
    {
        plain = plain.Trim();
        if (!plain.IsEmpty && Ascii.IsValid(plain) && !plain.ContainsAny('\t', '\n', '\r') && plain.IndexOf("  ") < 0)
            return plain.Count(' ') + 1;

        var count = 0;
        var inWord = false;
        foreach (var c in plain)
        {
            var standsAlone = c is (>= '\u3041' and <= '\u30FF') or (>= '\u3400' and <= '\u9FFF');
            var isPart = !char.IsWhiteSpace(c) && c is not ((>= '\u3000' and <= '\u303F') or (>= '\uFF01' and <= '\uFF1F'));
            if (standsAlone || (isPart && !inWord))
                count++;

            inWord = isPart && !standsAlone;
        }

        return count;
    }

    public override void Report(Diagnostic problem) => Problems.Add(problem);

    public override void Reads(string variable) => Read.TryAdd(variable, Where);

    public override void Writes(string? variable)
    {
        if (variable is null)
            WritesComputedNames = true;
        else
            Written.Add(variable);
    }

    public override void Shows(StoryText text, string? speaker = null)
    {
        Words += CountWords(text.Wording);
        if (speaker is not null)
            Naming.NoteSpeaker(speaker);

        if (!text.Wording.Contains('<'))
            return;

        if (Markup.HasTagCutShort(text.Wording))
            Report(Story.Problems.LikelyMistake, "A '<' or '>' inside this tag cuts it short.",
                "Put the comparison in quotes, as in <@sfx Bell if:\"n>0\">, or write the value in braces.");

        foreach (var token in Markup.Read(text.Wording))
        {
            if (token.Tag == Markup.Event)
                CommandCall.Parse(token.Value, Scenario.Catalog, Scenario.Dialect, Where, Report)?.Check(this);
            if (token is { Tag: "font", Closes: false } && IsPlain(token.Value)
                && NameKind.Font.Check(token.Value.Replace(" SDF", ""), game, Where) is { } lack)
                Report(lack);

            if (token is { Tag: "sprite", Closes: false } && IsPlain(token.Value))
                new Asset(token.Value, Media.Picture, "icons", "").Check(this);

            if (token is { Tag: "tip", Closes: false } && !game.Config.Tips.Has(token.Value))
                Report(Story.Problems.UnknownName, $"There is no tip called '{token.Value}' in game.toml.",
                    Spelling.Suggest(token.Value, game.Config.Tips.Names));
        }
    }

    public override void Needs(string file) => Uses.Add(new(file, Where));

    public override void Computes(string pattern) => ComputedValues.Add(pattern);

    internal override void Runs(CommandCall call) => Naming.Note(call);

    internal override bool TakesPlain(ReadOnlySpan<char> text, string? speaker)
    {
        if (text.Contains('<'))
            return false;

        Words += CountPlainWords(text);
        if (speaker is not null)
            Naming.NoteSpeaker(speaker);

        return true;
    }

    private static bool IsPlain(string value) => value.Length > 0 && !value.Contains('{');
}
