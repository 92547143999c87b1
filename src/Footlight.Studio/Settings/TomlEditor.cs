using System.Globalization;

namespace Footlight.Studio;

/// <summary>Changes one value of a TOML text, and leaves the comments, order and spelling of the rest alone.</summary>
internal sealed class TomlEditor
{
    private readonly string text;
    private readonly List<Piece> pieces;

    private TomlEditor(string text)
    {
        var outline = new TomlOutline(text);
        this.text = outline.Text;
        pieces = outline.Pieces;
    }

    /// <summary>A member of a table, or an item of a list by its number.</summary>
    public static Datum? MemberOf(Datum? parent, string key) => parent is Datum.Sequence list
        ? list.Items.ElementAtOrDefault(int.TryParse(key, CultureInfo.InvariantCulture, out var index) ? index : -1)
        : parent?[key];

    /// <summary>Sets a value, or adds it. An item is added to a list by the number after its last.</summary>
    /// <exception cref="UsageException">The text is not valid TOML, or would not be.</exception>
    public static string Set(string text, string[] path, Datum value)
    {
        var editor = new TomlEditor(text);
        var written = editor.pieces.Find(piece => piece.Kind != PieceKind.Section && piece.Path.SequenceEqual(path));
        return Checked(written is not null
            ? editor.Replace(written.ValueStart, written.End, Literal(value))
            : new TomlEditor(Remove(text, path)).Add(path, value));
    }

    /// <summary>Removes a value, or a table with all that is in it.</summary>
    /// <exception cref="UsageException">The text is not valid TOML.</exception>
    public static string Remove(string text, string[] path)
    {
        while (true)
        {
            var editor = new TomlEditor(text);
            if (editor.pieces.FindLast(piece => piece.Path.Length > 0 && piece.Path.AsSpan().StartsWith(path)) is not { } last)
                return editor.text;

            // The outermost goes at once, with its members. The next item of a list then has its number, and has to stay.
            while (last.Parent is { Kind: not PieceKind.Section } parent && parent.Path.Length >= path.Length)
                last = parent;

            text = last.Kind == PieceKind.Item ? editor.RemoveItem(last) : editor.RemoveLine(last);
            if (last.Path.Length == path.Length && (last.Kind != PieceKind.Section || last.IsListed))
                return Checked(text);
        }
    }

    private static string Checked(string text) => Toml.Parse(text).HasErrors
        ? throw new UsageException(
            "This cannot be written into game.toml as that is laid out. Make the change in the file itself.")
        : text;

    private static string Keys(IEnumerable<string> keys) => string.Join('.', keys.Select(TomlTable.Key));

    private static string Pair(IEnumerable<string> keys, Datum value) => $"{Keys(keys)} = {Literal(value)}";

    private static string Literal(Datum value) => value switch
    {
        Datum.Flag flag => TomlTable.Literal(flag.Value),
        Datum.Number number => TomlTable.Literal(number.Value),
        Datum.Text words => TomlTable.Literal(words.Value),
        Datum.Sequence list => $"[{string.Join(", ", list.Items.Select(Literal))}]",
        Datum.Table { Members: [] } => "{}",
        Datum.Table table => $"{{ {string.Join(", ", table.Members.Select(each => Pair([each.Key], each.Value)))} }}",
        _ => throw new UsageException("A setting cannot be empty."),
    };

    private string Add(string[] path, Datum value)
    {
        var parent = path[..^1];
        if (pieces.Exists(piece => piece.IsListed && piece.Path.AsSpan(..^1).SequenceEqual(parent)))
            return AddSection(parent, $"[[{Keys(WithoutNumbers(parent))}]]", value);

        var home = pieces.Where(piece => path.AsSpan().StartsWith(piece.Path)).MaxBy(piece => piece.Path.Length)!;
        var keys = path[home.Path.Length..];
        if (home.Kind != PieceKind.Section)
            return AddItem(home, keys, value);

        // A table that has been written with dotted keys, or whose neighbours have, goes on that way.
        var lines = pieces.FindAll(piece => ReferenceEquals(piece.Parent, home));
        var relative = lines.FindLast(line => line.Path[home.Path.Length] == keys[0]);
        if (relative is not null || (keys.Length == 1 && value is not Datum.Table))
            return AddLine(relative ?? lines.LastOrDefault() ?? home, Pair(keys, value));

        return value is Datum.Table
            ? AddSection(path, $"[{Keys(WithoutNumbers(path))}]", value)
            : AddSection(parent, $"[{Keys(WithoutNumbers(parent))}]", Datum.Of((path[^1], value)));
    }

