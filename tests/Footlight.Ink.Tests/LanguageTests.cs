namespace Footlight.Ink.Tests;

/// <summary>One case for each rule of the language. In a source, <c>;</c> stands for a line break.</summary>
public class LanguageTests
{
    [Theory]
    [InlineData("\uFEFFa // note;b /* x;y */c;http:\\/\\/x \\n\\{;TODO: later", "a|b|c|http://x n{")]
    [InlineData("VAR 2é_ж = 1;{2é_ж}", "1")]
    [InlineData("-> k;== k ==;= s;in s -> t;= t;-> l;= u;- (l) at l;-> END", "in s at l")]
    [InlineData("-> k(1, -> j);== k(n, -> next);{n} -> next;== j;j;-> DONE", "1 j")]
    [InlineData("-> k;== k;text", "text|ERROR")]
    [InlineData("-> a -> b -> c;== a;a ->->;== b;-> a ->->;== c;-> d ->;never;== d;->-> e(2);== e(n);e{n};-> END", "a a e2")]
    [InlineData("-> a ->;never;== a;a;->-> END", "a")]
    [InlineData("->->", "ERROR")]
    [InlineData("a<>;-> k;== k;<>;b  \t c;-> END", "ab c")]
    [InlineData("a {f()} b;== function f;{true:;x;y;}", "a x|y b")]
    [InlineData("{\"\"};a", "|a")]
    [InlineData("# top;a # b {1 + 1} # c\\#d;# last", "a|# top, b 2, c#d|# last")]
    [InlineData("a <> # t;b;c", "a bc# t")]
    public void Flow_and_text(string source, string expected) => Assert.Equal(expected, Play.Of(source.Replace(';', '\n')));

    [Theory]
    [InlineData("{2*3/4} {7*5%3} {1-2+3} {10-2-3} {true+true} {1 or 0 and 0}", "0 14 2 5 2 false")]
    [InlineData("{-7/2} {-7%3} {7/3.0} {2.0} {1000000000.0} {2147483647+1} {(0-2147483647-1)/-1}", "-3 -1 2.3333333 2 1E+09 -2147483648 -2147483648")]
    [InlineData("{\"a\"+1} {\"5\"==5} {\"abc\" has \"b\"} {\"abc\" hasnt \"b\"} {not 0.0} {\"\":y|n}", "a1 true true false true n")]
    [InlineData("{POW(2,3)/16} {FLOOR(-1.5)/4} {INT(-1.5)} {FLOAT(1)/2} {MIN(1,2.5)} {MAX(1,2)}", "0.5 -0.5 -1 0.5 1 2")]
    [InlineData("CONST A = 2;CONST A = 2;CONST B = A;VAR x = B;~ x += 3;~ x--;{x}", "4")]
    [InlineData("{1/0}", "ERROR"), InlineData("{\"a\" < \"b\"}", "ERROR"), InlineData("{f() + 1};== function f;~ return", "ERROR")]
    [InlineData("VAR t = -> k;{t: x};== k;-> END", "ERROR")]
    [InlineData("{t};~ temp t = 5", "0")]
    [InlineData("~ temp t = 1;~ a(t);{t};== function a(ref x);~ b(x);== function b(ref y);~ y = y * 5", "5")]
    [InlineData("VAR f = -> twice;{f(4)};== function twice(n);~ return n * 2", "8")]
    [InlineData("EXTERNAL roll(n);{roll(6)};== function roll(n);~ return n", "6")]
    [InlineData("~ SEED_RANDOM(7);{RANDOM(1,100)} {RANDOM(1,100)} {RANDOM(1,100)} {RANDOM(1,100)}", "92 96 42 24")]
    [InlineData("~ SEED_RANDOM(7);{pick()}{pick()}{pick()}{pick()}{pick()}{pick()};== function pick;{~a|b|c}", "baccba")]
    [InlineData("{RANDOM(2,1)}", "ERROR")]
    public void Values(string source, string expected) => Assert.Equal(expected, Play.Of(source.Replace(';', '\n')));

