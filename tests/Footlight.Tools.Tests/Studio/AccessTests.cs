using System.Diagnostics;
using System.Net.WebSockets;
using System.Text;

namespace Footlight.Tools.Tests;

/// <summary>No one else gets in, and nothing outside the game gets out.</summary>
public sealed class AccessTests : IDisposable
{
    private readonly OpenStudio studio = new();

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    public void Dispose() => studio.Dispose();

    [Fact]
    public async Task The_verb_prints_a_loopback_address_first_and_serves_the_page_there()
    {
        using var tool = Process.Start(new ProcessStartInfo(
            "dotnet", [Path.Combine(AppContext.BaseDirectory, "footlight.dll"), "studio", studio.Root, "--port", "0",
                "--no-open"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["FOOTLIGHT_DATA"] = studio.Around["data"] },
        });

        try
        {
            var address = await tool.StandardOutput.ReadLineAsync(Stop);
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", address);
            Assert.Contains("<title>Footlight Studio</title>", await studio.Client.GetStringAsync(address, Stop));
        }
        finally
        {
            tool.Kill();
            await tool.WaitForExitAsync(Stop);
        }
    }

    [Fact]
    public void A_folder_with_no_game_and_a_taken_port_are_wrong_usage()
    {
        Assert.Contains("There is no folder or file", Tool.Run("studio", studio.Around["nothing"]).Error);
        var taken = Tool.Run("studio", "--no-open", "--port", $"{new Uri(studio.Address).Port}");
        Assert.Equal(2, taken.Status);
        Assert.Contains("Give another --port", taken.Error);
    }

    [Fact]
    public async Task Nothing_is_served_without_the_secret_which_changes_at_each_start()
    {
        var address = new Uri(studio.Address);
        var secret = address.AbsolutePath.Trim('/');
        string[] paths = ["/", "/main.js", "/calls/studio", $"/{secret[..^1]}/", $"/{new string('0', 32)}/", $"/x/{secret}/"];
        foreach (var path in paths)
        {
            var response = await studio.Client.GetAsync(new Uri(address, path), Stop);
            Assert.Equal(403, (int)response.StatusCode);
            Assert.DoesNotContain(secret, await response.Content.ReadAsStringAsync(Stop));
        }

        Assert.Equal("no-referrer", (await studio.Client.GetAsync(address, Stop)).Headers.GetValues("Referrer-Policy").Single());
        studio.Restart();
        Assert.DoesNotContain(secret, studio.Address);
    }

    [Theory]
    [InlineData("Host", "example.test")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://example.test")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task Another_host_or_origin_is_refused_even_with_the_secret(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"{studio.Address}calls/create?game={studio.GameId}");
        request.Content = new StringContent("""{"path":"scripts/New.nani","text":"Hi."}""");
        request.Headers.Add(header, value);
        Assert.InRange((int)(await studio.Client.SendAsync(request, Stop)).StatusCode, 400, 404);
        Assert.False(File.Exists(Path.Combine(studio.Root, "scripts/New.nani")));
    }

    [Fact]
    public async Task A_socket_from_another_origin_is_refused()
    {
        using var socket = new ClientWebSocket();
        socket.Options.SetRequestHeader("Origin", "http://example.test");
        await Assert.ThrowsAsync<WebSocketException>(
            () => socket.ConnectAsync(new(studio.Address.Replace("http", "ws") + "news"), Stop));
    }

    [Theory]
    [InlineData("../private/diary.txt")]
    [InlineData("scripts/../../private/diary.txt")]
    [InlineData("..\\private\\diary.txt")]
    [InlineData("ROOTED")]
    [InlineData("linked/diary.txt")]
    [InlineData("scripts/link.txt")]
    [InlineData(".git/diary.txt")]
    public void No_call_reaches_a_file_outside_the_game(string path)
    {
        var diary = studio.Around.Write("private/diary.txt", "Dear diary");
        studio.Write(".git/diary.txt", "Dear diary");
        Directory.CreateSymbolicLink(Path.Combine(studio.Root, "linked"), studio.Around["private"]);
        File.CreateSymbolicLink(Path.Combine(studio.Root, "scripts/link.txt"), diary);
        path = path.Replace("ROOTED", diary);

        Assert.DoesNotContain("Dear", studio.Refusal("read", new { path }));
        studio.Refusal("version", new { path });
        studio.Refusal("save", new { path, text = "Gone", version = (string)null });
        studio.Refusal("create", new { path = path.Replace("diary", "new"), text = "New" });
        studio.Refusal("rename", new { path, to = "scripts/Taken.txt" });
        studio.Refusal("rename", new { path = OpenStudio.Entry, to = path.Replace("diary", "new") });
        studio.Refusal("remove", new { path });
        Assert.Equal([diary], Directory.GetFiles(studio.Around["private"]));
        Assert.Equal("Dear diary", File.ReadAllText(diary));
        Assert.Equal($"""["{OpenStudio.Entry}"]""", studio.Call("files")["texts"].ToJsonString());
    }

