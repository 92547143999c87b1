using System.Text;

namespace Footlight.Tools.Tests;

/// <summary>
/// A random story in which features meet: blocks, jumps, subroutines, tracks, delays, event tags, open and timed options,
/// prompts and draws. It only jumps forward, so it ends.
/// </summary>
/// <remarks>
/// It keeps two accounts that must balance at its end. <c>due</c> counts the event tags that were printed and <c>ran</c> those
/// that ran; <c>held</c> goes up in each <c>@hold</c> block and down when that is left.
/// </remarks>
internal sealed class TangledStory
{
    private const int Scenes = 3;

    private readonly Random random;
    private readonly StringBuilder text = new();
    private readonly string[] variables;
    private readonly int scene;
    private int lines;
    private int tracks;

    public TangledStory(int seed)
    {
        random = new(seed);
        HasGlobals = seed % 5 == 4;
        variables = HasGlobals ? ["a", "g_b"] : ["a", "b"];
        for (scene = 0; scene < Scenes; scene++)
        {
            Write(0, $"# S{scene}");
            Line(0);
            Statements(0, 2 + random.Next(2));
        }

        Write(0, $"# S{Scenes}");
        Branch(0);
        Write(0, "@clearChoice", "The last line.", "@title", "# Sub");
        scene = Scenes;
        Statements(0, 2);
        Write(0, "@return");
    }

    /// <summary>
    /// Whether it has a variable that going back leaves alone, so that a disturbed playthrough may well differ.
    /// </summary>
    public bool HasGlobals { get; }

    public string Source => text.ToString();

    private bool IsInSubroutine => scene == Scenes;

    private string Pick(params string[] items) => items[random.Next(items.Length)];

    private string Condition() => $"{Pick(variables)}{Pick("==", "==", ">", "<")}{random.Next(3)}";

    private string Assignment() => $"{Pick(variables)}={random.Next(3)}";

    private string Seconds() => Pick("0.4", "1", "1.7");

    private string Later() => $"#S{random.Next(scene + 1, Scenes + 1)}";

    private string WayOut() => IsInSubroutine ? "@return" : Pick($"@goto {Later()}", $"@goto {Later()}", "@gosub #Sub", "@title");

    private void Write(int depth, params string[] written)
    {
        foreach (var line in written)
            text.Append(' ', depth * 4).Append(line).Append('\n');
    }

    private void Statements(int depth, int count)
    {
        for (var i = 0; i < count; i++)
            Statement(depth);
    }

    private void Statement(int depth)
    {
        Action<int>[] simple = [Line, TaggedLine, TaggedLine, Command, Jump, Branch, BrokenJump];
        Action<int>[] nesting = [Block, Block, Menu, OpenOption, Track, Track, Prompt, Draw, Deadline];
        var kinds = depth < 2 ? [.. simple, .. nesting] : simple;
        kinds[random.Next(kinds.Length)](depth);
    }

    private void Command(int depth) =>
        Write(depth, Pick($"@set {Assignment()}", $"@set {Pick(variables)}=random(0,2)", $"@wait {Pick("", "i")}{Seconds()}"));

    private void Jump(int depth) => Write(depth, WayOut() + Pick("", $" if:{Condition()}", $" if:{Condition()}"));

    private void BrokenJump(int depth) => Write(depth, $"@goto Nowhere if:{Condition()}&&{Condition()}&&a==2");

    private void Draw(int depth)
    {
        Write(depth, "@random");
        Line(depth + 1);
        Write(depth + 1, $"@set {Assignment()}");
    }

    private void Line(int depth) =>
        Write(depth, $"Line {++lines}" + Pick(".", " has {a}.", " waits[i] and goes on.", " ends[wait 0.4] late."));

    private void TaggedLine(int depth) => Write(depth, "@set due+=2",
        $"Line {++lines}<@set ran++> takes a while{Pick("", "<->")} to get<@set ran++;{Assignment()}> here."
            + Pick("", "", "", "[>]", "[< nowait!]"));

    private void Branch(int depth)
    {
        Write(depth, $"@if {Condition()}");
        Line(depth + 1);
        Write(depth, "@else");
        Line(depth + 1);
    }

    private void Block(int depth)
    {
        Write(depth, Pick("@trans", "@printer Fullscreen", "@hold", "@hold", "@await"));
        Statements(depth + 1, 2);
    }

    private void Menu(int depth)
    {
        Write(depth, $"@choice One set:{Assignment()}", "@choice Two");
        Statement(depth + 1);
    }

    private void OpenOption(int depth)
    {
        Write(depth, "@addChoice Now " + (IsInSubroutine || random.Next(2) == 0 ? $"set:{Assignment()}" : $"goto:{Later()}"));
        if (random.Next(2) == 0)
            Write(depth, $"@wait {Seconds()}");
        else
            TaggedLine(depth);

        Write(depth, "@clearChoice");
    }

    private void Track(int depth)
    {
        var name = $"T{++tracks}";
        switch (random.Next(4))
        {
            case 0:
                Write(depth, $"@delay {Seconds()}", $"    @set {Assignment()}");
                break;
            case 1:
                Write(depth, $"@async {name} loop!", "    @camera zoom:0.1 time:0.3 wait!", "    @camera zoom:0 time:0.5 wait!");
                break;
            case 2 when !IsInSubroutine:
                Write(depth, $"@async {name}", $"    @wait {Seconds()}", "    @sync", $"    @goto {Later()}");
                Line(depth);
                Write(depth, $"@stop {name}");
                break;
            default:
                Write(depth, $"@async {name}", "    @hold", $"        @wait {Seconds()}", $"        @set {Assignment()}");
                Line(depth);
                Write(depth, $"@{Pick("await", "stop")} {name}");
                break;
        }
    }

    /// <summary>An ending for the reader who is slower than a timer.</summary>
    private void Deadline(int depth)
    {
        var name = $"T{++tracks}";
        Write(depth, $"@async {name}", $"    @wait {Seconds()}", $"    @set late{name}=true");
        Line(depth);
        Write(depth, $"@stop {name}", $"@title if:late{name}");
    }

    private void Prompt(int depth)
    {
        Write(depth, "@input name" + Pick("", "", " nostop!"));
        Write(depth, $"@set {Assignment()} if:name==\"{Pick("Alex", "Bo")}\"");
    }
}
