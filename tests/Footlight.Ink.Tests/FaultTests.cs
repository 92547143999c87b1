namespace Footlight.Ink.Tests;

public class FaultTests
{
    [Theory]
    [InlineData("a;-> habor;== harbor;-> END", "2:4: error missing-target", "Did you mean 'harbor'?")]
    [InlineData("VAR coins = 1;{cions}", "2:2: error ink-name", "Did you mean 'coins'?")]
    [InlineData("a | b", "1:3: error syntax", "write '\\|'")]
    [InlineData("{true:;a;== k;-> END", "1:1: error syntax", "never closed")]
    [InlineData("VAR x = 1 + 2", "1:9: error syntax", "first value")]
    [InlineData("CONST A = 1;CONST A = 2", "2:7: error ink-name", "already used")]
    [InlineData("CONST A = B;CONST B = A;{A}", "3:2: error ink-name", "defined by itself")]
    [InlineData("CONST A = 1;~ A = 2", "2:3: error ink-name", "constant")]
    [InlineData("VAR not = 1", "1:5: error ink-name", "cannot be used as a name")]
    [InlineData("- (a);- (a)", "2:3: error ink-name", "already used")]
    [InlineData("== k;~ temp t = 1;-> s;= s;{t};-> END", "5:2: error ink-name", "no variable")]
    [InlineData("~ f(1);== function f(a, b);~ return", "1:3: error missing-parameter", "takes 2 values")]
    [InlineData("~ f(1);== function f(ref a);~ return", "1:3: error wrong-type", "needs a variable")]
    [InlineData("-> f;== function f;~ return", "1:4: error syntax", "cannot be diverted to")]
    [InlineData("~ k();== k;-> END", "1:3: error syntax", "not a function")]
    [InlineData("== function f;* a", "2:1: error syntax", "cannot offer choices")]
    [InlineData("== k;~ return", "2:3: error syntax", "Only a function")]
    [InlineData("{true:;* a;}", "2:1: error syntax", "must end with a divert")]
    [InlineData("LIST A = x;LIST B = x;{x}", "3:2: error ink-name", "in full")]
    [InlineData("INCLUDE gone.ink", "1:1: error unreadable-file", "gone.ink")]
    [InlineData("INCLUDE story.ink", "1:1: error syntax", "include each other")]
    [InlineData("== k;text", "2:5: warning likely-mistake", "runs out")]
    public void A_fault_has_a_place_and_a_cause(string source, string place, string cause)
    {
        var problem = Assert.Single(InkStory.Compile(source.Replace(';', '\n')).Diagnostics).ToString();
        Assert.StartsWith($"story.ink:{place}", problem);
        Assert.Contains(cause, problem);
    }

    [Fact]
    public void One_pass_finds_several_faults_and_the_rest_still_plays()
    {
        var story = InkStory.Compile("a\n{\n}\n~ 5\nb\n-> nowhere");
        Assert.Equal([3, 4, 6], story.Diagnostics.Select(problem => problem.Where.Line));
        Assert.Equal("a|b|ERROR", Play.From(new(story)));
    }

    [Theory]
    [InlineData("{true:", "}"), InlineData("{\"", "\"}"), InlineData("{a|", ""), InlineData("{true:\n", "\n}"), InlineData("* ", "")]
    public void Deep_nesting_is_an_error(string open, string close) =>
        Assert.Contains(InkStory.Compile($"{Repeat(open, 20_000)}1{Repeat(close, 20_000)}").Diagnostics,
            problem => problem.Message.Contains("nested"));

    [Fact]
    public void Deep_brackets_are_an_error_and_long_chains_are_not()
    {
        Assert.Contains("nested", InkStory.Compile($"{{{Repeat("(", 50_000)}1}}").Diagnostics[0].Message);
        Assert.Contains("nested", InkStory.Compile($"{{{Repeat("not ", 50_000)}1}}").Diagnostics[0].Message);
        Assert.Equal("20001", Play.From(new(InkStory.Compile($"{{1{Repeat(" + 1", 20_000)}}}"))));
        Assert.Equal("end", Play.From(new(InkStory.Compile($"{Repeat("-\n", 20_000)}end"))));
        Assert.Equal("1", Play.Of($"{Repeat("{\"", 30)}1{Repeat("\"}", 30)}"));
    }

    [Theory]
    [InlineData("- (l);-> l"), InlineData("- (l) x <>;-> l"), InlineData("{f()};== function f;~ return f()")]
    [InlineData("-> t ->;== t;-> t ->"), InlineData("== t;<- t"), InlineData("- (l);+ -> l"), InlineData("VAR s = \"x\";- (l);~ s += s;-> l")]
    [InlineData("- (l);<- t;-> l;== t;+ a -> END")]
    public void What_never_ends_is_stopped_at_its_line(string source)
    {
        var runner = new InkRunner(InkStory.Compile(source.StartsWith('=')
            ? $"-> t\n{source.Replace(';', '\n')}"
            : source.Replace(';', '\n')));
        List<Diagnostic> problems = [];
        runner.Problem += problems.Add;
        runner.Continue();
        Assert.Equal(("endless-loop", true, false),
            (Assert.Single(problems).Code, problems[0].Where.Line > 0, runner.CanContinue));
    }

    [Theory]
    [InlineData("{\"inkVersion\":21,\n\"root\":[oops", "story.json:2:9"), InlineData("[]", "wrong type"), InlineData("{\"inkVersion\":3}", "format 3")]
    [InlineData("{\"inkVersion\":21,\"root\":[[\"hop\",null],null]}", "in '0'"), InlineData("{\"inkVersion\":21,\"root\":[{\"->\":\"a.b\"},null]}", "'a.b'")]
    public void Malformed_json_is_an_error_with_a_place(string json, string expected) =>
        Assert.Contains(expected, Assert.Single(InkStory.FromJson(json).Diagnostics).ToString());

    [Fact]
    public void Json_nested_without_end_is_an_error() =>
        Assert.Single(InkStory.FromJson($"{{\"inkVersion\":21,\"root\":{Repeat("[", 100_000)}").Diagnostics);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
