namespace Footlight.Engine.Tests;

public sealed class ExpressionTests
{
    [Theory]
    [InlineData("1+2*3-4/8", "6.5")]
    [InlineData("-2^2", "-4")]
    [InlineData("2^3^2", "512")]
    [InlineData("2^-1", "0.5")]
    [InlineData("-7%3", "-1")]
    [InlineData("0.1+0.2", "0.3")]
    [InlineData("1=1.000001", "true")]
    [InlineData("\"Day \"+3", "Day 3")]
    [InlineData("\"a\"==\"A\"", "false")]
    [InlineData("true|false&false", "true")]
    [InlineData("false ? 1 : true ? 2 : 3", "2")]
    [InlineData("3 is at least 3 and not 2 is 3 then \"y\" else \"n\"", "n")]
    [InlineData("3 is at least 3 and 2 is not 3 then \"y\" else \"n\"", "y")]
    [InlineData("unset+1", "1")]
    [InlineData("Max(1,5,3)+min(2,4)+abs(-1)+pow(2,3)+sqrt(4)", "18")]
    [InlineData("round(2.5)+Floor(1.9)+ceiling(0.1)", "4")]
    [InlineData("approx(\"Ann\",\"ANN\")", "true")]
    [InlineData("if(in(2,1,2),'a','b')", "a")]
    [InlineData("random(4,4)+random(\"x\")", "4x")]
    [InlineData("isUnlocked(\"CG/A\")||hasPlayed()", "false")]
    [InlineData("getName(\"Ann\")", "Ann")]
    public void An_expression_has_its_value(string code, string value) =>
        new Playthrough(MemoryFiles.Of($"{{{code}}}").Load()).Play(Replay.Straight).Reads(value);

    [Theory]
    [InlineData("1+", "a value at the end")]
    [InlineData("(1", "')'")]
    [InlineData("\"open", "a closing quote")]
    [InlineData("1 2", "an operator before '2'")]
    [InlineData("", "empty")]
    public void A_broken_one_says_what_was_expected(string code, string cause) =>
        Assert.Contains(cause, Assert.Throws<StoryException>(() => Expression.Parse(code, Dialect.Default)).Message);
}
