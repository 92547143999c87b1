using System.Text.Json.Nodes;
using Footlight.Cli;

namespace Footlight.Tools.Tests;

/// <summary>One run of the footlight tool, in this process.</summary>
internal sealed record Tool(int Status, string Out, string Error)
{
    /// <summary>The output as one JSON value a line.</summary>
    public List<JsonNode> JsonLines =>
        [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];

    public JsonNode Json => JsonLines.Single();

    public static Tool Run(params string[] arguments) => Type("", arguments);

    /// <summary>Runs a game along the route of an ending or a problem that <c>explore</c> has given.</summary>
    public static Tool Replay(string game, JsonNode finding, params string[] more) => Run(
    [
        "run", game, "--json", "--seed", finding["seed"].ToString(),
        "--choose", string.Join(',', finding["choose"].AsArray().Select(item => item.ToString())),
        .. (finding["input"]?.AsArray() ?? []).SelectMany(input => new[] { "--input", (string)input }),
        .. finding["start"] is { } start ? new[] { "--start", (string)start } : [],
        .. more,
    ]);

    /// <summary>Runs it with text on its standard input.</summary>
    public static Tool Type(string input, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var status = CommandLine.Run(arguments, new(new StringReader(input), output, error));
        return new(status, output.ToString(), error.ToString());
    }
}
