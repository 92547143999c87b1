using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Footlight.Tools;

/// <summary>
/// Reads Unity's YAML. Every scalar stays a string, so that an actor called <c>n</c> or a script called <c>01</c> survives.
/// </summary>
internal static partial class UnityYaml
{
    /// <exception cref="FormatException">The text is not such YAML.</exception>
    public static List<UnityObject> ReadObjects(string text)
    {
        // Unity's document headers are not valid YAML beyond the first, so each object is read by itself.
        var headers = Header().Matches(text);
        if (headers.Count == 0)
            return [.. Read(text).Members.Select(member => new UnityObject(member.Key, "", member.Value))];

        List<UnityObject> objects = [];
        for (var i = 0; i < headers.Count; i++)
        {
            var start = headers[i].Index + headers[i].Length;
            var end = i + 1 < headers.Count ? headers[i + 1].Index : text.Length;
            foreach (var (type, fields) in Read(text, start..end).Members)
                objects.Add(new(type, headers[i].Groups[1].Value, fields));
        }

        return objects;
    }

    /// <exception cref="FormatException">The text is not YAML.</exception>
    public static UnityValue Read(string text, Range? part = null)
    {
        var parser = new Parser(new StringReader(text[part ?? ..]));
        try
        {
            parser.Consume<StreamStart>();
            return parser.TryConsume<DocumentStart>(out _) ? new(ReadNode(parser, 0)) : default;
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or EndOfStreamException)
        {
            var line = text.AsSpan(0, part?.Start.Value ?? 0).Count('\n') + ((fault as YamlException)?.Start.Line ?? 1);
            throw new FormatException($"Its YAML is damaged at line {line}.", fault);
        }
    }

    private static Datum ReadNode(Parser parser, int depth)
    {
        if (depth > Limits.Nesting)
            throw new FormatException("Its YAML is nested too deeply.");

        switch (parser.Consume<ParsingEvent>())
        {
            case SequenceStart:
                List<Datum> items = [];
                while (!parser.TryConsume<SequenceEnd>(out _))
                    items.Add(ReadNode(parser, depth + 1));
                return new Datum.Sequence(items);
            case MappingStart:
                List<KeyValuePair<string, Datum>> members = [];
                while (!parser.TryConsume<MappingEnd>(out _))
                    members.Add(new(new UnityValue(ReadNode(parser, depth + 1)).Text, ReadNode(parser, depth + 1)));
                return new Datum.Table(members);
            case var other:
                return (other as Scalar)?.Value ?? "";
        }
    }

    [GeneratedRegex(@"^--- !u!\d+ &(-?\d+).*$", RegexOptions.Multiline)]
    private static partial Regex Header();
}
