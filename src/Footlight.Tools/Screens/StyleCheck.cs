using System.Text.RegularExpressions;
using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>Reports what in a game's CSS would be passed over, and tells of the files that it names.</summary>
internal sealed partial class StyleCheck(Game game, CheckContext listener)
{
    private const string OfEngine =
        "text panel solid accent on-accent highlight font heading-font text-size radius touch value "
        + "stage-left stage-top stage-width stage-height stage-ratio printer-height choices-height";

    /// <summary>Stands for an expression in a <c>style</c> attribute, whose value is known only in play.</summary>
    private const string Computed = "var(--value)";

    /// <summary>Of each sort, in one sheet. Placing and explaining one takes a while.</summary>
    private const int MostFaults = 200;

    private readonly HashSet<string> variables = [.. OfEngine.Split(' ').Select(name => $"--{name}")];
    private readonly HashSet<string> animations = ["none", "inherit", "initial", "unset"];
    private readonly List<Use> variableUses = [];
    private readonly List<Use> animationUses = [];

    /// <param name="css">The sheet.</param>
    /// <param name="start">Where its first character is.</param>
    public void CheckSheet(string css, SourceSpan start)
    {
        var sheet = new StyleSheet(css);
        List<SheetFault> faults = [];
        var declarations = SheetCheck.DeclarationsOf(sheet, faults);
        animations.UnionWith(sheet.Animations.Select(animation => animation.Name));
        Check(declarations, faults, css, start);
    }

    public void CheckInline(ScreenText style, SourceSpan start)
    {
        var css = string.Join(Computed, style.Pieces);
        List<SheetFault> faults = [];
        Check(SheetParser.ReadDeclarations(css, faults), faults, css, start);
    }

    public void CheckAddress(string address, Media media, SourceSpan where)
    {
        listener.Where = where;
        if (address.StartsWith(ScreenAddresses.Actor, StringComparison.Ordinal)
            || address.StartsWith(ScreenAddresses.Slot, StringComparison.Ordinal))
            return;

        var asset = media == Media.Sound
            ? Asset.Sound(ScreenAddresses.Sound(address))
            : new(address.TrimStart('/'), media, "", "pictures");
        if (address.Contains(':') || address.StartsWith("//", StringComparison.Ordinal))
            listener.Report(Problems.Unsupported, "A screen fetches nothing from an address.",
                "Put the file into the game's folder, and give its path there.");
        else if (asset.In(game.Assets) is not null)
            asset.Check(listener);
        else
            listener.Report(Problems.MissingAsset, $"There is no file called '{address}'.",
                Spelling.Suggest(address, game.Files.Paths) ?? "Addresses start at the game's folder.");
    }

    /// <summary>Reports the names that no sheet gives a meaning, now that all have been seen.</summary>
    public void Finish()
    {
        if (variableUses.Count + animationUses.Count == 0)
            return;

        var builtIn = string.Concat(BuiltInScreens.Keys.Select(BuiltInScreens.SourceOf)) + BuiltInScreenFiles.Sheet;
        foreach (var (name, where) in variableUses.Where(use =>
            !variables.Contains(use.Name) && !builtIn.Contains(use.Name, StringComparison.Ordinal)))
            listener.Report(Problems.UnknownName.At(where, $"Nothing sets '{name}', so this declaration does nothing.",
                Spelling.Suggest(name, variables)));

        foreach (var (name, where) in animationUses.Where(use =>
            !animations.Contains(use.Name) && !builtIn.Contains($"@keyframes {use.Name} ", StringComparison.Ordinal)))
            listener.Report(Problems.UnknownName.At(where, $"There are no @keyframes called '{name}'.",
                Spelling.Suggest(name, animations)));
    }

    private static SourceSpan PlaceIn(string css, int offset, SourceSpan start, int length = 0)
    {
        var before = css.AsSpan(0, offset);
        var column = before.Contains('\n') ? offset - before.LastIndexOf('\n') : start.Column + offset;
        return new(start.File, start.Line + before.Count('\n'), column, length);
    }

