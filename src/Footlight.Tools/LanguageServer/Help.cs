using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>What an editor shows of a command, a parameter, a function, a label or a file.</summary>
internal static class Help
{
    private const int PreviewLines = 6;

    public static Datum? Hover(Cursor cursor)
    {
        if (cursor.Mention is { Symbol.Kind: not SymbolKind.Variable } mention)
            return Shown(Of(mention.Symbol, cursor.Game), mention.At);
        if (!cursor.IsInCode)
            return null;

        var word = cursor.Word;
        var catalog = cursor.Game.Game.Catalog;
        var name = cursor.Line[word.Start..word.End];
        var after = cursor.Line.ElementAtOrDefault(word.End);
        if (after == '(' && (!cursor.IsInk || cursor.CommandStart is not null))
        {
            var overloads = catalog.All<FunctionDefinition>()
                .Where(function => function.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            return Shown(string.Join("\n\n", overloads.Select(Of)), word);
        }

        if (cursor.CommandStart is not { } start)
            return null;

        var text = cursor.Line[start..];
        if (cursor.IsInk && InkAction.For(text.Split('#')[0].Trim(), catalog) is { } action)
            return Shown(Of(action), word);
        if (catalog.FindCommand(text.TrimStart().Split(' ', '\t', ']')[0]) is not { } command)
            return null;

        var isName = cursor.Line.AsSpan(start, Math.Max(0, word.Start - start)).IsWhiteSpace();
        var isParameter = after is ':' or '!' || cursor.Line.ElementAtOrDefault(word.Start - 1) == '!';
        return Shown(isName ? Of(command) : isParameter && command.Find(name) is { } parameter ? Of(parameter) : "", word);
    }

    public static string Of(CommandDefinition command) => string.Join("\n\n", new[]
    {
        $"**@{command.Name}**",
        command.Summary,
        command.Example.Length > 0 ? Protocol.Fenced(command.Example, "nani") : "",
        string.Join('\n', command.Parameters.Select(parameter => $"- {Of(parameter)}")),
    }.Where(part => part.Length > 0));

    public static string Of(ParameterDefinition parameter) =>
        $"`{parameter.Name}` ({parameter.Type.Name}{(parameter.IsRequired ? ", required" : "")}): {parameter.Summary}";

    public static string Of(FunctionDefinition function) => $"{Protocol.Fenced(function.Signature)}\n{function.Summary}";

    public static string Of(InkAction action) => Protocol.Fenced($"# {action.Syntax}");

    private static string Of(Symbol symbol, OpenGame game)
    {
        if (symbol.Kind == SymbolKind.Asset)
            return Protocol.Fenced(symbol.File)
                + (AssetIndex.MediaOf(symbol.File) == Media.Picture ? $"\n![]({game[symbol.File].Uri})" : "");

        var first = game.Symbols.Definitions(symbol).Select(at => at.Line).FirstOrDefault();
        var preview = game[symbol.File].Lines.Skip(first).Where(line => line.Trim().Length > 0)
            .Take(PreviewLines).Select(line => line[..Math.Min(line.Length, 200)]);
        var place = Protocol.Fenced($"{symbol.File}:{first + 1}");
        var language = OpenGame.IsInk(symbol.File) ? "ink" : "nani";
        return place + "\n" + Protocol.Fenced(string.Join('\n', preview), language);
    }

    private static Datum.Table? Shown(string markdown, Stretch at) =>
        markdown.Length == 0 ? null : Datum.Of(("contents", Protocol.Markdown(markdown)), ("range", Protocol.Range(at)));
}
