using System.Collections;

namespace Footlight.Story;

/// <summary>The fingerprints of a script's lines, worked out as they are needed.</summary>
internal sealed class ScriptOutline(Script script)
{
    private const int Several = -1;
    private const int LongLine = 16;
    private const int LinesInSlice = 128;

    private readonly uint[] hashes = new uint[script.Lines.Count];
    private readonly ulong[] sketches = new ulong[script.Lines.Count];
    private readonly Dictionary<uint, int> lineOfHash = new(script.Lines.Count);
    private volatile int hashed;

    public int Count => hashes.Length;

    public Fingerprint this[int line]
    {
        get
        {
            var source = script.Lines[line];
            if (sketches[line] == 0)
                sketches[line] = Fingerprint.SketchOf(source.Content.Span);
            var flags = (IsUnique(line) ? Fingerprint.Unique : 0)
                | (source.Content.Length >= LongLine ? Fingerprint.Long : 0)
                | (source.StartsScene ? Fingerprint.Scene : 0);
            return new(hashes[line] | flags, sketches[line]);
        }
    }

    private Dictionary<uint, int> LineOfHash
    {
        get
        {
            if (hashed < Count)
                HashUpTo(Count);
            return lineOfHash;
        }
    }

    /// <summary>Hashes every line, a slice at a time. Otherwise the first question does it at once.</summary>
    public IEnumerable Prepare()
    {
        while (hashed < Count)
        {
            HashUpTo(Math.Min(Count, hashed + LinesInSlice));
            yield return null;
        }
    }

    /// <summary>Whether a line can be an anchor by itself.</summary>
    public bool IsDistinctive(int line) => script.Lines[line].Content.Length >= LongLine && IsUnique(line);

    public bool Contains(uint hash) => LineOfHash.ContainsKey(hash);

    /// <summary>The one line with this hash; null where there is none, or several.</summary>
    public int? Only(uint hash) => LineOfHash.TryGetValue(hash, out var line) && line != Several ? line : null;

    /// <summary>The line of a stretch that is most like an old one, if any is a rewording of it.</summary>
    public int? MostLike(Fingerprint old, int first, int end)
    {
        int? best = null;
        var most = 0;
        for (var line = Math.Max(0, first); line < Math.Min(Count, end); line++)
        {
            var likeness = old.Likeness(this[line]);
            if (likeness <= most)
                continue;
            best = line;
            most = likeness;
        }
        return best;
    }

    private bool IsUnique(int line) => LineOfHash[hashes[line]] == line;

    private void HashUpTo(int end)
    {
        lock (hashes)
        {
            var lines = script.Lines;
            for (var line = hashed; line < end; line++)
            {
                hashes[line] = Fingerprint.HashOf(lines[line]);
                if (!lineOfHash.TryAdd(hashes[line], line))
                    lineOfHash[hashes[line]] = Several;
            }
            hashed = Math.Max(hashed, end);
        }
    }
}
