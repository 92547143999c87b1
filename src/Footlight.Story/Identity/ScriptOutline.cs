namespace Footlight.Story;

/// <summary>The fingerprints of a script's lines, worked out as they are needed.</summary>
internal sealed class ScriptOutline
{
    private const int Several = -1;
    private const int LongLine = 16;

    private readonly Script script;
    private readonly uint[] hashes;
    private readonly ulong[] sketches;
    private readonly Dictionary<uint, int> lineOfHash;

    public ScriptOutline(Script script)
    {
        this.script = script;
        var lines = script.Lines;
        hashes = new uint[lines.Count];
        sketches = new ulong[lines.Count];
        lineOfHash = new(lines.Count);
        for (var i = 0; i < hashes.Length; i++)
        {
            hashes[i] = Fingerprint.HashOf(lines[i]);
            if (!lineOfHash.TryAdd(hashes[i], i))
                lineOfHash[hashes[i]] = Several;
        }
    }

    public int Count => hashes.Length;

    public Fingerprint this[int line]
    {
        get
        {
            var source = script.Lines[line];
            if (sketches[line] == 0)
                sketches[line] = Fingerprint.SketchOf(source.Content.Span);

            var flags = (lineOfHash[hashes[line]] == line ? Fingerprint.Unique : 0)
                | (source.Content.Length >= LongLine ? Fingerprint.Long : 0)
                | (source.StartsScene ? Fingerprint.Scene : 0);
            return new(hashes[line] | flags, sketches[line]);
        }
    }

    public uint HashAt(int line) => hashes[line];

    public bool Contains(uint hash) => lineOfHash.ContainsKey(hash);

    /// <summary>The one line with this hash; null where there is none, or several.</summary>
    public int? Only(uint hash) => lineOfHash.TryGetValue(hash, out var line) && line != Several ? line : null;
}
