using System.Text;

namespace Footlight.Story;

/// <summary>
/// Text for the player. It keeps its wording apart from the values put into it, so that it can be shown again in another
/// language, or as reworded since it was saved.
/// </summary>
/// <param name="Wording">The text as written, with its tags and its <c>{placeholders}</c>.</param>
public sealed record StoryText(string Wording) : IData<StoryText>, IParameter<StoryText>
{
    static DataShape<StoryText> IData<StoryText>.Shape { get; } = DataShapes.Simple<StoryText>(null, Write, Read);

    static ParameterType<StoryText> IParameter<StoryText>.Type { get; } =
        new("text", text => new(text)) { Syntax = ValueSyntax.Text };

    /// <summary>Each placeholder, without its braces, and the value it had.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Values { get; init; } = [];

    /// <summary>The step that the text was written in, if any.</summary>
    public Place Origin { get; init; }

    /// <summary>The id that the writer gave the text, if any.</summary>
    public string? Id { get; init; }

    /// <summary>Makes text show as it is, with nothing in it read as a tag.</summary>
    public static string Verbatim(string text) => text.Replace("<", "<lt>");

    /// <summary>Puts the values into a wording, such as a translation of <see cref="Wording"/>.</summary>
    public string Fill(string wording)
    {
        if (Values.Count == 0)
            return wording;

        var text = new StringBuilder();
        for (var i = 0; i < wording.Length; i++)
        {
            var close = wording[i] == '{' ? wording.IndexOf('}', i) : -1;
            if (close > 0 && ValueOf(wording.AsSpan(i + 1, close - i - 1).Trim()) is { } value)
            {
                text.Append(value);
                i = close;
            }
            else
                text.Append(wording[i]);
        }

        return text.ToString();
    }

    /// <summary>The wording with its values, and with its tags.</summary>
    public override string ToString() => Fill(Wording);

    internal string? ValueOf(ReadOnlySpan<char> placeholder)
    {
        foreach (var (name, value) in Values)
            if (placeholder.SequenceEqual(name))
                return value;

        return null;
    }

    private static Datum Write(StoryText text) => Datum.Of(
        ("text", text.Wording),
        ("values", text.Values.Count == 0
            ? null
            : new Datum.Table([.. text.Values.Select(pair => KeyValuePair.Create(pair.Key, (Datum)pair.Value))])),
        ("at", text.Origin.Exists ? new Datum.Position(text.Origin) : null),
        ("id", text.Id is null ? null : (Datum)text.Id));

    private static StoryText Read(Datum datum)
    {
        var at = datum["at"] as Datum.Position;
        var text = new StoryText(DataShapes.Text.Read(datum["text"] ?? datum))
        {
            Values = datum["values"] is Datum.Table values
                ? [.. values.Members.Select(pair => KeyValuePair.Create(pair.Key, DataShapes.Text.Read(pair.Value)))]
                : [],
            Origin = at?.Place ?? default,
            Id = (datum["id"] as Datum.Text)?.Value,
        };
        if (at is { Match: not Match.Exact, Variables: { IsEmpty: false } renames })
        {
            var renamed = text.Values.Select(pair => KeyValuePair.Create(renames.InExpression(pair.Key), pair.Value));
            text = text with { Wording = renames.InPlaceholders(text.Wording), Values = [.. renamed] };
        }

        return at is { Match: Match.Moved, IsRewound: false } ? at.Place.Script.Reword(at.Place.Step, text) ?? text : text;
    }
}
