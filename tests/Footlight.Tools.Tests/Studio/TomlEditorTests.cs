using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Footlight.Studio;

namespace Footlight.Tools.Tests;

public partial class TomlEditorTests
{
    private const string Tangled = """
        # c1
        title = "A # sign" # c2
        resolution = [1280, 720]
        stage.bars = true

        # c3
        [theme] # c4
        accent = '#fff'
        "odd key" = 3

        [inventory]
        items.Rope = { name = "Rope 🪢", price = 2, tags = ["a", "b"] } # c5
        items.Oil = {}
        order = [
          "Rope", # c6
          # c7
          "Oil"
        ]

        [characters.Wren.poses.Shy]
        pos = [30, 0]

        [[quests]] # c8
        name = "First"

        [quests.reward]
        coins = 1

        [[quests]]
        name = "Second"
        # c9
        """;

    [Theory]
    [InlineData("a = 1 # one\nb = 2\n", "a", "\"x\"", "a = \"x\" # one\nb = 2\n")]
    [InlineData("", "theme.accent", "\"red\"", "[theme]\naccent = \"red\"\n")]
    [InlineData("# Top\n[theme]\n", "title", "\"T\"", "title = \"T\"\n\n# Top\n[theme]\n")]
    [InlineData("[a]\nx = 1\n\n# B\n[b]\n", "a.y", "[1,2.5]", "[a]\nx = 1\ny = [1, 2.5]\n\n# B\n[b]\n")]
    [InlineData("[c.A]\nx = 1\n\n[z]\n", "c.*.x", "true", "[c.A]\nx = 1\n\n[c.\"*\"]\nx = true\n\n[z]\n")]
    [InlineData("d = { a = 1 }\n", "d.b", "2", "d = { a = 1, b = 2 }\n")]
    [InlineData("d = { a = 1, b = 2 }\n", "d.b", null, "d = { a = 1 }\n")]
    [InlineData("a = 1 # why\nb = 2\n", "a", null, "# why\nb = 2\n")]
    [InlineData("x = 1\n\n[c.A]\ny = 1\n\n[c.B]\n", "c.A", null, "x = 1\n\n[c.B]\n")]
    [InlineData("[c.Zoë]\nname = “Z”\n", "c.Zoë.x", "1", "[c.\"Zoë\"]\nname = \"Z\"\nx = 1\n")]
    public void A_change_is_written_as_a_person_would(string before, string path, string value, string after) =>
        Assert.Equal(after, Change(before, path.Split('.'), value is null ? null : JsonNode.Parse(value)));

    [Fact]
    public void A_broken_file_is_not_changed() => Assert.StartsWith("Line 2 of game.toml",
        Assert.Throws<UsageException>(() => TomlEditor.Set("a = 1\nb = = 2", ["a"], 2)).Message);

    [Fact]
    public void Any_run_of_changes_gives_the_values_asked_for_and_keeps_the_comments_in_order()
    {
        string[] values = ["1.5", "true", "\"a \\\"b\\\"\\n# c\"", "[]", "[1,2]", "{}", """{"k":{"é":[{"n":1}]}}"""];
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var text = Tangled;
            for (var step = 0; step < 8; step++)
            {
                var wanted = Read(text);
                var places = PlacesIn(wanted, [], $"new {step}").ToList();
                var (parent, path) = places[random.Next(places.Count)];
                var isThere = parent is JsonArray items ? int.Parse(path[^1]) < items.Count : parent[path[^1]] is not null;
                var isListed = path is ["quests", _];
                var value = isThere && (isListed || random.Next(3) == 0)
                    ? null
                    : JsonNode.Parse(isListed ? "{}" : values[random.Next(values.Length)]);
                var before = text;
                var fault = Record.Exception(() => text = Change(text, path, value));
                Assert.True(fault is null, $"{string.Join('.', path)} = {value}: {fault?.Message}\n{before}");
                Apply(parent, path[^1], value);
                Assert.True(JsonNode.DeepEquals(Pruned(wanted), Pruned(Read(text))),
                    $"{string.Join('.', path)} = {value}\n{before}\n---\n{text}");

                // Only the comments inside a list go with it.
                var isInOrder = path is ["inventory"] or ["inventory", "order"];
                Assert.Equal(CommentsOf(before, isInOrder), CommentsOf(text, isInOrder));
            }
        }
    }

    private static string Change(string text, string[] path, JsonNode value) =>
        value is null
            ? TomlEditor.Remove(text, path)
            : TomlEditor.Set(text, path, Json.Read(Encoding.UTF8.GetBytes(value.ToJsonString())));

    private static JsonNode Read(string text) =>
        JsonNode.Parse(Json.Write(Toml.Read(text, "game.toml", fault => Assert.Fail($"{fault}\n{text}"))));

    private static string CommentsOf(string text, bool skipsList) =>
        string.Concat(
            Comment().Matches(text).Select(match => match.Value).Where(each => !skipsList || each is not ("# c6" or "# c7")));

    /// <summary>Every member and item, and a new one in each table and list.</summary>
    private static IEnumerable<(JsonNode Parent, string[] Path)> PlacesIn(JsonNode node, string[] path, string newKey)
    {
        var members = node switch
        {
            JsonObject table => table.Select(each => (each.Key, each.Value)).Append((newKey, null)),
            JsonArray list => list.Append(null).Select((item, index) => ($"{index}", item)),
            _ => [],
        };

        return members.SelectMany(
            each => PlacesIn(each.Item2, [.. path, each.Item1], newKey).Prepend((node, [.. path, each.Item1])));
    }

    private static void Apply(JsonNode parent, string key, JsonNode value)
    {
        if (parent is JsonObject table)
        {
            table[key] = value;
            return;
        }

        var index = int.Parse(key);
        if (index < parent.AsArray().Count)
            parent.AsArray().RemoveAt(index);
        if (value is not null)
            parent.AsArray().Insert(index, value);
    }

    /// <summary>A table or a list that was only implied by what was in it goes with its last member.</summary>
    private static JsonNode Pruned(JsonNode node) => node switch
    {
        JsonObject table => new JsonObject(table.Select(each => KeyValuePair.Create(each.Key, Pruned(each.Value)))
            .Where(each => each.Value is not (null or JsonObject { Count: 0 } or JsonArray { Count: 0 }))),
        JsonArray list => new JsonArray([.. list.Select(Pruned)]),
        _ => node?.DeepClone(),
    };

    [GeneratedRegex(@"# c\d")]
    private static partial Regex Comment();
}
