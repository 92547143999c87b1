using System.Buffers.Binary;
using System.Globalization;

namespace Footlight.Story;

/// <summary>
/// What is remembered of a script so that some of its lines can be found again after any edit: their fingerprints, and those
/// of the lines around them. Saves, read marks, translations and live reload all rest on it.
/// </summary>
/// <param name="Script">The name that the script had.</param>
/// <param name="SourceHash">The hash that it had.</param>
/// <param name="LineCount">How many lines it had.</param>
/// <param name="Passages">The stretches of it that are remembered, in order.</param>
internal sealed record Excerpt(string Script, ulong SourceHash, int LineCount, IReadOnlyList<Passage> Passages)
{
    private const int Context = 24;

    /// <summary>Remembers lines of a script, which must be given in order.</summary>
    public static Excerpt Of(Script script, IEnumerable<int> lines)
    {
        var outline = script.Outline;
        List<(int First, int End)> ranges = [];
        foreach (var line in lines)
        {
            var first = Math.Max(0, line - Context);
            var end = Math.Min(outline.Count, line + Context + 1);
            if (ranges.Count > 0 && first <= ranges[^1].End)
                ranges[^1] = (ranges[^1].First, end);
            else
                ranges.Add((first, end));
        }

        return new(script.Name, script.SourceHash, outline.Count, ranges.ConvertAll(range =>
        {
            var prints = new Fingerprint[range.End - range.First];
            for (var i = 0; i < prints.Length; i++)
                prints[i] = outline[range.First + i];

            return new Passage(range.First, prints);
        }));
    }

    public static string Hex(ulong hash) => hash.ToString("x16", CultureInfo.InvariantCulture);

    public static ulong ReadHex(Datum? datum) =>
        ulong.TryParse((datum as Datum.Text)?.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var hash)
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

/// <summary>The fingerprints of consecutive lines.</summary>
internal sealed record Passage(int First, Fingerprint[] Lines)
{
    private const int Size = 12;

    public static Passage Read(Datum datum)
    {
        var bytes = Convert.FromBase64String(DataShapes.Text.Read(datum["lines"] ?? datum)).AsSpan();
        var lines = new Fingerprint[bytes.Length / Size];
        for (var i = 0; i < lines.Length; i++, bytes = bytes[Size..])
            lines[i] = new(BinaryPrimitives.ReadUInt32LittleEndian(bytes), BinaryPrimitives.ReadUInt64LittleEndian(bytes[4..]));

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
