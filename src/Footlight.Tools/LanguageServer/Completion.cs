using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>The protocol's kinds of completion, which choose an icon.</summary>
internal enum OfferKind
{
    Function = 3, Variable = 6, Actor = 7, Script = 9, Parameter = 10, Value =
    12, Command = 14, File = 17, Label = 18
}

/// <summary>Something that could be written at the cursor.</summary>
/// <param name="Name">What the list shows.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Typed">How many of the characters before the cursor it replaces.</param>
/// <param name="Help">Markdown about it.</param>
internal sealed record Offer(string Name, OfferKind Kind, int Typed, string? Help = null)
{
    /// <summary>What is written, if that is more than its name.</summary>
    public string? Text { get; init; }
}

/// <summary>Works out what kind of thing belongs at the cursor.</summary>
internal sealed class Completion(Cursor cursor)
{
    private readonly Game game = cursor.Game.Game;
    private readonly ValueOffers values = new(cursor.Game.Game, cursor.Game.ScriptOf(cursor.File));

    private int TypedName => cursor.Position.Character - cursor.Word.Start;

    public static Datum At(Cursor cursor) => Protocol.List(
        from offer in cursor.IsInCode ? new Completion(cursor).Offers().DistinctBy(offer => offer.Name) : []
        select Datum.Of(
            ("label", offer.Name),
            ("kind", (int)offer.Kind),
            ("documentation", offer.Help is null ? null : Protocol.Markdown(offer.Help)),
            ("filterText", offer.Text ?? offer.Name),
            ("textEdit", Protocol.Edit(cursor.From(cursor.Position.Character - offer.Typed), offer.Text ?? offer.Name))));

    private IEnumerable<Offer> Offers()
    {
        var line = cursor.Before.TrimStart();
        var path = line[^line.Reverse().TakeWhile(IsPathLetter).Count()..];
        var arrow = line[..^path.Length].TrimEnd();
        if (cursor.IsInk && (arrow.EndsWith("->", StringComparison.Ordinal) || arrow.EndsWith("<-", StringComparison.Ordinal)))
            return Diverts(path);
        if (cursor.IsInBraces || (cursor.IsInk && line.StartsWith('~')))
            return Expression();
        if (cursor.CommandStart is { } start)
            return InCommand(cursor.Before[start..].TrimStart());

        return path == line ? values.Characters(line) : [];
    }

    private static bool IsPathLetter(char letter) => Document.IsNameLetter(letter) || letter == '.';

    private IEnumerable<Offer> InCommand(string text)
    {
        var words = CommandLexer.Split(text, out var openQuote).ConvertAll(word => text[word.Start..word.End]);
        if (openQuote >= 0)
            return [];
        if (text.Length == 0 || char.IsWhiteSpace(text[^1]))
            words.Add("");

        var actions = cursor.IsInk ? game.Catalog.All<InkAction>() : [];
        if (words.Count == 1)
        {
            return game.Catalog.Commands.Select(command =>
                new Offer(command.Name, OfferKind.Command, text.Length, Help.Of(command)))
                .Concat(actions.Select(action => new Offer(action.Id, OfferKind.Command, text.Length, Help.Of(action))));
        }

        var ofActions = actions.SelectMany(action => action.Grammar.Expects(words[..^1]))
            .Select(word => new Offer(word, OfferKind.Parameter, words[^1].Length));
        return game.Catalog.FindCommand(words[0]) is { } found
            ? ofActions.Concat(Arguments(found, words[1..^1], words[^1]))
            : ofActions;
    }

    private IEnumerable<Offer> Arguments(CommandDefinition command, List<string> earlier, string typed)
    {
        static (string? Name, string Value) Split(string word) =>
            word.Split(':', 2) is [var name, var value] && CommandLexer.IsName(name) ? (name, value) : (null, word);
        var given = earlier.ConvertAll(word => Split(word));
        string? ValueOf(string? name) =>
            given.FindLast(each => string.Equals(each.Name, name, StringComparison.OrdinalIgnoreCase)).Value;
        IEnumerable<Offer> Values(ParameterDefinition parameter, string value) =>
            parameter.Type.Syntax == ValueSyntax.Code
                ? Expression()
                : values.Of(command, parameter, value,
                    ValueOf("id") ?? (command.Name == "char" ? ValueOf(null)?.Split('.')[0] : null));

        if (Split(typed) is ({ } name, var written))
            return CommandCall.IsCondition(name) ? Expression() : command.Find(name) is { } named ? Values(named, written) : [];

        var names = command.Parameters.Where(parameter => !parameter.IsNameless && ValueOf(parameter.Name) is null)
            .Select(parameter =>
                new Offer(parameter.Name, OfferKind.Parameter, typed.Length, Help.Of(parameter)) { Text = parameter.Name + ":" })
            .Append(
                new("if", OfferKind.Parameter, typed.Length, "Runs the command only if an expression is true.") { Text = "if:" });
        var takesNameless = command.Nameless is { } nameless
            && (ValueOf(null) is null || nameless.Type.Syntax == ValueSyntax.Code);
        return (takesNameless ? Values(command.Nameless!, typed) : []).Concat(typed.All(Document.IsNameLetter) ? names : []);
    }

    private IEnumerable<Offer> Expression()
    {
        var variables = cursor.Game.Symbols.All.Where(mention => mention is { Declares: true, Symbol.Kind: SymbolKind.Variable })
            .DistinctBy(mention => mention.Symbol)
            .Select(mention => cursor.Game[mention.At.File][mention.At.Line][mention.At.Start..mention.At.End]);
        if (values.Script is InkScript { Story: var story })
            return story.Variables.Select(name => new Offer(name, OfferKind.Variable, TypedName))
                .Concat(Diverts(cursor.Before[^TypedName..]));

        return variables.Concat(game.Config.Variables.Names).Concat(game.Config.Text.Names)
            .Select(name => new Offer(name, OfferKind.Variable, TypedName))
            .Concat(game.Catalog.All<FunctionDefinition>()
                .Select(function => new Offer(function.Name, OfferKind.Function, TypedName, Help.Of(function))));
    }

    // After a dot, what is inside that knot or stitch. Otherwise the knots, and what is inside the one that the cursor is in.
    private IEnumerable<Offer> Diverts(string path)
    {
        var titles = (values.Script as InkScript)?.Story.Program.Titles.Values.ToList() ?? [];
        var knot = titles.Where(each =>
            each.IsScene && each.Where.File == cursor.File && each.Where.Line <= cursor.Position.Line + 1)
            .MaxBy(each => each.Where.Line)?.Title.Split('.')[0];
        var outer = AssetIndex.Compose(path[..(path.LastIndexOf('.') + 1)]);
        var names = titles.Where(each => outer.Length > 0
            ? each.Title == outer + each.Label || each.Title == $"{knot}.{outer}{each.Label}"
            : !each.Title.Contains('.') || each.Title.StartsWith($"{knot}.", StringComparison.Ordinal))
            .Select(each => each.Label!);
        return names.Concat(outer.Length > 0 ? [] : ["END", "DONE"]).Select(name => new Offer(name, OfferKind.Label, TypedName));
    }
}