    /// <summary>The first font of a declaration's list. Null where it leaves the choice to the engine.</summary>
    private static string? FamilyIn(Declaration declaration)
    {
        if (declaration is not { Name: "font-family" or "font", UsesVariables: false })
            return null;

        var first = declaration.Terms.TakeWhile(term => term is not { Kind: TermKind.Symbol, Text: "," }).ToList();
        var words = first.Skip(first.FindLastIndex(term => term.Kind is not (TermKind.Word or TermKind.Quoted)) + 1);
        var family = string.Join(' ', words.Select(term => term.Text));
        return family is "" or "sans-serif" or "system-ui" or "inherit" or "initial" or "unset" ? null : family;
    }

    private void Check(List<Declaration> declarations, List<SheetFault> faults, string css, SourceSpan start)
    {
        // What follows such a comment is read as a part of it, so the parser's own complaints there would only mislead.
        var comments = CommentOrText().Matches(css).Where(match => match.Groups["slashes"].Success).Select(match => match.Index)
            .Take(MostFaults).ToList();
        foreach (var comment in comments)
        {
            listener.Report(Problems.LikelyMistake.At(PlaceIn(css, comment, start, 2),
                "CSS has no comments that start with //, so the rule or declaration after this is lost.", "Write /* ... */."));
        }

        foreach (var fault in faults.Where(fault => !comments.Contains(fault.Offset)).Take(MostFaults))
            listener.Report((fault.IsBroken ? Problems.LikelyMistake : Problems.Unsupported)
                .At(PlaceIn(css, fault.Offset, start), fault.Message));

        var invalid = 0;
        foreach (var declaration in declarations.Where(declaration => !comments.Contains(declaration.Offset)))
        {
            if (!Check(declaration, PlaceIn(css, declaration.Offset, start, declaration.Name.Length)) && ++invalid == MostFaults)
                break;
        }
    }

    /// <summary>Says whether it is supported.</summary>
    private bool Check(Declaration declaration, SourceSpan where)
    {
        var name = declaration.Name;
        var isSupported = declaration.IsVariable || (declaration.Target is not null && SheetCheck.IsValid(declaration));
        if (declaration.IsVariable)
        {
            variables.Add(name);
        }
        else if (declaration.Target is null)
        {
            listener.Report(Problems.Unsupported.At(where, $"The property '{name}' is not supported.",
                Spelling.Suggest(name, Shorthands.Names)));
        }
        else if (!isSupported)
        {
            var fix = declaration.Value.Contains(':') ? "Is a ';' missing?"
                : declaration.Terms.Any(term => term is { Kind: TermKind.Number, Text: "", Number: not 0 })
                    ? "Does a number lack its unit, such as px?"
                : "The manual's page on HTML and CSS lists the values.";
            listener.Report(Problems.Unsupported.At(where,
                $"'{name}: {declaration.Value.Split('\n')[0]}' is not supported.", fix));
        }
        else
        {
            animationUses.AddRange(SheetCheck.AnimationsIn(declaration).Select(animation => new Use(animation, where)));
            if (FamilyIn(declaration) is { } family && NameKind.Font.Check(family, game, where) is { } lack)
                listener.Report(lack);
        }

        foreach (var term in Term.Within(declaration.Terms))
        {
            if (term is { Kind: TermKind.Function, Text: "var", Arguments: [var only] })
                variableUses.Add(new(only.Text, where));
            else if (term.Url is { } address && !address.Contains("var(", StringComparison.Ordinal))
                CheckAddress(address, name.EndsWith("-sound", StringComparison.Ordinal) ? Media.Sound : Media.Picture, where);
        }

        return isSupported;
    }

    /// <summary>Matches real comments, strings and addresses too, so that the slashes in those are passed over.</summary>
    [GeneratedRegex("""/\*[\s\S]*?(?:\*/|\z)|"[^"\n]*"|'[^'\n]*'|url\([^)]*\)|(?<slashes>//[^\n]*)""")]
    private static partial Regex CommentOrText();

    private sealed record Use(string Name, SourceSpan Where);
}
