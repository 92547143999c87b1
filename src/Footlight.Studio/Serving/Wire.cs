using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Footlight.Studio;

/// <summary>The JSON that passes between the server and the page.</summary>
internal static class Wire
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new DatumConverter(), new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static byte[] Write(object? value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    /// <exception cref="JsonException">It is not such a value.</exception>
    public static async Task<T> Read<T>(Stream json) =>
        await JsonSerializer.DeserializeAsync<T>(json, Options) ?? throw new JsonException("A call needs its arguments.");

    private sealed class DatumConverter : JsonConverter<Datum>
    {
        public override bool CanConvert(Type type) => type.IsAssignableTo(typeof(Datum));

        public override Datum Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            Json.Read(JsonMarshal.GetRawUtf8Value(JsonElement.ParseValue(ref reader)));

        public override void Write(Utf8JsonWriter writer, Datum value, JsonSerializerOptions options) =>
            writer.WriteRawValue(Json.Write(value), skipInputValidation: true);
    }
}
