using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;
using ValueSyntax = Tomlyn.Syntax.ValueSyntax;

namespace Footlight.Engine;

/// <summary>Reads TOML as plain data that remembers its lines.</summary>
internal static class Toml
{
    /// <summary>Reads as much as can be read. A line that cannot be is reported and left out.</summary>
    public static Datum Read(string text, string file, Action<Diagnostic> report)
    {
        const int MostFaults = 20;
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var root = new Builder(0);
        for (var faults = 0; faults < MostFaults;)
        {
            var document = Parse(string.Join('\n', lines));
            var errors = document.Diagnostics.Where(each => each.Kind == DiagnosticMessageKind.Error).ToList();
            if (errors is not [var fault, ..])
            {
                Fill(root, document.KeyValues);
                foreach (var table in document.Tables)
                    Fill(root.Open(PartsOf(table.Name!), LineOf(table), table is TableArraySyntax), table.Items);

                break;
            }

            var line = Math.Min(fault.Span.Start.Line, lines.Length - 1);
            if (TomlRepair.Of(lines[line]) != lines[line])
            {
                foreach (var at in errors.Select(each => each.Span.Start.Line).Distinct().Where(at => at < lines.Length))
                    lines[at] = TomlRepair.Of(lines[at]);

                continue;
            }

            faults++;
            report(Problems.Syntax.At(new(file, line + 1, fault.Span.Start.Column + 1, 1),
                $"This is not valid TOML: {fault.Message.TrimEnd('.')}.",
                lines[line].Contains('=') && !lines[line].Contains('"') ? "Put text in double quotes." : null));
            if (lines[line].Length == 0)
                break;

            lines[line] = "";
        }

        return root.Build();
    }

    /// <summary>The syntax of a text. Where the parser gives up, or keys go too deep, that is its one fault.</summary>
    public static DocumentSyntax Parse(string text)
    {
        if (TryParse(text, out var cause) is { } document)
        {
            if (!document.HasErrors && TooDeep([.. document.KeyValues, .. document.Tables], 0) is { } key)
                document.Diagnostics.Error(key.Span, $"Keys go more than {Limits.Nesting} deep");

            return document;
        }

        // The parser does not say where it gave up, so the shortest start of the text that it refuses is sought.
        var fine = 0;
        var refused = text.Length;
        while (refused - fine > 1)
        {
            var middle = (fine + refused) / 2;
            if (TryParse(text[..middle], out _) is null)
                refused = middle;
            else
                fine = middle;
        }

        var before = text.AsSpan(0, fine);
        var at = new TextPosition(fine, before.Count('\n'), fine - before.LastIndexOf('\n') - 1);
        var broken = new DocumentSyntax();
        broken.Diagnostics.Error(new("", at, at), cause);
        return broken;
    }

    /// <summary>The first key that has too many above it. The parser counts only brackets, and not dots.</summary>
    private static KeySyntax? TooDeep(IEnumerable<SyntaxNode?> nodes, int depth)
    {
        foreach (var node in nodes)
        {
            var key = (node as KeyValueSyntax)?.Key ?? (node as TableSyntaxBase)?.Name;
            var below = depth + (key is null ? 0 : 1 + key.DotKeys.ChildrenCount);
            IEnumerable<SyntaxNode?> within = node switch
            {
                KeyValueSyntax pair => [pair.Value],
                TableSyntaxBase table => table.Items,
                InlineTableSyntax inline => inline.Items.Select(item => item.KeyValue),
                ArraySyntax list => list.Items.Select(item => item.Value),
                _ => [],
            };
            if ((below > Limits.Nesting ? key : TooDeep(within, below)) is { } found)
                return found;
        }

        return null;
    }

    private static DocumentSyntax? TryParse(string text, out string cause)
    {
        cause = "";
        try
        {
            return SyntaxParser.Parse(text, new TomlSerializerOptions { MaxDepth = Limits.Nesting });
        }
        catch (Exception fault) when (fault is TomlException or ArgumentOutOfRangeException)
        {
            cause = fault is TomlException ? $"Brackets go more than {Limits.Nesting} deep" : "This escape is no character";
            return null;
        }
    }

    private static void Fill(Builder table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var parts = PartsOf(pair.Key!);
            table.Open(parts.AsSpan()[..^1], LineOf(pair), isList: false).Members.Add((parts[^1], ValueOf(pair.Value!)));
        }
    }

    private static Datum ValueOf(ValueSyntax value)
    {
        var datum = value switch
        {
            StringValueSyntax text => (Datum)(text.Value ?? ""),
            IntegerValueSyntax number => (double)number.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax flag => flag.Value,
            ArraySyntax list => new Datum.Sequence([.. list.Items.Select(item => ValueOf(item.Value!))]),
            InlineTableSyntax inline => TableOf(inline),
            _ => value.ToString().Trim(),
        };
        return datum with { Line = LineOf(value) };
    }

    private static Datum.Table TableOf(InlineTableSyntax inline)
    {
        var table = new Builder(LineOf(inline));
        Fill(table, inline.Items.Select(item => item.KeyValue!));
        return table.Build();
    }

    public static string[] PartsOf(KeySyntax key) => [NameOf(key.Key), .. key.DotKeys.Select(part => NameOf(part.Key))];

    private static string NameOf(BareKeyOrStringValueSyntax? part) =>
        (part as StringValueSyntax)?.Value ?? (part as BareKeySyntax)?.Key?.Text ?? "";

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    /// <summary>A table that is still being added to. A member is a datum, another such table, or a list of them.</summary>
    private sealed class Builder(int line)
    {
        public List<(string Key, object Value)> Members { get; } = [];

        public Builder Open(ReadOnlySpan<string> path, int at, bool isList)
        {
            if (path.IsEmpty)
                return this;

            var key = path[0];
            var member = Members.Find(each => each.Key == key && each.Value is not Datum).Value;
            if (member is null)
                Members.Add((key, member = isList && path.Length == 1 ? new List<Builder>() : new Builder(at)));
            if (member is List<Builder> list && isList && path.Length == 1)
                list.Add(new(at));

            return (member as Builder ?? ((List<Builder>)member)[^1]).Open(path[1..], at, isList);
        }

        public Datum.Table Build() => new(Members.ConvertAll(member => KeyValuePair.Create(member.Key, member.Value switch
        {
            Builder table => table.Build(),
            List<Builder> list => new Datum.Sequence([.. list.Select(table => table.Build())]),
            _ => (Datum)member.Value,
        })))
        { Line = line };
    }
}