    [Theory]
    [InlineData("{a|b}", "a b b b"), InlineData("{$a|b}", "a b b b"), InlineData("{&a|b|c}", "a b c a"), InlineData("{!x}", "x")]
    [InlineData("{a || b}", "a b b"), InlineData("{0 || 1: y}", "y y y y"), InlineData("{~!a|a}", "a a"), InlineData("{~$a|a|z}", "a a z z")]
    [InlineData("{shuffle stopping:;- a;- z;}", "a z z z"), InlineData("{f:;- 1: one;- 2: two;- else: many;}", "one two many many")]
    public void Braces_met_four_times(string braces, string expected) =>
        Assert.Equal(expected, Play.Of($"{{f()}} {{f()}} {{f()}} {{f()}}\n== function f\n{braces.Replace(';', '\n')}"));

    [Theory]
    [InlineData("{Gem} {Gem(5)} [{Gem(3)}] {LIST_VALUE(onyx)} {Gem.jade}", "opal, ruby ruby [] 6 jade")]
    [InlineData("{LIST_ALL(Gem())} / {LIST_INVERT(Gem)} / {LIST_COUNT(Gem)}", "opal, jade, ruby, onyx / jade, onyx / 2")]
    [InlineData("~ Gem = ();{LIST_ALL(Gem)}", "opal, jade, ruby, onyx")]
    [InlineData("~ Gem++;{Gem} / {Gem - 2} / {Gem + tin} / {not Gem}", "jade, onyx / / tin, jade, onyx / 0")]
    [InlineData("{Gem ? ()} {Gem !? ()} {ruby > jade} {Gem >= opal} {() > opal} {opal > ()} {opal <= Gem}", "false true true true false true true")]
    [InlineData("{LIST_MIN(Gem)} {LIST_MAX(Gem)} {LIST_RANGE(LIST_ALL(Gem), jade, 5)} [{LIST_RANDOM(())}]", "opal ruby jade, ruby []")]
    [InlineData("~ SEED_RANDOM(7);{LIST_RANDOM((onyx, opal))} {Gem and 1}", "opal true")]
    [InlineData("{Gem * 2}", "ERROR")]
    public void Lists(string source, string expected) =>
        Assert.Equal(expected,
            Play.Of($"LIST Gem = (opal), jade, (ruby = 5), onyx\nLIST Ore = tin\n{source.Replace(';', '\n')}"));

    [Theory]
    [InlineData("* Go #a [now #b] away #c", "1", "* Go now #a #b|Go away|# a, c")]
    [InlineData("* \\ {&Hi|Hey}", "1", "* Hi|Hey")]
    [InlineData("- (l);* a;+ b;* -> END;- -> l", "1,1", "* a|* b|a|* b|b|* b")]
    [InlineData("- (l);* a -> l;* ->;  out {TURNS()}", "1", "* a|a|out 1")]
    [InlineData("-> c;* (c) taken;- {c}", "", "taken|1")]
    [InlineData("* a;* * b;- - c;* d;- e", "1,1", "* a|* d|a|* b|b|c|e")]
    [InlineData("-> k;== k;* {false} a;- b -> END", "", "ERROR")]
    [InlineData("* (l);  {true};  text;- {TURNS_SINCE(-> l)} {TURNS_SINCE(-> k)};== k;-> END", "1", "* text|text|0 -1")]
    [InlineData("<- t(1);<- t(2);* own;-> END;== t(n);* same;  got {n};  -> END", "2", "* same|* same|* own|same|got 2")]
    [InlineData("* a;<- t;== t;{CHOICE_COUNT()};-> DONE", "1", "* a|a|0")]
    public void Choices(string source, string picks, string expected) =>
        Assert.Equal(expected,
            Play.Of(source.Replace(';', '\n'), [.. picks.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse)]));

    [Fact]
    public void Includes_are_found_from_the_main_file_and_spliced_in()
    {
        Dictionary<string, string> files = new()
        {
            ["book/parts/a.ink"] = "INCLUDE parts/b.ink\nin a",
            ["book/parts/b.ink"] = "== k\nin b\n-> END",
        };
        var story = InkStory.Compile("first\nINCLUDE parts/a.ink\n-> k", "book/main.ink", files.GetValueOrDefault);
        Assert.Equal("first|in a|in b", Play.From(new(story)));
    }
}
