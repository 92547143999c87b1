using System.Text.Json;

namespace Footlight.Motion;

/// <summary>Reads the fields of one JSON object that <see cref="DataWriter"/> wrote.</summary>
internal sealed class DataReader(JsonElement json, MotionNames names)
{
    public bool Has(string key) => json.TryGetProperty(key, out _);

    public string Text(string key) => Field(key).GetString() ?? "";

    public double Number(string key) => Field(key).GetDouble();

    public bool Flag(string key) => Field(key).GetBoolean();

    public float[] Numbers(string key) => NumberText.Parse(Text(key));

    public DataReader Part(string key) => new(Field(key), names);

    public T[] List<T>(string key, Func<DataReader, T> read) =>
        [.. Field(key).EnumerateArray().Select(item => read(new(item, names)))];

    public T Named<T>(string key) where T : class => names.FindThing(Text(key)) as T ?? throw Unknown(key);

    public Property Property() => names.FindProperty(Text("property")) ?? throw Unknown("property");

    public Func<IMovable?, string, Ticker> TickerMaker() => names.FindTicker(Text("name")) ?? throw Unknown("name");

    public Ease Ease() => names.TryGetEase(Text("ease"), out var ease) ? ease : throw Unknown("ease");

    private JsonElement Field(string key) =>
        json.TryGetProperty(key, out var field) ? field : throw new FormatException($"The field '{key}' is missing.");

    private FormatException Unknown(string key) =>
        new($"The {key} '{Text(key)}' is not in the MotionNames, or has another type.");
}
