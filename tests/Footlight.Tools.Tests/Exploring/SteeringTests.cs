using Footlight.Benchmarks;

namespace Footlight.Tools.Tests;

/// <summary>Stories with far too many states, whose true ending has one way to it or very few.</summary>
public sealed class SteeringTests : IDisposable
{
    private static readonly int[] Menus = [.. Enumerable.Range(0, 25)];

    private static readonly string Flags = Each(
        n => $"Day {n}.\n@choice Yes set:f{n}=true\n@choice No set:f{n}=false\n@set day={n}\n");

    private readonly TempFolder game = new();

    public static TheoryData<string, string, string> Stories => new()
    {
        { "all flags at once", "1.21", $"{Flags}@goto #True if:{AllOf("&&", "!")}\n{Endings}" },
        { "the same, stopping early", "1.19", $"{Flags.Replace("@set day", "@stop\n@set day")}@goto .True if:{AllOf("&&", "!")}\n{Endings}" },
        { "one flag after another", "1.21", $"{Flags}{Each(n => $"@goto #Plain if:{(Wanted(n) ? "!" : "")}f{n}\n")}@goto #True\n{Endings}" },
        { "a verdict that is kept", "1.21", $"{Flags}@set worthy={AllOf("&&", "!")}\nLater.\n@goto #True if:worthy\n{Endings}" },
        {
            "a narrow range", "1.21",
            $"@set gold=0\n{Each(n => $"Day {n}.\n@choice Take set:gold+={Weight(n)}\n@choice Leave\n@set day={n}\n")}"
                + $"@goto #True if:\"gold>={Total - 20} && gold<={Total + 20}\"\n{Endings}"
        },
        {
            "ink", "ink",
            $"{Each(n => $"VAR f{n} = false\n")}{Each(n => $"Day {n}.\n+ [Yes]\n~ f{n} = true\n+ [No]\n-\n")}"
                + $"{{{AllOf(" && ", "not ")}:\nThe true ending.\n-> END\n}}\nThe plain ending.\n-> END"
        },
    };

    private static string Endings => "# Plain\nThe plain ending.\n@stop\n# True\nThe true ending.\n@stop";

    /// <summary>It needs nearly all of the gold, which chance never gives.</summary>
    private static int Total => Menus.Where(n => n % 8 != 3).Sum(Weight);

    public void Dispose() => game.Dispose();

    [Theory, MemberData(nameof(Stories))]
    public void The_true_ending_is_found_with_a_route_that_leads_there(string kind, string dialect, string story)
    {
        game.Write(dialect == "ink" ? "Entry.ink" : "Entry.nani", story);
        game.Write("game.toml", dialect == "ink" ? "" : $"dialect = \"{dialect}\"");
        var result = Tool.Run("explore", game.Path, "--json", "--seconds", "300", "--until-covered").Json;

        Assert.Equal((kind, 1), (kind, (double)result["coverage"]));
        Assert.InRange((int)result["states"], 1, 100_000);
        Assert.Contains(result["endings"].AsArray(), ending => Tool.Replay(game.Path, ending).Out.Contains("The true ending."));
    }

    [Fact]
    public void Endings_are_found_past_hundreds_of_menus_that_decide_nothing()
    {
        using var story = new LongStory(20_000, Repository.Root);
        story.AddPlot();
        var result = Tool.Run("explore", story.Folder, "--json", "--seconds", "300", "--until-covered").Json;

        Assert.Equal((1, 3), ((double)result["coverage"], result["endings"].AsArray().Count));
        Assert.InRange((int)result["states"], 1, 20_000);
    }

    [Fact]
    public void A_line_that_only_a_wrong_forecast_gets_to_is_not_reached()
    {
        int[] few = [.. Menus.Take(11)];
        string[] menus = [.. few.Select(n => $"@choice Yes set:f{n}=true;gold+=5\n@choice No\nDay {n}.\n")];
        game.Write("Entry.nani", $"{string.Concat(menus[..9])}@set gold=0\n{menus[9]}{menus[10]}@goto #True if:gold==20\n"
            + $"@goto #Plain if:{string.Join("&&", few.Select(n => $"f{n}"))}\n{Endings}");
        var result = Tool.Run("explore", game.Path, "--json", "--seconds", "300").Json;

        Assert.Equal((true, 2), ((bool)result["complete"], result["unreached"].AsArray().Count));
    }

    [Fact]
    public void It_says_that_every_line_was_reached_and_gives_the_same_result_each_time()
    {
        game.Write("Entry.nani", $"{Flags}@goto #True if:{AllOf("&&", "!")}\n{Endings}");
        string Explore() => Tool.Run("explore", game.Path, "--seconds", "300", "--until-covered").Out;
        var result = Explore();
        Assert.Contains("Every line was reached, though not in every state", result);
        Assert.Equal(result, Explore());
    }

    private static string Each(Func<int, string> text) => string.Concat(Menus.Select(text));

    private static bool Wanted(int flag) => flag * flag % 7 < 2;

    private static int Weight(int menu) => 1000 + (menu * menu * 7919 % 9000);

    private static string AllOf(string and, string not) => string.Join(and, Menus.Select(n => $"{(Wanted(n) ? "" : not)}f{n}"));
}
