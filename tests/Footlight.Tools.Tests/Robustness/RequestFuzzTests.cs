using System.Net;

namespace Footlight.Tools.Tests;

/// <summary>Seeded damage to what the tool is asked: a route on its command line, and the calls of the Studio's page.</summary>
public sealed class RequestFuzzTests
{
    [Fact]
    public void Any_route_is_refused_or_played()
    {
        using var folder = new TempFolder();
        folder.Write("game.toml", "dialect = '1.21'");
        folder.Write("scripts/Title.nani", "@choice Begin goto:Entry\n@stop\n# OnLoad\nBack.");
        string[] items =
        [
            "0", "1", "1", "2", "9", "title", "title#OnLoad", "title#", "click@0", "wait@1", "wait@2.1", "linger@1",
            "answer@1", "signal:x@1", "press:1@1", "1@1", "2@2",
        ];
        string[] marks = [",", "@", ".", ":", "#", "-", " ", "0", "1", "2147483647", "99999999999", "٣"];
        Fuzz.Run(150, random =>
        {
            var route = string.Join(',', random.GetItems(items, random.Next(1, 5)));
            return random.Next(2) == 0 ? route : Fuzz.Mangle(route, random, marks);
        }, (route, random) =>
        {
            folder.Write("scripts/Entry.nani", new TangledStory(random.Next(100)).Source.Replace("@hold", "@group"));
            var run = Tool.Run("run", folder.Path, "--choose", route, "--input", "Bo");
            Assert.DoesNotContain("game-code", run.Error);
            if (run.Status == 2)
                return;

            var read = RouteItem.ParseList(route);
            Assert.Equal(read, RouteItem.ParseList(string.Join(',', read.AsEnumerable())));
        });
    }

    [Fact]
    public void Any_call_to_the_Studio_is_refused_or_answered_and_stays_within_the_game()
    {
        const string Line = """{"file":"scripts/Entry.nani","number":4}""";
        (string Name, string Body)[] calls =
        [
            ("read", """{"path":"scripts/Entry.nani"}"""),
            ("create", """{"path":"scripts/New.nani","text":"Hi."}"""),
            ("save", """{"path":"scripts/New.nani","text":"Ho.","version":"1"}"""),
            ("dropDraft", """{"path":"scripts/New.nani"}"""),
            ("rename", """{"path":"scripts/New.nani","to":"scripts/Old.nani"}"""),
            ("remove", """{"path":"scripts/Old.nani"}"""),
            ("copyScreen", """{"path":"TitleUI"}"""),
            ("set", """{"path":["stage","duration"],"value":0.5,"before":null}"""),
            ("playFrom", Line),
            ("replay", $$"""{"route":{"choose":[1,"wait@9"],"input":["a"],"seed":1,"start":"Entry"},"to":{{Line}} }"""),
            ("retrace", $$"""{"trail":[{"pick":1,"text":"A"}],"seed":1,"start":null,"to":{{Line}},"commands":"1"}"""),
            ("addLanguage", """{"locale":"fr"}"""),
            ("translate", """{"locale":"fr","context":"Entry#","source":"One.","before":"","translation":"Un."}"""),
        ];
        string[] values =
            ["-1", "2147483647", "1e999", "null", "[]", "{}", "[null]", "\"\"", "\"../a.nani\"", "\"\\ud800\"", "\"\\u0000\""];
        const string Story = "One.\n@choice A\n@choice B\nTwo.\n";
        using var studio = new OpenStudio(Story);
        var game = studio.GameId;
        HashSet<HttpStatusCode> statuses = [];
        Fuzz.Run(150, random =>
        {
            var (name, body) = random.GetItems(calls, 1)[0];
            return (Name: name, Body: random.Next(3) == 0 ? Fuzz.Mangle(body, random, values) : Fuzz.Swap(body, random, values));
        }, (call, _) =>
        {
            studio.Write(OpenStudio.Entry, Story);
            studio.Write("game.toml", "");
            using var body = new StringContent(call.Body);
            using var response = studio.Client.PostAsync($"{studio.Address}calls/{call.Name}?game={game}", body).Result;
            statuses.Add(response.StatusCode);
        });

        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.BadRequest], statuses.Order());
        Assert.Empty(Directory.GetFileSystemEntries(studio.Around.Path).Select(Path.GetFileName).Except(["game", "home"]));
    }
}
