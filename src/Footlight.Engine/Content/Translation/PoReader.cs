using System.Text;

namespace Footlight.Engine;

/// <summary>Reads a gettext PO file. A damaged message is reported and left out, and the rest is still read.</summary>
internal sealed class PoReader(string file, Action<Diagnostic> report)
{
    private readonly List<PoEntry> entries = [];
    private readonly HashSet<(string?, string)> keys = [];
    private readonly OrderedDictionary<string, StringBuilder> fields = [];
    private PoEntry entry = new();
    private StringBuilder? open;
    private bool isDamaged;
    private int number;

    private bool IsComplete => fields.ContainsKey("msgstr") || fields.ContainsKey("msgstr[0]");

    public static List<PoEntry> Read(Game game, string file, Action<Diagnostic> report)
    {
        try
        { return Read(Decode(game, file, report), file, report); }
        catch (StoryException fault) { report(fault.At(new(file))); }
        catch (IOException fault) { report(Problems.UnreadableFile.At(new(file), $"This file cannot be read. {fault.Message}")); }
        return [];
    }

    /// <summary>The text of a PO file, which names its own encoding.</summary>
    /// <exception cref="StoryException">It is not text.</exception>
    private static string Decode(Game game, string file, Action<Diagnostic> report)
    {
        var bytes = GameLoader.ReadAll(game.Files, file);
        return game.TextFiles.Decode(bytes, file, EncodingOf(bytes), report);
    }

    /// <summary>The encoding that a PO file names, unless that is UTF-8.</summary>
    public static string? EncodingOf(byte[] bytes)
    {
        var head = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 8192)).Split("charset=");
        var stated = head is [_, var rest, ..] ? rest.Split('\\', '"')[0] : "UTF-8";
        return stated.ToUpperInvariant() is "UTF-8" or "CHARSET" or "" ? null : stated;
    }

    public static List<PoEntry> Read(string text, string file, Action<Diagnostic> report)
    {
        var reader = new PoReader(file, report);
        foreach (var line in text.Replace("\r\n", "\n").Split('\n', '\r'))
        {
            reader.number++;
            reader.ReadLine(line.Trim().Trim('\u001A'));
        }

        reader.EndEntry();
        return reader.entries;
    }

    private void ReadLine(string line)
    {
        var isObsolete = line.StartsWith("#~", StringComparison.Ordinal);
        if (isObsolete)
            line = line is [_, _, '|', ..] ? "#" + line[2..] : line[2..].TrimStart();
        if (line.Length == 0)
            return;
        if (line is ['#', ..] && (IsComplete || isDamaged))
            EndEntry();

        switch (line)
        {
            case ['#', '|', .. var earlier]:
                ReadField(earlier.TrimStart(), "|");
                break;
            case ['#', '.', .. var note]:
                entry = entry with { Notes = entry.Notes.Add(note.Trim()) };
                break;
            case ['#', ':', .. var place]:
                entry = entry with { Reference = $"{entry.Reference} {place.Trim()}".TrimStart() };
                break;
            case ['#', ',', .. var flags]:
                entry =
                    entry with
                    {
                        Flags = entry.Flags.AddRange(
                            flags.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
                    };
                break;
            case ['#', .. var note]:
                entry = entry with { TranslatorNotes = entry.TranslatorNotes.Add(note is [' ', .. var words] ? words : note) };
                break;
            default:
                ReadField(line, "");
                if (isObsolete && !entry.IsObsolete)
                    entry = entry with { IsObsolete = true };
                break;
        }
    }

    private void ReadField(string line, string prefix)
    {
        var quote = line.AsSpan().IndexOfAny('"', ' ', '\t') is >= 0 and var end ? end : line.Length;
        var keyword = line[..quote];
        if (keyword is "msgctxt" or "msgid" && (IsComplete || (isDamaged && fields.ContainsKey("msgid"))))
            EndEntry();
        if (keyword.StartsWith("msgstr", StringComparison.Ordinal) && entry.Line == 0)
            entry = entry with { Line = number };

        if (keyword.Length > 0)
        {
            if (keyword is not ("msgctxt" or "msgid" or "msgid_plural" or "msgstr"
                or ['m', 's', 'g', 's', 't', 'r', '[', >= '0' and <= '9', ']']))
                Fail("This line is neither a comment, a keyword such as msgstr, nor a text in double quotes.");
            else if (!fields.TryAdd(prefix + keyword, open = new()))
                Fail($"This message has '{keyword}' twice.");
        }

        if (open is null)
            Fail("This text belongs to no msgid or msgstr.");
        else if (!isDamaged)
            ReadStrings(line.AsSpan(quote).TrimStart(), open);
    }

    private void ReadStrings(ReadOnlySpan<char> line, StringBuilder text)
    {
        var isOpen = false;
        for (var i = 0; i < line.Length; i++)
        {
            if (line[i] == '"')
                isOpen = !isOpen;
            else if (!isOpen && !char.IsWhiteSpace(line[i]))
                Fail("There is text outside the double quotes.", "For a quote in the text, write \\\".");
            else if (isOpen && line[i] != '\\')
                text.Append(line[i]);
            else if (isOpen && i + 1 < line.Length && "ntrabfv\"\\".IndexOf(line[++i]) is >= 0 and var escape)
                text.Append("\n\t\r\a\b\f\v\"\\"[escape]);
            else if (isOpen)
                Fail("This backslash starts no escape.", "For a plain one, write \\\\.");
        }

        if (isOpen || line.IsEmpty)
            Fail("The text must stand between two double quotes.");
    }

    private void EndEntry()
    {
        string? Field(string keyword) => fields.GetValueOrDefault(keyword)?.ToString();
        if (fields.Count > 0 && !(IsComplete && fields.ContainsKey("msgid")))
            Fail("The message before this lacks its msgid or its msgstr.");
        if (fields.Count == 0 && !isDamaged && entry.TranslatorNotes.Length > 0 && entries.Count > 0)
            entries[^1] = entries[^1] with { TranslatorNotes = entries[^1].TranslatorNotes.AddRange(entry.TranslatorNotes) };
        if (fields.Count > 0 && !isDamaged)
            Add(entry with
            {
                Context = Field("msgctxt"),
                Source = Field("msgid")!,
                EarlierSource = Field("|msgid"),
                Translation = Field("msgstr") ?? Field("msgstr[0]")!,
                Plural = Field("msgid_plural") is { } plural
                ? [plural, .. Enumerable.Range(1, 9).Select(form => Field($"msgstr[{form}]")).OfType<string>()]
                : [],
            });

        fields.Clear();
        entry = new();
        open = null;
        isDamaged = false;
    }

    private void Add(PoEntry read)
    {
        if (read.IsObsolete || keys.Add((read.Context, read.Source)))
            entries.Add(read);
        else
            report(Problems.Syntax.At(new(file, read.Line), "An earlier message has the same msgctxt and msgid.",
                "Remove one of them."));
    }

    private void Fail(string message, string? fix = null)
    {
        if (!isDamaged)
            report(Problems.Syntax.At(new(file, number), message, fix));

        isDamaged = true;
    }
}
