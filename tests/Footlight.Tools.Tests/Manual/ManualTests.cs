using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools.Tests;

public sealed partial class ManualTests
{
    private static readonly string[] Pages =
        [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
            .. Directory.GetFiles(Repository.Root, "*.md")];

    private static readonly Dictionary<string, string> Entries = Read("docs/problems.md")
        .Split("\n### ")[1..].ToDictionary(entry => entry[..entry.IndexOf('\n')]);

    public static TheoryData<string> Codes => [.. Entries.Keys];

    [Fact]
    public void The_reference_pages_are_up_to_date()
    {
        foreach (var (page, text) in new[]
        {
            ("docs/commands.md", ReferencePages.Commands()),
            ("docs/configuration.md", ReferencePages.Configuration()),
        })
        {
            if (Environment.GetEnvironmentVariable("FOOTLIGHT_UPDATE") == "1") File.WriteAllText(Repository.PathOf(page), text);
            Assert.Equal(text, Read(page));
        }
    }

    [Fact]
    public void Every_kind_of_problem_has_an_entry()
    {
        var declared = Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Declaration().Matches(File.ReadAllText(file))).Select(match => match.Groups[1].Value);
        Assert.Equal(declared.Except([Arrival.Ending.Code, Arrival.NamedEnding.Code, Destination.Kind.Code]).Order(),
            Entries.Keys.Order());
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_problem_s_example_gives_that_problem(string code)
    {
        using var game = new TempFolder();
        var examples = Block().Matches(Entries[code]);
        if (!examples.Any(example => example.Groups["file"].Value.Contains("Entry")))
            game.Write("scripts/Entry.nani", "Hello, {1+1}.");
        foreach (System.Text.RegularExpressions.Match example in examples)
        {
            var encoding = example.Groups["kind"].Value == "windows-1252" ? Encoding.Latin1 : Encoding.UTF8;
            game.Write(example.Groups["file"].Success ? example.Groups["file"].Value : "scripts/Entry.nani",
                encoding.GetBytes(example.Groups["text"].Value));
        }

        if (Directory.Exists(game[".old"]))
            game.Write(".old/game.toml", File.ReadAllText(game.Write("game.toml", "id = \"example\"")));

        string[] verb = Entries[code].Contains("`explore` find") ? ["explore"]
            : Entries[code].Contains("--against") ? ["check", "--against", game[".old"]]
            : Entries[code].Contains("--no-code") ? ["check", "--no-code"]
            : Entries[code].Contains("--shots") ? ["run", "--shots", game[".shots"]] : ["check"];
        var result = Tool.Run([.. verb, game.Path, "--json"]);
        var isError = Read("docs/problems.md").Split("## Warnings")[0].Contains($"### {code}\n");
        Assert.Contains($"\"severity\":\"{(isError ? "error" : "warning")}\",\"code\":\"{code}\"", result.Out);
        Assert.Equal(isError ? 1 : 0, result.Status);
    }

    [Fact]
    public void Every_script_in_the_manual_compiles()
    {
        var scripts = Pages.Where(page => !page.EndsWith("problems.md", StringComparison.Ordinal))
            .SelectMany(page => Examples(page, "nani")).ToList();
        Assert.True(scripts.Count > 30);
        Assert.All(scripts, script => Assert.Empty(Engine.Tests.MemoryFiles.Of(script).Load().Scenario.Scripts[0].Diagnostics));
    }

    [Fact]
    public void The_code_on_the_pages_about_extending_is_that_of_the_samples()
    {
        static string Flat(string code) =>
            string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        var compiled = Flat(string.Join('\n',
            Directory.GetFiles(Repository.PathOf("samples"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText)));
        var examples = Directory.GetFiles(Repository.PathOf("docs/extending"))
            .SelectMany(page => Examples(page, "csharp")).ToList();
        Assert.True(examples.Count > 15);
        Assert.All(examples, example => Assert.Contains(Flat(example), compiled));
    }

    [Fact]
    public void The_tutorial_s_mistake_is_reported_as_it_says()
    {
        using var folder = new TempFolder();
        var page = Repository.PathOf("docs/first-game.md");
        Tool.Run("new", folder.Path);
        folder.Write("scripts/Entry.nani", Examples(page, "nani").Single().Replace("@goto #Tower", "@goto #Towre"));
        Assert.Contains(Examples(page, "text").Single(), Tool.Run("check", folder.Path).Out);
    }

    [Fact]
    public void Every_link_leads_somewhere() => Assert.Equal("", string.Join(", ",
        from page in Pages
        from link in Link().Matches(File.ReadAllText(page))
        where !Path.Exists(Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value))
        select $"{Path.GetFileName(page)}: {link.Groups[1].Value}"));

    [Theory]
    [InlineData("tidewaiter")]
    [InlineData("showcase")]
    [InlineData("extensions")]
    public void A_sample_has_no_problems(string sample) =>
        Assert.Equal("[]", Tool.Run("check", Repository.PathOf($"samples/{sample}"), "--json").Json["problems"].ToJsonString());

    private static string Read(string page) => File.ReadAllText(Repository.PathOf(page));

    private static IEnumerable<string> Examples(string page, string kind) =>
        Block().Matches(File.ReadAllText(page)).Where(block => block.Groups["kind"].Value == kind)
            .Select(block => block.Groups["text"].Value);

    [GeneratedRegex(@"```(?<kind>[\w-]+)(?: (?<file>\S+))?\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]+)")]
    private static partial Regex Link();

    [GeneratedRegex("""new\("([a-z-]+)", Severity\.""")]
    private static partial Regex Declaration();
}
