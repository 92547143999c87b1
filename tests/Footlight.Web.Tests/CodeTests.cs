using System.Diagnostics;
using System.Text;
using Footlight.Tools;
using Footlight.Tools.Tests;

namespace Footlight.Web.Tests;

/// <summary>A game's <c>code/</c> folder, in the tool.</summary>
public sealed class CodeTests : IDisposable
{
    internal const string Tricks = """
        /// <summary>Goes wrong.</summary>
        public sealed class Boom : Command
        {
            public override void Run(StoryContext story) => throw new InvalidOperationException("Bang.");
        }

        public static class Sums
        {
            [Function] public static int Twice(int number) => 2 * number;
        }
        """;

    private readonly TempFolder game = new();

    public CodeTests() => game.Write("scripts/Entry.nani", "@boom\nIt is {twice(21)}.");

    public void Dispose() => game.Dispose();

    [Fact]
    public void It_runs_with_no_registration_and_an_exception_names_both_lines()
    {
        game.Write("code/Tricks.cs", Tricks);
        game.Write("code/obj/Generated.cs", "not C#");
        var run = Tool.Run("run", game.Path);
        Assert.Equal("It is 42.\n", run.Out);
        Assert.Matches(@"scripts/Entry.nani:1:1: error game-code: .*code/Tricks.cs:line 4.*Bang", run.Error);
        Assert.Equal("Goes wrong.", new GameRequest(game.Path).Open().Catalog.FindCommand("boom").Summary);
    }

    [Fact]
    public void Unchanged_code_is_not_compiled_again_by_another_process()
    {
        game.Write("code/Tricks.cs", $"{Tricks}// {Guid.NewGuid()}");
        var cached = Path.GetDirectoryName(GameCode.Of(new GameRequest(game.Path).Files()).AssemblyPath);
        File.WriteAllText(Path.Combine(cached, CodeCompiler.LogName), "warning CS0: Read from the cache");
        var start = new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, "footlight"), ["check", game.Path])
        {
            RedirectStandardOutput = true,
        };
        using var check = Process.Start(start);
        Assert.Contains("Read from the cache", check.StandardOutput.ReadToEnd());
        Directory.Delete(cached, recursive: true);
    }

    [Fact]
    public void A_compile_error_is_a_diagnostic_that_stops_a_build_and_hides_what_follows_from_it()
    {
        game.Write("code/Café (1).cs",
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Tricks.Replace("2 * number", "\"two\""))]);
        var problem = Assert.Single(Tool.Run("check", game.Path, "--json").Json["problems"].AsArray());
        Assert.Equal("error game-code code/Café (1).cs 9 55",
            $"{problem["severity"]} {problem["code"]} {problem["file"]} {problem["line"]} {problem["column"]}");
        Assert.Contains("CS0029", $"{problem["message"]}");
        Assert.Equal(1, Tool.Run("run", game.Path).Status);
        Assert.Equal(1, Tool.Run("build", game.Path, "--target", "web", "-o", game["out"]).Status);
        Assert.False(Directory.Exists(game["out"]));
    }

    [Fact]
    public void Code_that_throws_while_the_game_loads_is_reported_at_its_line()
    {
        game.Write("code/Setup.cs", """
            class Setup : GameSetup
            {
                public override GameConfig Config(GameConfig config) => throw new FormatException("No.");
            }
            """);
        Assert.Matches(@"code/Setup.cs:3:\d+: error game-code: .*FormatException: No", Tool.Run("check", game.Path).Out);
    }
}
