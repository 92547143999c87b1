using System.Collections;
using System.Globalization;

namespace Footlight.Story;

/// <summary>
/// The scripts that a story had when something was stored. It tells which of today's are new or
/// changed, and so which of them a line can have moved to.
/// </summary>
internal sealed class Manifest
{
    private readonly Dictionary<string, Entry> entries = new(StringComparer.OrdinalIgnoreCase);

    public Manifest(IEnumerable<Script> scripts)
    {
        foreach (var script in scripts)
            entries.TryAdd(script.Name, new(script.SourceHash, script.SourceLength));
    }

    /// <summary>Has the scripts work out their hashes, a script at a time.</summary>
    public static IEnumerable Prepare(Scenario scenario) => scenario.Scripts.Select(script => script.SourceHash);

    /// <exception cref="FormatException">The data is not a manifest.</exception>
    public static Manifest Read(Datum? datum)
    {
        var manifest = new Manifest([]);
        foreach (var (name, stored) in (datum as Datum.Table)?.Members ?? [])
        {
            // Version 1 has the hash alone.
            var parts = DataShapes.Text.Read(stored).Split(':');
            var length = 0;
            if (parts.Length > 1 && !int.TryParse(parts[1], CultureInfo.InvariantCulture, out length))
                throw new FormatException("The length of a script is malformed.");
            manifest.entries[name] = new(Excerpt.ReadHex(parts[0]), length);
        }
        return manifest;
    }

    public Datum Write()
    {
        List<KeyValuePair<string, Datum>> members = [];
        foreach (var (name, entry) in entries)
        {
            var length = entry.Length.ToString(CultureInfo.InvariantCulture);
            members.Add(new(name, $"{Excerpt.Hex(entry.Hash)}:{length}"));
        }
        return new Datum.Table(members);
    }

    public bool Has(string name) => entries.ContainsKey(name);

    public bool IsUnchanged(Script script) => HashOf(script.Name) == script.SourceHash;

    /// <summary>Whether a story has just these scripts, all unchanged.</summary>
    public bool Describes(Scenario scenario) =>
        entries.Keys.All(name => scenario[name] is { } script && IsUnchanged(script))
        && scenario.Scripts.All(script => Has(script.Name));

    public ulong? HashOf(string name) => entries.TryGetValue(name, out var entry) ? entry.Hash : null;

    /// <summary>How many characters a script had, or null where that is not known.</summary>
    public int? LengthOf(string name) =>
        entries.TryGetValue(name, out var entry) && entry.Length > 0 ? entry.Length : null;

    private readonly record struct Entry(ulong Hash, int Length);
}
