using System.Buffers.Binary;
using System.Collections;
using System.Globalization;

namespace Footlight.Story;

/// <summary>
/// What is remembered of a script so that some of its lines can be found again after any edit: their
/// fingerprints, and those of the lines around them. Saves, read marks, translations and live reload
/// all rest on it.
/// </summary>
/// <param name="Script">The name that the script had.</param>
/// <param name="SourceHash">The hash that it had.</param>
/// <param name="LineCount">How many lines it had.</param>
/// <param name="Passages">The stretches of it that are remembered, in order.</param>
internal sealed record Excerpt(
    string Script, ulong SourceHash, int LineCount, IReadOnlyList<Passage> Passages)
{
    public static string Hex(ulong hash) => hash.ToString("x16", CultureInfo.InvariantCulture);

    public static ulong ReadHex(Datum? datum) =>
        datum is Datum.Text text
        && ulong.TryParse(text.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var hash)
            ? hash
            : throw new FormatException("A hash is missing.");

    public static Excerpt Read(Datum datum) => new(
        DataShapes.Text.Read(datum["script"] ?? datum),
        ReadHex(datum["hash"]),
        DataShapes.Integer.Read(datum["length"] ?? datum),
        [.. ((datum["passages"] as Datum.Sequence)?.Items ?? []).Select(Passage.Read)]);

    public Datum.Table Write() => Datum.Of(
        ("script", Script),
        ("hash", Hex(SourceHash)),
        ("length", LineCount),
        ("passages", new Datum.Sequence([.. Passages.Select(passage => passage.Write())])));
}

/// <summary>Gathers the lines of one script that are to be remembered, and makes the excerpt.</summary>
internal sealed class ExcerptBuilder(Script script)
{
    /// <summary>How many lines are kept to either side of one that play goes on from.</summary>
    private const int WideContext = 24;

    /// <summary>Around any other line, the context ends once it has this many possible anchors.</summary>
    private const int AnchorsInContext = 3;

    private readonly List<Range> wide = [];
    private readonly HashSet<int> narrow = [];
    private List<Passage>? passages;

    /// <summary>Remembers a run of lines with all their context.</summary>
    public ExcerptBuilder AddWide(int first, int end)
    {
        wide.Add(Math.Max(0, first - WideContext)..Math.Min(script.Lines.Count, end + WideContext));
        return this;
    }

    /// <summary>Remembers a line with just enough context to find it after an ordinary edit.</summary>
    public void AddNarrow(int line) => narrow.Add(line);

    /// <summary>Does the work of <see cref="Build"/> a slice at a time.</summary>
    public IEnumerable Prepare()
    {
        var outline = script.Outline;
        foreach (var slice in outline.Prepare())
            yield return slice;

        var isKept = new bool[outline.Count];
        foreach (var range in wide)
            isKept.AsSpan(range).Fill(true);
        foreach (var line in narrow)
        {
            isKept.AsSpan(Edge(line, -1)..(Edge(line, +1) + 1)).Fill(true);
            yield return null;
        }

        List<Passage> made = [];
        for (var first = Array.IndexOf(isKept, true); first >= 0;)
        {
            var end = Array.IndexOf(isKept, false, first);
            var prints = new Fingerprint[(end < 0 ? isKept.Length : end) - first];
            for (var i = 0; i < prints.Length; i++)
            {
                prints[i] = outline[first + i];
                if (i % 8 == 7)
                    yield return null;
            }
            made.Add(new(first, prints));
            first = Array.IndexOf(isKept, true, first + prints.Length);
        }
        passages = made;
    }

    public Excerpt Build()
    {
        if (passages is null)
            Prepare().RunAll();
        return new(script.Name, script.SourceHash, script.Lines.Count, passages!);
    }

    private int Edge(int line, int direction)
    {
        var outline = script.Outline;
        var anchors = 0;
        for (var left = WideContext; left > 0 && anchors < AnchorsInContext; left--)
        {
            if ((uint)(line + direction) >= outline.Count)
                break;
            line += direction;
            if (outline.IsDistinctive(line))
                anchors++;
        }
        return line;
    }
}

/// <summary>The fingerprints of consecutive lines.</summary>
internal sealed record Passage(int First, Fingerprint[] Lines)
{
    private const int Size = 12;

    public int End => First + Lines.Length;

    public static Passage Read(Datum datum)
    {
        var bytes = Convert.FromBase64String(DataShapes.Text.Read(datum["lines"] ?? datum)).AsSpan();
        var lines = new Fingerprint[bytes.Length / Size];
        for (var i = 0; i < lines.Length; i++, bytes = bytes[Size..])
        {
            var key = BinaryPrimitives.ReadUInt32LittleEndian(bytes);
            lines[i] = new(key, BinaryPrimitives.ReadUInt64LittleEndian(bytes[4..]));
        }
        var first = DataShapes.Integer.Read(datum["first"] ?? datum);
        return first is >= 0 and < 1 << 30
            ? new(first, lines)
            : throw new FormatException("A passage starts outside its script.");
    }

    public Datum Write()
    {
        var bytes = new byte[Lines.Length * Size];
        for (var i = 0; i < Lines.Length; i++)
        {
            BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(i * Size), Lines[i].Key);
            BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan((i * Size) + 4), Lines[i].Sketch);
        }
        return Datum.Of(("first", First), ("lines", Convert.ToBase64String(bytes)));
    }
}
