using System.Text.Json.Nodes;

namespace Footlight.Engine.Tests;

public sealed class CommandTableTests
{
    [Fact]
    public void Every_command_alias_and_parameter_of_the_reference_exists()
    {
        static IEnumerable<string> Names(JsonNode entry) =>
            [(string)entry["name"], .. entry["aliases"].AsArray().Select(alias => (string)alias)];

        var (catalog, missing) = (Game.CreateCatalog(), new List<string>());
        var entries = JsonNode.Parse(File.ReadAllText(Repository.Shared("reference/nani/commands.json"))).AsArray();
        foreach (var entry in entries)
        {
            missing.AddRange(Names(entry).Where(name => catalog.FindCommand(name) is null).Select(name => "@" + name));
            if (catalog.FindCommand((string)entry["name"]) is not { } command) continue;
            if (entry["nameless"] is not null && command.Nameless is null) missing.Add($"@{command.Name} VALUE");
            missing.AddRange(entry["params"].AsArray().Append(entry["nameless"]).OfType<JsonNode>().SelectMany(Names)
                .Where(name => command.Find(name) is null && name.ToLowerInvariant() is not ("wait" or "if" or "unless"))
                .Select(name => $"@{command.Name} {name}:"));
        }
        Assert.True(entries.Count > 80);
        Assert.Equal("", string.Join(", ", missing));
    }

    [Fact]
    public void Every_command_is_documented_and_its_example_compiles()
    {
        foreach (var command in Game.CreateCatalog().Commands)
        {
            Assert.True(command.Summary.Length > 0 && command.Parameters.All(parameter => parameter.Summary.Length > 0),
                command.Name);
            Assert.Empty(MemoryFiles.Of(command.Example).Load().Scenario.Scripts[0].Diagnostics);
        }
    }
}
