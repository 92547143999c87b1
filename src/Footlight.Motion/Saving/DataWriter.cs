using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Footlight.Motion;

/// <summary>Adds fields to the JSON object that is being written.</summary>
internal sealed class DataWriter(Utf8JsonWriter json, MotionNames names)
{
    public const int MaxDepth = 1000;

    public static string ToJson(MotionNames names, Action<DataWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { MaxDepth = MaxDepth }))
        {
            json.WriteStartObject();
            write(new(json, names));
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public DataWriter Text(string key, string value) => Do(() => json.WriteString(key, value));

    public DataWriter Number(string key, double value) => Do(() => json.WriteNumber(key, value));

    public DataWriter Flag(string key, bool value) => Do(() => json.WriteBoolean(key, value));

    public DataWriter Numbers(string key, params float[] values) => Text(key, NumberText.Format(values));

    public DataWriter Named(string key, object thing) => Text(key, names.NameOf(thing));

    public DataWriter Part(string key, Action<DataWriter> write)
    {
        json.WriteStartObject(key);
        write(this);
        return Do(json.WriteEndObject);
    }

    public DataWriter List<T>(string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        return Do(json.WriteEndArray);
    }

    private DataWriter Do(Action write)
    {
        write();
        return this;
    }
}
