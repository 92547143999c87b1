using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Footlight.Studio;

namespace Footlight.Tools.Tests;

/// <summary>A Studio on a scratch game, and the calls that its page would make. </summary>
internal sealed class OpenStudio : IDisposable
{
    public const string Entry = "scripts/Entry.nani";

    private StudioServer server;

    public OpenStudio(string story = "Hello.\n") => Write(Entry, story);

    public TempFolder Around { get; } = new();

    public HttpClient Client { get; } = new();

    public bool SkipsCode { get; init; }

    public string Root => Around["game"];

    /// <summary>The first use starts the server.</summary>
    public string Address => (server ??= Start()).Address;

    public string GameId => (string)Post("studio", new { }).Content.ReadFromJsonAsync<JsonNode>().Result["game"]["id"];

    public string Write(string file, string text) => Around.Write($"game/{file}", text);

    public string Write(string file, byte[] content) => Around.Write($"game/{file}", content);

    public string Read(string file) => File.ReadAllText(Around[$"game/{file}"]);

    public JsonNode Call(string name, object values = null)
    {
        var response = Post($"{name}?game={GameId}", values ?? new { });
        var body = response.Content.ReadAsStringAsync().Result;
        Assert.True(response.IsSuccessStatusCode, body);
        return JsonNode.Parse(body);
    }

    /// <summary>Makes a call that has to be refused, and gives the reason.</summary>
    public string Refusal(string name, object values, string game = null)
    {
        var response = Post($"{name}?game={game ?? GameId}", values);
        Assert.Equal(400, (int)response.StatusCode);
        return response.Content.ReadAsStringAsync().Result;
    }

    /// <summary>Saves a text over the file as it is now.</summary>
    public JsonNode Save(string path, Func<string, string> change)
    {
        var file = Call("read", new { path });
        return Call("save", new { path, text = change((string)file["text"]), version = (string)file["version"] });
    }

    public void Restart()
    {
        server?.Dispose();
        server = null;
    }

    public void Dispose()
    {
        server?.Dispose();
        Client.Dispose();
        Around.Dispose();
    }

    private StudioServer Start() =>
        new(new() { Game = Root, Port = 0, Home = Around["home"], SkipsCode = SkipsCode }, TextWriter.Null);

    private HttpResponseMessage Post(string call, object values) =>
        Client.PostAsJsonAsync($"{Address}calls/{call}", values).Result;
}
