using Tomlyn.Syntax;
using ValueSyntax = Tomlyn.Syntax.ValueSyntax;

namespace Footlight.Studio;

/// <summary>What a piece of TOML is.</summary>
internal enum PieceKind
{
    /// <summary>A header and the lines under it, or the lines above the first header.</summary>
    Section,

    /// <summary>A key and its value, on a line of their own.</summary>
    Line,

    /// <summary>A member of an inline table, or an item of a list.</summary>
    Item,
}

/// <summary>A piece of a TOML text.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Path">The keys that lead to it, with an item of a list as its number.</param>
/// <param name="Parent">The section, inline table or list that it is written in.</param>
/// <param name="Start">Where its header or key starts, or else its value.</param>
/// <param name="ValueStart">Where its value starts.</param>
/// <param name="End">Where its header or value ends.</param>
internal sealed record Piece(PieceKind Kind, string[] Path, Piece? Parent, int Start, int ValueStart, int End)
{
    /// <summary>Whether it is one of the <c>[[tables]]</c> of a list.</summary>
    public bool IsListed { get; init; }
}

/// <summary>Where each table and value of a TOML text is.</summary>
internal sealed class TomlOutline
{
    private readonly Dictionary<string, int> listLengths = [];

    /// <exception cref="UsageException">The text is not valid TOML.</exception>
    public TomlOutline(string text)
    {
        var document = Toml.Parse(text);
        var lines = text.Split('\n');
        while (FirstFault(document) is { } line && line < lines.Length && TomlRepair.Of(lines[line]) != lines[line])
        {
            lines[line] = TomlRepair.Of(lines[line]);
            document = Toml.Parse(string.Join('\n', lines));
        }

        if (FirstFault(document) is { } fault)
            throw new UsageException($"Line {fault + 1} of game.toml is not valid TOML. Mend it first, so that nothing is lost.");

        Text = string.Join('\n', lines);
        AddSection(new(PieceKind.Section, [], null, 0, 0, 0), document.KeyValues);
        foreach (var table in document.Tables)
        {
            var path = PathOf(table);
            var end = EndOf(table.CloseBracket!);
            var section = new Piece(PieceKind.Section, path, null, table.OpenBracket!.Span.Offset, end, end);
            AddSection(section with { IsListed = table is TableArraySyntax }, table.Items);
        }
    }

    /// <summary>The text, with the slips that the engine forgives put right.</summary>
    public string Text { get; }

    public List<Piece> Pieces { get; } = [];

    /// <summary>The path of the first thing on a line, counted from 1. Null where there is none, or the text is broken.</summary>
    public static string[]? PathAt(string text, int line)
    {
        try
        {
            var outline = new TomlOutline(text);
            int LineOf(Piece piece) => outline.Text.AsSpan(0, piece.Start).Count('\n') + 1;
            return outline.Pieces.Find(piece => piece.Path.Length > 0 && LineOf(piece) == line)?.Path;
        }
        catch (UsageException)
        {
            return null;
        }
    }

    private static int? FirstFault(DocumentSyntax document) =>
        document.Diagnostics.FirstOrDefault(each => each.Kind == DiagnosticMessageKind.Error)?.Span.Start.Line;

    private static int EndOf(SyntaxNode node) => node.Span.End.Offset + 1;

    // A header names the last table of each list on its way.
    private string[] PathOf(TableSyntaxBase table)
    {
        var keys = Toml.PartsOf(table.Name!);
        List<string> path = [];
        foreach (var (index, key) in keys.Index())
        {
            path.Add(key);
            var name = string.Join('\n', path);
            if (table is TableArraySyntax && index == keys.Length - 1)
                listLengths[name] = listLengths.GetValueOrDefault(name) + 1;

            if (listLengths.TryGetValue(name, out var length))
                path.Add($"{length - 1}");
        }

        return [.. path];
    }

    private void AddSection(Piece section, IEnumerable<KeyValueSyntax> pairs)
    {
        Pieces.Add(section);
        foreach (var pair in pairs)
            Add(PieceKind.Line, section, Toml.PartsOf(pair.Key!), pair.Key!.Key!, pair.Value!);
    }

    private void Add(PieceKind kind, Piece parent, string[] keys, SyntaxNode first, ValueSyntax value)
    {
        var piece = new Piece(kind, [.. parent.Path, .. keys], parent, first.Span.Offset, value.Span.Offset, EndOf(value));
        Pieces.Add(piece);
        foreach (var pair in (value as InlineTableSyntax)?.Items.Select(item => item.KeyValue!) ?? [])
            Add(PieceKind.Item, piece, Toml.PartsOf(pair.Key!), pair.Key!.Key!, pair.Value!);

        foreach (var (index, item) in (value as ArraySyntax)?.Items.Index() ?? [])
            Add(PieceKind.Item, piece, [$"{index}"], item.Value!, item.Value!);
    }
}
