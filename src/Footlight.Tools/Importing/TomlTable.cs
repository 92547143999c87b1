using System.Globalization;
using System.Numerics;
using System.Text;

namespace Footlight.Tools;

/// <summary>A table of <c>game.toml</c> that is being written. Keys keep their order, and a null value is left out.</summary>
internal sealed class TomlTable
{
    private const int LongestLine = 100;

    private readonly OrderedDictionary<string, object> members = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether its header is written even with nothing under it.</summary>
    public bool IsDeclared { get; set; }

    /// <summary>Its members that are not tables.</summary>
    public IEnumerable<KeyValuePair<string, object>> Values => members.Where(member => member.Value is not TomlTable);

    public object? this[string key]
    {
        get => members.GetValueOrDefault(key);
        set
        {
            if (value is null)
                members.Remove(key);
            else
                members[key] = value;
        }
    }

    public TomlTable Table(string key) => this[key] as TomlTable ?? (TomlTable)(this[key] = new TomlTable());

    public override string ToString() => Write(new(), "").ToString();

    private StringBuilder Write(StringBuilder text, string path)
    {
        var values = Values.ToList();
        if (path.Length > 0 && (IsDeclared || values.Count > 0))
            text.Append("\n[").Append(path).Append("]\n");

        foreach (var (key, value) in values)
            text.Append(Key(key)).Append(" = ").Append(Literal(value)).Append('\n');

        foreach (var (key, value) in members)
            (value as TomlTable)?.Write(text, path.Length > 0 ? $"{path}.{Key(key)}" : Key(key));

        return text;
    }

    public static string Key(string key) =>
        key.Length > 0 && key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-') ? key : Literal(key);

    public static string Literal(object value) => value switch
    {
        bool flag => flag ? "true" : "false",
        double number => number.ToString(CultureInfo.InvariantCulture),
        float number => (MathF.Round(number, 4) + 0f).ToString(CultureInfo.InvariantCulture),
        Vector2 vector => $"[{Literal(vector.X)}, {Literal(vector.Y)}]",
        Vector3 vector => $"[{Literal(vector.X)}, {Literal(vector.Y)}, {Literal(vector.Z)}]",
        Scene.Color color => $"\"{new Tint(color).ToString()[..(color.A >= 1 ? 7 : 9)]}\"",
        IEnumerable<string> items when string.Join(", ", items.Select(Literal)) is { Length: < LongestLine } line => $"[{line}]",
        IEnumerable<string> items => $"[\n{string.Concat(items.Select(item => $"  {Literal(item)},\n"))}]",

        // A JSON string is a TOML string too, but for the one control character that JSON allows.
        _ => Encoding.UTF8.GetString(Json.Write($"{value}")).Replace("\u007F", "\\u007F"),
    };
}