    /// <summary>A path as a header writes it, without the numbers of the listed tables on its way.</summary>
    private IEnumerable<string> WithoutNumbers(string[] path) =>
        path.Where((_, index) => !pieces.Exists(piece => piece.IsListed && piece.Path.SequenceEqual(path.AsSpan(..(index + 1)))));

    private string AddLine(Piece after, string line)
    {
        if (after.Path.Length == 0)
            return $"{line}\n{(text is "" or ['\n', ..] ? "" : "\n")}{text}";

        var end = EndOfLine(after.End);
        return Replace(end, end, "\n" + line);
    }

    /// <summary>Puts a section after the one that is most closely related to it, or else at the end.</summary>
    private string AddSection(string[] path, string header, Datum members)
    {
        var lines = ((members as Datum.Table)?.Members ?? []).Select(member => "\n" + Pair([member.Key], member.Value));
        var section = header + string.Concat(lines);
        int Kinship(Piece piece) => piece.Path.AsSpan().CommonPrefixLength(path);
        var kin = pieces.Where(piece => piece.Kind == PieceKind.Section && Kinship(piece) > 0).OrderBy(Kinship).LastOrDefault();
        if (kin is null)
            return $"{text.TrimEnd('\n')}\n\n{section}\n".TrimStart('\n');

        return AddLine(pieces.FindLast(piece => ReferenceEquals(piece.Parent, kin)) ?? kin, "\n" + section);
    }

    private string AddItem(Piece home, string[] keys, Datum value)
    {
        var isList = text[home.ValueStart] == '[';
        if (!isList && text[home.ValueStart] != '{')
            throw new UsageException($"{Keys(home.Path)} is not a table in game.toml. Remove it first.");

        var item = isList ? Literal(value) : Pair(keys, value);
        if (pieces.FindLast(piece => ReferenceEquals(piece.Parent, home)) is not { } last)
            return Replace(home.ValueStart + 1, home.ValueStart + 1, isList ? item : $" {item} ");

        if (!IsAloneOnLine(last))
            return Replace(last.End, last.End, $", {item}");

        // Each item has a line, perhaps with a comment, which stays with it.
        var end = EndOfLine(last.End);
        var rest = text[last.End..end];
        var comma = rest.TrimStart().StartsWith(',') ? "" : ",";
        return Replace(last.End, end, $"{comma}{rest}\n{text[StartOfLine(last.Start)..last.Start]}{item},");
    }

    private string RemoveItem(Piece item)
    {
        if (IsAloneOnLine(item))
            return RemoveLine(item);

        var after = text.AsSpan(item.End).TrimStart(" \t");
        if (after.StartsWith(','))
            return Replace(item.Start, text.Length - after[1..].TrimStart(" \t").Length, "");

        var before = text.AsSpan(0, item.Start).TrimEnd(" \t");
        return Replace(before.EndsWith(',') ? before.Length - 1 : before.Length, item.End, "");
    }

    /// <summary>A comment at the end of the line stays, on a line of its own.</summary>
    private string RemoveLine(Piece piece)
    {
        var end = EndOfLine(piece.End);
        if (text.IndexOf('#', piece.End, end - piece.End) is >= 0 and var comment)
            return Replace(piece.Start, comment, "");

        var start = StartOfLine(piece.Start);
        var takesGap = piece.Kind == PieceKind.Section && text.AsSpan(0, start).EndsWith("\n\n");
        return Replace(takesGap ? start - 1 : start, Math.Min(end + 1, text.Length), "");
    }

    private bool IsAloneOnLine(Piece piece) => text.AsSpan(StartOfLine(piece.Start)..piece.Start).IsWhiteSpace()
        && text.AsSpan(piece.End..EndOfLine(piece.End)).TrimStart(", \t") is [] or ['#', ..];

    private int StartOfLine(int offset) => text.AsSpan(0, offset).LastIndexOf('\n') + 1;

    private int EndOfLine(int offset) => text.IndexOf('\n', offset) is >= 0 and var end ? end : text.Length;

    private string Replace(int start, int end, string replacement) => text[..start] + replacement + text[end..];
}
