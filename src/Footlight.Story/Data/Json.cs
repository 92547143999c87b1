using System.Buffers;
using System.Globalization;
using System.Text.Json;

namespace Footlight.Story;

/// <summary>Reads and writes <see cref="Datum"/> as UTF-8 JSON.</summary>
public static class Json
{
    private static readonly SearchValues<char> Escaped =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (char)code), .. "\"\\\u0085\u2028\u2029"]);

    /// <summary>Reads one JSON value.</summary>
    /// <exception cref="FormatException">The text is not JSON; the message gives the place.</exception>
    public static Datum Read(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json.StartsWith("\uFEFF"u8) ? json[3..] : json, new JsonReaderOptions { MaxDepth = 256 });
        try
        {
            reader.Read();
            var value = ReadValue(ref reader);
            reader.Read();
            return value;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw new FormatException($"This is not valid JSON from byte {reader.BytesConsumed + 1} on.", fault);
        }
    }

    /// <summary>Writes one JSON value on one line. JSON has no infinity or NaN, so those are written as strings.</summary>
    /// <remarks>A place is written as null. To keep places, first pass the data through <see cref="PlaceTable.Pack"/>.</remarks>
    public static byte[] Write(Datum datum)
    {
        var output = new ArrayBufferWriter<byte>();
        Write(output, datum, places: null);
        return output.WrittenSpan.ToArray();
    }

    private static Datum ReadValue(ref Utf8JsonReader reader)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray:
                List<Datum> items = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    items.Add(ReadValue(ref reader));
                return new Datum.Sequence(items);
            case JsonTokenType.StartObject:
                List<KeyValuePair<string, Datum>> members = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    var key = reader.GetString()!;
                    reader.Read();
                    members.Add(new(key, ReadValue(ref reader)));
                }
                return new Datum.Table(members);
            case JsonTokenType.String:
                return reader.GetString()!;
            case JsonTokenType.Number:
                return reader.GetDouble();
            case JsonTokenType.True or JsonTokenType.False:
                return reader.GetBoolean();
            default:
                return new Datum.Nothing();
        }
    }

    // Utf8JsonWriter would add its encoders to every web build, and escape all text that is not ASCII.
    internal static void Write(ArrayBufferWriter<byte> output, Datum datum, PlaceTable? places)
    {
        switch (datum)
        {
            case Datum.Text text:
                WriteString(output, text.Value);
                break;
            case Datum.Position position when places is not null:
                Write(output, places.Write(position), places);
                break;
            // Most numbers are small and whole, and a browser writes those far sooner as integers.
            case Datum.Number { Value: var whole } when whole == (int)whole && !double.IsNegative(whole):
                ((int)whole).TryFormat(output.GetSpan(16), out var digits, default, CultureInfo.InvariantCulture);
                output.Advance(digits);
                break;
            case Datum.Number { Value: var number } when double.IsFinite(number):
                number.TryFormat(output.GetSpan(32), out var length, default, CultureInfo.InvariantCulture);
                output.Advance(length);
                break;
            case Datum.Number number:
                WriteString(output, number.Value.ToString(CultureInfo.InvariantCulture));
                break;
            case Datum.Flag flag:
                output.Write(flag.Value ? "true"u8 : "false"u8);
                break;
            case Datum.Sequence list:
                output.Write("["u8);
                for (var i = 0; i < list.Items.Count; i++)
                {
                    if (i > 0)
                        output.Write(","u8);

                    Write(output, list.Items[i], places);
                }
                output.Write("]"u8);
                break;
            case Datum.Table table:
                output.Write("{"u8);
                for (var i = 0; i < table.Members.Count; i++)
                {
                    if (i > 0)
                        output.Write(","u8);

                    WriteString(output, table.Members[i].Key);
                    output.Write(":"u8);
                    Write(output, table.Members[i].Value, places);
                }
                output.Write("}"u8);
                break;
            default:
                output.Write("null"u8);
                break;
        }
    }

    private static void WriteString(ArrayBufferWriter<byte> output, ReadOnlySpan<char> text)
    {
        output.Write("\""u8);
        while (text.IndexOfAny(Escaped) is >= 0 and var index)
        {
            WriteRaw(output, text[..index]);
            WriteRaw(output,
                text[index] switch { '"' => "\\\"", '\\' => "\\\\", '\n' => "\\n", var other => $"\\u{(int)other:x4}" });
            text = text[(index + 1)..];
        }

        WriteRaw(output, text);
        output.Write("\""u8);
    }

    private static void WriteRaw(ArrayBufferWriter<byte> output, ReadOnlySpan<char> text) =>
        output.Advance(System.Text.Encoding.UTF8.GetBytes(text, output.GetSpan(text.Length * 3)));
}
