using System.Diagnostics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Footlight.Tools.Tests;

/// <summary>An editor on a small game, talking to a real <c>footlight lsp</c> process.</summary>
public sealed class Editor : IDisposable
{
    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly TempFolder folder = new();
    private readonly Process server;
    private readonly Dictionary<string, string> texts = [];
    private int lastId;

    public Editor()
    {
        Write("game.toml", "dialect = '1.21'\nstart = 'Entry#Start'\n[characters.Zoë.poses.Near]");
        Write("scripts/Entry.nani", "# Start\n@goto 港#桟橋");
        Write("scripts/港.nani", "; 🌊\n# 桟橋\n@set coins=1\nThe jetty.");
        foreach (var asset in (string[])["backgrounds/Café.png", "characters/Zoë/Glad.png", "audio/Old Bell.ogg"])
            Write(asset, "");
        server = Process.Start(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "footlight.dll"), "lsp"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        Assert.Equal("utf-16",
            $"{Ask("initialize", new { rootUri = UriOf(""), capabilities = new { } })["result"]["capabilities"]["positionEncoding"]}");
    }

    public string UriOf(string file) => new Uri(folder["my gâme/" + file]).AbsoluteUri;

    public void Write(string file, string text) => folder.Write("my gâme/" + file, texts[file] = text);

    /// <summary>
    /// Opens a document that need not be on disk. Gives the parameters for the place that <c>‸</c> marks in it.
    /// </summary>
    public JsonObject Open(string file, string marked)
    {
        var before = marked.Split('‸')[0].Split('\n');
        Tell("textDocument/didOpen",
            new { textDocument = new { uri = UriOf(file), version = 1, text = texts[file] = marked.Replace("‸", "") } });
        return JsonSerializer
            .SerializeToNode(new
            {
                textDocument = new { uri = UriOf(file) },
                position = new
                {
                    line = before.Length
                - 1,
                    character = before[^1].Length
                }
            })
            .AsObject();
    }

    public void Tell(string method, object parameters) =>
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = parameters }, Unescaped));

    public JsonNode Ask(string method, object parameters)
    {
        var id = ++lastId;
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", id, method, @params = parameters }, Unescaped));
        return Await(message => (int?)message["id"] == id);
    }

    public void Send(string json)
    {
        server.StandardInput.BaseStream.Write(
            Encoding.UTF8.GetBytes($"Content-Length: {Encoding.UTF8.GetByteCount(json)}\r\n\r\n{json}"));
        server.StandardInput.BaseStream.Flush();
    }

    public JsonNode Await(Func<JsonNode, bool> wanted) => Task.Run(() =>
    {
        var output = server.StandardOutput.BaseStream;
        while (true)
        {
            var header = "";
            while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
                header += output.ReadByte() is >= 0 and var next ? (char)next : throw new EndOfStreamException();
            var body = new byte[int.Parse(header["Content-Length:".Length..], null)];
            output.ReadExactly(body);
            if (JsonNode.Parse(body) is var message && wanted(message)) return message;
        }
    }).WaitAsync(TimeSpan.FromMinutes(2)).Result;

    public JsonArray Problems(string file) =>
        Await(message => $"{message["params"]?["uri"]}" == UriOf(file))["params"]["diagnostics"].AsArray();

    /// <summary>A range as <c>file:line:text</c>, with the text that the editor has there.</summary>
    public string Describe(string uri, JsonNode range)
    {
        var (file, text) = texts.Single(each => UriOf(each.Key) == uri);
        return $"{Path.GetFileName(file)}:{(int)range["start"]["line"] + 1}:{text.Split('\n')[(int)range["start"]["line"]][(int)range["start"]["character"]..(int)range["end"]["character"]]}";
    }

    /// <summary>A file after some edits, each within one line.</summary>
    public string Edited(string file, IEnumerable<JsonNode> edits)
    {
        var lines = texts[file].Split('\n');
        foreach (var edit in edits.OrderByDescending(edit => (int)edit["range"]["start"]["character"]))
        {
            ref var line = ref lines[(int)edit["range"]["start"]["line"]];
            line = line[..(int)edit["range"]["start"]["character"]] + edit["newText"]
                + line[(int)edit["range"]["end"]["character"]..];
        }
        return string.Join('\n', lines);
    }

    public int Exit()
    {
        Tell("exit", null);
        server.WaitForExit();
        return server.ExitCode;
    }

    public void Dispose()
    {
        server.Kill();
        server.Dispose();
        folder.Dispose();
    }
}