    [Theory]
    [InlineData("..%2Fprivate%2Fphoto.png")]
    [InlineData("linked/photo.png")]
    public async Task No_picture_is_fetched_from_or_dropped_outside_the_game(string path)
    {
        var photo = studio.Around.Write("private/photo.png", "Mine");
        Directory.CreateSymbolicLink(Path.Combine(studio.Root, "linked"), studio.Around["private"]);
        var address = $"{studio.Address}games/{studio.GameId}/{path}";
        Assert.Equal(400, (int)(await studio.Client.GetAsync(address, Stop)).StatusCode);
        Assert.Equal(400,
            (int)(await studio.Client.PutAsync(address + "?replace=yes", new StringContent("New"), Stop)).StatusCode);
        Assert.Equal("Mine", File.ReadAllText(photo));
    }

    [Fact]
    public async Task A_screen_of_the_game_is_never_served_as_a_page()
    {
        studio.Write("screens/Map.html", "<p>Map</p>");
        var response = await studio.Client.GetAsync($"{studio.Address}games/{studio.GameId}/screens/Map.html", Stop);
        Assert.Equal(404, (int)response.StatusCode);
    }

    [Fact]
    public async Task The_language_server_reads_no_other_game()
    {
        var other = new Uri(studio.Around.Write("private/Other.nani", "# Secret\nText.")).AbsoluteUri;
        using var socket = new ClientWebSocket();
        await socket.ConnectAsync(new($"{studio.Address.Replace("http", "ws")}games/{studio.GameId}/language"), Stop);

        async Task<string> Ask(string method, string parameters)
        {
            var message = Encoding.UTF8.GetBytes($$"""{"id":1,"method":"{{method}}","params":{{parameters}}}""");
            await socket.SendAsync(message, WebSocketMessageType.Text, true, Stop);
            var answer = new byte[4096];
            return Encoding.UTF8.GetString(answer, 0, (await socket.ReceiveAsync(answer, Stop)).Count);
        }

        await Ask("initialize", "{}");
        Assert.Contains("is not in the open game",
            await Ask("textDocument/documentSymbol", $$$"""{"textDocument":{"uri":"{{{other}}}"}}"""));
    }

    [Fact]
    public void A_tab_that_missed_a_change_of_game_writes_into_neither()
    {
        var first = studio.GameId;
        studio.Call("new", new { name = "Second", parent = studio.Around.Path, look = "gothic" });
        Assert.Contains("no longer the open one",
            studio.Refusal("create", new { path = "scripts/New.nani", text = "Hi." }, first));
        Assert.Empty(Directory.GetFiles(studio.Around.Path, "New.nani", SearchOption.AllDirectories));
        Assert.Equal(["Second", "game"], studio.Call("studio")["recent"].AsArray().Select(game => (string)game["title"]));
    }

    [Fact]
    public void Any_title_is_kept_and_its_folder_is_in_the_one_that_was_chosen()
    {
        studio.Call("new", new { name = "../Tide: \"Low\"?", parent = studio.Around["games"], look = "default" });
        Assert.Equal(studio.Around["games/Tide Low"], (string)studio.Call("studio")["game"]["root"]);
        Assert.Equal("../Tide: \"Low\"?", (string)studio.Call("files")["title"]);
    }

    [Fact]
    public void Choosing_a_folder_shows_no_files()
    {
        studio.Around.Write("private/diary.txt", "Dear diary");
        Assert.DoesNotContain("diary", studio.Call("folders", new { path = studio.Around["private"] }).ToJsonString());
        Assert.Contains("There is no game in", studio.Refusal("open", new { path = studio.Around["private"] }));
    }
}
