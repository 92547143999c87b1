using System.Globalization;

namespace Footlight.Scene.Tests;

/// <summary>Unicode's own conformance tests, from Debian's package unicode-data.</summary>
public sealed class UnicodeTests
{
    private static readonly TextSpan AnySpan = new("", TextStyle.Default);

    [Fact]
    public void Every_order_of_bidirectional_classes_is_right()
    {
        var samples = Enumerable.Range(0, 0x2100).Where(c => !UnicodeTables.Openers.Contains(c))
            .DistinctBy(Characters.DirectionOf).ToDictionary(c => Characters.DirectionOf(c).ToString());
        var (levels, order, cases) = ("", "", 0);
        foreach (var line in Lines("BidiTest.txt"))
        {
            if (line.Split(':') is [var header, var value])
            {
                levels = header == "@Levels" ? value.Trim() : levels;
                order = header == "@Reorder" ? value.Trim() : order;
                continue;
            }

            var fields = line.Split(';');
            int[] text = [.. fields[0].Split(' ').Select(name => samples[name])];
            foreach (var (bit, direction) in new (int, bool?)[] { (1, null), (2, false), (4, true) })
            {
                if ((int.Parse(fields[1], CultureInfo.InvariantCulture) & bit) == 0) continue;
                ExpectOrder(line, text, direction, levels, order);
                cases++;
            }
        }
        Assert.True(cases > 700_000);
    }

    [Fact]
    public void Every_text_with_brackets_is_right()
    {
        var cases = Lines("BidiCharacterTest.txt").Select(line => line.Split(';')).ToList();
        foreach (var fields in cases)
            ExpectOrder(fields[0], Points(fields[0].Split(' ')), fields[1] == "2" ? null : fields[1] == "1", fields[3], fields[4]);
        Assert.True(cases.Count > 90_000);
    }

    [Fact]
    public void Every_line_break_is_right()
    {
        var cases = Lines("auxiliary/LineBreakTest.txt").ToList();
        Assert.True(cases.Count > 7000);
        Assert.DoesNotContain(cases, line =>
        {
            var words = line.Split(' ');
            var expected = words.Where((_, i) => i % 2 == 0).SkipLast(1).Select(sign => sign == "÷");
            return !expected.SequenceEqual(LineBreaking.Find(Points(words.Where((_, i) => i % 2 == 1))));
        });
    }

    private static void ExpectOrder(string name, int[] text, bool? direction, string levels, string order)
    {
        var found = new byte[text.Length];
        Bidi.Resolve(text, found, direction);
        var expected = levels.Split(' ');
        var line = Enumerable.Range(0, text.Length).Where(i => expected[i] != "x")
            .Select(i => new Piece { Span = AnySpan, Text = "", Start = i, Level = found[i] }).ToArray();
        var areLevelsRight = Array.TrueForAll(line, piece => expected[piece.Start] == $"{piece.Level}");
        Bidi.Reorder(line);
        if (!areLevelsRight || order != string.Join(' ', line.Select(piece => piece.Start)))
            Assert.Fail($"{name}, right to left: {direction}. Expected {levels}, but got {string.Join(' ', found)}.");
    }

    private static int[] Points(IEnumerable<string> digits) => [.. digits.Select(each => Convert.ToInt32(each, 16))];

    private static IEnumerable<string> Lines(string name)
    {
        var path = "/usr/share/unicode/" + name;
        Needs.That(File.Exists(path), "This test needs the package unicode-data.");
        return File.ReadLines(path).Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0);
    }
}
