using System.Text;

namespace Footlight.Ink.Tests;

/// <summary>Writes a random story that always ends, keeping clear of the things in which inkjs is known to differ.</summary>
internal sealed class RandomStory(int seed)
{
    private readonly Random random = new(seed);
    private readonly StringBuilder text = new();
    private readonly List<string> labels = [];
    private int words;

    public static string Write(int seed, bool shuffles = false) => new RandomStory(seed) { Shuffles = shuffles }.Write();

    private bool Shuffles { get; init; }

    private string Write()
    {
        text.Append("VAR n = 1\nVAR s = \"é\"\nLIST L = a, (b), c\nLIST M = (x), y\n-> main\n== main\n- (top)\n");
        Weave(1);
        text.Append("- {top < 3: -> top}\n-> END\n== tunnel(p)\n");
        Lines(canCall: false);
        text.Append(Any("->->\n", "* [t{p}] ->->\n+ u ->->\n", "+ v {p}\n- ->->\n")).Append("== thread\n");
        Lines(canCall: false);
        text.Append(Any("-> DONE\n", "* w -> main.top\n")).Append("== function say(ref v)\n~ v = (v + 1) % 7\n");
        Lines(canCall: false);
        return text.Append(Any("", "~ return v\n")).Append("== function id(v)\n")
            .Append(Any("", "x\n", "<> y <>\n")).Append("~ return v\n").ToString();
    }

    private void Weave(int depth)
    {
        for (var section = random.Next(1, 3); section > 0; section--)
        {
            Lines(canCall: true);
            if (random.Next(5) == 0) text.Append("<- thread\n");
            for (var choice = random.Next(1, 4); choice > 0; choice--)
            {
                text.Append(Any("*", "*", "+")[0], depth).Append(Label()).Append(Any(" ", " ", $" {{{Condition()}}} "));
                text.Append(Any(Word(), $"[{Word()}]", $"{Word()} {Inline()}[{Word()}] {Word()}",
                    $"{Word()} #{Word()} [{Word()} #m] #z", $"[{Word()}] <>"))
                    .Append('\n');
                if (depth < 3 && random.Next(4) == 0) Weave(depth + 1);
                else Lines(canCall: true);
            }
            text.Append('+', depth).Append(" ->\n").Append('-', depth).Append(Label()).Append(' ').Append(Word()).Append('\n');
        }
    }

    private void Lines(bool canCall, int depth = 0)
    {
        for (var count = random.Next(depth == 0 ? 0 : 1, 4); count > 0; count--)
        {
            var kind = random.Next(depth < 2 ? 12 : 9);
            if (kind < 9)
            {
                text.Append(Any(
                    Word(), Word(), $"{Word()} {Inline()}", $"{Inline()}{Inline()}", $"<> {Word()}",
                    $"{Word()} <>", $"{Word()} # {Word()} {{n}}", $"# {Word()}",
                    "~ n = (n * 3 + 1) % 7", $"~ L {Any("+=", "-=")} {Any("a", "c", "y", "1")}",
                    $"~ s = \"{Inline(inString: true)} {Word()}\"",
                    canCall
                        ? Any("~ say(n)", $"{Word()} {{say(n)}} {Word()}", "-> tunnel(n) ->", $"{Word()} -> tunnel(2) ->")
                        : Word())).Append('\n');
                continue;
            }
            string[] heads = kind == 9 ? [$"{{{Condition()}:", "- else:"]
                : kind == 10 ? [Any("{n:\n- 1:", $"{{\n- {Condition()}:"), Any("- 4:", "- else:")]
                : [$"{{{Any("stopping", "cycle", "once", Shuffles ? "shuffle once" : "cycle")}:\n-", "-"];
            foreach (var head in heads)
            {
                text.Append(head).Append('\n');
                Lines(canCall, depth + 1);
            }
            text.Append(Any("}\n", "} <>\n"));
        }
    }

    private string Inline(bool inString = false) => Any(
        "{n}", inString ? "{n}" : "{s}", "{L}", "{id(n)}", $"{{{Condition()}}}",
        $"{{{Condition()}: {Word()}}}", $"{{{Condition()}:{Word()}| {Word()} }}",
        $"{{{Any("", "&", "!", Shuffles ? "~" : "")}{Word()}|{Word()}|}}", "{LIST_INVERT(L)}",
        "{TURNS()}", "{TURNS_SINCE(-> main.top)}", "{CHOICE_COUNT()}",
        "{LIST_RANGE(LIST_ALL(L + M), 2, c)}", "{LIST_MAX(L)}{L ^ (a, b)}");

    private string Condition() =>
        Any("n > 2", "n % 2 == 0 and main", "L ? b", "L >= M", "id(n) != 4", "tunnel", labels.Count > 0 ? Any([.. labels]) : "n");

    private string Label()
    {
        if (random.Next(3) > 0) return "";
        labels.Add($"main.l{labels.Count}");
        return $" (l{labels.Count - 1})";
    }

    private string Word() => $"w{words++}";

    private string Any(params string[] options) => options[random.Next(options.Length)];
}
